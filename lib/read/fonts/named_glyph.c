#include "read/fonts/named_glyph.h"

#include "core/bounds.h"
#include "core/file.h"
#include "core/platform.h"
#include "core/suggest.h"
#include "read/fonts/font_file.h"

enum { MOST_LISTED = 12 };

static const char *file_of(lf_context *ctx, const char *path)
{
    const lf_span file = {path, (size_t)(strrchr(path, ':') - path)};
    return lf_format(ctx, "%s%.*s", lf_equals(file, "-") ? "./" : "", (int)file.length, file.data);
}

bool lf_is_glyph_name(lf_context *ctx, const char *path)
{
    const char *colon = strrchr(path, ':');
    if (!colon || colon == path || strpbrk(colon, "/\\") || lf_os_exists(path))
        return false;
    /* Where neither is there, this only chooses which file the error names. */
    return !strchr(colon, '.') || (colon > path + 1 && lf_os_exists(file_of(ctx, path)));
}

static lf_status open_once(lf_context *ctx, lf_glyph_files *files, const char *file,
                           uint32_t cell_rows, const lf_font **font)
{
    const uint32_t index = lf_map_get(&files->by_path, file, strlen(file));
    if (index != LF_ABSENT) {
        *font = files->fonts.items[index];
        return LCDFONT_OK;
    }
    /* A glyph that is not asked for may be of any size. */
    const lf_font_options options = {.art.cell_rows = cell_rows, .skip_large = true};
    lf_buffer bytes;
    LF_TRY(lf_read_file(ctx, file, LF_MAX_TEXT_BYTES, &bytes));
    LF_TRY(lf_parse_font(ctx, file, lf_contents(&bytes), &options, font));
    lf_release(&bytes);
    LF_TRY(lf_map_set(ctx, &files->by_path, file, strlen(file), (uint32_t)files->fonts.count));
    return LF_PUSH(ctx, &files->fonts, *font);
}

static lf_status report_unknown(lf_context *ctx, const lf_font *font, const char *file,
                                const char *wanted, lf_place place)
{
    lf_suggestion suggestion = {.typed = wanted};
    lf_buffer names = LF_BUFFER(ctx);
    size_t count = 0;
    LF_EACH (const lf_glyph, glyph, font) {
        const char *name = lf_glyph_name(font, glyph);
        if (!*name)
            continue;
        lf_offer(&suggestion, lf_span_of(name), name);
        if (count++ < MOST_LISTED)
            lf_print(&names, "%s%.*s", count > 1 ? ", " : "", LF_SHOWN(lf_span_of(name)));
    }
    if (count == 0)
        return lf_bad_input(
            ctx, place, "the glyphs of %s have no names; convert it to yaff, and name them there",
            file);
    if (count > MOST_LISTED)
        return lf_bad_input(
            ctx, place, "%s has no glyph '%s'; did you mean %s? 'lcdfont convert' lists all %zu",
            file, wanted, suggestion.nearest, count);
    return lf_bad_input(ctx, place, "%s has no glyph '%s'; it has %s", file, wanted,
                        lf_text(&names));
}

lf_status lf_read_named_glyph(lf_context *ctx, lf_glyph_files *files, const char *path,
                              uint32_t cell_rows, lf_place place, lf_dots *dots)
{
    const char *file = file_of(ctx, path);
    const char *name = strrchr(path, ':') + 1;
    const lf_font *font;
    const lf_status status = open_once(ctx, files, file, cell_rows, &font);
    if (status != LCDFONT_OK) {
        lf_note(ctx, place, "that file is read for its glyph '%s'%s", name,
                place.file ? "; write {{ for a brace" : "");
        return status;
    }
    const lf_glyph *found = NULL;
    LF_EACH (const lf_glyph, glyph, font) {
        if (!*name || strcmp(lf_glyph_name(font, glyph), name) != 0)
            continue;
        if (found && !lf_same_dots(&found->dots, &glyph->dots))
            return lf_bad_input(ctx, place, "%s has several glyphs called '%s'; rename all but one",
                                file, name);
        found = glyph;
    }
    if (!found)
        return report_unknown(ctx, font, file, name, place);
    if (lf_rows_used(&found->dots) > lf_mode_height(cell_rows))
        return lf_does_not_fit(ctx, place, "'%s' is too tall for a 5x8 cell; use --cell 5x11",
                               name);
    *dots = found->dots;
    return LCDFONT_OK;
}
