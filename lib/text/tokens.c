#include "text/tokens.h"

#include "core/unicode.h"
#include "text/bidi.h"
#include "text/shapes.h"

typedef struct {
    lf_ladder *ladder;
    const lf_message *message;
    lf_span rest;
    lf_place place;
    size_t next_anchor;
    size_t next_inset;
    bool is_format;
} tokeniser;

static size_t offset_of(const tokeniser *t)
{
    return t->message->text.length - t->rest.length;
}

static lf_status take_raw_code(tokeniser *t, uint32_t *symbol)
{
    uint32_t code = 0;
    if (!lf_take_digits(&t->rest, 16, 2, &code) || !lf_take(&t->rest, "}"))
        return lf_fail(t->ladder->ctx, t->place, "a raw code is one byte in hex, as in \\x{DF}");
    return lf_raw_symbol(t->ladder, code, symbol);
}

static lf_status take_symbol(tokeniser *t, uint32_t *symbol)
{
    const lf_message *message = t->message;
    const char first = t->rest.data[0];
    lf_placeholder placeholder;
    if (lf_is_lone_ascii(t->ladder, t->rest, symbol)) {
        t->rest = lf_span_from(t->rest, 1);
        return LCDFONT_OK;
    }
    if (first == '\\' && lf_take(&t->rest, "\\x{"))
        return take_raw_code(t, symbol);
    if (first == '%' && t->is_format && lf_take(&t->rest, "%%"))
        return lf_character_symbol(t->ladder, lf_span_of("%"), symbol);
    if (first == '%' && lf_take_placeholder(&t->rest, message->placeholders, &placeholder))
        return lf_placeholder_symbol(t->ladder, &placeholder, symbol);
    if (t->next_inset < message->insets.count &&
        message->insets.items[t->next_inset].offset == offset_of(t)) {
        lf_take(&t->rest, LF_INSET_MARK);
        return lf_art_symbol(t->ladder, &message->insets.items[t->next_inset++], symbol);
    }
    lf_span grapheme = {t->rest.data, lf_ligature_length(t->ladder, t->rest)};
    if (grapheme.length > 0)
        t->rest = lf_span_from(t->rest, grapheme.length);
    else
        grapheme = lf_take_grapheme(&t->rest);
    if (grapheme.length > (size_t)4 * LF_MAX_GRAPHEME_POINTS)
        return lf_fail(t->ladder->ctx, t->place,
                       "this character has more marks than the limit of %d; remove some",
                       LF_MAX_GRAPHEME_POINTS);
    return lf_character_symbol(t->ladder, grapheme, symbol);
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
    return LCDFONT_OK;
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

lf_status lf_tokenise(lf_ladder *ladder, const lf_message *message, lf_tokens *tokens)
{
    if (message->text.length > LF_MAX_TEXT_BYTES)
        return lf_fail(ladder->ctx, message->place,
                       "this message is over the limit of %d MiB; break it up",
                       LF_MAX_TEXT_BYTES >> 20);
    tokeniser t = {ladder, message, message->text, message->place,
                   .is_format = lf_is_format(message->text, message->placeholders)};
    const size_t first = tokens->count;
    bool has_right_to_left = false;
    while (t.rest.length > 0) {
        for (; t.next_anchor < message->anchors.count &&
               message->anchors.items[t.next_anchor].offset <= offset_of(&t);
             t.next_anchor++) {
            const lf_anchor *anchor = &message->anchors.items[t.next_anchor];
            t.place = (lf_place){t.place.file, anchor->line, anchor->column};
        }
        const char *start = t.rest.data;
        lf_token token = {.line = t.place.line, .column = t.place.column};
        LF_TRY(take_symbol(&t, &token.symbol));
        LF_TRY(LF_PUSH(ladder->ctx, tokens, token));
        const size_t length = (size_t)(t.rest.data - start);
        if (*start == '\n')
            t.place = (lf_place){t.place.file, t.place.line + 1, 1};
        else
            t.place.column += length == 1 ? 1 : lf_count_columns((lf_span){start, length});
        has_right_to_left =
            has_right_to_left ||
            (length > 1 && lf_is_right_to_left(ladder->symbols.items[token.symbol].point));
    }
    return has_right_to_left ? set_levels(ladder, tokens->items + first, tokens->count - first)
                             : LCDFONT_OK;
}
