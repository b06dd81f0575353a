/* The drawings of a canvas, and the characters that it knows at run time. */
#include "plan/canvas/canvas.h"

#include "core/charset.h"
#include "core/unicode.h"
#include "text/shapes.h"

lf_status lf_canvas_symbol_of(lf_canvas *canvas, const lf_canvas_drawing *drawing, uint32_t *symbol)
{
    uint32_t index = lf_map_get(&canvas->drawing_by_dots, &drawing->dots, sizeof drawing->dots);
    if (index == LF_ABSENT) {
        index = (uint32_t)canvas->drawings.count;
        LF_TRY(LF_PUSH(canvas->ctx, &canvas->drawings, *drawing));
        LF_TRY(lf_map_set(canvas->ctx, &canvas->drawing_by_dots, &drawing->dots,
                          sizeof drawing->dots, index));
    }
    lf_canvas_drawing *known = &canvas->drawings.items[index];
    const bool is_art = known->cost == LF_RANK_OF_ART || drawing->cost == LF_RANK_OF_ART;
    /* What stands in for one character serves for all that look the same. */
    if (drawing->cost < known->cost && known->cost >= LF_RANK_WITHOUT_STAND_IN)
        *known = *drawing;
    if (is_art)
        known->cost = LF_RANK_OF_ART;
    *symbol = LF_CANVAS_FIRST_DRAWING + index;
    return LCDFONT_OK;
}

/* One cell stands in for one, so that running out of slots moves nothing: ß becomes s. */
lf_status lf_canvas_letter(lf_canvas *canvas, const char *character, uint32_t cell,
                           const lf_dots *dots, uint32_t *symbol)
{
    lf_ladder *ladder = &canvas->repertoire.ladder;
    lf_canvas_drawing drawing = {*dots, canvas->repertoire.replacement, LF_RANK_WITHOUT_STAND_IN,
                                 lf_format(canvas->ctx, "%s", character), "?"};
    uint32_t index;
    LF_TRY(lf_character_symbol(ladder, lf_span_of(drawing.label), &index));
    const lf_rendering *fallback = &ladder->symbols.items[index].fallback;
    if (cell < fallback->count) {
        lf_span rest = lf_span_of(fallback->stand_in);
        const lf_span first = rest.length > 0 ? lf_take_grapheme(&rest) : rest;
        drawing.stand_in = (uint8_t)fallback->cells[cell];
        drawing.cost = (uint8_t)LF_MAX(fallback->cost, LF_LOOKS_ALIKE);
        drawing.stand_in_text = lf_format(canvas->ctx, "%.*s", LF_SHOWN(first));
    }
    return lf_canvas_symbol_of(canvas, &drawing, symbol);
}

static lf_status read_charset(const lf_canvas *canvas, int32_t points[256])
{
    bool is_sound = lf_code_page(canvas->charset, points);
    bool has_high_half = false;
    for (int32_t byte = ' '; byte < 256 && is_sound; byte++) {
        is_sound = byte > '~' || points[byte] == byte;
        has_high_half |= byte >= 0x80 && points[byte] != 0;
    }
    if (is_sound && has_high_half)
        return LCDFONT_OK;
    return lf_bad_input(canvas->ctx, LF_NOWHERE,
                        "'%s' is not a charset with a byte for each character and ASCII in its "
                        "lower half, such as windows-1251; for UTF-8, leave out --exec-charset",
                        canvas->charset);
}

lf_status lf_canvas_init(lf_context *ctx, const lf_plan_options *options, const char *charset,
                         lf_canvas *canvas)
{
    const lf_rom *rom = &options->ladder.rom;
    const int32_t hash = lf_rom_code_for(rom, "#");
    int32_t points[256];
    lf_plan_options own = *options;
    own.for_canvas = own.counts_together = own.ladder.cgram = true;
    *canvas = (lf_canvas){.ctx = ctx, .charset = charset};
    if (charset)
        LF_TRY(read_charset(canvas, points));
    if (hash == LF_NO_CODE || lf_rom_code_for(rom, " ") != ' ')
        return lf_does_not_fit(ctx, LF_NOWHERE,
                               "a canvas needs a space at code 20 and a '#', and this mask lacks "
                               "one; label them u+0020: and u+0023:");
    LF_TRY(lf_planner_init(ctx, &own, &canvas->planner));
    LF_TRY(lf_repertoire_init(ctx, &own.ladder, &canvas->repertoire));
    const lf_canvas_drawing unknown = {.stand_in = canvas->repertoire.replacement,
                                       .label = "an unknown character",
                                       .stand_in_text = "?"};
    const lf_canvas_drawing too_long = {
        .stand_in = (uint8_t)hash, .label = "a number that is too long", .stand_in_text = "#"};
    LF_TRY(LF_PUSH(ctx, &canvas->drawings, unknown));
    return LF_PUSH(ctx, &canvas->drawings, too_long);
}

lf_status lf_canvas_add_charset(lf_canvas *canvas)
{
    int32_t points[256];
    LF_TRY(read_charset(canvas, points));
    for (size_t byte = 0x80; byte < 256; byte++)
        LF_TRY(lf_repertoire_offer(&canvas->repertoire, points[byte]));
    return LCDFONT_OK;
}

/* What firmware passes for a %s, or prints beside a message, is likely in the messages' letters. */
static lf_status offer_catalogue(lf_canvas *canvas, const lf_catalogue *catalogue)
{
    LF_EACH (const lf_message, message, &catalogue->messages)
        for (size_t form = 0; form < message->form_count; form++)
            LF_TRY(lf_repertoire_offer_wording(&canvas->repertoire, &message->forms[form]));
    return LCDFONT_OK;
}

/* Gives a character the codes that the firmware's table has for it: no aliases, and no dots. */
static lf_status settle(lf_canvas *canvas, lf_runtime_character *character)
{
    const lf_runtime_character *target =
        character->same_as ? lf_repertoire_find(&canvas->repertoire, character->same_as)
                           : character;
    lf_runtime_character settled = {character->key, .point = character->point};
    uint32_t symbol = 0;
    if (!target) {
        settled.codes[0] = (uint8_t)character->same_as; /* ASCII is its own code */
    } else if (target->is_drawn) {
        const lf_twin text = lf_twin_of_point(target->point);
        LF_TRY(lf_canvas_letter(canvas, text.text, 0, &target->dots, &symbol));
        settled.codes[0] = (uint8_t)(symbol >> 8);
        settled.codes[1] = (uint8_t)symbol;
        settled.is_symbol = true;
    } else {
        memcpy(settled.codes, target->codes, sizeof settled.codes);
        settled.stand_in = character->stand_in;
    }
    *character = settled;
    return LCDFONT_OK;
}

/* In a charset, the key is the byte, and each byte takes one cell. */
static lf_status make_table(lf_canvas *canvas)
{
    const lf_repertoire *repertoire = &canvas->repertoire;
    int32_t points[256] = {0};
    lf_runtime_characters table = {0};
    if (canvas->charset)
        LF_TRY(read_charset(canvas, points));
    for (size_t i = 0; i < (canvas->charset ? 256 : repertoire->characters.count); i++) {
        const lf_runtime_character *found =
            !canvas->charset         ? &repertoire->characters.items[i]
            : points[i] < UINT16_MAX ? lf_repertoire_find(repertoire, (uint16_t)points[i])
                                     : NULL;
        if (!found)
            continue;
        lf_runtime_character character = *found;
        LF_TRY(settle(canvas, &character));
        canvas->has_own_digits |=
            character.point <= '~' &&
            lf_is_one_of((char)character.point, "+-.0123456789ABCDEFXabcdefx");
        if (canvas->charset && !character.is_symbol && (character.codes[1] || !character.codes[0]))
            continue;
        character.key = canvas->charset ? (uint16_t)i : character.key;
        LF_TRY(LF_PUSH(canvas->ctx, &table, character));
    }
    canvas->repertoire.characters = table;
    return LCDFONT_OK;
}

lf_status lf_canvas_finish(lf_canvas *canvas, const lf_catalogues *catalogues)
{
    LF_EACH (const lf_catalogue, catalogue, catalogues)
        LF_TRY(offer_catalogue(canvas, catalogue));
    LF_TRY(lf_repertoire_finish(&canvas->repertoire));
    LF_TRY(make_table(canvas));
    canvas->planner.options.keeps_ascii_small = !canvas->repertoire.has_latin;
    if (canvas->repertoire.has_latin)
        lf_warn(
            canvas->ctx, LF_NOWHERE,
            "with Latin letters, --capitals holds for ASCII too, so \"5 mV\" that is printed or "
            "passed for a %%s shows as \"5 MV\"; a unit in a message keeps its case");
    return catalogues->count > 0 ? lf_canvas_plan_messages(canvas, catalogues) : LCDFONT_OK;
}
