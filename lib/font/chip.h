/* What we know of each controller, in one record that a mask names in its property "chip". */
#ifndef LF_CHIP_H
#define LF_CHIP_H

#include "font/font.h"

enum { LF_FIRST_TALL_CODE = 0xE0, LF_MOST_LINES = 4 };

/* One way in which a chip divides its DDRAM. */
typedef struct {
    uint32_t count;
    uint32_t cells; /* in each */
    uint8_t starts[LF_MOST_LINES];
} lf_ddram_lines;

typedef struct {
    const char *name; /* or several, with spaces between, if no mask can be designed for it */

    /* The ROM. Without its rows, no custom mask can be designed or ordered for the chip. */
    uint32_t first_code;
    uint32_t short_rows;
    uint32_t tall_rows; /* from LF_FIRST_TALL_CODE on */
    bool has_tall_mode;

    uint16_t slot_codes; /* a bit for each code from 00 to 0F that shows a CGRAM slot */

    lf_ddram_lines two_lines;  /* one line starts where the first of two does */
    lf_ddram_lines more_lines; /* zeroed if it has no mode for three or four */
} lf_chip;

/* The KS0066. */
extern const lf_chip *const lf_usual_chip;

/* The chip that a font names, if we know it; else the usual one. */
const lf_chip *lf_chip_of(const lf_font *font);
/* That chip as one mask has it: the properties "slot-codes", "rom-codes" and "cell-mode" overrule
 * the record, since a chip may have options, or be one that we do not know. */
lf_status lf_chip_with_mask(lf_context *ctx, const lf_font *mask, lf_chip *chip);
bool lf_has_cell_mode(const lf_font *mask, uint32_t height);

/* For a custom mask: the named chip; or with no name, the font's own if we know its ROM's rows,
 * else the usual one. */
lf_status lf_choose_chip(lf_context *ctx, const char *name, const lf_font *font,
                         const lf_chip **chip);
/* How many rows the ROM has at a code: 0 where it has no glyph. */
uint32_t lf_chip_rows(const lf_chip *chip, uint32_t code);
/* Refuses, by code and row, every dot that the ROM cannot hold. */
lf_status lf_check_chip_holds(lf_context *ctx, const lf_chip *chip, const lf_font *font);

#endif
