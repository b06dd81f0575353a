#include "text/tokens.h"

#include "core/file.h"
#include "core/unicode.h"
#include "text/arabic.h"
#include "text/bidi.h"
#include "text/shapes.h"

enum { ZERO_WIDTH_FILLER = 0xFEFF };

typedef struct {
    lf_ladder *ladder;
    lf_tokens *tokens;
    lf_place place;
    bool has_right_to_left;
} tokeniser;

static inline lf_status add_token(tokeniser *t, uint32_t symbol)
{
    return LF_PUSH(t->ladder->ctx, t->tokens,
                   (lf_token){symbol, .line = t->place.line, .column = t->place.column});
}

static lf_status take_character(tokeniser *t, lf_span *rest)
{
    uint32_t symbol;
    lf_span grapheme = {rest->data, 1};
    if (lf_is_lone_ascii(t->ladder, *rest, &symbol)) {
        *rest = lf_span_from(*rest, 1);
    } else {
        grapheme.length = lf_ligature_length(t->ladder, *rest);
        if (grapheme.length > 0)
            *rest = lf_span_from(*rest, grapheme.length);
        else
            grapheme = lf_take_grapheme(rest);
        if (grapheme.length > (size_t)4 * LF_MAX_GRAPHEME_POINTS)
            return lf_bad_input(t->ladder->ctx, t->place,
                                "this character has more marks than the limit of %d; remove some",
                                LF_MAX_GRAPHEME_POINTS);
        LF_TRY(lf_character_symbol(t->ladder, grapheme, &symbol));
        t->has_right_to_left |= lf_is_right_to_left(t->ladder->symbols.items[symbol].point);
    }
    LF_TRY(add_token(t, symbol));
    if (t->has_right_to_left)
        LF_LAST(t->tokens)->joiner = lf_contains(grapheme, "\u200C")   ? 0x200C
                                     : lf_contains(grapheme, "\u200D") ? 0x200D
                                                                       : 0;
    t->place.column += grapheme.length == 1 ? 1 : lf_count_columns(grapheme);
    return LCDFONT_OK;
}

static const char *end_of(const lf_piece *piece)
{
    return piece->text.data + piece->text.length;
}

/* For the text pieces from `first` to `end`, where a character may run on from one to the next. */
static lf_status add_characters(tokeniser *t, const lf_piece *first, const lf_piece *end)
{
    lf_span rest = {first->text.data, (size_t)(end_of(end - 1) - first->text.data)};
    for (const lf_piece *piece = first; piece < end; piece++) {
        t->place = (lf_place){t->place.file, piece->line, piece->column};
        while (rest.data < end_of(piece))
            LF_TRY(take_character(t, &rest));
    }
    return LCDFONT_OK;
}

static lf_status add_other_piece(tokeniser *t, const lf_piece *piece)
{
    uint32_t symbol;
    t->place = (lf_place){t->place.file, piece->line, piece->column};
    for (size_t cell = 0; cell < (piece->kind == LF_PICTURE_PIECE ? piece->picture->count : 1);
         cell++) {
        if (piece->kind == LF_PICTURE_PIECE)
            LF_TRY(lf_art_symbol(t->ladder, piece->picture, cell, &symbol));
        else if (piece->kind == LF_CODE_PIECE)
            LF_TRY(lf_raw_symbol(t->ladder, piece->code, &symbol));
        else if (piece->kind == LF_PLACEHOLDER_PIECE)
            LF_TRY(lf_placeholder_symbol(t->ladder, piece, &symbol));
        else
            LF_TRY(lf_character_symbol(t->ladder, lf_span_of("\n"), &symbol));
        LF_TRY(add_token(t, symbol));
        LF_LAST(t->tokens)->continues_picture = cell > 0;
    }
    return LCDFONT_OK;
}

/* Turns round the pictures that their row will turn round again. */
static void keep_pictures_whole(lf_token *tokens, size_t count)
{
    for (size_t first = 0, end = 1; first < count; first = end++) {
        while (end < count && tokens[end].continues_picture)
            end++;
        for (size_t a = first, b = end - 1; a < b && tokens[first].level % 2; a++, b--) {
            const uint32_t symbol = tokens[a].symbol;
            tokens[a].symbol = tokens[b].symbol;
            tokens[b].symbol = symbol;
        }
    }
}

/* The ladder's steps that are exact, the best first. */
typedef enum { OWN_GLYPH, IN_ROM, DRAWN, NOT_EXACT } rung;

static lf_status find_rung(lf_ladder *ladder, int32_t point, rung *found)
{
    const lf_twin character = lf_twin_of_point(point);
    uint32_t symbol;
    LF_TRY(lf_character_symbol(ladder, lf_span_of(character.text), &symbol));
    const lf_rendering *shown = &ladder->symbols.items[symbol].best;
    if (!shown->exists || shown->cost != LF_EXACT)
        *found = NOT_EXACT;
    else if (lf_is_own_character(ladder, character.text))
        *found = OWN_GLYPH;
    else
        *found = lf_rendering_is_drawn(shown) ? DRAWN : IN_ROM;
    return LCDFONT_OK;
}

/* Puts a form in the place of a token's letter, before any marks that it has. */
static lf_status put_form(lf_ladder *ladder, lf_token *token, int32_t form)
{
    lf_span marks = lf_span_of(ladder->symbols.items[token->symbol].text);
    lf_buffer text = LF_BUFFER(ladder->ctx);
    lf_take_point(&marks);
    lf_put_point(&text, form);
    lf_append(&text, marks.data, marks.length);
    LF_TRY(lf_memory_status(ladder->ctx));
    LF_TRY(lf_character_symbol(ladder, lf_contents(&text), &token->symbol));
    lf_release(&text);
    return LCDFONT_OK;
}

/* Fonts often label the isolated form as the plain letter, so of those two the better is taken. */
static lf_status use_form(lf_ladder *ladder, lf_token *token, int32_t form)
{
    const int32_t letter = ladder->symbols.items[token->symbol].point;
    rung of_form;
    rung of_letter;
    if (form != lf_isolated_form(letter))
        return put_form(ladder, token, form);
    LF_TRY(find_rung(ladder, form, &of_form));
    if (of_form == NOT_EXACT)
        return LCDFONT_OK;
    LF_TRY(find_rung(ladder, letter, &of_letter));
    return of_form <= of_letter ? put_form(ladder, token, form) : LCDFONT_OK;
}

/* The alef's token takes the ligature, and the lam's then takes no cell. Where the ligature cannot
 * be shown, or the lam has a mark to keep, they stay two letters. */
static lf_status use_lam_alef(lf_ladder *ladder, lf_token *lam, lf_token *alef)
{
    const lf_symbol *symbols = ladder->symbols.items;
    const int32_t ligature =
        lf_lam_alef(lf_only_point(symbols[lam->symbol].text), symbols[alef->symbol].point);
    rung of_ligature = NOT_EXACT;
    if (ligature && !lam->joiner)
        LF_TRY(find_rung(ladder, ligature, &of_ligature));
    if (of_ligature == NOT_EXACT)
        return LCDFONT_OK;
    LF_TRY(put_form(ladder, alef, ligature));
    return put_form(ladder, lam, ZERO_WIDTH_FILLER);
}

/* A token's joiner has a place of its own among the points. */
static lf_status join_arabic(lf_ladder *ladder, lf_token *tokens, size_t count)
{
    int32_t *points = lf_alloc(ladder->ctx, 2 * count, sizeof *points);
    int8_t *levels = lf_alloc(ladder->ctx, 2 * count, sizeof *levels);
    LF_TRY(lf_allocated(points));
    LF_TRY(lf_allocated(levels));
    size_t length = 0;
    for (const lf_token *token = tokens; token < tokens + count; token++) {
        levels[length] = levels[length + 1] = token->level;
        points[length++] = ladder->symbols.items[token->symbol].point;
        points[length] = token->joiner;
        length += token->joiner != 0;
    }
    LF_TRY(lf_bidi_join(ladder->ctx, points, levels, length));
    const int32_t *form = points;
    for (lf_token *token = tokens; token < tokens + count; form += 1 + (token++->joiner != 0)) {
        if (*form == ladder->symbols.items[token->symbol].point)
            continue;
        LF_TRY(use_form(ladder, token, *form));
        if (token > tokens)
            LF_TRY(use_lam_alef(ladder, token - 1, token));
    }
    lf_free(ladder->ctx, points);
    lf_free(ladder->ctx, levels);
    return LCDFONT_OK;
}

static lf_status set_paragraph_levels(lf_ladder *ladder, lf_token *tokens, size_t count)
{
    int32_t *points = lf_alloc(ladder->ctx, count, sizeof *points);
    int8_t *levels = lf_alloc(ladder->ctx, count, sizeof *levels);
    LF_TRY(lf_allocated(points));
    LF_TRY(lf_allocated(levels));
    for (size_t i = 0; i < count; i++)
        points[i] = ladder->symbols.items[tokens[i].symbol].point;
    LF_TRY(lf_bidi_levels(ladder->ctx, points, count, levels));
    for (size_t i = 0; i < count; i++) {
        const int32_t mirrored = levels[i] % 2 ? lf_mirrored(points[i]) : points[i];
        tokens[i].level = levels[i];
        if (mirrored != points[i] &&
            lf_only_point(ladder->symbols.items[tokens[i].symbol].text) == points[i]) {
            const lf_twin twin = lf_twin_of_point(mirrored);
            LF_TRY(lf_character_symbol(ladder, lf_span_of(twin.text), &tokens[i].symbol));
        }
    }
    lf_free(ladder->ctx, points);
    lf_free(ladder->ctx, levels);
    keep_pictures_whole(tokens, count);
    return join_arabic(ladder, tokens, count);
}

static lf_status set_levels(lf_ladder *ladder, lf_token *tokens, size_t count)
{
    for (size_t start = 0, end = 0; start < count; start = ++end) {
        while (end < count && ladder->symbols.items[tokens[end].symbol].kind != LF_ROW_BREAK)
            end++;
        LF_TRY(set_paragraph_levels(ladder, tokens + start, end - start));
    }
    return LCDFONT_OK;
}

lf_status lf_tokenise(lf_ladder *ladder, const lf_wording *wording, lf_tokens *tokens)
{
    tokeniser t = {ladder, tokens, wording->place, false};
    const size_t first = tokens->count;
    const lf_piece *const last = wording->items + wording->count;
    for (const lf_piece *piece = wording->items, *end; piece < last; piece = end) {
        end = piece + 1;
        while (piece->kind == LF_TEXT_PIECE && end < last && end->kind == LF_TEXT_PIECE &&
               end->text.data == end_of(end - 1))
            end++;
        LF_TRY(piece->kind == LF_TEXT_PIECE ? add_characters(&t, piece, end)
                                            : add_other_piece(&t, piece));
    }
    return t.has_right_to_left ? set_levels(ladder, tokens->items + first, tokens->count - first)
                               : LCDFONT_OK;
}

lf_status lf_visual_order(lf_context *ctx, const lf_token *tokens, size_t count, int32_t **order)
{
    bool is_plain = true;
    *order = NULL;
    for (size_t i = 0; i < count; i++)
        is_plain = is_plain && tokens[i].level == 0;
    if (is_plain)
        return LCDFONT_OK;
    int8_t *levels = lf_alloc(ctx, count, sizeof *levels);
    LF_TRY(lf_allocated(levels));
    *order = lf_alloc(ctx, count, sizeof **order);
    LF_TRY(lf_allocated(*order));
    for (size_t i = 0; i < count; i++)
        levels[i] = tokens[i].level;
    LF_TRY(lf_bidi_order(ctx, levels, count, *order));
    lf_free(ctx, levels);
    return LCDFONT_OK;
}
