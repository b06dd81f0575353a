/* Warns where a C program writes to an array that was read as glyphs. */
#include "read/fonts/programs/c_reader.h"

enum { MOST_TOKENS = 64, IN_FILE = 0, WARNED = INT32_MAX };

#define WRITING_FUNCTIONS "bitClear bitSet bitToggle bitWrite memcpy memcpy_P memmove memset"

lf_status lf_watch_c_array(lf_c_reader *r, lf_span name)
{
    return lf_map_set(r->ctx, &r->block_by_glyph, name.data, name.length,
                      r->depth > 0 ? r->blocks + 1 : IN_FILE);
}

/* Whether the source from here on begins with an assignment's sign. */
static bool assigns(lf_span text)
{
    if (lf_take(&text, "++") || lf_take(&text, "--") || lf_take(&text, "<<=") ||
        lf_take(&text, ">>="))
        return true;
    if (lf_is_one_of(lf_peek(text, 0), "+-*/%&|^"))
        text = lf_span_from(text, 1);
    return lf_take(&text, "=") && lf_peek(text, 0) != '=';
}

/* Whether an element of the array that is named here, or of one of its members, is assigned to.
 * Braces or a string after the sign make it a declaration. */
static lf_status find_assignment(const lf_c_reader *r, bool *is_found)
{
    lf_c_lexer lexer = r->lexer;
    lf_c_token token = r->token;
    int depth = 0;
    for (size_t i = 0; i < MOST_TOKENS && token.kind != LF_C_END; i++) {
        const lf_c_token before = token;
        LF_TRY(lf_c_next(&lexer, &token));
        depth += lf_c_is(&token, '[') - lf_c_is(&before, ']');
        if (depth > 0 || lf_c_is(&token, '.') || lf_c_is(&before, '.'))
            continue;
        if (!lf_c_is(&before, ']') || token.kind != LF_C_PUNCTUATOR)
            break;
        const lf_span sign = {token.text.data, token.text.length + lexer.rest.length};
        LF_TRY(lf_c_next(&lexer, &token));
        *is_found = assigns(sign) && !lf_c_is(&token, '{') && token.kind != LF_C_STRING;
        break;
    }
    return LCDFONT_OK;
}

lf_status lf_warn_of_c_change(lf_c_reader *r)
{
    const lf_span name = r->token.text;
    bool is_changed = r->is_destination;
    if (!lf_c_is(&r->token, '&'))
        r->is_destination =
            lf_c_is(&r->token, '(') && lf_is_listed(r->before.text, WRITING_FUNCTIONS);
    if (r->token.kind != LF_C_WORD || lf_c_is(&r->before, '.'))
        return LCDFONT_OK;
    const uint32_t block = lf_map_get(&r->block_by_glyph, name.data, name.length);
    if (block != IN_FILE && block != r->blocks + 1)
        return LCDFONT_OK;
    if (!is_changed)
        LF_TRY(find_assignment(r, &is_changed));
    if (!is_changed)
        return LCDFONT_OK;
    lf_warn(r->ctx, r->token.place,
            "'%.*s' is changed here, and is read as it was first written; write out the rows that "
            "you want",
            LF_SHOWN(name));
    return lf_map_set(r->ctx, &r->block_by_glyph, name.data, name.length, WARNED);
}
