/* The one place where bytes as people save them become text: valid UTF-8 with no BOM and no NUL,
 * whose lines all end in LF. */
#ifndef LF_CHARSET_H
#define LF_CHARSET_H

#include "core/buffer.h"
#include "core/platform.h"
#include "core/span.h"

typedef struct {
    lf_context *ctx;
    const char *file;
    const char *encoding;       /* NULL for UTF-8. A BOM overrides it. */
    lf_os_converter *converter; /* NULL for UTF-8 */
    bool started;
    bool is_declared; /* by the user or by a BOM */
    bool after_cr;
    bool line_open;
    uint32_t line; /* the number of the first line in the text being appended to */
} lf_transcoder;

lf_transcoder lf_transcoder_for(lf_context *ctx, const char *file, const char *encoding);
/* Moves what it can from `*bytes` to `text`. Unless this is the last part, a character that is
 * cut short stays behind. */
lf_status lf_transcode_part(lf_transcoder *transcoder, lf_span *bytes, bool last, lf_buffer *text);
void lf_transcoder_close(lf_transcoder *transcoder);

lf_status lf_transcode(lf_context *ctx, const char *file, const char *encoding, lf_span bytes,
                       lf_buffer *text);

/* For a program's source, whose comments may be in any encoding: unless one is named or marked,
 * each byte that is not UTF-8 becomes LF_UNREADABLE. */
#define LF_UNREADABLE "\x1A"
lf_status lf_transcode_source(lf_context *ctx, const char *file, const char *encoding,
                              lf_span bytes, lf_buffer *text);

/* As lf_os_open_converter, but with the Shift_JIS that people mean. */
lf_os_converter *lf_open_converter(const char *encoding);
/* The encoding that a BOM or the pattern of NUL bytes shows, or NULL. */
const char *lf_marked_encoding(lf_span bytes);
/* The ASCII characters of the first `most` bytes in any encoding, for telling formats apart. */
void lf_put_ascii_outline(lf_buffer *out, lf_span bytes, size_t most);
/* The code point of each byte in a one-byte encoding, or 0. False if iconv does not know it. */
bool lf_code_page(const char *encoding, int32_t points[256]);
/* That of a source in a named encoding, for as long as the context lasts; else NULL. */
const int32_t *lf_source_code_page(lf_context *ctx, const char *encoding, lf_span bytes);

#endif
