/* Copies the files of firmware/ into generated ones. firmware/README.md says how they are written.
 * This goes by whole lines and whole words, and knows no C. */
#ifndef LF_C_FIRMWARE_H
#define LF_C_FIRMWARE_H

#include "write/firmware/c/c_writer.h"

/* Appends a file to a part, unless it is in one already. */
void lf_c_copy(lf_c_writer *c, lf_c_part part, const char *path);

/* A file by its path below firmware/, from the blank line that ends its first paragraph. */
lf_span lf_firmware_file(const char *path);

/* Made by the build: each file's path and then its text, each with a NUL after it. */
extern const char lf_firmware_files[];

#endif
