/* gettext's plural rules: which of a message's forms goes with a number. */
#ifndef LF_PLURAL_H
#define LF_PLURAL_H

#include "core/context.h"
#include "core/span.h"

enum { LF_MOST_FORMS = 16 };
/* What gettext assumes of a catalogue that gives no rule. */
#define LF_ENGLISH_PLURALS "nplurals=2; plural=(n != 1);"

typedef struct lf_expression {
    const char
        *operation; /* as C spells it, with "?" for the conditional; "n"; or "" for a number */
    uint32_t number;
    const struct lf_expression *operands[3]; /* NULL after the last */
} lf_expression;

typedef struct {
    const lf_expression *expression;
    lf_span text;
    uint32_t form_count;          /* up to the last form that it picks */
    uint32_t form_of_one;         /* what it picks for 1 */
    uint32_t uses[LF_MOST_FORMS]; /* for how many of 0 to 1000 it picks each */
} lf_plural_rule;

/* From the value of a Plural-Forms header. */
lf_status lf_parse_plural_rule(lf_context *ctx, lf_span header, lf_place place,
                               const lf_plural_rule **rule);

#endif
