/* Prints what to send to a 16x2 display: codes MASK TEXT */
#define LCDFONT_WARN_IGNORED_STATUS 1
#include <lcdfont.h>

#include <stdio.h>
#include <string.h>

static void report(void *user, const lcdfont_diagnostic *diagnostic)
{
    fprintf(user, "%s\n", diagnostic->message);
}

static void print_bytes(const char *title, size_t number, const uint8_t *bytes, size_t length)
{
    printf("%s %zu:", title, number);
    for (size_t i = 0; i < length; i++)
        printf(" %02X", bytes[i]);
    printf("\n");
}

static void print_screen(const lcdfont_screen *screen)
{
    for (uint32_t slot = 0; slot < 8; slot++)
        if (lcdfont_screen_slot(screen, slot))
            print_bytes("slot", slot, lcdfont_screen_slot(screen, slot), 8);
    for (size_t row = 0, length = 0;; row++) {
        const uint8_t *codes = lcdfont_screen_row(screen, row, &length);
        if (!codes)
            return;
        print_bytes("row", row, codes, length);
    }
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fprintf(stderr, "usage: codes MASK TEXT\n");
        return 2;
    }
    lcdfont_context *context = lcdfont_context_new(report, stderr);
    const lcdfont_font *mask = NULL;
    lcdfont_encoder *encoder = NULL;
    size_t screens = 0;
    lcdfont_status status =
        context ? lcdfont_font_open(context, argv[1], &mask) : LCDFONT_NO_MEMORY;
    if (status == LCDFONT_OK)
        status = lcdfont_encoder_new(context, mask, LCDFONT_CGRAM, 16, 2, &encoder);
    if (status == LCDFONT_OK)
        status = lcdfont_encode(encoder, argv[2], strlen(argv[2]), &screens);
    for (size_t i = 0; i < screens; i++)
        print_screen(lcdfont_encoder_screen(encoder, i));
    lcdfont_context_free(context);
    return status == LCDFONT_OK ? 0 : 1;
}
