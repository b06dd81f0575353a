/* One language's texts in a .properties file, by the rules of java.util.Properties. */
#include "read/texts/text_readers.h"

#include "core/charset.h"
#include "core/charset_advice.h"
#include "core/file.h"
#include "core/unicode.h"
#include "read/texts/draft.h"
#include "read/texts/file_language.h"
#include "read/texts/foreign_placeholders.h"

static const char blanks[] = " \t\f";

typedef struct {
    lf_context *ctx;
    lf_catalogue *catalogue;
    lf_span bytes;
    lf_span rest;
    lf_place place;
    lf_buffer key;
    lf_map message_by_key;
    lf_draft draft;
    bool knows_encoding; /* it was named or marked, or the user has been told what is assumed */
} properties_reader;

static void advance(properties_reader *r, size_t length)
{
    lf_advance_place(&r->place, (lf_span){r->rest.data, length});
    r->rest = lf_span_from(r->rest, length);
}

/* The next byte of the logical line, which is past any backslash that ends a line, and past the
 * next line's indent. At the line's end it is LF. */
static char peek(properties_reader *r)
{
    while (lf_starts_with(r->rest, "\\\n")) {
        advance(r, 2);
        while (lf_is_one_of(lf_peek(r->rest, 0), blanks))
            advance(r, 1);
    }
    return (char)(r->rest.length > 0 ? r->rest.data[0] : '\n');
}

static void skip_blanks(properties_reader *r)
{
    while (lf_is_one_of(peek(r), blanks))
        advance(r, 1);
}

static lf_status take_plain(properties_reader *r, uint32_t *point)
{
    if (lf_starts_with(r->rest, LF_UNREADABLE))
        return lf_refuse_unreadable(r->ctx, r->place, r->bytes);
    lf_span after = r->rest;
    *point = (uint32_t)lf_take_point(&after);
    if (*point >= 0x80 && !r->knows_encoding)
        lf_note(r->ctx, r->place,
                "read as UTF-8, though Java may take such a file for ISO-8859-1; say which with "
                "--encoding utf-8 or --encoding iso-8859-1");
    r->knows_encoding |= *point >= 0x80;
    advance(r, r->rest.length - after.length);
    return LCDFONT_OK;
}

/* From the backslash of \uXXXX. A line may be continued between the digits. */
static lf_status take_unit(properties_reader *r, uint32_t *unit)
{
    const lf_place place = r->place;
    advance(r, 2);
    *unit = 0;
    for (size_t i = 0; i < 4; i++) {
        const char next = peek(r);
        uint32_t digit = 0;
        if (!lf_take_digits(&(lf_span){&next, 1}, 16, 1, &digit))
            return lf_bad_input(r->ctx, place,
                                "\\u takes four hex digits; write \\\\ for a backslash");
        *unit = *unit * 16 + digit;
        advance(r, 1);
    }
    return LCDFONT_OK;
}

static lf_status take_unicode_escape(properties_reader *r, uint32_t *point)
{
    const lf_place place = r->place;
    LF_TRY(take_unit(r, point));
    if (*point >> 10 == 0xD800 >> 10 && peek(r) == '\\' && lf_peek(r->rest, 1) == 'u') {
        uint32_t low = 0;
        LF_TRY(take_unit(r, &low));
        lf_join_surrogates(point, low);
    }
    return lf_is_character(*point)
               ? LCDFONT_OK
               : lf_bad_input(r->ctx, place, "U+%04X is no character; correct the escape", *point);
}

/* Not at the end of the logical line. */
static lf_status take_character(properties_reader *r, uint32_t *point)
{
    static const char letters[] = "tnrf";
    static const char controls[] = "\t\n\r\f";
    const char escaped = lf_peek(r->rest, 1);
    if (r->rest.data[0] != '\\' || r->rest.length == 1)
        return take_plain(r, point);
    if (escaped == 'u')
        return take_unicode_escape(r, point);
    if (lf_is_one_of(escaped, letters)) {
        *point = (uint8_t)controls[strchr(letters, escaped) - letters];
        advance(r, 2);
        return LCDFONT_OK;
    }
    if (lf_is_word(escaped))
        lf_warn(r->ctx, r->place,
                "'\\%c' is no escape, so its backslash is dropped; write \\\\ to keep it", escaped);
    advance(r, 1);
    return take_plain(r, point);
}

/* With the separator after it. */
static lf_status read_key(properties_reader *r)
{
    lf_set_length(&r->key, 0);
    while (!lf_is_one_of(peek(r), "=: \t\f\n")) {
        uint32_t point = 0;
        LF_TRY(take_character(r, &point));
        lf_put_point(&r->key, (int32_t)point);
    }
    skip_blanks(r);
    if (lf_is_one_of(peek(r), "=:"))
        advance(r, 1);
    skip_blanks(r);
    return lf_memory_status(r->ctx);
}

static lf_status draft_value(properties_reader *r)
{
    while (peek(r) != '\n') {
        const lf_place place = r->place;
        uint32_t point = 0;
        LF_TRY(take_character(r, &point));
        if (point == '\r' && peek(r) == '\\' && lf_peek(r->rest, 1) == 'n')
            continue;
        LF_TRY(point <= '\b' ? lf_draft_code(&r->draft, point, place)
                             : lf_draft_point(&r->draft, (int32_t)point, place));
    }
    return LCDFONT_OK;
}

static void warn_of_message_format(lf_context *ctx, const lf_wording *wording)
{
    if (lf_contains(wording->source, "''"))
        lf_warn(ctx, wording->place,
                "MessageFormat's '' would be shown as two apostrophes; write one");
    lf_warn_of_foreign_placeholder(ctx, wording);
}

static lf_status read_entry(properties_reader *r)
{
    lf_wording wording;
    LF_TRY(read_key(r));
    const lf_place place = r->place;
    LF_TRY(draft_value(r));
    LF_TRY(lf_draft_finish(&r->draft, place, LF_PLAIN_PLACEHOLDERS, &wording));
    warn_of_message_format(r->ctx, &wording);
    const uint32_t known = lf_map_get(&r->message_by_key, lf_text(&r->key), r->key.length);
    if (known != LF_ABSENT) {
        lf_wording *earlier = r->catalogue->messages.items[known].forms;
        lf_warn(r->ctx, place, "this replaces the '%.*s' of line %u; remove or rename one",
                LF_SHOWN(lf_contents(&r->key)), earlier->place.line);
        *earlier = wording;
        return LCDFONT_OK;
    }
    LF_TRY(lf_map_set(r->ctx, &r->message_by_key, lf_text(&r->key), r->key.length,
                      (uint32_t)r->catalogue->messages.count));
    const lf_message message = {.field.name = lf_copy(r->ctx, lf_text(&r->key), r->key.length),
                                .placeholders = LF_PLAIN_PLACEHOLDERS};
    return lf_add_message(r->ctx, r->catalogue, message, &wording);
}

lf_status lf_read_properties(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                             lf_catalogue *catalogue)
{
    lf_buffer text;
    LF_TRY(lf_transcode_source(ctx, catalogue->file, options->encoding, bytes, &text));
    properties_reader r = {ctx,
                           catalogue,
                           bytes,
                           lf_contents(&text),
                           {catalogue->file, 1, 1},
                           LF_BUFFER(ctx),
                           .draft = LF_DRAFT(ctx),
                           .knows_encoding = options->encoding || lf_marked_encoding(bytes)};
    const char *language = lf_language_of_file(ctx, catalogue->file);
    catalogue->language = language ? language : LF_BASE_LANGUAGE;
    catalogue->falls_back = catalogue->keeps_empty = catalogue->has_parents = true;
    while (r.rest.length > 0) {
        skip_blanks(&r);
        if (lf_is_one_of(peek(&r), "#!"))
            advance(&r, lf_find(r.rest, "\n"));
        else if (peek(&r) != '\n')
            LF_TRY(read_entry(&r));
        advance(&r, LF_MIN(r.rest.length, 1));
    }
    lf_draft_release(&r.draft);
    lf_map_release(ctx, &r.message_by_key);
    lf_release(&r.key);
    lf_release(&text);
    return lf_memory_status(ctx);
}

/* Whether the one file is named as messages_de is for messages_de_AT. */
static bool is_parent(const lf_catalogue *parent, const lf_catalogue *child)
{
    const lf_span stem = lf_stem_of(parent->file);
    const lf_span longer = lf_stem_of(child->file);
    return parent->has_parents && child->has_parents && lf_peek(longer, stem.length) == '_' &&
           memcmp(stem.data, longer.data, stem.length) == 0 &&
           lf_peek(lf_span_of(child->language), strlen(parent->language)) == '_' &&
           lf_starts_with(lf_span_of(child->language), parent->language);
}

static lf_status inherit(lf_context *ctx, lf_catalogue *child, const lf_catalogue *parent)
{
    lf_map own = {0};
    LF_EACH (const lf_message, message, &child->messages)
        LF_TRY(lf_map_set(ctx, &own, message->field.name, strlen(message->field.name), 0));
    LF_EACH (const lf_message, message, &parent->messages)
        if (lf_map_get(&own, message->field.name, strlen(message->field.name)) == LF_ABSENT)
            LF_TRY(LF_PUSH(ctx, &child->messages, *message));
    lf_map_release(ctx, &own);
    return LCDFONT_OK;
}

lf_status lf_link_properties(lf_context *ctx, lf_catalogues *catalogues)
{
    lf_catalogue *const all = catalogues->items;
    /* A longer name is a nearer parent, so the shortest go last. */
    for (size_t words = 3; words > 0; words--) {
        LF_EACH (const lf_catalogue, parent, catalogues) {
            size_t count = 1;
            for (const char *c = parent->has_parents ? parent->language : ""; *c; c++)
                count += *c == '_';
            LF_EACH (lf_catalogue, child, catalogues)
                if (count == words && is_parent(parent, child))
                    LF_TRY(inherit(ctx, child, parent));
        }
    }
    /* What a language lacks is shown in the first, so the base files go to the front. */
    for (size_t i = 0, front = 0; i < catalogues->count; i++) {
        const lf_catalogue base = all[i];
        if (!base.has_parents || strcmp(base.language, LF_BASE_LANGUAGE) != 0)
            continue;
        memmove(all + front + 1, all + front, (i - front) * sizeof *all);
        all[front++] = base;
    }
    return LCDFONT_OK;
}
