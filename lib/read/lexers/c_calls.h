/* Follows the calls of a source, to tell from their names where a literal goes. */
#ifndef LF_C_CALLS_H
#define LF_C_CALLS_H

#include "core/map.h"
#include "core/vector.h"
#include "read/lexers/c_canvases.h"

/* What holds for a literal inside a pair of parentheses. */
typedef struct {
    bool is_call;        /* and not just parentheses, F() or the like */
    bool is_elsewhere;   /* it goes to a serial port or a log */
    bool is_chosen;      /* by a keyword */
    bool writes;         /* the call is a print, a write or the like */
    bool is_for_display; /* and is chosen, or has lcd or display in its name */
    bool takes_utf8;     /* it is lcdfont's runtime or its canvas */
    bool is_canvas;
    bool takes_codes;   /* a lone character is sent as it is, even so */
    bool awaits_canvas; /* it is the canvas's, if its first argument is one */
    bool is_plain;      /* it takes no format */
    bool stops_at_zero; /* it takes a string with no length */
    bool ends_line;
} lf_c_call;

/* A zeroed one with its context and keywords set is at the start of a file. */
typedef struct {
    lf_context *ctx;
    const lf_strings *keywords;
    LF_VECTOR(lf_c_call) open;
    lf_span object;    /* the lcd of lcd.print, or empty */
    lf_span name;      /* the last word, if no other token has come since */
    lf_span array;     /* the lcd of lcd[0].print, while inside the brackets */
    lf_span macro;     /* the one being defined, or empty */
    lf_map parameters; /* of that macro */
    lf_span declared;  /* the last word that an equals sign could give a value to */
    lf_span defined;   /* the macro or the variable that is being given its value, or empty */
    size_t brackets;   /* how many square ones are open */
    bool has_assigned; /* in this statement */
    bool in_parameters;
    bool after_access;
    bool in_printer_type;
    lf_map macro_uses; /* where each macro sends its arguments, in any of its definitions */
    lf_map printers;   /* objects that take UTF-8 */
    lf_c_canvases canvases;
} lf_c_calls;

lf_status lf_follow_calls(lf_c_calls *calls, const lf_c_token *token);

static inline lf_c_call lf_innermost_call(const lf_c_calls *calls)
{
    return calls->open.count > 0 ? *LF_LAST(&calls->open) : (lf_c_call){0};
}

#endif
