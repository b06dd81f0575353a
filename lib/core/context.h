/* Memory and diagnostics. The context owns every allocation, so a function that fails just
 * returns: there is nothing to unwind. */
#ifndef LF_CONTEXT_H
#define LF_CONTEXT_H

#include "lcdfont.h"

#include <stdbool.h>

#if defined(__MINGW32__) && !defined(__clang__)
#define LF_PRINTF(format_index)                                                                    \
    __attribute__((format(gnu_printf, format_index, (format_index) + 1)))
#define LF_PRINTF_LIST(format_index) __attribute__((format(gnu_printf, format_index, 0)))
#elif defined(__GNUC__)
#define LF_PRINTF(format_index)      __attribute__((format(printf, format_index, (format_index) + 1)))
#define LF_PRINTF_LIST(format_index) __attribute__((format(printf, format_index, 0)))
#else
#define LF_PRINTF(format_index)
#define LF_PRINTF_LIST(format_index)
#endif

#define LF_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define LF_MIN(a, b)    ((a) < (b) ? (a) : (b))
#define LF_MAX(a, b)    ((a) > (b) ? (a) : (b))

/* Returns from the caller unless the call succeeds. */
#define LF_TRY(call)                                                                               \
    do {                                                                                           \
        const lf_status tried = (call);                                                            \
        if (tried != LCDFONT_OK)                                                                   \
            return tried;                                                                          \
    } while (0)

typedef lcdfont_status lf_status;
typedef lcdfont_context lf_context;

typedef struct {
    const char *file;
    uint32_t line;
    uint32_t column;
} lf_place;

#define LF_NOWHERE       ((lf_place){NULL, 0, 0})
#define LF_IN_FILE(name) ((lf_place){(name), 0, 0})

/* A file that was read: depfiles list them, and no output may replace one. */
typedef struct lf_input {
    struct lf_input *next;
    const char *path;
} lf_input;

struct lcdfont_context {
    lcdfont_reporter reporter;
    void *user;
    union lf_block *blocks;
    lf_input *first_input;
    lf_input *last_input;
    bool out_of_memory; /* sticky, so that a run of appends needs one check at its end */
};

/* Zeroed memory, or NULL after reporting that there is none. */
void *lf_alloc(lf_context *ctx, size_t count, size_t size);
/* As realloc; the new part is not zeroed. */
void *lf_resize(lf_context *ctx, void *memory, size_t count, size_t size);
/* Gives memory back before the context ends. */
void lf_free(lf_context *ctx, void *memory);
/* A copy with a NUL after it, or NULL. */
char *lf_copy(lf_context *ctx, const char *text, size_t length);
/* Records that an allocation failed, perhaps in another library. */
void lf_note_no_memory(lf_context *ctx);

static inline lf_status lf_memory_status(const lf_context *ctx)
{
    return ctx->out_of_memory ? LCDFONT_NO_MEMORY : LCDFONT_OK;
}

static inline lf_status lf_allocated(const void *memory)
{
    return memory ? LCDFONT_OK : LCDFONT_NO_MEMORY;
}

/* For work that goes on after an error so as to report the next one too. */
static inline lf_status lf_worse(lf_status a, lf_status b)
{
    return a > b ? a : b;
}

static inline const char *lf_plural(size_t count)
{
    return count == 1 ? "" : "s";
}

void lf_report(lf_context *ctx, lcdfont_severity severity, lf_place place, const char *format, ...)
    LF_PRINTF(4);

#define lf_note(ctx, ...)         lf_report(ctx, LCDFONT_NOTE, __VA_ARGS__)
#define lf_warn(ctx, ...)         lf_report(ctx, LCDFONT_WARNING, __VA_ARGS__)
#define lf_report_error(ctx, ...) lf_report(ctx, LCDFONT_ERROR, __VA_ARGS__)
/* An error and its status: lf_bad_input for bad input, lf_does_not_fit for good input that does not
 * fit. */
#define lf_bad_input(ctx, ...)    (lf_report_error(ctx, __VA_ARGS__), LCDFONT_BAD_INPUT)
#define lf_does_not_fit(ctx, ...) (lf_report_error(ctx, __VA_ARGS__), LCDFONT_DOES_NOT_FIT)

#endif
