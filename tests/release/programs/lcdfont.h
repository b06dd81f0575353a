/* liblcdfont: glyph tables and text for KS0066 and HD44780 character LCDs.
 *
 * The library never prints, never exits and has no mutable globals. A context owns all that is
 * made through it; use one context from one thread at a time. A function that fails returns why,
 * has handed at least one error to the context's reporter, and leaves its outputs unset. */
#ifndef LCDFONT_H
#define LCDFONT_H

#include <stddef.h>
#include <stdint.h>

#define LCDFONT_VERSION "0.1.0"

#if defined(__GNUC__)
#define LCDFONT_API __attribute__((visibility("default")))
#else
#define LCDFONT_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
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

/* NULL if memory has run out. With a NULL reporter, diagnostics are dropped. */
LCDFONT_API lcdfont_context *lcdfont_context_new(lcdfont_reporter reporter, void *user);

/* Frees the context with its fonts, encoders, screens and emitted bytes. NULL is allowed. */
LCDFONT_API void lcdfont_context_free(lcdfont_context *context);

/* ---- Fonts. A glyph is 11 row bytes, top first, with bit 4 the leftmost dot. ---- */

/* Opens a built-in mask by any of its names ("F00"), or else a file as lcdfont_font_parse does. */
LCDFONT_API lcdfont_status lcdfont_font_open(lcdfont_context *context, const char *name,
                                             const lcdfont_font **font);

/* Parses yaff, BDF, C arrays, a binary table, or art whose cells become codes 0, 1, 2...
 * `name` appears in diagnostics, and its extension decides where the content does not. */
LCDFONT_API lcdfont_status lcdfont_font_parse(lcdfont_context *context, const char *name,
                                              const void *bytes, size_t size,
                                              const lcdfont_font **font);

/* Writes the font as "yaff", "bdf", "c", "hex", "bin", "bin8", "cgram" or "png". What the format
 * cannot hold is reported as a warning. The context owns `*bytes`. */
LCDFONT_API lcdfont_status lcdfont_font_emit(lcdfont_context *context, const lcdfont_font *font,
                                             const char *format, const uint8_t **bytes,
                                             size_t *size);

/* The glyph at a code; blank if the font has none there. Never NULL. */
LCDFONT_API const uint8_t *lcdfont_font_glyph(const lcdfont_font *font, uint8_t code);

/* The character at a code, in UTF-8, or NULL if the font names none. */
LCDFONT_API const char *lcdfont_font_character(const lcdfont_font *font, uint8_t code);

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

/* Encodes UTF-8 into one screen or more, which last until the encoder's next call.
 * LCDFONT_DOES_NOT_FIT if a character cannot be shown or a screen needs too many slots. */
LCDFONT_API lcdfont_status lcdfont_encode(lcdfont_encoder *encoder, const char *text, size_t length,
                                          size_t *screen_count);

/* A screen of the last text encoded, or NULL past the last screen or after a failure. */
LCDFONT_API const lcdfont_screen *lcdfont_encoder_screen(const lcdfont_encoder *encoder,
                                                         size_t index);

/* The display row that the screen begins on. It is 0, but for a page of a 40x4 display that needs
 * a bank in each of its two controllers: the second's screen then follows, and begins on 2. */
LCDFONT_API uint32_t lcdfont_screen_first_row(const lcdfont_screen *screen);

/* The glyph to load into a CGRAM slot, or NULL if the screen leaves that slot alone. */
LCDFONT_API const uint8_t *lcdfont_screen_slot(const lcdfont_screen *screen, uint32_t slot);

/* The codes of a row and their number, or NULL past the last row. */
LCDFONT_API const uint8_t *lcdfont_screen_row(const lcdfont_screen *screen, size_t row,
                                              size_t *length);

#ifdef __cplusplus
}
#endif

#endif
