#include "font/dots.h"

#include <string.h>

uint64_t lf_pack(const lf_dots *dots, uint32_t height)
{
    uint64_t packed = 0;
    for (uint32_t y = 0; y < height; y++)
        packed |= (uint64_t)dots->rows[y] << (LF_WIDTH * y);
    return packed;
}

lf_dots lf_unpack(uint64_t packed)
{
    lf_dots dots;
    for (uint32_t y = 0; y < LF_TALL; y++)
        dots.rows[y] = (packed >> (LF_WIDTH * y)) & LF_FULL_ROW;
    return dots;
}

bool lf_same_dots(const lf_dots *a, const lf_dots *b)
{
    return memcmp(a->rows, b->rows, LF_TALL) == 0;
}

uint32_t lf_rows_used(const lf_dots *dots)
{
    uint32_t rows = LF_TALL;
    while (rows > 0 && dots->rows[rows - 1] == 0)
        rows--;
    return rows;
}

lf_dots lf_top_rows(const lf_dots *dots, uint32_t height)
{
    lf_dots top = {{0}};
    memcpy(top.rows, dots->rows, height);
    return top;
}
