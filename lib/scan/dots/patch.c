/* The third stage of a scan: cuts each cell out of the full-size image as a patch.
 *
 * Every patch has the same size whatever its cell had, is smoothed against noise, and holds ink
 * measured against its own paper. From here on, cells can be compared sample by sample. */
#include "scan/dots/patch.h"

lf_point lf_patch_point(const lf_patches *patches, uint32_t column, uint32_t row, lf_point point)
{
    const lf_frame *frame = &patches->frames[column][row];
    const lf_band across = frame->across;
    const lf_band down = frame->down;
    return lf_image_point(
        frame->page, across.from + (across.to - across.from) * (point.x + 0.5F) / LF_PATCH_WIDTH,
        down.from + (down.to - down.from) * (point.y + 0.5F) / LF_PATCH_HEIGHT);
}

/* Here and below, coordinates are in 256ths of a pixel. */
static bool has_pixels_round(const lf_image *image, int32_t x, int32_t y)
{
    return x >= 0 && y >= 0 && (uint32_t)x / 256 + 1 < image->width &&
           (uint32_t)y / 256 + 1 < image->height;
}

/* Bilinear. */
static inline uint32_t tone_at(const lf_image *image, int32_t x, int32_t y)
{
    const uint8_t *above = &image->tone[(size_t)y / 256 * image->width + (size_t)x / 256];
    const uint8_t *below = above + image->width;
    const uint32_t right = (uint32_t)x % 256;
    const uint32_t down = (uint32_t)y % 256;
    return ((above[0] * (256 - right) + above[1] * right) * (256 - down) +
            (below[0] * (256 - right) + below[1] * right) * down) >>
           16;
}

static void resample(const lf_patches *patches, uint32_t column, uint32_t row, lf_patch *tones)
{
    /* A copy, which writing to `tones` cannot change. */
    const lf_image image = *patches->frames[column][row].page->image;
    for (size_t y = 0; y < LF_PATCH_HEIGHT; y++) {
        const lf_point start = lf_patch_point(patches, column, row, (lf_point){0, (float)y});
        const lf_point end =
            lf_patch_point(patches, column, row, (lf_point){LF_PATCH_WIDTH, (float)y});
        const int32_t from[2] = {(int32_t)(256 * start.x), (int32_t)(256 * start.y)};
        const int32_t step[2] = {(int32_t)(256 * (end.x - start.x) / LF_PATCH_WIDTH + 0.5F),
                                 (int32_t)(256 * (end.y - start.y) / LF_PATCH_WIDTH)};
        const bool is_inside = has_pixels_round(&image, from[0], from[1]) &&
                               has_pixels_round(&image, from[0] + LF_PATCH_WIDTH * step[0],
                                                from[1] + LF_PATCH_WIDTH * step[1]);
        for (int32_t x = 0; x < LF_PATCH_WIDTH; x++) {
            const int32_t at[2] = {from[0] + x * step[0], from[1] + x * step[1]};
            tones->ink[y][x] = is_inside || has_pixels_round(&image, at[0], at[1])
                                   ? (uint8_t)tone_at(&image, at[0], at[1])
                                   : 255;
        }
    }
}

/* With weights 1 2 1 each way, against noise. The outermost samples lie on the rules. */
static void smooth(const lf_patch *from, lf_patch *to)
{
    *to = *from;
    for (size_t y = 1; y + 1 < LF_PATCH_HEIGHT; y++) {
        uint16_t sums[LF_PATCH_WIDTH + 2] = {0};
        for (size_t x = 0; x < LF_PATCH_WIDTH; x++)
            sums[x + 1] =
                (uint16_t)(from->ink[y - 1][x] + 2 * from->ink[y][x] + from->ink[y + 1][x]);
        for (size_t x = 0; x < LF_PATCH_WIDTH; x++)
            to->ink[y][x] = (uint8_t)((sums[x] + 2 * sums[x + 1] + sums[x + 2]) / 16);
    }
}

/* Each cell has its own paper, since a scan is seldom evenly lit. Gives its tone. */
static uint8_t tones_to_ink(lf_patch *patch, uint8_t page_paper)
{
    uint32_t histogram[256] = {0};
    for (size_t y = 0; y < LF_PATCH_HEIGHT; y += 2)
        for (size_t x = 0; x < LF_PATCH_WIDTH; x += 2)
            histogram[patch->ink[y][x]]++;
    uint32_t paper = 255;
    for (uint32_t lighter = histogram[255];
         paper > page_paper / 2U + 1 && lighter < LF_PATCH_WIDTH * LF_PATCH_HEIGHT / 4 / 10;
         lighter += histogram[paper])
        paper--;
    uint8_t ink[256] = {0};
    for (uint32_t tone = 0; tone < paper; tone++)
        ink[tone] = (uint8_t)(255 - 255 * tone / paper);
    for (size_t y = 0; y < LF_PATCH_HEIGHT; y++)
        for (size_t x = 0; x < LF_PATCH_WIDTH; x++)
            patch->ink[y][x] = ink[patch->ink[y][x]];
    return (uint8_t)paper;
}

static uint8_t extreme_of(uint8_t a, uint8_t b, uint8_t c, bool lightest)
{
    return lightest ? LF_MAX(a, LF_MAX(b, c)) : LF_MIN(a, LF_MIN(b, c));
}

/* Each sample takes the lightest, or the darkest, of the three by three round it. */
static void spread(const lf_patch *from, bool lightest, lf_patch *to)
{
    for (int32_t y = 0; y < LF_PATCH_HEIGHT; y++) {
        const uint8_t *above = from->ink[LF_MAX(y - 1, 0)];
        const uint8_t *below = from->ink[LF_MIN(y + 1, LF_PATCH_HEIGHT - 1)];
        uint8_t columns[LF_PATCH_WIDTH + 2];
        for (size_t x = 0; x < LF_PATCH_WIDTH; x++)
            columns[x + 1] = extreme_of(above[x], from->ink[y][x], below[x], lightest);
        columns[0] = columns[1];
        columns[LF_PATCH_WIDTH + 1] = columns[LF_PATCH_WIDTH];
        for (size_t x = 0; x < LF_PATCH_WIDTH; x++)
            to->ink[y][x] = extreme_of(columns[x], columns[x + 1], columns[x + 2], lightest);
    }
}

void lf_cut_patch(lf_patches *patches, uint32_t column, uint32_t row)
{
    lf_frame *frame = &patches->frames[column][row];
    lf_patch *patch = &patches->cells[column][row];
    lf_patch tones;
    resample(patches, column, row, &tones);
    for (size_t y = 0; y < LF_PATCH_HEIGHT && frame->is_negative; y++)
        for (size_t x = 0; x < LF_PATCH_WIDTH; x++)
            tones.ink[y][x] = (uint8_t)(255 - tones.ink[y][x]);
    /* With no rules to cut along, thin lines may run anywhere in the patch. This erases them. */
    if (patches->ruled_columns == 0) {
        spread(&tones, true, patch);
        spread(patch, false, &tones);
    }
    smooth(&tones, patch);
    frame->paper = tones_to_ink(patch, frame->page->paper);
}

void lf_cut_patches(const lf_table *tables, size_t count, lf_patches *patches)
{
    const bool is_stacked = tables->row_count < LF_TABLE_ROWS;
    const lf_table *last = &tables[count - 1];
    const uint32_t to_the_right = count > 1 && !is_stacked ? last->column_count : 0;
    patches->column_count = to_the_right ? to_the_right + tables->column_count
                                         : LF_MIN(tables->column_count, last->column_count);
    patches->ruled_columns = tables->ruled_columns ? to_the_right + tables->ruled_columns : 0;
    patches->is_exact = tables->is_exact;
    patches->rim = (lf_point){
        last->rule_width.x / 2 * LF_PATCH_WIDTH / (last->columns->to - last->columns->from) + 1,
        last->rule_width.y / 2 * LF_PATCH_HEIGHT / (last->rows->to - last->rows->from) + 1};
    for (uint32_t column = 0; column < patches->column_count; column++) {
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
            const bool in_last = is_stacked ? row >= tables->row_count : column < to_the_right;
            const lf_table *table = in_last ? last : tables;
            const uint32_t line = (in_last ? LF_TABLE_ROWS : table->row_count) - 1 - row;
            const lf_band across = table->columns[in_last ? column : column - to_the_right];
            const float indent = table->indents[line];
            patches->frames[column][row] = (lf_frame){table->page,
                                                      {across.from + indent, across.to + indent},
                                                      table->rows[line],
                                                      table->is_negative,
                                                      0};
            lf_cut_patch(patches, column, row);
        }
    }
}

float lf_ink_on_page(const lf_patches *patches, uint32_t column, uint32_t row, lf_point point)
{
    const lf_frame *frame = &patches->frames[column][row];
    const lf_point at = lf_patch_point(patches, column, row, point);
    const int32_t x = (int32_t)(256 * at.x);
    const int32_t y = (int32_t)(256 * at.y);
    if (!has_pixels_round(frame->page->image, x, y))
        return 0;
    const float tone = (float)tone_at(frame->page->image, x, y);
    return LF_MAX(255 - 255 * (frame->is_negative ? 255 - tone : tone) / frame->paper, 0);
}

float lf_ink_at(const lf_patch *patch, float x, float y)
{
    x = LF_MIN(LF_MAX(x, 0), LF_PATCH_WIDTH - 1.001F);
    y = LF_MIN(LF_MAX(y, 0), LF_PATCH_HEIGHT - 1.001F);
    const int32_t left = (int32_t)x;
    const int32_t top = (int32_t)y;
    const float right = x - (float)left;
    const float down = y - (float)top;
    const uint8_t *above = &patch->ink[top][left];
    const uint8_t *below = &patch->ink[top + 1][left];
    return ((float)above[0] * (1 - right) + (float)above[1] * right) * (1 - down) +
           ((float)below[0] * (1 - right) + (float)below[1] * right) * down;
}
