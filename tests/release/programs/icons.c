/* lcdfont png2cgram inputs/bell.png inputs/battery.png -o icons.h
 * lcdfont png2cgram --ram --name bell inputs/bell.png -o one.h
 * lcdfont png2cgram inputs/thermometer.png -o thermometer.h
 * lcdfont convert inputs/sketch.ino -o named.h
 * lcdfont convert F00 -o rom.h */
#include "bus.h"
#include "icons.h"
#include "one.h"
#include "rom.h"
#include "thermometer.h"

#define bell named_bell
#include "named.h"
#undef bell

static const uint8_t own[8] ICONS_FLASH = {1, 2, 3, 4, 5, 6, 7, 8};

int main(void)
{
    void (*load)(void (*)(uint8_t), void (*)(uint8_t), uint8_t, const uint8_t *) = icons_load;
    uint8_t *in_ram = bell;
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
    SHOW(sizeof icons_battery);
    SHOW(ICONS_READ_BYTE(&icons_bell[4]));
    SHOW(in_ram[1]);
    SHOW(BELL_CODE);
    SHOW(glyph_thermometer[0]);
    SHOW(rom_glyphs['A'][0]);
    SHOW(named_bell[4] + bars_0[7] + bars_1[6]);
    icons_load(to_command, to_data, 3, icons_battery[1]);
    load(to_command, to_data, 7, own);
    icons_load_all(to_command, to_data);
    bell_load_all(to_command, to_data);
    return 0;
}
