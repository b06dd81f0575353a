/* Reading files, and the parts of their names. The path "-" is standard input. */
#ifndef LF_FILE_H
#define LF_FILE_H

#include "core/buffer.h"
#include "core/span.h"

typedef struct {
    lf_context *ctx;
    const char *name; /* as diagnostics show it */
    int descriptor;
    bool at_end;
} lf_file;

/* Also records the file as one of the context's inputs. */
lf_status lf_file_open(lf_context *ctx, const char *path, lf_file *file);
/* Appends the next `wanted` bytes; fewer only at the end. */
lf_status lf_file_read(lf_file *file, size_t wanted, lf_buffer *bytes);
/* Appends all the rest, and fails if that makes more than `limit` bytes. */
lf_status lf_file_read_rest(lf_file *file, size_t limit, lf_buffer *bytes);
void lf_file_close(lf_file *file);

lf_status lf_read_file(lf_context *ctx, const char *path, size_t limit, lf_buffer *bytes);

const char *lf_shown_name(const char *path);
/* Up to and with the last slash; empty if there is none. */
lf_span lf_folder_of(const char *path);
/* The name without its folder and its extension. */
lf_span lf_stem_of(const char *path);
/* Whether the extension, in any case, is in a list such as "c h cpp". */
bool lf_has_extension(const char *path, const char *list);

static inline lf_span lf_contents(const lf_buffer *buffer)
{
    return (lf_span){lf_text(buffer), buffer->length};
}

#endif
