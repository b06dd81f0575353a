/* liblcdfont: glyph tables and text for KS0066 and HD44780 character LCDs.
 *
 * The library never prints, never exits and has no mutable globals. A context owns all that is
 * made through it; use one context from one thread at a time. A function that fails returns why,
 * has handed at least one error to the context's reporter, and leaves its outputs unset.
 *
 * A pointer may be NULL only where its function says so, or where it comes with a size, a length or
 * a count of 0. Any other NULL gives LCDFONT_BAD_INPUT, which cannot be reported if it is the
 * context or the encoder. A function that has no status says what it gives for NULL. */
#ifndef LCDFONT_H
#define LCDFONT_H

#include <stddef.h>
#include <stdint.h>

#define LCDFONT_VERSION "0.2.0"

#if defined(__GNUC__)
#define LCDFONT_API __attribute__((visibility("default")))
#else
#define LCDFONT_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Define LCDFONT_WARN_IGNORED_STATUS before this header to have each ignored status warned of.
 * GCC takes only C23's attribute on a type, and __extension__ allows that in earlier dialects. */
#if defined(LCDFONT_WARN_IGNORED_STATUS) && defined(__clang__)
#define LCDFONT_STATUS_ENUM typedef enum __attribute__((warn_unused_result))
#elif defined(LCDFONT_WARN_IGNORED_STATUS) && defined(__GNUC__) && __GNUC__ >= 11
#define LCDFONT_STATUS_ENUM __extension__ typedef enum [[__nodiscard__]]
#else
#define LCDFONT_STATUS_ENUM typedef enum
#endif

LCDFONT_STATUS_ENUM{
    LCDFONT_OK = 0,
    LCDFONT_DOES_NOT_FIT = 1, /* readable, but the display or the format cannot show it */
    LCDFONT_BAD_INPUT = 2,    /* unreadable, malformed or past a limit */
    LCDFONT_NO_MEMORY = 3     /* free the context: nothing else is allowed on it */
} lcdfont_status;

typedef enum { LCDFONT_NOTE, LCDFONT_WARNING, LCDFONT_ERROR } lcdfont_severity;

typedef struct {
    lcdfont_severity severity;
    const char *file;    /* NULL if it concerns no file */
    uint32_t line;       /* from 1; 0 if it concerns the whole file */
    uint32_t column;     /* from 1, in characters; 0 if it concerns the whole line */
    const char *message; /* quotes the input as it is, control characters included */
} lcdfont_diagnostic;

/* The diagnostic and its strings last until the call returns. */
typedef void (*lcdfont_reporter)(void *user, const lcdfont_diagnostic *diagnostic);

typedef struct lcdfont_context lcdfont_context;
typedef struct lcdfont_font lcdfont_font;
typedef struct lcdfont_encoder lcdfont_encoder;
typedef struct lcdfont_screen lcdfont_screen;

/* The version of the library that is linked, in the form of LCDFONT_VERSION. */
LCDFONT_API const char *lcdfont_version(void);

/* NULL if memory has run out. With a NULL reporter, diagnostics are dropped. `user` is only
 * passed on, and may be NULL. */
LCDFONT_API lcdfont_context *lcdfont_context_new(lcdfont_reporter reporter, void *user);

/* Frees the context with its fonts, encoders, screens and emitted bytes. NULL is allowed. */
LCDFONT_API void lcdfont_context_free(lcdfont_context *context);

/* ---- Fonts. A glyph is 11 row bytes, top first, with bit 4 the leftmost dot. ---- */

/* Opens a built-in mask by any of its names ("F00"), or else a file as lcdfont_font_parse does. */
LCDFONT_API lcdfont_status lcdfont_font_open(lcdfont_context *context, const char *name,
                                             const lcdfont_font **font);

/* Parses yaff, BDF, C arrays, a binary table, or art whose cells become codes 0, 1, 2...
 * `name` appears in diagnostics, and its extension decides where the content does not. Here and
 * wherever a name comes with bytes, it may be NULL, which stands for "<bytes>". */
LCDFONT_API lcdfont_status lcdfont_font_parse(lcdfont_context *context, const char *name,
                                              const void *bytes, size_t size,
                                              const lcdfont_font **font);

/* Reads a picture of a page: an order sheet, or the table of characters in a datasheet. A glyph
 * takes the character of a known glyph with the same dots, if there is one. Doubtful dots are
 * reported as a warning. LCDFONT_DOES_NOT_FIT if the page has no table that can be read. */
LCDFONT_API lcdfont_status lcdfont_font_scan(lcdfont_context *context, const char *name,
                                             const void *bytes, size_t size,
                                             const lcdfont_font **font);

enum { LCDFONT_NO_CODE = -1 };

typedef struct {
    int32_t code;          /* 0x00 to 0xFF, or LCDFONT_NO_CODE */
    const char *character; /* in UTF-8, or NULL; a glyph needs this or a code */
    const uint8_t *rows;   /* 11 bytes; NULL to add nothing, and only take away */
} lcdfont_glyph;

/* Makes a font of `base`, or of nothing if that is NULL, and some glyphs, which are copied. Each
 * replaces the base's glyph at its code, and takes its character away from the base's glyphs. The
 * base stays as it was, and what it says of its source and evidence is not carried over.
 * LCDFONT_BAD_INPUT for a row over 0x1F, a character that is not UTF-8, or two glyphs at a code. */
LCDFONT_API lcdfont_status lcdfont_font_edit(lcdfont_context *context, const lcdfont_font *base,
                                             const lcdfont_glyph *glyphs, size_t count,
                                             const lcdfont_font **font);

/* Writes the font as "yaff", "bdf", "c", "hex", "bin", "bin8", "cgram" or "png". What the format
 * cannot hold is reported as a warning. The context owns `*bytes`.
 *
 * "sheet-svg" and "sheet-png" are the order sheet, for the font's own chip or else the KS0066; name
 * another as in "sheet-svg:ks0066u". LCDFONT_DOES_NOT_FIT if its ROM cannot hold every dot. */
LCDFONT_API lcdfont_status lcdfont_font_emit(lcdfont_context *context, const lcdfont_font *font,
                                             const char *format, const uint8_t **bytes,
                                             size_t *size);

/* The glyph at a code; blank if the font has none there or is NULL. Never NULL. */
LCDFONT_API const uint8_t *lcdfont_font_glyph(const lcdfont_font *font, uint8_t code);

/* The character at a code, in UTF-8, or NULL if the font names none or is NULL. */
LCDFONT_API const char *lcdfont_font_character(const lcdfont_font *font, uint8_t code);

/* ---- Art: an image that is read as cells of dots. ---- */

/* What is left 0 is found from the image. */
typedef struct {
    uint32_t cell_rows; /* 8 or 11; 7 or 10 for art without the cursor row. 0 is 8. */
    uint32_t scale;     /* pixels a dot */
    uint32_t has_gap;   /* 1 if `gap` is given, even as 0 and 0 */
    uint32_t gap[2];    /* dots between cells, across and down */
    uint32_t grid[2];   /* the columns and rows of cells that fill the image or the crop */
    uint32_t crop[4];   /* the part to read: left, top, width and height, in pixels */
    uint32_t threshold; /* pixels darker than this are lit; at most 256 */
    uint32_t invert;    /* 1 to light the lighter tone, and not the darker */
} lcdfont_art_options;

typedef struct {
    uint32_t columns; /* of cells */
    uint32_t rows;
    uint32_t frames;
    const uint8_t (*glyphs)[11]; /* every cell in reading order, frame after frame */
} lcdfont_art;

/* Reads an image in any format that the command does. `options` may be NULL. The context owns the
 * glyphs. LCDFONT_DOES_NOT_FIT if the image is not whole cells. */
LCDFONT_API lcdfont_status lcdfont_art_parse(lcdfont_context *context, const char *name,
                                             const void *bytes, size_t size,
                                             const lcdfont_art_options *options, lcdfont_art *art);

/* ---- Text. A screen is a CGRAM bank and rows of display codes. ---- */

enum {
    LCDFONT_CGRAM = 1,    /* characters that the mask lacks may be drawn in CGRAM */
    LCDFONT_APPROX = 2,   /* as a last resort a near character may stand in; each use is reported */
    LCDFONT_CELL_5X11 = 4 /* the controller runs in 5x11 mode, not 5x8 */
};

/* With a display size, text wraps at words and is split into screens; with 0 and 0 it is not. */
LCDFONT_API lcdfont_status lcdfont_encoder_new(lcdfont_context *context, const lcdfont_font *mask,
                                               uint32_t flags, uint32_t columns, uint32_t rows,
                                               lcdfont_encoder **encoder);

/* From now on, uses a code only if this mask shows the same character there too. At most 32.
 * After LCDFONT_BAD_INPUT from this or the next function, the encoder is as it was. */
LCDFONT_API lcdfont_status lcdfont_encoder_add_mask(lcdfont_encoder *encoder,
                                                    const lcdfont_font *mask);

/* From now on, shows this font's characters by its glyphs, in place of the mask's and with or
 * without LCDFONT_CGRAM. Of two fonts, the one added first wins. LCDFONT_BAD_INPUT if it names no
 * character, or has a glyph that is taller than the cell. */
LCDFONT_API lcdfont_status lcdfont_encoder_add_font(lcdfont_encoder *encoder,
                                                    const lcdfont_font *font);

/* Encodes UTF-8 into one screen or more, which last until the encoder's next call.
 * LCDFONT_DOES_NOT_FIT if a character cannot be shown or a screen needs too many slots. */
LCDFONT_API lcdfont_status lcdfont_encode(lcdfont_encoder *encoder, const char *text, size_t length,
                                          size_t *screen_count);

/* A screen of the last text encoded, or NULL past the last screen, after a failure, or for a NULL
 * encoder. */
LCDFONT_API const lcdfont_screen *lcdfont_encoder_screen(const lcdfont_encoder *encoder,
                                                         size_t index);

/* The display row that the screen begins on. It is 0, but for a page of a 40x4 display that needs
 * a bank in each of its two controllers: the second's screen then follows, and begins on 2.
 * For NULL it is 0. */
LCDFONT_API uint32_t lcdfont_screen_first_row(const lcdfont_screen *screen);

/* The glyph to load into a CGRAM slot, or NULL if the screen leaves that slot alone or is NULL. */
LCDFONT_API const uint8_t *lcdfont_screen_slot(const lcdfont_screen *screen, uint32_t slot);

/* The codes of a row and their number, or NULL past the last row or for a NULL screen.
 * `length` may be NULL. */
LCDFONT_API const uint8_t *lcdfont_screen_row(const lcdfont_screen *screen, size_t row,
                                              size_t *length);

/* Turns one row of codes back into UTF-8, which lasts until this is next called on the encoder.
 * `slots` is NULL, or has for each of 8 slots its glyph or NULL. A code that shows no known
 * character comes out as \x{80}, which lcdfont_encode takes. Any codes can be decoded. */
LCDFONT_API lcdfont_status lcdfont_decode(lcdfont_encoder *encoder, const uint8_t *codes,
                                          size_t length, const uint8_t *const *slots,
                                          const char **text);

#ifdef __cplusplus
}
#endif

#endif
