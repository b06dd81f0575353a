/* Between the files that find the lists in Python and Rust, and script_arrays.c, which takes them.
 */
#ifndef LF_SCRIPT_READER_H
#define LF_SCRIPT_READER_H

#include "read/fonts/programs/script_forms.h"
#include "read/fonts/programs/script_names.h"

#define LF_COMPUTED "it is computed; write out its rows if it is a glyph"
#define LF_UNKNOWN_PLACE                                                                           \
    "it is not known what is done with it; give it a name of its own if it is a glyph"

/* What the lists of one assignment, or of one key, are called. */
typedef struct {
    lf_span name;
    uint32_t count;
    bool is_noted;
} lf_naming;

/* Where an expression stands. */
typedef struct {
    lf_naming *naming;
    const char *doubt; /* why a list here is no glyph, or NULL */
    int32_t character; /* that a dictionary's key gives it, or 0 */
    uint32_t owner;    /* the token of the name that it is stored under, or 0 */
    uint32_t field;    /* the token that names its field of Rust's outermost struct, or 0 */
    int32_t level;     /* in that variable */
    bool is_entry;     /* of a table that is written out */
    bool is_added;     /* to what that variable has */
    bool is_loaded;
} lf_site;

/* A list that waits until all that could change it has been seen. */
typedef struct {
    lf_range range;
    lf_span name;
    uint32_t number; /* among those of that name */
    lf_site site;
} lf_finding;

typedef struct {
    const lf_script *script;
    lf_script_names names;
    lf_array_font font;
    lf_array array;
    LF_VECTOR(lf_finding) findings;
    lf_map found_by_key; /* of a dictionary, followed by its variable */
} lf_script_reader;

static inline lf_naming lf_unnamed(void)
{
    return (lf_naming){.name = lf_span_of("glyph")};
}

static inline lf_site lf_doubted(lf_site at, const char *doubt)
{
    at.doubt = at.doubt ? at.doubt : doubt;
    return at;
}

/* Each adds to the findings. */
lf_status lf_read_value(lf_script_reader *r, lf_range range, lf_site at);
/* An expression of no known form. In Rust, one that ends with braces has their value. */
lf_status lf_search_value(lf_script_reader *r, lf_range range, lf_site at);
/* Rust's last statement, if it has no semicolon, is the block's value, and stands at `tail`. */
lf_status lf_read_statements(lf_script_reader *r, lf_range block, lf_site tail);

#endif
