#include "write/firmware/build.h"

#include "write/firmware/message_names.h"

lf_status lf_build_icons(lf_context *ctx, const lf_origin *origin, const lf_art *arts, size_t count,
                         lf_cgram cgram, uint32_t slots, lf_build *build)
{
    *build = (lf_build){.origin = *origin, .cgram = cgram, .slots = slots & lf_all_slots(cgram)};
    LF_TRY(lf_namer_init(ctx, origin, arts->path, &build->namer));
    for (const lf_art *art = arts; art < arts + count; art++) {
        lf_icon icon = {
            NULL, art->path, art->across.cells, art->down.cells, lf_art_glyph_count(art), NULL};
        icon.items = lf_alloc(ctx, icon.count, sizeof *icon.items);
        LF_TRY(lf_allocated(icon.items));
        for (size_t i = 0; i < icon.count; i++)
            icon.items[i] = lf_art_glyph(art, i);
        build->glyph_count += icon.count;
        LF_TRY(lf_name_for_file(&build->namer, art->path, count == 1, &icon.name));
        LF_TRY(LF_PUSH(ctx, &build->icons, icon));
    }
    return LCDFONT_OK;
}

lf_item lf_item_at(const lf_build *build, size_t language, size_t id)
{
    lf_context *ctx = build->namer.ctx;
    if (build->pictures.count > 0) {
        const lf_build_picture *picture = &build->pictures.items[id];
        return (lf_item){picture->name ? lf_upper_case(ctx, picture->name)
                                       : lf_format(ctx, "FRAME_%zu", id),
                         false, lf_span_of(picture->path), &picture->page, 1};
    }
    const lf_build_message *message = &build->messages.items[id];
    const lf_build_text *text = &build->languages.items[language].texts[id];
    return (lf_item){lf_is_digit(*message->name) ? lf_format(ctx, "_%s", message->name)
                                                 : message->name,
                     message->is_format, text->source, text->pages.items, text->pages.count};
}

void lf_put_row_codes(lf_buffer *out, const lf_row *row, bool is_format)
{
    for (size_t x = 0; x < row->length; x++) {
        if (row->codes[x] == '%' && row->roles[x] != LF_FORMAT_BYTE && is_format)
            lf_put(out, "%");
        lf_put_byte(out, row->codes[x]);
    }
}

/* Makes a row fit to stand in a string, or says why it cannot. */
static lf_status settle_row(lf_context *ctx, lf_cgram cgram, lf_place place, bool is_format,
                            lf_row *row)
{
    if (row->swaps_arguments)
        return lf_does_not_fit(
            ctx, place,
            "right-to-left order swaps the placeholders of a row; put them on rows of their own, "
            "or number them (%%1$d) if your printf can");
    for (size_t x = 0; x < row->length; x++) {
        uint8_t *code = &row->codes[x];
        if (*code == '%' && row->roles[x] == LF_SHOWN_CODE && !is_format)
            return lf_does_not_fit(
                ctx, place,
                "a character here has the code of '%%', which printf and print would read "
                "differently; write %% for print, or %%%% for printf");
        /* A raw code for a slot may be NUL, LF or FF; another code shows the same slot. */
        if (lf_shows_slot(cgram, *code))
            *code = lf_code_of_slot(cgram, lf_slot_of_code(cgram, *code));
        if (*code == '\0' || *code == '\n' || *code == '\f')
            return lf_does_not_fit(ctx, place,
                                   "code %02X would end a string, a row or a page, and on this "
                                   "mask no other code shows the same; use another",
                                   *code);
    }
    return LCDFONT_OK;
}

static lf_status make_text(lf_context *ctx, const lf_bundle *bundle, const lf_bundle_entry *entry,
                           const lf_translation *translation, lf_build_text *text)
{
    const lf_wording *wording = translation->wording;
    const lf_original *original = entry->message->original;
    *text = (lf_build_text){.source = wording->source};
    if (original && !wording->untranslated)
        text->original = original->wordings[entry->form > 0 && original->is_plural].source;
    for (size_t n = 0; n < translation->screen_count; n++) {
        const lf_screen *screen = &bundle->screens.items[translation->first_screen + n];
        const uint32_t bank = bundle->bank_by_screen[translation->first_screen + n];
        if (screen->first_row == 0 || text->pages.count == 0)
            LF_TRY(LF_PUSH(ctx, &text->pages, (lf_page){.banks = {bank}}));
        lf_page *page = LF_LAST(&text->pages);
        page->banks[1] = bank;
        for (size_t y = lf_first_row_of(screen, translation->part);
             y < screen->row_count && screen->rows[y].part == translation->part; y++) {
            LF_TRY(settle_row(ctx, bundle->rom->cgram, wording->place, entry->is_format,
                              &screen->rows[y]));
            LF_TRY(LF_PUSH(ctx, &page->rows, screen->rows[y]));
        }
    }
    return LCDFONT_OK;
}

lf_status lf_build_messages(lf_context *ctx, const lf_origin *origin, const lf_bundle *bundle,
                            lf_build *build)
{
    *build =
        (lf_build){.origin = *origin,
                   .rom = bundle->rom,
                   .cgram = bundle->rom->cgram,
                   .display = bundle->display,
                   .banks = {bundle->banks.items, bundle->banks.count, bundle->banks.capacity}};
    lf_status status = LCDFONT_OK;
    LF_EACH (const lf_language, language, &bundle->languages) {
        lf_build_text *texts = lf_alloc(ctx, bundle->entries.count, sizeof *texts);
        LF_TRY(lf_allocated(texts));
        for (size_t id = 0; id < bundle->entries.count; id++)
            status = lf_worse(status, make_text(ctx, bundle, &bundle->entries.items[id],
                                                &language->translations.items[id], &texts[id]));
        LF_TRY(LF_PUSH(ctx, &build->languages, (lf_build_language){NULL, language->plural, texts}));
    }
    LF_TRY(status);
    LF_EACH (const lf_bundle_entry, entry, &bundle->entries)
        LF_TRY(LF_PUSH(ctx, &build->messages, (lf_build_message){.is_format = entry->is_format}));
    LF_TRY(lf_name_messages(ctx, bundle, LF_NAMES_OF_BANKS, build));
    return lf_namer_init(ctx, origin, bundle->entries.items->message->forms->place.file,
                         &build->namer);
}

/* Without --display: all modules of one or two rows have the same addresses, and of four rows,
 * 20x4 is the usual one. */
static lf_status choose_display(lf_context *ctx, const lf_pictures *pictures, lf_display *display)
{
    uint32_t columns = 0;
    uint32_t rows = 0;
    *display = pictures->options.display;
    if (display->columns)
        return LCDFONT_OK;
    LF_EACH (const lf_screen, screen, &pictures->screens) {
        columns = LF_MAX(columns, (uint32_t)screen->rows->length);
        rows = LF_MAX(rows, (uint32_t)screen->row_count);
    }
    const bool is_tall = pictures->options.rom.height == LF_TALL;
    *display = (lf_display){is_tall || (rows == 1 && columns > 40) ? 80 : 40,
                            is_tall || columns > 40 ? 1
                            : rows > 2              ? 4
                                                    : 2,
                            .cursor = LF_USUAL_CURSOR};
    if (columns > display->columns || rows > display->rows)
        return lf_does_not_fit(
            ctx, LF_IN_FILE(pictures->arts->path),
            "no display has room for %ux%u cells of 5x%u; check --scale, or use --crop", columns,
            rows, pictures->options.rom.height);
    if (rows > 2 && columns <= 20) {
        display->columns = columns == 16 && rows == 4 ? 16 : 20;
        lf_note(ctx, LF_NOWHERE, "the header is for a %ux4 display; --display makes it for another",
                display->columns);
    }
    lf_set_display_chip(&pictures->options.rom, display);
    return LCDFONT_OK;
}

/* The bank's index, after adding it unless it equals the last. A blank one is none. */
static lf_status add_bank(lf_context *ctx, const lf_bank *bank, lf_build *build, uint32_t *index)
{
    const lf_bank *last = build->banks.count > 0 ? LF_LAST(&build->banks) : NULL;
    if (!last
            ? bank->used != 0
            : last->used != bank->used || memcmp(last->slots, bank->slots, sizeof bank->slots) != 0)
        LF_TRY(LF_PUSH(ctx, &build->banks, *bank));
    *index = (uint32_t)LF_MAX(build->banks.count, 1) - 1;
    return LCDFONT_OK;
}

lf_status lf_build_pictures(lf_context *ctx, const lf_origin *origin, const lf_pictures *pictures,
                            lf_build *build)
{
    const lf_rom *rom = &pictures->options.rom;
    *build = (lf_build){.origin = *origin,
                        .rom = rom,
                        .cgram = rom->cgram,
                        .is_animation = pictures->options.animated};
    LF_TRY(choose_display(ctx, pictures, &build->display));
    LF_TRY(lf_namer_init(ctx, origin, pictures->arts->path, &build->namer));
    LF_EACH (const lf_screen, screen, &pictures->screens) {
        const size_t index = build->pictures.count;
        uint32_t bank = 0;
        /* The upper half of a 40x4 keeps its number, though it may need no glyph. */
        if (screen->first_row > 0 && build->banks.count == 0)
            LF_TRY(LF_PUSH(ctx, &build->banks, (lf_bank){0}));
        LF_TRY(add_bank(ctx, &screen->bank, build, &bank));
        if (screen->first_row == 0 || index == 0) {
            lf_build_picture picture = {.path =
                                            pictures->arts[build->is_animation ? 0 : index].path,
                                        .page.banks = {bank},
                                        .screen = screen};
            if (build->is_animation)
                picture.delay = lf_frame_delay(pictures, index);
            else
                LF_TRY(lf_name_for_file(&build->namer, picture.path, pictures->art_count == 1,
                                        &picture.name));
            LF_TRY(LF_PUSH(ctx, &build->pictures, picture));
        }
        lf_page *page = &LF_LAST(&build->pictures)->page;
        page->banks[1] = bank;
        for (size_t y = 0; y < screen->row_count; y++)
            LF_TRY(LF_PUSH(ctx, &page->rows, screen->rows[y]));
    }
    return LCDFONT_OK;
}
