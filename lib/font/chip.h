/* What each controller's character ROM can hold. */
#ifndef LF_CHIP_H
#define LF_CHIP_H

#include "font/font.h"

enum { LF_FIRST_TALL_CODE = 0xE0 };

typedef struct {
    const char *name;
    uint32_t first_code;
    uint32_t short_rows;
    uint32_t tall_rows; /* from LF_FIRST_TALL_CODE on */
} lf_chip;

/* The named chip; or with no name, the font's own if it has one that we know, else the KS0066. */
lf_status lf_choose_chip(lf_context *ctx, const char *name, const lf_font *font,
                         const lf_chip **chip);
/* How many rows the ROM has at a code: 0 where it has no glyph. */
uint32_t lf_chip_rows(const lf_chip *chip, uint32_t code);
/* Refuses, by code and row, every dot that the ROM cannot hold. */
lf_status lf_check_chip_holds(lf_context *ctx, const lf_chip *chip, const lf_font *font);

#endif
