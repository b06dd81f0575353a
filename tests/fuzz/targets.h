/* A fuzz target for each parser of ours. Each aborts if a promise is broken. */
#ifndef FUZZ_TARGETS_H
#define FUZZ_TARGETS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* False if there is no target of that name. */
bool run_fuzz_target(const char *name, const uint8_t *data, size_t size);
/* The target "canvas", which has a file of its own. */
void fuzz_canvas_calls(const uint8_t *input, size_t size);

#endif
