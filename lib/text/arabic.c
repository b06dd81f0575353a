#include "text/arabic.h"

#include "core/vector.h"

/* A letter's forms are in this order. The ligatures have only the first two. */
enum { ISOLATED, FINAL, INITIAL, MEDIAL, FORMS };
enum { SEEN = 0xFEB1, DAD = 0xFEBD, LAM = 0xFEDD, FIRST_LAM_ALEF = 0xFEF5, LAST_LAM_ALEF = 0xFEFC };

/* In the order of their ligatures: with madda, with hamza above, with hamza below, and plain. */
static const int32_t final_alefs[] = {0xFE82, 0xFE84, 0xFE88, 0xFE8E};

bool lf_is_arabic_form(int32_t point)
{
    return (point >= 0xFB50 && point <= 0xFBFF) || (point >= 0xFE80 && point <= LAST_LAM_ALEF) ||
           point == LF_ARABIC_TAIL;
}

int32_t lf_lam_alef(int32_t lam, int32_t alef)
{
    for (size_t i = 0; i < LF_COUNT(final_alefs); i++)
        if (alef == final_alefs[i] && (lam == LAM + INITIAL || lam == LAM + MEDIAL))
            return FIRST_LAM_ALEF + 2 * (int32_t)i + (lam == LAM + MEDIAL);
    return 0;
}

bool lf_split_arabic_form(int32_t form, int32_t halves[2])
{
    if (form >= FIRST_LAM_ALEF && form <= LAST_LAM_ALEF) {
        halves[0] = final_alefs[(form - FIRST_LAM_ALEF) / 2];
        halves[1] = LAM + INITIAL + (form - FIRST_LAM_ALEF) % 2;
        return true;
    }
    /* Seen, sheen, sad and dad follow each other. */
    if (form < SEEN || form >= DAD + FORMS || (form - SEEN) % FORMS > FINAL)
        return false;
    halves[0] = LF_ARABIC_TAIL;
    halves[1] = form + (INITIAL - ISOLATED);
    return true;
}
