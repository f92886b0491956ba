#include "format/source/syntax/parser.h"

#include <string.h>

#define MAX_TYPE_TOKENS 96

static bool is_bracket(const LfToken *token, const char *brackets)
{
    return token->kind == LF_TOKEN_SYMBOL && strchr(brackets, token->text[0]);
}

LfParser lf_parser_start(LfProgram *program, const LfSourceFile *file, const GArray *tokens)
{
    LfParser parser = {
        .program = program,
        .scope = {file, NULL},
        .language = file->language == LF_LANGUAGE_DEVICETREE ? LF_LANGUAGE_C : file->language,
        .tokens = (const LfToken *)tokens->data,
        .count = tokens->len,
        .partners = g_new(uint32_t, tokens->len + 1),
        .end = {.kind = LF_TOKEN_END, .line = 1, .text = ""},
    };
    g_autofree uint32_t *open = g_new(uint32_t, tokens->len + 1);
    size_t open_count = 0;
    for (uint32_t i = 0; i < tokens->len; i++) {
        parser.partners[i] = i;
        parser.end.line = parser.tokens[i].line;
        if (is_bracket(&parser.tokens[i], "([{")) {
            parser.partners[i] = tokens->len;
            open[open_count++] = i;
        } else if (is_bracket(&parser.tokens[i], ")]}") && open_count > 0) {
            parser.partners[open[--open_count]] = i;
        }
    }
    return parser;
}

bool lf_parser_finish(const LfParser *parser, GError **error)
{
    if (parser->program->expanded_count > LF_SOURCE_MAX_TOKENS)
        return lf_fail(error, LF_ERROR_INPUT, parser->scope.file->path,
                       "its macros and strings grow past the limit of %d tokens; simplify them", LF_SOURCE_MAX_TOKENS);
    return !parser->too_deep_line ||
           lf_fail_line(error, parser->scope.file->path, parser->too_deep_line,
                        "this nests more than %d deep, or chains more than %d operators; simplify it",
                        LF_SOURCE_MAX_NESTING, LF_SOURCE_MAX_HEIGHT);
}

void lf_parser_clear(LfParser *parser)
{
    g_free(parser->partners);
}

const LfToken *lf_peek(const LfParser *parser, size_t ahead)
{
    bool is_there = parser->at + ahead < parser->count && !parser->too_deep_line;
    return is_there ? &parser->tokens[parser->at + ahead] : &parser->end;
}

const LfToken *lf_take(LfParser *parser)
{
    const LfToken *token = lf_peek(parser, 0);
    parser->at += token->kind != LF_TOKEN_END;
    return token;
}

bool lf_at(const LfParser *parser, const char *text)
{
    return lf_token_is(lf_peek(parser, 0), text);
}

bool lf_at_end(const LfParser *parser)
{
    return lf_peek(parser, 0)->kind == LF_TOKEN_END;
}

bool lf_accept(LfParser *parser, const char *text)
{
    bool found = lf_at(parser, text);
    parser->at += found;
    return found;
}

void lf_expect(LfParser *parser, const char *text)
{
    parser->failed |= !lf_accept(parser, text);
}

size_t lf_index_after(const LfParser *parser, size_t index)
{
    return index < parser->count ? MIN(parser->partners[index] + 1, parser->count) : parser->count;
}

void lf_skip(LfParser *parser)
{
    parser->at = lf_index_after(parser, parser->at);
}

void lf_skip_to(LfParser *parser, const char *const *stops)
{
    for (const LfToken *token; (token = lf_peek(parser, 0))->kind != LF_TOKEN_END; lf_skip(parser))
        if (token->kind == LF_TOKEN_NEWLINE || is_bracket(token, ")]}") || lf_token_is_any(token, stops))
            return;
}

bool lf_skip_angles(LfParser *parser)
{
    static const char *const not_in_types[] = {";", "&&", "||", ")", "]", "}", "?", "{", ".", "==", NULL};
    size_t start = parser->at;
    int depth = 0;
    for (size_t seen = 0; (seen > 0 || lf_at(parser, "<")) && seen < MAX_TYPE_TOKENS; seen++) {
        depth += lf_at(parser, "<") - lf_at(parser, ">") - 2 * lf_at(parser, ">>");
        if (depth < 0 || lf_token_is_any(lf_peek(parser, 0), not_in_types))
            break;
        lf_skip(parser);
        if (depth == 0)
            return true;
    }
    parser->at = start;
    return false;
}

static void stop_too_deep(LfParser *parser)
{
    if (!parser->too_deep_line)
        parser->too_deep_line = MAX(lf_peek(parser, 0)->line, 1);
    parser->failed = true;
}

bool lf_parser_enter(LfParser *parser)
{
    if (parser->depth == LF_SOURCE_MAX_NESTING)
        stop_too_deep(parser);
    else
        parser->depth++;
    return !parser->too_deep_line;
}

void lf_parser_leave(LfParser *parser)
{
    parser->depth--;
}

LfSyntax *lf_parser_fail(LfParser *parser)
{
    parser->failed = true;
    return lf_leaf(parser, LF_SYNTAX_UNREAD, lf_peek(parser, 0));
}

LfSyntax *lf_parser_unread(LfParser *parser, size_t start)
{
    parser->failed = false;
    LfSyntax *unread = lf_leaf(parser, LF_SYNTAX_UNREAD, start < parser->count ? &parser->tokens[start] : &parser->end);
    for (size_t i = start; i + 1 < parser->at && !unread->text; i++)
        if (parser->tokens[i].kind == LF_TOKEN_NAME && lf_token_is(&parser->tokens[i + 1], "("))
            unread->text = parser->tokens[i].text;
    return unread;
}

LfSyntax *lf_node(LfParser *parser, LfSyntaxKind kind, const LfToken *token, size_t count,
                  const LfSyntax *const *children)
{
    LfSyntax *node = lf_program_allocate(parser->program, sizeof *node + count * sizeof(LfSyntax *));
    *node = (LfSyntax){kind, token->line, parser->scope.file, token->text, 0, 0, (uint32_t)count};
    if (kind == LF_SYNTAX_UNREAD)
        node->text = NULL;
    for (size_t i = 0; i < count; i++) {
        node->children[i] = children[i];
        if (children[i])
            node->height = MAX(node->height, children[i]->height + 1);
    }
    if (node->height > LF_SOURCE_MAX_HEIGHT)
        stop_too_deep(parser);
    return node;
}

LfSyntax *lf_leaf(LfParser *parser, LfSyntaxKind kind, const LfToken *token)
{
    return lf_node(parser, kind, token, 0, NULL);
}

LfSyntax *lf_node_of(LfParser *parser, LfSyntaxKind kind, const LfToken *token, const GPtrArray *children)
{
    return lf_node(parser, kind, token, children->len, (const LfSyntax *const *)children->pdata);
}

LfSyntax *lf_number_node(LfParser *parser, const LfToken *token, int64_t number)
{
    LfSyntax *node = lf_leaf(parser, LF_SYNTAX_NUMBER, token);
    node->text = token->macro;
    node->number = number;
    return node;
}

LfSyntax *lf_binary_node(LfParser *parser, const LfToken *token, const char *symbol, const LfSyntax *left,
                         const LfSyntax *right)
{
    LfSyntax *node = LF_NODE(parser, LF_SYNTAX_BINARY, token, left, right);
    node->text = symbol;
    return node;
}

const LfSyntax *lf_parse_initialiser(LfParser *parser)
{
    static const char *const ends[] = {",", ";", ")", "}", NULL};
    size_t start = parser->at;
    const LfSyntax *value = lf_parse_expression(parser);
    /* Pasted snippets often lack the last semicolon. */
    if (!parser->failed && (lf_token_is_any(lf_peek(parser, 0), ends) || lf_at_end(parser) ||
                            (value->kind == LF_SYNTAX_LIST && lf_peek(parser, 0)->starts_line)))
        return value;
    const LfToken *culprit = lf_peek(parser, 0);
    parser->at = start;
    lf_skip_to(parser, ends);
    parser->failed = false;
    return lf_leaf(parser, LF_SYNTAX_UNREAD, culprit);
}

void lf_parse_enum(LfParser *parser, const char *name)
{
    static const char *const ends[] = {",", "=", NULL};
    size_t end = lf_index_after(parser, parser->at++);
    const LfToken *previous = NULL;
    while (parser->at + 1 < end && !lf_at_end(parser)) {
        const LfToken *member = lf_peek(parser, 0);
        lf_skip(parser);
        if (member->kind != LF_TOKEN_NAME)
            continue;
        lf_skip_to(parser, ends);
        const LfSyntax *value = lf_number_node(parser, member, previous != NULL);
        if (lf_accept(parser, "="))
            value = lf_parse_initialiser(parser);
        else if (previous)
            value = lf_binary_node(parser, member, "+", lf_leaf(parser, LF_SYNTAX_NAME, previous), value);
        lf_program_define(parser->program, (LfScope){parser->scope.file, name ? name : parser->scope.owner},
                          LF_RANK_PLAIN, LF_NODE(parser, LF_SYNTAX_DECLARE, member, value, NULL));
        previous = member;
    }
    parser->at = end;
}

void lf_parser_add_top_level(LfParser *parser, const GPtrArray *statements)
{
    if (statements->len == 0)
        return;
    const char *name = parser->scope.owner ? parser->scope.owner : parser->scope.file->stem;
    LfFunction function = {parser->scope, LF_FUNCTION_TOP_LEVEL, name, lf_leaf(parser, LF_SYNTAX_LIST, &parser->end),
                           lf_node_of(parser, LF_SYNTAX_BLOCK, &parser->end, statements)};
    lf_program_add_function(parser->program, &function);
}
