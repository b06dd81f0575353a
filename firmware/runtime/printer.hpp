/* The runtime as a Print. */
#pragma once
#include "runtime/runtime.hpp"

#if defined(ARDUINO)
#include <Print.h>
#endif
#if defined(ARDUINO) || defined(Print_h)
/* A Print that takes UTF-8, for one controller. It cuts text at the end of a row, and a line break
 * goes to the next. getWriteError() says whether anything was cut or not shown exactly. */
template <class Lcd> class name_printer : public Print
{
#if !WITH_DRIVER
    static_assert(sizeof(Lcd) == 0, OWN_WHY_NO_DRIVER);

#elif WITH_DRAWINGS
    OWN_REFUSE_SERLCD(Lcd);

#endif
  public:
    explicit name_printer(Lcd &lcd) : lcd_(lcd)
    {
    }

    /* Call this too after writing through the driver itself. */
    void setCursor(uint8_t column, uint8_t row)
    {
        finish();
        column_ = column;
        row_ = row;
        is_addressed_ = false;
    }

    void clear()
    {
        setCursor(0, 0);
        lcd_.clear();
        for (uint8_t &pair : cells_)
            pair = 0;
    }

    using Print::write;
    size_t write(uint8_t value) override
    {
        if ((value & 0xC0) != 0x80)
            finish();
        if (value == '\r' || value == '\n') {
            setCursor(0, value == '\n' && row_ < NAME_OWN_ROWS ? uint8_t(row_ + 1) : row_);
#if WITH_SPARE_SLOTS
        } else if (value < 16 &&
            THE_SPARE_CODES >> value & 1) { /* a slot that is left to you */
            put(value, nullptr);
#endif
        } else {
            waiting_[length_++] = value;
            /* A first byte begins with as many ones as its character has bytes. */
            if (waiting_[0] < 0xC0 || length_ == 4 || !(uint8_t(waiting_[0] << length_) & 0x80))
                finish();
        }
        return 1;
    }

  private:
    /* Shows the character whose bytes are waiting, be it whole or not. */
    __attribute__((noinline)) void finish()
    {
        if (length_ == 0)
            return;
        const uint8_t *text = waiting_;
        own_cells cells;
        waiting_[length_] = 0;
        length_ = 0;
        if (own_take(&text, &cells))
            setWriteError();
        if (cells.first)
            put(cells.first, cells.dots);
        if (cells.second)
            put(cells.second, nullptr);
    }

    __attribute__((noinline)) void put(uint8_t value, const uint8_t *dots)
    {
        if (column_ >= NAME_COLUMN_COUNT || row_ >= NAME_OWN_ROWS) {
            setWriteError();
            return;
        }
        const uint8_t cell = uint8_t(row_ * NAME_COLUMN_COUNT + column_);
        uint8_t &pair = cells_[cell / 2];
        const uint8_t before = uint8_t(cell % 2 ? pair >> 4 : pair & 15);
        pair = uint8_t(pair & (cell % 2 ? 0x0F : 0xF0));
        const uint8_t mark = dots ? mark_for(dots, before) : 0;
        pair = uint8_t(pair | (cell % 2 ? mark << 4 : mark));
        if (dots && !mark)
            setWriteError();
        send(mark ? uint8_t(NAME_SLOT_CODE(mark - 1)) : value);
        column_++;
    }

    /* The slot that has these dots, or else the next that no cell shows; 0 if there is none. */
    uint8_t mark_for(const uint8_t *dots, uint8_t overwritten)
    {
        for (uint8_t slot = 0; slot < 8; slot++)
            if (loaded_[slot] == dots)
                return uint8_t(slot + 1);
        for (uint8_t tried = 0; tried < 8; tried++) {
            const uint8_t slot = turn_++ % 8;
            const uint8_t mark = uint8_t(slot + 1);
            if (!(NAME_SLOTS >> slot & 1) || is_shown(mark))
                continue;
            if (mark == overwritten)
                send(' '); /* Until now, this very cell has shown the slot. */
            uint8_t rows[NAME_HEIGHT];
            for (uint8_t row = 0; row < NAME_HEIGHT; row++)
                rows[row] = own_row(dots, row);
            lcdfont_create_char(lcd_, slot, rows, 0);
            loaded_[slot] = dots;
            is_addressed_ = false;
            return mark;
        }
        return 0;
    }

    bool is_shown(uint8_t mark) const
    {
        for (const uint8_t pair : cells_)
            if (pair >> 4 == mark || (pair & 15) == mark)
                return true;
        return false;
    }

    __attribute__((noinline)) void send(uint8_t value)
    {
        const uint8_t column = column_;
        const uint8_t row = row_;
        (void)row;
#if WITH_SPLIT_ROW
        if (column == 8)
            is_addressed_ = false;
#endif
        if (!is_addressed_)
            lcd_.setCursor(THE_DRIVERS_CELL);
        is_addressed_ = true;
        own_write_code(lcd_, value);
    }

    Lcd &lcd_;
    uint8_t column_ = 0;
    uint8_t row_ = 0;
    bool is_addressed_ = false;
    uint8_t turn_ = 0; /* the slot to try first for the next glyph */
    uint8_t length_ = 0;
    uint8_t waiting_[5] = {};
    const uint8_t *loaded_[8] = {};
    /* Four bits for each cell, its mark: 1 + the slot that it shows, or 0. */
    uint8_t cells_[(NAME_COLUMN_COUNT * NAME_OWN_ROWS + 1) / 2] = {};
};
#endif
