/* The symbols of units, whose case is their meaning: mV is not MV, and Mb is not MB. */
#ifndef LF_UNITS_H
#define LF_UNITS_H

#include "core/span.h"

/* Whether a word is a unit wherever it stands, as mm and kPa are. */
bool lf_is_always_unit(lf_span word);
/* Whether it is one after a number, as s and Mb are too. A unit's name in full is not. */
bool lf_is_unit_after_number(lf_span word);

#endif
