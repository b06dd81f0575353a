/* The public API, over the stages. Contexts are in core/context.c. */
#include "lcdfont.h"

#include "core/unicode.h"
#include "format/format.h"
#include "plan/planner.h"

struct lcdfont_encoder {
    lf_planner planner;
    lf_buffer text;
};

const char *lcdfont_version(void)
{
    return LCDFONT_VERSION;
}

lcdfont_status lcdfont_font_open(lcdfont_context *context, const char *name,
                                 const lcdfont_font **font)
{
    const lf_status status = lf_open_font(context, name, &(lf_font_options){0}, font);
    return lf_worse(status, lf_memory_status(context));
}

lcdfont_status lcdfont_font_parse(lcdfont_context *context, const char *name, const void *bytes,
                                  size_t size, const lcdfont_font **font)
{
    const lf_status status =
        lf_parse_font(context, name, (lf_span){bytes, size}, &(lf_font_options){0}, font);
    return lf_worse(status, lf_memory_status(context));
}

lcdfont_status lcdfont_font_emit(lcdfont_context *context, const lcdfont_font *font,
                                 const char *format, const uint8_t **bytes, size_t *size)
{
    lf_buffer out = LF_BUFFER(context);
    LF_TRY(lf_write_font(&out, font, format, &(lf_origin){0}));
    *bytes = (const uint8_t *)lf_text(&out);
    *size = out.length;
    return LCDFONT_OK;
}

const uint8_t *lcdfont_font_glyph(const lcdfont_font *font, uint8_t code)
{
    return lf_dots_at(font, code)->rows;
}

const char *lcdfont_font_character(const lcdfont_font *font, uint8_t code)
{
    const lf_glyph *glyph = lf_glyph_at(font, code);
    return glyph && glyph->characters ? lf_characters(font, glyph) : NULL;
}

lcdfont_status lcdfont_encoder_new(lcdfont_context *context, const lcdfont_font *mask,
                                   uint32_t flags, uint32_t columns, uint32_t rows,
                                   lcdfont_encoder **encoder)
{
    if (flags & ~(uint32_t)(LCDFONT_CGRAM | LCDFONT_APPROX | LCDFONT_CELL_5X11))
        return lf_fail(context, LF_NOWHERE,
                       "lcdfont " LCDFONT_VERSION " does not know the flags 0x%X", flags);
    const uint32_t height = flags & LCDFONT_CELL_5X11 ? LF_TALL : LF_SHORT;
    lf_plan_options options = {.ladder = {.rom = {{mask}, 1, height},
                                          .cgram = flags & LCDFONT_CGRAM,
                                          .approx = flags & LCDFONT_APPROX},
                               .slots = lf_all_slots(height),
                               .reports_each_use = true};
    if (columns || rows)
        LF_TRY(lf_make_display(context, columns, rows, LF_USUAL_WIRING, height, &options.display));
    lcdfont_encoder *made = lf_alloc(context, 1, sizeof *made);
    LF_TRY(lf_allocated(made));
    LF_TRY(lf_planner_init(context, &options, &made->planner));
    made->text = LF_BUFFER(context);
    *encoder = made;
    return LCDFONT_OK;
}

static lf_status encode(lcdfont_encoder *encoder, lf_span text)
{
    lf_planner *planner = &encoder->planner;
    lf_decoder decoder = lf_decoder_for(planner->ctx, NULL, "UTF-8");
    lf_set_length(&encoder->text, 0);
    lf_status status = lf_decode_part(&decoder, &text, true, &encoder->text);
    lf_decoder_close(&decoder);
    LF_TRY(status);
    const lf_message message = {.text = lf_contents(&encoder->text),
                                .source = lf_contents(&encoder->text),
                                .place = {NULL, 1, 1}};
    lf_findings_restart(&planner->findings, NULL);
    status = lf_plan(planner, (lf_group){&message, 1});
    return lf_worse(status, lf_report_findings(&planner->ladder, &planner->findings, false));
}

lcdfont_status lcdfont_encode(lcdfont_encoder *encoder, const char *text, size_t length,
                              size_t *screen_count)
{
    const lf_status status = encode(encoder, (lf_span){length > 0 ? text : "", length});
    if (status == LCDFONT_OK)
        *screen_count = encoder->planner.screens.count;
    else
        lf_clear_screens(encoder->planner.ctx, &encoder->planner.screens);
    return status;
}

const lcdfont_screen *lcdfont_encoder_screen(const lcdfont_encoder *encoder, size_t index)
{
    return index < encoder->planner.screens.count ? &encoder->planner.screens.items[index] : NULL;
}

uint32_t lcdfont_screen_first_row(const lcdfont_screen *screen)
{
    return screen->first_row;
}

const uint8_t *lcdfont_screen_slot(const lcdfont_screen *screen, uint32_t slot)
{
    return slot < LF_MOST_SLOTS && lf_has_slot(screen->bank.used, slot)
               ? screen->bank.slots[slot].rows
               : NULL;
}

const uint8_t *lcdfont_screen_row(const lcdfont_screen *screen, size_t row, size_t *length)
{
    if (row >= screen->row_count)
        return NULL;
    *length = screen->rows[row].length;
    return screen->rows[row].codes;
}
