#include "read/texts/programs/c_names.h"

#include "core/bounds.h"
#include "core/charset.h"
#include "core/file.h"
#include "read/lexers/c_calls.h"

/* A name's entry has bits for uses that go elsewhere or to a canvas, under a count of the rest. */
enum { ELSEWHERE = 1, TO_CANVAS = 2, OTHER_MENTION = 4 };

static uint32_t uses_of(const lf_c_names *names, lf_span name)
{
    const uint32_t uses = lf_map_get(&names->uses, name.data, name.length);
    return uses == LF_ABSENT ? 0 : uses;
}

static lf_status count_token(lf_context *ctx, lf_c_calls *calls, const lf_c_token *token,
                             lf_c_names *names)
{
    const char *const was_defined = calls->defined.data;
    LF_TRY(lf_follow_calls(calls, token));
    LF_TRY(lf_share_canvas(ctx, &calls->canvases, &names->canvases));
    if (token->kind == LF_C_WORD) {
        const uint32_t uses = uses_of(names, token->text);
        const lf_c_call call = lf_innermost_call(calls);
        LF_TRY(lf_map_set(ctx, &names->uses, token->text.data, token->text.length,
                          call.is_elsewhere ? uses | ELSEWHERE
                          : call.is_canvas  ? uses | TO_CANVAS
                                            : uses + OTHER_MENTION));
    }
    /* Only now is it clear that an earlier mention was the definition. */
    const lf_span name = calls->defined;
    if (name.length == 0 || name.data == was_defined)
        return LCDFONT_OK;
    return lf_map_set(ctx, &names->uses, name.data, name.length,
                      uses_of(names, name) - OTHER_MENTION);
}

lf_status lf_survey_source(lf_context *ctx, lf_context *quiet, const char *path,
                           const char *encoding, lf_span bytes, lf_c_names *names)
{
    lf_buffer text;
    LF_TRY(lf_transcode_source(quiet, path, encoding, bytes, &text));
    lf_c_lexer lexer = lf_c_lexer_for(quiet, path, lf_contents(&text));
    lf_c_calls calls = {quiet, .keywords = &(const lf_strings){0},
                        .canvases.elsewhere = &names->canvases};
    for (lf_c_token token = {.kind = LF_C_WORD}; token.kind != LF_C_END;) {
        LF_TRY(lf_c_next(&lexer, &token));
        names->has_pasting |= lf_c_is(&token, '#') && lf_peek(lexer.rest, 0) == '#' &&
                              !lf_starts_with(lf_trim(lf_span_from(lexer.rest, 1)), "__VA_ARGS__");
        LF_TRY(count_token(ctx, &calls, &token, names));
    }
    return LCDFONT_OK;
}

static lf_status survey_file(lf_context *ctx, lf_context *quiet, const char *path,
                             const char *encoding, lf_c_names *names)
{
    lf_buffer bytes;
    LF_TRY(lf_read_file(quiet, path, LF_MAX_TEXT_BYTES, &bytes));
    return lf_survey_source(ctx, quiet, path, encoding, lf_contents(&bytes), names);
}

static lf_status survey_files(lf_context *ctx, const lf_strings *paths, const char *encoding,
                              lf_c_names *names)
{
    LF_EACH (const char *const, path, paths) {
        if (!lf_has_extension(*path, LF_C_EXTENSIONS))
            continue;
        lf_context *quiet = lcdfont_context_new(NULL, NULL);
        const lf_status status =
            quiet ? survey_file(ctx, quiet, *path, encoding, names) : LCDFONT_NO_MEMORY;
        lcdfont_context_free(quiet);
        if (status == LCDFONT_NO_MEMORY)
            lf_note_no_memory(ctx);
        if (status != LCDFONT_OK) {
            lf_map_release(ctx, &names->uses);
            break;
        }
    }
    return lf_memory_status(ctx);
}

lf_status lf_survey_names(lf_context *ctx, const lf_strings *paths, const char *encoding,
                          lf_c_names *names)
{
    *names = (lf_c_names){0};
    LF_TRY(survey_files(ctx, paths, encoding, names));
    if (names->canvases.count == 0)
        return LCDFONT_OK;
    /* A canvas may have been used in a file before the one that declares it. */
    lf_map_release(ctx, &names->uses);
    return survey_files(ctx, paths, encoding, names);
}

bool lf_only_goes_to_canvas(const lf_c_names *names, lf_span name)
{
    return name.length > 0 && !names->has_pasting &&
           (uses_of(names, name) | ELSEWHERE) == (TO_CANVAS | ELSEWHERE);
}

bool lf_only_goes_elsewhere(const lf_c_names *names, lf_span name)
{
    return name.length > 0 && !names->has_pasting && uses_of(names, name) == ELSEWHERE;
}
