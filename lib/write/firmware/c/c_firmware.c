#include "write/firmware/c/c_firmware.h"

#include "font/font.h"

enum { DEEPEST_CONDITION = 8 };

/* An #if that has not ended yet. */
typedef struct {
    bool is_ours;    /* it tests a WITH_ word, so it is settled here and not by the compiler */
    bool is_settled; /* one of its branches has been taken */
    bool keeps_lines;
} condition;

typedef struct {
    const lf_c_writer *c;
    condition open[DEEPEST_CONDITION + 1]; /* the first is the file itself */
    size_t depth;
} conditions;

lf_span lf_firmware_file(const char *path)
{
    const char *entry = lf_firmware_files;
    while (strcmp(entry, path) != 0)
        entry = lf_next_string(lf_next_string(entry));
    const lf_span text = lf_span_of(lf_next_string(entry));
    return lf_span_from(text, lf_find(text, "\n\n") + 1);
}

static void enter_branch(conditions *state, bool holds)
{
    condition *inner = &state->open[state->depth];
    inner->keeps_lines = inner[-1].keeps_lines && holds && !inner->is_settled;
    inner->is_settled |= holds;
}

static bool holds(const lf_c_writer *c, lf_span test)
{
    const bool is_negated = lf_take(&test, "!");
    return (lf_c_value(c, test) != NULL) != is_negated;
}

/* Follows the conditions through one more line, and says whether that line is kept. */
static bool is_kept(conditions *state, lf_span line)
{
    if (lf_starts_with(line, "#if") && state->depth < DEEPEST_CONDITION) {
        const bool is_ours =
            lf_starts_with(line, "#if WITH_") || lf_starts_with(line, "#if !WITH_");
        state->open[++state->depth] = (condition){.is_ours = is_ours};
        enter_branch(state, !is_ours || holds(state->c, lf_span_from(line, strlen("#if "))));
        return !is_ours && state->open[state->depth].keeps_lines;
    }
    const condition inner = state->open[state->depth];
    if (lf_equals(line, "#endif") && state->depth > 0)
        state->depth--;
    else if (inner.is_ours && (lf_take(&line, "#elif ") || lf_equals(line, "#else")))
        enter_branch(state, lf_equals(line, "#else") || holds(state->c, line));
    else
        return inner.keeps_lines;
    return !inner.is_ours && inner.keeps_lines;
}

static bool is_first_copy(lf_c_writer *c, const char *path)
{
    LF_EACH (const char *const, copied, &c->copied)
        if (strcmp(*copied, path) == 0)
            return false;
    return LF_PUSH(c->ctx, &c->copied, path) == LCDFONT_OK;
}

/* Blank lines wait for one that is not, so that what is left out leaves no gap. */
// NOLINTNEXTLINE(misc-no-recursion): each file is copied once.
void lf_c_copy(lf_c_writer *c, lf_c_part part, const char *path)
{
    if (c->ctx->out_of_memory || !is_first_copy(c, path))
        return;
    conditions state = {c, {{.keeps_lines = true}}, 0};
    lf_span rest = lf_firmware_file(path);
    bool owes_blank = false;
    for (lf_span line; lf_take_until(&rest, '\n', &line);) {
        if (!is_kept(&state, line))
            continue;
        if (line.length == 0) {
            owes_blank = true;
        } else if (lf_take(&line, "#include \"")) {
            lf_c_copy(c, part, lf_format(c->ctx, "%.*s", (int)line.length - 1, line.data));
        } else {
            lf_put(&c->parts[part], owes_blank ? "\n" : "");
            lf_c_substitute(c, &c->parts[part], line);
            lf_put(&c->parts[part], "\n");
            owes_blank = false;
        }
    }
}
