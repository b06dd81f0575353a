/* Where things lie in lcdfont's picture of a module, which it both draws and reads back. */
#ifndef LF_GLASS_LAYOUT_H
#define LF_GLASS_LAYOUT_H

#include <stdint.h>

/* In pixels. A cell is followed by a gap of one dot's pitch. */
enum { LF_GLASS_PITCH = 4, LF_GLASS_DOT = 3, LF_GLASS_RIM = 12, LF_BEZEL_WIDTH = 8 };

enum { LF_BEZEL_TONE = 0x20 };

/* The pixels of glass along a side of so many cells, each of so many dots. */
static inline uint32_t lf_glass_side(uint32_t cells, uint32_t dots)
{
    return (cells * (dots + 1) - 2) * LF_GLASS_PITCH + LF_GLASS_DOT + 2 * LF_GLASS_RIM;
}

/* From the edge of the glass to a dot of a cell. */
static inline uint32_t lf_glass_offset(uint32_t cell, uint32_t dots, uint32_t dot)
{
    return LF_GLASS_RIM + (cell * (dots + 1) + dot) * LF_GLASS_PITCH;
}

#endif
