/* JSON, as RFC 8259 has it, and with comments. It is ours because each value must keep its place
 * in the file, which Jansson, json-c and cJSON forget. */
#ifndef LF_JSON_H
#define LF_JSON_H

#include "core/buffer.h"
#include "core/span.h"

enum { LF_MAX_JSON_DEPTH = 32 };

typedef enum { LF_JSON_OBJECT, LF_JSON_ARRAY, LF_JSON_STRING, LF_JSON_OTHER } lf_json_kind;

/* Strings and keys are what is between their quotes, with the escapes as written. */
typedef struct lf_json {
    lf_json_kind kind;
    lf_span key; /* empty in an array */
    lf_span text;
    lf_place place;
    const struct lf_json *first; /* of an object or an array */
    const struct lf_json *next;
} lf_json;

/* `text` has been through lf_transcode, and must outlive the values. */
lf_status lf_parse_json(lf_context *ctx, const char *file, lf_span text, const lf_json **root);
/* Takes a character off a string or a key that is not empty. */
int32_t lf_take_json_point(lf_span *rest);
/* NULL if there is none. */
const lf_json *lf_json_member(const lf_json *object, const char *key);

static inline bool lf_is_json_leaf(const lf_json *value)
{
    return value->kind == LF_JSON_STRING || value->kind == LF_JSON_OTHER;
}

/* A number, true or false. */
static inline bool lf_is_json_scalar(const lf_json *value)
{
    return value->kind == LF_JSON_OTHER && !lf_equals(value->text, "null");
}

#endif
