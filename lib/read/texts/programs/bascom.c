/* What a BASCOM program shows: the strings of its Lcd statements, and those that it gives to a
 * constant, a variable or a Data label which such a statement names. */
#include "read/texts/text_readers.h"

#include "core/bounds.h"
#include "core/charset.h"
#include "core/charset_advice.h"
#include "core/file.h"
#include "core/unicode.h"
#include "read/texts/draft.h"

typedef enum { WORD, STRING, SIGN } token_kind;

typedef struct {
    token_kind kind;
    lf_span text; /* of a string, what is between its quotes */
    lf_place place;
} token;

typedef struct {
    const token *items;
    size_t count;
    bool is_label;
} statement;

typedef struct {
    lf_context *ctx;
    const lf_text_options *options;
    lf_catalogue *catalogue;
    lf_span bytes;
    LF_VECTOR(token) tokens;
    LF_VECTOR(statement) statements;
    lf_map shown; /* names in small letters, whose strings reach the display */
    lf_buffer name;
    lf_literal literal; /* for the next message */
    lf_draft draft;
} bascom_reader;

static bool is_word(const token *t, const char *words)
{
    return t->kind == WORD && lf_is_listed_in_any_case(t->text, words);
}

static bool is_sign(const token *t, const char *signs)
{
    return t->kind == SIGN && lf_is_one_of(*t->text.data, signs);
}

static size_t word_length(lf_span text)
{
    size_t length = lf_is_one_of(lf_peek(text, 0), "&$");
    while (lf_is_word(lf_peek(text, length)))
        length++;
    return length;
}

/* Of the blank, the comment or the continuation that the text begins with; else 0. */
static size_t gap_length(lf_span text)
{
    const lf_span word = {text.data, word_length(text)};
    if (lf_starts_with(text, "'(") && lf_contains(text, "')"))
        return lf_find(text, "')");
    if (text.data[0] == '\'' || lf_is_listed_in_any_case(word, "rem"))
        return lf_find(text, "\n");
    if (lf_equals(word, "_")) {
        size_t end = 1;
        while (lf_is_blank(lf_peek(text, end)))
            end++;
        return lf_peek(text, end) == '\n' ? end + 1 : 0;
    }
    return lf_is_blank(text.data[0]);
}

/* With its quotes, where a doubled one stands for one; 0 if it never ends. */
static size_t string_length(lf_span text)
{
    for (size_t end = 1; end < text.length && text.data[end] != '\n'; end++)
        if (text.data[end] == '"' && lf_peek(text, ++end) != '"')
            return end;
    return 0;
}

static lf_status read_tokens(bascom_reader *r, lf_span rest)
{
    for (lf_place place = {r->catalogue->file, 1, 1}; rest.length > 0;) {
        size_t length = gap_length(rest);
        if (r->tokens.count == LF_MAX_VALUES)
            return lf_bad_input(r->ctx, place,
                                "the words and signs are over the limit of %d; split the program",
                                LF_MAX_VALUES);
        if (length == 0 && rest.data[0] == '"') {
            length = string_length(rest);
            if (length == 0)
                return lf_bad_input(r->ctx, place, "this string never ends; close it with \"");
            LF_TRY(LF_PUSH(r->ctx, &r->tokens,
                           (token){STRING,
                                   {rest.data + 1, length - 2},
                                   {place.file, place.line, place.column + 1}}));
        } else if (length == 0) {
            lf_span after = rest;
            lf_take_point(&after);
            const size_t word = word_length(rest);
            length = word > 0 ? word : rest.length - after.length;
            LF_TRY(LF_PUSH(r->ctx, &r->tokens,
                           (token){word > 0 ? WORD : SIGN, {rest.data, length}, place}));
        }
        lf_advance_place(&place, (lf_span){rest.data, length});
        rest = lf_span_from(rest, length);
    }
    return LCDFONT_OK;
}

/* Then and Else are statements of their own, so that nothing is taken to follow across them. */
static lf_status split_statements(bascom_reader *r)
{
    const token *all = r->tokens.items;
    for (size_t first = 0, end = 0; end < r->tokens.count; end++) {
        const bool branches = is_word(&all[end], "then else");
        if (!branches && !is_sign(&all[end], ":\n"))
            continue;
        const bool is_label = end == first + 1 && is_sign(&all[end], ":") &&
                              (first == 0 || is_sign(&all[first - 1], "\n"));
        if (end > first)
            LF_TRY(
                LF_PUSH(r->ctx, &r->statements, (statement){all + first, end - first, is_label}));
        if (branches)
            LF_TRY(LF_PUSH(r->ctx, &r->statements, (statement){all + end, 1, false}));
        first = end + 1;
    }
    return LCDFONT_OK;
}

/* Leaves the word in `name`. */
static bool is_shown(bascom_reader *r, const token *word)
{
    lf_set_length(&r->name, 0);
    for (size_t i = 0; i < word->text.length; i++)
        lf_put_byte(&r->name, (uint8_t)lf_lower(word->text.data[i]));
    return word->kind == WORD &&
           lf_map_get(&r->shown, lf_text(&r->name), r->name.length) != LF_ABSENT;
}

/* The part of a statement that reaches the display, which is empty for most. */
static statement shown_part(bascom_reader *r, const statement *s, bool follows_names)
{
    size_t first = is_word(s->items, "lcd") ? 1 : s->count;
    const size_t name = is_word(s->items, "const let") && s->count > 1;
    if (follows_names && first == s->count && is_shown(r, &s->items[name]))
        for (size_t i = s->count; i-- > 0;)
            first = is_sign(&s->items[i], "=") ? i + 1 : first;
    return (statement){s->items + first, s->count - first, false};
}

/* The second round finds the label of S = Lookupstr(i, Texts), where S is shown. */
static lf_status find_shown_names(bascom_reader *r, bool follows_names)
{
    LF_EACH (const statement, s, &r->statements) {
        const statement part = shown_part(r, s, follows_names);
        LF_EACH (const token, t, &part)
            if (t->kind == WORD && !is_shown(r, t))
                LF_TRY(lf_map_set(r->ctx, &r->shown, lf_text(&r->name), r->name.length, 0));
    }
    return LCDFONT_OK;
}

static bool is_number(const token *t, uint32_t *value)
{
    lf_span rest = t->text;
    const uint32_t base = lf_take(&rest, "&H") || lf_take(&rest, "&h")   ? 16
                          : lf_take(&rest, "&B") || lf_take(&rest, "&b") ? 2
                                                                         : 10;
    return t->kind == WORD && lf_take_number(&rest, base, value) && rest.length == 0;
}

/* In a string, {223} is a code. */
static lf_status draft_string(bascom_reader *r, const token *string)
{
    if (lf_contains(string->text, LF_UNREADABLE))
        return lf_refuse_unreadable(r->ctx, string->place, r->bytes);
    lf_place place = string->place;
    for (lf_span rest = string->text; rest.length > 0;) {
        const lf_span before = rest;
        lf_span after = rest;
        uint32_t code = 0;
        if (lf_take(&after, "{") && lf_take_digits(&after, 10, 3, &code) && lf_take(&after, "}") &&
            rest.length - after.length == sizeof "{223}" - 1 && code <= UINT8_MAX) {
            rest = after;
            LF_TRY(lf_draft_code(&r->draft, code, place));
        } else {
            LF_TRY(lf_draft_point(&r->draft, lf_take(&rest, "\"\"") ? '"' : lf_take_point(&rest),
                                  place));
        }
        lf_advance_place(&place, (lf_span){before.data, before.length - rest.length});
    }
    return LCDFONT_OK;
}

/* Ends the message that is being drafted, and keeps it if it has a string. */
static lf_status end_message(bascom_reader *r, const token **first_string)
{
    lf_wording wording;
    const token *string = *first_string;
    lf_literal *literal = lf_alloc(r->ctx, 1, sizeof *literal);
    LF_TRY(lf_allocated(literal));
    *literal = r->literal;
    r->literal.column = 0;
    *first_string = NULL;
    LF_TRY(lf_draft_finish(&r->draft, string ? string->place : LF_NOWHERE, LF_NO_PLACEHOLDERS,
                           &wording));
    return string && wording.count > 0
               ? lf_add_message(r->ctx, r->catalogue, (lf_message){.literal = literal}, &wording)
               : LCDFONT_OK;
}

/* What the program works out takes at least a cell for a check; else it parts two messages. */
static lf_status read_item(bascom_reader *r, const token *item, size_t count,
                           const token **first_string)
{
    uint32_t code = 0;
    if (count == 1 && item->kind == STRING) {
        *first_string = *first_string ? *first_string : item;
        return draft_string(r, item);
    }
    if (count == 4 && is_word(item, "chr") && is_number(item + 2, &code) && code <= UINT8_MAX)
        return lf_draft_code(&r->draft, code, item->place);
    return r->options->only_shown_literals ? lf_draft_unknown_cell(&r->draft, item->place)
                                           : end_message(r, first_string);
}

/* Semicolons and plus signs join items, and commas part those of Data. */
static lf_status read_items(bascom_reader *r, statement part)
{
    const token *first_string = NULL;
    size_t depth = 0;
    for (size_t first = 0, end = 0; end <= part.count; end++) {
        const token *t = end < part.count ? &part.items[end] : NULL;
        if (t)
            depth = depth + is_sign(t, "(") - (depth > 0 && is_sign(t, ")"));
        if (t && (depth > 0 || !is_sign(t, ";+,")))
            continue;
        if (end > first)
            LF_TRY(read_item(r, part.items + first, end - first, &first_string));
        if (!t || is_sign(t, ","))
            LF_TRY(end_message(r, &first_string));
        first = end + 1;
    }
    return LCDFONT_OK;
}

/* Locate takes the row first, and counts from 1. */
static uint32_t column_after(const statement *s)
{
    uint32_t column = 0;
    return s->count >= 4 && is_word(s->items, "locate") && is_sign(&s->items[s->count - 2], ",") &&
                   is_number(&s->items[s->count - 1], &column) && column > 0
               ? column - 1
               : 0;
}

static lf_status read_statements(bascom_reader *r)
{
    bool has_lcd = false;
    bool shifts = false;
    bool in_shown_data = false;
    LF_EACH (const statement, s, &r->statements)
        shifts |= is_word(s->items, "shiftlcd");
    LF_EACH (const statement, s, &r->statements) {
        const bool is_lcd = is_word(s->items, "lcd");
        has_lcd |= is_lcd;
        if (s->is_label)
            in_shown_data = is_shown(r, s->items);
        r->literal.column = is_lcd && !shifts && s > r->statements.items ? column_after(s - 1) : 0;
        const statement part = in_shown_data && is_word(s->items, "data")
                                   ? (statement){s->items + 1, s->count - 1, false}
                                   : shown_part(r, s, true);
        if (part.count > 0)
            LF_TRY(read_items(r, part));
    }
    if (!has_lcd)
        lf_warn(r->ctx, LF_IN_FILE(r->catalogue->file),
                "this has no Lcd statement of BASCOM, so none of its strings is read; for another "
                "BASIC, give them as a catalogue, CSV or JSON, or say --from text");
    return LCDFONT_OK;
}

lf_status lf_read_bascom_texts(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                               lf_catalogue *catalogue)
{
    lf_buffer text;
    LF_TRY(lf_transcode_source(ctx, catalogue->file, options->encoding, bytes, &text));
    bascom_reader r = {ctx,
                       options,
                       catalogue,
                       bytes,
                       .name = LF_BUFFER(ctx),
                       .literal = {.is_sent = true,
                                   .is_for_display = true,
                                   .is_bascom = true,
                                   .code_page = lf_source_code_page(ctx, options->encoding, bytes)},
                       .draft = LF_DRAFT(ctx)};
    r.draft.keeps_backslashes = true;
    LF_TRY(read_tokens(&r, lf_contents(&text)));
    LF_TRY(split_statements(&r));
    LF_TRY(find_shown_names(&r, false));
    LF_TRY(find_shown_names(&r, true));
    LF_TRY(read_statements(&r));
    lf_draft_release(&r.draft);
    lf_free(ctx, r.tokens.items);
    lf_free(ctx, r.statements.items);
    lf_release(&text);
    return lf_memory_status(ctx);
}
