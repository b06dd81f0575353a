/* For the readers of formats that list glyphs, each perhaps with its slot. */
#ifndef LF_SLOT_LISTS_H
#define LF_SLOT_LISTS_H

#include "core/map.h"
#include "read/fonts/font_readers.h"

typedef struct {
    lf_builder *builder;
    lf_place place; /* of what is being read */
    uint32_t font_rows;
    int32_t next_code;
    bool is_one_bank; /* its slots do not begin again with each screen */

    lf_place start; /* of the glyph being read; and so are the rest */
    lf_plot plot;
    uint32_t rows;
    uint32_t slot; /* LF_ABSENT for none */
    const char *name;
} lf_slot_list;

lf_slot_list lf_slot_list_for(lf_builder *builder, const lf_font_file *source);
void lf_add_listed_row(lf_slot_list *r, uint32_t value);
/* Adds the glyph, if it has rows, and begins the next. */
lf_status lf_end_listed_glyph(lf_slot_list *r);

#endif
