/* Which words stand for a language. Any case will do. */
#ifndef LF_LANGUAGE_TAGS_H
#define LF_LANGUAGE_TAGS_H

#include "core/span.h"

enum { LF_LONGEST_LANGUAGE_TAG = 32 };

/* As de, pt_BR, zh-Hans, sr@latin and de-x-short are, and is_used and to-do are not. */
bool lf_is_language_tag(lf_span text);
/* "de" for German, Deutsch, allemand or deu; NULL for what is no language's name. */
const char *lf_code_of_language(lf_span name);
/* A tag or a name. */
bool lf_is_language(lf_span text);
/* One that is seldom anything else, unlike hi, lo, no and ms. */
bool lf_is_plainly_language(lf_span text);

#endif
