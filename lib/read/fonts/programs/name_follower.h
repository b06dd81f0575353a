/* Between script_names.c, which keeps the variables, and the files that follow each language. */
#ifndef LF_NAME_FOLLOWER_H
#define LF_NAME_FOLLOWER_H

#include "read/fonts/programs/script_forms.h"
#include "read/fonts/programs/script_names.h"

/* A variable, or what some subscripts take from it. */
typedef struct {
    uint32_t variable;
    uint32_t level;
} lf_part;

/* That level of the variable that has this link may be the very same list as the source. */
typedef struct {
    uint32_t level;
    lf_part source;
    uint32_t next;
} lf_name_link;

typedef struct {
    const lf_script *script;
    lf_script_names *names;
    lf_map by_key;
    lf_buffer key;
    LF_VECTOR(lf_name_link) links;
    uint32_t function;  /* the token that begins the one that we are in, or 0 */
    uint32_t in_class;  /* the same for Python's outermost class */
    bool is_lone_class; /* it has no base, and is none */
} lf_follower;

/* Gives LF_ABSENT if there is none, unless it `creates` one. */
lf_status lf_find_variable(lf_follower *f, uint32_t scope, lf_span name, bool creates,
                           uint32_t *variable);
/* Whether it is the x of self.x. */
bool lf_is_own_attribute(const lf_script *script, uint32_t at);
/* Gives a token its variable, which is the function's own if it `binds` the name. */
lf_status lf_resolve_name(lf_follower *f, uint32_t at, bool binds);
void lf_note_change(const lf_follower *f, uint32_t at, uint32_t level, bool rearranges);
/* Whether it is += or the like. */
bool lf_is_update(const lf_script *script, uint32_t at);
/* Sees through parentheses, as in (rows)[0], and takes a dictionary's get for a subscript. */
lf_reference lf_use_at(const lf_script *script, uint32_t name);

lf_status lf_follow_python(lf_follower *f);
lf_status lf_follow_rust(lf_follower *f);

#endif
