/* Orders a mask with one glyph more, and checks the order by reading it back: order SHEET.png */
#define LCDFONT_WARN_IGNORED_STATUS 1
#include <lcdfont.h>

#include <stdio.h>
#include <string.h>

static const uint8_t euro[11] = {0x06, 0x09, 0x1C, 0x08, 0x1C, 0x09, 0x06};

static void report(void *user, const lcdfont_diagnostic *diagnostic)
{
    if (diagnostic->severity != LCDFONT_NOTE)
        fprintf(user, "%s\n", diagnostic->message);
}

static int save(const char *path, const uint8_t *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    const int written = file && fwrite(bytes, 1, size, file) == size;
    if (file && fclose(file) == 0 && written)
        return 1;
    perror(path);
    return 0;
}

static int order(lcdfont_context *context, const char *path)
{
    const lcdfont_glyph added = {0x80, "€", euro};
    const lcdfont_font *mask = NULL;
    const lcdfont_font *custom = NULL;
    const lcdfont_font *scanned = NULL;
    const uint8_t *sheet = NULL;
    size_t size = 0;
    if (lcdfont_font_open(context, "F00", &mask) != LCDFONT_OK ||
        lcdfont_font_edit(context, mask, &added, 1, &custom) != LCDFONT_OK ||
        lcdfont_font_emit(context, custom, "sheet-png", &sheet, &size) != LCDFONT_OK ||
        lcdfont_font_scan(context, path, sheet, size, &scanned) != LCDFONT_OK)
        return 0;

    unsigned differing = 0;
    for (unsigned code = 0; code < 256; code++)
        differing += memcmp(lcdfont_font_glyph(custom, (uint8_t)code),
                            lcdfont_font_glyph(scanned, (uint8_t)code), sizeof euro) != 0;
    printf("%u glyphs differ after reading the sheet back\n", differing);
    return differing == 0 && save(path, sheet, size);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: order SHEET.png\n");
        return 2;
    }
    lcdfont_context *context = lcdfont_context_new(report, stderr);
    const int done = context && order(context, argv[1]);
    lcdfont_context_free(context);
    return done ? 0 : 1;
}
