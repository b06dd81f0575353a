#include "text/shapes.h"

#include "core/unicode.h"
#include "text/arabic.h"

#include <utf8proc.h>

/* Each string is one shape. This is strict: what merely resembles belongs in near.c. The letters
 * are in the order Latin, Cyrillic, Greek. */
static const char *const shapes[] = {
    "AАΑ",        "BВΒ",      "CСϹ",
    "EЕΕ",        "HНΗ",      "IІΙӀⅠ",
    "JЈ",         "KКΚ",      "MМΜ",
    "NΝ",         "OОΟ",      "PРΡ",
    "SЅ",         "TТΤ",      "XХΧ",
    "YҮΥ",        "ZΖ",       "aа",
    "cс",         "eе",       "hһ",
    "iі",         "jј",       "oоο",
    "pр",         "sѕ",       "xх",
    "yу",         "ÄӒ",       "äӓ",
    "ÈЀ",         "èѐ",       "ËЁ",
    "ëё",         "ÏЇΪ",      "ïї",
    "ÖӦ",         "öӧ",       "óό",
    "ŸΫ",         "ÆӔ",       "æӕ",
    "ÐĐƉ",        "ƏӘ",       "əәǝ",
    "ĂӐ",         "ăӑ",       "ĔӖ",
    "ĕӗ",         "ÇҪ",       "çҫ",
    "ӨƟ",         "өɵ",       "ГΓ",
    "ПΠ∏",        "ФΦ",       "кκĸ",
    "µμ",         "Σ∑",       "Δ∆",
    "·･・⋅∙",     "°˚",       "~∼˜〜",
    "/⁄∕",        "*∗",       ":∶",
    "|∣",         "¯‾ˉ",      "-‐‑‒–—―−﹘﹣־",
    "'‘’‚‛′ʼʻʹ׳", "\"“”„‟″״", "ﾞ゛\u3099",
    "ﾟ゜\u309A",
};

enum {
    FIRST_WIDTH_FORM = 0xFF01,
    FIRST_HALF_KANA = 0xFF61,
    LAST_HALF_KANA = 0xFF9F,
    LAST_WIDTH_FORM = 0xFFEE
};

lf_twin lf_twin_of_point(int32_t point)
{
    lf_twin twin = {{0}};
    utf8proc_encode_char(point, (uint8_t *)twin.text);
    return twin;
}

/* What a full-width or half-width form is a form of; 0 for any other character. */
static int32_t usual_width(int32_t point)
{
    int32_t usual[4];
    if (point < FIRST_WIDTH_FORM || point > LAST_WIDTH_FORM ||
        utf8proc_decompose_char(point, usual, LF_COUNT(usual), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT,
                                NULL) != 1)
        return 0;
    return usual[0] == point ? 0 : usual[0];
}

static size_t add_same_shapes(int32_t point, lf_twin *twins, size_t count)
{
    const lf_twin wanted = lf_twin_of_point(point);
    for (size_t i = 0; i < LF_COUNT(shapes); i++) {
        if (!strstr(shapes[i], wanted.text))
            continue;
        for (lf_span rest = lf_span_of(shapes[i]); rest.length > 0 && count < LF_MOST_TWINS;) {
            const int32_t twin = lf_take_point(&rest);
            if (twin != point)
                twins[count++] = lf_twin_of_point(twin);
        }
    }
    return count;
}

size_t lf_twins_of(int32_t point, lf_twin twins[LF_MOST_TWINS])
{
    size_t count = 0;
    if (point <= 0)
        return 0;
    if (utf8proc_category(point) == UTF8PROC_CATEGORY_ZS)
        twins[count++] = lf_twin_of_point(' ');
    const int32_t usual = usual_width(point);
    if (usual)
        twins[count++] = lf_twin_of_point(usual);
    for (int32_t half = FIRST_HALF_KANA;
         point >= 0x3000 && point < 0x3100 && half <= LAST_HALF_KANA; half++)
        if (usual_width(half) == point)
            twins[count++] = lf_twin_of_point(half);
    return add_same_shapes(usual ? usual : point, twins, count);
}

bool lf_split_shape(const char *character, lf_twin parts[2])
{
    int32_t points[4] = {0};
    lf_span rest = lf_span_of(character);
    const int32_t point = lf_only_point(character);
    if (point == 0x2103 || point == 0x2109) { /* ℃ and ℉ */
        parts[0] = (lf_twin){"°"};
        parts[1] = lf_twin_of_point(point == 0x2103 ? 'C' : 'F');
        return true;
    }
    if (lf_split_arabic_form(point, points)) {
        parts[0] = lf_twin_of_point(points[0]);
        parts[1] = lf_twin_of_point(points[1]);
        return true;
    }
    if (point > 0)
        utf8proc_decompose_char(point, points, LF_COUNT(points), UTF8PROC_DECOMPOSE, NULL);
    for (size_t i = 0; point <= 0 && i < 3 && rest.length > 0; i++)
        points[i] = lf_take_point(&rest);
    parts[0] = lf_twin_of_point(points[0]);
    parts[1] = lf_twin_of_point(points[1]);
    return points[2] == 0 && (points[1] == 0x3099 || points[1] == 0x309A || points[1] == 0xFF9E ||
                              points[1] == 0xFF9F);
}
