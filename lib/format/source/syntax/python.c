/* Python statements. */
#include <string.h>

#include "format/source/syntax/parser.h"

static const char *const no_stops[] = {NULL};

static const LfSyntax *parse_statement(LfParser *parser, int64_t indent);

static bool at_line_end(const LfParser *parser)
{
    return lf_peek(parser, 0)->kind == LF_TOKEN_NEWLINE || lf_at_end(parser);
}

static bool next_line_is_inside(const LfParser *parser, int64_t indent)
{
    return lf_peek(parser, 0)->kind == LF_TOKEN_NEWLINE && lf_peek(parser, 0)->number > indent;
}

const LfSyntax *lf_parse_python_tuple(LfParser *parser, const LfSyntax *(*parse)(LfParser *))
{
    static const char *const ends[] = {"=", "in", ":", ";", NULL};
    const LfToken *token = lf_peek(parser, 0);
    const LfSyntax *first = parse(parser);
    if (!lf_at(parser, ","))
        return first;
    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    g_ptr_array_add(elements, (LfSyntax *)first);
    while (!parser->failed && lf_accept(parser, ",") && !at_line_end(parser) &&
           !lf_token_is_any(lf_peek(parser, 0), ends))
        g_ptr_array_add(elements, (LfSyntax *)parse(parser));
    return lf_node_of(parser, LF_SYNTAX_LIST, token, elements);
}

static void parse_lines(LfParser *parser, int64_t indent, GPtrArray *statements)
{
    while (!at_line_end(parser) || next_line_is_inside(parser, indent)) {
        int64_t own_indent = at_line_end(parser) ? lf_take(parser)->number : INT64_MAX;
        g_ptr_array_add(statements, (LfSyntax *)parse_statement(parser, own_indent));
    }
}

/* From the colon of a statement with this indentation. */
static const LfSyntax *parse_suite(LfParser *parser, int64_t indent)
{
    const LfToken *token = lf_peek(parser, 0);
    g_autoptr(GPtrArray) statements = g_ptr_array_new();
    lf_expect(parser, ":");
    if (!parser->failed)
        parse_lines(parser, indent, statements);
    return lf_node_of(parser, LF_SYNTAX_BLOCK, token, statements);
}

/* Passes the start of a further clause, such as `else`, of a statement with this indentation. */
static bool accept_clause(LfParser *parser, int64_t indent, const char *keyword)
{
    const LfToken *newline = lf_peek(parser, 0);
    bool found = !parser->failed && newline->kind == LF_TOKEN_NEWLINE && newline->number == indent &&
                 lf_token_is(lf_peek(parser, 1), keyword);
    parser->at += found ? 2 : 0;
    return found;
}

static const LfSyntax *parse_headless_suite(LfParser *parser, int64_t indent)
{
    static const char *const colon[] = {":", NULL};
    lf_skip_to(parser, colon);
    return parse_suite(parser, indent);
}

static const LfSyntax *parse_if(LfParser *parser, int64_t indent)
{
    static const char *const colon[] = {":", NULL};
    const LfToken *token = lf_peek(parser, 0);
    size_t start = parser->at;
    const LfSyntax *condition = lf_parse_expression(parser);
    if (parser->failed) {
        parser->at = start;
        lf_skip_to(parser, colon);
        condition = lf_parser_unread(parser, start);
    }
    const LfSyntax *body = parse_suite(parser, indent), *otherwise = NULL;
    if (accept_clause(parser, indent, "else")) {
        otherwise = parse_suite(parser, indent);
    } else if (accept_clause(parser, indent, "elif") && lf_parser_enter(parser)) {
        otherwise = parse_if(parser, indent);
        lf_parser_leave(parser);
    }
    return LF_NODE(parser, LF_SYNTAX_IF, token, condition, body, otherwise);
}

/* Nothing is taken to raise. */
static const LfSyntax *parse_try(LfParser *parser, const LfToken *token, int64_t indent)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    g_ptr_array_add(parts, (LfSyntax *)parse_suite(parser, indent));
    while (accept_clause(parser, indent, "except"))
        parse_headless_suite(parser, indent);
    while (accept_clause(parser, indent, "else") || accept_clause(parser, indent, "finally"))
        g_ptr_array_add(parts, (LfSyntax *)parse_suite(parser, indent));
    return lf_node_of(parser, LF_SYNTAX_BLOCK, token, parts);
}

static const LfSyntax *parse_parameters(LfParser *parser)
{
    static const char *const stops[] = {",", "=", NULL};
    const LfToken *token = lf_peek(parser, 0);
    g_autoptr(GPtrArray) parameters = g_ptr_array_new();
    lf_expect(parser, "(");
    do {
        bool takes_rest = lf_accept(parser, "*");
        lf_accept(parser, "**");
        const LfToken *name = lf_peek(parser, 0);
        lf_skip_to(parser, stops);
        const LfSyntax *value = lf_accept(parser, "=") ? lf_parse_initialiser(parser) : NULL;
        LfSyntax *parameter = LF_NODE(parser, LF_SYNTAX_DECLARE, name, value, NULL);
        parameter->number = takes_rest;
        if (name->kind == LF_TOKEN_NAME && !lf_token_is(name, "self") && !lf_token_is(name, "cls"))
            g_ptr_array_add(parameters, parameter);
    } while (lf_accept(parser, ","));
    lf_expect(parser, ")");
    return lf_node_of(parser, LF_SYNTAX_LIST, token, parameters);
}

static void parse_def(LfParser *parser, int64_t indent)
{
    bool was_in_function = parser->in_function;
    LfFunction function = {.scope = parser->scope, .name = lf_take(parser)->text};
    function.parameters = parse_parameters(parser);
    parser->in_function = true;
    function.body = parse_headless_suite(parser, indent);
    parser->in_function = was_in_function;
    lf_program_add_function(parser->program, &function);
}

static void parse_class(LfParser *parser, int64_t indent)
{
    const char *outer = parser->scope.owner;
    bool was_in_function = parser->in_function;
    parser->scope.owner = lf_take(parser)->text;
    parser->in_function = false;
    g_autoptr(GPtrArray) body = g_ptr_array_new();
    g_ptr_array_add(body, (LfSyntax *)parse_headless_suite(parser, indent));
    lf_parser_add_top_level(parser, body);
    parser->scope.owner = outer;
    parser->in_function = was_in_function;
}

/* NULL if the keyword starts no statement with a suite. */
static const LfSyntax *parse_compound(LfParser *parser, const LfToken *token, int64_t indent)
{
    if (lf_accept(parser, "if"))
        return parse_if(parser, indent);
    if (lf_accept(parser, "try"))
        return parse_try(parser, token, indent);
    if (lf_accept(parser, "with"))
        return parse_headless_suite(parser, indent);
    if (lf_accept(parser, "while")) {
        const LfSyntax *condition = lf_parse_expression(parser);
        return LF_NODE(parser, LF_SYNTAX_LOOP, token, condition, parse_suite(parser, indent), NULL);
    }
    if (lf_accept(parser, "for")) {
        const LfSyntax *pattern = lf_parse_python_tuple(parser, lf_parse_pattern);
        lf_expect(parser, "in");
        const LfSyntax *list = lf_parse_python_tuple(parser, lf_parse_expression);
        return LF_NODE(parser, LF_SYNTAX_EACH, token, pattern, list, parse_suite(parser, indent));
    }
    if (lf_accept(parser, "def"))
        parse_def(parser, indent);
    else if (lf_accept(parser, "class"))
        parse_class(parser, indent);
    else
        return NULL;
    return lf_leaf(parser, LF_SYNTAX_NOTHING, token);
}

/* The first assignment to a name defines it, so that another file can use it before this one's statements have been
 * followed. */
static void define_once(LfParser *parser, const LfSyntax *target, const LfSyntax *value)
{
    if (lf_program_find_own(parser->program, parser->scope, target->text))
        return;
    LfToken name = {.line = target->line, .text = target->text};
    lf_program_define(parser->program, parser->scope, LF_RANK_PLAIN,
                      LF_NODE(parser, LF_SYNTAX_DECLARE, &name, value, NULL));
}

static const LfSyntax *parse_assignment(LfParser *parser)
{
    static const char *const annotation_ends[] = {"=", NULL};
    const LfSyntax *target = lf_parse_python_tuple(parser, lf_parse_expression);
    if (lf_at(parser, ":") && target->kind != LF_SYNTAX_CALL)
        lf_skip_to(parser, annotation_ends);
    if (parser->failed || !lf_at_assignment(parser) || !lf_parser_enter(parser))
        return target;

    const LfToken *token = lf_take(parser);
    size_t start = parser->at;
    const LfSyntax *value = parse_assignment(parser);
    lf_parser_leave(parser);
    if (parser->failed || !(at_line_end(parser) || lf_at(parser, ";"))) {
        value = lf_leaf(parser, LF_SYNTAX_UNREAD, lf_peek(parser, 0));
        parser->at = start;
        parser->failed = false;
        lf_skip_to(parser, no_stops);
    }
    if (!parser->in_function && target->kind == LF_SYNTAX_NAME && lf_token_is(token, "="))
        define_once(parser, target, value);
    return lf_assignment_node(parser, token, target, value);
}

static const LfSyntax *parse_simple(LfParser *parser, const LfToken *token)
{
    static const char *const without_effect[] = {"import", "from", "pass", "global", "nonlocal",
                                                 "assert", "del",  "@",    NULL};
    if (lf_token_is_any(token, without_effect)) {
        lf_skip_to(parser, no_stops);
        return lf_leaf(parser, LF_SYNTAX_NOTHING, token);
    }
    if (lf_accept(parser, "break"))
        return lf_leaf(parser, LF_SYNTAX_BREAK, token);
    if (lf_accept(parser, "continue"))
        return lf_leaf(parser, LF_SYNTAX_CONTINUE, token);
    if (lf_accept(parser, "raise")) {
        lf_skip_to(parser, no_stops);
        return LF_NODE(parser, LF_SYNTAX_RETURN, token, NULL);
    }
    if (lf_accept(parser, "return"))
        return LF_NODE(parser, LF_SYNTAX_RETURN, token,
                       at_line_end(parser) ? NULL : lf_parse_python_tuple(parser, lf_parse_expression));
    return parse_assignment(parser);
}

static const LfSyntax *parse_statement(LfParser *parser, int64_t indent)
{
    if (!lf_parser_enter(parser))
        return lf_parser_fail(parser);
    size_t start = parser->at;
    lf_accept(parser, "async");
    const LfToken *token = lf_peek(parser, 0);
    const LfSyntax *statement = parse_compound(parser, token, indent);
    if (!statement)
        statement = parse_simple(parser, token);
    lf_parser_leave(parser);
    if (!parser->failed && (lf_accept(parser, ";") || at_line_end(parser)))
        return statement;

    parser->at = MAX(parser->at, start + 1);
    while (!at_line_end(parser) || next_line_is_inside(parser, indent))
        lf_take(parser);
    return lf_parser_unread(parser, start);
}

void lf_parse_python(LfParser *parser)
{
    g_autoptr(GPtrArray) statements = g_ptr_array_new();
    parse_lines(parser, -1, statements);
    lf_parser_add_top_level(parser, statements);
}
