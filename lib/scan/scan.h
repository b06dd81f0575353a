/* Reads a font sheet, or a datasheet's table of characters, from a picture of its page. */
#ifndef LF_SCAN_H
#define LF_SCAN_H

#include "scan/attempts.h"

typedef struct {
    const lf_font *font;
    lf_attempt read;
} lf_scan;

/* From one image, or from two that are the parts of a table; they must outlast the scan. Reports
 * the doubtful glyphs, those left without a character, and the nearest mask. */
lf_status lf_scan_pages(lf_context *ctx, const lf_image *images, size_t count, lf_scan **scan);
/* Its font stays. */
void lf_scan_release(lf_context *ctx, lf_scan *scan);

#endif
