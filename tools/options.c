#include "options.h"

#include "core/bounds.h"
#include "core/buffer.h"
#include "core/suggest.h"
#include "font/cgram.h"

const cli_option cli_options[] = {
    {"output", 'o', "FILE", "write here, not to standard output"},
    {"format", 'f', "FORMAT", "the output's format; by default its extension's"},
    {"mask", 'm', "MASK[,MASK...]", "the ROM mask (ks0066-f00); the result must suit all given"},
    {"text", 't', "TEXT", "a message, in place of files or standard input"},
    {"cell", 0, "5x8|5x11", "the cell mode (5x8); 5x7 and 5x10 lack the cursor row"},
    {"cgram", 0, "[=SLOTS]", "use CGRAM: all slots, or those listed, as in =2-7 or =none"},
    {"approx", 0, NULL, "as a last resort, let a near character stand in"},
    {"capitals", 0, NULL, "use capitals where slots are short; for text at run time, always"},
    {"glyph", 0, "CHAR=IMAGE", "your own drawing for a character: an image, or FONT:NAME"},
    {"font", 0, "FILE", "your own drawings for several characters"},
    {"fallback-font", 0, "FILE", "drawings for what neither the ROM nor the extra font has"},
    {"display", 0, "COLSxROWS", "the module's size; text wraps and splits into pages"},
    {"wiring", 0, "8x2|linear", "how a 16x1 module is wired (8x2)"},
    {"row-addresses", 0, "HEX,HEX...", "where each row starts in DDRAM, for an unusual module"},
    {"set-cursor", 0, "rows|lines",
     "give a driver's setCursor the glass's rows, or DDRAM's two lines"},
    {"avoid-codes", 0, "HEX[,HEX...]",
     "codes that must never be sent, as a serial backpack's commands"},
    {"field", 0, "COLS[xROWS]", "the limit of every message that states none"},
    {"together", 0, "N", "any N neighbours of the messages in no section are visible at once"},
    {"keyword", 0, "NAME", "in sources, only the arguments of these calls"},
    {"ignore", 0, "CHARS", "characters that the firmware takes itself; \\n and \\f too"},
    {"verbatim", 0, NULL, "a source's literals reach the display as they are"},
    {"scale", 0, "N", "pixels a dot"},
    {"gap", 0, "N[,M]", "dots between cells, across and down"},
    {"crop", 0, "WxH+X+Y", "read this part of the image"},
    {"grid", 0, "COLSxROWS", "the cells that fill the image or the crop"},
    {"invert", 0, NULL, "light the lighter tone, not the darker"},
    {"threshold", 0, "N", "light the pixels darker than N, from 1 to 256"},
    {"shift", 0, NULL, "move the art to where it needs the fewest slots"},
    {"fit", 0, NULL, "accept wrong dots, as few as can be, to fit the slots"},
    {"frames", 0, NULL, "the images are the frames of an animation"},
    {"delay", 0, "MS", "how long each frame shows (a GIF's own time, or 100)"},
    {"canvas", 0, NULL, "for a canvas, which shares the slots as the firmware runs"},
    {"exec-charset", 0, "NAME", "the single-byte charset of the firmware's own strings (UTF-8)"},
    {"runtime", 0, NULL, "write a UTF-8 runtime and its tables, not messages"},
    {"chars", 0, "TEXT", "characters of text that is known only at run time"},
    {"script", 0, "NAME[,NAME...]", "whole alphabets for such text, as in cyrillic"},
    {"chip", 0, "CHIP", "ks0066, ks0066u, ks0068b or ks0070b"},
    {"add", 0, "FILE...", "draw what these texts need into the mask's empty codes"},
    {"skip-large", 0, NULL, "leave out the glyphs that do not fit the cell"},
    {"overlay", 0, "FILE", "also write a PNG that shows what was read"},
    {"from", 0, "FORMAT", "the input's format, such as c, properties or bascom"},
    {"encoding", 0, "NAME", "if it is not UTF-8 or UTF-16; FILE=NAME for one file of texts"},
    {"column", 0, "HEADING=MEANING", "a table's column is this language, or key, comment, max..."},
    {"name", 0, "ID", "the C name; by default the output's"},
    {"source", 0, "FILE.c", "put the tables and functions here, once, not in the header"},
    {"bare", 0, NULL, "a C header with the arrays and macros alone: no functions"},
    {"ram", 0, NULL, "plain arrays in RAM, as createChar takes them"},
    {"glass", 0, "green|blue", "the module's colour in a PNG (green)"},
    {"depfile", 0, "FILE", "also write the inputs as a rule for make"},
    {"help", 'h', NULL, "show this help"},
};
const size_t cli_option_count = LF_COUNT(cli_options);

typedef struct {
    lf_context *ctx;
    cli_settings *settings;
    uint32_t display[2];
    lf_wiring wiring;
    bool reads_texts;
    bool has_slots;
    uint8_t starts[LF_MOST_ROWS];
    size_t start_count;
    lf_cursor cursor;
} option_parser;

static bool take_count(lf_span *rest, uint32_t least, uint32_t most, uint32_t *value)
{
    return lf_take_number(rest, 10, value) && *value >= least && *value <= most;
}

static bool take_times(lf_span *rest)
{
    return lf_take(rest, "x") || lf_take(rest, "X") || lf_take(rest, "×");
}

static bool take_size(lf_span *rest, uint32_t most, uint32_t *width, uint32_t *height)
{
    return take_count(rest, 1, most, width) && take_times(rest) &&
           take_count(rest, 1, most, height);
}

static bool take_cell(lf_span *rest, uint32_t *rows)
{
    uint32_t width;
    return take_size(rest, LF_TALL, &width, rows) && width == LF_WIDTH && lf_is_cell_height(*rows);
}

static bool take_slots(lf_span *rest, uint32_t *slots)
{
    *slots = 0;
    if (lf_take(rest, "none"))
        return true;
    do {
        uint32_t first;
        if (!take_count(rest, 0, LF_MOST_SLOTS - 1, &first))
            return false;
        uint32_t last = first;
        if (lf_take(rest, "-") && !take_count(rest, first, LF_MOST_SLOTS - 1, &last))
            return false;
        *slots |= (2U << last) - (1U << first);
    } while (lf_take(rest, ","));
    return true;
}

static bool take_byte(lf_span *rest, uint32_t *value)
{
    lf_take(rest, "0x");
    return lf_take_number(rest, 16, value) && *value <= UINT8_MAX;
}

static bool take_row_addresses(lf_span *rest, option_parser *parser)
{
    parser->start_count = 0;
    do {
        uint32_t address;
        if (parser->start_count == LF_MOST_ROWS || !take_byte(rest, &address))
            return false;
        parser->starts[parser->start_count++] = (uint8_t)address;
    } while (lf_take(rest, ","));
    return true;
}

static bool take_avoided_codes(lf_span *rest, bool *avoided)
{
    do {
        uint32_t code;
        if (!take_byte(rest, &code))
            return false;
        avoided[code] = true;
    } while (lf_take(rest, ","));
    return true;
}

static bool take_gap(lf_span *rest, lf_art_options *art)
{
    art->has_gap = take_count(rest, 0, LF_MAX_ART_COUNT, &art->gap[0]);
    art->gap[1] = art->gap[0];
    return art->has_gap &&
           (!lf_take(rest, ",") || take_count(rest, 0, LF_MAX_ART_COUNT, &art->gap[1]));
}

static bool take_crop(lf_span *rest, lf_crop *crop)
{
    return take_size(rest, INT32_MAX, &crop->width, &crop->height) &&
           (rest->length == 0 || (lf_take(rest, "+") && take_count(rest, 0, INT32_MAX, &crop->x) &&
                                  lf_take(rest, "+") && take_count(rest, 0, INT32_MAX, &crop->y)));
}

/* The options whose value has a form of its own. */
static bool take_value(option_parser *parser, lf_span name, lf_span *rest)
{
    cli_settings *settings = parser->settings;
    lf_art_options *art = &settings->art;
    if (lf_equals(name, "cell"))
        return take_cell(rest, &art->cell_rows);
    parser->has_slots |= lf_equals(name, "cgram");
    if (lf_equals(name, "cgram"))
        return take_slots(rest, &settings->slots);
    if (lf_equals(name, "display"))
        return take_size(rest, LF_MAX_ART_COUNT, &parser->display[0], &parser->display[1]);
    if (lf_equals(name, "field")) {
        settings->field[1] = 0;
        return take_count(rest, 1, UINT16_MAX, &settings->field[0]) &&
               (!take_times(rest) || take_count(rest, 1, UINT16_MAX, &settings->field[1]));
    }
    if (lf_equals(name, "together"))
        return take_count(rest, 1, LF_MAX_TOGETHER, &settings->together);
    if (lf_equals(name, "scale"))
        return take_count(rest, 1, LF_MAX_ART_COUNT, &art->scale);
    if (lf_equals(name, "gap"))
        return take_gap(rest, art);
    if (lf_equals(name, "crop"))
        return take_crop(rest, &art->crop);
    if (lf_equals(name, "grid"))
        return take_size(rest, LF_MAX_ART_COUNT, &art->grid[0], &art->grid[1]);
    if (lf_equals(name, "threshold"))
        return take_count(rest, 1, 256, &art->threshold);
    if (lf_equals(name, "delay"))
        return take_count(rest, 1, UINT16_MAX, &settings->delay);
    if (lf_equals(name, "row-addresses"))
        return take_row_addresses(rest, parser);
    if (lf_equals(name, "avoid-codes"))
        return take_avoided_codes(rest, settings->avoided);
    if (lf_equals(name, "set-cursor")) {
        parser->cursor = lf_take(rest, "lines") ? LF_CURSOR_BY_LINES : LF_CURSOR_BY_ROWS;
        return parser->cursor == LF_CURSOR_BY_LINES || lf_take(rest, "rows");
    }
    if (lf_equals(name, "wiring")) {
        parser->wiring = lf_take(rest, "linear") ? LF_LINEAR_WIRING : LF_SPLIT_WIRING;
        return parser->wiring == LF_LINEAR_WIRING || lf_take(rest, "8x2");
    }
    settings->blue = lf_take(rest, "blue");
    return settings->blue || lf_take(rest, "green");
}

static lf_status apply(option_parser *parser, const cli_option *option, const char *value)
{
    cli_settings *s = parser->settings;
    if (parser->reads_texts && strcmp(option->name, "encoding") == 0 && value && strchr(value, '='))
        return LF_PUSH(parser->ctx, &s->file_encodings, value);
    const struct {
        const char *name;
        bool *flag;
        const char **string;
        lf_strings *list;
    } plain[] = {
        {"output", .string = &s->output},
        {"format", .string = &s->format},
        {"depfile", .string = &s->depfile},
        {"name", .string = &s->name},
        {"from", .string = &s->from},
        {"encoding", .string = &s->encoding},
        {"exec-charset", .string = &s->exec_charset},
        {"chip", .string = &s->chip},
        {"overlay", .string = &s->overlay},
        {"source", .string = &s->source},
        {"mask", .list = &s->masks},
        {"text", .list = &s->texts},
        {"glyph", .list = &s->glyphs},
        {"font", .list = &s->fonts},
        {"add", .list = &s->additions},
        {"chars", .list = &s->chars},
        {"script", .list = &s->scripts},
        {"keyword", .list = &s->keywords},
        {"column", .list = &s->columns},
        {"ignore", .list = &s->ignored},
        {"fallback-font", .list = &s->fallback_fonts},
        {"capitals", .flag = &s->capitals},
        {"verbatim", .flag = &s->verbatim},
        {"cgram", .flag = &s->cgram},
        {"approx", .flag = &s->approx},
        {"invert", .flag = &s->art.invert},
        {"shift", .flag = &s->shift},
        {"fit", .flag = &s->fit},
        {"frames", .flag = &s->frames},
        {"canvas", .flag = &s->canvas},
        {"runtime", .flag = &s->runtime},
        {"skip-large", .flag = &s->skip_large},
        {"bare", .flag = &s->bare},
        {"ram", .flag = &s->ram},
        {"help", .flag = &s->help},
    };
    for (size_t i = 0; i < LF_COUNT(plain); i++) {
        if (strcmp(plain[i].name, option->name) != 0)
            continue;
        if (plain[i].list)
            return LF_PUSH(parser->ctx, plain[i].list, value);
        if (plain[i].string) {
            *plain[i].string = value;
            return value && *value ? LCDFONT_OK
                                   : lf_bad_input(parser->ctx, LF_NOWHERE, "--%s needs a %s",
                                                  option->name, option->argument);
        }
        if (plain[i].flag)
            *plain[i].flag = true;
    }
    lf_span rest = lf_span_of(value ? value : "");
    if (value && (!take_value(parser, lf_span_of(option->name), &rest) || rest.length > 0))
        return lf_bad_input(parser->ctx, LF_NOWHERE, "'%s' is not a value for --%s %s: %s", value,
                            option->name, option->argument, option->help);
    return LCDFONT_OK;
}

static bool is_accepted(const cli_option *option, const char *accepted)
{
    return option->letter == 'h' || lf_is_listed(lf_span_of(option->name), accepted);
}

static lf_status reject_unknown(lf_context *ctx, const char *command, const char *word,
                                const char *accepted)
{
    lf_span rest = lf_span_of(word);
    lf_span typed = rest;
    while (lf_take(&rest, "-"))
        lf_take_until(&(lf_span){rest.data, rest.length}, '=', &typed);
    lf_suggestion suggestion = {.typed = lf_format(ctx, "%.*s", LF_SHOWN(typed))};
    for (size_t i = 0; i < cli_option_count; i++) {
        const lf_span name = lf_span_of(cli_options[i].name);
        const bool abbreviated = typed.length > 1 && lf_starts_with(name, suggestion.typed);
        if (is_accepted(&cli_options[i], accepted))
            lf_offer(&suggestion, abbreviated ? typed : name, name.data);
    }
    if (suggestion.nearest && lf_equals(typed, suggestion.nearest) && word[1] == '-')
        return lf_bad_input(ctx, LF_NOWHERE, "--%s takes no value", suggestion.nearest);
    if (suggestion.nearest && 2 * suggestion.distance <= typed.length)
        return lf_bad_input(ctx, LF_NOWHERE, "%s has no option '%s'; did you mean --%s?", command,
                            word, suggestion.nearest);
    return lf_bad_input(ctx, LF_NOWHERE, "%s has no option '%s'; see 'lcdfont %s --help'", command,
                        word, command);
}

/* Checks what depends on more than one option. */
static lf_status settle(const option_parser *parser)
{
    cli_settings *settings = parser->settings;
    settings->height = lf_mode_height(settings->art.cell_rows);
    const uint32_t all_slots = lf_all_slots(lf_usual_cgram(settings->height));
    if (settings->slots > all_slots)
        return lf_bad_input(parser->ctx, LF_NOWHERE,
                            "5x11 mode has slots 0 to 3 only; change --cgram");
    if (!parser->has_slots)
        settings->slots = all_slots;
    if (settings->output && strcmp(settings->output, "-") == 0)
        settings->output = NULL;
    LF_EACH (const char *const, column, &settings->columns) {
        const char *equals = strrchr(*column, '=');
        if (!equals || lf_trim(lf_span_of(equals + 1)).length == 0)
            return lf_bad_input(
                parser->ctx, LF_NOWHERE,
                "'%s' is not a value for --column HEADING=MEANING, as in --column source=en",
                *column);
    }
    if (settings->depfile && !settings->output)
        return lf_bad_input(parser->ctx, LF_NOWHERE,
                            "--depfile needs -o FILE, which is the target of its rule");
    if (parser->display[0])
        LF_TRY(lf_make_display(parser->ctx, parser->display[0], parser->display[1], parser->wiring,
                               settings->height, &settings->display));
    else if (parser->wiring || parser->cursor)
        return lf_bad_input(parser->ctx, LF_NOWHERE,
                            parser->wiring ? "--wiring needs --display 16x1"
                                           : "--set-cursor needs --display");
    settings->display.cursor = parser->cursor;
    return parser->start_count > 0 ? lf_set_row_addresses(parser->ctx, parser->starts,
                                                          parser->start_count, &settings->display)
                                   : LCDFONT_OK;
}

/* The option that a word begins with, and in `*value` what is joined to it, if anything. Long names
 * are never abbreviated, since a new option could one day make a prefix ambiguous. */
static const cli_option *option_in(const char *word, const char *accepted, const char **value)
{
    for (const cli_option *option = cli_options; option < cli_options + cli_option_count;
         option++) {
        lf_span rest = lf_span_of(word);
        const bool is_long = lf_take(&rest, "--") && lf_take(&rest, option->name) &&
                             (rest.length == 0 || rest.data[0] == '=');
        if ((!is_long && word[1] != option->letter) || !is_accepted(option, accepted))
            continue;
        if (is_long)
            *value = rest.length > 0 ? rest.data + 1 : NULL;
        else
            *value = word[2] ? word + 2 : NULL;
        return *value && !option->argument ? NULL : option;
    }
    return NULL;
}

lf_status cli_parse_options(lf_context *ctx, int argc, char **argv, const char *accepted,
                            cli_settings *settings)
{
    option_parser parser = {.ctx = ctx,
                            .settings = settings,
                            .reads_texts = lf_is_listed(lf_span_of("text"), accepted)};
    int next = 1;
    while (next < argc && strcmp(argv[next], "--") != 0) {
        const char *word = argv[next++];
        if (word[0] != '-' || word[1] == '\0') {
            lf_strings *files =
                settings->additions.count > 0 ? &settings->additions : &settings->operands;
            LF_TRY(LF_PUSH(ctx, files, word));
            continue;
        }
        const char *value = NULL;
        const cli_option *option = option_in(word, accepted, &value);
        if (!option)
            return reject_unknown(ctx, argv[0], word, accepted);
        const bool takes_next = !value && option->argument && option->argument[0] != '[';
        if (takes_next && next == argc)
            return lf_bad_input(ctx, LF_NOWHERE, "%s needs a value; see 'lcdfont %s --help'", word,
                                argv[0]);
        LF_TRY(apply(&parser, option, takes_next ? argv[next++] : value));
    }
    while (++next < argc)
        LF_TRY(LF_PUSH(ctx, &settings->operands, argv[next]));
    return settings->help ? LCDFONT_OK : settle(&parser);
}
