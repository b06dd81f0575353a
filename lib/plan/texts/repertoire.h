/* The characters that the runtime knows: ASCII, all of the mask, common punctuation, and those
 * that the user adds. */
#ifndef LF_REPERTOIRE_H
#define LF_REPERTOIRE_H

#include "plan/texts/findings.h"
#include "text/tokens.h"

typedef struct {
    uint16_t key;     /* the code point, with the pictographs in the place of the surrogates */
    uint16_t same_as; /* the key of a character that is shown in its place, or 0 */
    int32_t point;
    bool is_drawn;
    bool is_symbol;   /* for a canvas: the two codes are one number, that of a drawing */
    uint8_t codes[2]; /* from the ROM; for a drawing, the one to fall back on */
    lf_dots dots;
    const char *stand_in; /* what the codes show, if that is not the character */
} lf_runtime_character;

typedef LF_VECTOR(lf_runtime_character) lf_runtime_characters;

typedef struct {
    lf_ladder ladder;
    /* The ladder always finds near characters. This says if one may be all that there is. */
    bool approx;
    uint8_t replacement;
    lf_runtime_characters characters; /* sorted by key once finished */
    lf_map seen;
    LF_VECTOR(int32_t) asked; /* the code points of the user's texts */
    lf_tokens tokens;
    bool has_right_to_left;
    bool has_latin; /* among those, a small Latin letter; known once finished with capitals */
} lf_repertoire;

lf_status lf_repertoire_init(lf_context *ctx, const lf_ladder_options *options,
                             lf_repertoire *repertoire);
/* Reports each character that cannot be shown, once. */
lf_status lf_repertoire_add(lf_repertoire *repertoire, const lf_wording *wording);
/* These add what can be shown exactly, and pass over the rest. */
lf_status lf_repertoire_offer(lf_repertoire *repertoire, int32_t point);
lf_status lf_repertoire_offer_wording(lf_repertoire *repertoire, const lf_wording *wording);
lf_status lf_repertoire_finish(lf_repertoire *repertoire);
/* Once finished. NULL if it is not there. */
const lf_runtime_character *lf_repertoire_find(const lf_repertoire *repertoire, uint16_t key);

#endif
