#include "read/lexers/asm_lexer.h"

bool lf_asm_is_data(lf_span operation)
{
    return lf_is_listed_in_any_case(operation, "db .db byte .byte !byte defb fcb dc.b dt retlw");
}

/* GNU's # and @ need a blank after them, as they also begin numbers and directives. */
static bool begins_line_comment(lf_span text)
{
    return text.data[0] == ';' || lf_starts_with(text, "//") ||
           (lf_is_one_of(text.data[0], "#@") && (text.length == 1 || lf_is_blank(text.data[1])));
}

/* The line's code. If block comments cut it in pieces, it is from the first to the last. */
static lf_span code_of(lf_asm_lexer *lexer, lf_span line)
{
    const char *start = NULL;
    const char *end = line.data;
    if (!lexer->in_comment && lf_peek(line, 0) == '*')
        line.length = 0;
    while (line.length > 0 && (lexer->in_comment || !begins_line_comment(line))) {
        if (lf_take(&line, lexer->in_comment ? "*/" : "/*")) {
            lexer->in_comment = !lexer->in_comment;
            continue;
        }
        size_t length = 1;
        if (!lexer->in_comment && line.data[0] == '"')
            length = LF_MIN(lf_find(lf_span_from(line, 1), "\"") + 2, line.length);
        if (!lexer->in_comment && !lf_is_blank(line.data[0])) {
            start = start ? start : line.data;
            end = line.data + length;
        }
        line = lf_span_from(line, length);
    }
    return start ? (lf_span){start, (size_t)(end - start)} : (lf_span){end, 0};
}

/* A label has a colon, stands before data, or is a plain word in the first column. */
static lf_span take_label(lf_span *code, bool begins_line)
{
    size_t length = 0;
    while (lf_is_word(lf_peek(*code, length)) || lf_is_one_of(lf_peek(*code, length), ".@$?") ||
           (uint8_t)lf_peek(*code, length) >= 0x80)
        length++;
    const lf_span word = {code->data, length};
    lf_span after = lf_span_from(*code, length);
    if (!lf_take(&after, ":")) {
        lf_span ahead = after;
        const bool is_plain =
            begins_line && lf_peek(word, 0) != '.' &&
            !lf_is_listed_in_any_case(word, "if ifdef ifndef else endif radix list end");
        if (length == 0 || lf_asm_is_data(word) ||
            !(is_plain || lf_asm_is_data(lf_take_word(&ahead))))
            return (lf_span){code->data, 0};
    }
    lf_take(&after, ":");
    *code = after;
    return word;
}

bool lf_asm_next(lf_asm_lexer *lexer, lf_asm_statement *statement)
{
    lf_span line;
    if (!lf_take_until(&lexer->rest, '\n', &line))
        return false;
    lexer->place.line++;
    lf_span code = code_of(lexer, line);
    statement->place = lexer->place;
    statement->label = take_label(&code, code.data == line.data);
    statement->operation = lf_take_word(&code);
    statement->operands = lf_trim(code);
    return true;
}

static uint32_t base_of_letter(char letter)
{
    switch (lf_lower(letter)) {
    case 'b':
        return 2;
    case 'o':
    case 'q':
        return 8;
    case 'd':
        return 10;
    case 'h':
    case 'x':
        return 16;
    default:
        return 0;
    }
}

/* Takes the mark of a base off a number: h'1F', 1Fh, 0x1F, &H1F, $1F and their kin. 0 for none. */
static uint32_t take_base(lf_span *word, lf_bare_numbers bare)
{
    static const struct {
        const char *mark;
        uint32_t base;
    } signs[] = {{"$", 16}, {"%", 2}, {"@", 8}, {".", 10}};
    for (size_t i = 0; i < LF_COUNT(signs); i++)
        if (lf_take(word, signs[i].mark))
            return signs[i].base;
    const char first = lf_peek(*word, 0);
    const char last = lf_peek(*word, word->length - 1);
    if (word->length > 3 && word->data[1] == '\'' && last == '\'' && base_of_letter(first)) {
        *word = (lf_span){word->data + 2, word->length - 3};
        return base_of_letter(first);
    }
    /* Where bare numbers are hex, b and d are digits: gpasm makes 0x101B of 101b. */
    lf_span after = *word;
    uint32_t unused;
    if (bare == LF_BARE_HEX && lf_take_number(&after, 16, &unused) && after.length == 0)
        return 0;
    const uint32_t prefix =
        word->length > 2 && lf_is_one_of(first, "0&") ? base_of_letter(word->data[1]) : 0;
    if (prefix && lf_lower(last) != 'h') {
        *word = lf_span_from(*word, 2);
        return prefix;
    }
    const uint32_t suffix = lf_is_digit(first) ? base_of_letter(last) : 0;
    word->length -= suffix > 0;
    return suffix;
}

uint32_t lf_asm_value(lf_span word, lf_bare_numbers bare, bool *in_binary)
{
    lf_take(&word, "#");
    uint32_t base = take_base(&word, bare);
    if (base == 0 && !lf_is_digit(lf_peek(word, 0)))
        return LF_ABSENT;
    if (base == 0) {
        const bool is_octal =
            bare == LF_BARE_OCTAL || (bare == LF_BARE_AS_IN_C && word.data[0] == '0');
        base = bare == LF_BARE_HEX ? 16 : is_octal ? 8 : 10;
    }
    uint32_t value = 0;
    uint32_t count = 0;
    for (uint32_t digit; lf_take_digits(&word, base, 1, &digit); count++) {
        value = LF_MIN(value * base + digit, UINT16_MAX);
        lf_take(&word, "_");
    }
    if (count == 0 || word.length > 0)
        return LF_ABSENT;
    *in_binary |= base == 2 && count >= 5;
    return value;
}
