// Stands in for Arduino's LiquidCrystal, which Debian does not package, so that the example sketch
// can be compiled against the real Arduino core. It declares only what the sketch uses.
#include <Print.h>

class LiquidCrystal : public Print
{
  public:
    LiquidCrystal(uint8_t rs, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3);
    void begin(uint8_t columns, uint8_t rows);
    void setCursor(uint8_t column, uint8_t row);
    void command(uint8_t byte);
    size_t write(uint8_t byte) override;
    using Print::write;
};
