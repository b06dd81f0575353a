/* Between the readers that find a source's arrays, and array_glyphs.c, which judges them. */
#ifndef LF_ARRAYS_H
#define LF_ARRAYS_H

#include "core/map.h"
#include "read/fonts/font_readers.h"
#include "read/fonts/labels.h"

enum { LF_PADDED_ROWS = 16, LF_MOST_NAMES = 250000, LF_FEWEST_DOTS = LF_WIDTH * (LF_SHORT - 1) };

#define LF_DOT_MATRIX "it seems to have a value for each dot; write each row as one binary number"

/* A run of values inside one pair of braces. */
typedef struct {
    size_t first;
    size_t count;
    lf_place place;
    lf_span comment;
} lf_value_group;

typedef struct {
    uint32_t dimensions;
    uint32_t last_size;   /* 0 where it is not a plain number */
    uint32_t last_factor; /* the 7 of [8 * 7], or 0 */
    uint32_t record;      /* of a struct in C: its number, from 1; else 0 */
    bool is_bytes;
    bool is_int;
    bool is_other;
} lf_array_type;

/* How many values each line has, and each run of lines between gaps; 0 if they differ. */
typedef struct {
    size_t per_line;
    size_t per_paragraph;
    bool has_uneven_lines;
    bool has_uneven_paragraphs;
    bool begins_in_binary;
    uint32_t line; /* of the last value */
} lf_array_layout;

typedef struct {
    lf_span name;
    lf_place place;
    lf_span comment;
    int32_t character; /* that it is the glyph of, or 0 */
    lf_array_type type;
    uint32_t branch;    /* of the #if in it, from 1; or 0 */
    uint32_t xbm_width; /* if it is an XBM's bits, whose lowest is on the left; else 0 */

    LF_VECTOR(uint8_t) values;
    LF_VECTOR(lf_value_group) groups;
    uint32_t depth;
    uint32_t largest;
    lf_array_layout layout;
    bool in_binary; /* some value is written as five binary digits or more */
    bool in_hex;
    bool is_loaded; /* the program gives it to createChar or the like */
    bool has_other_items;
    bool has_strings;
} lf_array;

/* Where the glyphs of a file's arrays go. */
typedef struct {
    lf_builder *builder;
    lf_label_set labels;
    uint32_t cell_rows; /* as the user gave them, or 0 */
    bool is_ours; /* lcdfont wrote the file: its glyphs are the arrays in hex, and only those */
    bool needs_cell_height; /* even of what is drawn in binary */
    uint32_t font_rows;
    int32_t next_code;
    lf_map in_branches; /* the glyphs that the branches of one array have given */
} lf_array_font;

lf_array_font lf_array_font_for(lf_builder *builder, const lf_font_file *source);
/* Appends to its last group. */
lf_status lf_add_array_value(lf_context *ctx, lf_array *array, uint32_t value, uint32_t line);
/* Whether its values are whole glyphs of some height. */
bool lf_may_be_end_to_end(const lf_array *array);
/* That height, or 0 if it is in doubt. `cell_rows` is as the user gave it, or 0. */
size_t lf_rows_end_to_end(const lf_array *array, uint32_t cell_rows);
/* Adds the array's glyphs, if that is what it holds. */
lf_status lf_take_array(lf_array_font *font, lf_array *array);
/* Refuses a program for which a reader has had to remember more names than that. */
lf_status lf_limit_names(lf_context *ctx, const char *file, size_t count);
/* Says that a glyph was taken without those bits. */
void lf_note_top_bits(lf_context *ctx, lf_place place, lf_span name);
/* The value of a number in C, Python or Rust, or of Arduino's B01010; else LF_ABSENT. */
uint32_t lf_array_value(lf_span word, bool *in_binary);

#endif
