/* Has a page read, and makes a font of it. Known masks name the glyphs once the dots are decided.
 */
#include "scan/scan.h"

#include "core/file.h"
#include "core/quote.h"
#include "font/builder.h"
#include "font/recognise.h"
#include "scan/refusal.h"

static lf_status read_pages(lf_context *ctx, const lf_image *images, size_t count,
                            lf_attempt *attempt)
{
    for (const lf_image *image = images; image < images + count; image++)
        if (!lf_may_hold_table(image->width * (uint32_t)count, image->height * (uint32_t)count))
            return lf_refuse_size(ctx, image);
    LF_TRY(lf_attempt_reading(ctx, images, count, attempt));
    if (count == 1 && attempt->verdict.progress != LF_NO_LETTERS) {
        lf_table_areas found;
        LF_TRY(lf_find_areas(ctx, images, attempt, &found));
        if (found.count > 1)
            return lf_refuse_areas(ctx, images, &found);
        if (found.has_unread)
            lf_warn(ctx, LF_IN_FILE(images->name),
                    "the picture has another table of characters, which could not be read; "
                    "--overlay FILE shows the one that was, and --crop chooses");
    }
    if (lf_stands(attempt->verdict))
        return LCDFONT_OK;
    attempt->verdict.dot_size /= (float)attempt->views->zoom;
    if (count == 1)
        LF_TRY(lf_diagnose(ctx, images, attempt));
    return lf_refuse_reading(ctx, images, attempt->verdict);
}

static void list_by_code(const lf_scan *scan, const lf_cell_reading *cells[LF_CODES])
{
    for (uint32_t column = 0; column < LF_MOST_COLUMNS; column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            if (scan->read.cells.codes.at[column][row] != LF_NO_CODE)
                cells[scan->read.cells.codes.at[column][row]] =
                    &scan->read.cells.reading.cells[column][row];
}

/* The named font, with the list of doubtful codes. */
static lf_status finish_font(lf_context *ctx, lf_scan *scan, const lf_font *named,
                             lf_buffer *doubtful)
{
    const lf_cell_reading *cells[LF_CODES] = {0};
    list_by_code(scan, cells);
    for (uint32_t code = 0; code < LF_CODES; code++)
        if (cells[code] && cells[code]->is_doubtful)
            lf_print(doubtful, "%s%02X", doubtful->length > 0 ? " " : "", code);
    lf_builder builder = lf_builder_for(ctx, named->name);
    for (const char *key = named->properties; *key; key = lf_next_string(lf_next_string(key)))
        lf_add_property(&builder, key, lf_next_string(key));
    lf_add_property(&builder, "doubtful", lf_text(doubtful));
    LF_EACH (const lf_glyph, glyph, named)
        LF_TRY(lf_add_glyph(&builder, LF_NOWHERE, &glyph->dots, lf_labels_of(named, glyph)));
    return lf_finish_font(&builder, named->height, &scan->font);
}

static lf_status build_font(lf_context *ctx, const lf_scan *scan, const lf_font **font)
{
    const lf_image *image = scan->read.pages->image;
    const lf_cell_reading *cells[LF_CODES] = {0};
    list_by_code(scan, cells);
    lf_builder builder = lf_builder_for(ctx, image->name);
    int32_t first_lit = LF_CODES;
    for (int32_t code = 0; code < LF_CODES; code++) {
        const bool is_lit = cells[code] && lf_rows_used(&cells[code]->dots) > 0;
        if (is_lit || (cells[code] && code == ' '))
            LF_TRY(lf_add_glyph(&builder, LF_NOWHERE, &cells[code]->dots, lf_code_only(code)));
        first_lit = is_lit ? LF_MIN(first_lit, code) : first_lit;
    }
    if (first_lit == LF_CODES)
        lf_warn(ctx, LF_IN_FILE(image->name),
                "no dot is lit; if the sheet is not blank, scan it darker or larger");
    if (scan->read.cells.codes.left_out_ink)
        lf_warn(ctx, LF_IN_FILE(image->name),
                "the column left of 20 to 2F was taken for labels; if it holds glyphs, scan the "
                "page larger");
    lf_buffer name = LF_BUFFER(ctx);
    lf_put_printable(&name, lf_stem_of(image->name));
    lf_add_property(&builder, "name", lf_text(&name));
    lf_add_property(&builder, "source",
                    "scanned by lcdfont; characters taken from equal known glyphs");
    /* A ROM glyph among these codes shows that they are not all CGRAM's. */
    if (first_lit < LF_FIRST_ROM_CODE)
        lf_add_property(&builder, "slot-codes", first_lit < LF_HALF_TABLE ? "00-05" : "00-07");
    return lf_finish_font(&builder, LF_SHORT, font);
}

/* Where glyphs are placed loosely, one that is a whole dot aside fits its ink perfectly. So does a
 * dot of a few pixels that was lost to blur. */
static bool may_hide_errors(const lf_attempt *read)
{
    enum { FEW_MOVED = 3 };
    const float least_dot = read->seen.fills_outlines ? 8 : 3.2F;
    return read->cells.reading.moved > FEW_MOVED ||
           (read->verdict.dot_size < least_dot && !read->cells.patches.is_exact);
}

/* Without rules, a blank cell may be misplaced, and a few crossings of its grid taken for dots. */
static bool may_be_blank(const lf_attempt *read, const lf_dots *dots)
{
    enum { FEW_DOTS = 5 };
    return read->cells.patches.ruled_columns == 0 && !read->cells.patches.is_exact &&
           lf_count_bits(lf_pack(dots, LF_TALL)) <= FEW_DOTS;
}

/* Only a difference from a mask that the page otherwise follows gives such a glyph away. */
static void doubt_differences(lf_attempt *read, const lf_recognition *recognition)
{
    enum { MOST_DIFFERING = 64 };
    if (recognition->differing > MOST_DIFFERING)
        return;
    LF_EACH_CELL (column, row) {
        lf_cell_reading *cell = &read->cells.reading.cells[column][row];
        const lf_dots *known =
            lf_dots_at(recognition->nearest, (uint32_t)read->cells.codes.at[column][row]);
        cell->is_doubtful |= !lf_same_dots(&cell->dots, known) &&
                             (may_hide_errors(read) ||
                              (lf_rows_used(known) == 0 && may_be_blank(read, &cell->dots)));
    }
}

static void report(lf_context *ctx, lf_place place, const lf_recognition *recognition,
                   const lf_buffer *doubtful)
{
    if (doubtful->length > 0)
        lf_warn(ctx, place,
                "doubtful dots at %s; compare them with the page, which --overlay FILE marks",
                lf_text(doubtful));
    lf_buffer unnamed = LF_BUFFER(ctx);
    LF_EACH (const lf_glyph, glyph, recognition->font)
        if (!glyph->characters)
            lf_print(&unnamed, " %02X", (unsigned)glyph->code);
    if (unnamed.length > 0)
        lf_note(ctx, place,
                "no character is known for%s; to name one, add a label such as u+00e4: under its "
                "code in the yaff",
                lf_text(&unnamed));
    lf_note(ctx, place, "the nearest mask is %s, which differs at %u code%s",
            recognition->nearest->name, recognition->differing, lf_plural(recognition->differing));
}

static void warn_of_layout(lf_context *ctx, lf_place place, const lf_attempt *read)
{
    if (read->verdict.slip != 0)
        lf_warn(ctx, place,
                "some letters are not at their ASCII codes; unless the mask moves them, a row or a "
                "column was miscounted, which --overlay FILE shows");
    if (read->cells.codes.seems_shifted)
        lf_warn(ctx, place,
                "the glyphs are those of a known mask, but a dot aside; check on --overlay FILE "
                "that the page has them so");
    if (read->seen.fills_outlines &&
        lf_count_doubtful(&read->cells.reading, &read->cells.codes) > read->verdict.doubtful)
        lf_note(ctx, place,
                "its dots are outlines, so one between four lit ones looks lit either way; such "
                "dots are doubtful, and follow the nearest mask where the rest of the glyph does");
}

lf_status lf_scan_pages(lf_context *ctx, const lf_image *images, size_t count, lf_scan **scan)
{
    lf_scan *made = lf_alloc(ctx, 1, sizeof *made);
    LF_TRY(lf_allocated(made));
    const lf_status status = read_pages(ctx, images, count, &made->read);
    if (status != LCDFONT_OK) {
        lf_scan_release(ctx, made);
        return status;
    }

    const lf_font *bare;
    lf_buffer doubtful = LF_BUFFER(ctx);
    lf_recognition recognition;
    LF_TRY(build_font(ctx, made, &bare));
    LF_TRY(lf_recognise(ctx, bare, &recognition));
    doubt_differences(&made->read, &recognition);
    LF_TRY(finish_font(ctx, made, recognition.font, &doubtful));
    warn_of_layout(ctx, LF_IN_FILE(images->name), &made->read);
    report(ctx, LF_IN_FILE(images->name), &recognition, &doubtful);
    *scan = made;
    return lf_memory_status(ctx);
}

void lf_scan_release(lf_context *ctx, lf_scan *scan)
{
    lf_end_attempt(ctx, &scan->read);
    lf_free(ctx, scan);
}
