/* The public API of text. */
#include "lcdfont.h"

#include "api/pointers.h"
#include "core/charset.h"
#include "core/file.h"
#include "plan/texts/planner.h"
#include "read/texts/draft.h"
#include "text/decode.h"

struct lcdfont_encoder {
    lf_plan_options options;
    lf_planner planner;
    lf_draft draft;
    lf_buffer decoded;
};

/* The ladder remembers each character's answer, so new options need a new one. */
static lf_status take_options(lf_context *ctx, const lf_plan_options *options,
                              lcdfont_encoder *encoder)
{
    lf_planner planner;
    LF_TRY(lf_planner_init(ctx, options, &planner));
    encoder->options = *options;
    encoder->planner = planner;
    return LCDFONT_OK;
}

lcdfont_status lcdfont_encoder_new(lcdfont_context *context, const lcdfont_font *mask,
                                   uint32_t flags, uint32_t columns, uint32_t rows,
                                   lcdfont_encoder **encoder)
{
    LF_REQUIRE(NULL, context);
    LF_REQUIRE(context, mask);
    LF_REQUIRE(context, encoder);
    if (flags & ~(uint32_t)(LCDFONT_CGRAM | LCDFONT_APPROX | LCDFONT_CELL_5X11))
        return lf_bad_input(context, LF_NOWHERE,
                            "lcdfont " LCDFONT_VERSION " does not know the flags 0x%X", flags);
    const uint32_t height = flags & LCDFONT_CELL_5X11 ? LF_TALL : LF_SHORT;
    lf_plan_options options = {
        .ladder = {.cgram = flags & LCDFONT_CGRAM, .approx = flags & LCDFONT_APPROX},
        .slots = UINT32_MAX,
        .reports_each_use = true};
    LF_TRY(lf_rom_of(context, mask, height, &options.ladder.rom));
    if (columns || rows)
        LF_TRY(lf_make_display(context, columns, rows, LF_USUAL_WIRING, height, &options.display));
    lcdfont_encoder *made = lf_alloc(context, 1, sizeof *made);
    LF_TRY(lf_allocated(made));
    LF_TRY(take_options(context, &options, made));
    made->draft = LF_DRAFT(context);
    made->decoded = LF_BUFFER(context);
    *encoder = made;
    return LCDFONT_OK;
}

lcdfont_status lcdfont_encoder_add_mask(lcdfont_encoder *encoder, const lcdfont_font *mask)
{
    LF_REQUIRE(NULL, encoder);
    LF_REQUIRE(encoder->planner.ctx, mask);
    lf_plan_options options = encoder->options;
    LF_TRY(lf_rom_add(encoder->planner.ctx, &options.ladder.rom, mask));
    return take_options(encoder->planner.ctx, &options, encoder);
}

lcdfont_status lcdfont_encoder_add_font(lcdfont_encoder *encoder, const lcdfont_font *font)
{
    LF_REQUIRE(NULL, encoder);
    LF_REQUIRE(encoder->planner.ctx, font);
    lf_context *ctx = encoder->planner.ctx;
    lf_plan_options options = encoder->options;
    options.ladder.own_fonts = (lf_fonts){0};
    LF_EACH (const lf_font *const, earlier, &encoder->options.ladder.own_fonts)
        LF_TRY(LF_PUSH(ctx, &options.ladder.own_fonts, *earlier));
    LF_TRY(lf_add_own_font(ctx, &options.ladder.own_fonts, font, options.ladder.rom.height));
    return take_options(ctx, &options, encoder);
}

static lf_status read_wording(lcdfont_encoder *encoder, lf_span bytes, lf_wording *wording)
{
    const lf_place place = {NULL, 1, 1};
    lf_buffer text;
    lf_status status = lf_transcode(encoder->planner.ctx, NULL, "UTF-8", bytes, &text);
    if (status == LCDFONT_OK)
        status = lf_draft_text(&encoder->draft, lf_contents(&text), place);
    lf_release(&text);
    LF_TRY(status);
    return lf_draft_finish(&encoder->draft, place, LF_NO_PLACEHOLDERS, wording);
}

static lf_status encode(lcdfont_encoder *encoder, lf_span text)
{
    lf_planner *planner = &encoder->planner;
    lf_wording wording;
    LF_TRY(read_wording(encoder, text, &wording));
    const lf_message message = {.forms = &wording, .form_count = 1};
    lf_findings_restart(&planner->findings, NULL);
    const lf_status status = lf_plan(planner, (lf_group){&message, 1, &wording});
    lf_free(planner->ctx, wording.items);
    return lf_worse(status, lf_report_findings(&planner->ladder, &planner->findings, false));
}

lcdfont_status lcdfont_encode(lcdfont_encoder *encoder, const char *text, size_t length,
                              size_t *screen_count)
{
    LF_REQUIRE(NULL, encoder);
    if ((!text && length > 0) || !screen_count) {
        lf_clear_screens(encoder->planner.ctx, &encoder->planner.screens);
        return lf_refuse_null(encoder->planner.ctx, __func__,
                              screen_count ? "text" : "screen_count");
    }
    const lf_status status = encode(encoder, (lf_span){length > 0 ? text : "", length});
    if (status == LCDFONT_OK)
        *screen_count = encoder->planner.screens.count;
    else
        lf_clear_screens(encoder->planner.ctx, &encoder->planner.screens);
    return status;
}

const lcdfont_screen *lcdfont_encoder_screen(const lcdfont_encoder *encoder, size_t index)
{
    return encoder && index < encoder->planner.screens.count
               ? &encoder->planner.screens.items[index]
               : NULL;
}

uint32_t lcdfont_screen_first_row(const lcdfont_screen *screen)
{
    return screen ? screen->first_row : 0;
}

const uint8_t *lcdfont_screen_slot(const lcdfont_screen *screen, uint32_t slot)
{
    return screen && slot < LF_MOST_SLOTS && lf_has_slot(screen->bank.used, slot)
               ? screen->bank.slots[slot].rows
               : NULL;
}

const uint8_t *lcdfont_screen_row(const lcdfont_screen *screen, size_t row, size_t *length)
{
    if (!screen || row >= screen->row_count)
        return NULL;
    if (length)
        *length = screen->rows[row].length;
    return screen->rows[row].codes;
}

lcdfont_status lcdfont_decode(lcdfont_encoder *encoder, const uint8_t *codes, size_t length,
                              const uint8_t *const *slots, const char **text)
{
    LF_REQUIRE(NULL, encoder);
    LF_REQUIRE_ITEMS(encoder->planner.ctx, codes, length);
    LF_REQUIRE(encoder->planner.ctx, text);
    const lf_ladder_options *options = &encoder->options.ladder;
    lf_decoder decoder = lf_decoder_for(&encoder->decoded, options);
    for (uint32_t slot = 0; slots && slot < lf_slot_count(options->rom.height); slot++) {
        lf_dots dots = {{0}};
        if (!slots[slot])
            continue;
        memcpy(dots.rows, slots[slot], options->rom.height);
        lf_decoder_load(&decoder, slot, &dots);
    }
    lf_decoder_release(&decoder);
    lf_set_length(&encoder->decoded, 0);
    LF_TRY(lf_decode_row(&decoder, codes, length));
    *text = lf_text(&encoder->decoded);
    return LCDFONT_OK;
}
