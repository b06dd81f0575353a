// Stands in for Arduino's display libraries, which Debian does not package. It has each habit of
// theirs that docs/hardware.md lists, and drives a 4-bit bus.
#ifndef LIQUIDCRYSTAL_H
#define LIQUIDCRYSTAL_H

#include <Print.h>

class LiquidCrystal : public Print
{
  public:
    LiquidCrystal(uint8_t rs, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : pins_{d4, d5, d6, d7, rs, enable}
    {
    }

    // One row selects one-line mode.
    void begin(uint8_t columns, uint8_t rows);
    void clear();
    void blink();
    void setCursor(uint8_t column, uint8_t row);
    // Reads eight bytes of RAM, and leaves the controller addressing CGRAM.
    void createChar(uint8_t slot, uint8_t rows[]);
    // From now on, write counts every byte as a column, and moves the cursor at a row's end.
    void lineWrap();
    // Every byte is a code, a line break too.
    size_t write(uint8_t value) override;
    using Print::write;
    // Inline in the .cpp, so a sketch that calls it may not link.
    void command(uint8_t value);

  private:
    void send(uint8_t value, uint8_t is_data);
    void pulse(uint8_t nibble);

    uint8_t pins_[6];
    uint8_t columns_ = 0;
    uint8_t rows_ = 0;
    uint8_t column_ = 0;
    uint8_t row_ = 0;
    bool wraps_ = false;
};

#endif
