/* The writers of a build, one for each language or format. */
#ifndef LF_WRITERS_H
#define LF_WRITERS_H

#include "write/firmware/build.h"

/* What the user asked of the output, beyond its format. */
typedef struct {
    bool in_ram;
    bool blue;
    lf_buffer *source; /* for the source file, if the origin names one */
} lf_write_options;

#define LF_ICON_FORMATS "c hex bin json arduino python rust esphome charlcd zephyr png text"

/* Those that take messages and pictures too. */
#define LF_LANGUAGES "c arduino python rust esphome"

lf_status lf_write_build(lf_buffer *out, const lf_build *build, const char *format,
                         const lf_write_options *options);

typedef lf_status lf_writer(lf_buffer *out, const lf_build *build, const lf_write_options *options);

lf_writer lf_write_icons_c, lf_write_messages_c, lf_write_pictures_c, lf_write_zephyr,
    lf_write_python, lf_write_rust, lf_write_arduino, lf_write_esphome;
lf_writer lf_write_icons_hex, lf_write_icons_bin, lf_write_icons_json, lf_write_icons_charlcd,
    lf_write_icons_png, lf_write_icons_text;

#endif
