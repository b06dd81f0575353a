/* Messages from a file of any kind, a screen at a time. Plain text streams, so its size is not
 * limited; the other kinds are read whole. */
#ifndef LF_SOURCE_H
#define LF_SOURCE_H

#include "core/charset.h"
#include "core/file.h"
#include "read/texts/draft.h"
#include "read/texts/text_readers.h"

typedef struct {
    lf_context *ctx;
    lf_catalogue catalogue;    /* has no messages of plain text until they are collected */
    const lf_catalogue *later; /* the language being walked, once past the file's first */
    size_t next;
    size_t next_form;

    bool is_program; /* which may well have no message */
    bool is_plain;
    lf_placeholder_rule placeholders;
    lf_file file;
    lf_transcoder transcoder;
    lf_buffer bytes; /* not yet transcoded */
    lf_buffer text;
    size_t taken;     /* of `text` */
    size_t lines_end; /* in `text`, after its last whole line */
    uint32_t line;
    lf_draft draft;
    lf_wording wording; /* of the last line */
    lf_message message;
} lf_source;

/* Close the source whether or not these succeed. */
lf_status lf_source_open(lf_context *ctx, const char *path, const lf_text_options *options,
                         lf_source *source);
/* One message that was not in a file. `name` stands for the file in diagnostics. */
lf_status lf_source_of_text(lf_context *ctx, const char *name, lf_span text,
                            const lf_text_options *options, lf_source *source);
void lf_source_close(lf_source *source);

/* Empty at the end. Each plural form comes by itself. A line of plain text lasts until the next
 * call. */
lf_status lf_source_next(lf_source *source, lf_group *group);
/* The whole lines of plain text that are transcoded and waiting, and a way past some of them. */
lf_span lf_source_waiting_lines(const lf_source *source);
void lf_source_skip_lines(lf_source *source, size_t bytes, uint32_t lines);

/* Reads all that the source has left into its catalogue. */
lf_status lf_source_collect(lf_source *source);

#endif
