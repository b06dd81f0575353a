/* What check prints. */
#ifndef LF_CHECK_REPORT_H
#define LF_CHECK_REPORT_H

#include "plan/texts/planner.h"

/* A few lines on one file; or its JSON object, with every place. */
void lf_put_findings_text(lf_buffer *out, const lf_planner *planner);
void lf_put_findings_json(lf_buffer *out, const lf_planner *planner);

typedef struct {
    const lf_font *mask;
    size_t order; /* breaks ties */
    size_t in_rom;
    size_t characters;
    uint32_t worst_slots;
    size_t failed;
} lf_rank;

/* From its findings. */
lf_rank lf_rank_of(const lf_planner *planner);
/* Sorts the masks, the best first, and writes them. */
void lf_write_ranking(lf_buffer *out, lf_rank *ranks, size_t count, bool as_json);

#endif
