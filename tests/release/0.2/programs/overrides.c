/* lcdfont header --font inputs/own.yaff --display 16x2 inputs/en.cat inputs/ru.cat -o menu.h
 * lcdfont png2cgram inputs/bell.png -o icons.h
 * lcdfont png2screen inputs/seven.png -o digits.h
 * lcdfont png2screen inputs/ball.gif -o ball.h
 * lcdfont header --runtime --font inputs/own.yaff --display 8x2 -o lcdtext.h */
#include "ball.h"
#include "digits.h"
#include "icons.h"
#include "lcdtext.h"
#include "menu.h"

#include "glass.h"

extern const uint8_t __start_tables[], __stop_tables[]; /* the linker's */
static int has_read;

uint8_t read_table(const void *address)
{
    const uint8_t *byte = (const uint8_t *)address;
    if (byte < __start_tables || byte >= __stop_tables)
        puts("a read outside the tables");
    has_read = 1;
    return *byte;
}

int own_vsnprintf(char *text, size_t size, const char *format, va_list arguments)
{
    SHOW(size);
    SHOW_TEXT(format);
    return vsnprintf(text, size, format, arguments);
}

static void look_at_reads(const char *title)
{
    look_and_wipe(title);
    SHOW(has_read);
    has_read = 0;
}

int main(void)
{
    lcdtext_state screen;
    SHOW_TEXT(MENU_MAIN_TITLE);
    WAY(menu_show)(LCD, MENU_MAIN_TITLE_ID DEFAULTS(0, 0, 0, MENU_BUILD_LANGUAGE));
    look_at_reads("the build's language");
    WAY(menu_showf)(LCD, MENU_LEVEL_FILL_ID, 0, 0, 0, MENU_LANGUAGE_EN, 50, "the tank");
    look_at_reads("cut to the formatted size");
    WAY(menu_print)(LCD, "RAM" DEFAULTS(0, 0, 0));
    look_at_reads("a string in RAM");
    WAY(icons_load_all)(LCD);
    look_at_reads("icons");
    WAY(digits_load)(LCD, DIGITS_BANK);
    WAY(digits_draw)(LCD, 0 DEFAULTS(0, 0));
    look_at_reads("a picture");
    WAY(ball_start)(LCD DEFAULTS(0, 0));
    look_at_reads("an animation");
    WAY(lcdtext_init)(&screen, LCD);
    lcdtext_write_row(&screen, 0, "Öl");
    look_at_reads("the runtime");
    return 0;
}
