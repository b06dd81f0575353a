/* What some columns of a table have in common, along each side of their cells. */
#ifndef LF_SURVEY_H
#define LF_SURVEY_H

#include "scan/dots/patch.h"

typedef enum { LF_ACROSS, LF_DOWN } lf_side;

/* No point of a dot is further than this from its middle, in samples. */
enum { LF_DOT_REACH = 7 };

typedef struct {
    int32_t size;
    float rim;
    /* How the ink at a place and that so many samples further on vary together, from cell to cell.
     */
    float covariance[LF_PATCH_HEIGHT][LF_DOT_REACH];
    float variance[LF_PATCH_HEIGHT]; /* the same at a distance of 0 */
    float edges[LF_PATCH_HEIGHT];    /* how sharply the ink changes there */
    float ink[LF_PATCH_HEIGHT];      /* the mean */
    bool is_sparse; /* hardly any dots are lit, so only a grid can show the lattice */
} lf_profile;

typedef struct {
    const lf_patches *patches;
    uint32_t first; /* columns */
    uint32_t end;
    lf_patch mean;
    lf_profile sides[2];
} lf_survey;

void lf_take_survey(const lf_patches *patches, uint32_t first, uint32_t end, lf_survey *survey);

/* Whether a place is clear of the rules. */
static inline bool lf_is_inside(const lf_profile *profile, float at, float clearance)
{
    const float margin = profile->rim + clearance;
    return at + 0.5F >= margin && at + 0.5F <= (float)profile->size - margin;
}

#endif
