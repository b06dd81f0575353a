/* Reads a font from a file of any format. */
#ifndef LF_READ_FONT_FILE_H
#define LF_READ_FONT_FILE_H

#include "font/font.h"
#include "read/art/art.h"

/* A zeroed one is the default. */
typedef struct {
    const char *format;   /* NULL: known by content and extension */
    const char *encoding; /* of a text format */
    lf_art_options art;   /* its cell_rows, if set, holds for every format */
    bool skip_large;
    bool is_cell_assumed; /* the user gave none, so it says nothing of glyphs end to end */
} lf_font_options;

#define LF_READ_FORMATS                                                                            \
    "yaff bdf c python rust bascom asm esphome klipper json hex charlcd bin bin8 cgram png text"

lf_status lf_parse_font(lf_context *ctx, const char *file, lf_span bytes,
                        const lf_font_options *options, const lf_font **font);
/* A built-in mask or a file. */
lf_status lf_open_font(lf_context *ctx, const char *name, const lf_font_options *options,
                       const lf_font **font);

#endif
