#include "read/texts/programs/c_cursor.h"

enum { MOST_TOKENS = 256 };

static bool are_equal(lf_span a, lf_span b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.data, b.data, a.length) == 0);
}

/* Past a statement. `*argument` is that of its call with this index, if it is one token. */
static lf_status pass_statement(lf_c_cursor *at, size_t index, lf_c_token *argument)
{
    size_t depth = 0;
    size_t commas = 0;
    size_t tokens = 0;
    for (size_t n = 0; n < MOST_TOKENS && at->token.kind != LF_C_END && !lf_c_is(&at->token, ';');
         n++) {
        const lf_c_token token = at->token;
        depth -= depth > 0 && lf_c_is(&token, ')');
        if (depth == 1 && lf_c_is(&token, ','))
            commas++;
        else if (depth > 0 && commas == index)
            *argument = tokens++ == 0 ? token : (lf_c_token){LF_C_END, .text = token.text};
        depth += lf_c_is(&token, '(');
        LF_TRY(lf_c_advance(at));
    }
    return LCDFONT_OK;
}

lf_status lf_find_placed_call(const lf_c_cursor *start, lf_span object, lf_placed_call *call)
{
    const lf_span word = start->token.text;
    const lf_span header = {word.data, lf_find(word, "_set_cursor")};
    const bool is_method = object.length > 0 && lf_equals(word, "setCursor");
    if (!is_method && !lf_equals(lf_span_from(word, header.length), "_set_cursor"))
        return LCDFONT_OK;
    /* Other drivers' functions differ in whether the row comes first, and where they count from. A
     * canvas's is told from them by its third argument. */
    lf_c_cursor at = *start;
    lf_c_cursor again = at;
    lf_c_token column = {.kind = LF_C_END};
    lf_c_token row = {.kind = LF_C_END};
    LF_TRY(pass_statement(&again, 2, &row));
    LF_TRY(pass_statement(&at, is_method ? 0 : 1, &column));
    if (!lf_c_is(&at.token, ';') || (!is_method && !row.text.data))
        return LCDFONT_OK;
    LF_TRY(lf_c_advance(&at));
    const lf_span next = at.token.text;
    const bool is_same_display =
        is_method ? are_equal(next, object)
                  : are_equal(header, (lf_span){next.data, lf_find(next, "_print")});
    if (at.token.kind != LF_C_WORD || at.token.after_directive || !is_same_display)
        return LCDFONT_OK;
    LF_TRY(pass_statement(&at, 0, &row));
    *call = (lf_placed_call){column, at.lexer.rest.data};
    return LCDFONT_OK;
}
