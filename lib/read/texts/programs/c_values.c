#include "read/texts/programs/c_values.h"

#include "core/charset.h"
#include "core/charset_advice.h"
#include "core/file.h"

/* These bound what macros that are made of macros can grow to. */
enum { MOST_NESTED_MACROS = 16, MOST_EXPANSIONS = 256 };

lf_status lf_open_c_source(lf_context *ctx, const char *path, const char *encoding, lf_span bytes,
                           lf_c_source *source)
{
    lf_buffer text;
    LF_TRY(lf_transcode_source(ctx, path, encoding, bytes, &text));
    *source =
        (lf_c_source){path, bytes, text, .code_page = lf_source_code_page(ctx, encoding, bytes)};
    return lf_memory_status(ctx);
}

void lf_close_c_source(lf_context *ctx, lf_c_source *source)
{
    lf_release(&source->text);
    lf_free(ctx, source->definitions.items);
    lf_map_release(ctx, &source->first_by_name);
    lf_map_release(ctx, &source->disputed);
}

/* Lexing what has been lexed once cannot fail. */
static lf_c_token take_token(lf_c_cursor *at)
{
    const lf_c_token token = at->token;
    if (lf_c_advance(at) != LCDFONT_OK)
        at->token.kind = LF_C_END;
    return token;
}

static bool are_alike(const lf_c_definition *a, const lf_c_definition *b)
{
    lf_c_cursor in_a = a->value;
    lf_c_cursor in_b = b->value;
    bool alike = a->token_count == b->token_count;
    for (size_t i = 0; i < a->token_count && alike; i++) {
        const lf_span one = take_token(&in_a).text;
        const lf_span other = take_token(&in_b).text;
        alike = one.length == other.length && memcmp(one.data, other.data, one.length) == 0;
    }
    return alike;
}

lf_status lf_index_c_source(lf_context *ctx, lf_c_source *source)
{
    LF_TRY(
        lf_find_c_definitions(ctx, source->path, lf_contents(&source->text), &source->definitions));
    for (uint32_t i = 0; i < source->definitions.count; i++) {
        const lf_c_definition *definition = &source->definitions.items[i];
        const lf_span name = lf_span_of(definition->name);
        const uint32_t first = lf_map_get(&source->first_by_name, name.data, name.length);
        if (first == LF_ABSENT)
            LF_TRY(lf_map_set(ctx, &source->first_by_name, name.data, name.length, i));
        else if (lf_map_get(&source->disputed, name.data, name.length) == LF_ABSENT &&
                 !are_alike(definition, &source->definitions.items[first]))
            LF_TRY(lf_map_set(ctx, &source->disputed, name.data, name.length, i));
    }
    return LCDFONT_OK;
}

/* NULL also if the name has two values. A translation's own text is taken all the same, since that
 * gets a warning where it is defined. */
static const lf_c_definition *look_up(const lf_c_scope *scope, const lf_c_token *word)
{
    const lf_span name = word->text;
    const char *language = scope->own->language;
    for (size_t i = 0; i <= scope->count && word->kind == LF_C_WORD; i++) {
        const lf_c_source *source = i == 0 ? scope->own : &scope->items[i - 1];
        const uint32_t index = lf_map_get(&source->first_by_name, name.data, name.length);
        if (index == LF_ABSENT ||
            (source->language && language && strcmp(source->language, language) != 0))
            continue;
        const lf_c_definition *found = &source->definitions.items[index];
        const bool is_sure = !found->has_branches &&
                             lf_map_get(&source->disputed, name.data, name.length) == LF_ABSENT;
        return is_sure || (source->language && found->kind == LF_C_TEXT) ? found : NULL;
    }
    return NULL;
}

/* The one token among so many, but for parentheses and a cast; else one of the kind LF_C_END. */
static lf_c_token lone_token(lf_c_cursor at, size_t count)
{
    lf_c_token lone = {.kind = LF_C_END};
    size_t found = 0;
    while (count-- > 0) {
        const lf_c_token token = take_token(&at);
        if (!lf_c_is(&token, '(') && !lf_c_is(&token, ')') &&
            !(token.kind == LF_C_WORD && lf_is_listed(token.text, "unsigned char byte uint8_t"))) {
            lone = token;
            found++;
        }
    }
    return found == 1 ? lone : (lf_c_token){.kind = LF_C_END};
}

static lf_c_token resolve(const lf_c_scope *scope, lf_c_token token)
{
    for (size_t depth = 0; depth < MOST_NESTED_MACROS; depth++) {
        const lf_c_definition *meaning = look_up(scope, &token);
        /* A variable that holds another's name may be changed later. */
        if (!meaning || !(meaning->kind == LF_C_CONSTANT ||
                          (meaning->kind == LF_C_NAMES && meaning->value.token.in_macro)))
            break;
        token = lone_token(meaning->value, meaning->token_count);
    }
    return token;
}

bool lf_c_constant(const lf_c_scope *scope, const lf_c_token *token, uint32_t *value)
{
    const lf_c_token meant = resolve(scope, *token);
    return lf_c_number(&meant, value);
}

typedef struct {
    lf_context *ctx;
    const lf_c_scope *scope;
    lf_c_parts *parts;
    size_t expansions;
    bool is_other; /* than strings side by side */
} joiner;

/* These leave a string as it is: they cast it, put it in flash, or mark it for translation. */
static bool is_transparent(const lf_c_token *token)
{
    return token->kind == LF_C_PUNCTUATOR
               ? lf_is_one_of(*token->text.data, "()*")
               : token->kind == LF_C_WORD &&
                     lf_is_listed(token->text,
                                  "F PSTR FPSTR PSTRING String _UxGT _ N_ _T TEXT gettext_noop "
                                  "const unsigned char uint8_t PROGMEM");
}

// NOLINTNEXTLINE(misc-no-recursion): at most MOST_NESTED_MACROS deep.
static lf_status join(joiner *j, const lf_c_definition *definition, size_t depth)
{
    lf_c_cursor at = definition->value;
    size_t open = 0; /* parentheses of a macro that is not known */
    for (size_t left = definition->token_count; left > 0 && !j->is_other; left--) {
        const lf_c_token token = take_token(&at);
        if (open > 0) {
            open = open + lf_c_is(&token, '(') - lf_c_is(&token, ')');
            j->is_other |= lf_c_is_string(&token);
            continue;
        }
        if (is_transparent(&token))
            continue;
        j->is_other |= token.kind != LF_C_WORD && !lf_c_is_string(&token);
        const lf_c_definition *inner = look_up(j->scope, &token);
        const bool is_call = token.kind == LF_C_WORD && left > 1 && lf_c_is(&at.token, '(');
        if (inner && !is_call && (inner->kind == LF_C_TEXT || inner->kind == LF_C_NAMES) &&
            depth < MOST_NESTED_MACROS && j->expansions++ < MOST_EXPANSIONS)
            LF_TRY(join(j, inner, depth + 1));
        else
            LF_TRY(LF_PUSH(j->ctx, j->parts, token));
        if (is_call) {
            take_token(&at);
            left--;
            open = 1;
        }
    }
    return LCDFONT_OK;
}

lf_status lf_join_c_value(lf_context *ctx, const lf_c_scope *scope,
                          const lf_c_definition *definition, lf_c_parts *parts)
{
    joiner j = {ctx, scope, parts, 0, false};
    bool has_string = false;
    parts->count = 0;
    LF_TRY(join(&j, definition, 0));
    LF_EACH (const lf_c_token, part, parts)
        has_string |= lf_c_is_string(part);
    if (j.is_other || !has_string)
        parts->count = 0;
    return LCDFONT_OK;
}

/* A prefix on any of the parts holds for all. */
static lf_escaped_values values_of_parts(const lf_c_parts *parts, lf_escaped_values otherwise)
{
    LF_EACH (const lf_c_token, part, parts)
        if (part->prefix.length > 0)
            return lf_equals(part->prefix, "u8") ? LF_ESCAPED_BYTES : LF_ESCAPED_CHARACTERS;
    return otherwise;
}

static lf_status check_readable(lf_context *ctx, const lf_c_source *source, const lf_c_token *token)
{
    if (!lf_contains(token->text, LF_UNREADABLE))
        return LCDFONT_OK;
    const bool is_own = token->place.file == source->path;
    return lf_refuse_unreadable(ctx, token->place, is_own ? source->bytes : lf_span_of(""));
}

lf_status lf_draft_c_parts(lf_draft *draft, const lf_c_source *source, const lf_c_parts *parts,
                           lf_escaped_values plain_values, lf_literal *literal)
{
    lf_context *ctx = draft->source.ctx;
    const lf_escaped_values values = values_of_parts(parts, plain_values);
    literal->is_sent &= values != LF_ESCAPED_CHARACTERS;
    LF_EACH (const lf_c_token, part, parts) {
        LF_TRY(check_readable(ctx, source, part));
        if (part->kind == LF_C_RAW_STRING) {
            LF_TRY(lf_draft_text(draft, part->text, part->place));
        } else if (part->kind != LF_C_WORD) {
            LF_TRY(lf_draft_escaped(draft, part->text, part->place, values, NULL));
        } else if (lf_starts_with(part->text, "PRI") &&
                   lf_is_one_of(lf_peek(part->text, 3), "diouxX")) {
            const char *spelling = lf_format(ctx, "<%.*s>", LF_SHOWN(part->text));
            LF_TRY(lf_draft_text(draft, lf_span_of(spelling), part->place));
        } else {
            literal->unknown_macro = lf_copy(ctx, part->text.data, part->text.length);
        }
    }
    return LCDFONT_OK;
}

static lf_status draft_item(lf_draft *draft, const lf_c_scope *scope, const lf_c_cursor *item,
                            size_t token_count, lf_c_token *unknown)
{
    const lf_c_token meant = resolve(scope, lone_token(*item, token_count));
    const lf_place place = item->token.place;
    uint32_t code = 0;
    if (meant.kind == LF_C_CHARACTER) {
        LF_TRY(check_readable(draft->source.ctx, scope->own, &meant));
        return lf_draft_escaped(draft, meant.text, place,
                                meant.prefix.length > 0 ? LF_ESCAPED_CHARACTERS : LF_ESCAPED_CODES,
                                NULL);
    }
    if (lf_c_number(&meant, &code) && code <= UINT8_MAX)
        return lf_draft_code(draft, code, place);
    if (unknown->kind == LF_C_END)
        *unknown = item->token;
    return lf_draft_unknown_cell(draft, place);
}

lf_status lf_draft_c_characters(lf_draft *draft, const lf_c_scope *scope,
                                const lf_c_definition *list, lf_c_token *unknown)
{
    lf_c_cursor at = list->value;
    lf_c_cursor item = at;
    size_t depth = 0;
    for (size_t i = 0, first = 0; i < list->token_count; i++) {
        const lf_c_token token = take_token(&at);
        depth = depth + lf_c_is(&token, '(') - lf_c_is(&token, ')');
        if (!lf_c_is(&token, ',') || depth > 0)
            continue;
        LF_TRY(draft_item(draft, scope, &item, i - first, unknown));
        item = at;
        first = i + 1;
    }
    return LCDFONT_OK;
}
