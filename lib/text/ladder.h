/* The one ladder that every character goes down: the user's own glyph; the ROM; a drawing in
 * CGRAM; a near character; else it is missing. Each character is looked up once and kept. */
#ifndef LF_LADDER_H
#define LF_LADDER_H

#include "core/map.h"
#include "core/vector.h"
#include "read/texts/message.h"
#include "text/near.h"
#include "text/rom_code.h"

typedef LF_VECTOR(const lf_font *) lf_fonts;

typedef struct {
    lf_rom rom;
    lf_fonts own_fonts;      /* the first that has a character wins */
    lf_fonts fallback_fonts; /* likewise, after the extra font */
    bool cgram;
    bool approx;
    bool capitals;
    uint32_t drawing_rows; /* for a ROM that has fewer than the cell; else 0 */
    const char *ignored;   /* characters that the firmware replaces itself, or NULL */
} lf_ladder_options;

enum { LF_MOST_CELLS = 4, LF_FIRST_DRAWING = LF_CODES };

/* One way to show a character. */
typedef struct {
    bool exists;
    uint32_t count;
    uint32_t cells[LF_MOST_CELLS]; /* a ROM code, or LF_FIRST_DRAWING + a drawing's index */
    lf_cost cost;
    const char *stand_in; /* what is shown instead, unless it is exact */
} lf_rendering;

typedef enum { LF_CHARACTER, LF_RAW_CODE, LF_ART, LF_PLACEHOLDER, LF_ROW_BREAK } lf_symbol_kind;

typedef struct {
    lf_symbol_kind kind;
    const char *text; /* a normalised character; else as the user wrote it */
    int32_t point;    /* gives its direction of writing */
    bool is_space;    /* a row may end here */
    bool is_cropped;  /* the ROM's glyph is taller than the cell, by more than a tail */
    bool is_ignored;  /* it takes a cell, and what that shows is not ours to know */
    uint32_t written; /* if lf_symbol_in_case made it: 1 + the character's own symbol */
    lf_placeholder placeholder;
    lf_rendering best;
    lf_rendering fallback; /* from the ROM alone, for when slots run out; only with `approx` */
} lf_symbol;

typedef struct {
    lf_context *ctx;
    lf_ladder_options options;
    LF_VECTOR(lf_symbol) symbols;
    LF_VECTOR(lf_dots) drawings; /* each different */
    lf_strings ligatures;        /* labels of several characters, such as ⁻¹ */
    lf_map symbol_by_key;
    lf_map drawing_by_dots;
    uint32_t symbol_by_ascii[128]; /* 1 + its index */
    lf_buffer key;
} lf_ladder;

/* Checks first that the font has characters, and fits a cell of that height. */
lf_status lf_add_own_font(lf_context *ctx, lf_fonts *fonts, const lf_font *font, uint32_t height);
lf_status lf_ladder_init(lf_context *ctx, const lf_ladder_options *options, lf_ladder *ladder);

/* Each gives an index into `symbols`, and may move them. */
lf_status lf_character_symbol(lf_ladder *ladder, lf_span grapheme, uint32_t *index);
/* With `approx`, replaces a letter's symbol with one that shows it as `letter`, by stand-ins that
 * suit a word in that case. It stays if there are none. */
lf_status lf_symbol_in_case(lf_ladder *ladder, int32_t letter, lf_case word_case, uint32_t *index);
lf_status lf_raw_symbol(lf_ladder *ladder, uint32_t code, uint32_t *index);
lf_status lf_art_symbol(lf_ladder *ladder, const lf_picture *picture, size_t cell, uint32_t *index);
lf_status lf_placeholder_symbol(lf_ladder *ladder, const lf_piece *piece, uint32_t *index);

/* The short way for most of most texts: an ASCII character that has been seen before, begins
 * nothing longer, and has no mark after it. */
static inline bool lf_is_lone_ascii(const lf_ladder *ladder, lf_span text, uint32_t *index)
{
    const uint32_t known = (int8_t)text.data[0] > 0 && (uint8_t)lf_peek(text, 1) < 0xCC
                               ? ladder->symbol_by_ascii[(uint8_t)text.data[0]]
                               : 0;
    *index = known - 1;
    return known != 0;
}

bool lf_is_own_character(const lf_ladder *ladder, const char *character);
/* Whether the user's own drawing hides a glyph that the ROM has. */
bool lf_hides_rom(const lf_ladder *ladder, const char *character);
/* The length of the ligature that the text begins with, or 0. */
size_t lf_ligature_length(const lf_ladder *ladder, lf_span text);
/* Appends what the user can do about a character that is missing. */
lf_status lf_put_remedies(lf_buffer *out, lf_ladder *ladder, const char *character);

static inline bool lf_is_ignored(const lf_ladder *ladder, const char *character)
{
    return ladder->options.ignored && *character && strstr(ladder->options.ignored, character);
}

static inline bool lf_is_drawn(uint32_t cell)
{
    return cell >= LF_FIRST_DRAWING;
}

static inline bool lf_rendering_is_drawn(const lf_rendering *rendering)
{
    for (uint32_t i = 0; i < rendering->count; i++)
        if (lf_is_drawn(rendering->cells[i]))
            return true;
    return false;
}

#endif
