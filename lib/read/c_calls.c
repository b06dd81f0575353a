#include "read/c_calls.h"

/* In any case; `part` is in lower case. */
static bool has_part(lf_span name, const char *part)
{
    char lowered[64];
    const size_t length = LF_MIN(name.length, sizeof lowered);
    for (size_t i = 0; i < length; i++)
        lowered[i] = lf_lower(name.data[i]);
    return lf_contains((lf_span){lowered, length}, part);
}

static bool is_serial_port(lf_span name)
{
    uint32_t number = 0;
    if (!lf_take(&name, "Serial"))
        return false;
    lf_take_number(&name, 10, &number);
    return name.length == 0 || lf_is_listed(name, "USB BT");
}

static bool is_in(const lf_map *map, lf_span name)
{
    return name.length > 0 && lf_map_get(map, name.data, name.length) != LF_ABSENT;
}

/* How well a keyword names the call: not at all, by its function, or with its object too. */
typedef enum { UNNAMED, BY_FUNCTION, BY_OBJECT } naming;

static naming find_keyword(const lf_c_calls *calls)
{
    naming best = UNNAMED;
    LF_EACH (const char *const, list, calls->keywords) {
        lf_span rest = lf_span_of(*list);
        for (lf_span keyword; lf_take_until(&rest, ',', &keyword);) {
            size_t start = keyword.length;
            while (start > 0 && lf_is_word(keyword.data[start - 1]))
                start--;
            const size_t object = calls->object.length;
            const bool has_object = object > 0 && object < start &&
                                    !lf_is_word(keyword.data[object]) &&
                                    memcmp(keyword.data, calls->object.data, object) == 0;
            if (keyword.length - start == calls->name.length && (start == 0 || has_object) &&
                memcmp(keyword.data + start, calls->name.data, calls->name.length) == 0)
                best = LF_MAX(best, has_object ? BY_OBJECT : BY_FUNCTION);
        }
    }
    return best;
}

static lf_c_call open_call(const lf_c_calls *calls)
{
    const lf_c_call outer = lf_innermost_call(calls);
    const lf_span name = calls->name;
    const naming named = name.length > 0 ? find_keyword(calls) : UNNAMED;
    if (!named && (name.length == 0 || lf_is_listed(name, "F PSTR FPSTR String")))
        return outer;
    lf_c_call call = {.is_chosen = outer.is_chosen || named};
    call.is_elsewhere =
        named != BY_OBJECT &&
        (outer.is_elsewhere || is_serial_port(calls->object) ||
         (!named && (is_in(&calls->wrappers, name) || lf_starts_with(name, "ESP_LOG"))));
    call.writes = named || has_part(name, "print") || has_part(name, "write") ||
                  has_part(name, "putc") || has_part(name, "puts");
    call.is_for_display =
        call.writes && (named || has_part(name, "lcd") || has_part(calls->object, "lcd") ||
                        has_part(calls->object, "display"));
    call.takes_utf8 =
        outer.takes_utf8 || has_part(name, "_write_row") || is_in(&calls->printers, calls->object);
    call.is_plain = calls->object.length > 0 && lf_is_listed(name, "print println write");
    call.ends_line = call.is_for_display && lf_equals(name, "println");
    return call;
}

static lf_status follow_word(lf_c_calls *calls, const lf_c_token *token)
{
    const lf_span word = token->text;
    calls->object = calls->after_access ? calls->name : (lf_span){"", 0};
    if (calls->in_printer_type && calls->name.length == 0 && calls->open.count == 0)
        LF_TRY(lf_map_set(calls->ctx, &calls->printers, word.data, word.length, 0));
    calls->in_printer_type |= lf_contains(word, "_printer");
    calls->name = word;
    calls->macro = token->names_macro ? word : calls->macro;
    return token->in_macro && calls->macro.length > 0 && is_serial_port(word)
               ? lf_map_set(calls->ctx, &calls->wrappers, calls->macro.data, calls->macro.length, 0)
               : LCDFONT_OK;
}

lf_status lf_follow_calls(lf_c_calls *calls, const lf_c_token *token)
{
    const bool is_access = lf_c_is(token, '.') || lf_c_is(token, '-') || lf_c_is(token, ':') ||
                           (lf_c_is(token, '>') && calls->after_access);
    /* Branches of #if may leave parentheses open, so each statement starts afresh. */
    if (lf_c_is(token, ';') || token->names_macro)
        calls->open.count = calls->in_printer_type = 0;
    if (token->kind == LF_C_WORD)
        LF_TRY(follow_word(calls, token));
    else if (lf_c_is(token, '('))
        LF_TRY(LF_PUSH(calls->ctx, &calls->open, open_call(calls)));
    else if (lf_c_is(token, '<') && is_serial_port(calls->name))
        LF_TRY(LF_PUSH(calls->ctx, &calls->open, (lf_c_call){.is_elsewhere = true}));
    else if (lf_c_is(token, ')') && calls->open.count > 0)
        calls->open.count--;
    if (token->kind != LF_C_WORD && !is_access)
        calls->name = calls->object = (lf_span){"", 0};
    calls->after_access = is_access;
    return LCDFONT_OK;
}
