/* The string literals of C, C++ and Arduino sources. Neighbours join, as they do in C, and so do
 * the macros of the same file that stand for strings. */
#include "read/texts/text_readers.h"

#include "core/charset.h"
#include "core/charset_advice.h"
#include "core/file.h"
#include "read/lexers/c_calls.h"
#include "read/texts/escapes.h"

/* These bound what macros that are made of macros can grow to. */
enum { MOST_NESTED_MACROS = 16, MOST_EXPANDED_PARTS = 256, MOST_DEFINITIONS = 64 };

/* Where a run of tokens is being read. */
typedef struct {
    lf_c_lexer lexer;
    lf_c_token token;
} cursor;

typedef struct {
    cursor body;
    size_t length;  /* of its literals together */
    uint32_t other; /* the next definition of the same name, or LF_ABSENT */
} macro;

typedef struct {
    lf_context *ctx;
    const lf_text_options *options;
    lf_catalogue *catalogue;
    lf_span bytes;
    const int32_t *code_page;
    cursor at;
    lf_c_token before;
    lf_c_calls calls;
    lf_map macro_by_name;
    LF_VECTOR(macro) macros;
    uint32_t definition; /* which of each macro's to expand */
    bool has_later_definition;
    bool has_line_text; /* the println that is open has had a literal */
    /* Of one message: strings, and the words that could not be expanded. */
    LF_VECTOR(lf_c_token) parts;
    lf_draft draft;
} literal_reader;

static lf_status advance(cursor *at)
{
    return lf_c_next(&at->lexer, &at->token);
}

static bool is_string(const lf_c_token *token)
{
    return token->kind == LF_C_STRING || token->kind == LF_C_RAW_STRING;
}

/* Of a macro that is defined several times, as for several languages, the longest is first. */
static lf_status find_macros(literal_reader *r)
{
    for (cursor at = r->at; at.token.kind != LF_C_END;) {
        const lf_c_token name = at.token;
        LF_TRY(advance(&at));
        if (!name.names_macro)
            continue;
        macro found = {at, 0, LF_ABSENT};
        while (!at.token.after_directive && (is_string(&at.token) || at.token.kind == LF_C_WORD)) {
            found.length += at.token.text.length + 1;
            LF_TRY(advance(&at));
        }
        const uint32_t known = lf_map_get(&r->macro_by_name, name.text.data, name.text.length);
        if (found.length == 0 || !at.token.after_directive)
            continue;
        if (known != LF_ABSENT && r->macros.items[known].length >= found.length) {
            found.other = r->macros.items[known].other;
            r->macros.items[known].other = (uint32_t)r->macros.count;
        } else {
            found.other = known;
            LF_TRY(lf_map_set(r->ctx, &r->macro_by_name, name.text.data, name.text.length,
                              (uint32_t)r->macros.count));
        }
        LF_TRY(LF_PUSH(r->ctx, &r->macros, found));
    }
    return LCDFONT_OK;
}

static const macro *macro_for(const literal_reader *r, const lf_c_token *token)
{
    const uint32_t index = token->kind == LF_C_WORD
                               ? lf_map_get(&r->macro_by_name, token->text.data, token->text.length)
                               : LF_ABSENT;
    return index == LF_ABSENT ? NULL : &r->macros.items[index];
}

static cursor chosen_body(literal_reader *r, const macro *first)
{
    for (uint32_t i = 0; i < r->definition && first->other != LF_ABSENT; i++)
        first = &r->macros.items[first->other];
    r->has_later_definition |= first->other != LF_ABSENT;
    return first->body;
}

static lf_status add_part(literal_reader *r, const lf_c_token *token)
{
    cursor open[MOST_NESTED_MACROS];
    size_t depth = 0;
    lf_c_token part = *token;
    for (size_t steps = 0;; steps++) {
        const macro *inner = macro_for(r, &part);
        if (inner && depth < LF_COUNT(open) && steps < MOST_EXPANDED_PARTS)
            open[depth++] = chosen_body(r, inner);
        else
            LF_TRY(LF_PUSH(r->ctx, &r->parts, part));
        while (depth > 0 && open[depth - 1].token.after_directive)
            depth--;
        if (depth == 0)
            return LCDFONT_OK;
        part = open[depth - 1].token;
        LF_TRY(advance(&open[depth - 1]));
    }
}

/* Past what follows a word in parentheses, if anything does. */
static lf_status skip_arguments(cursor *at, size_t most_tokens)
{
    for (size_t depth = 0; at->token.kind != LF_C_END && most_tokens-- > 0 &&
                           (depth > 0 || lf_c_is(&at->token, '('));) {
        depth = depth + lf_c_is(&at->token, '(') - lf_c_is(&at->token, ')');
        LF_TRY(advance(at));
    }
    return LCDFONT_OK;
}

/* A word that touches a string's end is a suffix, as in "text"_s. */
static bool may_be_macro(const literal_reader *r)
{
    const lf_c_token *token = &r->at.token;
    const lf_span word = token->text;
    if (token->kind != LF_C_WORD || token->names_macro || lf_is_listed(word, "PROGMEM"))
        return false;
    const bool is_suffix = is_string(&r->before) &&
                           r->before.text.data + r->before.text.length + 1 == word.data &&
                           word.data[0] == '_' && lf_peek(word, 1) != '_';
    return macro_for(r, token) || (!is_suffix && lf_upper(word.data[0]) == word.data[0]);
}

static lf_status step(literal_reader *r)
{
    r->before = r->at.token;
    LF_TRY(lf_follow_calls(&r->calls, &r->at.token));
    return advance(&r->at);
}

/* Takes the strings and macros that stand side by side. */
static lf_status gather_parts(literal_reader *r)
{
    r->parts.count = 0;
    do {
        const bool is_word = r->at.token.kind == LF_C_WORD;
        LF_TRY(add_part(r, &r->at.token));
        r->before = r->at.token;
        LF_TRY(advance(&r->at));
        if (is_word)
            LF_TRY(skip_arguments(&r->at, SIZE_MAX));
    } while (!r->at.token.after_directive && (is_string(&r->at.token) || may_be_macro(r)));
    return LCDFONT_OK;
}

/* A prefix on any of the parts holds for all. */
static lf_escaped_values values_of_parts(const literal_reader *r)
{
    LF_EACH (const lf_c_token, part, &r->parts)
        if (part->prefix.length > 0)
            return lf_equals(part->prefix, "u8") ? LF_ESCAPED_BYTES : LF_ESCAPED_CHARACTERS;
    return LF_ESCAPED_CODES;
}

static lf_status draft_parts(literal_reader *r, lf_literal *literal)
{
    const lf_escaped_values values = values_of_parts(r);
    literal->is_sent &= values != LF_ESCAPED_CHARACTERS;
    LF_EACH (const lf_c_token, part, &r->parts) {
        if (lf_contains(part->text, LF_UNREADABLE))
            return lf_refuse_unreadable(r->ctx, part->place, r->bytes);
        if (part->kind == LF_C_RAW_STRING) {
            LF_TRY(lf_draft_text(&r->draft, part->text, part->place));
        } else if (part->kind != LF_C_WORD) {
            LF_TRY(lf_draft_escaped(&r->draft, part->text, part->place, values, NULL));
        } else if (lf_starts_with(part->text, "PRI") &&
                   lf_is_one_of(lf_peek(part->text, 3), "diouxX")) {
            const char *spelling = lf_format(r->ctx, "<%.*s>", LF_SHOWN(part->text));
            LF_TRY(lf_draft_text(&r->draft, lf_span_of(spelling), part->place));
        } else {
            literal->unknown_macro = lf_copy(r->ctx, part->text.data, part->text.length);
        }
    }
    return LCDFONT_OK;
}

static bool is_wanted(const literal_reader *r, lf_c_call call)
{
    /* The calls have not been followed past the end of a macro that stands just before. */
    const bool is_named = r->before.in_macro == (r->calls.macro.length > 0);
    const bool is_elsewhere =
        call.is_call ? call.is_elsewhere
                     : is_named && lf_only_goes_elsewhere(&r->options->names, r->calls.defined);
    return !r->options->only_shown_literals ||
           (!is_elsewhere && (call.is_chosen || r->options->keywords.count == 0));
}

static lf_status add_message(literal_reader *r, lf_c_call call, lf_place place)
{
    if (!is_wanted(r, call))
        return LCDFONT_OK;
    lf_literal *literal = lf_alloc(r->ctx, 1, sizeof *literal);
    LF_TRY(lf_allocated(literal));
    const bool is_character = r->parts.count > 0 && r->parts.items->kind == LF_C_CHARACTER;
    *literal = (lf_literal){!call.takes_utf8, call.is_for_display,
                            call.ends_line,   call.stops_at_zero && !is_character,
                            is_character,     NULL,
                            r->code_page};
    r->has_line_text |= call.ends_line;
    const bool is_plain = r->options->only_shown_literals && call.is_plain;
    const lf_message message = {
        .placeholders = is_plain ? LF_NO_PLACEHOLDERS : LF_PLAIN_PLACEHOLDERS, .literal = literal};
    lf_wording wording;
    LF_TRY(draft_parts(r, literal));
    LF_TRY(lf_draft_finish(&r->draft, place, message.placeholders, &wording));
    const bool counts = wording.count > 0 || (call.ends_line && r->options->wants_line_ends);
    return counts ? lf_add_message(r->ctx, r->catalogue, message, &wording) : LCDFONT_OK;
}

/* A println of a variable sends its line end all the same. */
static lf_status close_call(literal_reader *r, lf_c_call call)
{
    const lf_place place = r->at.token.place;
    LF_TRY(step(r));
    if (!call.ends_line || lf_innermost_call(&r->calls).ends_line)
        return LCDFONT_OK;
    r->parts.count = 0;
    if (!r->has_line_text)
        LF_TRY(add_message(r, call, place));
    r->has_line_text = false;
    return LCDFONT_OK;
}

/* Keywords leave out a macro's definitions where they stand, so each is read where it is used. */
static lf_status read_strings(literal_reader *r, lf_c_call call)
{
    const cursor start = r->at;
    r->definition = 0;
    do {
        r->at = start;
        r->has_later_definition = false;
        LF_TRY(gather_parts(r));
        LF_TRY(add_message(r, call, start.token.place));
    } while (call.is_chosen && r->has_later_definition && ++r->definition < MOST_DEFINITIONS);
    return LCDFONT_OK;
}

/* A character counts only as a whole argument: not in '0' + n, nor in c == '~'. */
static lf_status read_character(literal_reader *r, lf_c_call call)
{
    const lf_c_token character = r->at.token;
    const bool begins =
        r->before.kind == LF_C_PUNCTUATOR && lf_is_one_of(*r->before.text.data, "(),?:");
    LF_TRY(step(r));
    const bool ends =
        r->at.token.kind == LF_C_PUNCTUATOR && lf_is_one_of(*r->at.token.text.data, "),:");
    const bool is_layout = lf_is_listed(character.text, "\\t \\f \\v") && !call.is_for_display;
    if (!begins || !ends || is_layout || !call.writes || !r->options->only_shown_literals)
        return LCDFONT_OK;
    r->parts.count = 0;
    LF_TRY(LF_PUSH(r->ctx, &r->parts, character));
    return add_message(r, call, character.place);
}

/* A macro alone was read where it is defined, unless keywords left that out. */
static lf_status begins_message(const literal_reader *r, lf_c_call call, bool *begins)
{
    enum { MOST_ARGUMENT_TOKENS = 16 };
    const lf_c_token *token = &r->at.token;
    *begins = is_string(token);
    if (*begins || !may_be_macro(r))
        return LCDFONT_OK;
    cursor ahead = r->at;
    LF_TRY(advance(&ahead));
    LF_TRY(skip_arguments(&ahead, MOST_ARGUMENT_TOKENS));
    const macro *own = macro_for(r, token);
    const macro *next = macro_for(r, &ahead.token);
    const bool is_joined = is_string(&ahead.token) || (next && is_string(&next->body.token));
    *begins = (is_joined && !ahead.token.after_directive) || (own && call.is_chosen);
    return LCDFONT_OK;
}

/* After these words, strings are for the compiler, not for the display. */
static lf_status skip_compiler_strings(cursor *at)
{
    const bool is_extern = lf_equals(at->token.text, "extern");
    LF_TRY(advance(at));
    if (is_extern)
        return is_string(&at->token) ? advance(at) : LCDFONT_OK;
    while (at->token.kind == LF_C_WORD)
        LF_TRY(advance(at));
    return skip_arguments(at, SIZE_MAX);
}

static lf_status read_next(literal_reader *r)
{
    const lf_c_token first = r->at.token;
    const lf_c_call call = lf_innermost_call(&r->calls);
    bool begins = false;
    if (first.kind == LF_C_WORD &&
        lf_is_listed(first.text,
                     "extern asm __asm __asm__ __attribute__ _Pragma static_assert _Static_assert"))
        return skip_compiler_strings(&r->at);
    if (first.kind == LF_C_CHARACTER)
        return read_character(r, call);
    if (lf_c_is(&first, ')'))
        return close_call(r, call);
    LF_TRY(begins_message(r, call, &begins));
    return begins ? read_strings(r, call) : step(r);
}

lf_status lf_read_c_literals(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                             lf_catalogue *catalogue)
{
    lf_buffer text;
    LF_TRY(lf_transcode_source(ctx, catalogue->file, options->encoding, bytes, &text));
    literal_reader r = {ctx,
                        options,
                        catalogue,
                        bytes,
                        .at.lexer = lf_c_lexer_for(ctx, catalogue->file, lf_contents(&text)),
                        .calls = {ctx, .keywords = &options->keywords},
                        .draft = LF_DRAFT(ctx)};
    r.draft.keeps_backslashes = true;
    if (options->encoding && !lf_marked_encoding(bytes)) {
        int32_t *page = lf_alloc(ctx, UINT8_MAX + 1, sizeof *page);
        r.code_page = page && lf_code_page(options->encoding, page) ? page : NULL;
    }
    LF_TRY(advance(&r.at));
    LF_TRY(find_macros(&r));
    while (r.at.token.kind != LF_C_END)
        LF_TRY(read_next(&r));
    if (options->keywords.count > 0 && catalogue->messages.count == 0)
        lf_note(ctx, LF_IN_FILE(catalogue->file), "no call that --keyword names has a string here");
    lf_draft_release(&r.draft);
    lf_release(&text);
    return lf_memory_status(ctx);
}
