/* Finds the column that a call writes at, where the statement before it sets the cursor. */
#ifndef LF_C_CURSOR_H
#define LF_C_CURSOR_H

#include "read/lexers/c_definitions.h"

/* The call after lcd.setCursor(10, 0); or ui_set_cursor(&canvas, 10, 0); */
typedef struct {
    lf_c_token column; /* a number or a name */
    const char *end;   /* of the call, in the source's text; NULL if there is none */
} lf_placed_call;

/* `start` is at a word, and `object` is what that is a member of, or empty. Leaves `*call` as it
 * was, unless the word sets the cursor and the next statement begins with the same display. */
lf_status lf_find_placed_call(const lf_c_cursor *start, lf_span object, lf_placed_call *call);

#endif
