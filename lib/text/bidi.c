#include "text/bidi.h"

#include <fribidi.h>
#include <string.h>

/* More than FriBidi takes for a character that is a run of its own. */
enum { WORKING_BYTES = 128 };

bool lf_is_right_to_left(int32_t point)
{
    enum { FIRST_HEBREW = 0x590 };
    return point >= FIRST_HEBREW && FRIBIDI_IS_RTL(fribidi_get_bidi_type((FriBidiChar)point));
}

lf_status lf_bidi_levels(lf_context *ctx, const int32_t *points, size_t count, int8_t *levels)
{
    const FriBidiChar *text = (const FriBidiChar *)points;
    const FriBidiStrIndex length = (FriBidiStrIndex)count;
    FriBidiCharType *types = lf_alloc(ctx, count, sizeof *types);
    FriBidiBracketType *brackets = lf_alloc(ctx, count, sizeof *brackets);
    FriBidiParType direction = FRIBIDI_PAR_ON;
    /* FriBidi 1.0 crashes if one of its own allocations fails, so see first that they will not. */
    lf_free(ctx, lf_alloc(ctx, count, WORKING_BYTES));
    if (types && brackets && count > 0 && !ctx->out_of_memory) {
        fribidi_get_bidi_types(text, length, types);
        fribidi_get_bracket_types(text, length, types, brackets);
        if (!fribidi_get_par_embedding_levels_ex(types, brackets, length, &direction, levels))
            lf_note_no_memory(ctx);
    }
    lf_free(ctx, types);
    lf_free(ctx, brackets);
    return lf_memory_status(ctx);
}

lf_status lf_bidi_order(lf_context *ctx, const int8_t *levels, size_t count, int32_t *order)
{
    /* The types serve only to find spaces at the row's end, and wrapping has taken those off. */
    FriBidiCharType *types = lf_alloc(ctx, count, sizeof *types);
    FriBidiLevel *scratch = lf_alloc(ctx, count, sizeof *scratch);
    for (size_t i = 0; types && scratch && i < count; i++) {
        types[i] = FRIBIDI_TYPE_ON;
        scratch[i] = levels[i];
        order[i] = (int32_t)i;
    }
    if (types && scratch && count > 0 &&
        !fribidi_reorder_line(0, types, (FriBidiStrIndex)count, 0, FRIBIDI_PAR_LTR, scratch, NULL,
                              order))
        lf_note_no_memory(ctx);
    lf_free(ctx, types);
    lf_free(ctx, scratch);
    return lf_memory_status(ctx);
}

int32_t lf_mirrored(int32_t point)
{
    FriBidiChar mirrored = 0;
    return fribidi_get_mirror_char((FriBidiChar)point, &mirrored) ? (int32_t)mirrored : point;
}

lf_status lf_bidi_join(lf_context *ctx, int32_t *points, const int8_t *levels, size_t count)
{
    FriBidiChar *text = (FriBidiChar *)points;
    const FriBidiStrIndex length = (FriBidiStrIndex)count;
    FriBidiCharType *types = lf_alloc(ctx, count, sizeof *types);
    FriBidiArabicProp *joins = lf_alloc(ctx, count, sizeof *joins);
    if (types && joins) {
        fribidi_get_bidi_types(text, length, types);
        fribidi_get_joining_types(text, length, joins);
        fribidi_join_arabic(types, length, levels, joins);
        fribidi_shape_arabic(FRIBIDI_FLAG_SHAPE_ARAB_PRES, levels, length, joins, text);
    }
    lf_free(ctx, types);
    lf_free(ctx, joins);
    return lf_memory_status(ctx);
}

int32_t lf_isolated_form(int32_t letter)
{
    FriBidiChar form = (FriBidiChar)letter;
    FriBidiArabicProp join = FRIBIDI_MASK_ARAB_SHAPES;
    fribidi_shape_arabic(FRIBIDI_FLAG_SHAPE_ARAB_PRES, &(FriBidiLevel){1}, 1, &join, &form);
    return (int32_t)form;
}
