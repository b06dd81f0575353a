#include "write/firmware/c/runtime_table.h"

#include "core/file.h"
#include "core/quote.h"
#include "text/shapes.h"

enum { ONE_CODE = 1, TWO_CODES = 2, RUN = 3, ALIAS = 4 };
/* More entries in a group would save three bytes each time, and make the search slower. */
enum { LONGEST_STEP = 15, MOST_IN_GROUP = 24, LEAST_RUN = 3 };

typedef struct {
    const lf_runtime_character *first;
    size_t count; /* of characters */
    uint8_t size;
    uint8_t bytes[8];
} entry;

static bool has_one_code(const lf_runtime_character *character)
{
    return !character->is_drawn && !character->same_as && !character->codes[1] &&
           !character->is_symbol;
}

/* How many characters from the first follow one another in key and, by `rise`, in what they give.
 */
static size_t run_length(const lf_runtime_character *first, size_t available, size_t rise)
{
    size_t count = 1;
    for (; count < LF_MIN(available, 256) && first[count].key == first->key + count; count++) {
        const lf_runtime_character *next = &first[count];
        if (first->same_as
                ? next->same_as != first->same_as + count
                : !has_one_code(next) || next->codes[0] != first->codes[0] + rise * count)
            break;
    }
    return count;
}

static entry entry_for(const lf_runtime_character *first, size_t available, uint32_t height)
{
    entry made = {first,
                  1,
                  first->codes[1] || first->is_symbol ? TWO_CODES : ONE_CODE,
                  {first->codes[0], first->codes[1]}};
    const size_t rising = run_length(first, available, 1);
    const size_t longest = LF_MAX(rising, run_length(first, available, 0));
    if (first->same_as)
        return (entry){
            first,
            rising,
            ALIAS,
            {0, (uint8_t)(rising - 1), (uint8_t)(first->same_as >> 8), (uint8_t)first->same_as}};
    if (has_one_code(first) && longest >= LEAST_RUN)
        return (entry){first,
                       longest,
                       RUN,
                       {first->codes[0], (uint8_t)(longest - 1), longest == rising ? 0xFF : 0}};
    if (first->is_drawn) {
        made.size = (uint8_t)(1 + (LF_WIDTH * height + 7) / 8);
        for (uint32_t dot = 0; dot < LF_WIDTH * height; dot++)
            if (lf_is_lit(&first->dots, dot % LF_WIDTH, dot / LF_WIDTH))
                made.bytes[1 + dot / 8] |= (uint8_t)(0x80U >> dot % 8);
    }
    return made;
}

static void put_remark(lf_buffer *out, const entry *e)
{
    lf_put(out, "/* ");
    for (const lf_runtime_character *character = e->first; character < e->first + e->count;
         character++) {
        const lf_twin text = lf_twin_of_point(character->point);
        lf_put(out, character > e->first ? " " : "");
        lf_put_c_comment(out, lf_span_of(text.text));
        if (character->stand_in) {
            lf_put(out, character->is_drawn && !character->same_as ? ", or else " : " as ");
            lf_put_c_comment(out, lf_span_of(character->stand_in));
        }
    }
    lf_put(out, " */\n");
}

static void put_group(lf_c_writer *c, const entry *entries, size_t count)
{
    lf_buffer *out = c->out;
    uint8_t head[3] = {(uint8_t)(entries->first->key >> 8), (uint8_t)entries->first->key, 0};
    for (size_t i = 0; i < count; i++)
        head[2] = (uint8_t)(head[2] + 1 + entries[i].size);
    c->table_bytes += sizeof head + head[2];
    lf_put(out, "    ");
    lf_put_c_bytes(out, head, sizeof head);
    lf_put(out, ",\n");
    for (const entry *e = entries; e < entries + count; e++) {
        lf_print(out, "        0x%X%X, ", e->size,
                 e + 1 < entries + count ? (unsigned)(e[1].first->key - e->first->key) : 0);
        lf_put_c_bytes(out, e->bytes, e->size);
        lf_put(out, ", ");
        put_remark(out, e);
    }
}

lf_status lf_c_put_runtime_table(lf_c_writer *c, const lf_repertoire *repertoire)
{
    entry group[MOST_IN_GROUP];
    size_t count = 0;
    lf_c_switch(c, LF_C_TABLES);
    lf_c_print(c, "\n/* Groups of characters: a first key and a length, then entries, each after "
                  "its size and the step to\n"
                  " * the next key. Printable ASCII that is not here is its own code. */\n"
                  "static const uint8_t name_table[] NAME_FLASH = {\n");
    for (size_t next = 0; next < repertoire->characters.count;) {
        const entry made =
            entry_for(&repertoire->characters.items[next], repertoire->characters.count - next,
                      repertoire->ladder.options.rom.height);
        if (count == MOST_IN_GROUP ||
            (count > 0 && made.first->key - group[count - 1].first->key > LONGEST_STEP)) {
            put_group(c, group, count);
            count = 0;
        }
        group[count++] = made;
        next += made.count;
    }
    if (count > 0)
        put_group(c, group, count);
    lf_put(c->out, "    0xFF, 0xFF,\n};\n");
    return lf_memory_status(c->ctx);
}
