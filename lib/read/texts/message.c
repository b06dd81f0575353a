#include "read/texts/message.h"

#include "core/bounds.h"
#include "core/file.h"

lf_group lf_section_at(const lf_catalogue *catalogue, size_t first)
{
    if (first >= catalogue->messages.count)
        return (lf_group){NULL, 0, NULL};
    const lf_message *message = &catalogue->messages.items[first];
    lf_group group = {message, 1, message->forms};
    while (message->section && first + group.count < catalogue->messages.count &&
           group.items[group.count].section == message->section)
        group.count++;
    return group;
}

lf_group lf_group_at(const lf_catalogue *catalogue, size_t first)
{
    if (first < catalogue->messages.count && catalogue->messages.items[first].field.together)
        return (lf_group){&catalogue->messages.items[first], 1,
                          catalogue->messages.items[first].forms};
    return lf_section_at(catalogue, first);
}

void lf_name_after_file(lf_context *ctx, lf_catalogue *catalogue)
{
    const lf_span stem = lf_stem_of(catalogue->file);
    catalogue->language = lf_format(ctx, "%.*s", (int)stem.length, stem.data);
    catalogue->falls_back = true;
}

static lf_status refuse_texts(lf_context *ctx, lf_place place)
{
    return lf_bad_input(ctx, place, "the texts are over the limit of %d; split the file",
                        LF_MAX_TEXTS);
}

lf_status lf_push_message(lf_context *ctx, lf_catalogue *catalogue, lf_message message)
{
    if (catalogue->messages.count == LF_MAX_TEXTS)
        return refuse_texts(ctx, message.forms->place);
    return LF_PUSH(ctx, &catalogue->messages, message);
}

lf_status lf_add_message(lf_context *ctx, lf_catalogue *catalogue, lf_message message,
                         const lf_wording *wording)
{
    message.forms = lf_alloc(ctx, 1, sizeof *message.forms);
    LF_TRY(lf_allocated(message.forms));
    *message.forms = *wording;
    message.form_count = 1;
    return lf_push_message(ctx, catalogue, message);
}

lf_status lf_count_text(lf_context *ctx, lf_text_count *count, lf_place place, size_t bytes)
{
    count->bytes += bytes;
    if (++count->texts > LF_MAX_TEXTS)
        return refuse_texts(ctx, place);
    if (count->bytes > LF_MAX_TEXT_BYTES)
        return lf_bad_input(ctx, place,
                            "the texts of all languages, with their names, are over the limit of "
                            "%d MiB; split the file",
                            LF_MAX_TEXT_BYTES >> 20);
    return LCDFONT_OK;
}

lf_status lf_check_text_count(lf_context *ctx, lf_place place, size_t messages, size_t languages)
{
    if (languages == 0 || messages <= LF_MAX_TEXTS / languages)
        return LCDFONT_OK;
    return lf_bad_input(
        ctx, place,
        "%zu messages in %zu language%s are over the limit of %d texts; take fewer at a time",
        messages, languages, lf_plural(languages), LF_MAX_TEXTS);
}

static size_t count_placeholders(const lf_wording *wording)
{
    size_t count = 0;
    LF_EACH (const lf_piece, piece, wording)
        count += piece->kind == LF_PLACEHOLDER_PIECE;
    return count;
}

const lf_wording *lf_original_for(const lf_original *original, const lf_plural_rule *rule,
                                  size_t form)
{
    const lf_wording *singular = original->wordings;
    const lf_wording *plural = singular + original->is_plural;
    if (form != (rule ? rule->form_of_one : 0))
        return plural;
    /* Where the form for 1 is also for 21, "One hour" would be a lie. */
    const bool is_shared = rule && rule->uses[form] > 1;
    return is_shared && count_placeholders(singular) < count_placeholders(plural) ? plural
                                                                                  : singular;
}

/* As in "c=20", also in capitals, with blanks round the sign, or before a comma. */
static bool take_limit(lf_span *rest, char key, uint32_t *limit)
{
    lf_span after = lf_trim(lf_span_from(*rest, 1));
    uint32_t value = 0;
    if (lf_lower(rest->data[0]) != key || !lf_take(&after, "="))
        return false;
    after = lf_trim(after);
    if (!lf_take_number(&after, 10, &value) || lf_is_word(lf_peek(after, 0)) || value > UINT16_MAX)
        return false;
    *limit = value;
    *rest = after;
    return true;
}

/* Past a word, or past one character of anything else. */
static lf_span after_word(lf_span text)
{
    size_t length = 1;
    while (lf_is_word(text.data[0]) && lf_is_word(lf_peek(text, length)))
        length++;
    return lf_span_from(text, length);
}

bool lf_parse_field(lf_context *ctx, lf_span comment, lf_field *field)
{
    lf_span rest = comment;
    lf_span first = lf_take_word(&rest);
    const bool alone = lf_trim(rest).length == 0;
    bool limited = false;
    for (rest = comment; rest.length > 0;) {
        const char *start = rest.data;
        if (take_limit(&rest, 'c', &field->columns) || take_limit(&rest, 'r', &field->rows)) {
            limited = true;
            first.length = start == first.data ? 0 : first.length;
        } else {
            rest = after_word(rest);
        }
    }
    /* Without a limit, only a lone word in capitals is a name and not a remark. */
    bool is_name = first.length > 0 && (limited || alone);
    for (size_t i = 0; i < first.length; i++)
        is_name = is_name && lf_is_word(first.data[i]) &&
                  (limited || lf_upper(first.data[i]) == first.data[i]);
    if (is_name && (limited || lf_contains(first, "_")))
        field->name = lf_copy(ctx, first.data, first.length);
    else if (is_name && !lf_is_listed(first, "TRANSLATORS TODO FIXME XXX NOTE"))
        field->lone_word = lf_copy(ctx, first.data, first.length);
    return limited;
}
