#include "texts.h"

#include "core/file.h"
#include "core/unicode.h"
#include "font/builder.h"
#include "font/builtin.h"
#include "read/fonts/named_glyph.h"
#include "read/texts/art_messages.h"

static lf_status add_named_mask(const cli_job *job, const char *name, lf_rom *rom)
{
    if (strcmp(name, "all") == 0) {
        for (size_t m = 0; m < lf_mask_count; m++)
            if (lf_has_cell_mode(lf_masks[m], rom->height))
                LF_TRY(lf_rom_add(job->ctx, rom, lf_masks[m]));
        return LCDFONT_OK;
    }
    const lf_font *mask;
    LF_TRY(lf_open_font(job->ctx, name, &(lf_font_options){0}, &mask));
    bool has_rom = false;
    LF_EACH (const lf_glyph, glyph, mask)
        has_rom = has_rom || lf_in_rom(glyph);
    if (!has_rom)
        return lf_bad_input(job->ctx, LF_IN_FILE(name),
                            "this is no mask: it has no glyph at a code from 10 to FF; "
                            "for drawings of your own, use --font");
    return lf_rom_add(job->ctx, rom, mask);
}

static lf_status avoid_codes(const cli_job *job, lf_rom *rom)
{
    for (uint32_t code = 0; code < LF_CODES; code++) {
        if (!job->settings.avoided[code])
            continue;
        if (code < LF_MOST_SLOTS || code == ' ' || code == '?')
            return lf_bad_input(job->ctx, LF_NOWHERE, "code %02X cannot be avoided: %s", code,
                                code < LF_MOST_SLOTS ? "leave its slot out with --cgram=SLOTS"
                                                     : "blanks and unknown characters need it");
        lf_avoid_code(rom, code);
    }
    return LCDFONT_OK;
}

lf_status cli_open_rom(const cli_job *job, lf_rom *rom)
{
    *rom = lf_empty_rom(job->settings.height);
    LF_EACH (const char *const, list, &job->settings.masks) {
        /* A file may have a comma in its name. */
        const char separator = lf_os_exists(*list) ? '\0' : ',';
        lf_span rest = lf_span_of(*list);
        if (rest.length == 0)
            return lf_bad_input(job->ctx, LF_NOWHERE,
                                "--mask needs a name; 'lcdfont masks' lists them");
        for (lf_span name; lf_take_until(&rest, separator, &name);)
            LF_TRY(add_named_mask(
                job, lf_format(job->ctx, "%.*s", (int)lf_trim(name).length, lf_trim(name).data),
                rom));
    }
    if (rom->count == 0)
        LF_TRY(lf_rom_add(job->ctx, rom, lf_masks[0]));
    return avoid_codes(job, rom);
}

static lf_status read_one_cell(const cli_job *job, const char *path, lf_glyph_files *files,
                               lf_dots *dots)
{
    if (lf_is_glyph_name(job->ctx, path))
        return lf_read_named_glyph(job->ctx, files, path, job->settings.art.cell_rows, LF_NOWHERE,
                                   dots);
    lf_art art;
    LF_TRY(lf_art_read(job->ctx, path, &job->settings.art, &art));
    if (lf_art_glyph_count(&art) != 1)
        return lf_does_not_fit(job->ctx, LF_IN_FILE(art.path),
                               "--glyph takes one cell, and this is %zu; use --crop or --scale",
                               lf_art_glyph_count(&art));
    *dots = lf_art_glyph(&art, 0);
    return LCDFONT_OK;
}

static lf_status add_own_glyph(const cli_job *job, const char *argument, lf_glyph_files *files,
                               lf_builder *builder)
{
    const char *equals = *argument ? strchr(argument + 1, '=') : NULL;
    const lf_span written = {argument, equals ? (size_t)(equals - argument) : 0};
    if (!equals || !equals[1] || lf_valid_length(written) < written.length)
        return lf_bad_input(
            job->ctx, LF_NOWHERE,
            "'%s' is not a value for --glyph CHAR=IMAGE, as in --glyph Ö=o.png or U+E000=o.png",
            argument);
    lf_buffer characters = LF_BUFFER(job->ctx);
    lf_span digits = written;
    uint32_t point = 0;
    if ((lf_take(&digits, "U+") || lf_take(&digits, "u+")) && lf_take_number(&digits, 16, &point) &&
        digits.length == 0 && lf_is_character(point))
        lf_put_point(&characters, (int32_t)point);
    else
        lf_append(&characters, written.data, written.length);
    lf_put_byte(&characters, 0);

    lf_dots dots;
    LF_TRY(read_one_cell(job, equals + 1, files, &dots));
    LF_TRY(lf_memory_status(job->ctx));
    return lf_add_glyph(builder, LF_NOWHERE, &dots,
                        (lf_labels){LF_NO_CODE, lf_text(&characters), ""});
}

/* One with no characters draws nothing, which leaves every text as it was. */
static lf_status add_font(const cli_job *job, lf_fonts *fonts, const lf_font *font)
{
    if (font->index_count > 0)
        return lf_add_own_font(job->ctx, fonts, font, job->settings.height);
    lf_warn(job->ctx, LF_IN_FILE(font->name),
            "no glyph here has a character, so none is used; convert it to yaff, and add labels "
            "such as u+00d6:");
    return LCDFONT_OK;
}

static lf_status open_own_fonts(const cli_job *job, lf_ladder_options *options,
                                lf_catalogues *glyphs)
{
    const cli_settings *settings = &job->settings;
    const lf_font_options in_cell = {.art.cell_rows = settings->height,
                                     .is_cell_assumed = settings->art.cell_rows == 0};
    const lf_font *font;
    if (settings->glyphs.count > 0) {
        lf_builder builder = lf_builder_for(job->ctx, "--glyph");
        lf_glyph_files files = {0};
        /* Backwards, so that the last one given for a character is found first. */
        for (size_t i = settings->glyphs.count; i-- > 0;)
            LF_TRY(add_own_glyph(job, settings->glyphs.items[i], &files, &builder));
        LF_TRY(lf_finish_font(&builder, settings->height, &font));
        LF_TRY(LF_PUSH(job->ctx, &options->own_fonts, font));
    }
    LF_EACH (const char *const, name, &settings->fonts) {
        LF_TRY(lf_open_font(job->ctx, *name, &in_cell, &font));
        const size_t before = glyphs ? glyphs->count : 0;
        if (glyphs && lf_find_mask(*name) != font)
            LF_TRY(lf_add_glyph_messages(job->ctx, *name, font, settings->height, glyphs));
        /* A font that gave IDs need have no characters. */
        if (font->index_count > 0 || !glyphs || glyphs->count == before)
            LF_TRY(add_font(job, &options->own_fonts, font));
    }
    LF_EACH (const char *const, name, &settings->fallback_fonts) {
        LF_TRY(lf_open_font(job->ctx, *name, &in_cell, &font));
        LF_TRY(add_font(job, &options->fallback_fonts, font));
    }
    return LCDFONT_OK;
}

/* C's escapes stand for their characters, since a shell makes those hard to type. */
static const char *ignored_characters(const cli_job *job)
{
    lf_buffer all = LF_BUFFER(job->ctx);
    LF_EACH (const char *const, list, &job->settings.ignored) {
        lf_span rest = {*list, lf_valid_length(lf_span_of(*list))};
        while (rest.length > 0) {
            static const char letters[] = "nrtfvabe\\";
            static const char meanings[] = "\n\n\t\f\v\a\b\033\\";
            if (rest.data[0] == '\\' && lf_is_one_of(lf_peek(rest, 1), letters)) {
                lf_append(&all, &meanings[strchr(letters, rest.data[1]) - letters], 1);
                rest = lf_span_from(rest, 2);
            } else {
                lf_put_normalised(&all, lf_take_grapheme(&rest));
            }
        }
    }
    return all.data;
}

lf_status cli_plan_options(const cli_job *job, lf_plan_options *options)
{
    return cli_plan_options_and_glyphs(job, options, NULL);
}

lf_status cli_plan_options_and_glyphs(const cli_job *job, lf_plan_options *options,
                                      lf_catalogues *glyphs)
{
    const cli_settings *settings = &job->settings;
    *options =
        (lf_plan_options){.ladder = {.cgram = settings->cgram || settings->capitals ||
                                              settings->fallback_fonts.count > 0,
                                     .capitals = settings->capitals,
                                     .approx = settings->approx,
                                     .ignored = ignored_characters(job)},
                          .field = {.columns = settings->field[0], .rows = settings->field[1]},
                          .together = settings->together,
                          .verbatim = settings->verbatim,
                          .display = settings->display,
                          .slots = settings->slots,
                          .reports_each_use = true};
    LF_TRY(cli_open_rom(job, &options->ladder.rom));
    return open_own_fonts(job, &options->ladder, glyphs);
}

lf_text_options cli_text_options(const cli_job *job)
{
    return (lf_text_options){.format = job->settings.from,
                             .encoding = job->settings.encoding,
                             .file_encodings = job->settings.file_encodings,
                             .columns = job->settings.columns,
                             .art = job->settings.art,
                             .wants_line_ends = job->settings.verbatim,
                             .only_shown_literals = job->settings.keywords.count > 0,
                             .keywords = job->settings.keywords};
}

static lf_status check_file_encodings(const cli_job *job, const lf_strings *files)
{
    LF_EACH (const char *const, assignment, &job->settings.file_encodings) {
        bool is_used = false;
        LF_EACH (const char *const, path, files)
            is_used |= lf_is_encoding_for(*assignment, *path);
        if (!is_used)
            return lf_bad_input(job->ctx, LF_NOWHERE,
                                "--encoding %s names none of the files of texts; correct it",
                                *assignment);
    }
    return LCDFONT_OK;
}

lf_status cli_each_source(const cli_job *job, const lf_strings *files,
                          const lf_text_options *options, cli_source_visitor visit, void *state)
{
    const lf_strings *texts = &job->settings.texts;
    lf_status worst = check_file_encodings(job, files);
    for (size_t i = 0; i < LF_MAX(texts->count + files->count, 1) && worst <= LCDFONT_DOES_NOT_FIT;
         i++) {
        lf_source source;
        lf_status status;
        if (i < texts->count)
            status = lf_source_of_text(
                job->ctx, texts->count > 1 ? lf_format(job->ctx, "<text %zu>", i + 1) : "<text>",
                lf_span_of(texts->items[i]), options, &source);
        else
            status =
                lf_source_open(job->ctx, files->count > 0 ? files->items[i - texts->count] : "-",
                               options, &source);
        if (status == LCDFONT_OK)
            status = visit(state, &source);
        lf_source_close(&source);
        worst = lf_worse(worst, status);
    }
    return worst;
}

lf_status cli_plan_source(lf_planner *planner, lf_source *source, cli_group_visitor visit,
                          void *state)
{
    lf_status worst = LCDFONT_OK;
    const lf_catalogue *language = NULL;
    lf_findings_restart(&planner->findings, source->catalogue.file);
    while (worst <= LCDFONT_DOES_NOT_FIT) {
        lf_group group;
        lf_status status = lf_source_next(source, &group);
        if (status == LCDFONT_OK && group.count == 0)
            break;
        if (source->later != language)
            worst = lf_worse(worst, lf_end_language(planner));
        language = source->later;
        planner->language = (language ? language : &source->catalogue)->language;
        if (status == LCDFONT_OK)
            status = lf_plan(planner, group);
        if (status == LCDFONT_OK && worst == LCDFONT_OK && visit)
            status = visit(state, source, group);
        worst = lf_worse(worst, status);
    }
    worst = lf_worse(worst, lf_end_language(planner));
    return lf_worse(worst, lf_report_findings(&planner->ladder, &planner->findings,
                                              !planner->options.reports_each_use));
}

static lf_status keep_catalogue(void *user, lf_source *source)
{
    lf_catalogues *catalogues = user;
    LF_TRY(lf_source_collect(source));
    for (const lf_catalogue *language = &source->catalogue; language; language = language->next)
        LF_TRY(LF_PUSH(source->ctx, catalogues, *language));
    return LCDFONT_OK;
}

lf_status cli_read_catalogues(const cli_job *job, const lf_text_options *options,
                              lf_catalogues *catalogues)
{
    const lf_strings *files = &job->settings.operands;
    lf_text_options all = *options;
    LF_TRY(check_file_encodings(job, files));
    LF_TRY(lf_read_c_translations(job->ctx, files, options, &all.translations));
    LF_TRY(cli_each_source(job, files, &all, keep_catalogue, catalogues));
    lf_link_json_texts(job->ctx, catalogues);
    return lf_link_properties(job->ctx, catalogues);
}

lf_status cli_take_images(cli_job *job, lf_catalogues *catalogues)
{
    cli_settings *settings = &job->settings;
    const lf_display *display = &settings->display;
    size_t kept = 0;
    LF_EACH (const char *const, path, &settings->operands) {
        if (!lf_has_extension(*path, "png bmp gif jpg jpeg pbm pgm ppm pnm tga xbm")) {
            settings->operands.items[kept++] = *path;
            continue;
        }
        lf_art art;
        LF_TRY(lf_art_read(job->ctx, *path, &settings->art, &art));
        if (display->columns &&
            (art.across.cells > display->columns || art.down.cells > display->rows))
            return lf_does_not_fit(
                job->ctx, LF_IN_FILE(*path),
                "this is %ux%u cells, more than the display; check --scale, or use --crop",
                art.across.cells, art.down.cells);
        LF_TRY(lf_add_image_message(job->ctx, &art, catalogues));
    }
    settings->operands.count = kept;
    return LCDFONT_OK;
}

lf_status cli_write_messages(cli_job *job, const lf_text_options *text_options)
{
    lf_plan_options options;
    lf_planner planner;
    lf_catalogues catalogues = {0};
    lf_bundle bundle;
    LF_TRY(cli_plan_options(job, &options));
    LF_TRY(lf_planner_init(job->ctx, &options, &planner));
    LF_TRY(cli_read_catalogues(job, text_options, &catalogues));
    LF_TRY(lf_make_bundle(&planner, &catalogues, &bundle));
    if (text_options->plain_is_catalogue) {
        lf_warn_of_pages(&planner, &bundle);
        lf_warn_of_banks(&planner, &bundle);
    }
    lf_build build;
    LF_TRY(lf_build_messages(job->ctx, &job->origin, &bundle, &build));
    return cli_write_build(job, &build);
}
