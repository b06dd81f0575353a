#include "text/scripts.h"

#include "core/unicode.h"

#include <utf8proc.h>

/* A hyphen makes a range. Capitals follow from the small letters. */
static const char *const scripts[][2] = {
    {"latin1", "\u00A0-ÿ€"},
    {"latin", "\u00A0-ſșț€"},
    {"cyrillic", "а-џґ№"},
    {"greek", "ΐά-ώ"},
    {"hebrew", "א-ת"},
    {"katakana", "ァ-ロワヲ-ヴ・ー、。「」"},
    {"bars", "▁-▏"},
    {"dates", "年月日時分秒火水木金土午"},
    {"weather", "☀☁⛅🌧🌨🌩☂🌫💨☃❄🌡💧⚡☾°"},
    {"turkic", "а-яёіјўәғқңөұүһҗҙҡҫҳҷӌҹҝҕҥӣӯӑӗӧӱӳ№"},
    {"azeri", "çəğıİöşü₼"},
    {"kazakh", "а-яёәғқңөұүһі№₸"},
    {"vietnamese", "àáâãèéêìíòóôõùúýăđĩũơưẠ-ỹ₫"},
    {"czech", "áčďéěíňóřšťúůýž"},
    {"french", "àâæçéèêëîïôœùûüÿ«»€"},
    {"german", "äöüßẞ€"},
    {"polish", "ąćęłńóśźż"},
    {"romanian", "ăâîșțşţ"},
    {"russian", "а-яё№"},
    {"spanish", "áéíñóúü¡¿€"},
    {"turkish", "çğıİöşü"},
    {"ukrainian", "а-щьюяєіїґ№"},
};

static void put_ranges(lf_buffer *out, lf_span rest)
{
    while (rest.length > 0) {
        const int32_t first = lf_take_point(&rest);
        const int32_t last = lf_take(&rest, "-") ? lf_take_point(&rest) : first;
        for (int32_t point = first; point <= last; point++) {
            lf_put_point(out, point);
            if (utf8proc_tolower(utf8proc_toupper(point)) == point)
                lf_put_point(out, utf8proc_toupper(point));
        }
    }
}

lf_status lf_put_script(lf_buffer *out, lf_span name)
{
    char plain[16] = {0};
    for (size_t i = 0, length = 0; i < name.length && length + 1 < sizeof plain; i++)
        if (!lf_is_one_of(name.data[i], "- "))
            plain[length++] = lf_lower(name.data[i]);
    lf_buffer names = LF_BUFFER(out->ctx);
    for (size_t i = 0; i < LF_COUNT(scripts); i++) {
        if (strcmp(plain, scripts[i][0]) == 0) {
            put_ranges(out, lf_span_of(scripts[i][1]));
            return lf_memory_status(out->ctx);
        }
        lf_separate(&names, ", ");
        lf_put(&names, scripts[i][0]);
    }
    return lf_bad_input(out->ctx, LF_NOWHERE,
                        "unknown script '%.*s'; choose from %s, or give --chars", LF_SHOWN(name),
                        lf_text(&names));
}
