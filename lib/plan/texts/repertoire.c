#include "plan/texts/repertoire.h"

#include "core/file.h"
#include "core/unicode.h"
#include "text/case/capitals.h"
#include "text/shapes.h"

#include <stdlib.h>

enum { FIRST_PICTOGRAPH = 0x1F300, FIRST_SURROGATE = 0xD800, SURROGATES = 0x800, NO_KEY = 0xFFFF };

/* So few drawings of the user's own are all wanted; of a whole font, only what the texts need. */
enum { FEW_GLYPHS = 64 };

/* What titles and file names are full of: typographic punctuation, and invisible marks. */
static const char common_characters[] =
    "\u00A0\u00AD‐‑–—−‘’‚“”„\u200B\u200C\u200D\u200E\u200F\uFE0E\uFE0F\uFEFF";

static uint16_t key_of(int32_t point)
{
    if (point >= FIRST_PICTOGRAPH && point < FIRST_PICTOGRAPH + SURROGATES)
        return (uint16_t)(point - FIRST_PICTOGRAPH + FIRST_SURROGATE);
    return point > 0 && point < NO_KEY ? (uint16_t)point : NO_KEY;
}

/* The runtime has room for one drawing, or for two codes. */
static bool suits_runtime(const lf_rendering *rendering)
{
    return rendering->exists && rendering->count <= (lf_rendering_is_drawn(rendering) ? 1U : 2U);
}

static lf_status keep(lf_repertoire *repertoire, int32_t point, const lf_symbol *symbol)
{
    const lf_rendering *rendering = &symbol->best;
    lf_runtime_character character = {.key = key_of(point),
                                      .point = point,
                                      .is_drawn = lf_rendering_is_drawn(rendering),
                                      .stand_in = rendering->stand_in};
    if (character.is_drawn) {
        /* One cell for one, so that running out of slots moves nothing: ß falls back to s. */
        const bool has_fallback = symbol->fallback.count > 0;
        lf_span stand_in = lf_span_of(has_fallback ? symbol->fallback.stand_in : "?");
        stand_in = lf_take_grapheme(&stand_in);
        character.dots = repertoire->ladder.drawings.items[rendering->cells[0] - LF_FIRST_DRAWING];
        character.codes[0] =
            has_fallback ? (uint8_t)symbol->fallback.cells[0] : repertoire->replacement;
        character.stand_in = lf_copy(repertoire->ladder.ctx, stand_in.data, stand_in.length);
    }
    for (uint32_t i = 0; i < rendering->count && !character.is_drawn; i++)
        character.codes[i] = (uint8_t)rendering->cells[i];
    if (point <= '~' && !character.is_drawn && rendering->count == 1 && character.codes[0] == point)
        return LCDFONT_OK;
    return LF_PUSH(repertoire->ladder.ctx, &repertoire->characters, character);
}

static bool is_new(lf_repertoire *repertoire, const char *character)
{
    const size_t length = strlen(character);
    return lf_map_get(&repertoire->seen, character, length) == LF_ABSENT &&
           lf_map_set(repertoire->ladder.ctx, &repertoire->seen, character, length, 0) ==
               LCDFONT_OK;
}

/* For a character that nobody asked for: it is kept only if it is exact. */
static lf_status offer(lf_repertoire *repertoire, int32_t point, bool may_be_drawn)
{
    uint32_t index;
    const lf_twin character = lf_twin_of_point(point);
    if (key_of(point) == NO_KEY)
        return LCDFONT_OK;
    LF_TRY(lf_character_symbol(&repertoire->ladder, lf_span_of(character.text), &index));
    const lf_symbol *symbol = &repertoire->ladder.symbols.items[index];
    if (!suits_runtime(&symbol->best) || symbol->best.cost != LF_EXACT ||
        (lf_rendering_is_drawn(&symbol->best) && !may_be_drawn))
        return LCDFONT_OK;
    return is_new(repertoire, character.text) ? keep(repertoire, point, symbol) : LCDFONT_OK;
}

static lf_status offer_font(lf_repertoire *repertoire, const lf_font *font)
{
    LF_EACH (const lf_glyph, glyph, font)
        LF_EACH_STRING (character, lf_characters(font, glyph))
            LF_TRY(offer(repertoire, lf_only_point(character), true));
    return LCDFONT_OK;
}

lf_status lf_repertoire_init(lf_context *ctx, const lf_ladder_options *options,
                             lf_repertoire *repertoire)
{
    lf_ladder_options all = *options;
    all.cgram = all.approx = true;
    *repertoire = (lf_repertoire){.approx = options->approx};
    LF_TRY(lf_ladder_init(ctx, &all, &repertoire->ladder));
    repertoire->ladder.ligatures.count = 0; /* The runtime takes one code point at a time. */
    const int32_t replacement = lf_replacement_code(&options->rom);
    if (replacement == LF_NO_CODE)
        return lf_does_not_fit(
            ctx, LF_NOWHERE,
            "the runtime shows what it does not know as '?' or '*', which this mask lacks; "
            "label a glyph u+003f:");
    repertoire->replacement = (uint8_t)replacement;
    for (int32_t point = ' '; point <= '~'; point++)
        LF_TRY(offer(repertoire, point, true));
    for (lf_span rest = lf_span_of(common_characters); rest.length > 0;)
        LF_TRY(offer(repertoire, lf_take_point(&rest), false));
    LF_EACH (const lf_glyph, glyph, options->rom.items[0])
        LF_EACH_STRING (character, lf_characters(options->rom.items[0], glyph))
            LF_TRY(offer(repertoire, lf_only_point(character), false));
    LF_EACH (const lf_font *const, font, &options->own_fonts)
        if ((*font)->count <= FEW_GLYPHS)
            LF_TRY(offer_font(repertoire, *font));
    return lf_memory_status(ctx);
}

static lf_status add_symbol(lf_repertoire *repertoire, const lf_symbol *symbol, lf_place place)
{
    lf_context *ctx = repertoire->ladder.ctx;
    const char *text = symbol->text;
    const int32_t point = lf_only_point(text);
    const bool is_exact = symbol->best.exists && symbol->best.cost == LF_EXACT;
    if (symbol->kind == LF_ART)
        return lf_does_not_fit(
            ctx, place,
            "the runtime shows characters, not %s; give the art one with --glyph U+E000=IMAGE",
            text);
    if (symbol->kind == LF_CHARACTER && point > '~' && repertoire->ladder.options.capitals)
        LF_TRY(LF_PUSH(ctx, &repertoire->asked, point));
    if (symbol->kind != LF_CHARACTER || !*text || !is_new(repertoire, text))
        return lf_memory_status(ctx);
    if (key_of(point) != NO_KEY && suits_runtime(&symbol->best) &&
        (is_exact || repertoire->approx)) {
        if (!is_exact)
            lf_report_approximation(ctx, place, symbol, symbol->best.stand_in, 1);
        return keep(repertoire, point, symbol);
    }
    lf_buffer message = LF_BUFFER(ctx);
    lf_put_described(&message, text);
    if (key_of(point) == NO_KEY)
        return lf_does_not_fit(
            ctx, place,
            "the runtime cannot look %s up: it knows single code points, to U+FFFE "
            "and from U+1F300 to U+1FAFF",
            lf_text(&message));
    lf_put(&message, " has no glyph; ");
    lf_buffer remedies = LF_BUFFER(ctx);
    LF_TRY(lf_put_remedies(&remedies, &repertoire->ladder, text));
    return lf_does_not_fit(ctx, place, "%s%s", lf_text(&message), lf_text(&remedies));
}

lf_status lf_repertoire_add(lf_repertoire *repertoire, const lf_wording *wording)
{
    lf_status status = LCDFONT_OK;
    repertoire->tokens.count = 0;
    LF_TRY(lf_tokenise(&repertoire->ladder, wording, &repertoire->tokens));
    LF_EACH (const lf_token, token, &repertoire->tokens) {
        const lf_symbol symbol = repertoire->ladder.symbols.items[token->symbol];
        repertoire->has_right_to_left |= token->level % 2;
        status = lf_worse(status,
                          add_symbol(repertoire, &symbol,
                                     (lf_place){wording->place.file, token->line, token->column}));
    }
    /* The runtime does not normalise, so it needs the spelling too: the ohm sign beside omega. */
    LF_EACH (const lf_piece, piece, wording)
        for (lf_span rest = piece->text;
             (piece->kind == LF_TEXT_PIECE || piece->kind == LF_BREAK_PIECE) && rest.length > 0;)
            LF_TRY(offer(repertoire, lf_take_point(&rest), true));
    return status;
}

lf_status lf_repertoire_offer(lf_repertoire *repertoire, int32_t point)
{
    if (point > '~' && repertoire->ladder.options.capitals)
        LF_TRY(LF_PUSH(repertoire->ladder.ctx, &repertoire->asked, point));
    return offer(repertoire, point, true);
}

lf_status lf_repertoire_offer_wording(lf_repertoire *repertoire, const lf_wording *wording)
{
    lf_buffer normal = LF_BUFFER(repertoire->ladder.ctx);
    LF_EACH (const lf_piece, piece, wording)
        if (piece->kind == LF_TEXT_PIECE)
            lf_put_normalised(&normal, piece->text);
    for (lf_span rest = lf_contents(&normal); rest.length > 0;) {
        const int32_t point = lf_take_point(&rest);
        if (point > '~')
            LF_TRY(lf_repertoire_offer(repertoire, point));
    }
    lf_release(&normal);
    return LCDFONT_OK;
}

static int by_key(const void *left, const void *right)
{
    return ((const lf_runtime_character *)left)->key - ((const lf_runtime_character *)right)->key;
}

/* The runtime knows a loaded glyph by where its dots are stored, so equal ones are stored once. */
static lf_status share_drawings(lf_repertoire *repertoire)
{
    lf_context *ctx = repertoire->ladder.ctx;
    lf_map index_by_dots = {0};
    LF_EACH (lf_runtime_character, character, &repertoire->characters) {
        if (!character->is_drawn || character->same_as)
            continue;
        const uint32_t earlier =
            lf_map_get(&index_by_dots, &character->dots, sizeof character->dots);
        if (earlier == LF_ABSENT) {
            LF_TRY(lf_map_set(ctx, &index_by_dots, &character->dots, sizeof character->dots,
                              (uint32_t)(character - repertoire->characters.items)));
            continue;
        }
        const lf_twin text = lf_twin_of_point(repertoire->characters.items[earlier].point);
        character->same_as = repertoire->characters.items[earlier].key;
        character->stand_in = lf_format(ctx, "%s", text.text);
    }
    lf_map_release(ctx, &index_by_dots);
    return LCDFONT_OK;
}

/* A character of the ROM that would be drawn if it were asked for keeps the ROM's glyph if not. */
static lf_status add_rest_of_rom(lf_repertoire *repertoire)
{
    const lf_rom *rom = &repertoire->ladder.options.rom;
    LF_EACH (const lf_glyph, glyph, rom->items[0]) {
        LF_EACH_STRING (character, lf_characters(rom->items[0], glyph)) {
            const int32_t point = lf_only_point(character);
            if (key_of(point) == NO_KEY || !is_new(repertoire, character))
                continue;
            const int32_t code = lf_rom_code_for(rom, character);
            if (code != LF_NO_CODE)
                LF_TRY(keep(repertoire, point,
                            &(lf_symbol){.best = {true, 1, .cells = {(uint32_t)code}}}));
        }
    }
    return LCDFONT_OK;
}

static void sort(lf_repertoire *repertoire)
{
    if (repertoire->characters.count > 0)
        qsort(repertoire->characters.items, repertoire->characters.count,
              sizeof(lf_runtime_character), by_key);
}

/* Among the first `count`, which are sorted. */
static lf_runtime_character *find(const lf_repertoire *repertoire, uint16_t key, size_t count)
{
    return count == 0 ? NULL
                      : bsearch(&(lf_runtime_character){.key = key}, repertoire->characters.items,
                                count, sizeof(lf_runtime_character), by_key);
}

const lf_runtime_character *lf_repertoire_find(const lf_repertoire *repertoire, uint16_t key)
{
    return find(repertoire, key, repertoire->characters.count);
}

/* ASCII stays small, for the sake of units, unless it would stand beside Latin capitals. */
static lf_status map_to_capitals(lf_repertoire *repertoire)
{
    enum { LAST_LATIN = 0x2AF, VIETNAMESE = 0x1E };
    lf_context *ctx = repertoire->ladder.ctx;
    LF_EACH (const int32_t, point, &repertoire->asked) {
        repertoire->has_latin |=
            lf_capital_of(*point) != *point && (*point <= LAST_LATIN || *point >> 8 == VIETNAMESE);
        LF_TRY(offer(repertoire, lf_capital_of(*point), true));
    }
    sort(repertoire);
    const size_t count = repertoire->characters.count;
    for (int32_t point = 'a'; point <= 'z' && repertoire->has_latin; point++) {
        LF_TRY(LF_PUSH(ctx, &repertoire->asked, point));
        if (!find(repertoire, key_of(point), count))
            LF_TRY(LF_PUSH(ctx, &repertoire->characters,
                           (lf_runtime_character){key_of(point), .point = point}));
    }
    sort(repertoire);
    LF_EACH (const int32_t, point, &repertoire->asked) {
        const int32_t capital = lf_capital_of(*point);
        const lf_twin text = lf_twin_of_point(capital);
        lf_runtime_character *small =
            find(repertoire, key_of(*point), repertoire->characters.count);
        if (small && !small->same_as && capital != *point &&
            (capital <= 'Z' || find(repertoire, key_of(capital), repertoire->characters.count))) {
            small->same_as = key_of(capital);
            small->stand_in = lf_format(ctx, "%s", text.text);
        }
    }
    return LCDFONT_OK;
}

lf_status lf_repertoire_finish(lf_repertoire *repertoire)
{
    if (repertoire->has_right_to_left)
        lf_warn(repertoire->ladder.ctx, LF_NOWHERE,
                "the runtime does not reorder text; pass it Hebrew in visual order, and Arabic "
                "joined too");
    if (repertoire->ladder.options.capitals)
        LF_TRY(map_to_capitals(repertoire));
    LF_TRY(add_rest_of_rom(repertoire));
    sort(repertoire);
    LF_TRY(share_drawings(repertoire));
    /* The runtime follows one link only. */
    LF_EACH (lf_runtime_character, character, &repertoire->characters) {
        const lf_runtime_character *target =
            find(repertoire, character->same_as, repertoire->characters.count);
        character->same_as = target && target->same_as ? target->same_as : character->same_as;
    }
    return lf_memory_status(repertoire->ladder.ctx);
}
