#include "core/charset_advice.h"

#include "core/charset.h"
#include "core/file.h"
#include "core/unicode.h"

#include <errno.h>
#include <utf8proc.h>

enum { SAMPLE_BYTES = 4096, SHOWN_COLUMNS = 48, MOST_READINGS = 4 };
/* What one character adds to the score of a reading. */
enum { FREQUENT = 4, USUAL = 3, RARE = 2, UNLIKELY = -6 };

/* The commoner come first, and win a tie. */
static const char *const charsets[] = {
    "windows-1252", "windows-1250", "iso-8859-2",   "windows-1251", "koi8-r",
    "cp866",        "iso-8859-5",   "windows-1253", "windows-1254", "windows-1257",
    "windows-1255", "windows-1256", "cp850",        "cp852",        "shift_jis"};

/* The small letters beyond ASCII of a language, or of a few that are alike. */
typedef struct {
    const char *frequent;
    const char *rare;
} alphabet;

static const alphabet alphabets[] = {{"äöüß", "é"},
                                     {"éèàç", "êâîôùûëïœ"},
                                     {"áéíóúñ", "ü"},
                                     {"ãçáéíóõê", "úâôà"},
                                     {"àèùòì", "é"},
                                     {"åäöæø", "é"},
                                     {"ąęłóśżćń", "ź"},
                                     {"áíéěřčšžýů", "úňťďóľôä"},
                                     {"áéöőóüí", "úű"},
                                     {"ăşţîâ", ""},
                                     {"čšžć", "đ"},
                                     {"ışçğüöİ", "â"},
                                     {"ėšųžįąūčāēī", "ęļņķģ"},
                                     {"õäü", "öšž"},
                                     {"оеаинтсрвлкмдпуяыі", "ьгзбчйхжшюцщэфъёїєґўјљњћђџ"},
                                     {"αοιετσνηυρπκμλςάέίόή", "ωδγχθφβξζψύώϊϋ"},
                                     {"יוהלארתבמשנםע", "דקחפסכגטצןזךףץ"},
                                     {"اليمونرتبةعدهی", "سفقكحجأإشطصىخثضزذغظءئؤآپچژگک"}};

typedef struct {
    const char *charset;
    int32_t score;
    lf_buffer words; /* the first few that are not ASCII */
} reading;

static bool is_among(int32_t point, const char *characters)
{
    for (lf_span rest = lf_span_of(characters); rest.length > 0;)
        if (lf_take_point(&rest) == point)
            return true;
    return false;
}

static bool is_letter(int32_t point)
{
    const utf8proc_category_t category = utf8proc_category(point);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

static bool is_latin(int32_t point)
{
    return point < 0x250 && is_letter(point);
}

/* A character of two bytes counts twice, so that all charsets' scores compare. */
static int32_t score_japanese(int32_t point)
{
    if (point >= 0xFF61 && point <= 0xFF9F)
        return USUAL;
    if (point >= 0x3000 && point <= 0x30FF)
        return 2 * FREQUENT;
    return point >= 0x4E00 && point <= 0x9FFF ? RARE : UNLIKELY;
}

/* `run` is how many characters beyond ASCII stand just before it. */
static int32_t score_character(const alphabet *letters, int32_t before, int32_t point,
                               int32_t after, size_t run)
{
    if (is_among(point, "°µ±²³€£§«»„“”’–—…×·¿¡№\u00A0"))
        return is_letter(before) && is_letter(after) && point != 0x2019 ? UNLIKELY : FREQUENT;
    const bool mixes_scripts =
        !is_latin(point) && (is_latin(before) || (after < 0x80 && is_latin(after)));
    if (point >= 0x3000)
        return score_japanese(point) + (mixes_scripts ? UNLIKELY : 0);
    const int32_t small = point == 0x130 ? point : utf8proc_tolower(point);
    const bool is_capital = utf8proc_category(point) == UTF8PROC_CATEGORY_LU;
    const bool follows_small = utf8proc_category(before) == UTF8PROC_CATEGORY_LL;
    if (mixes_scripts || (is_capital && follows_small) ||
        (is_letter(after) && is_among(point, "ςםןךףץة")))
        return UNLIKELY;
    const int32_t score = is_among(small, letters->frequent) ? FREQUENT
                          : is_among(small, letters->rare)   ? RARE
                                                             : UNLIKELY;
    /* Latin words seldom have three accents in a row, where other scripts have nothing else. */
    return score + (is_latin(point) && run >= 2 ? UNLIKELY : 0);
}

static int32_t score_text(const alphabet *letters, lf_span text)
{
    int32_t score = 0;
    int32_t before = ' ';
    for (size_t run = 0; text.length > 0;) {
        const int32_t point = lf_take_point(&text);
        lf_span rest = text;
        if (point >= 0x80)
            score += score_character(letters, before, point,
                                     rest.length > 0 ? lf_take_point(&rest) : ' ', run);
        run = point >= 0x80 ? run + 1 : 0;
        /* The n of \n is no letter of the next word. */
        before = before == '\\' && point < 0x80 ? ' ' : point;
    }
    return score;
}

static void put_foreign_words(lf_buffer *out, lf_span text)
{
    while (text.length > 0 && lf_count_columns(lf_contents(out)) < SHOWN_COLUMNS) {
        lf_span rest = text;
        bool is_foreign = false;
        for (size_t n = 0; n < SHOWN_COLUMNS; n++) {
            const char next = lf_peek(rest, 0);
            if (!lf_is_word(next) && (uint8_t)next < 0x80)
                break;
            is_foreign |= lf_take_point(&rest) >= 0x80;
        }
        const size_t length = text.length - rest.length;
        if (is_foreign) {
            lf_separate(out, " ");
            lf_append(out, text.data, length);
        }
        text = lf_span_from(text, LF_MAX(length, 1));
    }
}

/* Its score is 0 if the bytes are no text in that charset, or the system does not know it. */
static reading read_as(lf_context *ctx, const char *charset, lf_span bytes)
{
    reading result = {charset, 0, LF_BUFFER(ctx)};
    enum { ROOM = 3 * SAMPLE_BYTES, HELD_BACK = 16 };
    char *const begin = lf_alloc(ctx, ROOM + HELD_BACK, 1);
    lf_os_converter *converter = begin ? lf_open_converter(charset) : NULL;
    if (converter) {
        char *end = begin;
        const int problem = lf_os_convert(converter, &bytes, &end, ROOM);
        lf_os_convert(converter, NULL, &end, HELD_BACK);
        lf_os_close_converter(converter);
        lf_span text = {begin, (size_t)(end - begin)};
        text.length = problem == 0 || problem == EINVAL ? lf_valid_length(text) : 0;
        for (size_t i = 0; i < LF_COUNT(alphabets); i++) {
            const int32_t score = score_text(&alphabets[i], text);
            result.score = LF_MAX(result.score, score);
        }
        put_foreign_words(&result.words, text);
    }
    lf_free(ctx, begin);
    return result;
}

/* The best that has not been shown; those that read the same are dropped with it. */
static reading take_best(reading readings[LF_COUNT(charsets)])
{
    reading best = readings[0];
    for (size_t i = 1; i < LF_COUNT(charsets); i++)
        if (readings[i].score > best.score)
            best = readings[i];
    for (size_t i = 0; i < LF_COUNT(charsets); i++)
        if (strcmp(lf_text(&readings[i].words), lf_text(&best.words)) == 0)
            readings[i].score = 0;
    return best;
}

lf_status lf_refuse_charset(lf_context *ctx, lf_place place, const char *problem, lf_span bytes)
{
    reading readings[LF_COUNT(charsets)];
    bytes.length = LF_MIN(bytes.length, SAMPLE_BYTES);
    if (memchr(bytes.data, '\0', bytes.length))
        bytes.length = 0; /* No text in any of these has one. */
    for (size_t i = 0; i < LF_COUNT(charsets); i++)
        readings[i] = read_as(ctx, charsets[i], bytes);
    reading next = take_best(readings);
    const int32_t least = LF_MAX(next.score * 2 / 3, 1);
    if (next.score < least)
        lf_report_error(ctx, place, "%s with --encoding", problem);
    else
        lf_report_error(ctx, place, "%s, as in --encoding %s", problem, next.charset);
    for (size_t n = 0; n < MOST_READINGS && next.score >= least; n++, next = take_best(readings))
        lf_note(ctx, place, "as %s, it has '%s'", next.charset, lf_text(&next.words));
    for (size_t i = 0; i < LF_COUNT(charsets); i++)
        lf_release(&readings[i].words);
    return LCDFONT_BAD_INPUT;
}

lf_status lf_refuse_unreadable(lf_context *ctx, lf_place place, lf_span bytes)
{
    for (uint32_t line = 1; line < place.line && bytes.length > 0;) {
        if (lf_take(&bytes, "\r\n") || lf_take(&bytes, "\r") || lf_take(&bytes, "\n"))
            line++;
        else
            bytes = lf_span_from(bytes, 1);
    }
    return lf_refuse_charset(
        ctx, place, "this string is not UTF-8 text; save the file as UTF-8, or name its encoding",
        bytes);
}
