#include <lcdfont.h>

#include <stdio.h>
#include <string.h>

#define SHOW(number) printf(#number " = %ld\n", (long)(number))

static void report(void *user, const lcdfont_diagnostic *diagnostic)
{
    const lcdfont_severity severity = diagnostic->severity;
    if (severity == LCDFONT_ERROR)
        fprintf((FILE *)user, "error at %s:%u:%u, with%s a message\n",
                diagnostic->file ? diagnostic->file : "", diagnostic->line, diagnostic->column,
                diagnostic->message[0] ? "" : "out");
}

static void show_screens(lcdfont_encoder *encoder, const char *text)
{
    size_t count = 0;
    const lcdfont_status status = lcdfont_encode(encoder, text, strlen(text), &count);
    SHOW(status);
    for (size_t i = 0; i < count; i++) {
        const lcdfont_screen *screen = lcdfont_encoder_screen(encoder, i);
        size_t length = 0;
        SHOW(lcdfont_screen_first_row(screen));
        for (uint32_t slot = 0; slot < 8; slot++)
            putchar(lcdfont_screen_slot(screen, slot) ? '#' : '.');
        for (size_t row = 0; lcdfont_screen_row(screen, row, &length); row++)
            for (size_t x = 0; x < length; x++)
                printf(x ? " %02X" : "\n%02X", lcdfont_screen_row(screen, row, &length)[x]);
        putchar('\n');
    }
}

int main(void)
{
    static const char *const formats[] = {"yaff", "bdf", "c", "hex", "bin", "bin8", "cgram", "png"};
    static const char source[] = "byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};";
    const lcdfont_reporter reporter = report;
    lcdfont_context *context = lcdfont_context_new(reporter, stdout);
    const lcdfont_font *font = NULL;
    lcdfont_encoder *encoder = NULL;
    SHOW(LCDFONT_OK + 10 * LCDFONT_DOES_NOT_FIT + 100 * LCDFONT_BAD_INPUT);
    SHOW(LCDFONT_NO_MEMORY);
    SHOW(LCDFONT_NOTE + 10 * LCDFONT_WARNING + 100 * LCDFONT_ERROR);
    SHOW(LCDFONT_CGRAM + 10 * LCDFONT_APPROX + 100 * LCDFONT_CELL_5X11);
    SHOW(lcdfont_version()[0] != '\0' && sizeof LCDFONT_VERSION > 1);
    SHOW(lcdfont_font_parse(context, "bell.ino", source, strlen(source), &font));
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        const uint8_t *bytes = NULL;
        size_t size = 0;
        SHOW(lcdfont_font_emit(context, font, formats[i], &bytes, &size) == LCDFONT_OK && size > 0);
    }
    SHOW(lcdfont_font_open(context, "no such mask", &font));
    SHOW(lcdfont_font_open(context, "F00", &font));
    SHOW(lcdfont_font_glyph(font, 'A')[4]);
    puts(lcdfont_font_character(font, 0x5C));
    SHOW(lcdfont_encoder_new(context, font, 0, 0, 0, &encoder));
    show_screens(encoder, "21°C \\x{FF} %d");
    show_screens(encoder, "a\nb~");
    SHOW(lcdfont_encoder_new(context, font, LCDFONT_CGRAM, 40, 4, &encoder));
    show_screens(encoder, "бвгджзий\n.\nлмнптфцч\n.\nÖl");
    SHOW(lcdfont_encoder_new(context, font, LCDFONT_APPROX | LCDFONT_CELL_5X11, 8, 1, &encoder));
    show_screens(encoder, "déjà vu, gypsy");
    lcdfont_context_free(context);
    return 0;
}
