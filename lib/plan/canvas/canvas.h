/* All that a canvas knows: its drawings, its characters and its messages. Slots are given out only
 * when the firmware runs, so nothing here has one. */
#ifndef LF_CANVAS_H
#define LF_CANVAS_H

#include "plan/texts/bundle.h"
#include "plan/texts/repertoire.h"

/* A canvas's symbol is what one cell holds, or a step in a message. firmware/canvas has the same
 * numbers. */
enum {
    /* Below this, a code of the ROM. From it on, what the program has in each slot. */
    LF_CANVAS_DRAWN = 0x100,
    LF_CANVAS_FIRST_DRAWING = LF_CANVAS_DRAWN + LF_MOST_SLOTS, /* and an index in `drawings` */
    /* These are renumbered when they are stored. */
    LF_CANVAS_ROW_END = 0x1000000,
    LF_CANVAS_PAGE_END,
    LF_CANVAS_FIRST_FORMAT /* and an index in `formats` */
};

/* Beyond the costs of lf_cost, which count for each cell: ranks, which count once. */
enum { LF_RANK_WITHOUT_STAND_IN = 0xFC, LF_RANK_OF_ART = 0xFE };

typedef struct {
    lf_dots dots;
    uint8_t stand_in; /* the code that shows while it has no slot */
    uint8_t cost;     /* of that, to the reader */
    const char *label;
    const char *stand_in_text;
} lf_canvas_drawing;

/* printf's - + space 0 and #. */
enum { LF_LEFT = 1, LF_PLUS = 2, LF_SPACE = 4, LF_ZEROS = 8, LF_PREFIX = 16 };

/* A placeholder, with all that printf leaves to defaults settled. */
typedef struct {
    uint8_t argument;
    char conversion; /* d, o, x, X, f, c or s */
    uint8_t flags;
    uint8_t width;
    uint8_t precision; /* 255 for a string that has none */
    const char *spelling;
} lf_canvas_format;

typedef enum {
    LF_SIGNED_ARGUMENT,
    LF_UNSIGNED_ARGUMENT,
    LF_REAL_ARGUMENT,
    LF_CHARACTER_ARGUMENT,
    LF_TEXT_ARGUMENT,
    LF_MESSAGE_ARGUMENT
} lf_argument_kind;

typedef struct {
    lf_argument_kind kind;
    const char *type; /* in C; NULL until a placeholder has used it */
    uint32_t bits;    /* the most that an integer of that type may have on a small processor */
} lf_parameter;

typedef LF_VECTOR(lf_parameter) lf_parameters;
typedef LF_VECTOR(uint32_t) lf_canvas_symbols;

typedef struct {
    lf_context *ctx;
    lf_planner planner;
    lf_repertoire repertoire; /* for text at run time; a drawing's two codes are its symbol */
    const char *charset;      /* of that text, or NULL for UTF-8 */
    LF_VECTOR(lf_canvas_drawing) drawings;
    lf_map drawing_by_dots;
    bool has_own_digits; /* a character of numbers is not at its code in ASCII */

    lf_bundle bundle;          /* zeroed if there are no messages */
    lf_canvas_symbols *texts;  /* by language, and then by ID */
    lf_parameters *parameters; /* by the ID of a message's first form */
    LF_VECTOR(lf_canvas_format) formats;
} lf_canvas;

/* `charset` may be NULL. Characters are then added to `repertoire`, and lf_canvas_finish follows.
 */
lf_status lf_canvas_init(lf_context *ctx, const lf_plan_options *options, const char *charset,
                         lf_canvas *canvas);
/* Adds every character of the charset that can be shown. */
lf_status lf_canvas_add_charset(lf_canvas *canvas);
lf_status lf_canvas_finish(lf_canvas *canvas, const lf_catalogues *catalogues);

/* ---- Between the files of this folder. ---- */

/* The symbol of a drawing. Equal dots are one drawing, at the highest rank that any use gives. */
lf_status lf_canvas_symbol_of(lf_canvas *canvas, const lf_canvas_drawing *drawing,
                              uint32_t *symbol);
/* The same for one cell of a character, with the stand-in that it has. */
lf_status lf_canvas_letter(lf_canvas *canvas, const char *character, uint32_t cell,
                           const lf_dots *dots, uint32_t *symbol);
lf_status lf_canvas_plan_messages(lf_canvas *canvas, const lf_catalogues *catalogues);
/* Takes note of a wording's parameters, or refuses a placeholder that the canvas cannot fill. */
lf_status lf_canvas_add_parameters(lf_context *ctx, const lf_wording *wording,
                                   lf_parameters *parameters);
lf_status lf_canvas_format_of(lf_canvas *canvas, const lf_symbol *placeholder, uint32_t argument,
                              uint32_t *symbol);

#endif
