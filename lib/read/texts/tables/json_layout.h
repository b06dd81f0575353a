/* How a JSON file of texts is laid out, and which of its members are about the texts. */
#ifndef LF_JSON_LAYOUT_H
#define LF_JSON_LAYOUT_H

#include "core/vector.h"
#include "read/lexers/json.h"

/* A zeroed one, with `given`, is one language in which every string is a message. */
typedef struct {
    const lf_strings *given; /* each HEADING=MEANING */
    const char *name;        /* as a note says it */
    lf_span text_key; /* the "message" that most texts are under, described or not; or empty */
    bool is_arb;
    bool has_descriptions; /* a message is an object, as in {"message": …, "description": …} */
    bool has_languages;    /* it has forks */
    bool is_by_language;   /* the root is one of them */
    bool has_rows;         /* it is an array of objects that each have a name and a text */
    const lf_json *doubt;  /* something that has the look of another layout, or NULL */
} lf_json_layout;

/* With `is_nested`, the user has said that the file has one language and no descriptions. */
lf_json_layout lf_find_json_layout(const lf_json *root, const char *file, bool names_language,
                                   const lf_strings *given, bool is_nested);

/* Such as $schema, and ARB's @@locale and @title. */
bool lf_is_json_metadata(const lf_json_layout *layout, const lf_json *member);
/* A fork is an object whose keys are languages. */
bool lf_is_json_fork(const lf_json_layout *layout, const lf_json *value);
bool lf_holds_json_fork(const lf_json_layout *layout, const lf_json *value);
/* The member of an array's item that names it, or NULL. */
const lf_json *lf_json_name_of(const lf_json_layout *layout, const lf_json *item);
/* The text of an object that is a message with its description, or NULL. */
const lf_json *lf_described_text(const lf_json *value);
bool lf_is_json_text_key(lf_span key);
bool lf_is_json_description_key(lf_span key);

#endif
