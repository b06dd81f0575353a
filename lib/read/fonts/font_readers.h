/* The reader of each font format. A reader fills the builder, and gives the rows
 * that the file's cell has. Those of text formats get text that lf_transcode has cleaned. */
#ifndef LF_FONT_READERS_H
#define LF_FONT_READERS_H

#include "font/builder.h"
#include "read/fonts/font_file.h"

typedef struct {
    const char *file;
    lf_span content;
    const lf_font_options *options;
} lf_font_file;

typedef lf_status lf_font_reader(lf_builder *builder, const lf_font_file *source, uint32_t *rows);

lf_font_reader lf_read_yaff, lf_read_bdf;
lf_font_reader lf_read_c_arrays, lf_read_python, lf_read_rust, lf_read_bascom_glyphs,
    lf_read_asm_tables;
lf_font_reader lf_read_esphome, lf_read_klipper, lf_read_charlcd, lf_read_hex, lf_read_json_glyphs;
lf_font_reader lf_read_bin, lf_read_bin8, lf_read_cgram, lf_read_atlas, lf_read_dot_text;

#endif
