#include "read/texts/draft.h"

#include "core/bounds.h"
#include "core/file.h"
#include "core/unicode.h"

static lf_status check_room(const lf_draft *draft, size_t pieces, lf_place place)
{
    return pieces < LF_MAX_PIECES ? LCDFONT_OK
                                  : lf_bad_input(draft->source.ctx, place,
                                                 "this message's escapes, placeholders and rows "
                                                 "are over the limit of %d; break it up",
                                                 LF_MAX_PIECES);
}

/* The piece covers what has been added to the source since `offset`. */
static lf_status add_entry(lf_draft *draft, lf_piece piece, size_t offset, lf_place place)
{
    lf_context *ctx = draft->source.ctx;
    LF_TRY(lf_memory_status(ctx));
    LF_TRY(check_room(draft, draft->entries.count, place));
    piece.line = place.line;
    piece.column = place.column;
    piece.text.length = draft->source.length - offset;
    return piece.text.length > 0 ? LF_PUSH(ctx, &draft->entries, (lf_draft_entry){piece, offset})
                                 : LCDFONT_OK;
}

lf_status lf_draft_text(lf_draft *draft, lf_span text, lf_place place)
{
    const size_t offset = draft->source.length;
    lf_append(&draft->source, text.data, text.length);
    return add_entry(draft, (lf_piece){.kind = LF_TEXT_PIECE}, offset, place);
}

lf_status lf_draft_point(lf_draft *draft, int32_t point, lf_place place)
{
    const size_t offset = draft->source.length;
    lf_put_point(&draft->source, point);
    return add_entry(draft, (lf_piece){.kind = LF_TEXT_PIECE}, offset, place);
}

lf_status lf_draft_code(lf_draft *draft, uint32_t code, lf_place place)
{
    const size_t offset = draft->source.length;
    lf_print(&draft->source, "\\x{%02X}", code);
    return add_entry(draft, (lf_piece){.kind = LF_CODE_PIECE, .code = (uint8_t)code}, offset,
                     place);
}

lf_status lf_draft_picture(lf_draft *draft, const lf_picture *picture, lf_span spelling,
                           lf_place place)
{
    const size_t offset = draft->source.length;
    lf_append(&draft->source, spelling.data, spelling.length);
    return add_entry(draft, (lf_piece){.kind = LF_PICTURE_PIECE, .picture = picture}, offset,
                     place);
}

lf_status lf_draft_unknown_cell(lf_draft *draft, lf_place place)
{
    const size_t offset = draft->source.length;
    lf_put(&draft->source, "{?}");
    const lf_piece piece = {LF_PLACEHOLDER_PIECE, .placeholder = {.cells = 1, .conversion = 'c'}};
    return add_entry(draft, piece, offset, place);
}

typedef struct {
    lf_draft *draft;
    lf_placeholder_rule rule;
    lf_place place;
    lf_wording wording; /* what is known of it so far */
} splitter;

/* As in C's "\xDF" and "\337", which are plain characters here. */
static void hint_at_raw_code(splitter *s, lf_span rest)
{
    const size_t length = rest.length;
    uint32_t code = 0;
    const bool found = lf_take(&rest, "\\x")
                           ? lf_take_digits(&rest, 16, 2, &code)
                           : lf_take(&rest, "\\") && lf_take_digits(&rest, 8, 3, &code);
    if (!found || length - rest.length != 4 || code > UINT8_MAX || s->draft->keeps_backslashes ||
        s->draft->has_hinted)
        return;
    s->draft->has_hinted = true;
    lf_note(s->draft->source.ctx, s->place,
            "'%.4s' is four characters here; a raw code is \\x{%02X}", rest.data - 4, code);
}

/* The text begins with something that could have been special. */
static void notice_plain_start(splitter *s, lf_span rest)
{
    if (rest.data[0] == '\\')
        hint_at_raw_code(s, rest);
    if (rest.data[0] != '%' || s->rule == LF_NO_PLACEHOLDERS)
        return;
    if (s->wording.stray_percent.line == 0)
        s->wording.stray_percent = s->place;
    s->wording.is_other_format |= s->rule == LF_PLAIN_PLACEHOLDERS && lf_is_other_directive(rest);
}

/* Takes one piece off a run of text. Plain characters stop after `most` bytes, where the run goes
 * on from another place in the file. */
static lf_status take_piece(splitter *s, lf_span *rest, size_t most, lf_piece *piece)
{
    uint32_t code = 0;
    *piece = (lf_piece){LF_TEXT_PIECE, s->place.line, s->place.column, .text = *rest};
    if (lf_take(rest, "\n")) {
        piece->kind = LF_BREAK_PIECE;
    } else if (!s->draft->keeps_backslashes && lf_take(rest, "\\x{")) {
        if (!lf_take_digits(rest, 16, 2, &code) || !lf_take(rest, "}"))
            return lf_bad_input(s->draft->source.ctx, s->place,
                                "a raw code is one byte in hex, as in \\x{DF}");
        piece->kind = LF_CODE_PIECE;
        piece->code = (uint8_t)code;
    } else if (s->rule != LF_NO_PLACEHOLDERS && lf_take(rest, "%%")) {
        piece->text.length = 1;
        s->wording.is_format = true;
        return LCDFONT_OK;
    } else if (lf_take_placeholder(rest, s->rule, &piece->placeholder)) {
        piece->kind = LF_PLACEHOLDER_PIECE;
        s->wording.is_format = true;
    } else {
        notice_plain_start(s, *rest);
        const char *stop = rest->data + most;
        for (const char *special = "\n\\%"; *special; special++) {
            const char *found = memchr(rest->data + 1, *special, (size_t)(stop - rest->data) - 1);
            stop = found ? found : stop;
        }
        *rest = lf_span_from(*rest, (size_t)(stop - rest->data));
    }
    piece->text.length -= rest->length;
    return LCDFONT_OK;
}

/* The entries from `first` to `end` are text, one straight after another in the source. */
static lf_status split_run(splitter *s, const lf_draft_entry *first, const lf_draft_entry *end)
{
    lf_draft *draft = s->draft;
    const char *source = draft->source.data;
    lf_span rest = {source + first->offset,
                    end[-1].offset + end[-1].piece.text.length - first->offset};
    for (const lf_draft_entry *entry = first; entry < end; entry++) {
        const char *start = source + entry->offset;
        const char *stop = start + entry->piece.text.length;
        s->place = (lf_place){s->place.file, entry->piece.line, entry->piece.column};
        while (rest.data < stop) {
            lf_piece piece;
            s->place.column += lf_count_columns((lf_span){start, (size_t)(rest.data - start)});
            start = rest.data;
            LF_TRY(check_room(draft, draft->pieces.count, s->place));
            LF_TRY(take_piece(s, &rest, (size_t)(stop - rest.data), &piece));
            LF_TRY(LF_PUSH(draft->source.ctx, &draft->pieces, piece));
            if (piece.kind == LF_BREAK_PIECE) {
                s->place = (lf_place){s->place.file, s->place.line + 1, 1};
                start = rest.data;
            }
        }
    }
    return LCDFONT_OK;
}

static lf_status split(splitter *s)
{
    lf_draft *draft = s->draft;
    const lf_draft_entry *entries = draft->entries.items;
    for (size_t first = 0, end = 1; first < draft->entries.count; first = end++) {
        lf_piece piece = entries[first].piece;
        if (piece.kind != LF_TEXT_PIECE) {
            piece.text.data = draft->source.data + entries[first].offset;
            LF_TRY(LF_PUSH(draft->source.ctx, &draft->pieces, piece));
            continue;
        }
        while (end < draft->entries.count && entries[end].piece.kind == LF_TEXT_PIECE &&
               entries[end].offset == entries[end - 1].offset + entries[end - 1].piece.text.length)
            end++;
        LF_TRY(split_run(s, entries + first, entries + end));
    }
    return LCDFONT_OK;
}

static lf_status make_wording(lf_draft *draft, lf_place place, lf_placeholder_rule rule,
                              lf_wording *wording)
{
    lf_context *ctx = draft->source.ctx;
    const lf_span source = lf_contents(&draft->source);
    if (source.length > LF_MAX_TEXT_BYTES)
        return lf_bad_input(ctx, place, "this message is over the limit of %d MiB; break it up",
                            LF_MAX_TEXT_BYTES >> 20);
    splitter s = {draft, rule, place, {0}};
    LF_TRY(split(&s));
    if (s.wording.is_other_format) {
        s = (splitter){draft, LF_NO_PLACEHOLDERS, place, {.is_other_format = true}};
        draft->pieces.count = 0;
        LF_TRY(split(&s));
    }
    const size_t count = draft->pieces.count;
    lf_piece *pieces = lf_alloc(ctx, 1, count * sizeof *pieces + source.length + 1);
    LF_TRY(lf_allocated(pieces));
    char *copy = memcpy(pieces + count, source.data, source.length);
    for (size_t i = 0; i < count; i++) {
        pieces[i] = draft->pieces.items[i];
        pieces[i].text.data = copy + (pieces[i].text.data - source.data);
    }
    *wording = s.wording;
    wording->items = pieces;
    wording->count = count;
    wording->place = place;
    wording->source = (lf_span){copy, source.length};
    return LCDFONT_OK;
}

lf_status lf_draft_finish(lf_draft *draft, lf_place place, lf_placeholder_rule rule,
                          lf_wording *wording)
{
    const lf_status status = make_wording(draft, place, rule, wording);
    lf_set_length(&draft->source, 0);
    draft->entries.count = draft->pieces.count = 0;
    return status;
}

void lf_draft_release(lf_draft *draft)
{
    lf_context *ctx = draft->source.ctx;
    lf_release(&draft->source);
    lf_free(ctx, draft->entries.items);
    lf_free(ctx, draft->pieces.items);
    *draft = LF_DRAFT(ctx);
}
