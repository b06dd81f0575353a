/* Loads icons. An array may have any name, so no parameter beside one has a plain name. */
#include "icons/icons.h"
#include "sample/tables.h"

#include "common/reach.h"

API void name_load(
    void (*command)(uint8_t), void (*send)(uint8_t), uint8_t slot, const uint8_t *glyph)
{
#if WITH_REACH_CHECK
    OWN_COUNT(THE_FIRST_ICON, THE_TABLE_BYTES);
#endif
    command((uint8_t)(0x40 + slot * THE_SLOT_BYTES));
    for (uint8_t row = 0; row < THE_HEIGHT; row++)
        send(NAME_READ_BYTE(glyph + row));
    command(0x80); /* or the controller would go on writing to CGRAM */
}

#if WITH_DRIVER
API void name_load_via(const lcdfont_driver *driver, uint8_t slot, const uint8_t *glyph)
{
    uint8_t rows[8];
#if WITH_REACH_CHECK
    OWN_COUNT(THE_FIRST_ICON, THE_TABLE_BYTES);
#endif
    for (uint8_t row = 0; row < 8; row++)
        rows[row] = NAME_READ_BYTE(glyph + row);
    driver->create_char(driver->user, slot, rows);
    driver->set_cursor(driver->user, 0, 0);
}
#endif

#if WITH_LOAD_ALL
API void name_load_all(void (*lcdfont_command)(uint8_t), void (*lcdfont_send)(uint8_t))
{
    THE_LOADS;
}

#if WITH_DRIVER
API void name_load_all_via(const lcdfont_driver *lcdfont_via)
{
    THE_LOADS_VIA;
}
#endif
#endif
