#include "text/ladder.h"

#include "core/file.h"
#include "core/unicode.h"
#include "font/builtin.h"
#include "text/shapes.h"

#include <utf8proc.h>

/* How far a search may go. */
typedef enum { ROM_ONLY, OWN_GLYPHS, ALL_DRAWINGS } reach;

/* How often a stand-in may itself be replaced: ΐ, ϊ, ι, i. */
enum { MOST_NEAR_STEPS = 3 };

static bool add_cell(lf_rendering *rendering, uint32_t cell)
{
    if (rendering->count == LF_MOST_CELLS)
        return false;
    rendering->cells[rendering->count++] = cell;
    return true;
}

/* The functions that add to a rendering give false if they cannot, also for want of memory. */
static bool add_drawing(lf_ladder *ladder, const lf_dots *dots, lf_rendering *rendering)
{
    const int32_t code = lf_rom_code_like(&ladder->options.rom, dots);
    if (code != LF_NO_CODE)
        return add_cell(rendering, (uint32_t)code);
    uint32_t index = lf_map_get(&ladder->drawing_by_dots, dots, sizeof *dots);
    if (index == LF_ABSENT) {
        index = (uint32_t)ladder->drawings.count;
        if (LF_PUSH(ladder->ctx, &ladder->drawings, *dots) != LCDFONT_OK ||
            lf_map_set(ladder->ctx, &ladder->drawing_by_dots, dots, sizeof *dots, index) !=
                LCDFONT_OK)
            return false;
    }
    return add_cell(rendering, LF_FIRST_DRAWING + index);
}

static const lf_dots *drawing_in(const lf_fonts *fonts, const char *character)
{
    LF_EACH (const lf_font *const, font, fonts) {
        const lf_glyph *glyph = lf_glyph_for(*font, character);
        if (glyph)
            return &glyph->dots;
    }
    return NULL;
}

static const lf_dots *own_drawing(const lf_ladder *ladder, const char *character)
{
    return drawing_in(&ladder->options.own_fonts, character);
}

bool lf_is_own_character(const lf_ladder *ladder, const char *character)
{
    return own_drawing(ladder, character) != NULL;
}

bool lf_hides_rom(const lf_ladder *ladder, const char *character)
{
    return own_drawing(ladder, character) &&
           lf_rom_code_for(&ladder->options.rom, character) != LF_NO_CODE;
}

static bool is_letter(int32_t point)
{
    const utf8proc_category_t category = utf8proc_category(LF_MAX(point, 0));
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

static bool extra_drawing(const lf_ladder *ladder, const char *character, lf_dots *dots)
{
    const int32_t point = lf_only_point(character);
    const bool lowered = lf_rom_sits_low(&ladder->options.rom) && is_letter(point);
    const uint32_t height = ladder->options.rom.height;
    uint32_t rows = ladder->options.drawing_rows ? ladder->options.drawing_rows : height;
    if (lowered && rows == LF_SHORT)
        rows--;
    const lf_dots *found = lf_extra_drawing(character, rows);
    lf_twin twins[LF_MOST_TWINS];
    const size_t twin_count = found ? 0 : lf_twins_of(point, twins);
    for (size_t i = 0; i < twin_count && !found; i++)
        found = lf_extra_drawing(twins[i].text, rows);
    if (found)
        *dots = lowered && lf_rows_used(found) < height
                    ? lf_unpack(lf_pack(found, LF_TALL - 1) << LF_WIDTH)
                    : *found;
    return found != NULL;
}

/* A lower-case letter only loses its tail, and the block is a block at any height. */
static bool is_cropped(const lf_ladder *ladder, const char *character, int32_t code)
{
    return code != LF_NO_CODE && lf_rom_crops(&ladder->options.rom, (uint32_t)code) &&
           strcmp(character, "█") != 0 &&
           utf8proc_category(LF_MAX(lf_only_point(character), 0)) != UTF8PROC_CATEGORY_LL;
}

static bool add_exact(lf_ladder *ladder, const char *character, reach how_far,
                      lf_rendering *rendering)
{
    const lf_rom *rom = &ladder->options.rom;
    const lf_dots *own = how_far >= OWN_GLYPHS ? own_drawing(ladder, character) : NULL;
    if (own)
        return add_drawing(ladder, own, rendering);

    lf_dots drawing;
    const int32_t code = lf_rom_code_for(rom, character);
    if (code != LF_NO_CODE && !(how_far == ALL_DRAWINGS && is_cropped(ladder, character, code) &&
                                extra_drawing(ladder, character, &drawing)))
        return add_cell(rendering, (uint32_t)code);

    lf_twin parts[2];
    if (lf_split_shape(character, parts)) {
        const int32_t first = lf_rom_code_for(rom, parts[0].text);
        const int32_t second = lf_rom_code_for(rom, parts[1].text);
        if (first != LF_NO_CODE && second != LF_NO_CODE)
            return add_cell(rendering, (uint32_t)first) && add_cell(rendering, (uint32_t)second);
    }
    if (how_far != ALL_DRAWINGS)
        return false;
    const lf_dots *found = extra_drawing(ladder, character, &drawing)
                               ? &drawing
                               : drawing_in(&ladder->options.fallback_fonts, character);
    return found && add_drawing(ladder, found, rendering);
}

static lf_rendering exact_rendering(lf_ladder *ladder, const char *character, reach how_far)
{
    lf_rendering rendering = {0};
    rendering.exists = !*character || add_exact(ladder, character, how_far, &rendering);
    return rendering.exists ? rendering : (lf_rendering){0};
}

static bool add_stand_in(lf_ladder *ladder, const char *text, reach how_far,
                         lf_rendering *rendering)
{
    for (lf_span rest = lf_span_of(text); rest.length > 0;) {
        char character[sizeof((lf_near){0}).text] = {0};
        const lf_span grapheme = lf_take_grapheme(&rest);
        memcpy(character, grapheme.data, grapheme.length);
        if (!add_exact(ladder, character, how_far, rendering))
            return false;
    }
    return true;
}

/* Breadth first, so that any direct stand-in comes before a stand-in's own. */
static lf_rendering near_rendering(lf_ladder *ladder, const char *character, reach how_far,
                                   lf_case word_case)
{
    lf_near queue[8 * LF_MOST_NEAR];
    size_t count = lf_near_characters(character, ladder->options.capitals, queue);
    for (size_t step = 1, next = 0; step <= MOST_NEAR_STEPS; step++) {
        for (const size_t end = count; next < end; next++) {
            const lf_near near = lf_near_in_case(queue[next], word_case);
            lf_rendering rendering = {.exists = true, .cost = near.cost};
            if (strcmp(near.text, character) != 0 &&
                add_stand_in(ladder, near.text, how_far, &rendering)) {
                rendering.stand_in = lf_format(ladder->ctx, "%s", near.text);
                return rendering;
            }
            const size_t first_new = count;
            if (count + LF_MOST_NEAR <= LF_COUNT(queue))
                count +=
                    lf_near_characters(queue[next].text, ladder->options.capitals, queue + count);
            for (size_t i = first_new; i < count; i++)
                queue[i].cost = LF_MAX(queue[i].cost, queue[next].cost);
        }
    }
    return (lf_rendering){0};
}

static void climb(lf_ladder *ladder, lf_symbol *symbol, lf_case word_case)
{
    const reach how_far = ladder->options.cgram ? ALL_DRAWINGS : OWN_GLYPHS;
    symbol->is_ignored = lf_is_ignored(ladder, symbol->text);
    if (symbol->is_ignored) {
        /* A driver that takes a form feed clears the display for it. */
        symbol->best =
            (lf_rendering){.exists = true, .count = symbol->point != '\f', .cells = {' '}};
        return;
    }
    symbol->best = exact_rendering(ladder, symbol->text, how_far);
    if (symbol->best.count == 1 && !lf_rendering_is_drawn(&symbol->best) &&
        !own_drawing(ladder, symbol->text))
        symbol->is_cropped = is_cropped(ladder, symbol->text, (int32_t)symbol->best.cells[0]);
    if (!ladder->options.approx)
        return;
    if (!symbol->best.exists)
        symbol->best = near_rendering(ladder, symbol->text, how_far, word_case);
    if (!lf_rendering_is_drawn(&symbol->best))
        return;
    /* The ROM's glyph can stand in for the user's own drawing of the same character. */
    symbol->fallback = exact_rendering(ladder, symbol->text, ROM_ONLY);
    symbol->fallback.cost = LF_LOOKS_ALIKE;
    symbol->fallback.stand_in = symbol->text;
    if (!symbol->fallback.exists)
        symbol->fallback = near_rendering(ladder, symbol->text, ROM_ONLY, word_case);
}

/* A key is the symbol's kind and then what tells it from others of that kind. */
static uint32_t look_up(lf_ladder *ladder, lf_symbol_kind kind, const void *bytes, size_t length)
{
    lf_set_length(&ladder->key, 0);
    lf_put_byte(&ladder->key, kind);
    lf_append(&ladder->key, bytes, length);
    return lf_map_get(&ladder->symbol_by_key, lf_text(&ladder->key), ladder->key.length);
}

/* Under the key last looked up. */
static lf_status keep(lf_ladder *ladder, const lf_symbol *symbol, uint32_t *index)
{
    LF_TRY(lf_memory_status(ladder->ctx));
    *index = (uint32_t)ladder->symbols.count;
    LF_TRY(LF_PUSH(ladder->ctx, &ladder->symbols, *symbol));
    return lf_map_set(ladder->ctx, &ladder->symbol_by_key, ladder->key.data, ladder->key.length,
                      *index);
}

static bool is_breaking_space(int32_t point)
{
    enum { NO_BREAK = 0xA0, FIGURE = 0x2007, NARROW_NO_BREAK = 0x202F, ZERO_WIDTH = 0x200B };
    return point == ZERO_WIDTH ||
           (utf8proc_category(point) == UTF8PROC_CATEGORY_ZS && point != NO_BREAK &&
            point != FIGURE && point != NARROW_NO_BREAK);
}

/* Finds or makes the symbol for a grapheme that has not been seen in this spelling. */
static lf_status new_spelling(lf_ladder *ladder, lf_span grapheme, uint32_t *index)
{
    lf_buffer normal = LF_BUFFER(ladder->ctx);
    lf_put_normalised(&normal, grapheme);
    lf_span start = normal.length > 0 ? lf_contents(&normal) : grapheme;
    *index = look_up(ladder, LF_CHARACTER, start.data, start.length);
    if (*index == LF_ABSENT) {
        lf_symbol symbol = {.text = lf_text(&normal), .point = lf_take_point(&start)};
        symbol.is_space = start.length == 0 && is_breaking_space(symbol.point);
        if (symbol.point == '\n' || symbol.point == 0x2028 || symbol.point == 0x2029)
            symbol =
                (lf_symbol){.kind = LF_ROW_BREAK, .text = "\n", .point = '\n', .best.exists = true};
        else
            climb(ladder, &symbol, LF_ANY_CASE);
        LF_TRY(keep(ladder, &symbol, index));
    }
    look_up(ladder, LF_CHARACTER, grapheme.data, grapheme.length);
    LF_TRY(lf_memory_status(ladder->ctx));
    return lf_map_set(ladder->ctx, &ladder->symbol_by_key, ladder->key.data, ladder->key.length,
                      *index);
}

lf_status lf_character_symbol(lf_ladder *ladder, lf_span grapheme, uint32_t *index)
{
    *index = look_up(ladder, LF_CHARACTER, grapheme.data, grapheme.length);
    if (*index != LF_ABSENT)
        return LCDFONT_OK;
    LF_TRY(new_spelling(ladder, grapheme, index));
    bool is_lone = grapheme.length == 1;
    LF_EACH (const char *const, ligature, &ladder->ligatures)
        is_lone = is_lone && **ligature != grapheme.data[0];
    if (is_lone)
        ladder->symbol_by_ascii[grapheme.data[0] & 0x7F] = *index + 1;
    return LCDFONT_OK;
}

static bool is_same_rendering(const lf_rendering *a, const lf_rendering *b)
{
    return a->exists == b->exists && a->count == b->count &&
           memcmp(a->cells, b->cells, a->count * sizeof *a->cells) == 0;
}

static void mark_other_case(lf_rendering *rendering, const char *letter)
{
    rendering->cost = LF_MAX(rendering->cost, LF_CHANGES_CASE);
    rendering->stand_in = rendering->stand_in ? rendering->stand_in : letter;
}

lf_status lf_symbol_in_case(lf_ladder *ladder, int32_t letter, lf_case word_case, uint32_t *index)
{
    const lf_symbol written = ladder->symbols.items[*index];
    if (!ladder->options.approx || written.is_ignored)
        return LCDFONT_OK;
    /* No character's own key has a NUL, as this one does. */
    const uint32_t key[] = {*index, (uint32_t)letter, word_case};
    const uint32_t known = look_up(ladder, LF_CHARACTER, key, sizeof key);
    if (known != LF_ABSENT) {
        *index = known;
        return LCDFONT_OK;
    }
    const lf_twin shown = lf_twin_of_point(letter);
    lf_symbol symbol = {.text = lf_format(ladder->ctx, "%s", shown.text), .point = written.point};
    climb(ladder, &symbol, word_case);
    if (letter != written.point) {
        mark_other_case(&symbol.best, symbol.text);
        mark_other_case(&symbol.fallback, symbol.text);
    }
    symbol.text = written.text;
    symbol.written = written.written ? written.written : 1 + *index;
    const bool keeps_fallback =
        symbol.fallback.exists || !written.fallback.exists || !lf_rendering_is_drawn(&symbol.best);
    if (symbol.best.exists && keeps_fallback &&
        !(is_same_rendering(&symbol.best, &written.best) &&
          is_same_rendering(&symbol.fallback, &written.fallback)))
        return keep(ladder, &symbol, index);
    LF_TRY(lf_memory_status(ladder->ctx));
    return lf_map_set(ladder->ctx, &ladder->symbol_by_key, ladder->key.data, ladder->key.length,
                      *index);
}

lf_status lf_raw_symbol(lf_ladder *ladder, uint32_t code, uint32_t *index)
{
    *index = look_up(ladder, LF_RAW_CODE, &code, sizeof code);
    if (*index != LF_ABSENT)
        return LCDFONT_OK;
    const lf_symbol symbol = {.kind = LF_RAW_CODE,
                              .text = lf_format(ladder->ctx, "\\x{%02X}", code),
                              .point = '!',
                              .best = {.exists = true, .count = 1, .cells = {code}}};
    return keep(ladder, &symbol, index);
}

lf_status lf_art_symbol(lf_ladder *ladder, const lf_picture *picture, size_t cell, uint32_t *index)
{
    const lf_dots *dots = &picture->cells[cell];
    *index = look_up(ladder, LF_ART, dots, sizeof *dots);
    if (*index != LF_ABSENT)
        return LCDFONT_OK;
    lf_symbol symbol = {.kind = LF_ART, .text = picture->label, .point = '!'};
    symbol.best.exists = add_drawing(ladder, dots, &symbol.best);
    return keep(ladder, &symbol, index);
}

lf_status lf_placeholder_symbol(lf_ladder *ladder, const lf_piece *piece, uint32_t *index)
{
    *index = look_up(ladder, LF_PLACEHOLDER, piece->text.data, piece->text.length);
    if (*index != LF_ABSENT)
        return LCDFONT_OK;
    const lf_symbol symbol = {.kind = LF_PLACEHOLDER,
                              .text = lf_copy(ladder->ctx, piece->text.data, piece->text.length),
                              .point = '0',
                              .placeholder = piece->placeholder,
                              .best.exists = true};
    return keep(ladder, &symbol, index);
}

static lf_status find_ligatures(lf_ladder *ladder, const lf_font *font)
{
    for (size_t i = 0; i < font->index_count; i++) {
        const char *label = font->strings + font->index[i].character;
        lf_span rest = lf_span_of(label);
        if (rest.length > 1 && lf_take_grapheme(&rest).length < strlen(label) &&
            exact_rendering(ladder, label, OWN_GLYPHS).exists)
            LF_TRY(LF_PUSH(ladder->ctx, &ladder->ligatures, label));
        if (ladder->ligatures.count > LF_MAX_LIGATURES)
            return lf_bad_input(
                ladder->ctx, LF_IN_FILE(font->name),
                "labels of several characters are over the limit of %d; remove some",
                LF_MAX_LIGATURES);
    }
    return LCDFONT_OK;
}

size_t lf_ligature_length(const lf_ladder *ladder, lf_span text)
{
    size_t longest = 0;
    LF_EACH (const char *const, ligature, &ladder->ligatures)
        if (**ligature == text.data[0] && lf_starts_with(text, *ligature))
            longest = LF_MAX(longest, strlen(*ligature));
    return longest;
}

lf_status lf_add_own_font(lf_context *ctx, lf_fonts *fonts, const lf_font *font, uint32_t height)
{
    if (font->index_count == 0)
        return lf_bad_input(
            ctx, LF_IN_FILE(font->name),
            "no glyph here has a character; convert it to yaff, and add labels such as u+00d6:");
    LF_EACH (const lf_glyph, glyph, font)
        if (lf_rows_used(&glyph->dots) > height && lf_find_mask(font->name) != font)
            return lf_bad_input(ctx, LF_IN_FILE(font->name), "%s is too tall for a 5x%u cell",
                                lf_describe_glyph(ctx, glyph->code, lf_characters(font, glyph), ""),
                                height);
    return LF_PUSH(ctx, fonts, font);
}

lf_status lf_ladder_init(lf_context *ctx, const lf_ladder_options *options, lf_ladder *ladder)
{
    *ladder = (lf_ladder){.ctx = ctx, .options = *options, .key = LF_BUFFER(ctx)};
    LF_TRY(find_ligatures(ladder, options->rom.items[0]));
    LF_EACH (const lf_font *const, font, &options->own_fonts)
        LF_TRY(find_ligatures(ladder, *font));
    return LCDFONT_OK;
}

static void put_masks_with(lf_buffer *out, const char *character, uint32_t height)
{
    const char *names[2] = {NULL, NULL};
    size_t count = 0;
    for (size_t m = 0; m < lf_mask_count; m++)
        if (lf_rom_code_for(&(lf_rom){{lf_masks[m]}, 1, .height = height}, character) !=
                LF_NO_CODE &&
            count++ < 2)
            names[count - 1] = lf_masks[m]->name;
    if (count > 0)
        lf_separate(out, "; ");
    if (count == 1)
        lf_print(out, "%s has it in ROM", names[0]);
    else if (count == 2)
        lf_print(out, "%s and %s have it in ROM", names[0], names[1]);
    else if (count > 2)
        lf_print(out, "%s, %s and %zu more mask%s have it in ROM", names[0], names[1], count - 2,
                 lf_plural(count - 2));
}

lf_status lf_put_remedies(lf_buffer *out, lf_ladder *ladder, const char *character)
{
    lf_dots unused;
    if (lf_only_point(character) > 0 &&
        utf8proc_category(lf_only_point(character)) == UTF8PROC_CATEGORY_CC) {
        lf_put(out, "a display has no control characters; use spaces, or \\x{..} for a raw code");
    } else if (lf_all_slots(ladder->options.rom.cgram) == 0) {
        lf_put(out, "this chip has no CGRAM to draw it in");
    } else if (extra_drawing(ladder, character, &unused)) {
        lf_put(out, "--cgram can draw it");
    } else {
        const lf_rendering near = near_rendering(
            ladder, character, ladder->options.cgram ? ALL_DRAWINGS : OWN_GLYPHS, LF_ANY_CASE);
        if (near.exists)
            lf_print(out, "--approx shows it as '%s'; ", near.stand_in);
        lf_print(out, "--glyph '%s=IMAGE' gives it your own drawing", character);
    }
    put_masks_with(out, character, ladder->options.rom.height);
    return lf_memory_status(ladder->ctx);
}
