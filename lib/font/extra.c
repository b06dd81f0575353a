#include "font/extra.h"

#include "core/unicode.h"
#include "font/builder.h"
#include "font/builtin.h"

#include <utf8proc.h>

static lf_builder builder_for_extra(lf_context *ctx)
{
    lf_builder builder = lf_builder_for(ctx, LF_EXTRA_NAME);
    lf_add_property(&builder, "source", lf_property(lf_extra_5x8, "source"));
    return builder;
}

lf_status lf_extra_font(lf_context *ctx, uint32_t rows, const lf_font **font)
{
    lf_builder builder = builder_for_extra(ctx);
    LF_EACH (const lf_glyph, glyph, lf_extra_5x8) {
        const lf_labels labels = lf_labels_of(lf_extra_5x8, glyph);
        LF_TRY(lf_add_glyph(&builder, LF_NOWHERE,
                            lf_extra_drawing(labels.characters, rows ? rows : LF_SHORT), labels));
    }
    return lf_finish_font(&builder, rows, font);
}

lf_status lf_extra_signs(lf_context *ctx, const lf_font **font)
{
    lf_builder builder = builder_for_extra(ctx);
    lf_add_property(&builder, "chip", "ks0066u");
    int32_t code = LF_FIRST_ROM_CODE;
    LF_EACH (const lf_glyph, glyph, lf_extra_5x8) {
        const char *characters = lf_characters(lf_extra_5x8, glyph);
        const int32_t point = lf_only_point(characters);
        if (point > '~' && utf8proc_category(point) > UTF8PROC_CATEGORY_LO)
            LF_TRY(lf_add_glyph(&builder, LF_NOWHERE, &glyph->dots,
                                (lf_labels){code++, characters, ""}));
    }
    return lf_finish_font(&builder, LF_SHORT, font);
}
