/* Rust items and statements. */
#include "format/source/syntax/parser.h"

static const char *const item_ends[] = {"{", ";", NULL};

static const LfSyntax *parse_statement(LfParser *parser);

static const LfSyntax *parse_block(LfParser *parser)
{
    size_t end = lf_index_after(parser, parser->at);
    const LfToken *token = lf_peek(parser, 0);
    if (parser->failed || !lf_accept(parser, "{"))
        return lf_parser_fail(parser);
    bool was_in_condition = parser->in_condition;
    parser->in_condition = false;
    g_autoptr(GPtrArray) statements = g_ptr_array_new();
    while (parser->at < end && !lf_at_end(parser) && !(parser->at + 1 == end && lf_accept(parser, "}")))
        g_ptr_array_add(statements, (LfSyntax *)parse_statement(parser));
    parser->in_condition = was_in_condition;
    LfSyntax *block = lf_node_of(parser, LF_SYNTAX_BLOCK, token, statements);
    block->number = true;
    return block;
}

/* Passes a type, whose `<...>` may hold any of the stops. */
static void skip_type(LfParser *parser, const char *const *stops)
{
    static const char *const closers[] = {")", "]", "}", NULL};
    while (!lf_at_end(parser) && !lf_token_is_any(lf_peek(parser, 0), stops) &&
           !lf_token_is_any(lf_peek(parser, 0), closers))
        if (!lf_skip_angles(parser))
            lf_skip(parser);
}

/* From behind `let`. */
static const LfSyntax *parse_binding(LfParser *parser, const LfToken *token)
{
    static const char *const type_ends[] = {"=", ";", NULL};
    const LfSyntax *pattern = lf_parse_pattern(parser);
    if (lf_accept(parser, ":"))
        skip_type(parser, type_ends);
    const LfSyntax *value = lf_leaf(parser, LF_SYNTAX_UNREAD, token);
    if (!parser->failed && lf_accept(parser, "="))
        value = parser->in_condition ? lf_parse_expression(parser) : lf_parse_initialiser(parser);
    if (pattern->kind != LF_SYNTAX_NAME)
        return LF_NODE(parser, LF_SYNTAX_BIND, token, pattern, value);
    LfSyntax *declaration = LF_NODE(parser, LF_SYNTAX_DECLARE, token, value, NULL);
    declaration->text = pattern->text;
    return declaration;
}

static const LfSyntax *parse_condition(LfParser *parser)
{
    const LfToken *token = lf_peek(parser, 0);
    bool was_in_condition = parser->in_condition;
    parser->in_condition = true;
    const LfSyntax *condition = lf_accept(parser, "let") ? parse_binding(parser, token) : lf_parse_expression(parser);
    parser->in_condition = was_in_condition;
    return condition;
}

/* A block-like expression at the start of a statement or an arm ends it. */
static const LfSyntax *parse_leading_expression(LfParser *parser)
{
    const LfSyntax *control = lf_parse_rust_control(parser);
    return control ? control : lf_parse_expression(parser);
}

static const LfSyntax *parse_match(LfParser *parser, const LfToken *token)
{
    g_autoptr(GPtrArray) children = g_ptr_array_new();
    g_ptr_array_add(children, (LfSyntax *)parse_condition(parser));
    lf_expect(parser, "{");
    while (!parser->failed && !lf_accept(parser, "}")) {
        const LfSyntax *pattern = lf_parse_pattern(parser);
        lf_expect(parser, "=>");
        const LfSyntax *body = parser->failed ? pattern : parse_leading_expression(parser);
        g_ptr_array_add(children, LF_NODE(parser, LF_SYNTAX_KEYED, token, pattern, body));
        lf_accept(parser, ",");
    }
    return lf_node_of(parser, LF_SYNTAX_MATCH, token, children);
}

static const LfSyntax *parse_jump(LfParser *parser, const LfToken *token)
{
    static const char *const ends[] = {";", ",", "}", NULL};
    if (lf_token_is(token, "return"))
        return LF_NODE(parser, LF_SYNTAX_RETURN, token,
                       lf_token_is_any(lf_peek(parser, 0), ends) ? NULL : lf_parse_expression(parser));
    return lf_leaf(parser, lf_token_is(token, "break") ? LF_SYNTAX_BREAK : LF_SYNTAX_CONTINUE, token);
}

static const LfSyntax *parse_keyword(LfParser *parser)
{
    const LfToken *token = lf_take(parser);
    if (lf_token_is(token, "unsafe"))
        return parse_block(parser);
    if (lf_token_is(token, "match"))
        return parse_match(parser, token);
    if (lf_token_is(token, "loop") || lf_token_is(token, "while")) {
        const LfSyntax *condition = lf_token_is(token, "while") ? parse_condition(parser) : NULL;
        return LF_NODE(parser, LF_SYNTAX_LOOP, token, condition, parse_block(parser), NULL);
    }
    if (lf_token_is(token, "for")) {
        const LfSyntax *pattern = lf_parse_pattern(parser);
        lf_expect(parser, "in");
        const LfSyntax *list = parse_condition(parser);
        return LF_NODE(parser, LF_SYNTAX_EACH, token, pattern, list, parse_block(parser));
    }
    if (!lf_token_is(token, "if"))
        return parse_jump(parser, token);
    const LfSyntax *condition = parse_condition(parser);
    const LfSyntax *body = parse_block(parser);
    const LfSyntax *otherwise = lf_accept(parser, "else") ? parse_leading_expression(parser) : NULL;
    return LF_NODE(parser, LF_SYNTAX_IF, token, condition, body, otherwise);
}

const LfSyntax *lf_parse_rust_control(LfParser *parser)
{
    static const char *const starts[] = {"{",      "if",     "match", "for",      "while", "loop",
                                         "unsafe", "return", "break", "continue", NULL};
    if (!lf_token_is_any(lf_peek(parser, 0), starts))
        return NULL;
    if (!lf_parser_enter(parser))
        return lf_parser_fail(parser);
    const LfSyntax *control = lf_at(parser, "{") ? parse_block(parser) : parse_keyword(parser);
    lf_parser_leave(parser);
    return control;
}

static const LfSyntax *parse_parameters(LfParser *parser)
{
    static const char *const name_ends[] = {":", ",", NULL};
    const LfToken *token = lf_peek(parser, 0);
    g_autoptr(GPtrArray) parameters = g_ptr_array_new();
    lf_expect(parser, "(");
    while (!parser->failed && !lf_at(parser, ")")) {
        lf_skip_to(parser, name_ends);
        const LfToken *name = &parser->tokens[parser->at - 1];
        if (lf_accept(parser, ":") && !lf_token_is(name, "self"))
            g_ptr_array_add(parameters, LF_NODE(parser, LF_SYNTAX_DECLARE, name, NULL, NULL));
        skip_type(parser, name_ends + 1);
        if (!lf_accept(parser, ","))
            break;
    }
    lf_expect(parser, ")");
    return lf_node_of(parser, LF_SYNTAX_LIST, token, parameters);
}

static void parse_function(LfParser *parser)
{
    LfFunction function = {.scope = parser->scope, .name = lf_take(parser)->text};
    lf_skip_angles(parser);
    function.parameters = parse_parameters(parser);
    skip_type(parser, item_ends);
    if (parser->failed || lf_accept(parser, ";"))
        return;
    bool was_in_function = parser->in_function;
    parser->in_function = true;
    function.body = LF_NODE(parser, LF_SYNTAX_RETURN, &parser->end, parse_block(parser));
    parser->in_function = was_in_function;
    lf_program_add_function(parser->program, &function);
}

/* The owner is the last name before the body that is not a parameter: `impl<T> Trait<T> for Owner<T> where ...`. */
static void parse_container(LfParser *parser)
{
    const char *outer = parser->scope.owner;
    while (lf_skip_angles(parser) || lf_accept(parser, "::") ||
           (lf_peek(parser, 0)->kind == LF_TOKEN_NAME && !lf_at(parser, "where") &&
            (parser->scope.owner = lf_take(parser)->text)))
        continue;
    skip_type(parser, item_ends);
    if (!lf_accept(parser, ";"))
        parse_block(parser);
    parser->scope.owner = outer;
}

static void skip_modifiers(LfParser *parser)
{
    for (;;) {
        bool is_const_function = lf_at(parser, "const") && lf_token_is(lf_peek(parser, 1), "fn");
        if (lf_accept(parser, "#")) {
            lf_accept(parser, "!");
            lf_skip(parser);
        } else if (lf_accept(parser, "pub")) {
            if (lf_at(parser, "("))
                lf_skip(parser);
        } else if (is_const_function || lf_at(parser, "async")) {
            lf_take(parser);
        } else {
            return;
        }
    }
}

/* False if no item comes next. */
static bool parse_item(LfParser *parser)
{
    static const char *const without_values[] = {"use", "struct", "type", "extern", "macro_rules", NULL};
    if (lf_accept(parser, "fn")) {
        parse_function(parser);
    } else if (lf_accept(parser, "impl") || lf_accept(parser, "mod") || lf_accept(parser, "trait")) {
        parse_container(parser);
    } else if (lf_accept(parser, "enum")) {
        const char *name = lf_take(parser)->text;
        skip_type(parser, item_ends);
        if (lf_at(parser, "{"))
            lf_parse_enum(parser, name);
    } else if (lf_token_is_any(lf_peek(parser, 0), without_values)) {
        skip_type(parser, item_ends);
        lf_skip(parser);
    } else {
        return lf_accept(parser, ";");
    }
    return true;
}

static const LfSyntax *parse_declaration(LfParser *parser)
{
    const LfToken *token = lf_take(parser);
    const LfSyntax *declaration = parse_binding(parser, token);
    if (!parser->in_function && declaration->kind == LF_SYNTAX_DECLARE)
        lf_program_define(parser->program, parser->scope, LF_RANK_PLAIN, declaration);
    return declaration;
}

static const LfSyntax *parse_statement(LfParser *parser)
{
    static const char *const declarers[] = {"let", "const", "static", NULL};
    if (!lf_parser_enter(parser))
        return lf_parser_fail(parser);
    size_t start = parser->at;
    skip_modifiers(parser);
    const LfToken *token = lf_peek(parser, 0);
    const LfSyntax *statement = parse_item(parser)                  ? lf_leaf(parser, LF_SYNTAX_NOTHING, token)
                                : lf_token_is_any(token, declarers) ? parse_declaration(parser)
                                                                    : parse_leading_expression(parser);
    lf_parser_leave(parser);
    if (!parser->failed) {
        lf_accept(parser, ";");
        return statement;
    }
    parser->at = start;
    lf_skip_to(parser, item_ends);
    if (parser->at == start || lf_token_is_any(lf_peek(parser, 0), item_ends))
        lf_skip(parser);
    return lf_parser_unread(parser, start);
}

void lf_parse_rust(LfParser *parser)
{
    g_autoptr(GPtrArray) code = g_ptr_array_new();
    while (!lf_at_end(parser)) {
        const LfSyntax *statement = parse_statement(parser);
        if (statement->kind != LF_SYNTAX_NOTHING && statement->kind != LF_SYNTAX_DECLARE)
            g_ptr_array_add(code, (LfSyntax *)statement);
    }
    lf_parser_add_top_level(parser, code);
}
