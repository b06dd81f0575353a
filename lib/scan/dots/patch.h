/* A table's cells, each stretched to one size from rule to rule, so that they can be compared. */
#ifndef LF_PATCH_H
#define LF_PATCH_H

#include "scan/find/table.h"

enum { LF_PATCH_WIDTH = 48, LF_PATCH_HEIGHT = 80 };

typedef struct {
    uint8_t ink[LF_PATCH_HEIGHT][LF_PATCH_WIDTH]; /* 0 is the cell's own paper, 255 black */
} lf_patch;

/* Where a patch was cut from. */
typedef struct {
    const lf_scanned_page *page;
    lf_band across;
    lf_band down;
    bool is_negative; /* as in lf_table */
    uint8_t paper;    /* the tone of the cell's own */
} lf_frame;

typedef struct {
    uint32_t column_count;
    uint32_t ruled_columns;                         /* as in lf_table */
    bool is_exact;                                  /* likewise */
    lf_point rim;                                   /* how far the rules reach into a patch */
    lf_patch cells[LF_MOST_COLUMNS][LF_TABLE_ROWS]; /* columns from the right, rows from the top */
    lf_frame frames[LF_MOST_COLUMNS][LF_TABLE_ROWS];
} lf_patches;

/* From one table, or from its two parts in reading order. */
void lf_cut_patches(const lf_table *tables, size_t count, lf_patches *patches);
/* One again, after its frame has changed. */
void lf_cut_patch(lf_patches *patches, uint32_t column, uint32_t row);
/* The ink at a point, which may lie outside the patch. */
float lf_ink_on_page(const lf_patches *patches, uint32_t column, uint32_t row, lf_point point);
/* Where a point of a patch is in the image. */
lf_point lf_patch_point(const lf_patches *patches, uint32_t column, uint32_t row, lf_point point);
/* Interpolated, and clamped to the patch. */
float lf_ink_at(const lf_patch *patch, float x, float y);

#endif
