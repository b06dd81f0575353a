/* Says why a picture was not read. Each gives LCDFONT_DOES_NOT_FIT. */
#ifndef LF_SCAN_REFUSAL_H
#define LF_SCAN_REFUSAL_H

#include "scan/several.h"

lf_status lf_refuse_size(lf_context *ctx, const lf_image *picture);
lf_status lf_refuse_reading(lf_context *ctx, const lf_image *picture, lf_verdict verdict);
lf_status lf_refuse_areas(lf_context *ctx, const lf_image *picture, const lf_table_areas *found);

#endif
