/* UTF-8 and graphemes, over utf8proc. */
#ifndef LF_UNICODE_H
#define LF_UNICODE_H

#include "core/buffer.h"
#include "core/span.h"

enum { LF_NOT_UTF8 = -1 };

/* Takes a code point off a text that is not empty; or one byte, giving LF_NOT_UTF8. */
int32_t lf_take_point(lf_span *rest);
/* The text's code point if it has exactly one, else LF_NOT_UTF8. */
int32_t lf_only_point(const char *text);
void lf_put_point(lf_buffer *out, int32_t point);
/* Whether a number is a code point that text may hold: no NUL, no surrogate. */
bool lf_is_character(uint32_t point);
/* Makes one code point of the two halves of a UTF-16 pair, if they are that. */
bool lf_join_surrogates(uint32_t *high, uint32_t low);
/* How many bytes at the start are UTF-8 and not NUL. */
size_t lf_valid_length(lf_span text);
/* How far valid text moves a diagnostic's column. Combining marks do not, so NFD equals NFC. */
uint32_t lf_count_columns(lf_span text);

/* Moves a place past valid text, which may have line breaks. */
void lf_advance_place(lf_place *place, lf_span text);

/* Takes what a reader sees as one character off valid text that is not empty. */
lf_span lf_take_grapheme(lf_span *rest);
/* Appends valid text in NFC, without variation selectors and zero-width marks. */
void lf_put_normalised(lf_buffer *out, lf_span text);
/* Appends a character as diagnostics name it: 'Ö' (U+00D6). */
void lf_put_described(lf_buffer *out, const char *character);

#endif
