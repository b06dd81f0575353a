/* Runs the stages of a scan, and makes a font of what they read.
 *
 * Headings are never read. Columns get their codes by counting from FF at the right, and by two
 * signs: the space at 20, and the labels of CGRAM, which repeat. Known masks only name the glyphs
 * once every dot is decided. */
#include "scan/scan.h"

#include "core/file.h"
#include "core/quote.h"
#include "font/builder.h"
#include "font/recognise.h"

/* A smaller picture has under two pixels a dot; a longer one is no page. */
enum { LEAST_SIDE = 160, MOST_ASPECT = 4 };
/* Counted from the right, where the column of 20 to 2F is with and without 80 to 9F. */
enum { FULL_COLUMN_2 = 13, SHORT_COLUMN_2 = 11 };

static uint32_t count_inked(const lf_cell_reading *cells, bool doubtful)
{
    uint32_t count = 0;
    for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
        count += lf_rows_used(doubtful ? &cells[row].doubtful : &cells[row].dots) > 0;
    return count;
}

/* The space, and under it a column of punctuation. */
static bool begins_with_space(const lf_cell_reading *cells)
{
    return lf_rows_used(&cells[0].dots) == 0 && count_inked(cells, false) >= LF_TABLE_ROWS - 3;
}

/* The CGRAM column is labelled (1) to (8) twice over. */
static bool repeats_itself(const lf_cell_reading *cells)
{
    uint32_t alike = 0;
    for (uint32_t row = 1; row < LF_TABLE_ROWS / 2; row++) {
        const uint64_t upper = lf_pack(&cells[row].dots, LF_TALL);
        const uint64_t lower = lf_pack(&cells[row + LF_TABLE_ROWS / 2].dots, LF_TALL);
        alike += 2 * lf_count_bits(upper ^ lower) <= lf_count_bits(upper | lower);
    }
    return alike >= 5;
}

static uint32_t find_column_2(const lf_scan *scan)
{
    if (scan->table.column_count <= FULL_COLUMN_2)
        return SHORT_COLUMN_2;
    const bool in_full = begins_with_space(scan->reading.cells[FULL_COLUMN_2]);
    const bool in_short = begins_with_space(scan->reading.cells[SHORT_COLUMN_2]);
    /* A full table has the CGRAM column and a heading besides. */
    const bool has_room = scan->table.ruled_columns >= FULL_COLUMN_2 + 3;
    return in_full || (has_room &&
                       (!in_short || !repeats_itself(scan->reading.cells[SHORT_COLUMN_2 + 1]) ||
                        count_inked(scan->reading.cells[SHORT_COLUMN_2 + 1], true) == 0))
               ? FULL_COLUMN_2
               : SHORT_COLUMN_2;
}

/* Whether the column left of 20 to 2F is 10 to 1F, and not CGRAM's. */
static bool has_column_1(const lf_scan *scan, uint32_t column)
{
    if (column >= scan->table.column_count)
        return false;
    const lf_cell_reading *cells = scan->reading.cells[column];
    const uint32_t doubtful = count_inked(cells, true);
    if (scan->table.ruled_columns >= column + 3)
        return !repeats_itself(cells) || doubtful < LF_TABLE_ROWS / 2;
    return !repeats_itself(cells) && doubtful <= 1 &&
           count_inked(cells, false) >= LF_TABLE_ROWS / 2;
}

static void assign_codes(lf_scan *scan)
{
    const uint32_t column_2 = find_column_2(scan);
    const uint32_t count = column_2 + 1 + has_column_1(scan, column_2 + 1);
    int32_t upper = 0xF;
    for (uint32_t column = 0; column < LF_MOST_COLUMNS; column++) {
        scan->upper_bits[column] = column < count ? upper : LF_NO_CODE;
        upper -= upper == 0xA && column_2 == SHORT_COLUMN_2 ? 3 : 1;
    }
}

static lf_status refuse_page(lf_context *ctx, const lf_image *image, const char *reason)
{
    return lf_does_not_fit(ctx, LF_IN_FILE(image->name),
                           "found no table of characters: %s. It must be upright and ruled, "
                           "with 16 rows of codes, at 150 dpi or more",
                           reason);
}

static lf_status build_font(lf_context *ctx, const lf_scan *scan, lf_buffer *doubtful,
                            const lf_font **font)
{
    const lf_image *image = scan->page.image;
    lf_builder builder = lf_builder_for(ctx, image->name);
    size_t inked = 0;
    size_t unsure = 0;
    for (uint32_t column = LF_MOST_COLUMNS; column-- > 0;) {
        for (int32_t row = 0; row < LF_TABLE_ROWS && scan->upper_bits[column] != LF_NO_CODE;
             row++) {
            const lf_cell_reading *cell = &scan->reading.cells[column][row];
            const int32_t code = scan->upper_bits[column] * LF_TABLE_ROWS + row;
            if (lf_rows_used(&cell->doubtful) > 0) {
                lf_separate(doubtful, " ");
                lf_print(doubtful, "%02X", (unsigned)code);
                unsure++;
            }
            inked += lf_rows_used(&cell->dots) > 0 || lf_rows_used(&cell->doubtful) > 0;
            if (lf_rows_used(&cell->dots) > 0 || code == ' ')
                LF_TRY(lf_add_glyph(&builder, LF_NOWHERE, &cell->dots, lf_code_only(code)));
        }
    }
    if (unsure > 2 * (size_t)LF_TABLE_ROWS && 4 * unsure > 3 * inked)
        return refuse_page(ctx, image, "its cells do not hold clear dots");
    if (inked == 0)
        lf_warn(ctx, LF_IN_FILE(image->name),
                "no dot is lit; if the sheet is not blank, scan it darker or larger");
    lf_buffer name = LF_BUFFER(ctx);
    lf_put_printable(&name, lf_stem_of(image->name));
    lf_add_property(&builder, "name", lf_text(&name));
    lf_add_property(&builder, "source",
                    "scanned by lcdfont; characters taken from equal known glyphs");
    lf_add_property(&builder, "doubtful", lf_text(doubtful));
    return lf_finish_font(&builder, LF_SHORT, font);
}

/* In a table with the upper bits down, the letters turn up at codes with their halves swapped. */
static bool is_transposed(const lf_font *font)
{
    size_t swapped = 0;
    LF_EACH (const lf_glyph, glyph, font) {
        const char own = *lf_characters(font, glyph);
        swapped +=
            lf_is_word(own) && own != glyph->code && (own % 16 * 16 + own / 16) == glyph->code;
    }
    return swapped >= LF_TABLE_ROWS;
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

lf_status lf_scan_page(lf_context *ctx, const lf_image *image, lf_scan **scan)
{
    const uint32_t shorter = LF_MIN(image->width, image->height);
    if (shorter < LEAST_SIDE || LF_MAX(image->width, image->height) / shorter >= MOST_ASPECT)
        return refuse_page(ctx, image, "the picture is too small or too narrow");
    lf_scan *made = lf_alloc(ctx, 1, sizeof *made);
    LF_TRY(lf_allocated(made));
    LF_TRY(lf_straighten(ctx, image, &made->page));
    const lf_status found = lf_find_table(ctx, &made->page, &made->table);
    if (found != LCDFONT_OK)
        return lf_worse(
            found, refuse_page(ctx, image, "no grid of rules was found, or the page is turned"));
    lf_cut_patches(&made->page, &made->table, &made->patches);
    if (!lf_read_cells(&made->patches, &made->reading))
        return refuse_page(ctx, image, "its cells do not hold glyphs of five dots across");
    assign_codes(made);

    const lf_font *bare;
    lf_buffer doubtful = LF_BUFFER(ctx);
    lf_recognition recognition;
    LF_TRY(build_font(ctx, made, &doubtful, &bare));
    LF_TRY(lf_recognise(ctx, bare, &recognition));
    if (is_transposed(recognition.font))
        return lf_does_not_fit(
            ctx, LF_IN_FILE(image->name),
            "this table has the upper four bits down; scan reads only those that have them across");
    report(ctx, LF_IN_FILE(image->name), &recognition, &doubtful);
    made->font = recognition.font;
    *scan = made;
    return lf_memory_status(ctx);
}

void lf_scan_release(lf_context *ctx, lf_scan *scan)
{
    lf_free(ctx, scan->page.tone);
    lf_free(ctx, scan);
}
