/* lcdfont png2cgram inputs/bell.png inputs/battery.png -o icons.h
 * lcdfont png2cgram --ram inputs/bell.png inputs/battery.png -o ram.h
 * lcdfont png2cgram --cgram=2-7 --name bell inputs/bell.png -o one.h
 * lcdfont png2cgram inputs/thermometer.png -o thermometer.h
 * lcdfont png2cgram inputs/bell.png inputs/../inputs/bell.png -o twice.h
 * lcdfont png2cgram -f zephyr inputs/bell.png inputs/battery.png -o zephyr.h */
#include "zephyr.h"
#include "icons.h"
#include "one.h"
#include "ram.h"
#include "thermometer.h"
#include "twice.h"

#include "glass.h"

static const uint8_t own[8] ICONS_FLASH = {1, 2, 3, 4, 5, 6, 7, 8};

int main(void)
{
    uint8_t *for_zephyr = zephyr_bell;
    SHOW(ICONS_GLYPH_COUNT);
    SHOW(ICONS_GLYPH_HEIGHT);
    SHOW(ICONS_BELL_COUNT);
    SHOW(ICONS_BATTERY_COUNT);
    SHOW(ICONS_BATTERY_COLUMNS);
    SHOW(ICONS_BATTERY_ROWS);
    SHOW(ICONS_BELL_CODE);
    SHOW(ICONS_BATTERY_CODE_2);
    SHOW(ICONS_SLOT_CODE(0));
    SHOW(ICONS_SLOT_CODE(7));
    SHOW(sizeof icons_bell);
    SHOW(sizeof icons_battery);
    SHOW(ICONS_READ_BYTE(&icons_bell[4]));
    SHOW(BELL_CODE);
    SHOW(bell[4]);
    SHOW(glyph_thermometer[0]);
    SHOW(twice_bell[0] + twice_bell_2[4]);
    SHOW(ZEPHYR_GLYPH_COUNT);
    SHOW(ZEPHYR_BATTERY_COUNT);
    SHOW(sizeof zephyr_bell);
    SHOW(sizeof zephyr_battery);
    for (size_t dot = 0; dot < sizeof zephyr_bell; dot++)
        printf("%02X%c", for_zephyr[dot], dot % 5 == 4 ? '\n' : ' ');

    WAY(icons_load_all)(LCD);
    SHOW(IS_AT_FIRST_CELL);
    look_and_wipe("all");
    WAY(icons_load)(LCD, 3, icons_battery[1]);
    WAY(icons_load)(LCD_AT(1), 7, own);
    SHOW(IS_AT_FIRST_CELL);
    look_and_wipe("one on each of two displays");
    WAY(bell_load_all)(LCD);
    look_and_wipe("from slot 2 on");
    ram_bell[7] = 0x15;
    create_char(chips, 1, ram_bell);
    WAY(ram_load)(LCD, 2, ram_battery[3]);
    look_and_wipe("from RAM");
    WAY(ram_load_all)(LCD);
    look_and_wipe("all from RAM");
    return 0;
}
