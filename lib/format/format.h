/* Fonts in files. */
#ifndef LF_FORMAT_H
#define LF_FORMAT_H

#include "font/font.h"
#include "image/art.h"

/* A zeroed one is the default. */
typedef struct {
    const char *format;   /* NULL: known by content and extension */
    const char *encoding; /* of a text format */
    lf_art_options art;   /* its cell_rows, if set, holds for every format */
    bool skip_large;
} lf_font_options;

/* What a generated file says of itself. Each may be NULL. */
typedef struct {
    const char *name;    /* the C name that the user chose */
    const char *output;  /* the path that it goes to */
    const char *command; /* the command line that made it */
} lf_origin;

#define LF_READ_FORMATS  "yaff bdf c bin bin8 cgram png"
#define LF_WRITE_FORMATS "yaff bdf c hex bin bin8 cgram png"

lf_status lf_parse_font(lf_context *ctx, const char *file, lf_span bytes,
                        const lf_font_options *options, const lf_font **font);
/* A built-in mask or a file. */
lf_status lf_open_font(lf_context *ctx, const char *name, const lf_font_options *options,
                       const lf_font **font);
lf_status lf_write_font(lf_buffer *out, const lf_font *font, const char *format,
                        const lf_origin *origin);

#endif
