/* Characters that are each right may be wrong together: a mark joins the letter before it, "\x{"
 * begins a raw code, Arabic letters choose their forms by their neighbours, and putting text into
 * visual order has no inverse. So a spelling is a guess, which is checked with encode's own steps.
 * What fails becomes a raw code, which is always right. */
#include "text/spelling.h"

#include "core/bounds.h"
#include "core/file.h"
#include "core/unicode.h"
#include "text/arabic.h"
#include "text/bidi.h"
#include "text/shapes.h"

#include <utf8proc.h>

enum { RAW_CODE_LENGTH = sizeof "\\x{00}" - 1 };

lf_status lf_speller_init(lf_context *ctx, const lf_ladder_options *options, lf_speller *speller)
{
    *speller = (lf_speller){.draft = LF_DRAFT(ctx), .trial = LF_BUFFER(ctx)};
    return lf_ladder_init(ctx, options, &speller->ladder);
}

static void put_cells(lf_buffer *out, const lf_cell *cells, size_t count)
{
    for (const lf_cell *cell = cells; cell < cells + count; cell++) {
        if (cell->text)
            lf_put(out, cell->text);
        else
            lf_print(out, "\\x{%02X}", cell->code);
    }
}

/* It lasts until the next call. */
static lf_span spell(lf_speller *speller, const lf_cell *cells, size_t count)
{
    lf_set_length(&speller->trial, 0);
    put_cells(&speller->trial, cells, count);
    return lf_contents(&speller->trial);
}

/* Gives the cell its direction, as a token's does. */
static int32_t point_of(const lf_cell *cell)
{
    lf_span text = lf_span_of(cell->text && *cell->text ? cell->text : "!");
    return lf_take_point(&text);
}

/* A copy that lasts as long as the ladder, and is made only once. */
static lf_status keep_text(lf_ladder *ladder, lf_span text, const char **kept)
{
    uint32_t symbol;
    LF_TRY(lf_character_symbol(ladder, text, &symbol));
    *kept = ladder->symbols.items[symbol].text;
    return LCDFONT_OK;
}

/* Whether the cells from `*next` on begin with the symbol's. It moves past them. */
static bool take_symbol(const lf_symbol *symbol, const lf_cell *cells, size_t count, size_t *next)
{
    for (uint32_t i = 0; i < symbol->best.count; i++, ++*next)
        if (*next == count ||
            symbol->best.cells[i] !=
                (symbol->kind == LF_RAW_CODE ? cells[*next].code : cells[*next].shown))
            return false;
    return symbol->best.exists;
}

/* ---- Neighbours that encode would take for one character. ---- */

/* Of cells that begin a character of `length` bytes: how many may stay together, and their bytes.
 */
static lf_status count_together(lf_ladder *ladder, const lf_cell *cells, size_t count,
                                lf_span *text, size_t *together)
{
    const lf_span whole = *text;
    size_t length = text->length = strlen(cells->text);
    *together = 1;
    for (size_t n = 2; n <= LF_MIN(count, LF_MOST_CELLS) && cells[n - 1].text; n++) {
        uint32_t symbol;
        size_t taken = 0;
        length += strlen(cells[n - 1].text);
        if (length > whole.length)
            break;
        LF_TRY(lf_character_symbol(ladder, (lf_span){whole.data, length}, &symbol));
        if (take_symbol(&ladder->symbols.items[symbol], cells, n, &taken) && taken == n) {
            *together = n;
            text->length = length;
        }
    }
    return LCDFONT_OK;
}

/* Takes the text as tokens.c does. Where a character runs on into a cell that it does not show,
 * that cell becomes a raw code. */
static lf_status separate_neighbours(lf_speller *speller, lf_cell *cells, size_t count)
{
    lf_span rest = spell(speller, cells, count);
    LF_TRY(lf_memory_status(speller->ladder.ctx));
    for (size_t i = 0, together = 1; i < count; i += together) {
        lf_span kept = {rest.data, cells[i].text ? strlen(cells[i].text) : RAW_CODE_LENGTH};
        together = 1;
        if (kept.length > 0 && lf_starts_with(rest, "\\x{"))
            cells[i].text = NULL;
        if (cells[i].text && kept.length > 0) {
            lf_span start = {rest.data, LF_MIN(rest.length, (size_t)8 * LF_MAX_GRAPHEME_POINTS)};
            const size_t ligature = lf_ligature_length(&speller->ladder, rest);
            const size_t length = ligature ? ligature : lf_take_grapheme(&start).length;
            if (length > kept.length) {
                kept.length = length;
                LF_TRY(count_together(&speller->ladder, cells + i, count - i, &kept, &together));
            }
            if (length > kept.length && cells[i + together].text) {
                kept.length += strlen(cells[i + together].text);
                cells[i + together++].text = NULL;
            }
        }
        rest = lf_span_from(rest, kept.length);
    }
    return LCDFONT_OK;
}

/* ---- Right-to-left text. ---- */

/* Whether encode takes the text of `written` to the cells of `shown`. */
static lf_status comes_back(lf_speller *speller, const lf_cell *written, const lf_cell *shown,
                            size_t count, bool *does)
{
    lf_ladder *ladder = &speller->ladder;
    lf_tokens *tokens = &speller->tokens;
    lf_wording wording;
    int32_t *order;
    tokens->count = 0;
    LF_TRY(lf_draft_text(&speller->draft, spell(speller, written, count), LF_NOWHERE));
    LF_TRY(lf_draft_finish(&speller->draft, LF_NOWHERE, LF_NO_PLACEHOLDERS, &wording));
    LF_TRY(lf_tokenise(ladder, &wording, tokens));
    LF_TRY(lf_visual_order(ladder->ctx, tokens->items, tokens->count, &order));
    size_t next = 0;
    *does = true;
    for (size_t i = 0; i < tokens->count && *does; i++) {
        const lf_token *token = &tokens->items[order ? (size_t)order[i] : i];
        *does = take_symbol(&ladder->symbols.items[token->symbol], shown, count, &next);
    }
    *does = *does && next == count;
    lf_free(ladder->ctx, order);
    lf_free(ladder->ctx, wording.items);
    return LCDFONT_OK;
}

/* One guess at the order in which a row was written. */
typedef struct {
    lf_speller *speller;
    const lf_cell *shown;
    size_t count;
    lf_cell *written;
    int32_t *order; /* for each of `written`, its place in `shown` */
    int32_t *points;
    int8_t *levels;
} guess;

/* Reads the row from one end as if it were written so, and undoes the reordering that this would
 * bring. The end matters because digits and signs take their direction from what is before them. */
static lf_status find_order(guess *g, bool from_right)
{
    lf_ladder *ladder = &g->speller->ladder;
    for (size_t i = 0; i < g->count; i++)
        g->points[i] = from_right ? lf_mirrored(point_of(&g->shown[g->count - 1 - i]))
                                  : point_of(&g->shown[i]);
    LF_TRY(lf_bidi_levels(ladder->ctx, g->points, g->count, g->levels));
    for (size_t a = 0, b = g->count - 1; from_right && a < b; a++, b--) {
        const int8_t level = g->levels[a];
        g->levels[a] = g->levels[b];
        g->levels[b] = level;
    }
    LF_TRY(lf_bidi_order(ladder->ctx, g->levels, g->count, g->order));
    for (size_t i = 0; i < g->count; i++) {
        lf_cell *cell = &g->written[i];
        *cell = g->shown[g->order[i]];
        const int32_t point = point_of(cell);
        if (g->levels[g->order[i]] % 2 && lf_mirrored(point) != point) {
            const lf_twin mirrored = lf_twin_of_point(lf_mirrored(point));
            LF_TRY(keep_text(ladder, lf_span_of(mirrored.text), &cell->text));
        }
    }
    return LCDFONT_OK;
}

/* A form of the user's own font keeps the label that they gave it. */
static lf_status use_plain_letter(lf_speller *speller, lf_cell *cell)
{
    const int32_t form = cell->text ? lf_only_point(cell->text) : 0;
    int32_t points[4];
    if (!lf_is_arabic_form(form) || lf_is_own_character(&speller->ladder, cell->text))
        return LCDFONT_OK;
    if (form == LF_ARABIC_TAIL) {
        cell->text = "";
        return LCDFONT_OK;
    }
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        form, points, LF_COUNT(points), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, NULL);
    lf_set_length(&speller->trial, 0);
    for (utf8proc_ssize_t i = 0; i < LF_MIN(count, (utf8proc_ssize_t)LF_COUNT(points)); i++)
        lf_put_point(&speller->trial, points[i]);
    LF_TRY(lf_memory_status(speller->ladder.ctx));
    return keep_text(&speller->ladder, lf_contents(&speller->trial), &cell->text);
}

/* An Arabic word is spelled in plain letters if they join as its cells do; else in its forms. */
static lf_status use_plain_letters(guess *g)
{
    for (size_t first = 0, end = 0; first < g->count; first = end = LF_MAX(end, first + 1)) {
        bool has_forms = false;
        for (; end < g->count && lf_is_right_to_left(point_of(&g->written[end])); end++)
            has_forms |= lf_is_arabic_form(point_of(&g->written[end]));
        if (!has_forms)
            continue;
        const lf_cell *shown = &g->shown[g->order[end - 1]];
        bool is_right;
        for (size_t i = first; i < end; i++)
            LF_TRY(use_plain_letter(g->speller, &g->written[i]));
        LF_TRY(comes_back(g->speller, g->written + first, shown, end - first, &is_right));
        for (size_t i = first; i < end && !is_right; i++)
            g->written[i] = g->shown[g->order[i]];
    }
    return LCDFONT_OK;
}

/* Leaves the cells in the order of their text. */
static lf_status order_as_written(lf_speller *speller, lf_cell *cells, size_t count, bool *found)
{
    lf_context *ctx = speller->ladder.ctx;
    guess g = {speller,
               cells,
               count,
               lf_alloc(ctx, count, sizeof *g.written),
               lf_alloc(ctx, count, sizeof *g.order),
               lf_alloc(ctx, count, sizeof *g.points),
               lf_alloc(ctx, count, sizeof *g.levels)};
    if (!g.written || !g.order || !g.points || !g.levels)
        return LCDFONT_NO_MEMORY;
    for (int from_right = 0; from_right < 2 && !*found; from_right++) {
        LF_TRY(find_order(&g, from_right));
        LF_TRY(use_plain_letters(&g));
        LF_TRY(separate_neighbours(speller, g.written, count));
        LF_TRY(comes_back(speller, g.written, cells, count, found));
    }
    if (*found)
        memcpy(cells, g.written, count * sizeof *cells);
    lf_free(ctx, g.written);
    lf_free(ctx, g.order);
    lf_free(ctx, g.points);
    lf_free(ctx, g.levels);
    return LCDFONT_OK;
}

/* In a file of text, a line such as "#. c=20" is no message, but the next one's limits. */
static bool may_be_limits(const lf_cell *cells, size_t count)
{
    bool has_equals = false;
    for (size_t i = 2; i < count; i++)
        has_equals = has_equals || (cells[i].text && *cells[i].text == '=');
    return has_equals && cells[0].text && *cells[0].text == '#' && cells[1].text &&
           *cells[1].text == '.';
}

lf_status lf_put_spelling(lf_buffer *out, lf_speller *speller, lf_cell *cells, size_t count)
{
    bool has_right_to_left = false;
    bool is_spelled = false;
    for (size_t i = 0; i < count; i++)
        has_right_to_left = has_right_to_left || lf_is_right_to_left(point_of(&cells[i]));
    if (has_right_to_left)
        LF_TRY(order_as_written(speller, cells, count, &is_spelled));
    /* Raw codes have no direction, so without such letters the row is written as it is shown. */
    for (size_t i = 0; i < count && has_right_to_left && !is_spelled; i++)
        if (lf_is_right_to_left(point_of(&cells[i])))
            cells[i].text = NULL;
    if (!is_spelled)
        LF_TRY(separate_neighbours(speller, cells, count));
    /* Both have no direction of their own, so the raw code stands where the sign would. */
    if (may_be_limits(cells, count))
        cells[1].text = NULL;
    put_cells(out, cells, count);
    return lf_memory_status(speller->ladder.ctx);
}
