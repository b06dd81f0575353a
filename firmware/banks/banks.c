/* Loads a bank. */
#include "banks/banks.h"
#include "sample/tables.h"

#include "banks/glyphs.h"
#include "common/numbers.h"
#include "common/reach.h"

API void own_load(const own_port *port, size_t bank)
{
#if WITH_DRAWINGS
#if WITH_REACH_CHECK
    OWN_COUNT(name_drawings, sizeof name_drawings + sizeof name_banks);
#endif
    for (uint8_t slot = 0; slot < THE_SLOT_COUNT && bank < NAME_BANK_COUNT; slot++) {
        const size_t drawing = OWN_AT(name_banks, bank * THE_SLOT_COUNT + slot);
        if (drawing > 0)
            own_put_glyph(port, slot, name_drawings[drawing - 1]);
    }
#else
    (void)bank;
#endif
    own_go_home(port);
}

API void name_load(void (*command)(uint8_t), void (*send)(uint8_t), size_t bank)
{
    const own_port port = {0, command, send, 0};
    own_load(&port, bank);
}

#if WITH_DRIVER
API void name_load_via(const lcdfont_driver *driver, size_t bank)
{
    const own_port port = {1, 0, 0, driver};
    own_load(&port, bank);
}
#endif
