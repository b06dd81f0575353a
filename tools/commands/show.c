#include "command.h"

#include "core/unicode.h"
#include "font/extra.h"
#include "read/texts/source.h"
#include "text/arabic.h"
#include "text/shapes.h"
#include "text/tokens.h"
#include "write/reports/font_view.h"

enum { ACROSS = 13 };

typedef LF_VECTOR(lf_tile) tile_list;

static lf_status add_tiles(const cli_job *job, const lf_font *font, const lf_symbol *symbol,
                           tile_list *tiles)
{
    /* A font that is no mask has glyphs without a ROM code. */
    const lf_glyph *glyph = lf_glyph_for(font, symbol->text);
    lf_twin twins[LF_MOST_TWINS];
    for (size_t i = symbol->best.exists ? 0 : lf_twins_of(symbol->point, twins); i > 0 && !glyph;
         i--)
        glyph = lf_glyph_for(font, twins[i - 1].text);
    if (glyph && !lf_in_rom(glyph))
        return LF_PUSH(job->ctx, tiles, lf_tile_of(&glyph->dots, glyph->code, symbol->text));
    for (uint32_t i = 0; i < symbol->best.count; i++) {
        const uint32_t code = symbol->best.cells[i];
        const char *title = symbol->kind == LF_RAW_CODE || i > 0 ? "" : symbol->text;
        LF_TRY(LF_PUSH(job->ctx, tiles, lf_tile_of(lf_dots_at(font, code), (int32_t)code, title)));
    }
    if (symbol->best.exists)
        return LCDFONT_OK;
    lf_buffer character = LF_BUFFER(job->ctx);
    lf_put_described(&character, symbol->text);
    return lf_does_not_fit(
        job->ctx, LF_NOWHERE,
        "%s is not in %s; 'lcdfont check -m all -t TEXT' finds the masks that have it",
        lf_text(&character), font->name);
}

static lf_status find_tiles(const cli_job *job, const lf_font *font, const char *characters,
                            tile_list *tiles)
{
    lf_source source;
    lf_ladder ladder;
    lf_tokens tokens = {0};
    lf_status status = lf_source_of_text(job->ctx, "<text>", lf_span_of(characters),
                                         &(lf_text_options){0}, &source);
    lf_source_close(&source);
    LF_TRY(status);
    lf_ladder_options options = {0};
    LF_TRY(lf_rom_of(job->ctx, font, job->settings.height, &options.rom));
    LF_TRY(lf_ladder_init(job->ctx, &options, &ladder));
    LF_TRY(lf_tokenise(&ladder, source.catalogue.messages.items->forms, &tokens));
    /* Joined letters make sense only in the order of the glass. */
    bool is_joined = false;
    int32_t *order = NULL;
    LF_EACH (const lf_token, token, &tokens)
        is_joined |= lf_is_arabic_form(ladder.symbols.items[token->symbol].point);
    if (is_joined)
        LF_TRY(lf_visual_order(job->ctx, tokens.items, tokens.count, &order));
    for (size_t i = 0; i < tokens.count; i++) {
        const lf_token *token = &tokens.items[order ? (size_t)order[i] : i];
        status =
            lf_worse(status, add_tiles(job, font, &ladder.symbols.items[token->symbol], tiles));
    }
    return status;
}

static lf_status draw_characters(cli_job *job, const lf_font *font, const char *characters)
{
    tile_list tiles = {0};
    LF_TRY(find_tiles(job, font, characters, &tiles));
    /* All of each glyph, unless a cell mode is asked for. */
    uint32_t height = job->settings.height;
    LF_EACH (const lf_tile, tile, &tiles)
        if (!job->settings.art.cell_rows && lf_rows_used(&tile->dots) > LF_SHORT)
            height = LF_TALL;
    if (!cli_format_is(job, "png")) {
        lf_put_tiles(job->out, tiles.items, tiles.count, ACROSS, height);
        return LCDFONT_OK;
    }
    lf_glasses glasses = {0};
    LF_TRY(lf_add_glass(job->ctx, &glasses, NULL, LF_MAX(tiles.count, 1), 1, height));
    for (size_t i = 0; i < tiles.count; i++)
        glasses.items->cells[i] = lf_top_rows(&tiles.items[i].dots, height);
    return cli_write_glasses(job, &glasses);
}

static lf_status draw_all(cli_job *job, const lf_font *font)
{
    tile_list tiles = {0};
    LF_EACH (const lf_glyph, glyph, font)
        LF_TRY(LF_PUSH(job->ctx, &tiles,
                       lf_tile_of(&glyph->dots, glyph->code, lf_characters(font, glyph))));
    lf_put_tiles(job->out, tiles.items, tiles.count, ACROSS, font->height);
    return LCDFONT_OK;
}

static lf_status run(cli_job *job)
{
    const lf_strings *operands = &job->settings.operands;
    const lf_font *font;
    LF_TRY(cli_open_font(job, operands->items[0], &font));
    if (operands->count > 1)
        return draw_characters(job, font, operands->items[1]);
    if (strcmp(font->name, LF_EXTRA_NAME) == 0 && !cli_format_is(job, "png"))
        return draw_all(job, font);
    return cli_format_is(job, "png") ? lf_write_font_picture(job->out, font, job->settings.blue)
                                     : lf_write_code_table(job->out, font);
}

const cli_command cli_show = {
    .name = "show",
    .operands = "FONT [CHARS]",
    .least_operands = 1,
    .most_operands = 2,
    .summary = "list or draw a mask's characters",
    .description = "Prints a font's code table, with the upper four bits across, or draws the "
                   "characters given.",
    .options = "output format cell from encoding glass",
    .formats = "text png",
    .examples = "show F00\nshow F00 'äß\\x{DF}'\nshow extra -o extra.png",
    .run = run,
};
