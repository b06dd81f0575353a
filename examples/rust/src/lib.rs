//! Shows a translated message through any driver.
#![no_std]

pub mod menu {
    include!(concat!(env!("OUT_DIR"), "/menu.rs"));
}

/// The three things that every HD44780 driver can do.
pub trait Lcd {
    fn create_char(&mut self, slot: u8, rows: &[u8; 8]);
    fn set_cursor(&mut self, column: u8, row: u8);
    fn write_bytes(&mut self, codes: &[u8]);
}

pub fn show(lcd: &mut impl Lcd, page: &menu::Page) {
    for (slot, rows) in menu::tables::BANKS[page.banks[0]] {
        lcd.create_char(*slot, rows);
    }
    for (row, codes) in (0..).zip(page.rows) {
        lcd.set_cursor(0, row);
        lcd.write_bytes(codes);
    }
}

pub fn show_alarm(lcd: &mut impl Lcd) {
    show(lcd, &menu::ALARM[menu::LANGUAGE_DE][0]);
}
