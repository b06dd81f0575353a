#include "write/firmware/c/canvas_texts.h"

#include "core/file.h"
#include "core/quote.h"
#include "write/firmware/c/byte_pairs.h"

enum {
    LAST_PREFIX = 0x1D,
    PAGE_END,
    ROW_END,
    SECONDS = 96,
    MOST_SYMBOLS = 16 * SECONDS,
    IN_BLOCK = 16
};
/* What the code that unpacks takes on AVR. */
enum { UNPACKER_BYTES = 100 };
/* C99 promises string literals of this length. */
enum { LONGEST_LITERAL = 4095 };

typedef struct {
    lf_buffer plain;
    lf_buffer packed;
    lf_byte_pairs pairs;
} stored_language;

lf_status lf_check_canvas_symbols(const lf_canvas *canvas)
{
    const size_t count = canvas->drawings.count + canvas->formats.count;
    if (LF_CANVAS_FIRST_DRAWING + count <= MOST_SYMBOLS)
        return LCDFONT_OK;
    return lf_does_not_fit(canvas->ctx, LF_NOWHERE,
                           "this needs %zu drawings and placeholders, and a canvas has %d; make a "
                           "header for each language, or add fewer characters",
                           count, MOST_SYMBOLS - LF_CANVAS_FIRST_DRAWING);
}

static uint8_t first_prefix(const lf_canvas *canvas)
{
    const size_t last =
        LF_CANVAS_FIRST_DRAWING + canvas->drawings.count + canvas->formats.count - 1;
    return (uint8_t)(LAST_PREFIX - last / SECONDS);
}

static void put_symbol(lf_buffer *out, const lf_canvas *canvas, uint32_t symbol)
{
    if (symbol >= LF_CANVAS_FIRST_FORMAT)
        symbol +=
            LF_CANVAS_FIRST_DRAWING + (uint32_t)canvas->drawings.count - LF_CANVAS_FIRST_FORMAT;
    if (symbol == LF_CANVAS_ROW_END || symbol == LF_CANVAS_PAGE_END) {
        lf_put_byte(out, symbol == LF_CANVAS_ROW_END ? ROW_END : PAGE_END);
    } else if (symbol >= ' ' && symbol < ' ' + SECONDS) {
        lf_put_byte(out, symbol);
    } else {
        lf_put_byte(out, LAST_PREFIX - symbol / SECONDS);
        lf_put_byte(out, ' ' + symbol % SECONDS);
    }
}

static lf_status store(const lf_canvas *canvas, size_t language, stored_language *stored)
{
    const size_t count = canvas->bundle.entries.count;
    stored->plain = stored->packed = LF_BUFFER(canvas->ctx);
    for (size_t id = 0; id < count; id++) {
        LF_EACH (const uint32_t, symbol, &canvas->texts[language * count + id])
            put_symbol(&stored->plain, canvas, *symbol);
        lf_put_byte(&stored->plain, 0);
    }
    lf_append(&stored->packed, stored->plain.data, stored->plain.length);
    LF_TRY(lf_memory_status(canvas->ctx));
    return lf_pack_pairs(&stored->packed, first_prefix(canvas), &stored->pairs);
}

static void put_numbers(lf_buffer *out, const uint8_t *bytes, size_t count)
{
    enum { PER_LINE = 16 };
    for (size_t i = 0; i < count; i += PER_LINE) {
        lf_put(out, "    ");
        lf_put_c_bytes(out, bytes + i, LF_MIN(count - i, PER_LINE));
        lf_put(out, ",\n");
    }
}

/* Takes so many messages off the front of `*rest`. */
static lf_span take_messages(lf_span *rest, size_t count)
{
    const char *start = rest->data;
    for (lf_span message; count > 0; count--)
        lf_take_until(rest, '\0', &message);
    return (lf_span){start, (size_t)(rest->data - start)};
}

static void put_block(lf_c_writer *c, const lf_build_text *texts, size_t count, lf_span block,
                      bool is_packed)
{
    const bool as_string = !is_packed && block.length <= LONGEST_LITERAL;
    lf_put(c->out, as_string ? "" : " {");
    for (size_t i = 0; i < count; i++) {
        lf_span bytes = take_messages(&block, 1);
        lf_put(c->out, as_string || i == 0 ? "\n    /* " : "    /* ");
        lf_put_c_comment(c->out, texts[i].source);
        lf_put(c->out, as_string ? " */\n    " : " */\n");
        bytes.length -= as_string && i + 1 == count; /* The literal has its own NUL. */
        if (as_string)
            lf_put_c_string(c->out, bytes);
        else
            put_numbers(c->out, (const uint8_t *)bytes.data, bytes.length);
    }
    lf_put(c->out, as_string ? ";\n" : "};\n");
}

/* Adds the language's row to `pointers`. */
static void put_language(lf_c_writer *c, const lf_build *build, size_t index,
                         const stored_language *stored, bool is_packed, lf_buffer *pointers)
{
    const lf_build_language *language = &build->languages.items[index];
    const size_t count = build->messages.count;
    lf_span rest = lf_contents(is_packed ? &stored->packed : &stored->plain);
    lf_print(pointers, "    { /* %s */\n", language->name);
    for (size_t id = 0; id < count; id += IN_BLOCK) {
        const char *name = lf_c_format(c, "name_block_%zu_%zu", index, id / IN_BLOCK);
        const size_t in_block = LF_MIN(count - id, IN_BLOCK);
        lf_c_print(c, "\n/* %s, from ID %zu. */\nstatic const uint8_t %s[] NAME_FLASH =",
                   language->name, id, name);
        put_block(c, &language->texts[id], in_block, take_messages(&rest, in_block), is_packed);
        lf_print(pointers, "        %s,\n", name);
    }
    if (is_packed) {
        lf_c_print(
            c,
            "\n/* The two bytes that each from 0x80 on, and then from 0 on, stands for in %s. */\n"
            "static const uint8_t name_pairs_%zu[] NAME_FLASH = {\n",
            language->name, index);
        put_numbers(c->out, (const uint8_t *)stored->pairs.halves,
                    2 * LF_MAX(stored->pairs.count, 1));
        lf_put(c->out, "};\n");
        lf_print(pointers, "        %s_pairs_%zu,\n", c->name, index);
    }
    lf_put(pointers, "    },\n");
}

lf_status lf_c_put_canvas_texts(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build)
{
    const size_t count = build->languages.count;
    stored_language *stored = lf_alloc(c->ctx, count, sizeof *stored);
    size_t plain = 0;
    size_t packed = 0;
    uint32_t depth = 1;
    LF_TRY(lf_allocated(stored));
    for (size_t l = 0; l < count; l++) {
        LF_TRY(store(canvas, l, &stored[l]));
        plain += stored[l].plain.length;
        packed += stored[l].packed.length + 2 * (stored[l].pairs.count + 1);
        depth = LF_MAX(depth, stored[l].pairs.depth);
    }
    const bool is_packed = packed + UNPACKER_BYTES < plain;
    lf_buffer pointers = LF_BUFFER(c->ctx);
    lf_c_switch(c, LF_C_TABLES);
    for (size_t l = 0; l < count; l++)
        put_language(c, build, l, &stored[l], is_packed, &pointers);
    lf_c_print(c, "\nstatic const uint8_t *const name_blocks[][%zu] NAME_FLASH = {\n%s};\n",
               (build->messages.count + IN_BLOCK - 1) / IN_BLOCK + is_packed, lf_text(&pointers));
    c->table_bytes += is_packed ? packed : plain;
    lf_c_set(c, "THE_TEXT_BYTES", "%zuUL", (is_packed ? packed : plain) + build->messages.count);
    lf_c_set_condition(c, "WITH_PAIRS", is_packed);
    lf_c_set(c, "THE_FIRST_PREFIX", "0x%02X", first_prefix(canvas));
    lf_c_set(c, "THE_PAIR_DEPTH", "%u", depth);
    return LCDFONT_OK;
}
