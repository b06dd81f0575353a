/* The readers that need their whole file. Each appends to a catalogue whose `file` is set. */
#ifndef LF_TEXT_READERS_H
#define LF_TEXT_READERS_H

#include "read/art/art.h"
#include "read/texts/programs/c_names.h"
#include "read/texts/message.h"

/* A zeroed one is the default. */
typedef struct {
    const char *format; /* one of LF_TEXT_FORMATS; NULL: known by extension and content */
    const char *encoding;
    lf_art_options art; /* for the art in a catalogue */
    bool plain_has_placeholders;
    bool plain_is_catalogue;  /* a file of no known kind is NAME = text, not a message a line */
    bool wants_line_ends;     /* a println for the display is a message, even with no literal */
    bool only_shown_literals; /* a source's that may reach the display, characters too; else all its
                                 strings */
    lf_strings keywords;      /* if there are any, only the arguments of these calls reach it */
    lf_c_names names;         /* of all the sources that are checked together */
} lf_text_options;

#define LF_TEXT_FORMATS "text po c catalogue csv json"

lf_status lf_read_po(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                     lf_catalogue *catalogue);
lf_status lf_read_c_literals(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                             lf_catalogue *catalogue);
lf_status lf_read_plain_catalogue(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                                  lf_catalogue *catalogue);

lf_status lf_read_table(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                        lf_catalogue *catalogue);
lf_status lf_read_json_texts(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                             lf_catalogue *catalogue);

#endif
