/* Reads a font sheet, or a datasheet's table of characters, from a picture of its page. */
#ifndef LF_SCAN_H
#define LF_SCAN_H

#include "font/font.h"
#include "scan/reading.h"

typedef struct {
    const lf_font *font;
    lf_scanned_page page;
    lf_table table;
    lf_patches patches;
    lf_reading reading;
    int32_t upper_bits[LF_MOST_COLUMNS]; /* of each column's codes; LF_NO_CODE for a heading */
} lf_scan;

/* Reports the doubtful dots, the glyphs left without a character, and the nearest mask. */
lf_status lf_scan_page(lf_context *ctx, const lf_image *image, lf_scan **scan);
/* Its font stays. */
void lf_scan_release(lf_context *ctx, lf_scan *scan);

#endif
