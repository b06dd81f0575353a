/* Runs the stages of a scan, and makes a font of what they read.
 *
 * A page is tried by its rules, then by the repetition of its cells, and then both ways again as
 * its negative. The first reading with little doubt in it stands. Known masks only name the glyphs
 * once every dot is decided. */
#include "scan/scan.h"

#include "core/file.h"
#include "core/quote.h"
#include "font/builder.h"
#include "font/recognise.h"

/* A smaller picture has under two pixels a dot; a longer one is no page. */
enum { LEAST_SIDE = 160, MOST_ASPECT = 4 };

/* How far the attempts have come, and what is said if that is as far as any comes. */
typedef enum { NO_TABLE, NO_LATTICE, NO_CODES, MUCH_DOUBT, NO_LETTERS, READ } progress;
static const char *const reasons[NO_LETTERS] = {
    "no grid of cells was found, or the page is turned",
    "its cells do not hold glyphs of five dots across",
    "its rows and columns are not the usual codes",
    "its cells do not hold clear dots",
};

typedef lf_status (*table_finder)(lf_context *ctx, const lf_scanned_page *page,
                                  lf_table_shape shape, lf_table *table);

static lf_status refuse_page(lf_context *ctx, const lf_image *image, const char *reason)
{
    return lf_does_not_fit(ctx, LF_IN_FILE(image->name),
                           "found no table of characters: %s. It must be upright, with 16 rows of "
                           "codes, at 150 dpi or more",
                           reason);
}

static bool has_much_doubt(const lf_scan *scan)
{
    size_t inked = 0;
    size_t doubtful = 0;
    for (uint32_t column = 0; column < LF_MOST_COLUMNS; column++) {
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
            const lf_cell_reading *cell = &scan->reading.cells[column][row];
            if (scan->codes.at[column][row] == LF_NO_CODE)
                continue;
            doubtful += cell->is_doubtful;
            inked += cell->is_doubtful || lf_rows_used(&cell->dots) > 0;
        }
    }
    return doubtful > LF_TABLE_ROWS && 3 * doubtful > inked;
}

static lf_status attempt(lf_context *ctx, lf_scan *scan, table_finder find,
                         const lf_table_shape *shapes, progress *reached)
{
    lf_table tables[LF_MOST_PAGES];
    for (size_t i = 0; i < scan->page_count; i++)
        if (find(ctx, &scan->pages[i], shapes[i], &tables[i]) != LCDFONT_OK)
            return lf_memory_status(ctx);
    lf_cut_patches(tables, scan->page_count, &scan->patches);
    progress now = NO_LATTICE;
    if (lf_read_cells(&scan->patches, &scan->reading))
        now = !lf_assign_codes(&scan->patches, &scan->reading, &scan->codes) ? NO_CODES
              : has_much_doubt(scan)                                         ? MUCH_DOUBT
              : scan->codes.lacks_letters                                    ? NO_LETTERS
                                                                             : READ;
    *reached = LF_MAX(*reached, now);
    return LCDFONT_OK;
}

static lf_status attempt_each_way(lf_context *ctx, lf_scan *scan, progress *reached)
{
    static const table_finder finders[] = {lf_find_ruled_table, lf_find_repeating_table};
    /* A whole table; its left and right; its top and bottom. */
    static const lf_table_shape shapes[][LF_MOST_PAGES] = {
        {{LF_TABLE_ROWS, LF_LEAST_COLUMNS, LF_MOST_COLUMNS}},
        {{LF_TABLE_ROWS, LF_HALF_TABLE - 2, LF_HALF_TABLE},
         {LF_TABLE_ROWS, LF_HALF_TABLE, LF_HALF_TABLE}},
        {{LF_HALF_TABLE, LF_LEAST_COLUMNS, LF_MOST_COLUMNS},
         {LF_HALF_TABLE, LF_LEAST_COLUMNS, LF_MOST_COLUMNS}}};
    for (size_t f = 0; f < LF_COUNT(finders); f++)
        for (size_t s = 0; s < LF_COUNT(shapes) && *reached != READ; s++)
            if ((s == 0) == (scan->page_count == 1))
                LF_TRY(attempt(ctx, scan, finders[f], shapes[s], reached));
    /* No other way found the letters either, so the font may truly have none. */
    if (*reached == NO_LETTERS && scan->page_count == 1) {
        LF_TRY(attempt(ctx, scan, finders[0], shapes[0], reached));
        *reached = READ;
    }
    *reached = *reached == NO_LETTERS ? NO_CODES : *reached;
    return LCDFONT_OK;
}

static lf_status read_pages(lf_context *ctx, lf_image *images, lf_scan *scan)
{
    progress reached = NO_TABLE;
    for (int is_negative = 0; is_negative < 2 && reached != READ; is_negative++) {
        for (size_t i = 0; i < scan->page_count; i++) {
            for (size_t pixel = 0; is_negative && pixel < lf_frame_pixels(&images[i]); pixel++)
                images[i].tone[pixel] = (uint8_t)(255 - images[i].tone[pixel]);
            lf_free(ctx, scan->pages[i].tone);
            LF_TRY(lf_straighten(ctx, &images[i], &scan->pages[i]));
        }
        LF_TRY(attempt_each_way(ctx, scan, &reached));
    }
    return reached == READ ? LCDFONT_OK : refuse_page(ctx, images, reasons[reached]);
}

static void list_by_code(const lf_scan *scan, const lf_cell_reading *cells[LF_CODES])
{
    for (uint32_t column = 0; column < LF_MOST_COLUMNS; column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            if (scan->codes.at[column][row] != LF_NO_CODE)
                cells[scan->codes.at[column][row]] = &scan->reading.cells[column][row];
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
    const lf_image *image = scan->pages->image;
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
    if (scan->codes.left_out_ink)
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

/* Where glyphs are placed loosely, one that is a whole dot aside fits its ink perfectly. Only its
 * difference from a mask that the page otherwise follows gives it away. */
static void doubt_differences(lf_scan *scan, const lf_recognition *recognition)
{
    enum { FEW_MOVED = 3, MOST_DIFFERING = 64 };
    if (scan->reading.moved <= FEW_MOVED || recognition->differing > MOST_DIFFERING)
        return;
    for (uint32_t column = 0; column < LF_MOST_COLUMNS; column++) {
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
            lf_cell_reading *cell = &scan->reading.cells[column][row];
            cell->is_doubtful |=
                !lf_same_dots(&cell->dots, lf_dots_at(recognition->nearest,
                                                      (uint32_t)scan->codes.at[column][row]));
        }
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

lf_status lf_scan_pages(lf_context *ctx, lf_image *images, size_t count, lf_scan **scan)
{
    for (const lf_image *image = images; image < images + count; image++) {
        const uint32_t shorter = LF_MIN(image->width, image->height);
        if (shorter < LEAST_SIDE || LF_MAX(image->width, image->height) / shorter >= MOST_ASPECT)
            return refuse_page(ctx, image, "the picture is too small or too narrow");
    }
    lf_scan *made = lf_alloc(ctx, 1, sizeof *made);
    LF_TRY(lf_allocated(made));
    made->page_count = count;
    LF_TRY(read_pages(ctx, images, made));

    const lf_font *bare;
    lf_buffer doubtful = LF_BUFFER(ctx);
    lf_recognition recognition;
    LF_TRY(build_font(ctx, made, &bare));
    LF_TRY(lf_recognise(ctx, bare, &recognition));
    doubt_differences(made, &recognition);
    LF_TRY(finish_font(ctx, made, recognition.font, &doubtful));
    if (made->codes.lacks_letters && doubtful.length > 0)
        return refuse_page(ctx, images,
                           "it has doubtful dots, and no usual letters to vouch for the rest");
    report(ctx, LF_IN_FILE(images->name), &recognition, &doubtful);
    *scan = made;
    return lf_memory_status(ctx);
}

void lf_scan_release(lf_context *ctx, lf_scan *scan)
{
    for (size_t i = 0; i < scan->page_count; i++)
        lf_free(ctx, scan->pages[i].tone);
    lf_free(ctx, scan);
}
