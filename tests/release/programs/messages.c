/* lcdfont header --cgram --display 16x2 inputs/menu.cat -o menu.h
 * lcdfont header --cgram --display 40x4 inputs/en.cat inputs/de.cat -o wide.h
 * lcdfont header --cgram --display 16x1 inputs/de.po inputs/pl.po -o po.h
 * lcdfont encode -t 25°C -o plain.h */
#define PO_BUILD_LANGUAGE PO_LANGUAGE_PL
#include "bus.h"
#include "menu.h"
#include "plain.h"
#include "po.h"
#include "wide.h"

#define SHOW_TEXT(text) show_text(#text, text)

static void show_text(const char *name, const char *text)
{
    printf("\n%s =", name);
    for (; *text; text++)
        printf(" %02X", (uint8_t)*text);
}

static void use_macros(void)
{
    char row[64];
    SHOW_TEXT("<" MENU_MAIN_TITLE ">");
    SHOW_TEXT(MENU_LOOSE);
    SHOW_TEXT(MENU_RAW);
    SHOW_TEXT(MENU_ALARM_TEXT);
    SHOW_TEXT(MENU_LEVEL_2_FILL_LEVEL);
    SHOW_TEXT(PO_OPEN_DOOR);
    SHOW_TEXT(PO_MENU_BACK);
    SHOW_TEXT(PO_100_S);
    SHOW_TEXT(PO_D_FILE_2);
    SHOW_TEXT(PLAIN_25_C);
    snprintf(row, sizeof row, MENU_MAIN_VALUE, 21);
    SHOW_TEXT(row);
    snprintf(row, sizeof row, PO_LEVEL_3D, 50);
    SHOW_TEXT(row);
    SHOW(MENU_MAIN_TITLE_LEN);
    SHOW(MENU_MAIN_VALUE_LEN);
    SHOW(MENU_MAIN_TITLE_BANK);
    SHOW(MENU_MAIN_BANK);
    SHOW(MENU_BANK_COUNT);
    SHOW(MENU_MESSAGE_COUNT);
    SHOW(MENU_BUFFER_SIZE);
    SHOW(MENU_COLUMN_COUNT);
    SHOW(MENU_ROW_COUNT);
    SHOW(MENU_CONTROLLER_COUNT);
    SHOW(MENU_ADDRESS(3, 1));
    SHOW(MENU_LANGUAGE_DEFAULT);
    SHOW(PO_COLUMN_COUNT);
    SHOW(PO_ROW_COUNT);
    SHOW(PO_ADDRESS(9, 0));
    SHOW(PO_LANGUAGE_COUNT);
    SHOW(PO_LANGUAGE_DE);
    SHOW(PO_BUILD_LANGUAGE);
    SHOW(WIDE_CONTROLLER(3));
}

int main(void)
{
    char text[MENU_BUFFER_SIZE + WIDE_BUFFER_SIZE];
    hides_dots = 1;
    use_macros();
    SHOW_TEXT(po_text(PO_LANGUAGE_DE, PO_STOP_ID));
    SHOW_TEXT(po_text(PO_LANGUAGE_DE, PO_MENU_BACK_ID));
    SHOW_TEXT(po_text(PO_LANGUAGE_DE, PO_D_FILE_0_ID + PO_PLURAL_DE(5)));
    SHOW_TEXT(po_text(PO_LANGUAGE_PL, PO_D_FILE_0_ID + PO_PLURAL_PL(5)));
    SHOW(menu_page_count(0, MENU_LOOSE_ID));
    menu_print(to_command, to_data, menu_copy(text, 0, MENU_LOOSE_ID), 1, 0, 0);
    menu_load(to_command, to_data, menu_bank(0, MENU_ALARM_TEXT_ID, 0));
    menu_print(to_command, to_data, MENU_ALARM_TEXT, 0, 8, 0);
    po_print(to_command, to_data, PO_OPEN_DOOR, 0, 0, 0);
    for (uint8_t controller = 0; controller < WIDE_CONTROLLER_COUNT; controller++) {
        wide_load(to_command, to_data, wide_bank(WIDE_LANGUAGE_DE, WIDE_A_HELLO_ID, 0, controller));
        wide_print(to_command, to_data, wide_copy(text, WIDE_LANGUAGE_DE, WIDE_A_HELLO_ID), 0, 2, 3,
                   controller);
    }
    return 0;
}
