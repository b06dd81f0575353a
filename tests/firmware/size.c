/* The runtime as a firmware uses it, for mk/size.sh to measure. */
#include "rt.h"

rt_state state;
void start(void (*command)(uint8_t), void (*data)(uint8_t));
uint8_t write_row(rt_state *controller, uint8_t row, const char *text);

void start(void (*command)(uint8_t), void (*data)(uint8_t))
{
    rt_init(&state, command, data);
}

uint8_t write_row(rt_state *controller, uint8_t row, const char *text)
{
    return rt_write_row(controller, row, text);
}
