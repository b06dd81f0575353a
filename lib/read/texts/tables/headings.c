#include "read/texts/tables/headings.h"

#include "read/texts/language_tags.h"

static const char *const words[LF_COLUMN_KINDS] = {
    [LF_UNKNOWN_COLUMN] = "",
    [LF_NAME_COLUMN] =
        "id key keys name term identifier symbol msgid messageid stringid textid messagekey",
    [LF_SECTION_COLUMN] = "section screen",
    [LF_WIDTH_COLUMN] =
        ("c max width limit length len cols columns chars maxlen maxlength maxwidth "
         "maxchars maxcharacters maxcols maxcolumns charlimit characterlimit"),
    [LF_ROWS_COLUMN] = "r rows lines maxrows maxlines",
    [LF_TOGETHER_COLUMN] = "together",
    [LF_COMMENT_COLUMN] =
        "comment comments note notes remark remarks description context kommentar",
    [LF_TEXT_COLUMN] = "text string value"};

/* What may stand before a language in brackets, besides a language's name. */
static const char words_for_text[] =
    "text texts string strings value source target original translation message label title "
    "caption display lcd language default";
/* The last word of what may stand before a language's name, or in brackets after it. */
static const char varieties[] = "austria belgium brasil brazil brazilian canada canadian china "
                                "france gb germany kingdom mexico "
                                "portugal spain states swiss switzerland taiwan american british "
                                "simplified traditional latin cyrillic";

/* Blanks and marks do not count: "Max. length" is maxlength. */
static lf_column_kind kind_of_word(lf_span heading)
{
    char letters[24];
    size_t length = 0;
    for (size_t i = 0; i < heading.length && length < sizeof letters; i++)
        if (!lf_is_one_of(heading.data[i], " _-.\n"))
            letters[length++] = heading.data[i];
    for (lf_column_kind kind = LF_NAME_COLUMN; kind < LF_COLUMN_KINDS; kind++)
        if (lf_is_listed_in_any_case((lf_span){letters, length}, words[kind]))
            return kind;
    return LF_UNKNOWN_COLUMN;
}

static lf_meaning language_named(lf_span name, bool is_certain)
{
    /* A macro is named after it, so Русский must be ru. */
    bool has_letter = false;
    for (size_t i = 0; i < name.length; i++)
        has_letter |= lf_is_letter(name.data[i]);
    const char *code = has_letter ? NULL : lf_code_of_language(name);
    return (lf_meaning){LF_TEXT_COLUMN, code ? lf_span_of(code) : name, true, is_certain};
}

static lf_span last_word(lf_span phrase)
{
    lf_span last = phrase;
    for (lf_span word; (word = lf_take_word(&phrase)).length > 0;)
        last = word;
    return last;
}

/* As "Swiss German" and "LCD text" do. */
static bool describes_texts(lf_span phrase)
{
    return lf_code_of_language(last_word(phrase)) ||
           lf_is_listed_in_any_case(last_word(phrase), words_for_text);
}

/* As in "German (de)", "de (German)", "Chinese (Simplified)" and "Comment (en)". */
static lf_meaning meaning_with_brackets(lf_span heading, lf_span before, lf_span inside)
{
    if (kind_of_word(before) == LF_COMMENT_COLUMN)
        return (lf_meaning){.kind = LF_COMMENT_COLUMN};
    if (lf_is_language_tag(inside) && (before.length == 0 || describes_texts(before)))
        return language_named(inside, true);
    if (lf_is_language_tag(before) && lf_code_of_language(inside))
        return language_named(before, true);
    if (lf_code_of_language(before) && lf_is_listed_in_any_case(last_word(inside), varieties))
        return language_named(heading, true);
    return (lf_meaning){.kind = LF_UNKNOWN_COLUMN};
}

static lf_meaning own_meaning(lf_span heading)
{
    const lf_column_kind kind = kind_of_word(heading);
    if (kind != LF_UNKNOWN_COLUMN)
        return (lf_meaning){kind, heading,
                            .is_certain = !lf_is_listed_in_any_case(heading, "name symbol term")};
    if (lf_is_language(heading))
        return language_named(heading, lf_is_plainly_language(heading));
    lf_span rest = heading;
    if (lf_is_listed_in_any_case(lf_take_word(&rest), varieties) &&
        lf_code_of_language(lf_trim(rest)))
        return language_named(heading, true);
    rest = heading;
    lf_span before;
    lf_span inside;
    if (lf_take_until(&rest, '(', &before) && lf_take_until(&rest, ')', &inside) &&
        rest.length == 0)
        return meaning_with_brackets(heading, lf_trim(before), lf_trim(inside));
    return (lf_meaning){.kind = LF_UNKNOWN_COLUMN};
}

lf_meaning lf_meaning_of(lf_span heading, const lf_strings *given)
{
    heading = lf_trim(heading);
    LF_EACH (const char *const, assignment, given) {
        const char *equals = strrchr(*assignment, '=');
        if (!lf_equal_in_any_case(heading,
                                  lf_trim((lf_span){*assignment, (size_t)(equals - *assignment)})))
            continue;
        const lf_span said = lf_trim(lf_span_of(equals + 1));
        const lf_column_kind kind = lf_is_listed_in_any_case(said, "ignore skip none")
                                        ? LF_COMMENT_COLUMN
                                        : kind_of_word(said);
        return kind == LF_UNKNOWN_COLUMN ? language_named(said, true)
                                         : (lf_meaning){kind, said, .is_certain = true};
    }
    return own_meaning(heading);
}
