#include "read/texts/file_language.h"

#include "core/file.h"
#include "read/texts/language_tags.h"

enum { MOST_WORDS = 32 };

/* Codes that are more often English, unless they end the name. */
static const char english_words[] = "my to is an as or so id";
/* Where small letters, or capitals throughout, do not tell a region from a second language. */
static const char regional_codes[] = "pt_br en_us en_gb en_au en_ca fr_ca fr_be fr_ch de_ch nl_be "
                                     "es_ar es_co zh_cn zh_tw el_gr cs_cz da_dk sv_se uk_ua ja_jp "
                                     "ko_kr nb_no sl_si et_ee vi_vn ca_es eu_es gl_es be_by";

typedef struct {
    lf_span items[MOST_WORDS];
    size_t count;
} words;

static bool is_small(char c)
{
    return lf_upper(c) != c;
}

static bool is_separator(char c)
{
    return lf_is_one_of(c, "_-.@ ");
}

/* A word also ends where a capital or a digit follows a small letter. */
static words words_of(lf_span name)
{
    words all = {.count = 0};
    for (size_t start = 0, end = 0; start < name.length && all.count < MOST_WORDS; start = end) {
        end = start + 1;
        if (is_separator(name.data[start]))
            continue;
        while (end < name.length && !is_separator(name.data[end]) &&
               !(is_small(name.data[end - 1]) && lf_is_word(name.data[end]) &&
                 !is_small(name.data[end])))
            end++;
        all.items[all.count++] = (lf_span){name.data + start, end - start};
    }
    return all;
}

static bool is_language(lf_span word)
{
    return lf_is_listed_in_any_case(word, "dan dut ned rom ron") ||
           (lf_is_language(word) && !lf_is_listed_in_any_case(word, "io os"));
}

/* Whether the second word, though it is a language's code too, is the first one's region. */
static bool is_region_of(lf_span code, lf_span region)
{
    if (code.length != 2 || region.length != 2 || !is_language(code))
        return false;
    const char pair[] = {code.data[0], code.data[1], '_', region.data[0], region.data[1]};
    return (is_small(code.data[1]) && !is_small(region.data[1]) &&
            !lf_is_listed_in_any_case(code, english_words)) ||
           lf_equal_in_any_case(code, region) ||
           lf_is_listed_in_any_case((lf_span){pair, sizeof pair}, regional_codes);
}

static bool is_script(lf_span word)
{
    return lf_is_listed_in_any_case(word, "hans hant latn cyrl latin kana");
}

static bool is_variant(lf_span word)
{
    return word.length == 2 || lf_is_digit(word.data[0]) || is_script(word);
}

/* The last word that is a language, with its script and its region; or an empty span. */
static lf_span language_in(lf_span name)
{
    const words all = words_of(name);
    size_t end = all.count;
    while (end > 0 &&
           (!is_language(all.items[end - 1]) ||
            (end < all.count && lf_is_listed_in_any_case(all.items[end - 1], english_words) &&
             !is_region_of(all.items[end - 1], all.items[end]))))
        end--;
    if (end == 0)
        return (lf_span){name.data, 0};
    size_t first = end - 1;
    if (first > 1 && is_script(all.items[first - 1]) && is_language(all.items[first - 2]))
        first -= 2;
    else if (first > 0 && is_region_of(all.items[first - 1], all.items[first]))
        first--;
    while (end < all.count && is_variant(all.items[end]))
        end++;
    const lf_span last = all.items[end - 1];
    return (lf_span){all.items[first].data,
                     (size_t)(last.data - all.items[first].data) + last.length};
}

static lf_span folder_name(const char *path)
{
    const lf_span folder = lf_folder_of(path);
    const size_t end = folder.length - (folder.length > 0);
    size_t start = end;
    while (start > 0 && folder.data[start - 1] != '/')
        start--;
    return (lf_span){folder.data + start, end - start};
}

const char *lf_language_of_file(lf_context *ctx, const char *path)
{
    lf_span language = language_in(lf_stem_of(path));
    if (language.length == 0) {
        /* A project's own folder may be called anything, so little else may be in the name. */
        lf_span folder = folder_name(path);
        const words all = words_of(folder);
        if (all.count > 1 &&
            lf_is_listed_in_any_case(all.items[0], "lang language locale values strings"))
            folder = lf_span_from(folder, (size_t)(all.items[1].data - folder.data));
        language = language_in(folder);
        language.length = language.length == folder.length ? language.length : 0;
    }
    return language.length > 0 ? lf_copy(ctx, language.data, language.length) : NULL;
}

const char *lf_language_of_catalogue(lf_context *ctx, const char *path)
{
    const lf_span stem = lf_stem_of(path);
    const lf_span folder = folder_name(path);
    if (lf_is_language(stem) || lf_is_language(folder)) {
        const lf_span whole = lf_is_language(stem) ? stem : folder;
        return lf_copy(ctx, whole.data, whole.length);
    }
    const char *language = lf_language_of_file(ctx, path);
    const lf_span in_stem = language_in(stem);
    const words after =
        words_of(lf_span_from(stem, (size_t)(in_stem.data - stem.data) + in_stem.length));
    for (size_t i = 0; i < after.count && in_stem.length > 0; i++)
        if (!lf_is_listed_in_any_case(after.items[i], "translation translations strings messages "
                                                      "texts lang locale i18n ui lcd menu"))
            return NULL;
    return language;
}

const char *lf_language_by_contrast(lf_context *ctx, const char *path, const char *other)
{
    const lf_span stem = lf_stem_of(path);
    const words own = words_of(stem);
    const words others = words_of(lf_stem_of(other));
    size_t shared = 0;
    while (shared < LF_MIN(own.count, others.count) &&
           lf_equal_in_any_case(own.items[shared], others.items[shared]))
        shared++;
    lf_span language = lf_span_of(LF_BASE_LANGUAGE);
    if (shared < own.count)
        language = lf_span_from(stem, (size_t)(own.items[shared].data - stem.data));
    else if (shared == others.count && lf_folder_of(path).length > 0 &&
             !lf_starts_with(lf_span_of(other),
                             lf_format(ctx, "%.*s", (int)lf_folder_of(path).length, path)))
        language = folder_name(path);
    return lf_format(ctx, "%.*s", (int)language.length, language.data);
}

lf_span lf_without_language(lf_span name, const char *language)
{
    const words all = words_of(name);
    const words parts = words_of(lf_span_of(language));
    /* The whole of pt_BR, or else its pt. */
    for (size_t n = LF_MIN(parts.count, all.count); n > 0; n--) {
        bool begins = true;
        bool ends = true;
        for (size_t i = 0; i < n; i++) {
            begins &= lf_equal_in_any_case(all.items[i], parts.items[i]);
            ends &= lf_equal_in_any_case(all.items[all.count - n + i], parts.items[i]);
        }
        if (ends && n == all.count)
            return (lf_span){name.data, 0};
        if (ends) {
            const lf_span last = all.items[all.count - n - 1];
            return (lf_span){name.data, (size_t)(last.data - name.data) + last.length};
        }
        if (begins)
            return lf_span_from(name, (size_t)(all.items[n].data - name.data));
    }
    return name;
}
