/* lcdfont header --runtime --font inputs/own.yaff --cgram=2-7 --display 16x2 -o lcdtext.h
 * lcdfont header --runtime --font inputs/own.yaff --display 16x1 -o split.h
 * lcdfont header --runtime --font inputs/own.yaff --display 40x4 -o wide.h */
#define ARDUINO 10819
#include "lcdtext.h"
#include "split.h"
#include "wide.h"

#include "glass.h"

int main()
{
    lcdtext_printer<Display> text(first_object);
    Print &any = text;
    text.clear();
    text.setCursor(2, 0);
    SHOW(text.print("Größe "));
    text.print(21.5);
    text.println("");
    any.print("Öl");
    text.write(uint8_t(1));
    SHOW(text.getWriteError());
    look("text, a number, a second row, and a slot of the user's");

    first_object.setCursor(0, 0);
    first_object.write('>');
    text.setCursor(12, 1);
    text.print("cut here");
    SHOW(text.getWriteError());
    text.clearWriteError();
    look("after the driver itself, and cut");

    text.clear();
    text.print("бгджзи");
    SHOW(text.getWriteError());
    text.print("й");
    SHOW(text.getWriteError());
    text.clearWriteError();
    text.setCursor(0, 0);
    text.print("л");
    SHOW(text.getWriteError());
    text.setCursor(0, 1);
    text.print("中");
    SHOW(text.getWriteError());
    look_and_wipe("the slots run out, and one is freed");

    split_printer<Display> row(first_object);
    row.print("Kein Öl, Übel");
    look_and_wipe("16x1");
    wide_printer<Display> upper(first_object), lower(second_object);
    upper.print("Öl");
    lower.setCursor(38, 1);
    lower.print("Üb");
    look_and_wipe("40x4");
    return 0;
}
