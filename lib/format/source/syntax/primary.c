/* Literals, names and bracketed lists, in all the languages. */
#include <string.h>

#include "format/source/syntax/parser.h"

static bool is_string(const LfToken *token)
{
    return token->kind == LF_TOKEN_TEXT || token->kind == LF_TOKEN_BYTES;
}

/* Neighbouring strings are one. */
static const LfSyntax *parse_strings(LfParser *parser)
{
    LfSyntax *node = lf_leaf(parser, LF_SYNTAX_TEXT, lf_peek(parser, 0));
    g_autoptr(GString) bytes = g_string_new(NULL);
    while (is_string(lf_peek(parser, 0)) && bytes->len <= LF_SOURCE_MAX_TOKENS * sizeof(LfToken)) {
        const LfToken *token = lf_take(parser);
        g_string_append_len(bytes, token->text, (gssize)token->number);
        if (token->kind == LF_TOKEN_BYTES)
            node->kind = LF_SYNTAX_BYTES;
    }
    /* Macros can repeat a long string, so its bytes count as the tokens that they could have been. */
    parser->program->expanded_count += bytes->len / sizeof(LfToken);
    if (parser->program->expanded_count > LF_SOURCE_MAX_TOKENS) {
        parser->at = parser->count;
        return lf_parser_fail(parser);
    }
    node->number = (int64_t)bytes->len;
    node->text = node->kind == LF_SYNTAX_TEXT
                     ? lf_program_intern(parser->program, bytes->str)
                     : g_string_chunk_insert_len(parser->program->strings, bytes->str, (gssize)bytes->len);
    return node;
}

/* `.field =`, `[index] =`, `field:` or `keyword=`. NULL if there is none. */
static const LfSyntax *parse_key(LfParser *parser)
{
    bool is_c = parser->language == LF_LANGUAGE_C;
    if (is_c && lf_accept(parser, "[")) {
        const LfSyntax *index = lf_parse_expression(parser);
        lf_expect(parser, "]");
        lf_expect(parser, "=");
        return index;
    }
    size_t dot = is_c && lf_at(parser, ".");
    const LfToken *name = lf_peek(parser, dot);
    const char *mark = dot || parser->language == LF_LANGUAGE_PYTHON ? "=" : ":";
    if (name->kind != LF_TOKEN_NAME || !lf_token_is(lf_peek(parser, dot + 1), mark))
        return NULL;
    parser->at += dot + 2;
    return lf_leaf(parser, LF_SYNTAX_TEXT, name);
}

static const LfSyntax *parse_comprehension(LfParser *parser, const LfSyntax *element)
{
    const LfToken *token = lf_take(parser);
    const LfSyntax *pattern = lf_parse_python_tuple(parser, lf_parse_pattern);
    lf_expect(parser, "in");
    const LfSyntax *list = lf_parse_pattern(parser);
    if (lf_at(parser, "for") && lf_parser_enter(parser)) {
        element = LF_NODE(parser, LF_SYNTAX_SPREAD, token, parse_comprehension(parser, element));
        lf_parser_leave(parser);
    }
    return LF_NODE(parser, LF_SYNTAX_COMPREHENSION, token, pattern, list, element);
}

static const LfSyntax *parse_element(LfParser *parser)
{
    const LfToken *token = lf_peek(parser, 0);
    const LfSyntax *key = parse_key(parser);
    const LfSyntax *value = lf_parse_expression(parser);
    if (parser->language == LF_LANGUAGE_PYTHON && !key && lf_accept(parser, ":")) {
        key = value;
        value = lf_parse_expression(parser);
    }
    if (parser->language == LF_LANGUAGE_PYTHON && lf_at(parser, "for"))
        return parse_comprehension(parser, value);
    return key ? LF_NODE(parser, LF_SYNTAX_KEYED, token, key, value) : value;
}

void lf_parse_elements(LfParser *parser, const char *close, GPtrArray *elements)
{
    bool was_in_condition = parser->in_condition;
    parser->in_condition = false;
    while (!parser->failed && !lf_at(parser, close)) {
        g_ptr_array_add(elements, (LfSyntax *)parse_element(parser));
        if (!lf_accept(parser, ","))
            break;
    }
    parser->in_condition = was_in_condition;
    if (close[0] != ']' || parser->language != LF_LANGUAGE_RUST || !lf_at(parser, ";"))
        lf_expect(parser, close);
}

static const LfSyntax *parse_list(LfParser *parser, const char *close)
{
    size_t end = lf_index_after(parser, parser->at);
    const LfToken *token = lf_take(parser);
    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    lf_parse_elements(parser, close, elements);
    const LfSyntax *only = elements->len == 1 ? elements->pdata[0] : NULL;
    if (parser->failed)
        return lf_parser_fail(parser);
    if (only && only->kind == LF_SYNTAX_COMPREHENSION && lf_token_is(token, "["))
        return only;
    if (only && close[0] == ')' && !lf_token_is(&parser->tokens[parser->at - 2], ","))
        return only;

    bool is_comma_operator = close[0] == ')' && parser->language == LF_LANGUAGE_C;
    const LfSyntax *list = lf_node_of(parser, is_comma_operator ? LF_SYNTAX_BLOCK : LF_SYNTAX_LIST, token, elements);
    if (parser->at == end)
        return list;
    /* Rust's `[value; count]`. */
    lf_expect(parser, ";");
    const LfSyntax *count = lf_parse_expression(parser);
    lf_expect(parser, close);
    return lf_binary_node(parser, token, "*", list, count);
}

const LfSyntax *lf_parse_struct_literal(LfParser *parser)
{
    return parse_list(parser, "}");
}

/* Arduino's B00101. */
static bool is_binary_constant(const char *name)
{
    size_t digits = strspn(name + 1, "01");
    return name[0] == 'B' && digits > 0 && digits <= 8 && name[1 + digits] == 0;
}

static const LfSyntax *parse_name(LfParser *parser)
{
    static const char *const nothing[] = {"NULL", "nullptr", "None", NULL};
    static const char *const flags[] = {"false", "False", "true", "True", NULL};
    const LfToken *token = lf_take(parser);
    if (lf_token_is_any(token, nothing))
        return lf_leaf(parser, LF_SYNTAX_NOTHING, token);
    if (lf_token_is_any(token, flags)) {
        LfSyntax *flag = lf_leaf(parser, LF_SYNTAX_FLAG, token);
        flag->number = g_ascii_tolower(token->text[0]) == 't';
        return flag;
    }
    if (parser->language == LF_LANGUAGE_C && is_binary_constant(token->text))
        return lf_number_node(parser, token, g_ascii_strtoll(token->text + 1, NULL, 2));
    if (parser->language == LF_LANGUAGE_C && g_str_has_suffix(token->text, "_cast") && lf_skip_angles(parser)) {
        const LfToken *type = &parser->tokens[parser->at - 2];
        return LF_NODE(parser, LF_SYNTAX_CAST, type,
                       lf_at(parser, "(") ? parse_list(parser, ")") : lf_parser_fail(parser));
    }
    if (parser->language == LF_LANGUAGE_RUST && lf_accept(parser, "!")) {
        if (lf_token_is(token, "vec") && lf_at(parser, "["))
            return parse_list(parser, "]");
        lf_skip(parser);
        return lf_leaf(parser, LF_SYNTAX_UNREAD, token);
    }
    return lf_leaf(parser, LF_SYNTAX_NAME, token);
}

const LfSyntax *lf_parse_primary(LfParser *parser)
{
    const LfToken *token = lf_peek(parser, 0);
    const LfSyntax *control = parser->language == LF_LANGUAGE_RUST ? lf_parse_rust_control(parser) : NULL;
    if (control)
        return control;
    if (parser->language == LF_LANGUAGE_C && lf_accept(parser, "::"))
        token = lf_peek(parser, 0);
    if (token->kind == LF_TOKEN_NUMBER)
        return lf_number_node(parser, lf_take(parser), token->number);
    if (token->kind == LF_TOKEN_OTHER_NUMBER)
        return lf_leaf(parser, LF_SYNTAX_UNREAD, lf_take(parser));
    if (token->kind == LF_TOKEN_NAME)
        return parse_name(parser);
    if (is_string(token))
        return parse_strings(parser);
    if (lf_at(parser, "("))
        return parse_list(parser, ")");
    if (lf_at(parser, "{"))
        return parse_list(parser, "}");
    if (lf_at(parser, "[") && parser->language != LF_LANGUAGE_C)
        return parse_list(parser, "]");
    return lf_parser_fail(parser);
}
