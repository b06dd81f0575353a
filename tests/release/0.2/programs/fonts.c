/* lcdfont convert F00 -f c -o rom.h
 * lcdfont convert inputs/glyphs.py -f c -o named.h
 * lcdfont convert inputs/own.yaff -f c --name mine -o own.h */
#include "named.h"
#include "own.h"
#include "rom.h"

#include <stdio.h>

static void show(const char *name, const uint8_t *rows, size_t count)
{
    printf("%s:", name);
    for (size_t row = 0; row < count; row++)
        printf(" %02X", rows[row]);
    putchar('\n');
}

#define SHOW(glyph) show(#glyph, glyph, sizeof glyph)

int main(void)
{
    printf("%zu glyphs\n", sizeof rom_glyphs / sizeof *rom_glyphs);
    SHOW(rom_glyphs['A']);
    SHOW(rom_glyphs[0xE7]);
    SHOW(bell);
    SHOW(flag);
    SHOW(mine_glyphs[0]);
    return 0;
}
