#include "read/lexers/script_lexer.h"

#include "core/unicode.h"

enum { MOST_TOKENS = 2000000, MOST_DEPTH = 100 };

typedef struct {
    lf_script *script;
    lf_span rest;
    lf_place place;
    uint32_t statement; /* in Python, the first token of this one */
    uint32_t depth;
    struct {
        uint32_t opening;
        uint8_t commas;
    } levels[MOST_DEPTH + 1];
} lexer;

bool lf_listed_at(const lf_script *script, uint32_t at, const char *list)
{
    const lf_script_kind kind = lf_kind_at(script, at);
    const lf_span text = lf_text_at(script, at);
    return (kind == LF_SCRIPT_WORD || kind == LF_SCRIPT_MARK) && lf_is_one_of(text.data[0], list) &&
           lf_is_listed(text, list);
}

uint32_t lf_find_token(const lf_script *script, lf_range range, const char *list)
{
    while (range.first < range.end && !lf_listed_at(script, range.first, list))
        range.first = lf_token_after(script, range.first);
    return LF_MIN(range.first, range.end);
}

bool lf_take_item(const lf_script *script, lf_range *rest, lf_range *item)
{
    if (rest->first >= rest->end)
        return false;
    *item = (lf_range){rest->first, lf_find_token(script, *rest, ",")};
    rest->first = LF_MIN(item->end + 1, rest->end);
    return true;
}

static bool take_hex(lf_span *rest, size_t digits, uint32_t *value)
{
    const size_t before = rest->length;
    return lf_take_digits(rest, 16, digits, value) && before - rest->length == digits;
}

/* After the backslash. */
static bool take_escape(lf_span *rest, bool is_rust, bool is_text, uint32_t *unit)
{
    static const char letters[] = "abtnvfr\\'\"";
    static const char meanings[] = "\a\b\t\n\v\f\r\\'\"";
    const char letter = lf_peek(*rest, 0);
    if (lf_take_digits(rest, 8, is_rust ? 1 : 3, unit))
        return true;
    if (lf_take(rest, "x"))
        return take_hex(rest, 2, unit);
    if (is_text && (lf_take(rest, "u") || lf_take(rest, "U")))
        return take_hex(rest, letter == 'u' ? 4 : 8, unit);
    if (!lf_is_one_of(letter, letters))
        return false;
    *unit = (uint8_t)meanings[strchr(letters, letter) - letters];
    *rest = lf_span_from(*rest, 1);
    return true;
}

bool lf_take_string_unit(const lf_script *script, uint32_t at, lf_span *rest, uint32_t *unit)
{
    const bool has_escapes = !lf_token_at(script, at)->is_raw;
    while (has_escapes && lf_take(rest, "\\\n"))
        while (script->is_rust && lf_is_one_of(lf_peek(*rest, 0), " \t\n"))
            *rest = lf_span_from(*rest, 1);
    lf_span after = *rest;
    if (after.length == 0)
        return false;
    if (!has_escapes || !lf_take(&after, "\\"))
        *unit = (uint32_t)lf_take_point(&after);
    else if (!take_escape(&after, script->is_rust, lf_kind_at(script, at) == LF_SCRIPT_TEXT, unit))
        return false;
    *rest = after;
    return true;
}

static void advance(lexer *l, size_t length)
{
    const lf_span passed = {l->rest.data, LF_MIN(length, l->rest.length)};
    lf_advance_place(&l->place, passed);
    l->rest = lf_span_from(l->rest, passed.length);
}

static lf_status refuse(const lexer *l, lf_place place, const char *fault)
{
    return lf_bad_input(l->script->ctx, place, "%s; if this is not %s, give its kind with --from",
                        fault, l->script->is_rust ? "Rust" : "Python");
}

static lf_status add_token(lexer *l, lf_script_kind kind, size_t length)
{
    lf_script *script = l->script;
    const uint32_t number = (uint32_t)script->tokens.count;
    if (number >= MOST_TOKENS)
        return lf_bad_input(script->ctx, l->place,
                            "the program is over the limit of %d million words, numbers and marks; "
                            "put its glyphs in a file of their own",
                            MOST_TOKENS / 1000000);
    const lf_script_token token = {
        .start = (uint32_t)(l->rest.data - script->text.data),
        .length = (uint32_t)length,
        .line = l->place.line,
        .column = l->place.column,
        .parent = l->levels[l->depth].opening,
        .partner = number,
        .kind = (uint8_t)kind,
        .position = l->levels[l->depth].commas,
        .mark = (char)(kind == LF_SCRIPT_MARK && length == 1 ? l->rest.data[0] : '\0')};
    if (kind == LF_SCRIPT_END)
        l->statement = number + 1;
    advance(l, length);
    return LF_PUSH(script->ctx, &script->tokens, token);
}

static size_t word_length(lf_span text)
{
    size_t length = 0;
    while (lf_is_word(lf_peek(text, length)) || (int8_t)lf_peek(text, length) < 0)
        length++;
    return length;
}

static size_t count_hashes(lf_span text, size_t most)
{
    size_t count = 0;
    while (count < most && lf_peek(text, count) == '#')
        count++;
    return count;
}

typedef struct {
    lf_span quote;
    size_t hashes;    /* after the closing quote, in Rust */
    bool has_escapes; /* even in Python's raw strings, a backslash keeps a quote from closing */
    bool has_fields;  /* of an f-string, which may hold strings of their own */
    bool is_one_line;
} string_form;

/* Up to the closing quote; SIZE_MAX if there is none. */
static size_t string_length(lf_span text, const string_form *form)
{
    size_t fields = 0;
    char inner_quote = '\0';
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.data[i];
        if (c == '\\' && form->has_escapes) {
            i += !lf_is_one_of(lf_peek(text, i + 1), "{}");
        } else if (inner_quote) {
            inner_quote = (char)(c == inner_quote ? '\0' : inner_quote);
        } else if (fields > 0) {
            fields = fields + (c == '{') - (c == '}');
            inner_quote = (char)(lf_is_one_of(c, "\"'") && text.data[i - 1] != ':' ? c : '\0');
        } else if (c == '{' && form->has_fields) {
            fields = lf_peek(text, i + 1) != '{';
            i += fields == 0;
        } else if (c == '\n' && form->is_one_line) {
            break;
        } else if (c == form->quote.data[0] && text.length - i >= form->quote.length &&
                   memcmp(text.data + i, form->quote.data, form->quote.length) == 0 &&
                   count_hashes(lf_span_from(text, i + 1), form->hashes) == form->hashes) {
            return i;
        }
    }
    return SIZE_MAX;
}

static bool has_letter(lf_span prefix, char letter)
{
    return lf_lower(lf_peek(prefix, 0)) == letter || lf_lower(lf_peek(prefix, 1)) == letter;
}

static lf_status read_string(lexer *l, lf_span prefix, size_t hashes)
{
    const bool is_rust = l->script->is_rust;
    const lf_place place = l->place;
    advance(l, prefix.length + hashes);
    const bool is_long =
        !is_rust && (lf_starts_with(l->rest, "'''") || lf_starts_with(l->rest, "\"\"\""));
    const bool is_raw = has_letter(prefix, 'r');
    const string_form form = {{l->rest.data, is_long ? 3 : 1},
                              hashes,
                              .has_escapes = !is_rust || !is_raw,
                              .has_fields = has_letter(prefix, 'f') || has_letter(prefix, 't'),
                              .is_one_line = !is_rust && !is_long};
    advance(l, form.quote.length);
    const size_t length = string_length(l->rest, &form);
    if (length == SIZE_MAX)
        return refuse(l, place, "this string is never closed");
    const bool is_other =
        form.has_fields || has_letter(prefix, 'c') || (is_rust && form.quote.data[0] == '\'');
    LF_TRY(add_token(l,
                     is_other                  ? LF_SCRIPT_OTHER
                     : has_letter(prefix, 'b') ? LF_SCRIPT_BYTES
                                               : LF_SCRIPT_TEXT,
                     length));
    lf_script_token *token = LF_LAST(&l->script->tokens);
    token->is_raw = is_raw;
    token->column = place.column;
    advance(l, form.quote.length + hashes);
    return LCDFONT_OK;
}

/* In Rust, an apostrophe may also begin a lifetime or a label. */
static bool begins_string(const lexer *l, lf_span text)
{
    if (!l->script->is_rust || !lf_take(&text, "'"))
        return lf_is_one_of(lf_peek(text, 0), "\"'");
    return text.length > 0 && (lf_take_point(&text) == '\\' || lf_peek(text, 0) == '\'');
}

static lf_status read_word(lexer *l)
{
    const lf_span word = {l->rest.data, word_length(l->rest)};
    const lf_span after = lf_span_from(l->rest, word.length);
    const bool is_rust = l->script->is_rust;
    const size_t hashes = is_rust && has_letter(word, 'r') ? count_hashes(after, UINT8_MAX) : 0;
    if (begins_string(l, lf_span_from(after, hashes)) &&
        lf_is_listed_in_any_case(word, is_rust ? "b br c cr r" : "b br f fr r rb rf rt t tr u ur"))
        return read_string(l, word, hashes);
    return add_token(l, lf_is_digit(word.data[0]) ? LF_SCRIPT_NUMBER : LF_SCRIPT_WORD, word.length);
}

/* Whether a bracket after this token belongs to it. */
static bool ends_value(const lf_script *script, uint32_t at)
{
    if (lf_kind_at(script, at) == LF_SCRIPT_MARK)
        return lf_mark_at(script, at, script->is_rust ? ")]?" : ")]}");
    return lf_kind_at(script, at) != LF_SCRIPT_END &&
           !lf_listed_at(script, at,
                         "and assert break elif else for if in is let mut not or return while "
                         "yield");
}

static lf_status open_bracket(lexer *l)
{
    lf_script *script = l->script;
    const uint32_t at = (uint32_t)script->tokens.count;
    if (l->depth == MOST_DEPTH)
        return lf_bad_input(script->ctx, l->place,
                            "brackets are nested past the limit of %d; put the glyphs in a file of "
                            "their own",
                            MOST_DEPTH);
    LF_TRY(add_token(l, LF_SCRIPT_MARK, 1));
    const bool is_macro = lf_mark_at(script, at, "(") && lf_mark_at(script, at - 1, "!");
    script->tokens.items[at].is_trailer =
        !lf_mark_at(script, at, "{") && ends_value(script, at - 1 - is_macro);
    l->levels[++l->depth].opening = at;
    l->levels[l->depth].commas = 0;
    return LCDFONT_OK;
}

static lf_status close_bracket(lexer *l)
{
    lf_script *script = l->script;
    const uint32_t at = (uint32_t)script->tokens.count;
    const uint32_t opening = l->levels[l->depth].opening;
    const char closing = l->rest.data[0];
    if (!lf_mark_at(script, opening, closing == ')' ? "(" : closing == ']' ? "[" : "{"))
        return refuse(l, l->place, "this bracket does not close the last that was opened");
    LF_TRY(add_token(l, LF_SCRIPT_MARK, 1));
    script->tokens.items[at].partner = opening;
    script->tokens.items[opening].partner = at;
    l->depth--;
    return LCDFONT_OK;
}

static size_t mark_length(lf_span text, bool is_rust)
{
    if (lf_peek(text, 2) == '=' && text.data[0] == text.data[1] &&
        lf_is_one_of(text.data[0], "<>*/."))
        return 3;
    if (lf_peek(text, 1) == '=' && lf_is_one_of(text.data[0], "=!<>+-*/%&|^@:"))
        return 2;
    return is_rust && lf_is_listed((lf_span){text.data, LF_MIN(text.length, 2)}, ":: => .. ->") ? 2
                                                                                                : 1;
}

/* Whether a colon here ends the header of one of Python's compound statements. */
static bool ends_header(const lexer *l)
{
    const size_t length = l->script->tokens.count - l->statement;
    return length > 0 &&
           lf_listed_at(l->script, l->statement,
                        length == 1 ? "else except finally try"
                                    : "async case class def elif except for if match while with");
}

static lf_status read_mark(lexer *l)
{
    const char mark = l->rest.data[0];
    const size_t length = mark_length(l->rest, l->script->is_rust);
    if (lf_is_one_of(mark, "([{"))
        return open_bracket(l);
    if (lf_is_one_of(mark, ")]}"))
        return close_bracket(l);
    if (!l->script->is_rust && l->depth == 0) {
        if (mark == ';' || (mark == ':' && length == 1 && ends_header(l)))
            return add_token(l, LF_SCRIPT_END, 1);
        if (lf_starts_with(l->rest, "/*") ||
            (mark == '/' && l->statement == l->script->tokens.count))
            return refuse(l, l->place, "a comment begins with #");
    }
    LF_TRY(add_token(l, LF_SCRIPT_MARK, length));
    if (mark == ',' && l->levels[l->depth].commas < UINT8_MAX)
        l->levels[l->depth].commas++;
    return LCDFONT_OK;
}

/* Rust's comments nest. */
static lf_status skip_block_comment(lexer *l)
{
    lf_span rest = lf_span_from(l->rest, 2);
    for (size_t depth = 1; depth > 0;) {
        if (rest.length == 0)
            return refuse(l, l->place, "this comment is never closed");
        if (lf_take(&rest, "/*"))
            depth++;
        else if (lf_take(&rest, "*/"))
            depth--;
        else
            rest = lf_span_from(rest, 1);
    }
    advance(l, l->rest.length - rest.length);
    return LCDFONT_OK;
}

static lf_status read_next(lexer *l)
{
    const bool is_rust = l->script->is_rust;
    const char first = l->rest.data[0];
    if (first == '\n' && !is_rust && l->depth == 0 && l->statement < l->script->tokens.count)
        return add_token(l, LF_SCRIPT_END, 1);
    if (lf_is_one_of(first, " \t\n\f\v"))
        advance(l, 1);
    else if (lf_starts_with(l->rest, is_rust ? "//" : "#"))
        advance(l, lf_find(l->rest, "\n"));
    else if (lf_starts_with(l->rest, "\\\n"))
        advance(l, 2);
    else if (is_rust && lf_starts_with(l->rest, "/*"))
        return skip_block_comment(l);
    else if (begins_string(l, l->rest))
        return read_string(l, (lf_span){"", 0}, 0);
    else
        return lf_is_word(first) || (int8_t)first < 0 ? read_word(l) : read_mark(l);
    return LCDFONT_OK;
}

lf_status lf_lex_script(lf_script *script)
{
    lexer l = {script, script->text, .place = {script->file, 1, 1}};
    LF_TRY(add_token(&l, LF_SCRIPT_END, 0));
    while (l.rest.length > 0)
        LF_TRY(read_next(&l));
    if (l.depth > 0)
        return refuse(&l, lf_place_at(script, l.levels[l.depth].opening),
                      "this bracket is never closed");
    return add_token(&l, LF_SCRIPT_END, 0);
}
