#include "read/texts/tables/headings.h"

#include "core/context.h"

/* ISO 639-1, the three-letter codes that are most used, and countries that often stand for them. */
static const char language_codes[] =
    "aa ab ae af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy "
    "da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht "
    "hu hy hz ia id ie ig ii ik io is it iu ja jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky "
    "la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nv ny oc "
    "oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr ss st "
    "su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za "
    "zh zu "
    "ast ces deu eng fil fra fre ger ita jpn nld pol por rus spa ukr zho cn cz dk gr jp ua us";
static const char language_names[] =
    "text string value english german deutsch french français francais spanish español espanol "
    "italian italiano portuguese português dutch nederlands polish polski czech slovak hungarian "
    "magyar romanian russian ukrainian bulgarian serbian croatian greek turkish swedish svenska "
    "danish dansk norwegian norsk finnish suomi japanese chinese korean vietnamese hebrew arabic";

static const char width_words[] =
    "c max width limit length len cols columns chars maxlen maxlength maxwidth "
    "maxchars maxcharacters maxcols maxcolumns charlimit characterlimit";

lf_span lf_language_in(lf_span heading)
{
    heading = lf_trim(heading);
    lf_span inside = lf_span_from(heading, lf_find(heading, "("));
    lf_span code = heading;
    if (lf_take(&inside, "(") && lf_take_until(&inside, ')', &code))
        return lf_is_listed_in_any_case((lf_span){code.data, LF_MIN(code.length, 2)},
                                        language_codes) &&
                       !lf_is_letter(lf_peek(code, 2))
                   ? code
                   : heading;
    return heading;
}

bool lf_is_language_code(lf_span heading)
{
    size_t length = 0;
    while (length < heading.length && !lf_is_one_of(heading.data[length], "_-@"))
        length++;
    bool is_tag = heading.length - length <= sizeof "-Hans-CN";
    for (size_t i = length; i < heading.length; i++)
        is_tag &= lf_is_word(heading.data[i]) || lf_is_one_of(heading.data[i], "-@");
    return is_tag && lf_is_listed_in_any_case((lf_span){heading.data, length}, language_codes);
}

lf_column_kind lf_column_headed(lf_span heading)
{
    static const char *const words[LF_LANGUAGE_COLUMN] = {
        [LF_UNKNOWN_COLUMN] = "",
        [LF_NAME_COLUMN] =
            "id key keys name identifier symbol msgid messageid stringid textid messagekey",
        [LF_SECTION_COLUMN] = "section screen",
        [LF_WIDTH_COLUMN] = width_words,
        [LF_ROWS_COLUMN] = "r rows lines maxrows maxlines",
        [LF_TOGETHER_COLUMN] = "together",
        [LF_COMMENT_COLUMN] =
            "comment comments note notes remark remarks description context kommentar"};
    char letters[24];
    size_t length = 0;
    for (size_t i = 0; i < heading.length && length < sizeof letters; i++)
        if (!lf_is_one_of(heading.data[i], " _-.\n"))
            letters[length++] = heading.data[i];
    for (lf_column_kind kind = LF_NAME_COLUMN; kind < LF_LANGUAGE_COLUMN && length > 0; kind++)
        if (lf_is_listed_in_any_case((lf_span){letters, length}, words[kind]))
            return kind;
    const lf_span language = lf_language_in(heading);
    return length > 0 && (lf_is_language_code(language) ||
                          lf_is_listed_in_any_case(language, language_names))
               ? LF_LANGUAGE_COLUMN
               : LF_UNKNOWN_COLUMN;
}
