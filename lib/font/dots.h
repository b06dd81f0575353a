/* The dots of one cell. */
#ifndef LF_DOTS_H
#define LF_DOTS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    LF_WIDTH = 5,
    LF_SHORT = 8, /* the rows of the two cell modes, the cursor row included */
    LF_TALL = 11,
    LF_FULL_ROW = 0x1F,
};

typedef struct {
    uint8_t rows[LF_TALL]; /* top first; bit 4 is the leftmost dot */
} lf_dots;

/* A mode's rows, with the cursor row or without. */
static inline bool lf_is_cell_height(uint64_t rows)
{
    return rows == LF_SHORT - 1 || rows == LF_SHORT || rows == LF_TALL - 1 || rows == LF_TALL;
}

static inline uint8_t lf_column_bit(uint32_t x)
{
    return (uint8_t)(0x10U >> x);
}

static inline bool lf_is_lit(const lf_dots *dots, uint32_t x, uint32_t y)
{
    return (dots->rows[y] & lf_column_bit(x)) != 0;
}

static inline uint32_t lf_count_bits(uint64_t bits)
{
    /* Without a CPU flag, the compiler's built-in is a slower library call. */
    bits -= (bits >> 1) & 0x5555555555555555U;
    bits = (bits & 0x3333333333333333U) + ((bits >> 2) & 0x3333333333333333U);
    return (uint32_t)((((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U) >> 56);
}

/* The top `height` rows as one number, for comparing. */
uint64_t lf_pack(const lf_dots *dots, uint32_t height);
lf_dots lf_unpack(uint64_t packed);
bool lf_same_dots(const lf_dots *a, const lf_dots *b);
/* How many rows there are down to the last lit dot: 0 if blank. */
uint32_t lf_rows_used(const lf_dots *dots);
/* What a cell of that height shows of them. */
lf_dots lf_top_rows(const lf_dots *dots, uint32_t height);

#endif
