#include "read/lexers/plural.h"

/* Several times the longest rule in use. The limit also bounds the recursion. */
enum { MOST_TOKENS = 400, LAST_TRIED = 1000 };

typedef struct {
    lf_span rest;
    lf_expression *nodes;
    size_t tokens;
} parser;

static bool take(parser *p, const char *token)
{
    p->rest = lf_trim(p->rest);
    return p->tokens < MOST_TOKENS && lf_take(&p->rest, token) && ++p->tokens;
}

/* Each node has a token of its own. NULL stands for an error, here and below. */
static const lf_expression *add_node(parser *p, bool is_sound, lf_expression node)
{
    if (!is_sound)
        return NULL;
    *p->nodes = node;
    return p->nodes++;
}

// NOLINTBEGIN(misc-no-recursion)
static const lf_expression *parse_conditional(parser *p);

static const lf_expression *parse_operand(parser *p)
{
    if (take(p, "n"))
        return add_node(p, true, (lf_expression){.operation = "n"});
    if (take(p, "!")) {
        const lf_expression *operand = parse_operand(p);
        return add_node(p, operand, (lf_expression){"!", 0, {operand}});
    }
    if (take(p, "(")) {
        const lf_expression *inside = parse_conditional(p);
        return take(p, ")") ? inside : NULL;
    }
    /* C would read a leading zero as octal, and gettext does not. */
    const bool is_octal = lf_peek(p->rest, 0) == '0' && lf_is_digit(lf_peek(p->rest, 1));
    lf_expression number = {.operation = ""};
    const bool found = take(p, "") && lf_take_number(&p->rest, 10, &number.number);
    return add_node(p, found && !is_octal, number);
}

static const lf_expression *parse_binary(parser *p, size_t level)
{
    static const char *const levels[][5] = {
        {"||"}, {"&&"}, {"==", "!="}, {"<=", ">=", "<", ">"}, {"+", "-"}, {"*", "/", "%"}};
    if (level == LF_COUNT(levels))
        return parse_operand(p);
    const lf_expression *left = parse_binary(p, level + 1);
    for (const char *const *operation = levels[level]; left && *operation;) {
        if (!take(p, *operation)) {
            operation++;
            continue;
        }
        const lf_expression *right = parse_binary(p, level + 1);
        left = add_node(p, right, (lf_expression){*operation, 0, {left, right}});
        operation = levels[level];
    }
    return left;
}

static const lf_expression *parse_conditional(parser *p)
{
    const lf_expression *condition = parse_binary(p, 0);
    if (!condition || !take(p, "?"))
        return condition;
    const lf_expression *then = parse_conditional(p);
    const lf_expression *otherwise = then && take(p, ":") ? parse_conditional(p) : NULL;
    return add_node(p, otherwise, (lf_expression){"?", 0, {condition, then, otherwise}});
}

static uint64_t apply(const char *operation, uint64_t a, uint64_t b, bool *is_defined)
{
    const bool or_equal = operation[1] == '=' && a == b;
    switch (operation[0]) {
    case '=':
        return a == b;
    case '!':
        return a != b;
    case '<':
        return a < b || or_equal;
    case '>':
        return a > b || or_equal;
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    default:
        break;
    }
    *is_defined &= b != 0;
    return b == 0 ? 0 : operation[0] == '/' ? a / b : a % b;
}

static uint64_t evaluate(const lf_expression *e, uint64_t n, bool *is_defined)
{
    if (!e->operands[0])
        return *e->operation ? n : e->number;
    const uint64_t first = evaluate(e->operands[0], n, is_defined);
    if (!e->operands[1])
        return !first;
    switch (e->operation[0]) {
    case '?':
        return evaluate(e->operands[first ? 1 : 2], n, is_defined);
    case '|':
        return first || evaluate(e->operands[1], n, is_defined);
    case '&':
        return first && evaluate(e->operands[1], n, is_defined);
    default:
        return apply(e->operation, first, evaluate(e->operands[1], n, is_defined), is_defined);
    }
}
// NOLINTEND(misc-no-recursion)

/* What follows "key =", up to a semicolon. */
static lf_span value_of(lf_span header, const char *key)
{
    for (lf_span part; lf_take_until(&header, ';', &part);) {
        lf_span name = {"", 0};
        if (lf_take_until(&part, '=', &name) && lf_equals(lf_trim(name), key))
            return part;
    }
    return (lf_span){"", 0};
}

lf_status lf_parse_plural_rule(lf_context *ctx, lf_span header, lf_place place,
                               const lf_plural_rule **rule)
{
    lf_plural_rule *made = lf_alloc(ctx, 1, sizeof *made);
    parser p = {value_of(header, "plural"), lf_alloc(ctx, MOST_TOKENS, sizeof *p.nodes), 0};
    LF_TRY(lf_allocated(made));
    LF_TRY(lf_allocated(p.nodes));
    made->text = p.rest;
    made->expression = parse_conditional(&p);
    if (!made->expression || lf_trim(p.rest).length > 0)
        return lf_bad_input(ctx, place,
                            "cannot read the plural rule '%.*s'; write it as in "
                            "\"Plural-Forms: nplurals=2; plural=(n != 1);\"",
                            LF_SHOWN(header));
    for (uint32_t n = 0; n <= LAST_TRIED; n++) {
        bool is_defined = true;
        const uint64_t form = evaluate(made->expression, n, &is_defined);
        if (!is_defined || form >= LF_MOST_FORMS)
            return lf_bad_input(ctx, place, "for %u, the plural rule %s; correct Plural-Forms", n,
                                is_defined ? "picks a form beyond msgstr[15]" : "divides by zero");
        made->uses[form]++;
        made->form_count = LF_MAX(made->form_count, (uint32_t)form + 1);
        made->form_of_one = n == 1 ? (uint32_t)form : made->form_of_one;
    }
    *rule = made;
    return LCDFONT_OK;
}
