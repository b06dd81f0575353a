/* One glyph of a font file, as in glyphs.h:bell, where an image may also stand. */
#ifndef LF_NAMED_GLYPH_H
#define LF_NAMED_GLYPH_H

#include "core/map.h"
#include "core/vector.h"
#include "font/font.h"

/* The files that have been read, so that each gives its notes once. A zeroed one is empty. */
typedef struct {
    lf_map by_path;
    LF_VECTOR(const lf_font *) fonts;
} lf_glyph_files;

/* Whether it is FILE:NAME. A file of that whole name comes first, and C:\a.png is a path. */
bool lf_is_glyph_name(lf_context *ctx, const char *path);
/* For a path of which that is true. `cell_rows` is as the user gave it, or 0. */
lf_status lf_read_named_glyph(lf_context *ctx, lf_glyph_files *files, const char *path,
                              uint32_t cell_rows, lf_place place, lf_dots *dots);

#endif
