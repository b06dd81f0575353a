/* The reader and the writer of each font format. A reader fills the builder, and gives the rows
 * that the file's cell has. Those of text formats get text that lf_decode_text has cleaned. */
#ifndef LF_FORMATS_H
#define LF_FORMATS_H

#include "font/builder.h"
#include "format/format.h"

typedef struct {
    const char *file;
    lf_span content;
    const lf_font_options *options;
} lf_font_file;

lf_status lf_read_yaff(lf_builder *builder, const lf_font_file *source, uint32_t *rows);
lf_status lf_read_bdf(lf_builder *builder, const lf_font_file *source, uint32_t *rows);
lf_status lf_read_c_arrays(lf_builder *builder, const lf_font_file *source, uint32_t *rows);
lf_status lf_read_bin(lf_builder *builder, const lf_font_file *source, uint32_t *rows);
lf_status lf_read_bin8(lf_builder *builder, const lf_font_file *source, uint32_t *rows);
lf_status lf_read_cgram(lf_builder *builder, const lf_font_file *source, uint32_t *rows);
lf_status lf_read_atlas(lf_builder *builder, const lf_font_file *source, uint32_t *rows);

lf_status lf_write_yaff(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_bdf(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_c_arrays(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_hex(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_bin(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_bin8(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_cgram(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_atlas(lf_buffer *out, const lf_font *font, const lf_origin *origin);

#endif
