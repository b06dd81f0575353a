#include "read/texts/tables/columns.h"

#include "core/bounds.h"

static bool has_only_numbers(const lf_column *column)
{
    return column->first_filled.line > 0 && !column->has_words;
}

static size_t count_kind(const lf_grid *grid, lf_column_kind kind)
{
    size_t count = 0;
    LF_EACH (const lf_column, column, &grid->columns)
        count += column->meaning.kind == kind;
    return count;
}

/* "No" above 1, 2, 3 is not Norwegian, and nor is "ms" Malay. Nor do such numbers, or no cells at
 * all, name the messages, if another column does. */
static void leave_numbers(lf_grid *grid)
{
    size_t counts[LF_COLUMN_KINDS] = {0};
    LF_EACH (const lf_column, column, &grid->columns)
        counts[column->meaning.kind]++;
    LF_EACH (lf_column, column, &grid->columns) {
        lf_meaning *meaning = &column->meaning;
        const bool is_doubtful =
            meaning->kind == LF_NAME_COLUMN || (meaning->is_language && !meaning->is_certain);
        const bool is_unused = meaning->kind == LF_NAME_COLUMN && column->first_filled.line == 0;
        if (((is_doubtful && has_only_numbers(column)) || is_unused) && !column->is_implied &&
            counts[meaning->kind] > 1) {
            counts[meaning->kind]--;
            *meaning = (lf_meaning){.kind = LF_COMMENT_COLUMN};
        }
    }
}

/* The names need no heading, if they come before the texts. After the names and another
 * language, "id" is Indonesian. */
static void find_names(lf_grid *grid)
{
    bool lacks_names = count_kind(grid, LF_NAME_COLUMN) == 0;
    bool is_after_names = false;
    bool is_after_texts = false;
    LF_EACH (lf_column, column, &grid->columns) {
        lf_meaning *meaning = &column->meaning;
        if (meaning->kind == LF_UNKNOWN_COLUMN && lacks_names && !is_after_texts)
            meaning->kind = LF_NAME_COLUMN;
        else if (is_after_names && is_after_texts && meaning->kind == LF_NAME_COLUMN &&
                 lf_is_listed_in_any_case(column->heading, "id"))
            *meaning = (lf_meaning){LF_TEXT_COLUMN, column->heading, .is_language = true};
        is_after_names |= meaning->kind == LF_NAME_COLUMN;
        is_after_texts |= meaning->kind == LF_TEXT_COLUMN;
        lacks_names &= !is_after_names;
    }
}

/* As it is typed in a shell. */
static const char *option_for(lf_context *ctx, const lf_column *column, const char *meaning)
{
    bool is_word = true;
    for (size_t i = 0; i < column->heading.length; i++)
        is_word &= lf_is_word(column->heading.data[i]) || column->heading.data[i] == '-';
    const char *quote = is_word ? "" : "\"";
    return lf_format(ctx, "--column %s%.*s=%s%s", quote, LF_SHOWN(column->heading), meaning, quote);
}

static lf_status refuse_repeats(const lf_grid *grid)
{
    const lf_column *seen[LF_COLUMN_KINDS + LF_MAX_LANGUAGES];
    size_t count = 0;
    if (count_kind(grid, LF_TEXT_COLUMN) > LF_MAX_LANGUAGES)
        return lf_bad_input(grid->ctx, LF_LAST(&grid->columns)->place,
                            "the languages are over the limit of %d; split the table",
                            LF_MAX_LANGUAGES);
    LF_EACH (const lf_column, column, &grid->columns) {
        const lf_meaning *meaning = &column->meaning;
        if (meaning->kind == LF_UNKNOWN_COLUMN || meaning->kind == LF_COMMENT_COLUMN)
            continue;
        for (size_t i = 0; i < count; i++) {
            if (seen[i]->meaning.kind != meaning->kind)
                continue;
            if (meaning->kind != LF_TEXT_COLUMN)
                return lf_bad_input(grid->ctx, column->place,
                                    "'%.*s' and '%.*s' are headings of the same meaning; head one "
                                    "'comment', or say %s",
                                    LF_SHOWN(seen[i]->heading), LF_SHOWN(column->heading),
                                    option_for(grid->ctx, column, "comment"));
            if (lf_equal_in_any_case(seen[i]->meaning.language, meaning->language))
                return lf_bad_input(grid->ctx, column->place,
                                    "two columns are headed '%.*s'; rename one, or say %s",
                                    LF_SHOWN(meaning->language),
                                    option_for(grid->ctx, column, "LANGUAGE"));
        }
        seen[count++] = column;
    }
    return LCDFONT_OK;
}

static lf_status refuse_without_texts(const lf_grid *grid, lf_place place)
{
    if (count_kind(grid, LF_TEXT_COLUMN) > 0)
        return LCDFONT_OK;
    const lf_column *example = NULL;
    LF_EACH (const lf_column, column, &grid->columns)
        if (column->meaning.kind == LF_UNKNOWN_COLUMN && column->heading.length > 0 &&
            (!example || lf_is_listed_in_any_case(column->heading, "source")))
            example = column;
    return lf_bad_input(grid->ctx, example ? example->place : place,
                        "none of these headings is a language; head each column of texts with a "
                        "code such as en or pt_BR, or give its language, as in %s",
                        example ? option_for(grid->ctx, example, "en") : "--column source=en");
}

static void warn_of_unknown(const lf_grid *grid)
{
    bool has_warned_of_unheaded = false;
    LF_EACH (const lf_column, column, &grid->columns) {
        if (column->meaning.kind != LF_UNKNOWN_COLUMN)
            continue;
        if (column->heading.length > 0) {
            lf_warn(grid->ctx, column->place,
                    "the column '%.*s' is left out; head it with a code such as pt_BR if it is a "
                    "language, or else 'comment'; or say which, as in %s",
                    LF_SHOWN(column->heading), option_for(grid->ctx, column, "comment"));
        } else if (column->first_filled.line > 0 && !has_warned_of_unheaded) {
            lf_warn(
                grid->ctx, column->first_filled,
                "columns with no heading in line %u are left out; head this one with a code such "
                "as pt_BR if it is a language, or else 'comment'",
                column->place.line);
            has_warned_of_unheaded = true;
        }
    }
}

static void put_kind(lf_buffer *out, const lf_grid *grid, lf_column_kind kind, const char *label)
{
    size_t count = 0;
    LF_EACH (const lf_column, column, &grid->columns) {
        const bool is_unused = column->heading.length == 0 && column->first_filled.line == 0;
        const lf_column_kind its =
            column->meaning.kind == LF_UNKNOWN_COLUMN ? LF_COMMENT_COLUMN : column->meaning.kind;
        if (its != kind || is_unused || column->is_implied)
            continue;
        if (count++ == 0)
            lf_separate(out, "; ");
        lf_put(out, count == 1 ? label : ",");
        if (column->heading.length > 0)
            lf_print(out, " '%.*s'", LF_SHOWN(column->heading));
        else
            lf_print(out, " column %zu", (size_t)(column - grid->columns.items) + 1);
        if (column->meaning.is_language &&
            !lf_equal_in_any_case(column->meaning.language, column->heading))
            lf_print(out, " as %.*s", LF_SHOWN(column->meaning.language));
    }
}

static void report(const lf_grid *grid, lf_place place, const char *preface)
{
    static const struct {
        lf_column_kind kind;
        const char *label;
    } kinds[] = {{LF_NAME_COLUMN, "names in"},       {LF_TEXT_COLUMN, "texts in"},
                 {LF_SECTION_COLUMN, "sections in"}, {LF_WIDTH_COLUMN, "widths in"},
                 {LF_ROWS_COLUMN, "rows in"},        {LF_TOGETHER_COLUMN, "neighbours in"},
                 {LF_COMMENT_COLUMN, "not read:"}};
    lf_buffer text = LF_BUFFER(grid->ctx);
    for (size_t i = 0; i < LF_COUNT(kinds); i++)
        put_kind(&text, grid, kinds[i].kind, kinds[i].label);
    lf_note(grid->ctx, place, "%s: %s", preface, lf_text(&text));
    lf_release(&text);
}

lf_status lf_settle_columns(lf_grid *grid, lf_place place, const char *preface)
{
    leave_numbers(grid);
    find_names(grid);
    LF_TRY(refuse_repeats(grid));
    LF_TRY(refuse_without_texts(grid, place));
    report(grid, place, preface);
    warn_of_unknown(grid);
    return lf_memory_status(grid->ctx);
}
