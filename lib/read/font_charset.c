#include "read/font_charset.h"

#include "core/charset.h"

void lf_find_font_charset(const char *name, lf_font_charset *charset)
{
    lf_span rest = lf_span_of(name);
    lf_span registry = rest;
    lf_take_until(&rest, '-', &registry);
    *charset = (lf_font_charset){lf_is_listed_in_any_case(registry, "unicode ucs iso10646"), {0}};
    if (!charset->is_unicode)
        lf_code_page(name, charset->points);
}

int32_t lf_point_at_code(const lf_font_charset *charset, int32_t code)
{
    if (charset->is_unicode)
        return LF_MAX(code, 0);
    return code >= 0 && code < LF_CODES ? charset->points[code] : 0;
}
