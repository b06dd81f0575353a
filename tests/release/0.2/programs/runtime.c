/* lcdfont header --runtime --font inputs/own.yaff --glyph 🔔=inputs/bell.png --display 20x4 -o lcdtext.h
 * lcdfont header --runtime --script russian,polish --chars ♪€ --cgram=2-7 --display 16x2 -o drawn.h
 * lcdfont header --runtime --script russian --capitals --display 8x2 inputs/row.cat -o capitals.h */
#include "capitals.h"
#include "drawn.h"
#include "lcdtext.h"

#include "glass.h"

int main(void)
{
    lcdtext_state screen;
    drawn_state drawn;
    capitals_state capitals;
    SHOW(LCDTEXT_COLUMN_COUNT);
    SHOW(LCDTEXT_ROW_COUNT);
    SHOW(LCDTEXT_BEGIN_COLUMN_COUNT);
    SHOW(LCDTEXT_BEGIN_ROW_COUNT);

    WAY(lcdtext_init)(&screen, LCD);
    SHOW(lcdtext_write_row(&screen, 0, "21°C ｶ’ 🔔 Öl, and cut at the edge"));
    SHOW(lcdtext_write_row(&screen, 3, "中\xFF"));
    look("known and unknown characters");
    chips[0].cgram_bytes = 0;
    SHOW(lcdtext_write_row(&screen, 2, "Ö🔔"));
    SHOW(chips[0].cgram_bytes);
    SHOW(lcdtext_write_row(&screen, 1, "бгджзийл"));
    look_and_wipe("more than the slots hold");

    hides_dots = 1;
    WAY(drawn_init)(&drawn, LCD);
    SHOW(drawn_write_row(&drawn, 1, "Жук ♪€ łoś"));
    look_and_wipe("alphabets, with two slots left alone");
    WAY(capitals_init)(&capitals, LCD);
    SHOW(capitals_write_row(&capitals, 0, "Жук мир"));
    SHOW(capitals_write_row(&capitals, 1, "Ö"));
    look_and_wipe("capitals, and a catalogue's characters");
    return 0;
}
