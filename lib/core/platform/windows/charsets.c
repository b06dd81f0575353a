/* iconv's job, with Windows' code pages. */
#include "core/platform.h"

#include "core/unicode.h"

#include <errno.h>
#include <stdlib.h>
#include <utf8proc.h>
#include <windows.h>

/* Windows numbers these four too, but does not convert them. */
enum { UTF_16LE = 1200, UTF_16BE, UTF_32LE = 12000, UTF_32BE };

struct lf_os_converter {
    uint32_t page;
};

static uint32_t code_page_named(lf_span name)
{
    static const struct {
        const char *names;
        uint32_t page;
    } pages[] = {{"utf16le utf16 ucs2 ucs2le", UTF_16LE},
                 {"utf16be ucs2be", UTF_16BE},
                 {"utf32le utf32", UTF_32LE},
                 {"utf32be", UTF_32BE},
                 {"ascii usascii", 20127},
                 {"latin1", 28591},
                 {"latin2", 28592},
                 {"latin5", 28599},
                 {"latin9", 28605},
                 {"koi8r", 20866},
                 {"koi8u", 21866},
                 {"macintosh mac", 10000},
                 {"maccyrillic", 10007},
                 {"maccentraleurope", 10029},
                 {"shiftjis sjis", 932},
                 {"gbk gb2312", 936},
                 {"euckr", 949},
                 {"big5", 950},
                 {"eucjp", 20932},
                 {"tis620", 874}};
    for (size_t i = 0; i < LF_COUNT(pages); i++)
        if (lf_is_listed(name, pages[i].names))
            return pages[i].page;
    const bool is_iso = lf_take(&name, "iso8859");
    uint32_t number = 0;
    if (is_iso || lf_take(&name, "cp") || lf_take(&name, "windows") || lf_take(&name, "ibm"))
        lf_take_number(&name, 10, &number);
    number += is_iso ? 28590 : 0;
    return name.length == 0 && number < CP_UTF7 && number > CP_SYMBOL && IsValidCodePage(number)
               ? number
               : 0;
}

lf_os_converter *lf_os_open_converter(const char *charset)
{
    char plain[32];
    size_t length = 0;
    for (; *charset && length < sizeof plain; charset++)
        if (!lf_is_one_of(*charset, "-_"))
            plain[length++] = lf_lower(*charset);
    const uint32_t page = code_page_named((lf_span){plain, length});
    lf_os_converter *converter = page ? malloc(sizeof *converter) : NULL;
    if (converter)
        converter->page = page;
    return converter;
}

static uint32_t unit_at(lf_span bytes, size_t at, size_t size, bool is_big)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < size; i++)
        unit = unit << 8 | (uint8_t)lf_peek(bytes, at + (is_big ? i : size - 1 - i));
    return unit;
}

/* Gives the length of the first character, which may be more than there is. */
static size_t decode_character(uint32_t page, lf_span bytes, uint32_t *point)
{
    if (page == UTF_32LE || page == UTF_32BE) {
        *point = unit_at(bytes, 0, 4, page == UTF_32BE);
        return 4;
    }
    if (page == UTF_16LE || page == UTF_16BE) {
        *point = unit_at(bytes, 0, 2, page == UTF_16BE);
        const size_t length = IS_HIGH_SURROGATE(*point) ? 4 : 2;
        lf_join_surrogates(point, unit_at(bytes, 2, 2, page == UTF_16BE));
        return length;
    }
    const size_t length = IsDBCSLeadByteEx(page, (BYTE)bytes.data[0]) ? 2 : 1;
    wchar_t wide = 0;
    const bool is_sound =
        length <= bytes.length &&
        MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data, (int)length, &wide, 1);
    *point = is_sound ? wide : UINT32_MAX;
    return length;
}

int lf_os_convert(lf_os_converter *converter, lf_span *bytes, char **out, size_t room)
{
    for (const char *end = *out + room; bytes && bytes->length > 0;) {
        uint32_t point;
        const size_t length = decode_character(converter->page, *bytes, &point);
        if (length > bytes->length)
            return EINVAL;
        if (point != 0 && !lf_is_character(point))
            return EILSEQ;
        if (end - *out < 4)
            return E2BIG;
        *out += utf8proc_encode_char((int32_t)point, (uint8_t *)*out);
        *bytes = lf_span_from(*bytes, length);
    }
    return 0;
}

void lf_os_close_converter(lf_os_converter *converter)
{
    free(converter);
}
