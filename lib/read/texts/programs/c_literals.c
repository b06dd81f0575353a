/* The string literals of C, C++ and Arduino sources. Neighbours join, as they do in C, and so do
 * the macros of the same file that stand for strings. */
#include "read/texts/text_readers.h"

#include "core/file.h"
#include "read/lexers/c_calls.h"
#include "read/texts/programs/c_cursor.h"
#include "read/texts/programs/c_values.h"

/* These bound what macros that are made of macros can grow to. */
enum { MOST_NESTED_MACROS = 16, MOST_EXPANDED_PARTS = 256, MOST_DEFINITIONS = 64 };

typedef struct {
    lf_c_cursor body;
    size_t length;  /* of its literals together */
    uint32_t other; /* the next definition of the same name, or LF_ABSENT */
} macro;

typedef struct {
    lf_context *ctx;
    const lf_text_options *options;
    lf_catalogue *catalogue;
    lf_c_source source; /* has its definitions only for a check */
    size_t next_definition;
    bool follows_cursor;
    lf_placed_call placed;
    lf_c_cursor at;
    lf_c_token before;
    lf_c_calls calls;
    lf_map macro_by_name;
    LF_VECTOR(macro) macros;
    uint32_t definition; /* which of each macro's to expand */
    bool has_later_definition;
    bool has_line_text; /* the println that is open has had a literal */
    /* Of one message: strings, and the words that could not be expanded. */
    lf_c_parts parts;
    lf_draft draft;
} literal_reader;

/* Of a macro that is defined several times, as for several languages, the longest is first. */
static lf_status find_macros(literal_reader *r)
{
    for (lf_c_cursor at = r->at; at.token.kind != LF_C_END;) {
        const lf_c_token name = at.token;
        LF_TRY(lf_c_advance(&at));
        if (!name.names_macro)
            continue;
        macro found = {at, 0, LF_ABSENT};
        while (!at.token.after_directive &&
               (lf_c_is_string(&at.token) || at.token.kind == LF_C_WORD)) {
            found.length += at.token.text.length + 1;
            LF_TRY(lf_c_advance(&at));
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

static lf_c_cursor chosen_body(literal_reader *r, const macro *first)
{
    for (uint32_t i = 0; i < r->definition && first->other != LF_ABSENT; i++)
        first = &r->macros.items[first->other];
    r->has_later_definition |= first->other != LF_ABSENT;
    return first->body;
}

static lf_status add_part(literal_reader *r, const lf_c_token *token)
{
    lf_c_cursor open[MOST_NESTED_MACROS];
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
        LF_TRY(lf_c_advance(&open[depth - 1]));
    }
}

/* A word that touches a string's end is a suffix, as in "text"_s. */
static bool may_be_macro(const literal_reader *r)
{
    const lf_c_token *token = &r->at.token;
    const lf_span word = token->text;
    if (token->kind != LF_C_WORD || token->names_macro || lf_is_listed(word, "PROGMEM"))
        return false;
    const bool is_suffix = lf_c_is_string(&r->before) &&
                           r->before.text.data + r->before.text.length + 1 == word.data &&
                           word.data[0] == '_' && lf_peek(word, 1) != '_';
    return macro_for(r, token) || (!is_suffix && lf_upper(word.data[0]) == word.data[0]);
}

static lf_status step(literal_reader *r)
{
    r->before = r->at.token;
    LF_TRY(lf_follow_calls(&r->calls, &r->at.token));
    return lf_c_advance(&r->at);
}

/* Takes the strings and macros that stand side by side. */
static lf_status gather_parts(literal_reader *r)
{
    r->parts.count = 0;
    do {
        const bool is_word = r->at.token.kind == LF_C_WORD;
        LF_TRY(add_part(r, &r->at.token));
        r->before = r->at.token;
        LF_TRY(lf_c_advance(&r->at));
        if (is_word)
            LF_TRY(lf_skip_c_arguments(&r->at, SIZE_MAX));
    } while (!r->at.token.after_directive && (lf_c_is_string(&r->at.token) || may_be_macro(r)));
    return LCDFONT_OK;
}

/* The macro or the variable that the literal is given to, or empty. */
static lf_span name_of_literal(const literal_reader *r, lf_c_call call)
{
    /* The calls have not been followed past the end of a macro that stands just before. */
    const bool is_named = !call.is_call && r->before.in_macro == (r->calls.macro.length > 0);
    return is_named ? r->calls.defined : lf_span_of("");
}

static bool is_wanted(const literal_reader *r, lf_c_call call)
{
    const bool is_elsewhere =
        call.is_call ? call.is_elsewhere
                     : lf_only_goes_elsewhere(&r->options->names, name_of_literal(r, call));
    return !r->options->only_shown_literals ||
           (!is_elsewhere && (call.is_chosen || r->options->keywords.count == 0));
}

static bool goes_to_canvas(const literal_reader *r, lf_c_call call)
{
    return r->options->only_shown_literals &&
           (call.is_canvas || lf_only_goes_to_canvas(&r->options->names, name_of_literal(r, call)));
}

/* 0 if it is not known. */
static uint32_t column_of(const literal_reader *r, lf_c_call call)
{
    uint32_t column = 0;
    const bool is_placed = call.writes && r->placed.end && r->before.text.data < r->placed.end;
    return is_placed && lf_c_constant(&(lf_c_scope){.own = &r->source}, &r->placed.column, &column)
               ? column
               : 0;
}

static lf_status add_message(literal_reader *r, lf_c_call call, lf_place place)
{
    if (!is_wanted(r, call))
        return LCDFONT_OK;
    lf_literal *literal = lf_alloc(r->ctx, 1, sizeof *literal);
    LF_TRY(lf_allocated(literal));
    const bool is_character = r->parts.count > 0 && r->parts.items->kind == LF_C_CHARACTER;
    const bool is_code = is_character && call.takes_codes;
    const bool is_on_canvas = goes_to_canvas(r, call) && !is_code;
    *literal = (lf_literal){.is_sent = is_code || (!call.takes_utf8 && !is_on_canvas),
                            .is_for_display = call.is_for_display,
                            .gets_line_end = call.ends_line,
                            .stops_at_zero = call.stops_at_zero && !is_character,
                            .is_character = is_character,
                            .code_page = r->source.code_page,
                            .column = column_of(r, call)};
    r->has_line_text |= call.ends_line;
    const bool is_plain = r->options->only_shown_literals && call.is_plain;
    const lf_message message = {
        .placeholders = is_plain ? LF_NO_PLACEHOLDERS : LF_PLAIN_PLACEHOLDERS, .literal = literal};
    lf_wording wording;
    LF_TRY(lf_draft_c_parts(&r->draft, &r->source, &r->parts,
                            is_on_canvas ? LF_ESCAPED_BYTES : LF_ESCAPED_CODES, literal));
    LF_TRY(lf_draft_finish(&r->draft, place, message.placeholders, &wording));
    const bool counts = wording.count > 0 || (call.ends_line && r->options->wants_line_ends);
    return counts ? lf_add_message(r->ctx, r->catalogue, message, &wording) : LCDFONT_OK;
}

static lf_status add_list(literal_reader *r, lf_c_call call, const lf_c_definition *list)
{
    lf_literal *literal = lf_alloc(r->ctx, 1, sizeof *literal);
    LF_TRY(lf_allocated(literal));
    *literal = (lf_literal){.is_sent = !goes_to_canvas(r, call), .code_page = r->source.code_page};
    const lf_message message = {.placeholders = LF_PLAIN_PLACEHOLDERS, .literal = literal};
    lf_c_token unknown = {.kind = LF_C_END};
    lf_wording wording;
    LF_TRY(lf_draft_c_characters(&r->draft, &(lf_c_scope){.own = &r->source}, list, &unknown));
    LF_TRY(lf_draft_finish(&r->draft, list->value.token.place, message.placeholders, &wording));
    return lf_add_message(r->ctx, r->catalogue, message, &wording);
}

/* Adds the lists of characters that have begun by now, so that all messages are in order. */
static lf_status add_lists(literal_reader *r, lf_c_call call)
{
    for (; r->next_definition < r->source.definitions.count; r->next_definition++) {
        const lf_c_definition *definition = &r->source.definitions.items[r->next_definition];
        if (definition->value.token.text.data > r->at.token.text.data)
            break;
        if (definition->kind == LF_C_CHARACTERS && is_wanted(r, call))
            LF_TRY(add_list(r, call, definition));
    }
    return LCDFONT_OK;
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
    const lf_c_cursor start = r->at;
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
    *begins = lf_c_is_string(token);
    if (*begins || !may_be_macro(r))
        return LCDFONT_OK;
    lf_c_cursor ahead = r->at;
    LF_TRY(lf_c_advance(&ahead));
    LF_TRY(lf_skip_c_arguments(&ahead, MOST_ARGUMENT_TOKENS));
    const macro *own = macro_for(r, token);
    const macro *next = macro_for(r, &ahead.token);
    const bool is_joined =
        lf_c_is_string(&ahead.token) || (next && lf_c_is_string(&next->body.token));
    *begins = (is_joined && !ahead.token.after_directive) || (own && call.is_chosen);
    return LCDFONT_OK;
}

static lf_status read_next(literal_reader *r)
{
    const lf_c_token first = r->at.token;
    const lf_c_call call = lf_innermost_call(&r->calls);
    bool begins = false;
    bool skipped = false;
    LF_TRY(add_lists(r, call));
    LF_TRY(lf_skip_compiler_strings(&r->at, &skipped));
    if (skipped)
        return LCDFONT_OK;
    if (first.kind == LF_C_WORD && r->follows_cursor)
        LF_TRY(lf_find_placed_call(&r->at, r->calls.after_access ? r->calls.name : lf_span_of(""),
                                   &r->placed));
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
    literal_reader r = {ctx, options, catalogue,
                        .calls = {ctx, .keywords = &options->keywords,
                                  .canvases.elsewhere = &options->names.canvases},
                        .draft = LF_DRAFT(ctx)};
    r.draft.keeps_backslashes = true;
    LF_TRY(lf_open_c_source(ctx, catalogue->file, options->encoding, bytes, &r.source));
    const lf_span text = lf_contents(&r.source.text);
    r.at.lexer = lf_c_lexer_for(ctx, catalogue->file, text);
    /* A sketch that scrolls writes past the edge on purpose. */
    r.follows_cursor = options->only_shown_literals && !lf_contains(text, "scrollDisplay") &&
                       !lf_contains(text, "autoscroll");
    if (options->only_shown_literals)
        LF_TRY(lf_index_c_source(ctx, &r.source));
    LF_TRY(lf_c_advance(&r.at));
    LF_TRY(find_macros(&r));
    while (r.at.token.kind != LF_C_END)
        LF_TRY(read_next(&r));
    if (options->keywords.count > 0 && catalogue->messages.count == 0)
        lf_note(ctx, LF_IN_FILE(catalogue->file), "no call that --keyword names has a string here");
    lf_draft_release(&r.draft);
    lf_close_c_source(ctx, &r.source);
    return lf_memory_status(ctx);
}
