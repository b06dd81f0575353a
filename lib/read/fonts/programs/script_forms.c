#include "read/fonts/programs/script_forms.h"

#define KEEPING_CALLS                                                                              \
    "array array.array bytearray bytes const list memoryview np.array numpy.array tuple "          \
    "BTreeMap::from Box::new HashMap::from Ok Some Vec::from"
#define KEEPING_METHODS                                                                            \
    "as_ref as_slice clone cloned collect copied copy into into_iter iter to_owned to_vec "        \
    "try_into unwrap"

/* Drivers name their calls freely, but from few words. A name is known if it is made of these
 * alone, which create_char and setCustomCharacter are, and invert_char is not. */
#define GLYPH_WORDS "bitmap cgram char character font glyph icon pattern sprite symbol udc"
#define LOADING_WORDS                                                                              \
    "add build create custom def define init load make new program register "                      \
    "save send set setup store upload write"
#define OTHER_WORDS "at data from graph lcd map s to user 5x8 5x10"

/* Takes the longest of the words that the name begins with, in any case. */
static bool take_listed(lf_span *name, const char *list)
{
    enum { LONGEST = 9 };
    for (size_t length = LF_MIN(name->length, LONGEST); length > 0; length--) {
        if (lf_is_listed_in_any_case((lf_span){name->data, length}, list)) {
            *name = lf_span_from(*name, length);
            return true;
        }
    }
    return false;
}

lf_call_kind lf_kind_of_call(const lf_script *script, uint32_t opening)
{
    uint32_t at = opening - 1;
    if (lf_kind_at(script, at) != LF_SCRIPT_WORD || lf_listed_at(script, at - 1, "def fn class"))
        return LF_CALL_UNKNOWN;
    if (lf_mark_at(script, at - 1, ".") && lf_listed_at(script, at, "append insert push"))
        return LF_CALL_ADDS;
    if (lf_mark_at(script, at - 1, ".") && lf_kind_at(script, at - 2) == LF_SCRIPT_WORD &&
        lf_listed_at(script, at, "extend update"))
        return LF_CALL_EXTENDS;
    if (lf_listed_at(script, at, "write_bytes")) /* hd44780-driver has no call for glyphs. */
        return LF_CALL_LOADS;
    /* In Rust, a capital begins the name of a struct or a variant, which runs no code. */
    const char first = lf_text_at(script, at).data[0];
    if (script->is_rust ? first != lf_lower(first) : lf_listed_at(script, at, "dict OrderedDict"))
        return LF_CALL_HOLDS;
    if (lf_listed_at(script, at, "new from") && lf_listed_at(script, at - 1, "::"))
        at -= 2;
    bool has_glyph = false;
    bool loads = false;
    for (lf_span name = lf_text_at(script, at); name.length > 0;) {
        if (lf_take(&name, "_"))
            continue;
        if (take_listed(&name, GLYPH_WORDS))
            has_glyph = true;
        else if (take_listed(&name, LOADING_WORDS))
            loads = true;
        else if (!take_listed(&name, OTHER_WORDS))
            return LF_CALL_UNKNOWN;
    }
    return !has_glyph ? LF_CALL_UNKNOWN : loads ? LF_CALL_LOADS : LF_CALL_HOLDS;
}

uint32_t lf_path_end(const lf_script *script, uint32_t at)
{
    if (lf_kind_at(script, at) != LF_SCRIPT_WORD)
        return at;
    while (lf_listed_at(script, at + 1, ". ::") && lf_kind_at(script, at + 2) == LF_SCRIPT_WORD)
        at += 2;
    return at + 1;
}

lf_reference lf_reference_at(const lf_script *script, uint32_t name)
{
    lf_reference reference = {name, .end = name + 1};
    for (; lf_mark_at(script, reference.end, "["); reference.subscripts++) {
        const lf_range index = lf_inside(script, reference.end);
        reference.has_slice |= lf_find_token(script, index, ": .. ..=") < index.end;
        reference.end = index.end + 1;
    }
    return reference;
}

bool lf_is_reference(const lf_script *script, lf_range range, lf_reference *reference)
{
    for (uint32_t at = range.first; at < range.end && lf_kind_at(script, at) == LF_SCRIPT_WORD;) {
        *reference = lf_reference_at(script, at);
        if (reference->end >= range.end || !lf_listed_at(script, reference->end, ". ::"))
            return reference->end == range.end;
        at = reference->end + 1;
    }
    return false;
}

uint32_t lf_find_assignment(const lf_script *script, lf_range statement)
{
    lf_range rest = {statement.first,
                     lf_find_token(script, statement, script->is_rust ? "{" : "lambda")};
    uint32_t last = statement.end;
    for (uint32_t at; (at = lf_find_token(script, rest, "=")) < rest.end; rest.first = at + 1)
        last = at;
    /* In `let a: Vec<u8>= b`, the sign is joined to the type. */
    if (last == statement.end && script->is_rust) {
        rest.first = lf_find_token(script, rest, ":");
        rest.first = lf_find_token(script, rest, ">= >>=");
        last = rest.first < rest.end ? rest.first : last;
    }
    return last;
}

/* The source of some words and marks. */
static lf_span text_of(const lf_script *script, lf_range range)
{
    const lf_span first = lf_text_at(script, range.first);
    const lf_span last = lf_text_at(script, range.end - 1);
    return (lf_span){first.data, (size_t)(last.data - first.data) + last.length};
}

/* The arguments, if the range is a call of one of those; else an empty range. */
static lf_range arguments_of(const lf_script *script, lf_range range, const char *list)
{
    const uint32_t opening = lf_token_at(script, range.end - 1)->partner;
    enum { LONGEST_PATH = 3 };
    const bool is_call = lf_mark_at(script, opening, "(") && opening > range.first &&
                         opening <= range.first + LONGEST_PATH &&
                         lf_path_end(script, range.first) == opening &&
                         lf_is_listed(text_of(script, (lf_range){range.first, opening}), list);
    return is_call ? lf_inside(script, opening) : (lf_range){0, 0};
}

/* The one argument that has the rows: array has a type before it, and NumPy's may have one after.
 */
static lf_range kept_argument(const lf_script *script, lf_range range)
{
    lf_range rest = arguments_of(script, range, KEEPING_CALLS);
    lf_range argument = {0, 0};
    if (lf_find_token(script, rest, "for") < rest.end)
        return argument;
    if (lf_kind_at(script, rest.first) == LF_SCRIPT_TEXT &&
        lf_listed_at(script, rest.first - 2, "array"))
        lf_take_item(script, &rest, &argument);
    lf_take_item(script, &rest, &argument);
    return rest.first == rest.end || lf_listed_at(script, rest.end - 1, "uint8") ? argument
                                                                                 : (lf_range){0, 0};
}

/* Where the value ends, if a method that keeps it follows; else 0. */
static uint32_t before_keeping_method(const lf_script *script, lf_range range)
{
    enum { LONGEST_TYPE = 12 };
    if (range.end - range.first < 5 || !lf_mark_at(script, range.end - 2, "("))
        return 0;
    uint32_t name = range.end - 3;
    if (lf_mark_at(script, name, ">")) /* as in collect::<Vec<u8>>() */
        while (name > range.first + 2 && range.end - name < LONGEST_TYPE &&
               !lf_listed_at(script, name + 1, "::"))
            name--;
    return lf_listed_at(script, name, KEEPING_METHODS) && lf_mark_at(script, name - 1, ".") &&
                   lf_token_at(script, name)->parent == lf_token_at(script, range.first)->parent
               ? name - 1
               : 0;
}

static bool is_bracketed(const lf_script *script, lf_range range, const char *marks)
{
    return lf_mark_at(script, range.first, marks) &&
           lf_token_after(script, range.first) == range.end;
}

/* An empty range if there is nothing to take off. */
static lf_range unwrap_once(const lf_script *script, lf_range range)
{
    const uint32_t second = lf_token_after(script, range.first);
    if (script->is_rust && lf_listed_at(script, range.first, "& * mut"))
        return (lf_range){second, range.end};
    if (script->is_rust && second + 1 < range.end && lf_listed_at(script, second, "as") &&
        lf_mark_at(script, second + 1, "&"))
        return (lf_range){range.first, second};
    if (range.end - range.first > 2 && lf_listed_at(script, range.first, "vec") &&
        lf_mark_at(script, second, "!"))
        return (lf_range){second + 1, range.end};
    if (before_keeping_method(script, range))
        return (lf_range){range.first, before_keeping_method(script, range)};
    if (!is_bracketed(script, range, "("))
        return kept_argument(script, range);
    const lf_range inside = lf_inside(script, range.first);
    return lf_find_token(script, inside, ", for") == inside.end ? inside : (lf_range){0, 0};
}

lf_range lf_unwrap(const lf_script *script, lf_range range)
{
    for (lf_range inner = range; inner.first < inner.end; inner = unwrap_once(script, range))
        range = inner;
    return range;
}

bool lf_is_sequence(const lf_script *script, lf_range range, lf_range *items)
{
    const bool has_brackets = is_bracketed(script, range, "[(");
    *items = has_brackets ? lf_inside(script, range.first) : range;
    /* Python's tuples need none, and nor do a call's arguments. */
    const bool may_be_bare = !script->is_rust || lf_token_at(script, range.first - 1)->is_trailer;
    return (has_brackets || (may_be_bare && lf_find_token(script, range, ",") < range.end)) &&
           lf_find_token(script, *items, script->is_rust ? "" : "for") == items->end;
}

static lf_range hex_strings_of(const lf_script *script, lf_range range)
{
    lf_range strings = arguments_of(script, range,
                                    "bytes.fromhex bytearray.fromhex binascii.unhexlify "
                                    "ubinascii.unhexlify unhexlify");
    strings.end -= strings.first < strings.end && lf_mark_at(script, strings.end - 1, ",");
    return strings;
}

bool lf_is_string(const lf_script *script, lf_range range)
{
    if (hex_strings_of(script, range).first)
        range = hex_strings_of(script, range);
    const lf_script_kind kind = lf_kind_at(script, range.first);
    while (range.first < range.end && lf_kind_at(script, range.first) == kind)
        range.first++;
    return range.first == range.end && (kind == LF_SCRIPT_BYTES || kind == LF_SCRIPT_TEXT);
}

/* Rust's 010 is ten. Python 2's is eight, and Python 3 has none. */
static uint32_t number_at(const lf_script *script, uint32_t at, lf_array *array)
{
    lf_span word = lf_text_at(script, at);
    const bool is_arduinos =
        lf_kind_at(script, at) == LF_SCRIPT_WORD && word.length > LF_WIDTH && word.data[0] == 'B';
    if (lf_kind_at(script, at) != LF_SCRIPT_NUMBER && !is_arduinos)
        return LF_ABSENT;
    array->in_hex |= lf_starts_with(word, "0x");
    char plain[40];
    size_t length = 0;
    for (; word.length > 0 && !lf_is_one_of(word.data[0], "iu"); word = lf_span_from(word, 1)) {
        if (length == sizeof plain)
            return LF_ABSENT;
        if (script->is_rust && length == 1 && plain[0] == '0' && lf_is_digit(word.data[0]))
            length = 0;
        if (word.data[0] != '_')
            plain[length++] = word.data[0];
    }
    return lf_array_value((lf_span){plain, length}, &array->in_binary);
}

/* Text is no glyph, but a row may be drawn in it. */
static bool is_row_in_text(const lf_script *script, uint32_t at)
{
    lf_span text = lf_text_at(script, at);
    lf_take(&text, "0b");
    size_t dots = 0;
    while (lf_is_one_of(lf_peek(text, dots), "01.#*@Xx_ "))
        dots++;
    return lf_kind_at(script, at) == LF_SCRIPT_TEXT && dots == LF_WIDTH && text.length == dots;
}

/* Whether an item that is no plain number suggests a drawing: "01110", int("01110", 2), b'\x04',
 * or a name that is as the one before. */
static bool hints_at_row(const lf_script *script, lf_range item)
{
    const uint32_t at = item.first;
    const lf_span text = lf_text_at(script, at);
    if (lf_kind_at(script, at) == LF_SCRIPT_OTHER)
        return lf_starts_with(text, "\\x");
    if (item.end > at + 2)
        return is_row_in_text(script, at + 2);
    if (lf_kind_at(script, at) != LF_SCRIPT_WORD || !lf_mark_at(script, at - 1, ","))
        return is_row_in_text(script, at);
    const lf_span before = lf_text_at(script, at - 2);
    return before.length == text.length && memcmp(before.data, text.data, text.length) == 0 &&
           !lf_listed_at(script, at, "None True False true false _");
}

static lf_status evaluate_items(const lf_script *script, lf_range items, lf_array *array,
                                size_t *rows)
{
    bool has_row = false;
    for (lf_range item; lf_take_item(script, &items, &item);) {
        item = lf_unwrap(script, item);
        const lf_script_token *token = lf_token_at(script, item.first);
        const uint32_t value = number_at(script, item.first, array);
        if (value != LF_ABSENT && item.end == item.first + 1)
            LF_TRY(lf_add_array_value(script->ctx, array, value, token->line));
        else
            array->has_other_items = true;
        has_row = has_row || value != LF_ABSENT || hints_at_row(script, item);
        *rows += token->kind == LF_SCRIPT_TEXT
                     ? is_row_in_text(script, item.first)
                     : token->kind != LF_SCRIPT_BYTES && !is_bracketed(script, item, "[({");
    }
    *rows = has_row ? *rows : 0;
    return LCDFONT_OK;
}

/* Rust's [0x10; 8]. Zeros get only a size, as in C's [8] = {0}. */
static lf_status evaluate_repeat(const lf_script *script, lf_range items, lf_array *array,
                                 size_t *rows)
{
    const uint32_t value = number_at(script, items.first, array);
    const uint32_t times =
        items.end == items.first + 3 ? number_at(script, items.end - 1, &(lf_array){0}) : LF_ABSENT;
    if (value == LF_ABSENT)
        return LCDFONT_OK;
    if (!lf_is_cell_height(times)) {
        array->has_other_items = true;
        array->largest = value;
        *rows = value > 0 && (times == LF_ABSENT || times % LF_SHORT == 0) ? LF_SHORT : 0;
        return LCDFONT_OK;
    }
    *rows = array->type.last_size = times;
    for (uint32_t i = 0; i < (value > 0 ? times : 1); i++)
        LF_TRY(lf_add_array_value(script->ctx, array, value, 0));
    return LCDFONT_OK;
}

static lf_status evaluate_strings(const lf_script *script, lf_range strings, bool in_hex,
                                  lf_array *array)
{
    char pair[2];
    size_t digits = 0;
    array->in_hex = in_hex;
    for (uint32_t at = strings.first; at < strings.end; at++) {
        lf_span rest = lf_text_at(script, at);
        for (uint32_t unit; lf_take_string_unit(script, at, &rest, &unit);) {
            if (in_hex && digits == 0 && (unit == ' ' || (unit >= '\t' && unit <= '\r')))
                continue;
            if (in_hex) {
                pair[digits++] = (char)LF_MIN(unit, INT8_MAX);
                if (digits < sizeof pair)
                    continue;
                lf_span byte = {pair, sizeof pair};
                array->has_other_items |= !lf_take_number(&byte, 16, &unit) || byte.length > 0;
                digits = 0;
            }
            LF_TRY(lf_add_array_value(script->ctx, array, unit, 0));
            if (!in_hex && unit > LF_FULL_ROW)
                return LCDFONT_OK;
        }
        array->has_other_items |= rest.length > 0;
    }
    array->has_other_items |= digits > 0;
    return LCDFONT_OK;
}

lf_status lf_evaluate(const lf_script *script, lf_range range, lf_array *array, size_t *rows)
{
    const lf_range hex = hex_strings_of(script, range);
    *array = (lf_array){.place = lf_place_at(script, range.first),
                        .comment = {"", 0},
                        .type = {.dimensions = 1, .is_bytes = true},
                        .values = array->values,
                        .groups = array->groups,
                        .depth = 1};
    array->values.count = array->groups.count = *rows = 0;
    LF_TRY(LF_PUSH(script->ctx, &array->groups, (lf_value_group){0, 0, array->place, {"", 0}}));
    lf_range items;
    if (lf_is_sequence(script, range, &items))
        return lf_find_token(script, items, ";") < items.end
                   ? evaluate_repeat(script, items, array, rows)
                   : evaluate_items(script, items, array, rows);
    LF_TRY(evaluate_strings(script, hex.first ? hex : range, hex.first != 0, array));
    /* Text of codes 0 to 15 shows the slots, or breaks lines. */
    array->has_strings = !hex.first && lf_kind_at(script, range.first) == LF_SCRIPT_TEXT;
    if (hex.first || (array->largest <= LF_FULL_ROW &&
                      (!array->has_strings || array->largest >= LF_FIRST_ROM_CODE)))
        *rows = array->values.count;
    return LCDFONT_OK;
}
