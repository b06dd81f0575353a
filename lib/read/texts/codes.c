#include "read/texts/codes.h"

#include "core/charset.h"
#include "core/file.h"
#include "core/unicode.h"

/* Hex is text, and codes that mean anything beyond ASCII are not. */
static bool looks_raw(const char *file, lf_span bytes)
{
    if (lf_has_extension(file, "bin"))
        return true;
    bool has_controls = false;
    for (size_t i = 0; i < bytes.length; i++)
        has_controls = has_controls ||
                       ((uint8_t)bytes.data[i] < ' ' && !lf_is_one_of(bytes.data[i], "\t\r\n"));
    return !lf_marked_encoding(bytes) && (has_controls || lf_valid_length(bytes) < bytes.length);
}

static lf_status parse_bytes(lf_span line, lf_span rest, lf_place place, lf_buffer *bytes)
{
    lf_set_length(bytes, 0);
    for (;;) {
        while (lf_is_one_of(lf_peek(rest, 0), " \t,;{}") || lf_starts_with(rest, "\xC2\xA0"))
            lf_take_point(&rest);
        if (rest.length == 0)
            return lf_memory_status(bytes->ctx);
        const lf_span start = rest;
        const bool prefixed = lf_take(&rest, "0x") || lf_take(&rest, "0X") || lf_take(&rest, "\\x");
        const size_t before = rest.length;
        uint32_t byte = 0;
        if (!lf_take_digits(&rest, 16, 2, &byte) || (!prefixed && before - rest.length < 2)) {
            place.column += lf_count_columns((lf_span){line.data, line.length - start.length});
            return lf_bad_input(
                bytes->ctx, place,
                "expected a code as two hex digits; for raw bytes, give --from bin");
        }
        lf_put_byte(bytes, byte);
    }
}

static lf_status read_slot(lf_span line, lf_span rest, lf_place place, uint32_t height,
                           lf_buffer *bytes, const lf_code_sink *sink)
{
    uint32_t slot = 0;
    const bool has_slot =
        lf_take_number(&rest, 10, &slot) && lf_take(&rest, ":") && slot < lf_slot_count(height);
    if (has_slot)
        LF_TRY(parse_bytes(line, rest, place, bytes));
    if (!has_slot || bytes->length != height)
        return lf_bad_input(bytes->ctx, place,
                            "expected a slot from 0 to %u and its %u rows; check --cell",
                            lf_slot_count(height) - 1, height);
    lf_dots dots = {{0}};
    memcpy(dots.rows, lf_text(bytes), height);
    sink->load_slot(sink->state, slot, &dots);
    return LCDFONT_OK;
}

static lf_status read_hex(lf_context *ctx, const char *file, lf_span text, uint32_t height,
                          const lf_code_sink *sink)
{
    lf_buffer bytes = LF_BUFFER(ctx);
    lf_place place = {file, 1, 1};
    for (lf_span line; lf_take_until(&text, '\n', &line); place.line++) {
        lf_span rest = line;
        if (lf_take(&rest, "cgram ")) {
            LF_TRY(read_slot(line, rest, place, height, &bytes, sink));
        } else {
            LF_TRY(parse_bytes(line, rest, place, &bytes));
            LF_TRY(sink->show_row(sink->state, (const uint8_t *)lf_text(&bytes), bytes.length));
        }
    }
    return LCDFONT_OK;
}

lf_status lf_read_codes(lf_context *ctx, const char *file, lf_span bytes, const char *format,
                        uint32_t height, const lf_code_sink *sink)
{
    if (format && !lf_is_listed(lf_span_of(format), "hex bin"))
        return lf_bad_input(ctx, LF_NOWHERE, "cannot read codes as '%s'; choose hex or bin",
                            format);
    if (format ? strcmp(format, "hex") == 0 : !looks_raw(file, bytes)) {
        lf_buffer text;
        LF_TRY(lf_transcode(ctx, file, NULL, bytes, &text));
        return read_hex(ctx, file, lf_contents(&text), height, sink);
    }
    for (lf_span row; lf_take_until(&bytes, '\n', &row);)
        LF_TRY(sink->show_row(sink->state, (const uint8_t *)row.data, row.length));
    return LCDFONT_OK;
}
