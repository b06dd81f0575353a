#include "plan/arguments.h"

#include "core/buffer.h"

typedef struct {
    size_t count;
    char types[LF_MOST_ARGUMENTS][4];
} argument_list;

static argument_list arguments_of(const lf_wording *wording)
{
    argument_list list = {0};
    size_t next = 0;
    LF_EACH (const lf_piece, piece, wording) {
        if (piece->kind != LF_PLACEHOLDER_PIECE)
            continue;
        const lf_placeholder *placeholder = &piece->placeholder;
        next = placeholder->position ? placeholder->position - 1 : next;
        for (uint32_t i = 0; i <= placeholder->stars; i++, next++)
            memcpy(list.types[next % LF_MOST_ARGUMENTS],
                   i < placeholder->stars ? "*\0\0" : placeholder->type, sizeof placeholder->type);
        list.count = LF_MAX(list.count, next);
    }
    return list;
}

static bool same_arguments(const lf_wording *a, const lf_wording *b)
{
    const argument_list list_a = arguments_of(a);
    const argument_list list_b = arguments_of(b);
    return list_a.count == list_b.count &&
           memcmp(list_a.types, list_b.types, sizeof list_a.types) == 0;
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

static lf_status check_form(lf_context *ctx, const lf_message *message, size_t form,
                            const lf_message *first)
{
    const lf_wording *wording = &message->forms[form];
    const lf_wording *original = message->original ? message->original->wordings : first->forms;
    if (message->original && message->original->is_plural) {
        /* "One file" need not print its number. */
        const bool as_singular =
            same_arguments(wording, original) || arguments_of(wording).count == 0;
        if (as_singular && (form == 0 || form + 1 < message->form_count))
            return LCDFONT_OK;
        original++;
    }
    if (same_arguments(wording, original))
        return LCDFONT_OK;
    return lf_does_not_fit(ctx, wording->place,
                           "the translation's placeholders (%s) differ from the original's (%s); "
                           "give it the same, in the same order, "
                           "and write %%%% for a percent sign",
                           placeholders_of(ctx, wording), placeholders_of(ctx, original));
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

lf_status lf_check_arguments(lf_context *ctx, const lf_message *message, const lf_message *first)
{
    lf_status status = LCDFONT_OK;
    for (size_t form = 0; form < message->form_count; form++) {
        if (message->placeholders == LF_PLAIN_PLACEHOLDERS)
            warn_of_percentages(ctx, &message->forms[form]);
        status = lf_worse(status, check_form(ctx, message, form, first));
    }
    return status;
}
