/* The language that a file's name says it is in. */
#ifndef LF_FILE_LANGUAGE_H
#define LF_FILE_LANGUAGE_H

#include "core/context.h"
#include "core/span.h"

/* That of a file which its translations are named after, as messages is for messages_de. */
#define LF_BASE_LANGUAGE "default"

/* As in lang_de.h, strings_pt_BR.h, var_czech_2.h, langGERMAN.h and de/strings.h; or NULL. */
const char *lf_language_of_file(lf_context *ctx, const char *path);
/* The same for a file that is one language whatever its name. What follows the language in that
 * name must say nothing more, since de_formal.json may stand beside de.json. */
const char *lf_language_of_catalogue(lf_context *ctx, const char *path);
/* For a file that is known to be a translation of another: what its name does not share. */
const char *lf_language_by_contrast(lf_context *ctx, const char *path, const char *other);
/* A name such as menu_de or DE_MENU without that word; any other as it is. */
lf_span lf_without_language(lf_span name, const char *language);

#endif
