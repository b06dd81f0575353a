#include "read/lexers/yaml_lexer.h"

#include "core/unicode.h"

#define FLOW_MARKS "[]{},"

static lf_span advance(lf_yaml_lexer *lexer, size_t length)
{
    const lf_span passed = {lexer->rest.data, LF_MIN(length, lexer->rest.length)};
    lf_advance_place(&lexer->place, passed);
    lexer->rest = lf_span_from(lexer->rest, passed.length);
    return passed;
}

/* Whether a colon, a dash or a word ends before this offset. */
static bool is_gap(const lf_yaml_lexer *lexer, size_t offset)
{
    const char c = lf_peek(lexer->rest, offset);
    return c == '\0' || lf_is_one_of(c, lexer->brackets > 0 ? " \t\n" FLOW_MARKS : " \t\n");
}

static size_t word_length(const lf_yaml_lexer *lexer)
{
    size_t length = 1;
    while (!is_gap(lexer, length))
        length++;
    return length;
}

/* Gives the column of an anchor in the line of the next token, or 0. */
static uint32_t skip_gaps(lf_yaml_lexer *lexer)
{
    for (uint32_t anchor = 0;;) {
        const char first = lf_peek(lexer->rest, 0);
        if (first == '#') {
            advance(lexer, lf_find(lexer->rest, "\n"));
        } else if (first == '&') {
            anchor = lexer->place.column;
            advance(lexer, word_length(lexer));
        } else if (lf_is_one_of(first, " \t\n")) {
            anchor = first == '\n' ? 0 : anchor;
            advance(lexer, 1);
        } else {
            return anchor;
        }
    }
}

/* From the end of a line, to the text of the next that has some, if that belongs to the same
 * scalar; else 0. */
static size_t continuation(const lf_yaml_lexer *lexer, size_t end)
{
    size_t line = end;
    for (; lf_is_one_of(lf_peek(lexer->rest, end), " \t\n"); end++)
        line = lexer->rest.data[end] == '\n' ? end : line;
    const bool is_inside =
        lexer->brackets > 0 || (lexer->parent_column > 0 && end - line > lexer->parent_column);
    return is_inside && end < lexer->rest.length ? end : 0;
}

static size_t block_length(const lf_yaml_lexer *lexer)
{
    size_t end = lf_find(lexer->rest, "\n");
    for (size_t next; (next = continuation(lexer, end)) > 0;)
        end = next + lf_find(lf_span_from(lexer->rest, next), "\n");
    return end;
}

static size_t plain_length(const lf_yaml_lexer *lexer)
{
    size_t length = 1;
    for (size_t i = 1; i < lexer->rest.length; i++) {
        if (lexer->rest.data[i] == '\n' && (i = continuation(lexer, i)) == 0)
            break;
        const char c = lexer->rest.data[i];
        if ((c == '#' && is_gap(lexer, i - 1)) || (c == ':' && is_gap(lexer, i + 1)) ||
            (lexer->brackets > 0 && lf_is_one_of(c, FLOW_MARKS)))
            break;
        length = lf_is_blank(c) ? length : i + 1;
    }
    return length;
}

static lf_span take_quoted(lf_yaml_lexer *lexer)
{
    const char quote = *advance(lexer, 1).data;
    size_t length = 0;
    for (; length < lexer->rest.length; length++) {
        const char c = lexer->rest.data[length];
        if (quote == '"' ? c == '\\' : c == quote && lf_peek(lexer->rest, length + 1) == quote)
            length++;
        else if (c == quote)
            break;
    }
    const lf_span inside = advance(lexer, length);
    advance(lexer, 1);
    return inside;
}

static void take_scalar(lf_yaml_lexer *lexer, lf_yaml_token *token)
{
    const bool is_quoted = lf_is_one_of(lexer->rest.data[0], "\"'");
    token->kind = is_quoted ? LF_YAML_QUOTED : LF_YAML_PLAIN;
    token->text = is_quoted ? take_quoted(lexer) : advance(lexer, plain_length(lexer));
    while (lf_is_blank(lf_peek(lexer->rest, 0)))
        advance(lexer, 1);
    if (lf_peek(lexer->rest, 0) == ':') {
        token->kind = LF_YAML_KEY;
        advance(lexer, 1);
    }
}

lf_yaml_token lf_yaml_next(lf_yaml_lexer *lexer)
{
    const uint32_t anchor = skip_gaps(lexer);
    lf_yaml_token token = {
        LF_YAML_OTHER, {"", 0}, lexer->place, lexer->place.line > lexer->last_line};
    const char first = lf_peek(lexer->rest, 0);
    const bool in_block = lexer->brackets == 0;
    const bool is_dash = first == '-' && in_block && is_gap(lexer, 1);
    if (lexer->rest.length == 0) {
        token.kind = LF_YAML_END;
    } else if (lexer->place.column == 1 && is_gap(lexer, 3) &&
               (lf_starts_with(lexer->rest, "---") || lf_starts_with(lexer->rest, "..."))) {
        token.text = advance(lexer, 3);
        lexer->brackets = lexer->parent_column = 0;
    } else if (is_dash || lf_is_one_of(first, FLOW_MARKS)) {
        token.kind = LF_YAML_MARK;
        token.text = advance(lexer, 1);
        lexer->brackets += lf_is_one_of(first, "[{");
        lexer->brackets -= !in_block && lf_is_one_of(first, "]}");
    } else if (lf_is_one_of(first, "!*")) {
        token.text = advance(lexer, word_length(lexer));
    } else if (in_block && lf_is_one_of(first, "|>")) {
        token.text = advance(lexer, block_length(lexer));
    } else {
        take_scalar(lexer, &token);
    }
    if (token.kind == LF_YAML_KEY && anchor > 0)
        token.place.column = anchor;
    if (in_block && (is_dash || token.kind == LF_YAML_KEY))
        lexer->parent_column = token.place.column;
    lexer->last_line = lexer->place.line;
    return token;
}
