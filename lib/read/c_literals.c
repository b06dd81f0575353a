/* The string literals of C, C++ and Arduino sources. Neighbours join, as they do in C. */
#include "read/text_readers.h"

#include "core/charset.h"
#include "core/file.h"
#include "read/c_lexer.h"
#include "read/escapes.h"

static bool is_string(const lf_c_token *token)
{
    return token->kind == LF_C_STRING || token->kind == LF_C_RAW_STRING;
}

/* Leaves the token after the last piece in `*token`. */
static lf_status read_literal(lf_c_lexer *lexer, lf_c_token *token, lf_catalogue *catalogue)
{
    const lf_place place = token->place;
    lf_draft draft = LF_DRAFT(lexer->ctx);
    do {
        if (token->kind == LF_C_RAW_STRING)
            LF_TRY(lf_draft_text(&draft, token->text, token->place));
        else
            LF_TRY(lf_draft_escaped(&draft, token->text, token->place, NULL));
        LF_TRY(lf_c_next(lexer, token));
    } while (is_string(token) && !token->after_directive);
    lf_wording wording;
    LF_TRY(lf_draft_finish(&draft, place, LF_PLAIN_PLACEHOLDERS, &wording));
    lf_draft_release(&draft);
    return wording.count > 0
               ? lf_add_message(lexer->ctx, catalogue,
                                (lf_message){.placeholders = LF_PLAIN_PLACEHOLDERS}, &wording)
               : LCDFONT_OK;
}

/* After these words, strings are for the compiler, not for the display. */
static lf_status skip_compiler_strings(lf_c_lexer *lexer, lf_c_token *token)
{
    const bool is_extern = lf_equals(token->text, "extern");
    LF_TRY(lf_c_next(lexer, token));
    if (is_extern)
        return is_string(token) ? lf_c_next(lexer, token) : LCDFONT_OK;
    while (token->kind == LF_C_WORD)
        LF_TRY(lf_c_next(lexer, token));
    for (size_t depth = 0; token->kind != LF_C_END && (depth > 0 || lf_c_is(token, '('));) {
        depth = depth + lf_c_is(token, '(') - lf_c_is(token, ')');
        LF_TRY(lf_c_next(lexer, token));
    }
    return LCDFONT_OK;
}

lf_status lf_read_c_literals(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                             lf_catalogue *catalogue)
{
    lf_buffer text;
    LF_TRY(lf_transcode(ctx, catalogue->file, options->encoding, bytes, &text));
    lf_c_lexer lexer = lf_c_lexer_for(ctx, catalogue->file, lf_contents(&text));
    lf_c_token token;
    LF_TRY(lf_c_next(&lexer, &token));
    while (token.kind != LF_C_END) {
        if (is_string(&token))
            LF_TRY(read_literal(&lexer, &token, catalogue));
        else if (token.kind == LF_C_WORD &&
                 lf_is_listed(
                     token.text,
                     "extern asm __asm __asm__ __attribute__ _Pragma static_assert _Static_assert"))
            LF_TRY(skip_compiler_strings(&lexer, &token));
        else
            LF_TRY(lf_c_next(&lexer, &token));
    }
    lf_release(&text);
    return LCDFONT_OK;
}
