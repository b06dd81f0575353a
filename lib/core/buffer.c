#include "core/buffer.h"

#include "core/vector.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

char *lf_room(lf_buffer *buffer, size_t extra)
{
    const size_t needed = buffer->length + extra + 1;
    if (needed > buffer->capacity && !buffer->ctx->out_of_memory)
        buffer->data = lf_grow(buffer->ctx, buffer->data, &buffer->capacity, LF_MAX(needed, 32), 1);
    return buffer->data && needed <= buffer->capacity ? buffer->data + buffer->length : NULL;
}

void lf_set_length(lf_buffer *buffer, size_t length)
{
    if (buffer->data) {
        buffer->length = length;
        buffer->data[length] = '\0';
    }
}

void lf_drop_front(lf_buffer *buffer, size_t length)
{
    if (length == 0)
        return;
    memmove(buffer->data, buffer->data + length, buffer->length - length);
    lf_set_length(buffer, buffer->length - length);
}

void lf_release(lf_buffer *buffer)
{
    lf_free(buffer->ctx, buffer->data);
    *buffer = LF_BUFFER(buffer->ctx);
}

void lf_append(lf_buffer *buffer, const void *bytes, size_t length)
{
    char *room = lf_room(buffer, length);
    if (!room)
        return;
    if (length > 0)
        memcpy(room, bytes, length);
    lf_set_length(buffer, buffer->length + length);
}

void lf_put(lf_buffer *buffer, const char *text)
{
    lf_append(buffer, text, strlen(text));
}

void lf_put_byte(lf_buffer *buffer, uint32_t byte)
{
    const uint8_t low = (uint8_t)byte;
    lf_append(buffer, &low, 1);
}

void lf_separate(lf_buffer *buffer, const char *separator)
{
    if (buffer->length > 0)
        lf_put(buffer, separator);
}

void lf_put_hex(lf_buffer *buffer, const uint8_t *bytes, size_t length)
{
    static const char digits[] = "0123456789ABCDEF";
    char *room = lf_room(buffer, 3 * length);
    if (!room || length == 0)
        return;
    for (size_t i = 0; i < length; i++) {
        *room++ = digits[bytes[i] >> 4];
        *room++ = digits[bytes[i] & 15];
        *room++ = ' ';
    }
    lf_set_length(buffer, buffer->length + 3 * length - 1);
}

void lf_print_list(lf_buffer *buffer, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, arguments);
    char *room = length < 0 ? NULL : lf_room(buffer, (size_t)length);
    if (room)
        buffer->length += (size_t)vsnprintf(room, (size_t)length + 1, format, again);
    va_end(again);
}

void lf_print(lf_buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    lf_print_list(buffer, format, arguments);
    va_end(arguments);
}

const char *lf_format(lf_context *ctx, const char *format, ...)
{
    lf_buffer buffer = LF_BUFFER(ctx);
    va_list arguments;
    va_start(arguments, format);
    lf_print_list(&buffer, format, arguments);
    va_end(arguments);
    return lf_text(&buffer);
}
