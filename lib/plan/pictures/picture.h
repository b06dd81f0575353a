/* Pictures larger than a glyph, and animations, as screens. */
#ifndef LF_PICTURE_H
#define LF_PICTURE_H

#include "font/rom.h"
#include "plan/screens/display.h"
#include "plan/screens/screen.h"
#include "read/art/art.h"

typedef struct {
    lf_rom rom;
    uint32_t slots;
    lf_display
        display; /* if given, it bounds the pictures, and is the room that they may shift in */
    bool shift;
    bool fit;
    bool animated;  /* the one art's frames follow one another; else all the arts share a bank */
    uint32_t delay; /* in ms for every frame; 0 for the art's own */
} lf_picture_options;

typedef struct {
    lf_picture_options options;
    const lf_art *arts;
    size_t art_count;
    /* One for each art, or for each frame. One picture on a 40x4 may be two, one a controller. */
    lf_screens screens;
    int32_t shift[2];
    uint64_t wrong_dots;
} lf_pictures;

lf_status lf_plan_pictures(lf_context *ctx, const lf_art *arts, size_t count,
                           const lf_picture_options *options, lf_pictures *pictures);
uint32_t lf_frame_delay(const lf_pictures *pictures, size_t frame);

#endif
