#include "write/firmware/c/runtime_c.h"

#include "write/firmware/c/c_parts.h"
#include "write/firmware/c/runtime_table.h"

/* A bit for each code that shows a slot which the runtime leaves alone. */
static uint32_t spare_codes(lf_cgram cgram, uint32_t own_slots)
{
    uint32_t codes = 0;
    for (uint32_t code = 0; lf_shows_slot(cgram, code) && code <= 8; code++)
        codes |= (uint32_t)!lf_has_slot(own_slots, lf_slot_of_code(cgram, code)) << code;
    return codes;
}

lf_status lf_write_runtime_c(lf_buffer *out, lf_buffer *source, const lf_repertoire *repertoire,
                             const lf_plan_options *options, const lf_origin *origin)
{
    const lf_rom *rom = &repertoire->ladder.options.rom;
    const uint32_t slots = options->slots & lf_text_slots(rom->cgram);
    lf_build build = {
        .origin = *origin, .rom = rom, .cgram = rom->cgram, .display = options->display};
    lf_c_writer c;
    LF_TRY(lf_check_addresses(out->ctx, rom, &build.display));
    LF_TRY(lf_namer_init(out->ctx, origin, "lcdtext", &build.namer));
    lf_c_begin_build(&c, &build);
    LF_EACH (const lf_runtime_character, character, &repertoire->characters)
        if (character->same_as)
            lf_c_set_condition(&c, "WITH_ALIASES", true);
    lf_c_set_condition(&c, "WITH_DRAWINGS", slots != 0);
    lf_c_set_condition(&c, "WITH_SPARE_SLOTS", spare_codes(rom->cgram, slots) != 0);
    lf_c_set(&c, "THE_SPARE_CODES", "0x%XU", spare_codes(rom->cgram, slots));
    lf_c_put_module(&c, &build);
    lf_c_put_slot_code(&c, rom->cgram);
    lf_c_print(&c,
               "#define NAME_OWN_ROWS %u /* of one controller */\n"
               "#define NAME_HEIGHT THE_HEIGHT\n"
               "#define NAME_SLOT_COUNT THE_SLOT_COUNT\n"
               "#define NAME_SLOTS 0x%02X /* a bit for each that it may load */\n"
               "#define NAME_REPLACEMENT 0x%02X\n",
               lf_controller_count(&build.display) > 1 ? 2 : build.display.rows, slots,
               repertoire->replacement);
    LF_TRY(lf_c_put_runtime_table(&c, repertoire));
    lf_c_put_support(&c, "runtime/runtime.h runtime/lookup.c runtime/runtime.c "
                         "runtime/runtime.hpp runtime/printer.hpp");
    const char *in_c = " * In C:       name_init(&state, command, data); "
                       "name_write_row(&state, 0, \"21°C\");";
    const char *on_arduino = " * On Arduino: name_printer<LiquidCrystal> text(lcd); "
                             "text.print(\"21°C\");\n";
    lf_buffer usage = LF_BUFFER(c.ctx);
    lf_c_substitute(&c, &usage, lf_span_of(rom->height == LF_TALL ? "" : on_arduino));
    lf_c_substitute(&c, &usage, lf_span_of(in_c));
    return lf_c_end(&c, lf_text(&usage), out, source);
}
