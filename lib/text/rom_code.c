#include "text/rom_code.h"

#include "core/unicode.h"
#include "text/shapes.h"

/* A character and its twins. */
typedef struct {
    const char *character;
    lf_twin twins[LF_MOST_TWINS];
    size_t twin_count;
} shape;

static const char *spelling(const shape *wanted, size_t n)
{
    return n == 0 ? wanted->character : wanted->twins[n - 1].text;
}

static bool mask_shows(const lf_font *mask, int32_t code, const shape *wanted)
{
    for (size_t n = 0; n <= wanted->twin_count; n++) {
        size_t count;
        const lf_entry *entries = lf_entries_for(mask, spelling(wanted, n), &count);
        for (size_t i = 0; i < count; i++)
            if (mask->items[entries[i].glyph].code == code)
                return true;
    }
    return false;
}

/* These would end a string, a row or a page. */
static bool ends_text(int32_t code)
{
    return code == '\0' || code == '\n' || code == '\f';
}

/* Of two codes for one spelling, the glyph's own character wins; then the one that suits the cell
 * mode, which is whole in 5x8 and has its tail in 5x11; then the lower code. */
static int32_t best_code(const lf_rom *rom, const char *character, const shape *wanted)
{
    size_t count;
    const lf_entry *entries = lf_entries_for(rom->items[0], character, &count);
    int32_t best = LF_NO_CODE;
    int best_merit = -1;
    for (size_t i = 0; i < count; i++) {
        const lf_glyph *glyph = &rom->items[0]->items[entries[i].glyph];
        bool everywhere = lf_is_rom_code(rom, glyph->code) && !ends_text(glyph->code);
        for (size_t m = 1; m < rom->count; m++)
            everywhere = everywhere && mask_shows(rom->items[m], glyph->code, wanted);
        const bool suits = (lf_rows_used(&glyph->dots) > LF_SHORT) == (rom->height == LF_TALL);
        const int merit = 4 * entries[i].own + 2 * suits + (glyph->code >= ' ');
        if (everywhere && (merit > best_merit || (merit == best_merit && glyph->code < best))) {
            best = glyph->code;
            best_merit = merit;
        }
    }
    return best;
}

int32_t lf_rom_code_for(const lf_rom *rom, const char *character)
{
    shape wanted = {.character = character};
    int32_t code = rom->count == 1 ? best_code(rom, character, &wanted) : LF_NO_CODE;
    if (code == LF_NO_CODE)
        wanted.twin_count = lf_twins_of(lf_only_point(character), wanted.twins);
    for (size_t n = 0; n <= wanted.twin_count && code == LF_NO_CODE; n++)
        code = best_code(rom, spelling(&wanted, n), &wanted);
    return code;
}

int32_t lf_replacement_code(const lf_rom *rom)
{
    const int32_t code = lf_rom_code_for(rom, "?");
    return code == LF_NO_CODE ? lf_rom_code_for(rom, "*") : code;
}
