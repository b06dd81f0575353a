/* What may stand in for a character that cannot be shown, and what that costs the reader. */
#ifndef LF_NEAR_H
#define LF_NEAR_H

#include "core/span.h"

typedef enum {
    LF_EXACT,
    LF_LOOKS_ALIKE,  /* З as 3 */
    LF_LOSES_DETAIL, /* é as e, ² as 2 */
    LF_CHANGES_CASE, /* д as Д */
    LF_SPELLED_OUT   /* Ж as Zh */
} lf_cost;

/* Of the word that a character stands in. */
typedef enum { LF_ANY_CASE, LF_ALL_CAPITALS, LF_CAPITALISED } lf_case;

enum { LF_MOST_NEAR = 8 };

typedef struct {
    char text[24]; /* one character or several */
    lf_cost cost;
} lf_near;

/* The cheapest first. Gives their number. Among capitals, more pass for look-alikes. */
size_t lf_near_characters(const char *character, bool among_capitals, lf_near near[LF_MOST_NEAR]);
/* A stand-in as a word in that case has it: ZH for Zh, or Ae for AE. A look-alike is a shape and
 * not a letter, so it stays. */
lf_near lf_near_in_case(lf_near near, lf_case wanted);

#endif
