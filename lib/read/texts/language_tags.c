#include "read/texts/language_tags.h"

#include "core/context.h"
#include "core/unicode.h"

#include <utf8proc.h>

/* ISO 639-1, a few languages that have only a longer code, and countries that often stand for
 * their languages. */
static const char all_codes[] =
    "aa ab ae af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy "
    "da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht "
    "hu hy hz ia id ie ig ii ik io is it iu ja jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky "
    "la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nv ny oc "
    "oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr ss st "
    "su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za "
    "zh zu "
    "ast ckb dsb gsw hsb kab nds yue cn cz dk gr jp ua us";

/* ISO 3166-1. */
static const char all_regions[] =
    "ad ae af ag ai al am ao aq ar as at au aw ax az ba bb bd be bf bg bh bi bj bl bm bn bo bq "
    "br bs bt bv bw by bz ca cc cd cf cg ch ci ck cl cm cn co cr cu cv cw cx cy cz de dj dk dm "
    "do dz ec ee eg eh er es et fi fj fk fm fo fr ga gb gd ge gf gg gh gi gl gm gn gp gq gr gs "
    "gt gu gw gy hk hm hn hr ht hu id ie il im in io iq ir is it je jm jo jp ke kg kh ki km kn "
    "kp kr kw ky kz la lb lc li lk lr ls lt lu lv ly ma mc md me mf mg mh mk ml mm mn mo mp mq "
    "mr ms mt mu mv mw mx my mz na nc ne nf ng ni nl no np nr nu nz om pa pe pf pg ph pk pl pm "
    "pn pr ps pt pw py qa re ro rs ru rw sa sb sc sd se sg sh si sj sk sl sm sn so sr ss st sv "
    "sx sy sz tc td tf tg th tj tk tl tm tn to tr tt tv tw tz ua ug um us uy uz va vc ve vg vi "
    "vn vu wf ws ye yt za zm zw";

typedef struct {
    const char *code;
    const char *regions; /* where it has a locale, beside the one that shares its code */
    const char *names;   /* in English, in itself and in some others; and its three-letter codes */
} language;

static const language common_languages[] = {
    {"af", "za", "afrikaans"},
    {"ar", "ae bh dz eg in iq jo kw lb ly ma om qa sa sd ss sy tn ye", "arabic العربية ara"},
    {"be", "by", "belarusian беларуская"},
    {"bg", "", "bulgarian български bul"},
    {"bs", "ba", "bosnian bosanski"},
    {"ca", "ad es fr it", "catalan català catala"},
    {"cs", "cz",
     "czech čeština česky cestina cesky ces cze tschechisch tchèque checo ceco чешский czeski"},
    {"cy", "gb", "welsh cymraeg"},
    {"da", "dk", "danish dansk"},
    {"de", "at be ch li lu", "german deutsch deu ger allemand alemán tedesco немецкий niemiecki"},
    {"el", "cy gr", "greek ελληνικά ell gre"},
    {"en", "ag au bw ca dk eu gb hk ie il in ng nz ph sc sg uk us za zm zw",
     "english eng englisch anglais inglés inglese английский angielski"},
    {"eo", "", "esperanto"},
    {"es", "ar bo cl co cr cu do ec gt hn mx ni pa pe pr py sv us uy ve",
     "spanish español espanol castellano spa esp castillan spagnolo испанский hiszpański"},
    {"et", "ee", "estonian eesti"},
    {"eu", "es fr", "basque euskara"},
    {"fa", "ir", "persian farsi فارسی"},
    {"fi", "", "finnish suomi fin"},
    {"fr", "be ca ch lu",
     "french français francais fra fre französisch francés francese французский francuski"},
    {"ga", "ie", "irish gaeilge"},
    {"gl", "es", "galician galego"},
    {"he", "il", "hebrew עברית heb"},
    {"hi", "in", "hindi हिन्दी"},
    {"hr", "", "croatian hrvatski hrv"},
    {"hu", "", "hungarian magyar hun"},
    {"hy", "am", "armenian հայերեն"},
    {"id", "", "indonesian indonesia"},
    {"is", "", "icelandic íslenska isl"},
    {"it", "ch", "italian italiano ita italienisch italien итальянский włoski"},
    {"ja", "jp", "japanese 日本語 jpn"},
    {"ka", "ge", "georgian ქართული"},
    {"kk", "kz", "kazakh қазақша kaz"},
    {"ko", "kr", "korean 한국어 kor"},
    {"lt", "", "lithuanian lietuvių"},
    {"lv", "", "latvian latviešu"},
    {"mk", "", "macedonian македонски mkd"},
    {"mn", "", "mongolian монгол"},
    {"ms", "my", "malay melayu"},
    {"mt", "", "maltese malti"},
    {"nb", "no", "bokmål nob"},
    {"nl", "aw be",
     "dutch nederlands nld niederländisch néerlandais holandés olandese голландский "
     "holenderski"},
    {"nn", "no", "nynorsk nno"},
    {"no", "", "norwegian norsk nor"},
    {"pl", "", "polish polski pol polnisch polonais polaco polacco польский"},
    {"pt", "br",
     "portuguese português portugues brazilian brasil por portugiesisch portugais portugués "
     "portoghese португальский portugalski"},
    {"ro", "", "romanian română romana"},
    {"ru", "ua", "russian русский rus russisch russe ruso russo rosyjski"},
    {"sk", "", "slovak slovenčina slovensky slk svk"},
    {"sl", "si", "slovenian slovene slovenščina slv"},
    {"sq", "al mk", "albanian shqip"},
    {"sr", "me rs", "serbian srpski српски srp"},
    {"sv", "fi se", "swedish svenska swe"},
    {"sw", "ke tz", "swahili kiswahili"},
    {"th", "", "thai ไทย tha"},
    {"tl", "ph", "tagalog filipino fil"},
    {"tr", "cy", "turkish türkçe turkce tur"},
    {"uk", "ua", "ukrainian українська ukr"},
    {"ur", "in pk", "urdu اردو"},
    {"uz", "", "uzbek"},
    {"vi", "vn", "vietnamese việt vie"},
    {"zh", "cn hk sg tw", "chinese mandarin 中文 简体中文 繁體中文 zho"},
};

/* Long enough for any word of the lists here. */
typedef struct {
    char text[40];
} folded;

/* In small letters; empty if it cannot be a word of a list. */
static folded fold(lf_span word)
{
    folded small = {""};
    size_t length = 0;
    while (word.length > 0) {
        const int32_t point = lf_take_point(&word);
        if (point <= ' ' || length + 4 >= sizeof small.text)
            return (folded){""};
        length += (size_t)utf8proc_encode_char(utf8proc_tolower(point),
                                               (utf8proc_uint8_t *)small.text + length);
    }
    return small;
}

/* As lf_is_listed, but fast enough to try each key of a large file. */
static bool has(const char *list, const folded *word)
{
    const size_t length = strlen(word->text);
    for (const char *at = list; length > 0 && (at = strstr(at, word->text)) != NULL; at++)
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

static const language *find_language(lf_span word)
{
    const folded small = fold(word);
    for (size_t i = 0; i < LF_COUNT(common_languages); i++) {
        const language *each = &common_languages[i];
        if (word.length == 2 ? strcmp(each->code, small.text) == 0 : has(each->names, &small))
            return each;
    }
    return NULL;
}

static bool is_code(lf_span word)
{
    const folded small = fold(word);
    return has(all_codes, &small) ||
           (word.length == 3 && lf_is_letter(word.data[0]) && find_language(word));
}

const char *lf_code_of_language(lf_span name)
{
    const language *found = name.length > 2 ? find_language(name) : NULL;
    return found ? found->code : NULL;
}

/* Tongan in the Dominican Republic would be to-DO, so any country will do only where the case says
 * that it is one. */
static bool is_region(lf_span code, lf_span part)
{
    if (part.length != 2)
        return lf_is_listed(part, "001 150 419");
    const folded region = fold(part);
    const language *known = find_language(code);
    const bool is_cased = lf_upper(code.data[0]) != code.data[0] &&
                          lf_lower(part.data[0]) != part.data[0] &&
                          lf_lower(part.data[1]) != part.data[1];
    return (known && has(known->regions, &region)) || has(fold(code).text, &region) ||
           (is_cased && has(all_regions, &region));
}

static lf_span take_subtag(lf_span *rest)
{
    lf_span part = {rest->data, 0};
    while (part.length < rest->length && !lf_is_one_of(rest->data[part.length], "_-@"))
        part.length++;
    *rest = lf_span_from(*rest, LF_MIN(part.length + 1, rest->length));
    return part;
}

bool lf_is_language_tag(lf_span text)
{
    static const char scripts_and_variants[] =
        "arab cyrl deva grek hans hant hebr jpan kana kore "
        "latn cyrillic latin euro valencia formal informal 1901 1996";
    bool is_tag = text.length > 0 && text.length <= LF_LONGEST_LANGUAGE_TAG;
    for (size_t i = 0; i < text.length && is_tag; i++)
        is_tag = lf_is_word(text.data[i]) || lf_is_one_of(text.data[i], "-@");
    const lf_span code = is_tag ? take_subtag(&text) : text;
    is_tag = is_tag && is_code(code);
    while (is_tag && text.length > 0) {
        const lf_span part = take_subtag(&text);
        if (lf_is_listed_in_any_case(part, "x"))
            return text.length > 0;
        is_tag = lf_is_listed_in_any_case(part, scripts_and_variants) || is_region(code, part);
    }
    return is_tag;
}

bool lf_is_language(lf_span text)
{
    return lf_is_language_tag(text) || lf_code_of_language(text);
}

bool lf_is_plainly_language(lf_span text)
{
    if (text.length != 2)
        return lf_is_language(text) && !lf_is_listed_in_any_case(text, "fin nor esp ast");
    return (find_language(text) || lf_is_listed_in_any_case(text, "cn cz dk jp ua")) &&
           !lf_is_listed_in_any_case(text, "be hi hr id is ms no sw th");
}
