#include "core/charset.h"

#include "core/charset_advice.h"
#include "core/file.h"
#include "core/file_kind.h"
#include "core/unicode.h"

#include <errno.h>

static const char *take_bom(lf_span *bytes)
{
    static const struct {
        lf_span mark;
        const char *encoding;
    } boms[] = {{{"\xEF\xBB\xBF", 3}, "UTF-8"},
                {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
                {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
                {{"\xFF\xFE", 2}, "UTF-16LE"},
                {{"\xFE\xFF", 2}, "UTF-16BE"}};
    for (size_t i = 0; i < LF_COUNT(boms); i++) {
        const lf_span mark = boms[i].mark;
        if (bytes->length >= mark.length && memcmp(bytes->data, mark.data, mark.length) == 0) {
            *bytes = lf_span_from(*bytes, mark.length);
            return boms[i].encoding;
        }
    }
    return NULL;
}

/* In UTF-16, every other byte of an alphabet's text is small, and NUL for spaces and digits. */
static const char *unmarked_utf16(lf_span bytes)
{
    const size_t pairs = LF_MIN(bytes.length, 4096) / 2;
    size_t nuls[2] = {0, 0};
    size_t small[2] = {0, 0};
    for (size_t i = 0; i < 2 * pairs; i++) {
        nuls[i % 2] += bytes.data[i] == '\0';
        small[i % 2] += (uint8_t)bytes.data[i] < 8;
    }
    for (size_t high = 0; high < 2; high++)
        if (nuls[high] > 8 * nuls[1 - high] && 2 * small[high] > pairs && bytes.length % 2 == 0)
            return high == 1 ? "UTF-16LE" : "UTF-16BE";
    return NULL;
}

const char *lf_marked_encoding(lf_span bytes)
{
    const char *encoding = take_bom(&bytes);
    return encoding ? encoding : unmarked_utf16(bytes);
}

void lf_put_ascii_outline(lf_buffer *out, lf_span bytes, size_t most)
{
    for (size_t i = 0; i < LF_MIN(bytes.length, most); i++)
        if ((int8_t)bytes.data[i] > 0)
            lf_put_byte(out, bytes.data[i] == '\r' ? '\n' : (uint8_t)bytes.data[i]);
}

lf_transcoder lf_transcoder_for(lf_context *ctx, const char *file, const char *encoding)
{
    return (lf_transcoder){.ctx = ctx, .file = file, .encoding = encoding, .line = 1};
}

/* Strict Shift_JIS has a yen sign where these files mean a backslash. */
lf_os_converter *lf_open_converter(const char *encoding)
{
    const bool is_shift_jis = lf_is_listed_in_any_case(
        lf_span_of(encoding), "shift_jis shift-jis shiftjis sjis ms_kanji csshiftjis");
    lf_os_converter *converter = lf_os_open_converter(is_shift_jis ? "CP932" : encoding);
    /* musl has no CP932, and its Shift_JIS keeps the backslash. */
    const bool is_cp932 = is_shift_jis || lf_is_listed_in_any_case(lf_span_of(encoding), "cp932");
    return !converter && is_cp932 ? lf_os_open_converter("SHIFT_JIS") : converter;
}

static lf_status start(lf_transcoder *transcoder, lf_span *bytes)
{
    if (transcoder->file && !transcoder->encoding)
        LF_TRY(lf_refuse_foreign_kind(transcoder->ctx, transcoder->file, *bytes));
    const char *marked = take_bom(bytes);
    transcoder->is_declared = marked || transcoder->encoding;
    if (marked || !transcoder->encoding)
        transcoder->encoding = marked ? marked : unmarked_utf16(*bytes);
    transcoder->started = true;
    if (!transcoder->encoding ||
        lf_is_listed_in_any_case(lf_span_of(transcoder->encoding), "utf-8 utf8")) {
        transcoder->encoding = NULL;
        return LCDFONT_OK;
    }
    transcoder->converter = lf_open_converter(transcoder->encoding);
    if (!transcoder->converter)
        return lf_bad_input(transcoder->ctx, LF_IN_FILE(transcoder->file),
                            "unknown encoding '%s'; 'iconv -l' lists the names",
                            transcoder->encoding);
    return LCDFONT_OK;
}

/* These two give true if they stopped at bytes that no later part can mend. */
static bool copy_utf8(lf_span *bytes, bool last, lf_buffer *text)
{
    const size_t valid = lf_valid_length(*bytes);
    lf_append(text, bytes->data, valid);
    *bytes = lf_span_from(*bytes, valid);
    return bytes->length > (last ? 0 : 3);
}

static bool convert(lf_transcoder *transcoder, lf_span *bytes, bool last, lf_buffer *text)
{
    int problem = E2BIG;
    while (problem == E2BIG) {
        const size_t room = bytes->length + 64;
        char *const begin = lf_room(text, room + 16);
        char *end = begin;
        if (!begin)
            return false;
        problem = lf_os_convert(transcoder->converter, bytes, &end, room);
        if (last && problem == 0)
            lf_os_convert(transcoder->converter, NULL, &end, 16);
        const size_t valid = lf_valid_length((lf_span){begin, (size_t)(end - begin)});
        lf_set_length(text, text->length + valid);
        if (begin + valid != end)
            return true;
    }
    return problem != 0 && (problem != EINVAL || last);
}

static void unify_line_ends(lf_transcoder *transcoder, lf_buffer *text, size_t from)
{
    lf_span rest = lf_span_from(lf_contents(text), from);
    size_t kept = from;
    while (rest.length > 0) {
        if (transcoder->after_cr)
            lf_take(&rest, "\n");
        const size_t before = rest.length;
        lf_span run = {rest.data, 0};
        lf_take_until(&rest, '\r', &run);
        if (run.data != text->data + kept)
            memmove(text->data + kept, run.data, run.length);
        kept += run.length;
        transcoder->after_cr = run.length < before;
        if (transcoder->after_cr)
            text->data[kept++] = '\n';
    }
    lf_set_length(text, kept);
}

/* Text with a stray NUL has nothing like so many control characters. */
static bool is_binary(lf_span bytes)
{
    const size_t length = LF_MIN(bytes.length, 4096);
    size_t controls = 0;
    for (size_t i = 0; i < length; i++)
        controls += (uint8_t)bytes.data[i] < ' ' && !lf_is_one_of(bytes.data[i], "\t\n\r\f\033");
    return controls > 3 && controls > length / 32;
}

/* `rest` is what is left of `part`, from the bad byte on. */
static lf_status report_bad_bytes(const lf_transcoder *transcoder, lf_span text, lf_span part,
                                  lf_span rest)
{
    enum { MOST_BEFORE = 80 };
    lf_context *ctx = transcoder->ctx;
    lf_place place = {transcoder->file, transcoder->line, 1};
    lf_advance_place(&place, text);
    const uint8_t byte = (uint8_t)lf_peek(rest, 0);
    const char *problem =
        transcoder->encoding
            ? lf_format(ctx, "these bytes are not %s text; name the file's encoding",
                        transcoder->encoding)
            : lf_format(ctx,
                        "byte %02X is not UTF-8 text; save the file as UTF-8, or name its encoding",
                        byte);
    if (transcoder->file && !transcoder->is_declared && is_binary(part))
        return lf_bad_input(
            ctx, LF_IN_FILE(transcoder->file),
            "this is not text, and of no kind that lcdfont knows; export it as text or "
            "CSV, or if it is UTF-16 say --encoding utf-16le");
    if (byte == 0 && !transcoder->encoding)
        return lf_bad_input(ctx, place, "%s, as in --encoding utf-16le", problem);
    const size_t bad = part.length - rest.length;
    size_t start = bad;
    while (start > 0 && bad - start < MOST_BEFORE && !lf_is_one_of(part.data[start - 1], "\r\n"))
        start--;
    /* What a program hands to the library is no file, and gets one diagnostic. */
    return lf_refuse_charset(ctx, place, problem,
                             transcoder->file ? lf_span_from(part, start) : lf_span_of(""));
}

lf_status lf_transcode_part(lf_transcoder *transcoder, lf_span *bytes, bool last, lf_buffer *text)
{
    if (!transcoder->started)
        LF_TRY(start(transcoder, bytes));
    const size_t from = text->length;
    const lf_span part = *bytes;
    const bool broken = transcoder->converter ? convert(transcoder, bytes, last, text)
                                              : copy_utf8(bytes, last, text);
    LF_TRY(lf_memory_status(transcoder->ctx));
    unify_line_ends(transcoder, text, from);
    if (broken)
        return report_bad_bytes(transcoder, lf_contents(text), part, *bytes);
    if (text->length > from)
        transcoder->line_open = text->data[text->length - 1] != '\n';
    if (last && transcoder->line_open) {
        lf_put(text, "\n");
        transcoder->line_open = false;
    }
    return lf_memory_status(transcoder->ctx);
}

void lf_transcoder_close(lf_transcoder *transcoder)
{
    if (transcoder->converter)
        lf_os_close_converter(transcoder->converter);
    transcoder->converter = NULL;
}

lf_status lf_transcode(lf_context *ctx, const char *file, const char *encoding, lf_span bytes,
                       lf_buffer *text)
{
    lf_transcoder transcoder = lf_transcoder_for(ctx, file, encoding);
    *text = LF_BUFFER(ctx);
    const lf_status status = lf_transcode_part(&transcoder, &bytes, true, text);
    lf_transcoder_close(&transcoder);
    return status;
}

lf_status lf_transcode_source(lf_context *ctx, const char *file, const char *encoding,
                              lf_span bytes, lf_buffer *text)
{
    if (encoding || lf_marked_encoding(bytes) || lf_valid_length(bytes) == bytes.length ||
        memchr(bytes.data, '\0', bytes.length))
        return lf_transcode(ctx, file, encoding, bytes, text);
    lf_buffer mended = LF_BUFFER(ctx);
    while (bytes.length > 0) {
        const size_t valid = lf_valid_length(bytes);
        lf_append(&mended, bytes.data, valid);
        lf_put(&mended, valid < bytes.length ? LF_UNREADABLE : "");
        bytes = lf_span_from(bytes, LF_MIN(valid + 1, bytes.length));
    }
    const lf_status status = lf_transcode(ctx, file, NULL, lf_contents(&mended), text);
    lf_release(&mended);
    return status;
}

bool lf_code_page(const char *encoding, int32_t points[256])
{
    lf_os_converter *converter = lf_os_open_converter(encoding);
    if (!converter)
        return false;
    for (int code = 0; code < 256; code++) {
        const char byte = (char)code;
        lf_span bytes = {&byte, 1};
        char character[32] = {0};
        char *end = character;
        const int problem = lf_os_convert(converter, &bytes, &end, 16);
        lf_os_convert(converter, NULL, &end, 8);
        points[code] = problem ? 0 : LF_MAX(lf_only_point(character), 0);
    }
    lf_os_close_converter(converter);
    return true;
}

const int32_t *lf_source_code_page(lf_context *ctx, const char *encoding, lf_span bytes)
{
    int32_t *page =
        encoding && !lf_marked_encoding(bytes) ? lf_alloc(ctx, UINT8_MAX + 1, sizeof *page) : NULL;
    return page && lf_code_page(encoding, page) ? page : NULL;
}
