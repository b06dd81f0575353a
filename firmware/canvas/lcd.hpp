/* The canvas around a driver object.
 *
 * Print sends text and single codes through the same virtual write(uint8_t). So that stays in a base
 * class and takes text, and name_lcd hides it behind a write(int) that takes a code. */
#pragma once
#include "canvas/canvas.h"

#if WITH_DRIVER
#include "common/object.hpp"

#if defined(ARDUINO)
#include <Print.h>
#endif

/* All of name_lcd that is the same for every driver. */
#if defined(ARDUINO) || defined(Print_h)
#define OWN_PRINT
class own_face : public Print
#else
class own_face
#endif
{
  public:
    own_face() = default;
    own_face(own_face &&) = default; /* and no copies, which would disagree about the glass */

    /* So that each function of the canvas takes the object. */
    operator name_canvas *()
    {
        return &canvas_;
    }

    size_t write(uint8_t unit)
    {
        name_put(&canvas_, unit);
        return 1;
    }

    size_t write(const uint8_t *text, size_t length)
    {
        own_write(&canvas_, reinterpret_cast<const char *>(text), length);
        return length;
    }

  protected:
    /* One call is sent as a whole. */
    uint8_t hold()
    {
        const uint8_t mode = canvas_.mode;
        name_hold(&canvas_);
        return mode;
    }

    void release(uint8_t mode)
    {
        canvas_.mode &= uint8_t(mode | ~OWN_HELD);
        own_finish(&canvas_);
    }

    name_canvas canvas_ = {}; // NOLINT(misc-non-private-member-variables-in-classes)
};

#if WITH_TWO_CONTROLLERS
#define OWN_FORWARD(method) \
    template <class... Values> void method(Values &&...values) \
    { \
        driver(0).method(values...); \
        driver(1).method(values...); \
    }
#else
#define OWN_FORWARD(method) \
    template <class... Values, class D = Driver> \
    auto method(Values &&...values)->decltype(static_cast<D *>(nullptr)->method(values...)) \
    { \
        return driver(0).method(values...); \
    }
#endif

#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverloaded-virtual"
/* The 16 of begin(16, 2) is an int by the time that it is passed on. */
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#endif

/* A canvas with a driver's usual methods, and on Arduino a Print. */
template <class Driver> class name_lcd : public own_face
{
  public:
#if WITH_TWO_CONTROLLERS
    name_lcd(Driver &upper, Driver &lower)
    {
        canvas_.chips[0].tell = canvas_.chips[1].tell = tell;
        canvas_.chips[0].to.driver.user = &upper;
        canvas_.chips[1].to.driver.user = &lower;
        own_begin(&canvas_);
    }

    template <class... Values> void begin(Values &&...values)
    {
        own_begin(&canvas_);
        driver(0).begin(values...);
        driver(1).begin(values...);
    }

    template <class... Values> void init(Values &&...values)
    {
        own_begin(&canvas_);
        driver(0).init(values...);
        driver(1).init(values...);
    }

    /* Each controller has two of the rows. */
    template <class Columns, class Rows, class... Rest>
    void begin(Columns &&, Rows &&, Rest &&...rest)
    {
        own_begin(&canvas_);
        driver(0).begin(NAME_BEGIN_COLUMN_COUNT, NAME_BEGIN_ROW_COUNT, rest...);
        driver(1).begin(NAME_BEGIN_COLUMN_COUNT, NAME_BEGIN_ROW_COUNT, rest...);
    }
#else
    explicit name_lcd(Driver &object)
    {
        canvas_.chips[0].tell = tell;
        canvas_.chips[0].to.driver.user = &object;
        own_begin(&canvas_);
    }

    template <class... Values, class D = Driver>
    auto begin(Values &&...values) -> decltype(static_cast<D *>(nullptr)->begin(values...))
    {
        own_begin(&canvas_);
        return driver(0).begin(values...);
    }

    template <class... Values, class D = Driver>
    auto init(Values &&...values) -> decltype(static_cast<D *>(nullptr)->init(values...))
    {
        own_begin(&canvas_);
        return driver(0).init(values...);
    }
#if WITH_SPLIT_ROW

    /* The module is wired as 8x2, so begin(16, 1) would leave half of it blank. */
    template <class Columns, class Rows, class... Rest, class D = Driver>
    auto begin(Columns &&, Rows &&, Rest &&...rest)
        -> decltype(static_cast<D *>(nullptr)->begin(8, 2, rest...))
    {
        own_begin(&canvas_);
        return driver(0).begin(NAME_BEGIN_COLUMN_COUNT, NAME_BEGIN_ROW_COUNT, rest...);
    }
#endif
#endif

    /* The controller's own command is quicker than spaces. */
    void clear()
    {
        if (canvas_.mode & OWN_HELD) {
            name_clear(&canvas_);
            return;
        }
        for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT; i++)
            driver(i).clear();
        own_wipe(&canvas_);
    }

    void home()
    {
        setCursor(0, 0);
    }

    void setCursor(uint8_t column, uint8_t row)
    {
        name_set_cursor(&canvas_, column, row);
    }

    /* The rows reach the driver with their own type, by which some tell flash from RAM. */
    template <class Row> void createChar(uint8_t slot, Row *rows)
    {
        slot %= 8;
        own_take_slot(&canvas_, slot);
        for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT; i++)
            load(&canvas_.chips[i], slot, rows);
        own_slot_is_loaded(&canvas_, slot);
    }

    template <class Row> void customSymbol(uint8_t slot, Row *rows)
    {
        createChar(slot, rows);
    }

    /* A single byte is a code, as it is. */
    size_t write(int value)
    {
        name_put_code(&canvas_, uint8_t(value));
        return 1;
    }

    size_t write(const char *text)
    {
        return text ? write(text, __builtin_strlen(text)) : 0;
    }

    template <class Byte> size_t write(const Byte *text, size_t length)
    {
        return own_face::write(reinterpret_cast<const uint8_t *>(text), length);
    }

#if WITH_UTF8
    /* A char over 127 is no character in UTF-8, so it is a code, as in print(char(223)). */
    size_t print(char character)
    {
        return character & 0x80 ? write(character) : own_face::write(uint8_t(character));
    }
#else
    size_t print(char character)
    {
        return own_face::write(uint8_t(character));
    }
#endif

    size_t print(const char *text)
    {
        return write(text);
    }

#if defined(OWN_PRINT)
    using Print::print;

    /* clang-format off */
    size_t print(unsigned char number, int base = 10) { return print_number<unsigned long>(number, base); }
    size_t print(unsigned number, int base = 10) { return print_number<unsigned long>(number, base); }
    size_t print(unsigned long number, int base = 10) { return print_number(number, base); }
    size_t print(int number, int base = 10) { return print_number<long>(number, base); }
    size_t print(long number, int base = 10) { return print_number(number, base); }
    size_t print(double number, int decimals = 2) { return print_number(number, decimals); }
    /* clang-format on */

#if defined(F)
    size_t print(const __FlashStringHelper *text)
    {
        const uint8_t mode = hold();
        const size_t length = Print::print(text);
        release(mode);
        return length;
    }
#endif

    size_t println()
    {
        return write("\r\n");
    }

    template <class... Values> size_t println(const Values &...values)
    {
        const size_t length = print(values...);
        return length + println();
    }
#endif

#if WITH_TWO_CONTROLLERS
    /* Show a cursor through the driver of the half that it is in. */
#else
    /* clang-format off */
    void cursor() { driver(0).cursor(); show_cursor(OWN_UNDERLINE); }
    void blink() { driver(0).blink(); show_cursor(OWN_BLINK); }
    void noCursor() { driver(0).noCursor(); canvas_.mode &= uint8_t(~OWN_UNDERLINE); }
    void noBlink() { driver(0).noBlink(); canvas_.mode &= uint8_t(~OWN_BLINK); }
    void cursor_on() { cursor(); }
    void blink_on() { blink(); }
    void cursor_off() { noCursor(); }
    void blink_off() { noBlink(); }
    /* clang-format on */
#endif

    /* These change no cell. For others of the kind, call the driver itself. */
    OWN_FORWARD(backlight)
    OWN_FORWARD(noBacklight)
    OWN_FORWARD(setBacklight)
    OWN_FORWARD(setBacklightPin)
    OWN_FORWARD(setContrast)
    OWN_FORWARD(setRGB)
    OWN_FORWARD(display)
    OWN_FORWARD(noDisplay)
    OWN_FORWARD(on)
    OWN_FORWARD(off)
    OWN_FORWARD(leftToRight)
    OWN_FORWARD(noAutoscroll)

    /* These would move cells behind the canvas's back. */
    void scrollDisplayLeft() = delete; /* redraw the text further left */
    void scrollDisplayRight() = delete; /* redraw the text further right */
    void autoscroll() = delete; /* redraw the text further left */
    void rightToLeft() = delete; /* messages are put in order when the header is made */
    void lineWrap() = delete; /* text is cut at the end of a row; use println */
    void command(uint8_t) = delete; /* call the driver, if it changes no cell */

  private:
    Driver &driver(uint8_t which)
    {
        return *static_cast<Driver *>(canvas_.chips[which].to.driver.user);
    }

    template <class Row> static void load(own_chip *chip, uint8_t slot, Row *rows)
    {
        lcdfont_create_char(*static_cast<Driver *>(chip->to.driver.user), slot, rows, 0);
        for (uint8_t i = 0; i < THE_MARK_BYTES && own_is_serlcd<Driver>(0); i++)
            chip->dirty[i] = 0xFF;
    }

    static void tell(own_chip *chip, uint8_t what, uint8_t value, uint8_t *rows)
    {
        Driver &to = *static_cast<Driver *>(chip->to.driver.user);
        if (what == OWN_WRITE) {
            own_write_code(to, value);
        } else if (what == OWN_MOVE) {
            const uint8_t row = value / NAME_COLUMN_COUNT;
            const uint8_t column = value % NAME_COLUMN_COUNT;
            to.setCursor(THE_DRIVERS_CELL);
            (void)row;
        } else {
            load(chip, value, rows);
        }
    }

    void show_cursor(uint8_t kind)
    {
        canvas_.mode |= kind;
        own_finish(&canvas_);
    }

#if defined(OWN_PRINT)
    template <class Number> size_t print_number(Number number, int how)
    {
        const uint8_t mode = hold();
        const uint8_t column = canvas_.column;
        const size_t length = Print::print(number, how);
        own_hide_number(&canvas_, column);
        release(mode);
        return length;
    }
#endif
};

#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
#else
#include "common/tall.hpp"

template <class Driver> class name_lcd
{
    static_assert(sizeof(Driver) == 0, OWN_WHY_NO_DRIVER);
};
#endif
