/* Messages from a file of any kind, a screen at a time. Plain text streams, so its size is not
 * limited; the other kinds are read whole. */
#ifndef LF_SOURCE_H
#define LF_SOURCE_H

#include "core/charset.h"
#include "core/file.h"
#include "text/readers.h"

/* Messages that are visible together. */
typedef struct {
    const lf_message *items;
    size_t count;
} lf_group;

typedef struct {
    lf_context *ctx;
    lf_catalogue catalogue; /* for plain text, it has no messages */
    size_t next;

    bool is_plain;
    lf_placeholder_rule placeholders;
    lf_file file;
    lf_decoder decoder;
    lf_buffer bytes; /* not yet decoded */
    lf_buffer text;
    size_t taken;     /* of `text` */
    size_t lines_end; /* in `text`, after its last whole line */
    uint32_t line;
    lf_message message;
} lf_source;

/* Close the source whether or not these succeed. */
lf_status lf_source_open(lf_context *ctx, const char *path, const lf_text_options *options,
                         lf_source *source);
/* One message that was not in a file. `name` stands for the file in diagnostics. */
lf_status lf_source_of_text(lf_context *ctx, const char *name, lf_span text,
                            const lf_text_options *options, lf_source *source);
void lf_source_close(lf_source *source);

/* Empty at the end. A line of plain text lasts until the next call. */
lf_status lf_source_next(lf_source *source, lf_group *group);
/* The whole lines of plain text that are decoded and waiting, and a way past some of them. */
lf_span lf_source_waiting_lines(const lf_source *source);
void lf_source_skip_lines(lf_source *source, size_t bytes, uint32_t lines);

/* The group that begins at a catalogue's message. */
lf_group lf_group_at(const lf_catalogue *catalogue, size_t first);
/* Reads all that the source has left into its catalogue. */
lf_status lf_source_collect(lf_source *source);

#endif
