/* Messages, as every reader of text hands them on. */
#ifndef LF_MESSAGE_H
#define LF_MESSAGE_H

#include "core/buffer.h"
#include "core/dots.h"
#include "core/span.h"
#include "core/vector.h"

/* From this offset in a message's text on, it runs as written from this place in its file. */
typedef struct {
    uint32_t offset;
    uint32_t line;
    uint32_t column;
} lf_anchor;

/* A cell of art, standing in the text as LF_INSET_MARK at this offset. */
typedef struct {
    uint32_t offset;
    lf_dots dots;
    const char *label;
} lf_inset;

#define LF_INSET_MARK "\xEF\xBF\xBC"

typedef enum {
    LF_NO_PLACEHOLDERS,
    LF_PLAIN_PLACEHOLDERS, /* all but "% d", which is more often "50% done" */
    LF_ALL_PLACEHOLDERS
} lf_placeholder_rule;

/* What a comment such as "#. MSG_READY c=20 r=4" says. A limit of 0 is none. */
typedef struct {
    const char *name;
    uint32_t columns;
    uint32_t rows;
} lf_field;

typedef struct {
    lf_span text; /* UTF-8; LF breaks a row, and \x{DF} is a raw code */
    lf_place place;
    LF_VECTOR(lf_anchor) anchors;
    LF_VECTOR(lf_inset) insets;
    lf_field field;
    lf_placeholder_rule placeholders;
    const char *section; /* neighbours with the same pointer share a screen; NULL for none */
    lf_span source;      /* for a person: the text as the catalogue has it */

    /* From gettext only. */
    lf_span context;
    lf_span original;
    lf_span original_plural; /* empty unless the message has plural forms */
    uint32_t form;
    bool untranslated; /* the text is the original */
} lf_message;

typedef struct {
    const char *file;
    const char *language;     /* NULL if it does not say */
    const char *plural_forms; /* gettext's header of that name, or NULL */
    bool is_gettext;
    LF_VECTOR(lf_message) messages;
} lf_catalogue;

/* Reads what follows "#." into `*field`. False if it sets no limit. */
bool lf_parse_field(lf_context *ctx, lf_span comment, lf_field *field);

/* Appends text that stands as written at a place. */
lf_status lf_put_verbatim(lf_message *message, lf_buffer *text, lf_span piece, lf_place place);
/* Appends the inside of a C or gettext string. Bytes given by number are read in the code page if
 * there is one, else as UTF-8 if they are that, else as raw codes. `message` may be NULL. */
lf_status lf_put_unescaped(lf_message *message, lf_buffer *text, lf_span piece, lf_place place,
                           const int32_t *code_page);

#endif
