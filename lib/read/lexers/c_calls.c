#include "read/lexers/c_calls.h"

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

enum { TO_SERIAL = 1, TO_OTHER = 2, TO_CHOSEN = 4 };

static uint32_t uses_of(const lf_c_calls *calls, lf_span macro)
{
    return is_in(&calls->macro_uses, macro)
               ? lf_map_get(&calls->macro_uses, macro.data, macro.length)
               : 0;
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
    const uint32_t uses = uses_of(calls, name);
    const naming named = LF_MAX(name.length > 0 ? find_keyword(calls) : UNNAMED,
                                uses & TO_CHOSEN ? BY_FUNCTION : UNNAMED);
    if (!named && (name.length == 0 || lf_is_listed(name, "F PSTR FPSTR String byte char uint8_t")))
        return outer;
    lf_c_call call = {.is_call = true, .is_chosen = outer.is_chosen || named};
    call.is_elsewhere =
        named != BY_OBJECT &&
        (outer.is_elsewhere || is_serial_port(calls->object) ||
         (!named && (uses == TO_SERIAL || lf_starts_with(name, "ESP_LOG") ||
                     lf_is_listed(name, "assert sscanf sscanf_P deprecated nodiscard"))));
    call.writes = named || has_part(name, "print") || has_part(name, "write") ||
                  has_part(name, "putc") || has_part(name, "puts");
    call.is_for_display =
        call.writes && (named || has_part(name, "lcd") || has_part(calls->object, "lcd") ||
                        has_part(calls->object, "display"));
    const bool is_of_canvas = lf_canvas_named(&calls->canvases, calls->object) == LF_CANVAS_OBJECT;
    call.is_canvas = outer.is_canvas || is_of_canvas;
    call.takes_codes = is_of_canvas && lf_equals(name, "write");
    call.awaits_canvas = lf_prints_on_canvas(&calls->canvases, name);
    call.takes_utf8 = outer.takes_utf8 || is_of_canvas || has_part(name, "_write_row") ||
                      is_in(&calls->printers, calls->object);
    call.is_plain = calls->object.length > 0 && lf_is_listed(name, "print println write");
    call.stops_at_zero = call.is_for_display && (has_part(name, "print") || has_part(name, "puts"));
    call.ends_line = call.is_for_display && lf_equals(name, "println");
    return call;
}

static uint32_t use_by_word(const lf_c_calls *calls, lf_span word)
{
    const lf_c_call call = lf_innermost_call(calls);
    const bool is_argument = is_in(&calls->parameters, word) || lf_equals(word, "__VA_ARGS__");
    if (is_serial_port(word) || (is_argument && call.is_elsewhere))
        return TO_SERIAL;
    if (is_argument)
        return call.is_chosen ? TO_OTHER | TO_CHOSEN : TO_OTHER;
    /* As in #define OUT lcd.print, which has no parameters to follow. */
    const bool is_method = calls->object.length > 0 && !is_serial_port(calls->object);
    return is_method && !call.is_elsewhere && calls->parameters.count == 0 ? TO_OTHER : 0;
}

static lf_status follow_macro(lf_c_calls *calls, const lf_c_token *token)
{
    const lf_span word = token->text;
    const lf_span macro = calls->macro;
    if (token->names_macro) {
        lf_map_release(calls->ctx, &calls->parameters);
        calls->macro = word;
        calls->in_parameters = false;
    } else if (macro.length == 0) {
        return LCDFONT_OK;
    } else if (lf_c_is(token, '(') || lf_c_is(token, ')')) {
        calls->in_parameters = word.data == macro.data + macro.length;
    } else if (token->kind == LF_C_WORD && calls->in_parameters) {
        return lf_map_set(calls->ctx, &calls->parameters, word.data, word.length, 0);
    } else if (token->kind == LF_C_WORD) {
        return lf_map_set(calls->ctx, &calls->macro_uses, macro.data, macro.length,
                          uses_of(calls, macro) | use_by_word(calls, word));
    }
    return LCDFONT_OK;
}

static lf_status follow_word(lf_c_calls *calls, const lf_c_token *token)
{
    const lf_span word = token->text;
    calls->object = calls->after_access ? calls->name : (lf_span){"", 0};
    if (calls->in_printer_type && calls->name.length == 0 && calls->open.count == 0)
        LF_TRY(lf_map_set(calls->ctx, &calls->printers, word.data, word.length, 0));
    calls->in_printer_type |= lf_contains(word, "_printer");
    calls->name = word;
    return LCDFONT_OK;
}

static void follow_first_argument(lf_c_calls *calls, const lf_c_token *token)
{
    if (!lf_innermost_call(calls).awaits_canvas)
        return;
    lf_c_call *call = LF_LAST(&calls->open);
    call->awaits_canvas = !lf_c_is(token, ',');
    if (token->kind == LF_C_WORD && lf_canvas_named(&calls->canvases, token->text) != LF_NO_CANVAS)
        call->takes_utf8 = call->is_canvas = true;
}

/* With a second equals sign in a statement, it is not clear where a value ends up. */
static void follow_definition(lf_c_calls *calls, const lf_c_token *token, bool begins_statement)
{
    static const lf_span none = {"", 0};
    if (begins_statement) {
        calls->declared = none;
        calls->defined = token->names_macro ? token->text : none;
        calls->has_assigned = token->names_macro;
        calls->brackets = 0;
    }
    if (lf_c_is(token, '[')) {
        calls->brackets++;
    } else if (calls->brackets > 0) {
        calls->brackets -= lf_c_is(token, ']');
    } else if (lf_c_is(token, '=')) {
        calls->defined = calls->has_assigned ? none : calls->declared;
        calls->has_assigned = true;
    } else if (token->kind != LF_C_WORD || calls->after_access || calls->open.count > 0) {
        calls->declared = none;
    } else if (!lf_equals(token->text, "PROGMEM")) {
        calls->declared = token->text;
    }
}

lf_status lf_follow_calls(lf_c_calls *calls, const lf_c_token *token)
{
    const bool is_access = lf_c_is(token, '.') || lf_c_is(token, '-') || lf_c_is(token, ':') ||
                           (lf_c_is(token, '>') && calls->after_access);
    /* Branches of #if may leave parentheses open, so each statement starts afresh. */
    const bool ends_macro = calls->macro.length > 0 && !token->in_macro;
    const bool begins_statement = lf_c_is(token, ';') || token->names_macro || ends_macro;
    if (begins_statement)
        calls->open.count = calls->in_printer_type = 0;
    follow_definition(calls, token, begins_statement);
    LF_TRY(lf_follow_canvases(calls->ctx, &calls->canvases, token));
    follow_first_argument(calls, token);
    if (ends_macro)
        calls->macro.length = 0;
    if (lf_c_is(token, '['))
        calls->array = calls->name;
    if (token->kind == LF_C_WORD)
        LF_TRY(follow_word(calls, token));
    else if (lf_c_is(token, '('))
        LF_TRY(LF_PUSH(calls->ctx, &calls->open, open_call(calls)));
    else if (lf_c_is(token, '<') && is_serial_port(calls->name))
        LF_TRY(
            LF_PUSH(calls->ctx, &calls->open, (lf_c_call){.is_call = true, .is_elsewhere = true}));
    else if (lf_c_is(token, ')') && calls->open.count > 0)
        calls->open.count--;
    if (token->kind != LF_C_WORD && !is_access)
        calls->name = calls->object = (lf_span){"", 0};
    if (lf_c_is(token, ']'))
        calls->name = calls->array;
    calls->after_access = is_access;
    return follow_macro(calls, token);
}
