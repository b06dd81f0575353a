// lcdfont header --font inputs/own.yaff --display 16x2 inputs/en.cat inputs/ru.cat -o menu.rs
// lcdfont header --font inputs/own.yaff inputs/de.po inputs/pl.po -o po.rs
// lcdfont header --font inputs/own.yaff --display 40x4 inputs/wide.cat -o wide.rs
// lcdfont encode -t 25°C -o plain.rs
// lcdfont png2screen inputs/seven.png inputs/four.png -o digits.rs
// lcdfont png2screen inputs/ball.gif -o ball.rs
// lcdfont png2cgram inputs/bell.png inputs/battery.png -o icons.rs
mod ball;
mod digits;
mod plain;
mod po;
mod wide;
mod menu {
    include!("menu.rs");
}
include!("icons.rs");

macro_rules! show {
    ($value:expr) => {
        println!("{} = {:02X?}", stringify!($value), $value)
    };
}

fn main() {
    const FORM: usize = po::plural(5u64, po::LANGUAGE_PL);
    let page: &menu::Page = &menu::LONG[menu::LANGUAGE_RU][1];
    let rows: &[&[u8]] = page.rows;
    let banks: [usize; 2] = page.banks;
    let bank: &[(u8, [u8; 8])] = menu::tables::BANKS[banks[0]];
    let message: menu::Message = menu::tables::BY_ID[menu::LEVEL_FILL_ID];
    let plural = &po::tables::BY_ID[po::D_FILE_0_ID + FORM][po::LANGUAGE_PL][0];
    let delays: [u32; 16] = ball::tables::DELAYS;
    let bell: [u8; 8] = ICONS_BELL;
    let battery: [[u8; 8]; 4] = ICONS_BATTERY;
    show!(menu::LANGUAGE_COUNT);
    show!(menu::MAIN_TITLE[menu::LANGUAGE_EN][0].rows);
    show!(rows);
    show!(bank);
    show!(message[0][0].rows);
    show!(plural.rows);
    show!(wide::FULL[0][0].banks);
    show!(plain::_25_C[0][0].rows);
    show!(digits::DIGITS_FOUR[0][0].rows);
    show!(ball::FRAME_0[0][0].rows);
    show!(delays);
    show!(bell);
    show!(battery[3]);
}
