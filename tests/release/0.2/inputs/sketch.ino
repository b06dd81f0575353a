void loop()
{
    lcd.print("21°C");
    lcd.print("21\337C");
    Serial.println("Größe");
    lcd_puts("a text of over 16 cells");
    log("→ ~");
}
