/* Gives characters to glyphs that came without any, where their dots equal a known glyph's. */
#ifndef LF_RECOGNISE_H
#define LF_RECOGNISE_H

#include "font/font.h"

typedef struct {
    const lf_font *font; /* the same dots, with characters */
    const lf_font *nearest;
    uint32_t differing; /* codes at which the nearest mask has other dots */
    uint32_t named;
    uint32_t unnamed;
} lf_recognition;

lf_status lf_recognise(lf_context *ctx, const lf_font *font, lf_recognition *result);

#endif
