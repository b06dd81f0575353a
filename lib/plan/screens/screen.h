/* A screen is a CGRAM bank and rows of codes. Text and pictures both end as screens. */
#ifndef LF_SCREEN_H
#define LF_SCREEN_H

#include "core/vector.h"
#include "plan/screens/bank.h"

/* Why a code is there, which a C writer must know. */
typedef enum {
    LF_SHOWN_CODE,  /* from the ROM, or given raw */
    LF_SLOT_CODE,   /* shows a slot of this screen's bank */
    LF_FORMAT_BYTE, /* part of a printf placeholder */
    LF_PERCENT_CODE /* a percent sign that the user typed as such */
} lf_role;

/* What a row for a canvas has in the place of codes. */
typedef struct {
    uint32_t symbol;   /* of the ladder */
    uint32_t argument; /* of a placeholder, from 0 */
} lf_row_symbol;

typedef struct {
    LF_VECTOR(lf_row_symbol) symbols; /* from left to right */
    uint8_t *codes;
    uint8_t *roles; /* an lf_role for each code */
    size_t length;
    uint32_t cells;       /* on the glass, where a placeholder takes its width and not its length */
    uint32_t part;        /* which of the messages that share the screen it belongs to */
    bool swaps_arguments; /* right-to-left order has turned its placeholders round */
} lf_row;

struct lcdfont_screen {
    lf_bank bank;
    uint32_t first_row; /* 0 on a new page; 2 for the second controller's own screen of a 40x4 */
    lf_row *rows;
    size_t row_count;
};
typedef lcdfont_screen lf_screen;

typedef LF_VECTOR(lf_screen) lf_screens;

/* Appends a screen with rows of these lengths, all of LF_SHOWN_CODE 00. */
lf_status lf_add_screen(lf_context *ctx, lf_screens *screens, const size_t *lengths,
                        size_t row_count);
/* The first of a screen's rows that belong to a part. They are in the order of their parts. */
size_t lf_first_row_of(const lf_screen *screen, uint32_t part);
void lf_clear_screens(lf_context *ctx, lf_screens *screens);
/* Moves the screen's glyphs into a bank that others share, if all of them fit. */
bool lf_move_to_bank(lf_screen *screen, lf_bank *shared, uint32_t allowed, lf_cgram cgram);

#endif
