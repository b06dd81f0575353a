//! Shows translated messages through any driver.
#![no_std]

pub mod menu {
    include!(concat!(env!("OUT_DIR"), "/menu.rs"));
}

use menu::{filled, tables};

/// The three things that every HD44780 can do.
pub trait Lcd {
    fn create_char(&mut self, slot: u8, rows: &[u8; 8]);
    fn set_address(&mut self, address: u8);
    fn write_byte(&mut self, code: u8);
}

pub fn show<'a>(lcd: &mut impl Lcd, bank: usize, rows: impl Iterator<Item = &'a [u8]>) {
    for (slot, glyph) in tables::BANKS[bank] {
        lcd.create_char(*slot, glyph);
    }
    for (row, codes) in rows.enumerate() {
        for (column, &code) in codes.iter().enumerate() {
            // For each cell, since a 16x1 has a gap in its row.
            lcd.set_address(tables::cell_address(column, row));
            lcd.write_byte(code);
        }
    }
}

pub fn show_alarm(lcd: &mut impl Lcd) {
    let page = &menu::ALARM[menu::LANGUAGE_DE][0];
    show(lcd, page.banks[0], page.rows.iter().copied());
}

pub fn show_level(lcd: &mut impl Lcd, percent: i32) -> Result<(), filled::Error> {
    let mut buffer = [0; filled::BUFFER_SIZE];
    let page = filled::write_level(&mut buffer, menu::LANGUAGE_DE, 0, percent)?;
    show(lcd, page.banks[0], page.rows());
    Ok(())
}
