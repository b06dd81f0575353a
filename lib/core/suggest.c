#include "core/suggest.h"

#include "core/context.h"

enum { LONGEST = 32 };

/* Edits from one text to the other in any case; swapping two neighbours is one edit. */
static size_t edit_distance(lf_span a, lf_span b)
{
    size_t edits[LONGEST + 1][LONGEST + 1];
    const size_t a_length = LF_MIN(a.length, LONGEST);
    const size_t b_length = LF_MIN(b.length, LONGEST);
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                edits[i][j] = i + j;
                continue;
            }
            size_t best =
                edits[i - 1][j - 1] + (lf_lower(a.data[i - 1]) != lf_lower(b.data[j - 1]));
            best = LF_MIN(best, LF_MIN(edits[i - 1][j], edits[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a.data[i - 1] == b.data[j - 2] && a.data[i - 2] == b.data[j - 1])
                best = LF_MIN(best, edits[i - 2][j - 2] + 1);
            edits[i][j] = best;
        }
    }
    return edits[a_length][b_length];
}

void lf_offer(lf_suggestion *suggestion, lf_span spelling, const char *name)
{
    const size_t distance = edit_distance(lf_span_of(suggestion->typed), spelling);
    if (!suggestion->nearest || distance < suggestion->distance) {
        suggestion->nearest = name;
        suggestion->distance = distance;
    }
}
