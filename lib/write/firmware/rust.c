/* A build as Rust constants, for include! or a module of a no_std crate. */
#include "write/firmware/writers.h"

#include "core/file.h"
#include "write/firmware/addresses.h"
#include "write/firmware/rust_filled.h"
#include "write/firmware/source_parts.h"

/* A firmware seldom uses everything, and include! allows no attribute for the whole file. */
#define PUBLIC "#[allow(dead_code)]\npub "

static void put_icons(lf_buffer *out, const lf_build *build)
{
    const uint32_t height = build->cgram.height;
    LF_EACH (const lf_icon, icon, &build->icons) {
        const bool several = icon->count > 1;
        lf_print(out, "\n" PUBLIC "const %s: ", lf_upper_case(out->ctx, icon->name));
        lf_print(out, several ? "[[u8; %u]; %zu] = [\n" : "[u8; %u] = [\n", height, icon->count);
        LF_EACH (const lf_dots, dots, icon) {
            lf_put(out, several ? "    [\n" : "");
            lf_put_glyph_lines(out, dots, height, several ? "        " : "    ", "//");
            lf_put(out, several ? "    ],\n" : "");
        }
        lf_put(out, "];\n");
    }
}

static void put_languages(lf_buffer *out, const lf_build *build)
{
    static const lf_dialect rust = {
        "($1 && $2)", "($1 || $2)", "(!$1)", "($1 / $2)", "(if $1 { $2 } else { $3 })",
        "($1 as u64)"};
    lf_print(out, "\n" PUBLIC "const LANGUAGE_COUNT: usize = %zu;\n", lf_language_count(build));
    for (size_t l = 0; l < build->languages.count; l++)
        lf_print(out, PUBLIC "const LANGUAGE_%s: usize = %zu;\n", build->languages.items[l].name,
                 l);
    lf_put(out, "\n/// The plural form for a number. Add it to the ID whose name ends in `_0_ID`.\n"
                "#[allow(unused_parens, unused_variables, unused_comparisons)]\n" PUBLIC
                "const fn plural(n: u64, language: usize) -> usize {\n    let form: u64 = match "
                "language {\n");
    for (size_t l = 0; l < build->languages.count; l++) {
        lf_print(out, "        %zu => ", l);
        lf_put_plural_rule(out, build->languages.items[l].plural, &rust);
        lf_put(out, ",\n");
    }
    lf_put(out, "        _ => 0,\n    };\n    form as usize\n}\n");
}

static void put_pages(lf_buffer *out, lf_item item)
{
    lf_buffer codes = LF_BUFFER(out->ctx);
    lf_put_remark(out, "    //", item.remark);
    lf_put(out, "    &[");
    LF_EACH (const lf_page, page, &item) {
        lf_print(out, "%sPage { banks: [%u, %u], rows: &[", page > item.items ? ", " : "",
                 page->banks[0], page->banks[1]);
        LF_EACH (const lf_row, row, &page->rows) {
            lf_set_length(&codes, 0);
            lf_put_plain_row(&codes, row, item.is_format);
            lf_put(out, row > page->rows.items ? ", " : "");
            lf_put_byte_string(out, lf_contents(&codes));
        }
        lf_put(out, "] }");
    }
    lf_put(out, "],\n");
    lf_release(&codes);
}

static void put_cell_address(lf_buffer *out, const lf_display *display)
{
    lf_print(out,
             "    /// The DDRAM address of a cell of the %ux%u display, in its own controller.\n"
             "    pub const fn cell_address(column: usize, row: usize) -> u8 {\n        [",
             display->columns, display->rows);
    lf_put_line_addresses(out, display);
    lf_put(out, display->split ? "][2 * row + column / 8] + (column % 8) as u8\n    }\n"
                               : "][row] + column as u8\n    }\n");
}

static void put_tables(lf_buffer *out, const lf_build *build)
{
    lf_print(out,
             "\n#[allow(deprecated)]\n" PUBLIC
             "mod tables {\n    /// For each bank, its slots and their glyphs. The last is empty.\n"
             "    pub const BANKS: [&[(u8, [u8; %u])]; %zu] = [\n",
             build->cgram.height, build->banks.count + 1);
    LF_EACH (const lf_bank, bank, &build->banks) {
        lf_put(out, "        &[\n");
        for (uint32_t used = bank->used; used != 0;) {
            const uint32_t slot = lf_take_slot(&used);
            lf_print(out, "            (%u, [\n", slot);
            lf_put_glyph_lines(out, &bank->slots[slot], build->cgram.height, "                ",
                               "//");
            lf_put(out, "            ]),\n");
        }
        lf_put(out, "        ],\n");
    }
    lf_print(out, "        &[],\n    ];\n    pub const BY_ID: [super::Message; %zu] = [\n",
             lf_item_count(build));
    for (size_t id = 0; id < lf_item_count(build); id++)
        lf_print(out, "        super::%s,\n", lf_item_at(build, 0, id).name);
    lf_put(out, "    ];\n");
    if (build->is_animation) {
        lf_print(out,
                 "    /// How long each frame shows, in ms.\n    pub const DELAYS: [u32; %zu] = [",
                 build->pictures.count);
        LF_EACH (const lf_build_picture, frame, &build->pictures)
            lf_print(out, "%u, ", frame->delay);
        lf_put(out, "];\n");
    }
    if (build->display.columns > 0)
        put_cell_address(out, &build->display);
    lf_put(out, "}\n");
}

lf_status lf_write_rust(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    lf_put_banner(out, build, "//");
    put_icons(out, build);
    if (build->icons.count > 0)
        return LCDFONT_OK;
    LF_TRY(lf_need_one_set_of_addresses(out->ctx, build->rom, &build->display));
    lf_put(out, "\n/// What is on the glass at one time.\n" PUBLIC "struct Page {\n"
                "    /// Into `tables::BANKS`. The second is for the lower controller of a 40x4.\n "
                "   pub banks: [usize; 2],\n"
                "    /// As display codes.\n    pub rows: &'static [&'static [u8]],\n}\n\n"
                "/// The pages of a message or a picture, for each language.\n" PUBLIC
                "type Message = [&'static [Page]; LANGUAGE_COUNT];\n");
    put_languages(out, build);
    for (size_t id = 0; id < lf_item_count(build); id++) {
        const lf_item item = lf_item_at(build, 0, id);
        lf_put(out, "\n");
        if (item.is_format)
            lf_put_rust_format_mark(out, item);
        lf_print(out, PUBLIC "const %s: Message = [\n", item.name);
        for (size_t language = 0; language < lf_language_count(build); language++)
            put_pages(out, lf_item_at(build, language, id));
        lf_put(out, "];\n");
        if (build->messages.count > 0)
            lf_print(out, PUBLIC "const %s_ID: usize = %zu;\n", item.name, id);
    }
    put_tables(out, build);
    lf_put_rust_filled(out, build);
    return LCDFONT_OK;
}
