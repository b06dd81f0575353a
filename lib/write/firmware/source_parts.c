#include "write/firmware/source_parts.h"

#include "core/file.h"
#include "core/quote.h"
#include "write/pictures/terminal.h"

void lf_put_remark(lf_buffer *out, const char *mark, lf_span text)
{
    lf_print(out, "%s ", mark);
    lf_put_printable(out, text);
    /* In C++, a backslash there would join the next line to the comment. */
    const lf_span trimmed = lf_trim(text);
    lf_put(out, trimmed.length > 0 && trimmed.data[trimmed.length - 1] == '\\' ? ".\n" : "\n");
}

/* The command is on the third line, where Python no longer looks for "coding:". */
void lf_put_banner(lf_buffer *out, const lf_build *build, const char *mark)
{
    lf_print(out, "%s " LF_GENERATED ": edit its sources, not this file.\n%s\n%s  ", mark, mark,
             mark);
    lf_put_remark(out, "", lf_span_of(build->origin.command ? build->origin.command : ""));
    if (!build->rom)
        return;
    lf_buffer masks = LF_BUFFER(out->ctx);
    lf_put_rom_name(&masks, build->rom);
    lf_print(out, "%s\n%s The codes are for", mark, mark);
    lf_put_remark(out, "", lf_contents(&masks));
    LF_EACH (const lf_font *const, mask, build->rom)
        if (lf_property(*mask, "selection"))
            lf_put_remark(out, mark, lf_span_of(lf_property(*mask, "selection")));
}

void lf_put_glyph_lines(lf_buffer *out, const lf_dots *dots, uint32_t height, const char *indent,
                        const char *mark)
{
    for (uint32_t y = 0; y < height; y++) {
        lf_print(out, "%s0x%02X,  %s ", indent, dots->rows[y], mark);
        lf_put_dot_row(out, dots->rows[y]);
        lf_put(out, "\n");
    }
}

void lf_put_byte_string(lf_buffer *out, lf_span bytes)
{
    lf_put(out, "b\"");
    for (size_t i = 0; i < bytes.length; i++) {
        const uint8_t byte = (uint8_t)bytes.data[i];
        if (byte < ' ' || byte > '~')
            lf_print(out, "\\x%02X", byte);
        else
            lf_print(out, byte == '"' || byte == '\\' ? "\\%c" : "%c", byte);
    }
    lf_put(out, "\"");
}

void lf_put_plain_row(lf_buffer *out, const lf_row *row, bool is_format)
{
    lf_buffer codes = LF_BUFFER(out->ctx);
    lf_put_row_codes(&codes, row, is_format);
    lf_span waiting = lf_contents(&codes);
    lf_span rest = waiting;
    for (lf_placeholder found; is_format && lf_take_through_placeholder(&rest, &found);
         waiting = rest) {
        lf_append(out, waiting.data, waiting.length - rest.length - found.size_length);
        lf_put_byte(out, (uint8_t)found.conversion);
    }
    lf_append(out, waiting.data, waiting.length);
    lf_release(&codes);
}

static bool shows_at_own_code(const lf_font *mask, char ascii)
{
    const lf_glyph *glyph = lf_glyph_at(mask, (uint32_t)ascii);
    if (!glyph)
        return ascii == ' ';
    LF_EACH_STRING (character, lf_characters(mask, glyph))
        if (character[0] == ascii && character[1] == '\0')
            return true;
    return false;
}

void lf_put_plain_characters(lf_buffer *out, const lf_rom *rom)
{
    lf_put(out, "\"");
    for (int ascii = ' '; ascii <= '~'; ascii++) {
        bool is_plain = !lf_is_avoided(rom, (uint32_t)ascii);
        for (size_t m = 0; m < rom->count; m++)
            is_plain = is_plain && shows_at_own_code(rom->items[m], (char)ascii);
        if (is_plain)
            lf_print(out, ascii == '"' || ascii == '\\' ? "\\%c" : "%c", ascii);
    }
    lf_put(out, "\"");
}

static const char *pattern_for(lf_context *ctx, const char *operation, const lf_dialect *dialect)
{
    const char *const patterns[][2] = {{"&&", dialect->both},
                                       {"||", dialect->either},
                                       {"!", dialect->negation},
                                       {"/", dialect->division},
                                       {"?", dialect->choice}};
    for (size_t i = 0; i < LF_COUNT(patterns); i++)
        if (strcmp(operation, patterns[i][0]) == 0)
            return patterns[i][1];
    return lf_format(ctx, "($1 %s $2)", operation);
}

/* C takes a truth for a number and a number for a truth. Other languages must be told. */
// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static void put_expression(lf_buffer *out, const lf_expression *e, bool as_truth,
                           const lf_dialect *dialect)
{
    const bool is_truth = lf_is_one_of(e->operation[0], "&|!=<>");
    const bool is_converted = is_truth != as_truth;
    const char *pattern = is_converted     ? (as_truth ? "($1 != 0)" : dialect->truth_as_number)
                          : e->operands[0] ? pattern_for(out->ctx, e->operation, dialect)
                          : *e->operation  ? "n"
                                           : lf_format(out->ctx, "%u", e->number);
    for (; *pattern; pattern++) {
        if (*pattern != '$') {
            lf_append(out, pattern, 1);
            continue;
        }
        const int operand = *++pattern - '1';
        const bool takes_truth = lf_is_listed(lf_span_of(e->operation), "&& || !") ||
                                 (e->operation[0] == '?' && operand == 0);
        put_expression(out, is_converted ? e : e->operands[operand],
                       is_converted ? is_truth : takes_truth, dialect);
    }
}

void lf_put_plural_rule(lf_buffer *out, const lf_plural_rule *rule, const lf_dialect *dialect)
{
    if (rule)
        put_expression(out, rule->expression, false, dialect);
    else
        lf_put(out, "0");
}
