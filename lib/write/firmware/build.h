/* All that a firmware needs from one run of lcdfont, named, and in no language yet. A writer turns
 * it into one. A build has icons, or messages, or pictures; what it lacks is empty. */
#ifndef LF_BUILD_H
#define LF_BUILD_H

#include "plan/pictures/picture.h"
#include "plan/texts/bundle.h"
#include "write/firmware/names.h"

/* The glyphs of one image, in reading order. */
typedef struct {
    const char *name;
    const char *path;
    uint32_t columns;
    uint32_t rows; /* of one frame */
    size_t count;
    lf_dots *items;
} lf_icon;

/* What is on the glass at one time. */
typedef struct {
    uint32_t banks[2]; /* for each controller; one past the last bank for none */
    LF_VECTOR(lf_row) rows;
} lf_page;

/* A message in one language. No code in it is NUL, LF or FF. */
typedef struct {
    LF_VECTOR(lf_page) pages;
    lf_span source;
    lf_span original; /* empty unless this is a translation of it */
} lf_build_text;

/* What has an ID. Names are in upper case, and without the build's own before them. */
typedef struct {
    const char *name;
    const char *section; /* the same pointer all through a section, or NULL */
    bool is_format;
} lf_build_message;

typedef struct {
    const char *name;
    const lf_plural_rule *plural; /* or NULL */
    lf_build_text *texts;         /* by ID */
} lf_build_language;

/* A still picture, or a frame. */
typedef struct {
    const char *name; /* NULL for a frame */
    const char *path;
    lf_page page;
    uint32_t delay;          /* of a frame, in ms */
    const lf_screen *screen; /* of a frame, for finding the step to it */
} lf_build_picture;

typedef struct {
    lf_origin origin;
    lf_namer namer;
    const lf_rom *rom; /* NULL for icons, which suit any mask */
    lf_cgram cgram;
    lf_display display; /* may be none, except for pictures */

    LF_VECTOR(lf_icon) icons;
    size_t glyph_count; /* of all the icons */
    uint32_t slots;     /* that icons may be loaded into */

    LF_VECTOR(lf_build_message) messages;
    LF_VECTOR(lf_build_language) languages;
    LF_VECTOR(lf_build_picture) pictures;
    bool is_animation;
    LF_VECTOR(lf_bank) banks;
} lf_build;

lf_status lf_build_icons(lf_context *ctx, const lf_origin *origin, const lf_art *arts, size_t count,
                         lf_cgram cgram, uint32_t slots, lf_build *build);
lf_status lf_build_messages(lf_context *ctx, const lf_origin *origin, const lf_bundle *bundle,
                            lf_build *build);
lf_status lf_build_pictures(lf_context *ctx, const lf_origin *origin, const lf_pictures *pictures,
                            lf_build *build);

/* Whether all the icons can be in CGRAM at once. They then take the slots in order. */
static inline bool lf_icons_fit(const lf_build *build)
{
    return build->glyph_count <= lf_count_bits(build->slots);
}

/* For the languages that show a picture as they show a message: an item is either, and pictures
 * are in one language. */
typedef struct {
    const char *name; /* in upper case, and beginning with no digit */
    bool is_format;
    lf_span remark; /* the text, or the picture's file */
    const lf_page *items;
    size_t count;
} lf_item;

static inline size_t lf_item_count(const lf_build *build)
{
    return build->messages.count + build->pictures.count;
}

static inline size_t lf_language_count(const lf_build *build)
{
    return LF_MAX(build->languages.count, 1);
}

lf_item lf_item_at(const lf_build *build, size_t language, size_t id);

/* Appends a row's codes. In a format, a shown '%' is doubled, as printf and its kin want. */
void lf_put_row_codes(lf_buffer *out, const lf_row *row, bool is_format);

#endif
