/* Reads a font sheet, or a datasheet's table of characters, from a picture of its page. */
#ifndef LF_SCAN_H
#define LF_SCAN_H

#include "scan/codes.h"

enum { LF_MOST_PAGES = 2 };

typedef struct {
    const lf_font *font;
    size_t page_count;
    lf_scanned_page pages[LF_MOST_PAGES];
    lf_patches patches;
    lf_reading reading;
    lf_cell_codes codes;
} lf_scan;

/* From one image, or from two that are the halves of a table. It may turn them into their
 * negatives. Reports the doubtful glyphs, those left without a character, and the nearest mask. */
lf_status lf_scan_pages(lf_context *ctx, lf_image *images, size_t count, lf_scan **scan);
/* Its font stays. */
void lf_scan_release(lf_context *ctx, lf_scan *scan);

#endif
