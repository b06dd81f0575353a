/* Which messages can be on the glass at one time. In a list that scrolls, any so many neighbours
 * are: each such run is a window, and must fit the slots beside the images. */
#ifndef LF_TOGETHER_H
#define LF_TOGETHER_H

#include "text/tokens.h"

/* The drawings of some messages. */
typedef struct {
    LF_VECTOR(uint32_t) symbols; /* for each drawing, one that uses it */
    LF_VECTOR(bool) has;         /* by drawing */
    LF_VECTOR(uint32_t) drawings;
    uint32_t reserved; /* the slots that raw codes show */
} lf_needs;

typedef struct {
    lf_buffer name;
    lf_place place;
    lf_needs needs;
    bool has_failed; /* by itself, which has been reported */
} lf_neighbour;

/* A zeroed one has seen nothing. */
typedef struct {
    lf_needs art; /* what is given outside any message, and so may always be visible */
    lf_needs all; /* of one language so far */
    lf_needs window;
    LF_VECTOR(lf_neighbour) list; /* its last messages */
    uint32_t size;                /* of its windows */
    const char *section;
} lf_together;

#endif
