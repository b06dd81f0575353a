/* Where the cells are along one side of a page, from the ink summed across it. */
#ifndef LF_HUMPS_H
#define LF_HUMPS_H

#include "scan/find/table.h"

typedef struct {
    int32_t length;
    float *sums; /* of the ink before each place, and so one more than `length` */
} lf_ink_profile;

typedef enum {
    LF_EVENLY,
    LF_IN_ONE_RUN, /* nearly evenly, for as long as that goes on */
    LF_IN_GROUPS,  /* with gaps between, and blank cells where a gap has room for them */
    LF_INKED_ONLY  /* in groups, with no blank cells */
} lf_spacing;

typedef struct {
    uint32_t count;
    float pitch;
    float middles[LF_MOST_COLUMNS]; /* from the last back */
    float start;                    /* of a hump's ink, from its middle */
    float end;
} lf_humps;

/* Gives LCDFONT_DOES_NOT_FIT unless three quarters of the least number are humps indeed. */
lf_status lf_find_humps(lf_context *ctx, const lf_ink_profile *profile, lf_spacing spacing,
                        uint32_t least, uint32_t most, lf_humps *humps);
float lf_ink_between(const lf_ink_profile *profile, float from, float to);

#endif
