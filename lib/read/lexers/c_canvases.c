#include "read/lexers/c_canvases.h"

/* An entry is a variable's kind, and a bit for a header's NAME, which may be the same word. */
enum { KIND = 3, IS_DECLARED = 4, NAMES_HEADER = 8 };

static uint32_t entry_in(const lf_map *map, lf_span name)
{
    const uint32_t entry =
        map && name.length > 0 ? lf_map_get(map, name.data, name.length) : LF_ABSENT;
    return entry == LF_ABSENT ? 0 : entry;
}

/* What stands before the ending; empty if the word has another. */
static lf_span before_ending(lf_span word, const char *ending)
{
    const size_t length = word.length - LF_MIN(word.length, strlen(ending));
    return (lf_span){word.data, lf_equals(lf_span_from(word, length), ending) ? length : 0};
}

lf_canvas_kind lf_canvas_named(const lf_c_canvases *canvases, lf_span name)
{
    const uint32_t own = entry_in(&canvases->kinds, name);
    if (name.length == 0 || (name.length == canvases->hidden.length &&
                             memcmp(name.data, canvases->hidden.data, name.length) == 0))
        return LF_NO_CANVAS;
    return (lf_canvas_kind)((own & IS_DECLARED ? own : entry_in(canvases->elsewhere, name)) & KIND);
}

bool lf_prints_on_canvas(const lf_c_canvases *canvases, lf_span function)
{
    lf_span header = before_ending(function, "_print");
    if (lf_contains(function, "_show_"))
        header.length = lf_find(function, "_show_");
    return (entry_in(&canvases->kinds, header) | entry_in(canvases->elsewhere, header)) &
           NAMES_HEADER;
}

static lf_status record(lf_context *ctx, lf_map *map, lf_span variable, lf_canvas_kind kind,
                        lf_span header)
{
    LF_TRY(lf_map_set(ctx, map, variable.data, variable.length,
                      (entry_in(map, variable) & NAMES_HEADER) | IS_DECLARED | kind));
    return header.length > 0 ? lf_map_set(ctx, map, header.data, header.length,
                                          entry_in(map, header) | NAMES_HEADER)
                             : LCDFONT_OK;
}

lf_status lf_share_canvas(lf_context *ctx, const lf_c_canvases *canvases, lf_map *all)
{
    return canvases->found.length > 0
               ? record(ctx, all, canvases->found, lf_canvas_named(canvases, canvases->found),
                        canvases->found_header)
               : LCDFONT_OK;
}

/* `is_parameter` if a comma or a closing parenthesis follows. */
static lf_status declare(lf_context *ctx, lf_c_canvases *c, bool is_parameter)
{
    const lf_span header = before_ending(c->type, c->is_template ? "_lcd" : "_canvas");
    if (header.length > 0) {
        c->found = c->variable;
        c->found_header = header;
        return record(ctx, &c->kinds, c->variable,
                      c->is_template ? LF_CANVAS_OBJECT : LF_PLAIN_CANVAS, header);
    }
    if (lf_canvas_named(c, c->variable) == LF_NO_CANVAS)
        return LCDFONT_OK;
    if (!is_parameter)
        return record(ctx, &c->kinds, c->variable, LF_NO_CANVAS, header);
    c->hidden = c->variable;
    c->braces = 0;
    return LCDFONT_OK;
}

/* A parameter lasts to the end of its function, or of its prototype. */
static void follow_scope(lf_c_canvases *c, const lf_c_token *token)
{
    c->braces = c->braces + lf_c_is(token, '{') - (c->braces > 0 && lf_c_is(token, '}'));
    if (c->braces == 0 && (lf_c_is(token, '}') || lf_c_is(token, ';')))
        c->hidden.length = 0;
}

lf_status lf_follow_canvases(lf_context *ctx, lf_c_canvases *c, const lf_c_token *token)
{
    const char sign = (char)(token->kind == LF_C_PUNCTUATOR ? *token->text.data : '\0');
    /* What seemed to be the variable was the type, after a word such as static. */
    if (c->variable.length > 0 && (token->kind == LF_C_WORD || lf_is_one_of(sign, "<*&"))) {
        c->type = c->variable;
        c->variable.length = 0;
        c->is_template = false;
    }
    const bool has_type = c->type.length > 0 && c->variable.length == 0;
    c->found.length = 0;
    follow_scope(c, token);
    if (!lf_is_one_of(sign, ";{}") && has_type && (c->angles > 0 || sign == '<')) {
        c->angles = c->angles + (sign == '<') - (sign == '>');
        c->is_template = true;
        return LCDFONT_OK;
    }
    if (has_type && (lf_is_one_of(sign, "*&") || lf_equals(token->text, "const")))
        return LCDFONT_OK;
    if (token->kind == LF_C_WORD && !token->names_macro &&
        !lf_is_listed(token->text, "return else delete")) {
        *(c->type.length > 0 ? &c->variable : &c->type) = token->text;
        return LCDFONT_OK;
    }
    if (c->variable.length > 0 && lf_is_one_of(sign, "(;={[,)"))
        LF_TRY(declare(ctx, c, lf_is_one_of(sign, ",)")));
    c->type.length = c->variable.length = c->angles = 0;
    c->is_template = false;
    return LCDFONT_OK;
}
