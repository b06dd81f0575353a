/* For mk/size.sh: a whole program that can show any page of any message, in any language. */
#include "ui.h"

static ui_canvas canvas;
static volatile uint8_t port;
static volatile size_t chosen;

static void command(uint8_t byte)
{
    port = byte;
}

static void data(uint8_t byte)
{
    chosen = byte;
}

int main(void)
{
    ui_init(&canvas, command, data);
    for (;;) {
        ui_set_language(&canvas, port);
        ui_set_cursor(&canvas, port, port);
        ui_set_page(&canvas, port);
        ui_show(&canvas, chosen);
    }
}
