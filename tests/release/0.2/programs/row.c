/* lcdfont header --font inputs/own.yaff --display 16x1 inputs/row.cat -o menu.h
 * lcdfont header --font inputs/own.yaff --display 16x1 --wiring linear inputs/row.cat -o linear.h
 * lcdfont png2screen --display 16x1 inputs/battery.png -o bars.h
 * lcdfont header --runtime --font inputs/own.yaff --display 16x1 -o lcdtext.h */
#include "bars.h"
#include "lcdtext.h"
#include "linear.h"
#include "menu.h"

#include "glass.h"

int main(void)
{
    lcdtext_state screen;
    SHOW(MENU_COLUMN_COUNT);
    SHOW(MENU_ROW_COUNT);
    SHOW(MENU_BEGIN_COLUMN_COUNT);
    SHOW(MENU_BEGIN_ROW_COUNT);
    SHOW(MENU_ADDRESS(9, 0));
    SHOW(LINEAR_BEGIN_COLUMN_COUNT);
    SHOW(LINEAR_BEGIN_ROW_COUNT);
    SHOW(LINEAR_ADDRESS(9, 0));

    WAY(menu_show)(LCD, MENU_TITLE_ID DEFAULTS(0, 0, 0, 0));
    look_and_wipe("wired as 8x2");
    WAY(menu_showf)(LCD, MENU_COUNT_ID, 0, 1, 0, 0, 1234);
    look_and_wipe("a format");
    WAY(linear_show)(LCD, LINEAR_TITLE_ID DEFAULTS(0, 0, 0, 0));
    look_and_wipe("linear");
    WAY(bars_load)(LCD, BARS_BANK);
    WAY(bars_draw)(LCD, 0, 6 DEFAULTS(0));
    look_and_wipe("a picture across the halves");
    WAY(lcdtext_init)(&screen, LCD);
    SHOW(lcdtext_write_row(&screen, 0, "Kein Öl, Übel"));
    look_and_wipe("the runtime");
    return 0;
}
