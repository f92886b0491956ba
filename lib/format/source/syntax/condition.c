/* The expression of an #if. */
#include "format/source/syntax/parser.h"
#include "format/source/syntax/preprocess.h"

static int64_t fold(const LfSyntax *syntax, GPtrArray *undefined)
{
    const LfSyntax *const *children = syntax->children;
    int64_t result = 0;
    switch (syntax->kind) {
    case LF_SYNTAX_NUMBER:
    case LF_SYNTAX_FLAG:
        return syntax->number;
    case LF_SYNTAX_NAME:
        g_ptr_array_add(undefined, (char *)syntax->text);
        return 0;
    case LF_SYNTAX_IF:
        return fold(children[fold(children[0], undefined) ? 1 : 2], undefined);
    case LF_SYNTAX_UNARY:
        result = fold(children[0], undefined);
        if (syntax->text[0] == '!' || syntax->text[0] == '~')
            return syntax->text[0] == '!' ? !result : ~result;
        return lf_arithmetic(syntax->text, 0, result, &result) ? result : 0;
    case LF_SYNTAX_BINARY:
        result = fold(children[0], undefined);
        return lf_arithmetic(syntax->text, result, fold(children[1], undefined), &result) ? result : 0;
    default:
        return 0;
    }
}

static GArray *replace_defined(const LfExpander *expander, const LfToken *tokens, size_t count, GPtrArray *undefined)
{
    GArray *out = g_array_new(false, false, sizeof(LfToken));
    for (size_t i = 0; i < count; i++) {
        LfToken token = tokens[i];
        bool bracketed = i + 1 < count && lf_token_is(&tokens[i + 1], "(");
        if (lf_token_is(&token, "defined") && i + 1 + bracketed < count) {
            const char *name = tokens[i + 1 + bracketed].text;
            token.kind = LF_TOKEN_NUMBER;
            token.number = g_hash_table_contains(expander->macros, name);
            if (!token.number)
                g_ptr_array_add(undefined, (char *)name);
            i += bracketed ? 3 : 1;
        }
        g_array_append_val(out, token);
    }
    return out;
}

bool lf_preprocess_condition(const LfExpander *expander, const LfToken *tokens, size_t count, GPtrArray *undefined,
                             bool *truth, GError **error)
{
    g_autoptr(GArray) plain = replace_defined(expander, tokens, count, undefined);
    g_autoptr(GArray) expanded = g_array_new(false, false, sizeof(LfToken));
    if (!lf_macro_expand(expander, (LfToken *)plain->data, plain->len, expanded, error))
        return false;
    expander->program->expanded_count += expanded->len;
    g_auto(LfParser) parser = lf_parser_start(expander->program, expander->file, expanded);
    *truth = fold(lf_parse_expression(&parser), undefined) != 0;
    return lf_parser_finish(&parser, error);
}
