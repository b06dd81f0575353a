/* Follows the declarations of a source, to know which names are lcdfont's canvases: variables of a
 * type NAME_canvas, and objects of a type NAME_lcd<Driver>. */
#ifndef LF_C_CANVASES_H
#define LF_C_CANVASES_H

#include "core/map.h"
#include "read/lexers/c_lexer.h"

typedef enum { LF_NO_CANVAS, LF_PLAIN_CANVAS, LF_CANVAS_OBJECT } lf_canvas_kind;

/* A zeroed one is at the start of a file, and knows of no other. */
typedef struct {
    const lf_map *elsewhere; /* the `kinds` of all the sources together, or NULL */
    lf_map kinds;            /* of the variables, with the NAME of each header */
    lf_span type;            /* of the declaration that may have begun, or empty */
    lf_span variable;        /* the word after that, or empty */
    size_t angles;           /* how many of a template's are open */
    bool is_template;
    lf_span hidden; /* a canvas's name, while a parameter of another type has it */
    size_t braces;  /* opened since then */
    lf_span found;  /* the canvas whose declaration the last token ended, or empty */
    lf_span found_header;
} lf_c_canvases;

lf_status lf_follow_canvases(lf_context *ctx, lf_c_canvases *c, const lf_c_token *token);
/* Adds what the last token declared, if anything, to what is known of all the sources. */
lf_status lf_share_canvas(lf_context *ctx, const lf_c_canvases *canvases, lf_map *all);
lf_canvas_kind lf_canvas_named(const lf_c_canvases *canvases, lf_span name);
/* Whether the function is the NAME_print or a NAME_show_… of a header that has a canvas here. */
bool lf_prints_on_canvas(const lf_c_canvases *canvases, lf_span function);

#endif
