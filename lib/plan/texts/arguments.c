#include "plan/texts/arguments.h"

#include "core/buffer.h"

/* As for msgfmt, a form that is picked for fewer numbers than this may spell its number out. */
enum { OFTEN = 5 };

typedef struct {
    size_t count;
    uint32_t types[LF_MOST_ARGUMENTS]; /* 0 for one that is not used */
    bool is_sound;                     /* printf can tell the type of each */
} argument_list;

/* Unless the message is marked c-format, %u may stand for %d. */
static uint32_t type_of(char conversion, uint32_t size, bool is_strict)
{
    if (lf_is_one_of(conversion, "diouxX"))
        conversion = is_strict && lf_is_one_of(conversion, "ouxX") ? 'u' : 'd';
    return size << 8 | (uint8_t)(lf_is_one_of(conversion, "fFeEgGaA") ? 'f' : conversion);
}

static void add_argument(argument_list *list, size_t *unnumbered, uint32_t position, uint32_t type)
{
    const size_t index = position ? position - 1 : (*unnumbered)++;
    uint32_t *known = &list->types[index % LF_MOST_ARGUMENTS];
    list->is_sound &= !position || *known == 0 || *known == type;
    list->count = LF_MAX(list->count, index + 1);
    *known = type;
}

static argument_list arguments_of(const lf_wording *wording, bool is_strict)
{
    argument_list list = {.is_sound = true};
    size_t unnumbered = 0;
    bool is_numbered = false;
    LF_EACH (const lf_piece, piece, wording) {
        if (piece->kind != LF_PLACEHOLDER_PIECE)
            continue;
        const lf_placeholder *p = &piece->placeholder;
        for (uint32_t i = 0; i < p->stars; i++) {
            add_argument(&list, &unnumbered, p->star_positions[i], 'd');
            is_numbered |= p->star_positions[i] != 0;
        }
        add_argument(&list, &unnumbered, p->position, type_of(p->conversion, p->size, is_strict));
        is_numbered |= p->position != 0;
    }
    list.is_sound &= !is_numbered || unnumbered == 0;
    for (size_t i = 0; i < LF_MIN(list.count, LF_MOST_ARGUMENTS); i++)
        list.is_sound &= list.types[i] != 0;
    return list;
}

static const char *placeholders_of(lf_context *ctx, const lf_wording *wording)
{
    lf_buffer list = LF_BUFFER(ctx);
    LF_EACH (const lf_piece, piece, wording) {
        if (piece->kind == LF_PLACEHOLDER_PIECE) {
            lf_separate(&list, " ");
            lf_append(&list, piece->text.data, piece->text.length);
        }
    }
    return list.length > 0 ? lf_text(&list) : "none";
}

static lf_status check_format(lf_context *ctx, const lf_wording *wording, bool is_strict)
{
    if (is_strict && wording->stray_percent.line > 0)
        return lf_does_not_fit(ctx, wording->stray_percent,
                               "the message is c-format, and this %% begins no placeholder; "
                               "write %%%% for a percent sign");
    if (!arguments_of(wording, is_strict).is_sound)
        return lf_does_not_fit(ctx, wording->place,
                               "printf cannot take these placeholders (%s); number all or none, "
                               "from 1 with no gap, and give each number one type",
                               placeholders_of(ctx, wording));
    return LCDFONT_OK;
}

static lf_status check_form(lf_context *ctx, const lf_message *message, size_t form,
                            const lf_message *first, const lf_plural_rule *rule)
{
    const bool is_strict = message->placeholders == LF_ALL_PLACEHOLDERS;
    const bool is_plural = message->original && message->original->is_plural;
    const lf_wording *wording = &message->forms[form];
    const lf_wording *original =
        message->original ? &message->original->wordings[is_plural] : first->forms;
    LF_TRY(check_format(ctx, wording, is_strict));
    if (wording->untranslated)
        return LCDFONT_OK;
    const argument_list given = arguments_of(wording, is_strict);
    const argument_list wanted = arguments_of(original, is_strict);
    const bool is_rare = is_plural && rule && rule->uses[form] < OFTEN;
    const size_t compared = LF_MIN(given.count, LF_MOST_ARGUMENTS) * sizeof *given.types;
    if ((given.count == wanted.count || (is_rare && given.count < wanted.count)) &&
        memcmp(given.types, wanted.types, compared) == 0)
        return LCDFONT_OK;
    return lf_does_not_fit(
        ctx, wording->place,
        "the translation's placeholders (%s) differ from the original's (%s); %sgive it the same, "
        "in the same order, and write %%%% for a percent sign",
        placeholders_of(ctx, wording), placeholders_of(ctx, original),
        is_plural && given.count < wanted.count ? "this form is for many numbers, so " : "");
}

/* As in "100%ig", where %i was hardly meant. */
static void warn_of_percentages(lf_context *ctx, const lf_wording *wording)
{
    LF_EACH (const lf_piece, piece, wording) {
        const size_t at = (size_t)(piece->text.data - wording->source.data);
        if (piece->kind == LF_PLACEHOLDER_PIECE && lf_is_digit(lf_peek(wording->source, at - 1)) &&
            lf_is_letter(lf_peek(wording->source, at + piece->text.length)))
            lf_warn(ctx, wording->place,
                    "'%.*s' is taken as a placeholder; write %%%% for a percent sign",
                    LF_SHOWN(piece->text));
    }
}

lf_status lf_check_arguments(lf_context *ctx, const lf_message *message, const lf_message *first,
                             const lf_plural_rule *rule)
{
    lf_status status = LCDFONT_OK;
    for (size_t form = 0; form < message->form_count; form++) {
        if (message->placeholders == LF_PLAIN_PLACEHOLDERS)
            warn_of_percentages(ctx, &message->forms[form]);
        status = lf_worse(status, check_form(ctx, message, form, first, rule));
    }
    return status;
}
