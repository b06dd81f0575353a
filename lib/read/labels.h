/* Glyph labels in yaff's notation. Our BDF and C files carry them in comments, after
 * LF_LABEL_MARK, so that a font comes back from either with all of them. */
#ifndef LF_LABELS_H
#define LF_LABELS_H

#include "font/builder.h"

#define LF_LABEL_MARK "lcdfont:"

/* The labels read so far for one glyph. */
typedef struct {
    LF_VECTOR(int32_t) codes;
    lf_buffer characters;
    lf_buffer name;
} lf_label_set;

lf_label_set lf_label_set_for(lf_context *ctx);
void lf_clear_labels(lf_label_set *set);
void lf_add_character_label(lf_label_set *set, int32_t point);
/* One label, without its colon. */
lf_status lf_parse_label(lf_label_set *set, lf_place place, lf_span label);
/* What lf_put_label_comment wrote after the mark. */
lf_status lf_parse_label_comment(lf_label_set *set, lf_place place, lf_span text);
/* Adds the glyph once for each of its codes, or once with none. */
lf_status lf_add_labelled(lf_builder *builder, lf_place place, const lf_plot *plot,
                          const lf_label_set *set);

#endif
