/* From the planner's lines of tokens to a screen's rows of codes. */
#include "plan/texts/planner.h"

static size_t row_length(const lf_layout *layout, lf_line line)
{
    size_t length = 0;
    for (size_t t = line.first; t < line.end; t++) {
        const lf_symbol *symbol = lf_symbol_at(layout, t);
        length += symbol->kind == LF_PLACEHOLDER ? strlen(symbol->text)
                                                 : lf_rendering_in(layout, symbol)->count;
    }
    return length;
}

static void put_code(lf_row *row, uint32_t code, lf_role role)
{
    row->codes[row->length] = (uint8_t)code;
    row->roles[row->length++] = (uint8_t)role;
}

static void put_symbol(const lf_planner *planner, const lf_layout *layout, const lf_symbol *symbol,
                       lf_screen *screen, lf_row *row)
{
    const lf_rendering *rendering = lf_rendering_in(layout, symbol);
    for (const char *c = symbol->text; symbol->kind == LF_PLACEHOLDER && *c; c++)
        put_code(row, (uint8_t)*c, LF_FORMAT_BYTE);
    for (uint32_t i = 0; i < rendering->count; i++) {
        const uint32_t cell = rendering->cells[i];
        if (lf_is_drawn(cell)) {
            const int32_t slot = lf_bank_place(
                &screen->bank, &planner->ladder.drawings.items[cell - LF_FIRST_DRAWING],
                planner->options.slots & ~planner->reserved);
            put_code(row, lf_code_of_slot(planner->options.ladder.rom.cgram, (uint32_t)slot),
                     LF_SLOT_CODE);
        } else {
            put_code(row, cell, symbol->point == '%' ? LF_PERCENT_CODE : LF_SHOWN_CODE);
        }
    }
}

/* Arguments come in the order of the text, whichever way it runs. */
static uint32_t argument_of(const lf_layout *layout, const lf_part *part, size_t token)
{
    const lf_symbol *symbol = lf_symbol_at(layout, token);
    uint32_t before = 0;
    if (symbol->placeholder.position)
        return symbol->placeholder.position - 1;
    for (size_t t = part->first; t < token && symbol->kind == LF_PLACEHOLDER; t++)
        before += lf_symbol_at(layout, t)->kind == LF_PLACEHOLDER;
    return before;
}

/* Whether the order of the glass is not that in which printf takes the arguments. */
static bool swaps_arguments(const lf_layout *layout, lf_line line, const int32_t *order)
{
    size_t last = 0;
    for (size_t i = 0; order && i < line.end - line.first; i++) {
        const lf_symbol *symbol = lf_symbol_at(layout, line.first + (size_t)order[i]);
        if (symbol->kind != LF_PLACEHOLDER || symbol->placeholder.position)
            continue;
        if ((size_t)order[i] < last)
            return true;
        last = (size_t)order[i];
    }
    return false;
}

lf_status lf_warn_of_swapped_arguments(lf_planner *planner)
{
    const lf_layout layout = lf_layout_of(planner);
    LF_EACH (const lf_placed_line, placed, &planner->lines) {
        const lf_part *part = &planner->parts.items[placed->part];
        const lf_line line = placed->line;
        int32_t *order = NULL;
        if (part->wording->is_format && line.end > line.first)
            LF_TRY(lf_visual_order(planner->ctx, layout.tokens + line.first, line.end - line.first,
                                   &order));
        if (swaps_arguments(&layout, line, order))
            lf_warn(planner->ctx, part->wording->place,
                    "right-to-left order swaps the placeholders of a row, which only a canvas can "
                    "follow; "
                    "for a bank, put them on rows of their own, or number them (%%1$d)");
        lf_free(planner->ctx, order);
    }
    return LCDFONT_OK;
}

static lf_status fill_row(const lf_planner *planner, const lf_placed_line *placed,
                          lf_screen *screen, lf_row *row)
{
    const lf_layout layout = lf_layout_of(planner);
    const lf_line line = placed->line;
    int32_t *order = NULL;
    if (line.end > line.first)
        LF_TRY(lf_visual_order(planner->ctx, layout.tokens + line.first, line.end - line.first,
                               &order));
    row->length = 0;
    row->cells = line.cells;
    row->part = placed->part;
    row->swaps_arguments = swaps_arguments(&layout, line, order);
    for (size_t i = 0; i < line.end - line.first; i++) {
        const size_t token = line.first + (order ? (size_t)order[i] : i);
        const lf_symbol *symbol = lf_symbol_at(&layout, token);
        if (planner->options.for_canvas)
            LF_TRY(LF_PUSH(
                planner->ctx, &row->symbols,
                (lf_row_symbol){lf_symbol_index(&layout, token),
                                argument_of(&layout, &planner->parts.items[placed->part], token)}));
        else
            put_symbol(planner, &layout, symbol, screen, row);
    }
    lf_free(planner->ctx, order);
    return LCDFONT_OK;
}

lf_status lf_build_screen(lf_planner *planner, uint32_t first_row)
{
    const lf_layout layout = lf_layout_of(planner);
    planner->lengths.count = 0;
    LF_EACH (const lf_placed_line, placed, &planner->lines)
        LF_TRY(LF_PUSH(planner->ctx, &planner->lengths, row_length(&layout, placed->line)));
    LF_TRY(lf_add_screen(planner->ctx, &planner->screens, planner->lengths.items,
                         planner->lengths.count));
    lf_screen *screen = LF_LAST(&planner->screens);
    screen->first_row = first_row;
    for (size_t y = 0; y < screen->row_count; y++)
        LF_TRY(fill_row(planner, &planner->lines.items[y], screen, &screen->rows[y]));
    return LCDFONT_OK;
}
