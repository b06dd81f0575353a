/* lcdfont header --runtime --script russian,polish --chars ♪€🔔 --display 8x2 -o lcdtext.h
 * lcdfont header --runtime --cgram=2-3 --script greek --display 16x1 -o split.h */
#include "bus.h"
#include "lcdtext.h"
#include "split.h"

int main(void)
{
    lcdtext_state screen;
    split_state other;
    hides_dots = 1;
    lcdtext_init(&screen, to_command, to_data);
    split_init(&other, to_command, to_data);
    SHOW(LCDTEXT_COLUMN_COUNT);
    SHOW(LCDTEXT_ROW_COUNT);
    SHOW(lcdtext_write_row(&screen, 0, "21°C ♪ ｶ’"));
    SHOW(lcdtext_write_row(&screen, 1, "Жук 🔔中\xFF"));
    SHOW(lcdtext_write_row(&screen, 0, "бвгджзий"));
    SHOW(split_write_row(&other, 0, "Δέλτα, Ωμέγα"));
    return 0;
}
