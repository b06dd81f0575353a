/* Growing bytes with a NUL after them. Appends return nothing: if memory runs out they stop,
 * and lf_memory_status says so. */
#ifndef LF_BUFFER_H
#define LF_BUFFER_H

#include "core/context.h"

#include <stdarg.h>

typedef struct {
    lf_context *ctx;
    char *data;
    size_t length;
    size_t capacity;
} lf_buffer;

#define LF_BUFFER(context) ((lf_buffer){.ctx = (context)})

/* Where `extra` more bytes may be written, or NULL. lf_set_length then takes them in. */
char *lf_room(lf_buffer *buffer, size_t extra);
void lf_set_length(lf_buffer *buffer, size_t length);
void lf_drop_front(lf_buffer *buffer, size_t length);
void lf_release(lf_buffer *buffer);

void lf_append(lf_buffer *buffer, const void *bytes, size_t length);
void lf_put(lf_buffer *buffer, const char *text);
void lf_put_byte(lf_buffer *buffer, uint32_t byte);
void lf_print(lf_buffer *buffer, const char *format, ...) LF_PRINTF(2);
void lf_print_list(lf_buffer *buffer, const char *format, va_list arguments) LF_PRINTF_LIST(2);
/* Appends the separator unless the buffer is empty. */
void lf_separate(lf_buffer *buffer, const char *separator);
/* Upper-case hex bytes with a space between. */
void lf_put_hex(lf_buffer *buffer, const uint8_t *bytes, size_t length);

/* Never NULL. */
static inline const char *lf_text(const lf_buffer *buffer)
{
    return buffer->data ? buffer->data : "";
}

/* A string that lasts as long as the context; empty if memory has run out. */
const char *lf_format(lf_context *ctx, const char *format, ...) LF_PRINTF(2);

#endif
