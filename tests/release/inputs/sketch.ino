byte bell[8] = {B00100, B01110, B01110, B01110, B11111, B00000, B00100, B00000};
const uint8_t bars[2][8] = {{0, 0, 0, 0, 0, 0, 0, 31}, {0, 0, 0, 0, 0, 0, 31, 31}};
void loop() { lcd.print("21\xDF" "C"); lcd.print(F("ready")); }
