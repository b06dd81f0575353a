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
    LF_TRY(lf_namer_init(out->ctx, origin, "lcdtext", &build.namer));
    lf_c_begin(&c, origin, &build.namer);
    LF_EACH (const lf_runtime_character, character, &repertoire->characters)
        lf_c_set_flag(&c, "has_aliases",
                      character->same_as && !*lf_c_get(&c, lf_span_of("has_aliases")));
    if (spare_codes(rom->cgram, slots))
        lf_c_set(&c, "spare_codes", "0x%X", spare_codes(rom->cgram, slots));
    lf_c_begin_build(&c, &build);
    lf_c_put_slot_code(&c, rom->cgram);
    lf_c_print(&c,
               "#define $NAME_OWN_ROWS %u /* of one controller */\n#define $NAME_HEIGHT "
               "${height}\n#define $NAME_SLOT_COUNT ${slot_count}\n"
               "#define $NAME_SLOTS 0x%02X /* a bit for each that it may load */\n#define "
               "$NAME_REPLACEMENT 0x%02X\n",
               lf_controller_count(&build.display) > 1 ? 2 : build.display.rows, slots,
               repertoire->replacement);
    lf_c_switch(&c, LF_C_BODY);
    lf_c_print(&c, "\n/* Groups of characters: a first key and a length, then entries, each after "
                   "its size and the step to\n"
                   " * the next key. Printable ASCII that is not here is its own code. */\n"
                   "static const uint8_t $name_table[] $NAME_FLASH = {\n");
    LF_TRY(lf_put_runtime_table(c.out, repertoire));
    lf_put(c.out, "};\n");
    lf_c_put_template(&c, "lookup");
    lf_c_put_template(&c, "runtime");
    lf_c_put_template(&c, "printer");
    return lf_c_end(&c,
                    rom->height == LF_TALL
                        ? ""
                        : " *   $name_printer<LiquidCrystal> text(lcd); text.print(\"21°C\");\n * "
                          "Away from Arduino, see $name_init and $name_write_row.\n",
                    out, source);
}
