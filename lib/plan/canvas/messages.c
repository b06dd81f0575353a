/* The messages of a canvas, as symbols. The planner has wrapped and ordered their rows. */
#include "plan/canvas/canvas.h"

static lf_status add_cell(lf_canvas *canvas, const lf_symbol *symbol, uint32_t index,
                          lf_canvas_symbols *text)
{
    const lf_ladder *ladder = &canvas->planner.ladder;
    const lf_cgram cgram = ladder->options.rom.cgram;
    uint32_t cell = symbol->best.cells[index];
    if (lf_shows_slot(cgram, cell)) {
        cell = LF_CANVAS_DRAWN + lf_slot_of_code(cgram, cell);
    } else if (lf_is_drawn(cell) && symbol->kind == LF_ART) {
        const lf_canvas_drawing art = {ladder->drawings.items[cell - LF_FIRST_DRAWING],
                                       canvas->repertoire.replacement, LF_RANK_OF_ART, symbol->text,
                                       "?"};
        LF_TRY(lf_canvas_symbol_of(canvas, &art, &cell));
    } else if (lf_is_drawn(cell)) {
        LF_TRY(lf_canvas_letter(canvas, symbol->text, index,
                                &ladder->drawings.items[cell - LF_FIRST_DRAWING], &cell));
    }
    return LF_PUSH(canvas->ctx, text, cell);
}

static lf_status add_row(lf_canvas *canvas, const lf_row *row, lf_canvas_symbols *text)
{
    LF_EACH (const lf_row_symbol, item, &row->symbols) {
        const lf_symbol *symbol = &canvas->planner.ladder.symbols.items[item->symbol];
        uint32_t format;
        if (symbol->kind == LF_PLACEHOLDER) {
            LF_TRY(lf_canvas_format_of(canvas, symbol, item->argument, &format));
            LF_TRY(LF_PUSH(canvas->ctx, text, format));
        }
        for (uint32_t i = 0; i < symbol->best.count; i++)
            LF_TRY(add_cell(canvas, symbol, i, text));
    }
    return LCDFONT_OK;
}

static lf_status make_text(lf_canvas *canvas, const lf_translation *translation,
                           lf_canvas_symbols *text)
{
    enum { MOST_PAGES = 255 };
    size_t pages = 0;
    for (size_t n = 0; n < translation->screen_count; n++) {
        const lf_screen *screen = &canvas->bundle.screens.items[translation->first_screen + n];
        const size_t first = lf_first_row_of(screen, translation->part);
        for (size_t y = first; y < screen->row_count && screen->rows[y].part == translation->part;
             y++) {
            const bool begins_page = y == first && screen->first_row == 0;
            if (n > 0 || y > first)
                LF_TRY(LF_PUSH(canvas->ctx, text,
                               begins_page ? LF_CANVAS_PAGE_END : LF_CANVAS_ROW_END));
            pages += begins_page;
            LF_TRY(add_row(canvas, &screen->rows[y], text));
        }
    }
    if (pages > MOST_PAGES)
        return lf_does_not_fit(canvas->ctx, translation->wording->place,
                               "this has %zu pages, and a canvas counts to %d; split it", pages,
                               MOST_PAGES);
    return LCDFONT_OK;
}

/* All the forms and languages of a message are shown by one function. */
static lf_status find_parameters(lf_canvas *canvas, size_t id)
{
    const lf_bundle_entry *entry = &canvas->bundle.entries.items[id];
    const lf_original *original = entry->message->original;
    lf_parameters *parameters = &canvas->parameters[id - entry->form];
    if (original && entry->form == 0)
        LF_TRY(lf_canvas_add_parameters(canvas->ctx, &original->wordings[original->is_plural],
                                        parameters));
    LF_EACH (const lf_language, language, &canvas->bundle.languages)
        LF_TRY(lf_canvas_add_parameters(canvas->ctx, language->translations.items[id].wording,
                                        parameters));
    return LCDFONT_OK;
}

/* A word in capitals above a message names it, unless it is above several: then it is a remark. */
static lf_status take_words_as_names(lf_context *ctx, const lf_catalogue *catalogue)
{
    lf_map uses = {0};
    LF_EACH (const lf_message, message, &catalogue->messages) {
        const char *word = message->field.name ? message->field.name : message->field.lone_word;
        if (word)
            LF_TRY(lf_map_set(ctx, &uses, word, strlen(word),
                              lf_map_get(&uses, word, strlen(word)) != LF_ABSENT));
    }
    LF_EACH (lf_message, message, &catalogue->messages) {
        const char *word = message->field.lone_word;
        if (!word || message->field.name)
            continue;
        if (lf_map_get(&uses, word, strlen(word)) == 0)
            message->field.name = word;
        else
            lf_warn(ctx, message->forms->place,
                    "'#. %s' is above several messages, so it names none; give each its own", word);
    }
    lf_map_release(ctx, &uses);
    return LCDFONT_OK;
}

lf_status lf_canvas_plan_messages(lf_canvas *canvas, const lf_catalogues *catalogues)
{
    lf_context *ctx = canvas->ctx;
    const lf_bundle *bundle = &canvas->bundle;
    LF_EACH (const lf_catalogue, catalogue, catalogues)
        LF_TRY(take_words_as_names(ctx, catalogue));
    LF_TRY(lf_keep_art(&canvas->planner, catalogues));
    LF_TRY(lf_make_bundle(&canvas->planner, catalogues, &canvas->bundle));
    lf_warn_of_pages(&canvas->planner, bundle);
    const size_t count = bundle->entries.count;
    canvas->parameters = lf_alloc(ctx, count, sizeof *canvas->parameters);
    canvas->texts = lf_alloc(ctx, bundle->languages.count * count, sizeof *canvas->texts);
    LF_TRY(lf_memory_status(ctx));
    lf_status status = LCDFONT_OK;
    for (size_t id = 0; id < count; id++)
        status = lf_worse(status, find_parameters(canvas, id));
    LF_TRY(status);
    lf_canvas_symbols *text = canvas->texts;
    LF_EACH (const lf_language, language, &bundle->languages)
        LF_EACH (const lf_translation, translation, &language->translations)
            LF_TRY(make_text(canvas, translation, text++));
    return LCDFONT_OK;
}
