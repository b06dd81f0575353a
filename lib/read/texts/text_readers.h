/* The readers that need their whole file. Each appends to a catalogue whose `file` is set. */
#ifndef LF_TEXT_READERS_H
#define LF_TEXT_READERS_H

#include "read/art/art.h"
#include "read/texts/message.h"
#include "read/texts/programs/c_names.h"

/* A zeroed one is the default. */
typedef struct {
    const char *format; /* one of LF_TEXT_FORMATS; NULL: known by extension and content */
    const char *encoding;
    lf_strings file_encodings; /* each FILE=NAME, which comes before `encoding` */
    lf_strings columns;        /* each HEADING=MEANING, for a table */
    lf_art_options art;        /* for the art in a catalogue */
    bool plain_has_placeholders;
    bool plain_is_catalogue;  /* a file of no known kind is NAME = text, not a message a line */
    bool wants_line_ends;     /* a println for the display is a message, even with no literal */
    bool only_shown_literals; /* a source's that may reach the display, characters too; else all its
                                 strings */
    lf_strings keywords;      /* if there are any, only the arguments of these calls reach it */
    lf_c_names names;         /* of all the sources that are checked together */
    lf_catalogues translations; /* the sources that lf_read_c_translations has read */
} lf_text_options;

#define LF_TEXT_FORMATS "text po c catalogue csv json nested-json properties bascom"

/* Whether a FILE=NAME is for the file: FILE is its path, or the end of that from a slash on. */
bool lf_is_encoding_for(const char *assignment, const char *path);
/* NULL if none is named for the file. */
const char *lf_encoding_of(const lf_text_options *options, const char *path);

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
lf_status lf_read_properties(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                             lf_catalogue *catalogue);
lf_status lf_read_bascom_texts(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                               lf_catalogue *catalogue);

/* These three need all the files. The first reads those of the sources that are one another's
 * translations. The second gives each .properties file what it inherits. The third names JSON's
 * messages alike where only the original has descriptions. */
lf_status lf_read_c_translations(lf_context *ctx, const lf_strings *paths,
                                 const lf_text_options *options, lf_catalogues *translations);
lf_status lf_link_properties(lf_context *ctx, lf_catalogues *catalogues);
void lf_link_json_texts(lf_context *ctx, lf_catalogues *catalogues);

#endif
