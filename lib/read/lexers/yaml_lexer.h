/* YAML's tokens. Any file gives some, so that a reader can pass over what is not its business. */
#ifndef LF_YAML_LEXER_H
#define LF_YAML_LEXER_H

#include "core/context.h"
#include "core/span.h"

typedef enum {
    LF_YAML_END,
    LF_YAML_KEY, /* a scalar, with the colon after it */
    LF_YAML_PLAIN,
    LF_YAML_QUOTED,
    LF_YAML_MARK, /* a bracket, a comma, or the dash of an entry */
    LF_YAML_OTHER /* a tag, an alias, a block of text, or the mark between documents */
} lf_yaml_kind;

/* Anchors are skipped, like comments. */
typedef struct {
    lf_yaml_kind kind;
    lf_span text; /* inside any quotes, with its escapes as written */
    lf_place place;
    bool begins_line;
} lf_yaml_token;

typedef struct {
    lf_span rest; /* has been through lf_transcode */
    lf_place place;
    uint32_t last_line;     /* where the last token ended */
    uint32_t parent_column; /* of the last key or dash outside brackets */
    size_t brackets;
} lf_yaml_lexer;

lf_yaml_token lf_yaml_next(lf_yaml_lexer *lexer);

#endif
