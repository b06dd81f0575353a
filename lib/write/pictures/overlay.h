/* A scanned page with what was read marked on it: lit dots red, unlit ones blue, and doubtful ones
 * boxed in orange. Each cell has its code in a corner. */
#ifndef LF_OVERLAY_H
#define LF_OVERLAY_H

#include "scan/scan.h"

lf_status lf_write_overlay(lf_buffer *out, const lf_scan *scan);

#endif
