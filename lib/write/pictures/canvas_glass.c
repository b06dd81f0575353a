#include "write/pictures/canvas_glass.h"

#include "core/unicode.h"

enum { LONGEST_NAME = 24 }; /* in bytes; a long caption would widen the picture */

static const char *caption_of(const lf_canvas *canvas, const lf_language *language, size_t id)
{
    const lf_bundle_entry *entry = &canvas->bundle.entries.items[id];
    const lf_original *original = entry->message->original;
    const lf_span name = entry->field.name ? lf_span_of(entry->field.name)
                         : original        ? original->wordings->source
                                           : entry->message->forms->source;
    lf_buffer caption = LF_BUFFER(canvas->ctx);
    if (language->name)
        lf_print(&caption, "%s: ", language->name);
    lf_print(&caption, "%.*s",
             (int)lf_valid_length((lf_span){name.data, LF_MIN(name.length, LONGEST_NAME)}),
             name.data);
    if (original && original->is_plural)
        lf_print(&caption, ", form %u", entry->form);
    return lf_text(&caption);
}

/* A slot of the program's own is blank. */
static lf_dots dots_of(const lf_canvas *canvas, const lf_font *mask, uint32_t symbol)
{
    if (symbol >= LF_CANVAS_FIRST_FORMAT)
        return *lf_dots_at(mask, canvas->repertoire.replacement);
    if (symbol >= LF_CANVAS_FIRST_DRAWING)
        return canvas->drawings.items[symbol - LF_CANVAS_FIRST_DRAWING].dots;
    return symbol < LF_CANVAS_DRAWN ? *lf_dots_at(mask, symbol) : (lf_dots){0};
}

static lf_status add_text(const lf_canvas *canvas, const lf_font *mask,
                          const lf_canvas_symbols *text, const char *caption, lf_glasses *glasses)
{
    const lf_display *display = &canvas->planner.options.display;
    const uint32_t height = canvas->bundle.rom->height;
    uint32_t page = 1;
    uint32_t x = 0;
    uint32_t y = 0;
    LF_TRY(lf_add_glass(canvas->ctx, glasses, caption, display->columns, display->rows, height));
    LF_EACH (const uint32_t, symbol, text) {
        if (*symbol == LF_CANVAS_PAGE_END) {
            x = y = 0;
            LF_TRY(lf_add_glass(canvas->ctx, glasses,
                                lf_format(canvas->ctx, "%s, page %u", caption, ++page),
                                display->columns, display->rows, height));
        } else if (*symbol == LF_CANVAS_ROW_END) {
            x = 0;
            y++;
        } else {
            const lf_dots dots = dots_of(canvas, mask, *symbol);
            const uint32_t width =
                *symbol >= LF_CANVAS_FIRST_FORMAT
                    ? canvas->formats.items[*symbol - LF_CANVAS_FIRST_FORMAT].width
                    : 1;
            for (uint32_t i = 0; i < LF_MAX(width, 1) && x < display->columns && y < display->rows;
                 i++)
                LF_LAST(glasses)->cells[y * display->columns + x++] = lf_top_rows(&dots, height);
        }
    }
    return LCDFONT_OK;
}

lf_status lf_add_canvas_glasses(const lf_canvas *canvas, const lf_font *mask, lf_glasses *glasses)
{
    const lf_canvas_symbols *text = canvas->texts;
    LF_EACH (const lf_language, language, &canvas->bundle.languages)
        for (size_t id = 0; id < canvas->bundle.entries.count; id++)
            LF_TRY(add_text(canvas, mask, text++, caption_of(canvas, language, id), glasses));
    return lf_memory_status(canvas->ctx);
}
