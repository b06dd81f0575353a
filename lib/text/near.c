#include "text/near.h"

#include "core/unicode.h"
#include "text/bidi.h"

#include <utf8proc.h>

/* Each word is a character and then its stand-in. */
static const char looks_alike[] = "З3 Ьb ьb УY º° •· ●• ▶> ◀< ‹< ›> «\" »\" ×x ∅Ø ¦| ´' ΄' `' ¸, "
                                  "ηn ιi νv υu χx ωw γy ßβ βß ӏl ſf ıi şș ŞȘ ţț ŢȚ șş țţ ȘŞ ȚŢ ΘO "
                                  "ー- ｰ- ─- │| ▁_ ▉█ ▇█ ■█ ≈~ ℓl ⇒→ ⇐← ✗x";
static const char looks_alike_among_capitals[] = "Ч4";
static const char loses_detail[] =
    "ƏE əe ӘA әa ҒГ ғг ҚК қк ҢН ңн ӨО өо ҰҮ ұу үу ҺH ҖЖ җж ҘЗ ҙз ҠК ҡк ҲХ ҳх "
    "ҶЧ ҷч ӋЧ ӌч ҸЧ ҹч ҜК ҝк ҔГ ҕг ҤН ҥн ҪС ҫс ₫d "
    "ØO øo ŁL łl ĐD ÐD đd ðd ĦH ħh ŦT ŧt ŊN ŋn ĿL ŀl ŉn ƒf ẞß ßss ÆAE æae ŒOE œoe ҐГ ґг ЄE єe ςσ "
    "кk κk ĸk ¡! ¿? "
    "≤<= ≥>= ≠!= ±+/- ÷/ ·. •* →> ←< ↑^ ↓v ▲^ ▼v ↔<> ★* ●o ○o ~- 、, 。. ､, ｡. 「\" 」\" ｢\" ｣\" "
    "{( }) [( ]) |I "
    "ךכ םמ ןנ ףפ ץצ ┌+ ┐+ └+ ┘+ ├+ ┤+ ┬+ ┴+ ┼+ █# ▒# ▓# †+ ✓v µu μu °o ¢c";
/* For what the Arabic mask lacks: a beh or a teh that ends a word goes on as if it did not, an alef
 * loses the hamza below it, and Persian's kaf is Arabic's. Then hamza itself, and the signs. */
static const char loses_arabic_detail[] =
    "\u0628\uFE91 \uFE8F\uFE91 \uFE90\uFE92 \u062A\uFE97 \uFE95\uFE97 \uFE96\uFE98 "
    "\u0625\uFE8D \uFE87\uFE8D \uFE88\uFE8E \u06A9\uFED9 \uFB8E\uFED9 \uFB8F\uFEDA "
    "\u0621' \uFE80' \u060C, \u061B; \u061F? \u066A% \u066B. \u066C,";
static const char spelled_out[] =
    "БB ГG ДD ЖZh ИI ЙJ ЛL ПP ФF ЦC ЧCh ШSh ЩSch Ъ' ЫY ЭE ЮYu ЯYa ЂDj ЋC ЉLj ЊNj ЏDz ЎU "
    "бb гg дd жzh зz иi йj лl пp фf цc чch шsh щsch ъ' ыy эe юyu яya ђdj ћc љlj њnj џdz ўu "
    "ΓG ΔD ΛL ΞX ΠP ΣS ΦF ΨPs ΩO αa βb δd εe ζz θth λl ξx πp ρr σs ςs τt φf ψps ÞTh þth "
    "€EUR £GBP ¥JPY ₽RUB ₹INR ₺TRY ₴UAH ₪ILS ₩KRW ©(c) ®(R) §S ¶P ‰o/oo "
    "∞inf √sqrt ☺:) ☹:( ♥<3";

typedef struct {
    lf_near *items;
    size_t count;
} near_list;

static void add(near_list *list, lf_span text, lf_cost cost)
{
    if (list->count == LF_MOST_NEAR || text.length == 0 || text.length >= sizeof list->items->text)
        return;
    list->items[list->count] = (lf_near){.cost = cost};
    memcpy(list->items[list->count++].text, text.data, text.length);
}

static void add_listed(near_list *list, const char *character, const char *table, lf_cost cost)
{
    for (const char *at = strstr(table, character); at; at = strstr(at + 1, character)) {
        const char *stand_in = at + strlen(character);
        if (at == table || at[-1] == ' ')
            add(list, (lf_span){stand_in, strcspn(stand_in, " ")}, cost);
    }
}

static void add_points(near_list *list, int32_t *points, size_t count, lf_cost cost)
{
    /* utf8proc composes and encodes in place, and ends the text with a NUL. */
    const utf8proc_ssize_t length =
        utf8proc_reencode(points, (utf8proc_ssize_t)count, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    add(list, (lf_span){(const char *)points, (size_t)LF_MAX(length, 0)}, cost);
}

static void add_decomposed(near_list *list, const char *character)
{
    enum { ROOM = 15 };
    int32_t points[ROOM + 1];
    const uint8_t *bytes = (const uint8_t *)character;
    const utf8proc_option_t plain = UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_DECOMPOSE;
    const utf8proc_ssize_t count = utf8proc_decompose(bytes, 0, points, ROOM, plain);
    /* Only the last mark goes, so that ế can become ê before it becomes e. */
    if (count > 1 && count <= ROOM &&
        utf8proc_category(points[count - 1]) == UTF8PROC_CATEGORY_MN &&
        points[count - 1] != 0x338) {
        add_points(list, points, (size_t)count - 1, LF_LOSES_DETAIL);
        return;
    }
    const int32_t point = count == 1 ? points[0] : 0;
    const utf8proc_ssize_t spelled =
        utf8proc_decompose(bytes, 0, points, ROOM, plain | UTF8PROC_COMPAT);
    if (point && spelled > 0 && spelled <= ROOM && points[0] != point && points[0] != ' ')
        add_points(list, points, (size_t)spelled, LF_LOSES_DETAIL);
}

static void add_point(near_list *list, int32_t point, lf_cost cost)
{
    add_points(list, (int32_t[2]){point}, 1, cost);
}

static void add_arabic(near_list *list, const char *character, int32_t point)
{
    static const int32_t zeros[] = {0x0660, 0x06F0}; /* Arabic's and Persian's */
    /* For a letter that an earlier step left bare, where only its forms have glyphs. */
    if (lf_isolated_form(point) != point)
        add_point(list, lf_isolated_form(point), LF_LOSES_DETAIL);
    add_listed(list, character, loses_arabic_detail, LF_LOSES_DETAIL);
    for (size_t i = 0; i < LF_COUNT(zeros); i++)
        if (point >= zeros[i] && point <= zeros[i] + 9)
            add_point(list, '0' + point - zeros[i], LF_LOSES_DETAIL);
}

size_t lf_near_characters(const char *character, bool among_capitals, lf_near near[LF_MOST_NEAR])
{
    enum { FIRST_HIRAGANA = 0x3041, LAST_HIRAGANA = 0x3096, TO_KATAKANA = 0x60 };
    near_list list = {near, 0};
    const int32_t point = lf_only_point(character);
    if (point > ' ')
        add_listed(&list, character, looks_alike, LF_LOOKS_ALIKE);
    if (point > ' ' && among_capitals)
        add_listed(&list, character, looks_alike_among_capitals, LF_LOOKS_ALIKE);
    if (point >= FIRST_HIRAGANA && point <= LAST_HIRAGANA)
        add_point(&list, point + TO_KATAKANA, LF_LOSES_DETAIL);
    if (point > ' ')
        add_listed(&list, character, loses_detail, LF_LOSES_DETAIL);
    if (point > ' ')
        add_arabic(&list, character, point);
    add_decomposed(&list, character);
    if (point <= ' ')
        return list.count;
    const int32_t other_case =
        utf8proc_toupper(point) != point ? utf8proc_toupper(point) : utf8proc_tolower(point);
    if (other_case != point)
        add_point(&list, other_case, LF_CHANGES_CASE);
    add_listed(&list, character, spelled_out, LF_SPELLED_OUT);
    return list.count;
}

lf_near lf_near_in_case(lf_near near, lf_case wanted)
{
    enum { SHARP_S = 0xDF };
    /* Dutch begins a name with both letters of its IJ. */
    if (wanted == LF_ANY_CASE || near.cost == LF_LOOKS_ALIKE || strcmp(near.text, "IJ") == 0)
        return near;
    int32_t points[sizeof near.text];
    size_t count = 0;
    for (lf_span rest = lf_span_of(near.text); rest.length > 0; count++) {
        const int32_t point = lf_take_point(&rest);
        if (wanted == LF_ALL_CAPITALS)
            points[count] = point == SHARP_S ? point : utf8proc_toupper(point);
        else
            points[count] = count > 0 ? utf8proc_tolower(point) : point;
    }
    add_points(&(near_list){&near, 0}, points, count, near.cost);
    return near;
}
