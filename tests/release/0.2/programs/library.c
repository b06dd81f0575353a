#include <lcdfont.h>

#include <stdio.h>
#include <string.h>

#define SHOW(number) printf("%s = %ld\n", #number, (long)(number))

static const uint8_t flag[11] = {31, 17, 29, 16, 16, 16, 24, 1};
/* The flag and a frame, with a dot's gap between them. */
static const char art[] = "P1 11 8 11111011111 10001010001 11101010001 10000010001 "
                          "10000010001 10000010001 11000010001 00001011111";

static void report(void *user, const lcdfont_diagnostic *diagnostic)
{
    if (diagnostic->severity == LCDFONT_ERROR)
        fprintf((FILE *)user, "error at %s:%u:%u\n", diagnostic->file ? diagnostic->file : "",
                diagnostic->line, diagnostic->column);
}

static void show_bytes(const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        printf("%02X%c", bytes[i], i + 1 < count ? ' ' : '\n');
}

static void read_art(lcdfont_context *context)
{
    /* By position, since the order of the members is part of what was released. */
    lcdfont_art_options options = {8, 1, 1, {1, 0}, {0, 0}, {0, 0, 0, 0}, 0, 0};
    lcdfont_art read = {0, 0, 0, NULL};
    SHOW(sizeof options);
    SHOW(lcdfont_art_parse(context, "art.pbm", art, strlen(art), NULL, &read));
    SHOW(100 * read.columns + 10 * read.rows + read.frames);
    show_bytes(read.glyphs[1], 11);
    SHOW(lcdfont_art_parse(context, "art.pbm", art, strlen(art), &options, &read));
    show_bytes(read.glyphs[0], 11);
    options.cell_rows = 7;
    options.scale = options.has_gap = options.gap[0] = 0;
    options.grid[0] = options.grid[1] = options.invert = 1;
    options.crop[2] = 5;
    options.crop[3] = 7;
    options.threshold = 128;
    SHOW(lcdfont_art_parse(context, "art.pbm", art, strlen(art), &options, &read));
    show_bytes(read.glyphs[0], 11);
    options.threshold = 257;
    SHOW(lcdfont_art_parse(context, "art.pbm", art, strlen(art), &options, &read));
}

static void order_a_mask(lcdfont_context *context, const lcdfont_font *mask)
{
    const lcdfont_glyph glyphs[] = {{0x80, "⚑", flag}, {'A', NULL, NULL}};
    const lcdfont_font *custom = NULL, *read = NULL;
    const uint8_t *bytes = NULL;
    size_t size = 0;
    SHOW(lcdfont_font_edit(context, mask, glyphs, 2, &custom));
    puts(lcdfont_font_character(custom, 0x80));
    SHOW(lcdfont_font_character(custom, 'A') == NULL);
    SHOW(lcdfont_font_glyph(mask, 'A')[0]);
    SHOW(lcdfont_font_emit(context, custom, "yaff", &bytes, &size));
    SHOW(lcdfont_font_parse(context, "custom.yaff", bytes, size, &read));
    show_bytes(lcdfont_font_glyph(read, 0x80), 11);
    SHOW(lcdfont_font_emit(context, custom, "sheet-svg:ks0066u", &bytes, &size));
    SHOW(lcdfont_font_emit(context, custom, "sheet-svg", &bytes, &size));
    SHOW(lcdfont_font_emit(context, mask, "sheet-png", &bytes, &size));
    SHOW(lcdfont_font_scan(context, "order.png", bytes, size, &read));
    show_bytes(lcdfont_font_glyph(read, 'B'), 11);
    SHOW(lcdfont_font_scan(context, "art.pbm", art, strlen(art), &read));
}

static void encode(lcdfont_encoder *encoder, const char *text)
{
    const uint8_t *slots[8];
    size_t count = 0, length = 0;
    SHOW(lcdfont_encode(encoder, text, strlen(text), &count));
    const lcdfont_screen *screen = lcdfont_encoder_screen(encoder, 0);
    if (!screen)
        return;
    SHOW(10 * count + lcdfont_screen_first_row(screen));
    for (uint32_t slot = 0; slot < 8; slot++)
        if ((slots[slot] = lcdfont_screen_slot(screen, slot)) != NULL)
            show_bytes(slots[slot], 8);
    const uint8_t *codes = lcdfont_screen_row(screen, 0, &length);
    show_bytes(codes, length);
    SHOW(lcdfont_decode(encoder, codes, length, slots, &text));
    puts(text);
    SHOW(lcdfont_decode(encoder, codes, length, NULL, &text));
    puts(text);
}

static void use_text(lcdfont_context *context, const lcdfont_font *mask)
{
    const lcdfont_glyph glyph = {LCDFONT_NO_CODE, "⚑", flag};
    const lcdfont_font *own = NULL, *other = NULL;
    lcdfont_encoder *encoder = NULL;
    SHOW(LCDFONT_NO_CODE);
    SHOW(lcdfont_font_edit(context, NULL, &glyph, 1, &own));
    SHOW(lcdfont_font_open(context, "a02", &other));
    SHOW(lcdfont_encoder_new(context, mask, 0, 16, 2, &encoder));
    encode(encoder, "⚑ 21°C");
    SHOW(lcdfont_encoder_add_font(encoder, own));
    encode(encoder, "⚑ 21°C");
    SHOW(lcdfont_encoder_add_mask(encoder, other));
    encode(encoder, "⚑ 21°C");
    /* A program of that time could ignore a status, and still compile with -Werror. */
    lcdfont_encoder_add_mask(encoder, mask);
    encode(encoder, "⚑ 21");
}

int main(void)
{
    lcdfont_context *context = lcdfont_context_new(report, stdout);
    const lcdfont_font *mask = NULL;
    SHOW(lcdfont_font_open(context, "F00", &mask));
    read_art(context);
    order_a_mask(context, mask);
    use_text(context, mask);
    lcdfont_context_free(context);
    lcdfont_context_free(NULL);
    return 0;
}
