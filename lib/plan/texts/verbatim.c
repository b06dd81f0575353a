#include "plan/texts/verbatim.h"

#include "core/file.h"
#include "core/quote.h"
#include "core/unicode.h"
#include "text/tokens.h"

typedef struct {
    lf_ladder *ladder;
    const lf_literal *literal;
    lf_buffer codes;     /* the literal as it should be */
    const char *garbled; /* the first such character */
    bool needs_slot;
    bool needs_header; /* no literal can be advised */
    bool has_missing;
    bool has_break;
    bool has_zero;
} comparison;

/* The one byte that the compiler makes of a character, or LF_NO_CODE. */
static int32_t byte_of(const lf_literal *literal, lf_span grapheme)
{
    if (grapheme.length == 1)
        return grapheme.data[0];
    const int32_t point = lf_take_point(&grapheme);
    for (int32_t code = 0x80; literal->code_page && grapheme.length == 0 && code < LF_CODES; code++)
        if (literal->code_page[code] == point)
            return code;
    return LF_NO_CODE;
}

/* A mask may have a letter at two codes. */
static bool shows_as(const lf_rom *rom, int32_t code, const char *character)
{
    size_t agreeing = 0;
    LF_EACH (const lf_font *const, mask, rom) {
        const lf_glyph *glyph = code == LF_NO_CODE ? NULL : lf_glyph_at(*mask, (uint32_t)code);
        agreeing += glyph && strcmp(lf_characters(*mask, glyph), character) == 0;
    }
    return agreeing == rom->count;
}

static lf_status compare_character(comparison *c, lf_span grapheme)
{
    uint32_t index;
    LF_TRY(lf_character_symbol(c->ladder, grapheme, &index));
    const lf_symbol *symbol = &c->ladder->symbols.items[index];
    const lf_rendering *shown = &symbol->best;
    const int32_t byte = byte_of(c->literal, grapheme);
    if (symbol->is_ignored || (shown->count == 1 && (int32_t)shown->cells[0] == byte) ||
        shows_as(&c->ladder->options.rom, byte, symbol->text)) {
        lf_append(&c->codes, grapheme.data, byte == LF_NO_CODE ? grapheme.length : 0);
        if (byte != LF_NO_CODE)
            lf_put_byte(&c->codes, (uint32_t)byte);
        return LCDFONT_OK;
    }
    c->has_missing |= !shown->exists;
    c->needs_slot |= lf_rendering_is_drawn(shown);
    if (!c->garbled)
        c->garbled = lf_copy(c->ladder->ctx, grapheme.data, grapheme.length);
    for (uint32_t i = 0; i < shown->count; i++)
        lf_put_byte(&c->codes, shown->cells[i]);
    return LCDFONT_OK;
}

static lf_status compare_piece(comparison *c, const lf_wording *wording, const lf_piece *piece)
{
    if (piece->kind == LF_CODE_PIECE)
        lf_put_byte(&c->codes, piece->code);
    else if (piece->kind != LF_TEXT_PIECE)
        lf_append(&c->codes, piece->text.data, piece->text.length);
    c->has_zero |= piece->kind == LF_CODE_PIECE && piece->code == 0;
    c->has_break |= piece->kind == LF_BREAK_PIECE;
    if (piece->kind == LF_TEXT_PIECE && wording->is_format && *piece->text.data == '%')
        lf_put(&c->codes, "%");
    for (lf_span rest = piece->text; piece->kind == LF_TEXT_PIECE && rest.length > 0;)
        LF_TRY(compare_character(c, lf_take_grapheme(&rest)));
    return LCDFONT_OK;
}

/* A right-to-left text is joined and turned round, so its codes are not those of its characters
 * one by one. */
static lf_status use_visual_codes(comparison *c, const lf_wording *wording)
{
    lf_context *ctx = c->ladder->ctx;
    lf_tokens tokens = {0};
    int32_t *order;
    LF_TRY(lf_tokenise(c->ladder, wording, &tokens));
    LF_TRY(lf_visual_order(ctx, tokens.items, tokens.count, &order));
    if (order) {
        lf_set_length(&c->codes, 0);
        c->has_missing = c->needs_slot = false;
        c->needs_header = wording->is_format || c->has_break;
    }
    for (size_t i = 0; order && i < tokens.count; i++) {
        const lf_symbol *symbol = &c->ladder->symbols.items[tokens.items[order[i]].symbol];
        c->has_missing |= !symbol->best.exists;
        c->needs_slot |= lf_rendering_is_drawn(&symbol->best);
        c->needs_header |= symbol->is_ignored;
        for (uint32_t cell = 0; cell < symbol->best.count; cell++)
            lf_put_byte(&c->codes, symbol->best.cells[cell]);
    }
    lf_free(ctx, order);
    lf_free(ctx, tokens.items);
    return LCDFONT_OK;
}

static void put_bascom_string(lf_buffer *out, lf_span codes)
{
    lf_put(out, "\"");
    for (size_t i = 0; i < codes.length; i++) {
        const uint8_t code = (uint8_t)codes.data[i];
        if (code < ' ' || code > '~' || code == '"')
            lf_print(out, "{%03u}", code);
        else
            lf_put_byte(out, code);
    }
    lf_put(out, "\"");
}

static void put_remedy(lf_buffer *out, const comparison *c)
{
    if (c->needs_slot || c->needs_header) {
        lf_print(out, "it %s, so make the message with 'lcdfont header'",
                 c->needs_slot ? "needs a slot" : "runs right to left");
        return;
    }
    lf_put(out, "write ");
    if (c->literal->is_character && c->codes.length == 1)
        lf_print(out, "'\\%03o'", (uint8_t)*c->codes.data);
    else if (c->literal->is_bascom)
        put_bascom_string(out, lf_contents(&c->codes));
    else
        lf_put_c_string(out, lf_contents(&c->codes));
}

lf_status lf_put_garbling(lf_buffer *out, lf_ladder *ladder, const lf_message *message)
{
    const lf_literal *literal = message->literal;
    if (!literal || !literal->is_sent)
        return LCDFONT_OK;
    comparison c = {ladder, literal, .codes = LF_BUFFER(ladder->ctx)};
    LF_EACH (const lf_piece, piece, message->forms)
        LF_TRY(compare_piece(&c, message->forms, piece));
    if (c.garbled)
        LF_TRY(use_visual_codes(&c, message->forms));
    if (c.garbled && !c.has_missing) {
        lf_put_described(out, c.garbled);
        lf_put(out, " reaches the display as bytes that are not its code; ");
        put_remedy(out, &c);
    } else if (c.has_zero && literal->stops_at_zero) {
        lf_print(out, "the string ends at its \\0; %s",
                 lf_shows_slot(ladder->options.rom.cgram, 8) ? "write \\010 for slot 0"
                                                             : "use another slot");
    } else if (((c.has_break && literal->is_for_display) || literal->gets_line_end) &&
               !lf_is_ignored(ladder, "\n")) {
        lf_print(
            out,
            "a display shows %s as glyphs; use %s, or give --ignore '\\n' if the driver takes them",
            c.has_break ? "line breaks" : "println's CR and LF",
            c.has_break ? "setCursor" : "print");
    }
    lf_release(&c.codes);
    return lf_memory_status(ladder->ctx);
}

/* Codes of a ROM can be UTF-8 by chance, but seldom that of an alphabet, a sign or a kana. */
static bool is_likely_text(lf_span bytes)
{
    bool is_likely = bytes.length > 0 && lf_valid_length(bytes) == bytes.length;
    while (is_likely && bytes.length > 0) {
        const int32_t point = lf_take_point(&bytes);
        is_likely = (point >= 0xA0 && point < 0x250) || (point >= 0x370 && point < 0x500) ||
                    (point >= 0x2000 && point < 0x3100) || point >= 0xFF61;
    }
    return is_likely;
}

static bool is_high_code(const lf_piece *piece)
{
    return piece->kind == LF_CODE_PIECE && piece->code >= 0x80;
}

void lf_warn_of_utf8_codes(const lf_ladder *ladder, const lf_wording *wording)
{
    lf_buffer run = LF_BUFFER(ladder->ctx);
    for (size_t next = 0; next < wording->count; next++) {
        const lf_piece *first = &wording->items[next];
        lf_set_length(&run, 0);
        for (; next < wording->count && is_high_code(&wording->items[next]); next++)
            lf_put_byte(&run, wording->items[next].code);
        if (is_likely_text(lf_contents(&run)) && !lf_is_ignored(ladder, lf_text(&run)))
            lf_warn(ladder->ctx, (lf_place){wording->place.file, first->line, first->column},
                    "these raw codes are the UTF-8 of '%s', but a display shows a glyph for each; "
                    "write the character or its code, or give --ignore '%s' if they are meant",
                    lf_text(&run), lf_text(&run));
    }
    lf_release(&run);
}
