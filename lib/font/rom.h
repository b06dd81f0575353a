/* What one mask, or several at once, can show in a cell mode. */
#ifndef LF_ROM_H
#define LF_ROM_H

#include "core/bounds.h"
#include "font/cgram.h"
#include "font/chip.h"

typedef struct {
    const lf_font *items[LF_MAX_MASKS];
    size_t count;
    uint32_t height;
    lf_cgram cgram;     /* the codes that show a slot on all of them */
    uint16_t low_codes; /* a bit for each of 00 to 0F that shows a ROM glyph on all of them */
    uint32_t avoided[LF_CODES / 32]; /* a bit for each code that must never be sent */
} lf_rom;

/* With no masks yet. */
lf_rom lf_empty_rom(uint32_t height);
/* A mask that it has already is ignored. */
lf_status lf_rom_add(lf_context *ctx, lf_rom *rom, const lf_font *mask);
lf_status lf_rom_of(lf_context *ctx, const lf_font *mask, uint32_t height, lf_rom *rom);

/* Takes a code from 08 on out of use. */
void lf_avoid_code(lf_rom *rom, uint32_t code);

static inline bool lf_is_avoided(const lf_rom *rom, uint32_t code)
{
    return code < LF_CODES && (rom->avoided[code / 32] >> code % 32 & 1);
}

static inline bool lf_is_rom_code(const lf_rom *rom, int32_t code)
{
    if (lf_is_avoided(rom, (uint32_t)code))
        return false;
    return code >= LF_FIRST_ROM_CODE ? code < LF_CODES : code >= 0 && (rom->low_codes >> code & 1);
}

/* Whether the code may be sent, and every mask has a glyph there, with the same dots. */
bool lf_rom_agrees(const lf_rom *rom, uint32_t code);
/* A code at which every mask shows just these dots, or LF_NO_CODE. */
int32_t lf_rom_code_like(const lf_rom *rom, const lf_dots *dots);
/* Whether the cell is too short for all of the glyph in some mask. */
bool lf_rom_crops(const lf_rom *rom, uint32_t code);
/* Whether the masks' letters stand on the cursor row, one lower than usual. */
bool lf_rom_sits_low(const lf_rom *rom);
/* Appends their names, with commas between. */
void lf_put_rom_name(lf_buffer *out, const lf_rom *rom);

/* The codes of a ROM in the order that we prefer them: the space first, and 10 to 1F, which some
 * drivers take for control characters, last. */
enum { LF_ROM_CODES = LF_CODES - LF_FIRST_ROM_CODE };

static inline uint32_t lf_nth_rom_code(uint32_t n)
{
    return LF_FIRST_ROM_CODE + (n + ' ' - LF_FIRST_ROM_CODE) % LF_ROM_CODES;
}

#endif
