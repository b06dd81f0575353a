/* Preloaded, makes the allocation numbered FAIL_AT fail, and creates the file "failed" if it does.
 * It reaches glibc's allocator by its reserved names, as dlsym itself allocates. */
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

void *real_malloc(size_t size) __asm__("__libc_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *real_realloc(void *memory, size_t size) __asm__("__libc_realloc");

static bool fails(void)
{
    static long count;
    const char *at = getenv("FAIL_AT");
    if (!at || ++count != strtol(at, NULL, 10))
        return false;
    close(creat("failed", 0644));
    errno = ENOMEM;
    return true;
}

void *malloc(size_t size)
{
    return fails() ? NULL : real_malloc(size);
}

void *calloc(size_t nmemb, size_t size)
{
    return fails() ? NULL : real_calloc(nmemb, size);
}

void *realloc(void *ptr, size_t size)
{
    return fails() ? NULL : real_realloc(ptr, size);
}
