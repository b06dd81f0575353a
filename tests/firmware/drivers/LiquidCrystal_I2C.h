// The same stand-in under the name and the constructor of the library for I2C backpacks.
#include "LiquidCrystal.h"

class LiquidCrystal_I2C : public LiquidCrystal
{
  public:
    LiquidCrystal_I2C(uint8_t /* address */, uint8_t columns, uint8_t rows)
        : LiquidCrystal(8, 9, 4, 5, 6, 7), size_{columns, rows}
    {
    }

    void init()
    {
        begin(size_[0], size_[1]);
    }

    void backlight()
    {
    }

  private:
    uint8_t size_[2];
};
