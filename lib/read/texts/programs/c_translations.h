/* Sources that are one another's translations, as lang_en.h and lang_de.h are: their names say
 * that they are in different languages, and they define strings of the same names. */
#ifndef LF_C_TRANSLATIONS_H
#define LF_C_TRANSLATIONS_H

#include "read/texts/programs/c_values.h"

typedef LF_VECTOR(lf_c_source) lf_c_sources;

/* Appends a catalogue for each of these indexed sources that is a translation. */
lf_status lf_match_c_sources(lf_context *ctx, const lf_c_sources *sources,
                             lf_catalogues *translations);

#endif
