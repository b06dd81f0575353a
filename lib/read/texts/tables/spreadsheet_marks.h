/* What a spreadsheet writes into a cell that its user did not mean as text. */
#ifndef LF_SPREADSHEET_MARKS_H
#define LF_SPREADSHEET_MARKS_H

#include "core/context.h"
#include "core/span.h"

/* As #N/A, #WERT! and Err:502 are. */
bool lf_is_spreadsheet_error(lf_span text);
/* Of such an error, a guard against formulas, a formula, or a typed \n. */
void lf_warn_of_spreadsheet_marks(lf_context *ctx, lf_span text, lf_place place);

#endif
