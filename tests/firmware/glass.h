/* A module for the short programs in the canvas's tests, which include their header before this. */
#ifdef __cplusplus
extern "C" {
#endif
#include "controller.h"
#ifdef __cplusplus
}
#endif

static module glass;

static inline void command(uint8_t byte)
{
    controller_command(glass.controllers, byte);
}

static inline void data(uint8_t byte)
{
    controller_data(glass.controllers, byte);
}

static inline void power_up(void)
{
    module_power_up(&glass, "rom.bin", UI_COLUMN_COUNT, UI_ROW_COUNT);
    module_start(&glass, UI_BEGIN_ROW_COUNT > 1, false);
}

/* The codes of a row, between bars. */
static inline void print_row(unsigned row)
{
    putchar('|');
    for (unsigned column = 0; column < UI_COLUMN_COUNT; column++)
        putchar(module_controller(&glass, row)->ddram[module_address(&glass, column, row)]);
    puts("|");
}
