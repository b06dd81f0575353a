#include "scan/refusal.h"

#include "core/buffer.h"

#define REFUSAL "found no table of characters: "

static const char *const reasons[LF_READ] = {
    [LF_NO_TABLE] = "there is no grid of 16 rows and 12 to 16 columns. Is it the right page, and "
                    "upright to within 4 degrees?",
    [LF_PART_ONLY] = "its grid has fewer than 16 rows or 12 columns. If the table goes on "
                     "elsewhere, give both parts: scan FIRST SECOND",
    [LF_NO_LATTICE] = "its cells do not hold glyphs of five dots across",
    [LF_NO_CLEAR_DOTS] = "its cells hold neither clear dots nor the usual letters",
    [LF_UNVOUCHED] = "it has neither one grid of rules nor the usual letters at 20 to 7D, so its "
                     "cells cannot be counted",
    [LF_MIRRORED] = "its letters are upside down or mirrored; turn the picture upright",
    [LF_ON_ITS_SIDE] = "it lies on its side; turn the picture upright",
    [LF_SCATTERED] = "its letters do not lie in rows and columns of 16 codes",
    [LF_COLUMNS_UNREAD] = "some of its columns are cut off, or lie out of step with the rest; give "
                          "the whole table",
    [LF_SHIFTED] = "its letters lie a dot aside in their cells, and part of each is lost; give a "
                   "picture with wider margins or more pixels",
};

lf_status lf_refuse_size(lf_context *ctx, const lf_image *picture)
{
    return lf_does_not_fit(ctx, LF_IN_FILE(picture->name),
                           REFUSAL "%ux%u pixels are too few or too narrow for 16 rows of glyphs",
                           picture->width, picture->height);
}

lf_status lf_refuse_reading(lf_context *ctx, const lf_image *picture, lf_verdict verdict)
{
    static const float least_dot = 4;
    const lf_place place = LF_IN_FILE(picture->name);
    if (verdict.progress == LF_SLIPPED)
        return lf_does_not_fit(
            ctx, place,
            REFUSAL "counting back from FF, its letters lie %02X too %s, so a row "
                    "or a column is missing or extra; give the whole table",
            (unsigned)LF_MAX(verdict.slip, -verdict.slip), verdict.slip < 0 ? "high" : "low");
    if (verdict.progress == LF_MUCH_DOUBT && verdict.dot_size < least_dot)
        return lf_does_not_fit(ctx, place,
                               REFUSAL "%u glyphs are unclear, with dots of only %u pixels; give a "
                                       "larger picture",
                               verdict.doubtful, (unsigned)(verdict.dot_size + 0.5F));
    if (verdict.progress == LF_MUCH_DOUBT)
        return lf_does_not_fit(ctx, place,
                               REFUSAL
                               "%u glyphs have half-inked dots, or ink that is no dot; give "
                               "a cleaner picture",
                               verdict.doubtful);
    return lf_does_not_fit(ctx, place, REFUSAL "%s", reasons[verdict.progress]);
}

lf_status lf_refuse_areas(lf_context *ctx, const lf_image *picture, const lf_table_areas *found)
{
    lf_buffer crops = LF_BUFFER(ctx);
    for (const lf_area *area = found->areas; area < found->areas + found->count; area++)
        lf_print(&crops, "%s--crop %ux%u+%u+%u", area > found->areas ? " or " : "", area->width,
                 area->height, picture->left + area->x, picture->top + area->y);
    return lf_does_not_fit(ctx, LF_IN_FILE(picture->name),
                           "the picture has %s tables of characters; choose one with %s",
                           found->count == 2 ? "two" : "several", lf_text(&crops));
}
