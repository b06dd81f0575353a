/* Compares a whole reading with what is known: the shapes of ASCII, and the built-in masks. */
#ifndef LF_SCAN_KNOWN_H
#define LF_SCAN_KNOWN_H

#include "scan/codes.h"

/* Of the 62 letters and digits. */
enum { LF_MANY_LETTERS = 20 };

/* In dots: to the right, and down. */
typedef struct {
    int32_t x;
    int32_t y;
} lf_shift;

/* The usual letters and digits, by a hash of their top seven rows. */
typedef struct {
    uint64_t shapes[256];
    uint8_t codes[256];
} lf_letter_shapes;

lf_letter_shapes lf_usual_letters(void);
/* The code of the one whose rows pack to that, or 0. */
int32_t lf_letter_shaped(const lf_letter_shapes *letters, uint64_t shape);

lf_dots lf_shifted(const lf_dots *dots, lf_shift shift);

/* How many letters and digits look about as usual, if each code is `slip` higher. */
uint32_t lf_count_letters(const lf_reading *reading, const lf_cell_codes *codes, int32_t slip,
                          bool in_negative);
/* How many glyphs are the ASCII of a code `slip` higher, and are missing at that code. */
uint32_t lf_count_slipped(const lf_reading *reading, const lf_cell_codes *codes, int32_t slip);
/* How many letters are anywhere in the table, once they are shifted so. */
uint32_t lf_count_shifted_letters(const lf_reading *reading, lf_shift shift);
/* Whether the letters are there in a mirror, or upside down. */
bool lf_is_mirrored(const lf_reading *reading);

typedef struct {
    const lf_font *mask;
    uint32_t count; /* of the glyphs read that are its own, blanks aside */
} lf_agreement;

/* With the mask that agrees best from code `first` on, if the reading is shifted and slipped. */
lf_agreement lf_agree(const lf_reading *reading, const lf_cell_codes *codes, int32_t first,
                      lf_shift shift, int32_t slip);

#endif
