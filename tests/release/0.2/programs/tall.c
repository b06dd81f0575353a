/* lcdfont png2cgram --cell 5x11 inputs/tall.pbm inputs/tall2.pbm -o icons.h
 * lcdfont header --cell 5x11 --display 20x1 inputs/tall.cat -o menu.h
 * lcdfont png2screen --cell 5x11 inputs/tall.pbm inputs/tall2.pbm -o arrows.h
 * lcdfont png2screen --cell 5x11 --frames inputs/tall.pbm inputs/tall2.pbm -o blink.h
 * lcdfont header --cell 5x11 --runtime --glyph ↕=inputs/tall.pbm --display 20x1 -o lcdtext.h */
#include "arrows.h"
#include "blink.h"
#include "icons.h"
#include "lcdtext.h"
#include "menu.h"

#include "glass.h"

int main(void)
{
    lcdtext_state screen;
    slot_bytes = 16;
    SHOW(ICONS_GLYPH_HEIGHT);
    SHOW(sizeof icons_tall);
    SHOW(ICONS_TALL_CODE);
    SHOW(ICONS_TALL2_CODE);
    SHOW(ICONS_SLOT_CODE(3));

    WAY(icons_load_all)(LCD);
    WAY(icons_load)(LCD, 3, icons_tall);
    look_and_wipe("icons");
    WAY(menu_show)(LCD, MENU_TITLE_ID DEFAULTS(0, 0, 0, 0));
    WAY(menu_showf)(LCD, MENU_COUNT_ID, 0, 10, 0, 0, 3);
    look_and_wipe("messages");
    WAY(menu_load)(LCD, MENU_TITLE_BANK);
    WAY(menu_print)(LCD, MENU_TITLE, 0, 2, 0);
    look_and_wipe("a string");
    WAY(arrows_load)(LCD, ARROWS_BANK);
    WAY(arrows_draw)(LCD, ARROWS_TALL2_ID, 5, 0);
    look_and_wipe("a picture");
    WAY(blink_start)(LCD, 1, 0);
    WAY(blink_step)(LCD, 1, 1, 0);
    look_and_wipe("an animation");
    WAY(lcdtext_init)(&screen, LCD);
    SHOW(lcdtext_write_row(&screen, 0, "jug ↕"));
    look_and_wipe("the runtime");
    return 0;
}
