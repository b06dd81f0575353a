/* Tries each way to see a picture with each way to find its table. */
#ifndef LF_SCAN_ATTEMPTS_H
#define LF_SCAN_ATTEMPTS_H

#include "scan/find/view.h"
#include "scan/verdict.h"

enum { LF_MOST_PAGES = 2 };

typedef struct {
    size_t page_count;
    lf_page_view views[LF_MOST_PAGES];
    lf_scanned_page pages[LF_MOST_PAGES];
    lf_way_to_see seen;
    lf_table_finder *found_by;
    lf_cells cells; /* which mean nothing unless the verdict is that they stand */
    lf_verdict verdict;
} lf_attempt;

/* Of one picture, or of two that are the parts of a table. It reports nothing. The attempt starts
 * zeroed, and may be used again. */
lf_status lf_attempt_reading(lf_context *ctx, const lf_image *pictures, size_t count,
                             lf_attempt *attempt);
/* Looks for causes of failure that no reading shows: a picture on its side, or a part alone. */
lf_status lf_diagnose(lf_context *ctx, const lf_image *picture, lf_attempt *attempt);
/* A quick look for letters in the rest of a picture whose table was read, seen in the same way. */
lf_status lf_glance_beyond(lf_context *ctx, const lf_attempt *attempt, bool *sees_letters);
/* Frees what it holds. */
void lf_end_attempt(lf_context *ctx, lf_attempt *attempt);

/* At one pixel to a dot, and with no more than a few tables in a row. */
static inline bool lf_may_hold_table(uint32_t width, uint32_t height)
{
    enum { LEAST_SIDE = LF_LEAST_COLUMNS * LF_WIDTH, MOST_ASPECT = 6 };
    const uint32_t shorter = LF_MIN(width, height);
    return shorter >= LEAST_SIDE && LF_MAX(width, height) / shorter < MOST_ASPECT;
}

static inline bool lf_stands(lf_verdict verdict)
{
    return verdict.progress == LF_READ || verdict.progress == LF_NO_LETTERS;
}

#endif
