/* C and C++ statements. They may also stand outside any function, as they do in a snippet. */
#include "format/source/syntax/parser.h"

static const LfSyntax *parse_expressions(LfParser *parser)
{
    const LfToken *token = lf_peek(parser, 0);
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    do
        g_ptr_array_add(parts, (LfSyntax *)lf_parse_expression(parser));
    while (!parser->failed && lf_accept(parser, ","));
    return parts->len == 1 ? parts->pdata[0] : lf_node_of(parser, LF_SYNTAX_BLOCK, token, parts);
}

static const LfSyntax *parse_condition(LfParser *parser)
{
    lf_accept(parser, "constexpr");
    size_t start = parser->at, end = lf_index_after(parser, start);
    lf_expect(parser, "(");
    const LfSyntax *condition = parse_expressions(parser);
    lf_expect(parser, ")");
    if (!parser->failed)
        return condition;
    parser->at = end;
    return lf_parser_unread(parser, start);
}

static LfSyntax *parse_statements(LfParser *parser, const LfToken *token, size_t end)
{
    g_autoptr(GPtrArray) statements = g_ptr_array_new();
    while (parser->at < end && !lf_at_end(parser) && !(parser->at + 1 == end && lf_accept(parser, "}")))
        g_ptr_array_add(statements, (LfSyntax *)lf_parse_c_statement(parser));
    LfSyntax *block = lf_node_of(parser, LF_SYNTAX_BLOCK, token, statements);
    block->number = parser->in_function;
    return block;
}

static const LfSyntax *parse_for(LfParser *parser, const LfToken *token)
{
    lf_expect(parser, "(");
    const LfSyntax *first = lf_parse_c_declaration(parser);
    if (first && first->count == 1 && lf_accept(parser, ":")) {
        LfSyntax *name = lf_leaf(parser, LF_SYNTAX_NAME, token);
        name->text = first->children[0]->text;
        const LfSyntax *list = lf_parse_expression(parser);
        lf_expect(parser, ")");
        return parser->failed ? name : LF_NODE(parser, LF_SYNTAX_EACH, token, name, list, lf_parse_c_statement(parser));
    }
    if (!first)
        first = lf_at(parser, ";") ? lf_leaf(parser, LF_SYNTAX_NOTHING, token) : parse_expressions(parser);
    lf_expect(parser, ";");
    const LfSyntax *condition = lf_at(parser, ";") ? NULL : parse_expressions(parser);
    lf_expect(parser, ";");
    const LfSyntax *step = lf_at(parser, ")") ? NULL : parse_expressions(parser);
    lf_expect(parser, ")");
    if (parser->failed)
        return first;
    const LfSyntax *loop = LF_NODE(parser, LF_SYNTAX_LOOP, token, condition, lf_parse_c_statement(parser), step);
    LfSyntax *block = LF_NODE(parser, LF_SYNTAX_BLOCK, token, first, loop);
    block->number = true;
    return block;
}

/* NULL if the keyword starts no branch or loop. */
static const LfSyntax *parse_compound(LfParser *parser, const LfToken *token)
{
    if (lf_accept(parser, "for"))
        return parse_for(parser, token);
    if (lf_accept(parser, "do")) {
        const LfSyntax *body = lf_parse_c_statement(parser);
        lf_expect(parser, "while");
        LfSyntax *loop = LF_NODE(parser, LF_SYNTAX_LOOP, token, parse_condition(parser), body, NULL);
        loop->number = true;
        lf_accept(parser, ";");
        return loop;
    }
    if (!lf_accept(parser, "if") && !lf_accept(parser, "while") && !lf_accept(parser, "switch"))
        return NULL;
    const LfSyntax *condition = parse_condition(parser);
    const LfSyntax *body = lf_parse_c_statement(parser);
    if (lf_token_is(token, "switch"))
        return LF_NODE(parser, LF_SYNTAX_SWITCH, token, condition, body);
    if (lf_token_is(token, "while"))
        return LF_NODE(parser, LF_SYNTAX_LOOP, token, condition, body, NULL);
    const LfSyntax *otherwise = lf_accept(parser, "else") ? lf_parse_c_statement(parser) : NULL;
    return LF_NODE(parser, LF_SYNTAX_IF, token, condition, body, otherwise);
}

static const LfSyntax *parse_simple(LfParser *parser, const LfToken *token)
{
    if (lf_accept(parser, "break"))
        return lf_leaf(parser, LF_SYNTAX_BREAK, token);
    if (lf_accept(parser, "continue"))
        return lf_leaf(parser, LF_SYNTAX_CONTINUE, token);
    /* In drivers, goto leads to the way out. */
    if (lf_accept(parser, "return") || lf_accept(parser, "goto") || lf_accept(parser, "throw"))
        return LF_NODE(parser, LF_SYNTAX_RETURN, token, lf_at(parser, ";") ? NULL : parse_expressions(parser));
    const LfSyntax *declaration = lf_parse_c_declaration(parser);
    return declaration ? declaration : parse_expressions(parser);
}

/* Passes what has no effect but stands before a statement or a block. */
static bool skip_preamble(LfParser *parser)
{
    static const char *const namespace_ends[] = {"{", ";", NULL};
    if (lf_accept(parser, "namespace") || lf_accept(parser, "using")) {
        lf_skip_to(parser, namespace_ends);
        return true;
    }
    if (lf_accept(parser, "template"))
        return lf_skip_angles(parser);
    bool is_label = lf_peek(parser, 0)->kind == LF_TOKEN_NAME && lf_token_is(lf_peek(parser, 1), ":");
    if (is_label || (lf_at(parser, "extern") && lf_peek(parser, 1)->kind == LF_TOKEN_TEXT)) {
        parser->at += 2;
        return true;
    }
    return lf_accept(parser, ";") || lf_accept(parser, "try");
}

static const LfSyntax *parse_statement(LfParser *parser)
{
    const LfToken *token = lf_peek(parser, 0);
    if (lf_at(parser, "{")) {
        size_t end = lf_index_after(parser, parser->at++);
        return parse_statements(parser, token, end);
    }
    if (lf_accept(parser, "case") || lf_accept(parser, "default")) {
        const LfSyntax *value = lf_at(parser, ":") ? NULL : lf_parse_pattern(parser);
        lf_expect(parser, ":");
        return LF_NODE(parser, LF_SYNTAX_CASE, token, value);
    }
    if (skip_preamble(parser))
        return lf_leaf(parser, LF_SYNTAX_NOTHING, token);

    bool was_in_function = parser->in_function;
    parser->in_function = true;
    const LfSyntax *statement = parse_compound(parser, token);
    parser->in_function = was_in_function;
    if (statement)
        return statement;

    statement = parse_simple(parser, token);
    bool ends_by_itself = statement->kind == LF_SYNTAX_NOTHING || lf_peek(parser, 0)->starts_line || lf_at_end(parser);
    if (!lf_accept(parser, ";") && !ends_by_itself)
        parser->failed = true;
    return statement;
}

const LfSyntax *lf_parse_c_statement(LfParser *parser)
{
    static const char *const ends[] = {";", "{", NULL};
    if (!lf_parser_enter(parser))
        return lf_parser_fail(parser);
    size_t start = parser->at;
    parser->failed = false;
    const LfSyntax *statement = parse_statement(parser);
    lf_parser_leave(parser);
    if (!parser->failed)
        return statement;
    parser->at = start;
    lf_skip_to(parser, ends);
    if (parser->at == start || lf_at(parser, ";") || lf_at(parser, "{"))
        lf_skip(parser);
    return lf_parser_unread(parser, start);
}

/* Declarations outside functions are definitions by now; what is left is code. */
static void collect_code(const LfSyntax *statement, GPtrArray *code)
{
    if (statement->kind == LF_SYNTAX_BLOCK && !statement->number) {
        for (uint32_t i = 0; i < statement->count; i++)
            collect_code(statement->children[i], code);
    } else if (statement->kind != LF_SYNTAX_DECLARE && statement->kind != LF_SYNTAX_NOTHING) {
        g_ptr_array_add(code, (LfSyntax *)statement);
    }
}

void lf_parse_c(LfParser *parser)
{
    g_autoptr(GPtrArray) code = g_ptr_array_new();
    while (!lf_at_end(parser))
        collect_code(lf_parse_c_statement(parser), code);
    lf_parser_add_top_level(parser, code);
}

void lf_parse_c_macro(LfParser *parser, const LfMacro *macro, bool is_code)
{
    parser->in_function = true;
    const LfSyntax *body = is_code ? parse_statements(parser, macro->name, parser->count) : lf_parse_expression(parser);
    if (parser->failed || !lf_at_end(parser))
        return;
    if (!is_code && !macro->parameters) {
        lf_program_define(parser->program, parser->scope, LF_RANK_MACRO,
                          LF_NODE(parser, LF_SYNTAX_DECLARE, macro->name, body, NULL));
        return;
    }
    g_autoptr(GPtrArray) parameters = g_ptr_array_new();
    for (size_t i = 0; i < macro->parameter_count; i++)
        g_ptr_array_add(parameters, LF_NODE(parser, LF_SYNTAX_DECLARE, &macro->parameters[2 * i], NULL, NULL));
    LfFunction function = {parser->scope, LF_FUNCTION_PLAIN, macro->name->text,
                           lf_node_of(parser, LF_SYNTAX_LIST, macro->name, parameters),
                           is_code ? body : LF_NODE(parser, LF_SYNTAX_RETURN, macro->name, body)};
    lf_program_add_function(parser->program, &function);
}
