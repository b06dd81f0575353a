#include "read/lexers/c_lexer.h"

#include "core/unicode.h"

lf_c_lexer lf_c_lexer_for(lf_context *ctx, const char *file, lf_span text)
{
    return (lf_c_lexer){.ctx = ctx, .rest = text, .place = {file, 1, 1}};
}

static lf_span advance(lf_c_lexer *lexer, size_t length)
{
    const lf_span passed = {lexer->rest.data, LF_MIN(length, lexer->rest.length)};
    lf_advance_place(&lexer->place, passed);
    lexer->rest = lf_span_from(lexer->rest, passed.length);
    return passed;
}

/* The length of the rest of the line, and of those that backslashes join to it. */
static size_t logical_line(lf_span text)
{
    size_t length = 0;
    while (length < text.length &&
           (text.data[length] != '\n' || (length > 0 && text.data[length - 1] == '\\')))
        length++;
    return length;
}

static size_t word_length(lf_span text)
{
    size_t length = 0;
    while (lf_is_word(lf_peek(text, length)) || (uint8_t)lf_peek(text, length) >= 0x80)
        length++;
    return length;
}

/* The name of the directive that a line holds, if it holds one; `*line` becomes what follows. */
static lf_span take_directive(lf_span *line)
{
    *line = lf_trim(*line);
    const bool is_directive = lf_take(line, "#");
    *line = lf_trim(*line);
    const lf_span name = {line->data, is_directive ? word_length(*line) : 0};
    *line = lf_trim(lf_span_from(*line, name.length));
    return name;
}

/* Past the rest of a branch. Gives the name of the directive that ends it. */
static lf_span skip_branch(lf_c_lexer *lexer)
{
    lf_span name = {"", 0};
    for (size_t depth = 1; depth > 0 && lexer->rest.length > 0;) {
        advance(lexer, 1);
        lf_span line = advance(lexer, logical_line(lexer->rest));
        name = take_directive(&line);
        if (lf_starts_with(name, "if"))
            depth++;
        else if (lf_equals(name, "endif") || (depth == 1 && lf_starts_with(name, "el")))
            depth--;
    }
    return name;
}

/* An #if that has too few branches gives its last, which without an #else is empty. */
static void choose_branch(lf_c_lexer *lexer, lf_span name)
{
    if (lf_starts_with(name, "if")) {
        for (uint32_t i = 1; i < lexer->branch && !lf_is_listed(name, "else endif"); i++)
            name = skip_branch(lexer);
        lexer->has_later_branch |= !lf_is_listed(name, "else endif");
        return;
    }
    while (lf_starts_with(name, "el") && lexer->rest.length > 0)
        name = skip_branch(lexer);
}

/* Up to a block comment, which may run on past the directive's line. */
static size_t directive_length(lf_span line)
{
    bool quoted = false;
    for (size_t i = 0; i < line.length; i++) {
        const lf_span rest = lf_span_from(line, i);
        quoted ^= line.data[i] == '"';
        if (!quoted && lf_starts_with(rest, "//"))
            break;
        if (quoted || !lf_starts_with(rest, "/*"))
            continue;
        const size_t end = lf_find(lf_span_from(rest, 2), "*/");
        if (end == rest.length - 2)
            return i;
        i += end + 3;
    }
    return line.length;
}

static void skip_directive(lf_c_lexer *lexer)
{
    const lf_span whole = {lexer->rest.data, logical_line(lexer->rest)};
    lf_span line = whole;
    const lf_span name = take_directive(&line);
    if (lf_equals(name, "define")) {
        advance(lexer, (size_t)(line.data - whole.data));
        lexer->in_macro = lexer->line_has_token = true;
        return;
    }
    advance(lexer, directive_length(whole));
    if (lf_equals(name, "if") && lf_peek(line, 0) == '0' && word_length(line) == 1 &&
        !lf_contains(line, "||"))
        skip_branch(lexer);
    else if (lexer->branch > 0)
        choose_branch(lexer, name);
}

static lf_status skip_space(lf_c_lexer *lexer, lf_c_token *token)
{
    for (;;) {
        const char c = lf_peek(lexer->rest, 0);
        if (c == '\n') {
            token->after_directive |= lexer->in_macro;
            lexer->in_macro = lexer->line_has_token = false;
            advance(lexer, 1);
        } else if (lf_is_one_of(c, " \t\f\v")) {
            advance(lexer, 1);
        } else if (lf_starts_with(lexer->rest, "\\\n") || lf_starts_with(lexer->rest, "\xC2\xA0")) {
            advance(lexer, 2); /* Code copied from a web page brings no-break spaces along. */
        } else if (lf_starts_with(lexer->rest, "//")) {
            token->comment = lf_span_from(advance(lexer, logical_line(lexer->rest)), 2);
        } else if (lf_starts_with(lexer->rest, "/*")) {
            const lf_span inside = lf_span_from(lexer->rest, 2);
            token->comment = (lf_span){inside.data, lf_find(inside, "*/")};
            if (token->comment.length == inside.length)
                return lf_bad_input(lexer->ctx, lexer->place,
                                    "this comment never ends; close it with */");
            advance(lexer, token->comment.length + 4);
        } else if (c == '#' && !lexer->line_has_token) {
            token->after_directive = true;
            skip_directive(lexer);
            token->names_macro = lexer->in_macro;
        } else {
            return LCDFONT_OK;
        }
    }
}

static lf_status read_quoted(lf_c_lexer *lexer, lf_c_token *token)
{
    const char quote = lexer->rest.data[0];
    size_t end = 1;
    /* A lone apostrophe must not cost a search of its whole line. */
    const size_t limit = quote == '"' ? lexer->rest.length : LF_MIN(lexer->rest.length, 16);
    while (end < limit && lexer->rest.data[end] != quote && lexer->rest.data[end] != '\n')
        end += lexer->rest.data[end] == '\\' ? 2 : 1;
    if (lf_peek(lexer->rest, end) != quote) {
        if (quote == '"')
            return lf_bad_input(lexer->ctx, lexer->place,
                                "this string never ends; close it with \"");
        token->kind = LF_C_PUNCTUATOR;
        token->text = advance(lexer, 1);
        return LCDFONT_OK;
    }
    advance(lexer, 1);
    token->kind = quote == '"' ? LF_C_STRING : LF_C_CHARACTER;
    token->place = lexer->place;
    token->text = advance(lexer, end - 1);
    advance(lexer, 1);
    return LCDFONT_OK;
}

/* R"tag(text)tag", from its quote on. */
static lf_status read_raw_string(lf_c_lexer *lexer, lf_c_token *token)
{
    char closing[20] = ")";
    const lf_span tag = lf_span_from(lexer->rest, 1);
    const size_t tag_length =
        lf_find((lf_span){tag.data, LF_MIN(tag.length, sizeof closing - 3)}, "(");
    memcpy(closing + 1, tag.data, tag_length);
    closing[tag_length + 1] = '"';
    const lf_span inside = lf_span_from(tag, LF_MIN(tag_length + 1, tag.length));
    const size_t length = lf_find(inside, closing);
    if (lf_peek(tag, tag_length) != '(' || length == inside.length)
        return lf_bad_input(lexer->ctx, lexer->place,
                            "this raw string never ends; close it with %s", closing);
    advance(lexer, tag_length + 2);
    token->kind = LF_C_RAW_STRING;
    token->place = lexer->place;
    token->text = advance(lexer, length);
    advance(lexer, tag_length + 2);
    return LCDFONT_OK;
}

lf_status lf_c_next(lf_c_lexer *lexer, lf_c_token *token)
{
    *token = (lf_c_token){.text = {"", 0}, .comment = {"", 0}, .prefix = {"", 0}};
    LF_TRY(skip_space(lexer, token));
    token->place = lexer->place;
    token->in_macro = lexer->in_macro;
    lexer->line_has_token = true;
    const char first = lf_peek(lexer->rest, 0);
    size_t length = word_length(lexer->rest);
    if (lexer->rest.length == 0)
        return LCDFONT_OK;
    if (first == '"' || first == '\'')
        return read_quoted(lexer, token);
    if (lf_is_digit(first)) {
        while (lf_is_one_of(lf_peek(lexer->rest, length), ".'") &&
               lf_is_word(lf_peek(lexer->rest, length + 1)))
            length += 1 + word_length(lf_span_from(lexer->rest, length + 1));
        token->kind = LF_C_NUMBER;
    } else {
        token->kind = length > 0 ? LF_C_WORD : LF_C_PUNCTUATOR;
    }
    token->text = advance(lexer, LF_MAX(length, 1));
    const char quote = lf_peek(lexer->rest, 0);
    const bool is_raw = quote == '"' && lf_is_listed(token->text, "R u8R uR UR LR");
    if (!is_raw && !(lf_is_one_of(quote, "\"'") && lf_is_listed(token->text, "u8 u U L")))
        return LCDFONT_OK;
    token->prefix = (lf_span){token->text.data, token->text.length - is_raw};
    return is_raw ? read_raw_string(lexer, token) : read_quoted(lexer, token);
}
