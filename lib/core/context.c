#include "core/context.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Stands before each allocation and links it into its context. */
typedef union lf_block {
    struct {
        union lf_block *previous;
        union lf_block *next;
    } link;
    max_align_t alignment;
} lf_block;

const char *lcdfont_version(void)
{
    return LCDFONT_VERSION;
}

lcdfont_context *lcdfont_context_new(lcdfont_reporter reporter, void *user)
{
    lf_context *ctx = calloc(1, sizeof *ctx);
    if (ctx) {
        ctx->reporter = reporter;
        ctx->user = user;
    }
    return ctx;
}

void lcdfont_context_free(lcdfont_context *context)
{
    if (!context)
        return;
    for (lf_block *block = context->blocks; block;) {
        lf_block *next = block->link.next;
        free(block);
        block = next;
    }
    free(context);
}

void lf_note_no_memory(lf_context *ctx)
{
    if (!ctx->out_of_memory)
        lf_report_error(ctx, LF_NOWHERE, "out of memory");
    ctx->out_of_memory = true;
}

/* Points a block's neighbours at it, once it is new or has moved. */
static void *link_in(lf_context *ctx, lf_block *block)
{
    if (!block) {
        lf_note_no_memory(ctx);
        return NULL;
    }
    if (block->link.previous)
        block->link.previous->link.next = block;
    else
        ctx->blocks = block;
    if (block->link.next)
        block->link.next->link.previous = block;
    return block + 1;
}

static bool too_large(size_t count, size_t size)
{
    return size != 0 && count > (SIZE_MAX / 2) / size;
}

void *lf_alloc(lf_context *ctx, size_t count, size_t size)
{
    lf_block *block = too_large(count, size) ? NULL : calloc(1, sizeof *block + count * size);
    if (block)
        block->link.next = ctx->blocks;
    return link_in(ctx, block);
}

void *lf_resize(lf_context *ctx, void *memory, size_t count, size_t size)
{
    if (!memory)
        return lf_alloc(ctx, count, size);
    if (too_large(count, size))
        return link_in(ctx, NULL);
    return link_in(ctx, realloc((lf_block *)memory - 1, sizeof(lf_block) + count * size));
}

void lf_free(lf_context *ctx, void *memory)
{
    if (!memory)
        return;
    lf_block *block = (lf_block *)memory - 1;
    if (block->link.previous)
        block->link.previous->link.next = block->link.next;
    else
        ctx->blocks = block->link.next;
    if (block->link.next)
        block->link.next->link.previous = block->link.previous;
    free(block);
}

char *lf_copy(lf_context *ctx, const char *text, size_t length)
{
    char *copy = lf_alloc(ctx, length + 1, 1);
    if (copy && length > 0)
        memcpy(copy, text, length);
    return copy;
}

void lf_report(lf_context *ctx, lcdfont_severity severity, lf_place place, const char *format, ...)
{
    /* What follows a failed allocation would only mislead. */
    if (!ctx->reporter || ctx->out_of_memory)
        return;
    char message[2048];
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(message, sizeof message, format, arguments) >= (int)sizeof message)
        memcpy(message + sizeof message - sizeof "...", "...", sizeof "...");
    va_end(arguments);
    const lcdfont_diagnostic diagnostic = {severity, place.file, place.line, place.column, message};
    ctx->reporter(ctx->user, &diagnostic);
}
