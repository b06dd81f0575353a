/* The limits on input. docs/commands.md states them for users. */
#ifndef LF_BOUNDS_H
#define LF_BOUNDS_H

enum {
    LF_MAX_PIXELS = 64 * 1000 * 1000, /* of all frames together */
    LF_MAX_FRAMES = 1000,
    LF_MAX_GLYPHS = 65535,
    LF_MAX_TOGETHER = 160, /* a message for each cell of the largest display */
    LF_MAX_MASKS = 32,
    LF_MAX_ART_COUNT = 4096, /* a scale, a gap, or the cells along a side of a grid */
    LF_MAX_IMAGE_BYTES = 128 << 20,
    LF_MAX_TEXT_BYTES = 32 << 20, /* a file that is read whole, or a line of one that streams */
    LF_MAX_TEXTS = 250000,        /* messages times languages; the largest firmwares have a fifth */
    LF_MAX_GAPS = 100000,    /* of those, a table's empty cells, which cost memory and no bytes */
    LF_MAX_LANGUAGES = 200,  /* in one file */
    LF_MAX_COLUMNS = 16384,  /* as in a spreadsheet */
    LF_MAX_VALUES = 1000000, /* in JSON; a table's filled cells; a BASIC program's tokens */
    LF_MAX_PIECES = 1000000, /* of one message */
    LF_MAX_LIGATURES = 256,
    LF_MAX_GRAPHEME_POINTS = 32,
};

#endif
