/* What a spreadsheet writes into a cell that its user did not mean as text. */
#ifndef LF_SPREADSHEET_MARKS_H
#define LF_SPREADSHEET_MARKS_H

#include "core/context.h"
#include "core/span.h"

/* An error value in any locale, a guard against formulas, a formula, or a typed \n. */
void lf_warn_of_spreadsheet_marks(lf_context *ctx, lf_span text, lf_place place);

#endif
