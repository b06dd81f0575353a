/* All that lcdfont asks of the operating system. Every other file is plain C11, so a port adds only
 * to platform/. A function that fails leaves the reason in errno. Paths are UTF-8. */
#ifndef LF_PLATFORM_H
#define LF_PLATFORM_H

#include "core/span.h"
#include "core/vector.h"

enum { LF_NO_DESCRIPTOR = -1, LF_STANDARD_ERROR = 2 };

/* ---- The command line. ---- */

/* main's arguments in UTF-8; NULL if memory has run out. */
char **lf_os_arguments(int *count, char **given);
/* With a slash between its folders, whatever the system lets people type. */
const char *lf_os_path(lf_context *ctx, const char *typed);
/* Where no shell has done so, appends the files that a name with * or ? matches, in any order. */
lf_status lf_os_expand(lf_context *ctx, const char *pattern, lf_strings *paths);

/* ---- Reading. The path "-" is standard input. ---- */

bool lf_os_exists(const char *path);
int lf_os_open_input(const char *path);
/* 0 at the end of the file, and negative on failure. */
ptrdiff_t lf_os_read(int descriptor, void *into, size_t most);
/* False for a pipe or a device, which has no size. */
bool lf_os_size(int descriptor, uint64_t *size);
bool lf_os_close(int descriptor);

/* ---- Writing. ---- */

/* A plain file is written under a temporary name beside it. Anything else is written directly,
 * and has neither of the two names. */
typedef struct {
    int descriptor;
    const char *target; /* the path with its symbolic links followed */
    const char *temporary;
} lf_os_output;

/* The path NULL is standard output. */
bool lf_os_open_output(lf_context *ctx, const char *path, lf_os_output *output);
bool lf_os_write(int descriptor, lf_span bytes);
/* Puts the closed temporary file in its target's place, in one step. */
bool lf_os_replace(const lf_os_output *output);
/* Safe in a signal handler. */
void lf_os_remove(const char *path);

/* Whether writing to one path would change the plain file that the other, an input, leads to. */
bool lf_os_overwrites(const char *output, const char *input);
/* Whether two paths name one entry of one folder, though it need not exist yet. */
bool lf_os_same_entry(lf_context *ctx, const char *a, const char *b);
bool lf_os_prints_to_terminal(void);
/* Makes a failed write an error and not a signal. A signal that ends the program goes to the
 * handler, unless it was being ignored. */
void lf_os_catch_signals(void (*handler)(int));

/* ---- Memory. ---- */

/* A hint that all of this is about to be written, so that its pages may be fetched at once. */
void lf_os_will_fill(void *memory, size_t size);

/* ---- Charsets, by iconv's names. ---- */

typedef struct lf_os_converter lf_os_converter;

/* From this charset to UTF-8; NULL if the system does not know it. */
lf_os_converter *lf_os_open_converter(const char *charset);
/* Takes bytes off `*bytes`, and writes at most `room` at `*out`, moving it on. Gives 0, or why it
 * stopped: E2BIG, EINVAL for a character cut short, or EILSEQ. With `bytes` NULL, it writes any
 * letter that it was holding back for an accent, and starts afresh. */
int lf_os_convert(lf_os_converter *converter, lf_span *bytes, char **out, size_t room);
void lf_os_close_converter(lf_os_converter *converter);

#endif
