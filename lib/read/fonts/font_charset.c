#include "read/fonts/font_charset.h"

#include "core/charset.h"

#include <stdio.h>

enum { LONGEST_NAME = 32 };

/* X11 and monobit have names of their own, which come down to a family and a number. */
static void find_code_page(const char *name, const char *plain, int32_t points[LF_CODES])
{
    static const char *const families[][2] = {{"iso8859", "ISO-8859-"},
                                              {"isolatin", "LATIN"},
                                              {"latin", "LATIN"},
                                              {"koi8", "KOI8-"},
                                              {"microsoftcp", "CP"},
                                              {"ibmcp", "CP"},
                                              {"windows", "CP"},
                                              {"msdos", "CP"},
                                              {"oem", "CP"},
                                              {"dos", "CP"},
                                              {"ibm", "CP"},
                                              {"win", "CP"},
                                              {"cp", "CP"},
                                              {"ms", "CP"},
                                              {"", "CP"}};
    static const char *const others[][2] = {
        {"oem oemus pc pc8 pcascii ibmpc dos", "CP437"},
        {"ansi windowsansi microsoftwin31 microsoftansi", "CP1252"},
        {"mac macroman appleroman applemacroman", "MACINTOSH"},
        {"maccyrillic", "MAC-CYRILLIC"},
        {"maccentraleurope macce", "MAC-CENTRALEUROPE"},
        {"iso646 iso646us iso6461991irv asciiprintable ascii0", "ASCII"},
        {"jisx0201 jisx020119760", "SHIFT_JIS"},
        {"tis6200 tis62025331 tis62025330", "TIS-620"}};
    for (size_t i = 0; i < LF_COUNT(others); i++)
        if (lf_is_listed(lf_span_of(plain), others[i][0]) && lf_code_page(others[i][1], points))
            return;
    if (!*plain || lf_code_page(name, points))
        return;
    for (size_t i = 0; i < LF_COUNT(families); i++) {
        char known[2 * LONGEST_NAME];
        lf_span number = lf_span_of(plain);
        if (lf_take(&number, families[i][0]) &&
            snprintf(known, sizeof known, "%s%s", families[i][1], number.data) > 0 &&
            lf_code_page(known, points))
            return;
    }
}

void lf_find_font_charset(const char *name, lf_font_charset *charset)
{
    char plain[LONGEST_NAME] = {0};
    for (size_t i = 0, length = 0; name[i] && length + 1 < sizeof plain; i++)
        if (lf_is_letter(name[i]) || lf_is_digit(name[i]))
            plain[length++] = lf_lower(name[i]);
    const lf_span start = lf_span_of(plain);
    *charset =
        (lf_font_charset){lf_starts_with(start, "unicode") || lf_starts_with(start, "iso10646") ||
                              lf_starts_with(start, "ucs") || lf_starts_with(start, "utf"),
                          {0}};
    if (!charset->is_unicode)
        find_code_page(name, plain, charset->points);
}

int32_t lf_point_at_code(const lf_font_charset *charset, int32_t code)
{
    if (charset->is_unicode)
        return LF_MAX(code, 0);
    return code >= 0 && code < LF_CODES ? charset->points[code] : 0;
}
