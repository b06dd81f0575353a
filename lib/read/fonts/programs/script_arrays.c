/* The glyphs in Python and Rust. A list is one only where it is a whole expression, in a place that
 * is understood, and the program does not change it. Every other expression is searched for what
 * might be rows, which get a note. */
#include "read/fonts/programs/script_reader.h"

/* The token at which the program changes a list, or 0. */
static uint32_t change_to(const lf_script_reader *r, const lf_finding *found)
{
    const lf_site *at = &found->site;
    const lf_variable *variable = lf_variable_at(&r->names, at->owner);
    if (!at->owner || r->font.is_ours)
        return 0;
    const uint32_t in_place = variable->changed_by[LF_MIN(at->level, LF_LEVELS - 1)];
    if (in_place)
        return in_place;
    const lf_variable *field = lf_variable_at(&r->names, at->field);
    if (variable->field_changed_by &&
        (!at->field || field->changed_by[0] || field->field_changed_by))
        return variable->field_changed_by;
    if (variable->replaced_by > found->range.first)
        return variable->replaced_by;
    return at->is_entry && at->level > 0 ? variable->rearranged_by : 0;
}

static lf_status take_finding(lf_script_reader *r, const lf_finding *found)
{
    const lf_script *script = r->script;
    lf_context *ctx = script->ctx;
    const lf_place place = lf_place_at(script, found->range.first);
    lf_array *array = &r->array;
    if (found->site.doubt) {
        lf_note(ctx, place, "'%.*s' is left alone: %s", LF_SHOWN(found->name), found->site.doubt);
        return LCDFONT_OK;
    }
    size_t rows;
    LF_TRY(lf_evaluate(script, found->range, array, &rows));
    array->character = lf_is_cell_height(rows) ? found->site.character : 0;
    array->name = array->character ? lf_span_of("") : found->name;
    if (found->number > 0)
        array->name = lf_span_of(lf_format(ctx, "%.*s_%u", LF_SHOWN(found->name), found->number));
    const uint32_t change = change_to(r, found);
    if (!change)
        return lf_take_array(&r->font, array);
    if (array->largest <= LF_FULL_ROW && (array->largest > 0 || lf_is_cell_height(rows)))
        lf_note(ctx, place,
                "'%.*s' is left alone: it is changed in line %u; write out the rows that you want",
                LF_SHOWN(array->character ? found->name : array->name),
                lf_token_at(script, change)->line);
    return LCDFONT_OK;
}

static lf_status read_script(lf_builder *builder, const lf_font_file *source, bool is_rust,
                             uint32_t *rows)
{
    lf_context *ctx = builder->ctx;
    lf_script script = {ctx, source->file, source->content, .is_rust = is_rust};
    lf_script_reader r = {&script, .font = lf_array_font_for(builder, source)};
    lf_naming last = lf_unnamed();
    r.font.needs_cell_height = true;
    LF_TRY(lf_lex_script(&script));
    LF_TRY(lf_follow_names(&script, &r.names));
    LF_TRY(lf_read_statements(&r, (lf_range){1, (uint32_t)script.tokens.count - 1},
                              (lf_site){.naming = &last}));
    LF_EACH (const lf_finding, found, &r.findings)
        LF_TRY(take_finding(&r, found));
    *rows = r.font.font_rows;
    lf_free(ctx, script.tokens.items);
    lf_free(ctx, r.names.of_token);
    lf_free(ctx, r.names.variables.items);
    lf_free(ctx, r.findings.items);
    lf_map_release(ctx, &r.found_by_key);
    return LCDFONT_OK;
}

lf_status lf_read_python(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    return read_script(builder, source, false, rows);
}

lf_status lf_read_rust(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    return read_script(builder, source, true, rows);
}
