/* lcdfont header --font inputs/own.yaff --display 16x2 inputs/en.cat inputs/ru.cat -o menu.h
 * lcdfont header --font inputs/own.yaff --display 20x4 inputs/de.po inputs/pl.po -o po.h
 * lcdfont header --cgram inputs/row.cat -o bare.h
 * lcdfont header --cgram --display 16x2 inputs/texts.csv -o table.h
 * lcdfont header --cgram --display 16x2 inputs/en.json inputs/de.json -o json.h
 * lcdfont encode --display 16x2 -t 25°C -o plain.h */
#define PO_BUILD_LANGUAGE PO_LANGUAGE_PL
#include "bare.h"
#include "json.h"
#include "menu.h"
#include "plain.h"
#include "po.h"
#include "table.h"

#include "glass.h"

#if MENU_BUILD_LANGUAGE != MENU_LANGUAGE_EN || MENU_COLUMN_COUNT != 16 || MENU_BANK_COUNT < 2
#error "the preprocessor must be able to read these"
#endif

static void use_strings(void)
{
    char text[MENU_BUFFER_SIZE];
    SHOW_TEXT("<" MENU_MAIN_TITLE ">");
    SHOW_TEXT(MENU_MAIN_VALUE);
    SHOW_TEXT(MENU_LONG);
    SHOW_TEXT(MENU_SURE);
    SHOW_TEXT(MENU_LEVEL_FILL);
    SHOW_TEXT(PO_OPEN_DOOR);
    SHOW_TEXT(PO_D_FILE_2);
    SHOW_TEXT(TABLE_MAIN_TITLE);
    SHOW_TEXT(JSON_MAIN_TITLE);
    SHOW_TEXT(JSON_DAYS_1);
    SHOW_TEXT(PLAIN_25_C);
    SHOW_TEXT(menu_copy(text, MENU_LANGUAGE_RU, MENU_LONG_ID));
    SHOW_TEXT(menu_text(MENU_LANGUAGE_RU, MENU_MAIN_TITLE_ID));
    SHOW_TEXT(table_text(TABLE_LANGUAGE_PT_BR, TABLE_MAIN_TITLE_ID));
    SHOW_TEXT(json_text(JSON_LANGUAGE_DE, JSON_MAIN_TITLE_ID));
    SHOW(menu_copy(text, 0, 0) == text);
}

static void use_numbers(void)
{
    SHOW(MENU_MAIN_TITLE_LEN);
    SHOW(MENU_MAIN_TITLE_BANK);
    SHOW(MENU_MAIN_TITLE_ID);
    SHOW(MENU_MAIN_BANK);
    SHOW(MENU_BANK_COUNT);
    SHOW(MENU_MESSAGE_COUNT);
    SHOW(MENU_BUFFER_SIZE);
    SHOW(MENU_FORMATTED_SIZE);
    SHOW(MENU_LANGUAGE_COUNT);
    SHOW(MENU_LANGUAGE_RU);
    SHOW(MENU_BUILD_LANGUAGE);
    SHOW(PO_BUILD_LANGUAGE);
    SHOW(MENU_COLUMN_COUNT);
    SHOW(MENU_ROW_COUNT);
    SHOW(MENU_BEGIN_COLUMN_COUNT);
    SHOW(MENU_BEGIN_ROW_COUNT);
    SHOW(MENU_ADDRESS(3, 1));
    SHOW(PO_ADDRESS(1, 3));
    SHOW(PO_PLURAL_DE(1));
    SHOW(PO_PLURAL_PL(20 + 2));
    SHOW(PO_PLURAL_PL(12));
    SHOW(menu_page_count(MENU_LANGUAGE_EN, MENU_LONG_ID));
    SHOW(menu_page_count(MENU_LANGUAGE_RU, MENU_MAIN_TITLE_ID));
    SHOW(menu_bank(MENU_LANGUAGE_RU, MENU_LONG_ID, 0));
    SHOW(menu_bank(MENU_LANGUAGE_RU, MENU_LONG_ID, 1));
}

static void show_messages(void)
{
    WAY(menu_show)(LCD, MENU_ALARM_TEXT_ID DEFAULTS(0, 0, 0, MENU_BUILD_LANGUAGE));
    look_and_wipe("two rows");
    WAY(menu_show)(LCD, MENU_LONG_ID, 1 DEFAULTS(0, 0, MENU_BUILD_LANGUAGE));
    look_and_wipe("a second page");
    WAY(menu_show)(LCD, MENU_LONG_ID, 1, 0, 0, MENU_LANGUAGE_RU);
    look_and_wipe("with a bank of its own");
    WAY(menu_show)(LCD, MENU_LONG_ID, 2 DEFAULTS(0, 0, MENU_BUILD_LANGUAGE));
    look_and_wipe("past the last page");
    WAY(menu_show)(LCD, MENU_SURE_ID, 0, 2 DEFAULTS(0, MENU_BUILD_LANGUAGE));
    WAY(menu_show)(LCD, MENU_ALARM_TEXT_ID, 0, 12, 1 DEFAULTS(MENU_BUILD_LANGUAGE));
    look_and_wipe("placed, and cut at the edges");
    WAY(po_show)(LCD, PO_OPEN_DOOR_ID, 0, 1, 3 DEFAULTS(PO_BUILD_LANGUAGE));
    look_and_wipe("in the build's language");
    WAY(plain_show)(LCD, PLAIN_25_C_ID DEFAULTS(0, 0, 0, 0));
    look_and_wipe("with no bank");

    WAY(menu_showf)(LCD, MENU_MAIN_VALUE_ID, 0, 0, 0, MENU_LANGUAGE_EN, 21);
    WAY(menu_showf)(LCD_AT(1), MENU_LEVEL_FILL_ID, 0, 1, 1, MENU_LANGUAGE_RU, 50, "tank");
    look_and_wipe("formats, on two displays");
    WAY(menu_showf)(LCD, MENU_SURE_ID, 0, 0, 0, MENU_LANGUAGE_EN);
    look_and_wipe("showf of what is no format");
    WAY(po_showf)(LCD, PO_D_FILE_0_ID + PO_PLURAL_PL(5), 0, 0, 2, PO_LANGUAGE_PL, 5);
    look_and_wipe("a plural");
}

static void load_and_print(void)
{
    WAY(menu_load)(LCD, menu_bank(MENU_LANGUAGE_RU, MENU_ALARM_TEXT_ID, 0));
    SHOW(IS_AT_FIRST_CELL);
    look_and_wipe("a bank");
    WAY(menu_load)(LCD, MENU_MAIN_BANK);
    WAY(menu_print)(LCD, MENU_MAIN_TITLE DEFAULTS(0, 0, 0));
    look_and_wipe("a section's bank, and a string");
    WAY(menu_print)(LCD, "a\fb%%\nc", 1 DEFAULTS(0, 0));
    WAY(menu_print)(LCD, "d", 0, 7 DEFAULTS(0));
    WAY(menu_print)(LCD, "e", 0, 9, 1);
    look_and_wipe("strings in RAM");

    hides_dots = 1;
    WAY(bare_load)(LCD, BARE_TITLE_BANK);
    look_and_wipe("a bank, without --display");
#if !defined(BY_FUNCTIONS)
    WAY(bare_show)(LCD, BARE_TITLE_ID DEFAULTS(0, 0, 0, 0));
    WAY(bare_showf)(LCD, BARE_COUNT_ID, 0, 0, 1, 0, 7);
    WAY(bare_print)(LCD, "x", 0, 15, 1);
#else /* These forms need --display. */
    bare_load(LCD, BARE_TITLE_BANK);
    menu_print(LCD, BARE_TITLE "\n\010lstand    7 l", 0, 0, 0);
    menu_print(LCD, "x", 0, 15, 1);
#endif
    look_and_wipe("messages, without --display");
}

int main(void)
{
    use_strings();
    use_numbers();
    show_messages();
    load_and_print();
    return 0;
}
