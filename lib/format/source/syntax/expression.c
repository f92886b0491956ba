/* Operators, in all the languages. */
#include <string.h>

#include "format/source/syntax/parser.h"

typedef enum {
    NO_OPERATOR,
    RANGE,
    OR,
    AND,
    C_BIT_OR,
    C_BIT_XOR,
    C_BIT_AND,
    EQUALITY,
    ORDER,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    SHIFT,
    SUM,
    PRODUCT,
    POWER,
} Precedence;

typedef struct {
    const char *spelling;
    const char *symbol;
    Precedence in_c, in_python, in_rust;
} Operator;

static const Operator operators[] = {
    {"+", "+", SUM, SUM, SUM},
    {"-", "-", SUM, SUM, SUM},
    {"*", "*", PRODUCT, PRODUCT, PRODUCT},
    {"/", "/", PRODUCT, PRODUCT, PRODUCT},
    {"%", "%", PRODUCT, PRODUCT, PRODUCT},
    {"//", "//", .in_python = PRODUCT},
    {"**", "**", .in_python = POWER},
    {"<<", "<<", SHIFT, SHIFT, SHIFT},
    {">>", ">>", SHIFT, SHIFT, SHIFT},
    {"&", "&", C_BIT_AND, BIT_AND, BIT_AND},
    {"^", "^", C_BIT_XOR, BIT_XOR, BIT_XOR},
    {"|", "|", C_BIT_OR, BIT_OR, BIT_OR},
    {"<", "<", ORDER, ORDER, ORDER},
    {">", ">", ORDER, ORDER, ORDER},
    {"<=", "<=", ORDER, ORDER, ORDER},
    {">=", ">=", ORDER, ORDER, ORDER},
    {"==", "==", EQUALITY, ORDER, ORDER},
    {"!=", "!=", EQUALITY, ORDER, ORDER},
    {"is", "==", .in_python = ORDER},
    {"in", "in", .in_python = ORDER},
    {"not", "in", .in_python = ORDER},
    {"&&", "&&", AND, NO_OPERATOR, AND},
    {"||", "||", OR, NO_OPERATOR, OR},
    {"and", "&&", AND, AND, NO_OPERATOR},
    {"or", "||", OR, OR, NO_OPERATOR},
    {"..", "..", .in_rust = RANGE},
    {"..=", "..=", .in_rust = RANGE},
};

static const LfSyntax *parse_binary(LfParser *parser, Precedence lowest);

static Precedence find_operator(const LfParser *parser, const char **symbol)
{
    for (size_t i = 0; i < G_N_ELEMENTS(operators) && !lf_at(parser, ","); i++) {
        const Operator *row = &operators[i];
        if (lf_at(parser, row->spelling)) {
            *symbol = row->symbol;
            return parser->language == LF_LANGUAGE_PYTHON ? row->in_python
                   : parser->language == LF_LANGUAGE_RUST ? row->in_rust
                                                          : row->in_c;
        }
    }
    return NO_OPERATOR;
}

static LfSyntax *unary_node(LfParser *parser, const LfToken *token, const char *symbol, const LfSyntax *operand)
{
    LfSyntax *node = LF_NODE(parser, LF_SYNTAX_UNARY, token, operand);
    node->text = symbol;
    return node;
}

static LfSyntax *step_node(LfParser *parser, const LfToken *token, const LfSyntax *target, bool gives_old_value)
{
    LfSyntax *node = LF_NODE(parser, LF_SYNTAX_ASSIGN, token, target, lf_number_node(parser, token, 1));
    node->text = token->text + 1;
    node->number = gives_old_value;
    return node;
}

/* Python's slices come here too, as ranges. */
static const LfSyntax *parse_subscript(LfParser *parser)
{
    const LfToken *token = lf_peek(parser, 0);
    const LfSyntax *from = lf_at(parser, ":") ? NULL : lf_parse_expression(parser);
    if (!lf_accept(parser, ":"))
        return from;
    const LfSyntax *to = lf_at(parser, "]") ? NULL : lf_parse_expression(parser);
    return LF_NODE(parser, LF_SYNTAX_RANGE, token, from, to);
}

static const LfSyntax *parse_call(LfParser *parser, const LfToken *token, const LfSyntax *callee)
{
    g_autoptr(GPtrArray) children = g_ptr_array_new();
    g_ptr_array_add(children, (LfSyntax *)callee);
    lf_parse_elements(parser, ")", children);
    return lf_node_of(parser, LF_SYNTAX_CALL, token, children);
}

static const LfSyntax *parse_member(LfParser *parser, const LfSyntax *object)
{
    if (lf_skip_angles(parser))
        return object;
    const LfToken *name = lf_take(parser);
    if (name->kind == LF_TOKEN_NUMBER)
        return LF_NODE(parser, LF_SYNTAX_INDEX, name, object, lf_number_node(parser, name, name->number));
    if (lf_token_is(name, "await"))
        return object;
    return name->kind == LF_TOKEN_NAME ? LF_NODE(parser, LF_SYNTAX_MEMBER, name, object) : lf_parser_fail(parser);
}

static bool skip_template_arguments(LfParser *parser)
{
    size_t start = parser->at;
    if (lf_skip_angles(parser) && (lf_at(parser, "(") || lf_at(parser, "{") || lf_at(parser, "::")))
        return true;
    parser->at = start;
    return false;
}

static const LfSyntax *parse_postfix(LfParser *parser)
{
    bool is_c = parser->language == LF_LANGUAGE_C, is_rust = parser->language == LF_LANGUAGE_RUST;
    const LfSyntax *value = lf_parse_primary(parser);
    while (!parser->failed) {
        const LfToken *token = lf_peek(parser, 0);
        bool is_named = value->kind == LF_SYNTAX_NAME || value->kind == LF_SYNTAX_MEMBER;
        if (lf_accept(parser, "(")) {
            value = parse_call(parser, token, value);
        } else if (lf_accept(parser, "[")) {
            const LfSyntax *index = parse_subscript(parser);
            lf_expect(parser, "]");
            value = LF_NODE(parser, LF_SYNTAX_INDEX, token, value, index);
        } else if (lf_accept(parser, ".") || lf_accept(parser, "::") || (is_c && lf_accept(parser, "->"))) {
            value = parse_member(parser, value);
        } else if (lf_accept(parser, "++") || lf_accept(parser, "--")) {
            value = step_node(parser, token, value, true);
        } else if (is_named && lf_at(parser, "{") && (is_c || (is_rust && !parser->in_condition))) {
            value = lf_parse_struct_literal(parser);
        } else if (!(is_rust && lf_accept(parser, "?")) && !(is_c && is_named && skip_template_arguments(parser))) {
            break;
        }
    }
    return value;
}

static const LfSyntax *parse_size(LfParser *parser, const LfToken *token)
{
    bool bracketed = lf_accept(parser, "(");
    while (bracketed && lf_peek(parser, 0)->kind == LF_TOKEN_NAME && lf_peek(parser, 1)->kind == LF_TOKEN_NAME)
        lf_take(parser);
    const LfSyntax *operand = lf_parse_unary(parser);
    if (bracketed)
        lf_expect(parser, ")");
    return LF_NODE(parser, LF_SYNTAX_SIZE, token, operand);
}

static const LfSyntax *parse_prefixed(LfParser *parser)
{
    static const char *const signs[] = {"-", "+", "~", "!", "*", "&", NULL};
    static const char *const rust_noise[] = {"mut", "ref", "&", "&&", "*", NULL};
    const LfToken *token = lf_peek(parser, 0);
    bool is_c = parser->language == LF_LANGUAGE_C, is_python = parser->language == LF_LANGUAGE_PYTHON;
    if (parser->language == LF_LANGUAGE_RUST ? lf_token_is_any(token, rust_noise)
                                             : is_python && lf_at(parser, "await")) {
        lf_take(parser);
        return lf_parse_unary(parser);
    }
    if (is_python && (lf_accept(parser, "*") || lf_accept(parser, "**")))
        return LF_NODE(parser, LF_SYNTAX_SPREAD, token, parse_binary(parser, BIT_OR));
    if (is_python && lf_accept(parser, "not"))
        return unary_node(parser, token, "!", parse_binary(parser, ORDER));
    if (lf_token_is_any(token, signs)) {
        lf_take(parser);
        return unary_node(parser, token, token->text, lf_parse_unary(parser));
    }
    if (lf_accept(parser, "++") || lf_accept(parser, "--"))
        return step_node(parser, token, lf_parse_unary(parser), false);
    if (is_c && lf_accept(parser, "sizeof"))
        return parse_size(parser, token);
    const LfSyntax *cast = is_c && lf_at(parser, "(") ? lf_parse_c_cast(parser) : NULL;
    return cast ? cast : parse_postfix(parser);
}

const LfSyntax *lf_parse_unary(LfParser *parser)
{
    if (!lf_parser_enter(parser))
        return lf_parser_fail(parser);
    const LfSyntax *value = parse_prefixed(parser);
    while (parser->language == LF_LANGUAGE_RUST && lf_accept(parser, "as"))
        value = LF_NODE(parser, LF_SYNTAX_CAST, lf_take(parser), value);
    lf_parser_leave(parser);
    return value;
}

static const LfSyntax *parse_range(LfParser *parser, const LfSyntax *from)
{
    static const char *const open_ends[] = {"]", ")", ",", "{", "}", ";", NULL};
    const LfToken *token = lf_take(parser);
    const LfSyntax *to = lf_token_is_any(lf_peek(parser, 0), open_ends) ? NULL : parse_binary(parser, OR);
    if (to && lf_token_is(token, "..="))
        to = lf_binary_node(parser, token, "+", to, lf_number_node(parser, token, 1));
    return LF_NODE(parser, LF_SYNTAX_RANGE, token, from, to);
}

static const LfSyntax *parse_binary(LfParser *parser, Precedence lowest)
{
    const char *symbol = NULL;
    if (lowest == RANGE && find_operator(parser, &symbol) == RANGE)
        return parse_range(parser, NULL);
    const LfSyntax *left = lf_parse_unary(parser);
    for (Precedence precedence; !parser->failed && (precedence = find_operator(parser, &symbol)) >= lowest;) {
        if (precedence == RANGE)
            return parse_range(parser, left);
        const LfToken *token = lf_take(parser);
        bool negated =
            lf_token_is(token, "not") ? lf_accept(parser, "in") : lf_token_is(token, "is") && lf_accept(parser, "not");
        left = lf_binary_node(parser, token, symbol, left, parse_binary(parser, precedence + 1));
        if (negated)
            left = unary_node(parser, token, "!", left);
    }
    return left;
}

const LfSyntax *lf_parse_pattern(LfParser *parser)
{
    return parse_binary(parser, parser->language == LF_LANGUAGE_PYTHON ? BIT_OR : RANGE);
}

static const LfSyntax *parse_conditional(LfParser *parser, const LfSyntax *first)
{
    const LfToken *token = lf_take(parser);
    bool is_python = parser->language == LF_LANGUAGE_PYTHON;
    const LfSyntax *second = is_python ? parse_binary(parser, OR) : lf_parse_expression(parser);
    lf_expect(parser, is_python ? "else" : ":");
    const LfSyntax *otherwise = lf_parse_expression(parser);
    return LF_NODE(parser, LF_SYNTAX_IF, token, is_python ? second : first, is_python ? first : second, otherwise);
}

bool lf_at_assignment(const LfParser *parser)
{
    static const char *const symbols[] = {
        "=", "+=", "-=", "*=", "/=", "//=", "%=", "&=", "|=", "^=", "<<=", ">>=", NULL};
    return lf_token_is_any(lf_peek(parser, 0), symbols);
}

const LfSyntax *lf_assignment_node(LfParser *parser, const LfToken *token, const LfSyntax *target,
                                   const LfSyntax *value)
{
    g_autofree char *symbol = g_strndup(token->text, strlen(token->text) - 1);
    LfSyntax *node = LF_NODE(parser, LF_SYNTAX_ASSIGN, token, target, value);
    node->text = *symbol ? lf_program_intern(parser->program, symbol) : NULL;
    return node;
}

const LfSyntax *lf_parse_expression(LfParser *parser)
{
    const LfSyntax *value = parse_binary(parser, RANGE);
    bool is_python = parser->language == LF_LANGUAGE_PYTHON;
    if (parser->failed || lf_at(parser, ",") || !lf_parser_enter(parser))
        return value;
    if (lf_at(parser, is_python ? "if" : "?")) {
        value = parse_conditional(parser, value);
    } else if (!is_python && lf_at_assignment(parser)) {
        const LfToken *token = lf_take(parser);
        value = lf_assignment_node(parser, token, value, lf_parse_expression(parser));
    }
    lf_parser_leave(parser);
    return value;
}
