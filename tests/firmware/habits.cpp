// Each kind of header through a stand-in for a driver with the habits that DRIVER names, on the
// controller model. docs/drivers.md says which real drivers have which.
extern "C" {
#include "controller.h"
}

#include "msg.h"
#include "rt.h"
#include "ui.h"

#include <stdlib.h>

static module glass;

enum { BACKSPACE = 1, ROWS_OF_20X4 = 2, CLAMPS = 4 };

// What all the stand-ins have but a way to load a glyph.
template <int habits> class driver
{
  public:
    void setCursor(uint8_t column, uint8_t row)
    {
        unsigned width = UI_COLUMN_COUNT;
        if (habits & ROWS_OF_20X4)
            width = 20;
        if (habits & CLAMPS && column >= UI_COLUMN_COUNT)
            column = UI_COLUMN_COUNT - 1;
        controller_command(glass.controllers,
                           uint8_t(0x80 + row % 2U * 0x40 + row / 2U * width + column));
    }

    void write(uint8_t value)
    {
        if (!(habits & BACKSPACE) || value < 8 || value > 13)
            controller_data(glass.controllers, value);
    }

  protected:
    static void load(uint8_t slot, const uint8_t *rows)
    {
        controller_command(glass.controllers, uint8_t(0x40 + 8 * slot));
        for (int y = 0; y < 8; y++)
            controller_data(glass.controllers, rows[y]);
    }
};

template <int habits> struct with_create_char : driver<habits> {
    void createChar(uint8_t slot, const uint8_t *rows)
    {
        this->load(slot, rows);
    }
};

struct with_custom_symbol : driver<0> {
    static void customSymbol(uint8_t slot, const uint8_t *rows)
    {
        load(slot, rows);
    }
};

// SparkFun's library with its backpack. A command that is no text ends the program.
class serlcd : public driver<ROWS_OF_20X4>
{
  public:
    void specialCommand(uint8_t);
    void specialCommand(uint8_t, uint8_t);
    void writeChar(uint8_t);

    static void createChar(uint8_t slot, const uint8_t *rows)
    {
        load(slot, rows);
        controller_command(glass.controllers, 0x01);
    }

    void write(uint8_t value)
    {
        if (value == 0x08 || value == 0xFE || (in_setting_ && value != 0x7C))
            abort();
        in_setting_ = value == 0x7C && !in_setting_;
        if (!in_setting_)
            controller_data(glass.controllers, value);
    }

  private:
    bool in_setting_ = false;
};

#ifndef DRIVER
#define DRIVER with_create_char<0>
#endif

static void begin()
{
    module_power_up(&glass, "rom.bin", UI_COLUMN_COUNT, UI_ROW_COUNT);
    module_start(&glass, true, false);
}

// The arguments are the rows of the one message of msg.h.
int main(int argc, char **argv)
{
    DRIVER object;
#ifndef CANVAS_ALONE
    begin();
    msg_show(object, 0);
    module_print(&glass);

    rt_state state;
    begin();
    rt_init(&state, object);
    for (int row = 1; row < argc; row++)
        rt_write_row(&state, uint8_t(row - 1), argv[row]);
    module_print(&glass);
#endif
    begin();
    ui_lcd<DRIVER> lcd(object);
    for (int row = 1; row < argc; row++) {
        lcd.setCursor(0, uint8_t(row - 1));
        lcd.print(argv[row]);
    }
    module_print(&glass);
}
