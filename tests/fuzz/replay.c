/* Runs a fuzz target on files, with any compiler: replay TARGET FILE... */
#include "targets.h"

#include "core/bounds.h"
#include "core/file.h"

int main(int argc, char **argv)
{
    lf_context *ctx = lcdfont_context_new(NULL, NULL);
    bool done = ctx && argc > 2;
    for (int i = 2; i < argc && done; i++) {
        lf_buffer bytes;
        done = lf_read_file(ctx, argv[i], LF_MAX_TEXT_BYTES, &bytes) == LCDFONT_OK &&
               run_fuzz_target(argv[1], (const uint8_t *)bytes.data, bytes.length);
    }
    lcdfont_context_free(ctx);
    return done ? 0 : 1;
}
