/* What became of the characters and messages of one file. */
#ifndef LF_FINDINGS_H
#define LF_FINDINGS_H

#include "text/ladder.h"

typedef enum {
    LF_FROM_ROM,
    LF_DRAWN,
    LF_CROPPED,
    LF_APPROXIMATED,
    LF_MISSING,
    LF_OUTCOMES
} lf_outcome;

/* All the uses of one symbol with one outcome; of those from the ROM, only the first. */
typedef struct {
    uint32_t symbol;
    lf_outcome outcome;
    const char *stand_in;
    size_t count;
    lf_place first;
    LF_VECTOR(lf_place) places; /* only if they are kept */
} lf_finding;

/* A message or a screen that does not fit. */
typedef struct {
    lf_place place;
    const char *reason;
} lf_problem;

typedef struct {
    const char *file;
    bool keeps_places;                /* and problems */
    LF_VECTOR(lf_finding) characters; /* in the order of their first use */
    LF_VECTOR(uint32_t) positions;    /* by symbol and outcome: 1 + the index in `characters` */
    LF_VECTOR(lf_problem) problems;
    size_t messages;
    size_t failed;
    size_t in_capitals; /* screens */
    size_t wrapped; /* literals that are wider than the display, which a driver would not wrap */
    size_t garbled; /* literals whose bytes are not their codes */
    lf_problem first_garbled;
    uint32_t worst_slots; /* that any screen would need to be exact */
    lf_place worst_place;
    uint32_t all_slots;     /* that all the messages of a language would need at once */
    uint32_t slots_for_all; /* that they would have */
    size_t windows;
    size_t failed_windows;
} lf_findings;

/* Empties them for the next file. */
void lf_findings_restart(lf_findings *findings, const char *file);
lf_status lf_record(lf_context *ctx, lf_findings *findings, uint32_t symbol, lf_outcome outcome,
                    const char *stand_in, lf_place place);
/* How many distinct characters had an outcome. */
size_t lf_count_outcome(const lf_findings *findings, lf_outcome outcome);
/* Reports each character once, with its first place and its count. */
lf_status lf_report_findings(lf_ladder *ladder, const lf_findings *findings,
                             bool with_approximations);
void lf_report_approximation(lf_context *ctx, lf_place place, const lf_symbol *symbol,
                             const char *stand_in, size_t count);

static inline bool lf_has_outcome(const lf_findings *findings, uint32_t symbol, lf_outcome outcome)
{
    const size_t key = (size_t)symbol * LF_OUTCOMES + outcome;
    return key < findings->positions.count && findings->positions.items[key] != 0;
}

#endif
