/* Images and named glyphs as messages, so that a canvas shows all three in one way. */
#ifndef LF_ART_MESSAGES_H
#define LF_ART_MESSAGES_H

#include "font/font.h"
#include "read/art/art.h"
#include "read/texts/message.h"

/* Each appends a catalogue that belongs to every language, unless it would be empty. */
lf_status lf_add_image_message(lf_context *ctx, const lf_art *art, lf_catalogues *catalogues);
/* Of a large font, only the glyphs that are no character: the rest are named by habit. */
lf_status lf_add_glyph_messages(lf_context *ctx, const char *path, const lf_font *font,
                                uint32_t height, lf_catalogues *catalogues);

#endif
