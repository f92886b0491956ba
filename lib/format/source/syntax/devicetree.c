/* Devicetree. Each node becomes a definition whose fields are its numeric properties. */
#include <string.h>

#include "format/source/syntax/parser.h"

/* `[00 1e 0a05]`: its digits reach here as numbers and names. */
static void parse_bytes(LfParser *parser, GPtrArray *values)
{
    while (!parser->failed && !lf_accept(parser, "]")) {
        const LfToken *token = lf_take(parser);
        size_t length = strlen(token->text);
        if (length == 0 || length % 2 != 0 || strspn(token->text, "0123456789abcdefABCDEF") != length) {
            parser->failed = token->kind == LF_TOKEN_END;
            g_ptr_array_add(values,
                            lf_leaf(parser, token->kind == LF_TOKEN_NAME ? LF_SYNTAX_NAME : LF_SYNTAX_UNREAD, token));
            continue;
        }
        for (size_t i = 0; i < length && values->len < LF_SOURCE_MAX_TOKENS; i += 2) {
            int byte = g_ascii_xdigit_value(token->text[i]) * 16 + g_ascii_xdigit_value(token->text[i + 1]);
            parser->failed |= i > 0 && ++parser->program->expanded_count > LF_SOURCE_MAX_TOKENS;
            if (!parser->failed)
                g_ptr_array_add(values, lf_number_node(parser, token, byte));
        }
    }
}

static const LfSyntax *parse_value(LfParser *parser)
{
    const LfToken *token = lf_peek(parser, 0);
    g_autoptr(GPtrArray) values = g_ptr_array_new();
    do {
        if (lf_at(parser, "/") && lf_token_is(lf_peek(parser, 1), "bits"))
            parser->at = MIN(parser->at + strlen("/b/8"), parser->count);
        if (lf_accept(parser, "["))
            parse_bytes(parser, values);
        else if (lf_accept(parser, "<"))
            while (!parser->failed && !lf_accept(parser, ">"))
                g_ptr_array_add(values, (LfSyntax *)lf_parse_primary(parser));
        else
            parser->failed = true;
    } while (!parser->failed && lf_accept(parser, ","));
    return parser->failed ? lf_leaf(parser, LF_SYNTAX_UNREAD, token)
                          : lf_node_of(parser, LF_SYNTAX_LIST, token, values);
}

/* The name of the next node or property, without its labels and its unit address. */
static LfToken read_name(LfParser *parser)
{
    static const char *const ends[] = {"{", "=", ";", "}", NULL};
    LfToken name = *lf_peek(parser, 0);
    g_autoptr(GString) text = g_string_new(NULL);
    while (!lf_at_end(parser) && !lf_token_is_any(lf_peek(parser, 0), ends)) {
        const LfToken *token = lf_take(parser);
        if (lf_token_is(token, ":"))
            g_string_truncate(text, 0);
        else if (!lf_token_is(token, "&") && text->len < LF_SOURCE_MAX_NESTING)
            g_string_append(text, token->text);
    }
    text->str[strcspn(text->str, "@")] = 0;
    name.text = lf_program_intern(parser->program, text->str);
    return name;
}

static void parse_node(LfParser *parser, const LfToken *node_name)
{
    static const char *const ends[] = {";", NULL};
    g_autoptr(GPtrArray) properties = g_ptr_array_new();
    while (!lf_at_end(parser) && !(lf_accept(parser, "}") && parser->depth > 0)) {
        LfToken name = read_name(parser);
        if (lf_accept(parser, "{") && lf_parser_enter(parser)) {
            parse_node(parser, &name);
            lf_parser_leave(parser);
        } else if (lf_accept(parser, "=")) {
            const LfSyntax *value = parse_value(parser);
            g_ptr_array_add(properties,
                            LF_NODE(parser, LF_SYNTAX_KEYED, &name, lf_leaf(parser, LF_SYNTAX_TEXT, &name), value));
            parser->failed = false;
            lf_skip_to(parser, ends);
        }
        lf_accept(parser, ";");
    }
    if (properties->len > 0) {
        const LfSyntax *value = lf_node_of(parser, LF_SYNTAX_LIST, node_name, properties);
        lf_program_define(parser->program, parser->scope, LF_RANK_HIDDEN,
                          LF_NODE(parser, LF_SYNTAX_DECLARE, node_name, value, NULL));
    }
}

void lf_parse_devicetree(LfParser *parser)
{
    LfToken root = {.line = 1, .text = parser->scope.file->stem};
    parse_node(parser, &root);
}
