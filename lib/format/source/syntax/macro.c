#include "format/source/syntax/macro.h"

#include <string.h>

#define MAX_PASTED_LENGTH 256
#define MAX_PARAMETERS 256

typedef struct {
    const LfToken *tokens;
    size_t count;
} Span;

typedef struct {
    const LfExpander *expander;
    const LfToken *use; /* the outermost macro being expanded */
    unsigned depth;
    GError **error;
} Expansion;

static bool expand(Expansion *expansion, Span span, GArray *out);

LfMacro *lf_macro_parse(LfProgram *program, const LfToken *tokens, size_t count)
{
    if (count == 0 || tokens[0].kind != LF_TOKEN_NAME)
        return NULL;
    LfMacro macro = {.name = tokens};
    size_t at = 1;
    if (count > 1 && lf_token_is(&tokens[1], "(") && !tokens[1].after_space) {
        macro.parameters = &tokens[2];
        for (at = 2; at < count && !lf_token_is(&tokens[at], ")"); at++) {
            macro.is_variadic |= lf_token_is(&tokens[at], "...");
            macro.parameter_count += at % 2 == 0;
        }
        if (at++ == count || macro.parameter_count > MAX_PARAMETERS)
            return NULL;
    }
    macro.body = tokens + at;
    macro.body_length = count - at;
    LfMacro *kept = lf_program_allocate(program, sizeof macro);
    *kept = macro;
    return kept;
}

static bool spend(Expansion *expansion, size_t work, const GArray *out)
{
    LfProgram *program = expansion->expander->program;
    program->macro_work += work;
    if (program->macro_work <= LF_MACRO_MAX_WORK && program->expanded_count + out->len <= LF_SOURCE_MAX_TOKENS)
        return true;
    return lf_fail_line(expansion->error, expansion->expander->file->path, expansion->use->line,
                        "the macro %s makes the sources grow past the limit of %d tokens; simplify it",
                        lf_excerpt(expansion->use->text).text, LF_SOURCE_MAX_TOKENS);
}

/* Splits `(a, b)` at the start of `rest`. Returns the tokens used, or 0 if the bracket is not closed. */
static size_t split_arguments(const LfMacro *macro, Span rest, GArray *arguments)
{
    size_t depth = 0, start = 1;
    for (size_t i = 0; i < rest.count; i++) {
        depth += lf_token_is(&rest.tokens[i], "(");
        depth -= lf_token_is(&rest.tokens[i], ")");
        bool takes_rest = macro->is_variadic && arguments->len + 1 >= macro->parameter_count;
        if (depth == 0 || (depth == 1 && !takes_rest && lf_token_is(&rest.tokens[i], ","))) {
            Span argument = {rest.tokens + start, i - start};
            g_array_append_val(arguments, argument);
            start = i + 1;
        }
        if (depth == 0)
            return i + 1;
    }
    return 0;
}

static bool find_argument(const LfMacro *macro, const GArray *arguments, const LfToken *token, Span *argument)
{
    for (size_t i = 0; token->kind == LF_TOKEN_NAME && i < macro->parameter_count; i++) {
        const LfToken *parameter = &macro->parameters[2 * i];
        if (parameter->text == token->text || (lf_token_is(parameter, "...") && lf_token_is(token, "__VA_ARGS__"))) {
            *argument = i < arguments->len ? g_array_index(arguments, Span, i) : (Span){token, 0};
            return true;
        }
    }
    return false;
}

static void paste(const LfExpander *expander, LfToken *left, const LfToken *right)
{
    char text[MAX_PASTED_LENGTH];
    g_snprintf(text, sizeof text, "%.127s%.127s", left->text, right->text);
    left->text = lf_program_intern(expander->program, text);
    if (!g_ascii_isdigit(text[0]))
        left->kind = LF_TOKEN_NAME;
    else
        left->kind = lf_literal_integer(text, LF_LANGUAGE_C, &left->number) ? LF_TOKEN_NUMBER : LF_TOKEN_OTHER_NUMBER;
}

static void append_pasted(const LfExpander *expander, Span right, bool has_left, GArray *out)
{
    LfToken *left = has_left && out->len ? &g_array_index(out, LfToken, out->len - 1) : NULL;
    if (left && lf_token_is(left, ",")) {
        /* GNU's `, ##__VA_ARGS__` drops the comma before nothing. */
        g_array_set_size(out, out->len - (right.count == 0));
    } else if (left && right.count > 0) {
        paste(expander, left, right.tokens++);
        right.count--;
    }
    g_array_append_vals(out, right.tokens, (guint)right.count);
}

static bool substitute(Expansion *expansion, const LfMacro *macro, const GArray *arguments, GArray *out)
{
    bool has_left = false;
    for (size_t i = 0; i < macro->body_length; i++) {
        const LfToken *token = &macro->body[i];
        Span span = {token, 1};
        bool is_argument = find_argument(macro, arguments, token, &span);
        bool after_paste = i > 0 && lf_token_is(token - 1, "##");
        bool before_paste = i + 1 < macro->body_length && lf_token_is(token + 1, "##");
        if (!spend(expansion, 1 + span.count + macro->parameter_count / 16, out))
            return false;
        if (lf_token_is(token, "##"))
            continue;
        if (lf_token_is(token, "#") && macro->parameters && i + 1 < macro->body_length) {
            LfToken text = {.kind = LF_TOKEN_TEXT, .text = ""};
            g_array_append_val(out, text);
            i++;
        } else if (after_paste) {
            append_pasted(expansion->expander, span, has_left, out);
        } else if (!is_argument || before_paste) {
            g_array_append_vals(out, span.tokens, (guint)span.count);
        } else if (!expand(expansion, span, out)) {
            return false;
        }
        has_left = span.count > 0 || (after_paste && has_left);
    }
    return true;
}

static bool expand_macro(Expansion *expansion, LfMacro *macro, const GArray *arguments, GArray *out)
{
    if (expansion->depth == LF_MACRO_MAX_DEPTH)
        return lf_fail_line(expansion->error, expansion->expander->file->path, expansion->use->line,
                            "the macro %s nests more than %d deep; simplify it", lf_excerpt(expansion->use->text).text,
                            LF_MACRO_MAX_DEPTH);
    g_autoptr(GArray) replaced = g_array_new(false, false, sizeof(LfToken));
    expansion->depth++;
    bool done = spend(expansion, 4, out) && substitute(expansion, macro, arguments, replaced);
    macro->is_expanding = true;
    done = done && (!replaced->len || expand(expansion, (Span){(LfToken *)replaced->data, replaced->len}, out));
    macro->is_expanding = false;
    expansion->depth--;
    return done;
}

static LfMacro *find_macro(const LfExpander *expander, const LfToken *token)
{
    LfMacro *macro = token->kind == LF_TOKEN_NAME ? g_hash_table_lookup(expander->macros, token->text) : NULL;
    return macro && !macro->is_expanding ? macro : NULL;
}

/* The macro that the tokens start with. A second name for one with parameters stands for it. */
static LfMacro *find_use(const LfExpander *expander, Span span)
{
    LfMacro *macro = find_macro(expander, span.tokens);
    bool is_called = macro && span.count > 1 && lf_token_is(&span.tokens[1], "(");
    if (is_called && !macro->parameters && macro->body_length == 1) {
        LfMacro *target = find_macro(expander, macro->body);
        macro = target && target->parameters ? target : macro;
    }
    return macro && (is_called || !macro->parameters) ? macro : NULL;
}

static bool expand(Expansion *expansion, Span span, GArray *out)
{
    for (size_t i = 0; i < span.count; i++) {
        const LfToken *token = &span.tokens[i];
        LfMacro *macro = find_use(expansion->expander, (Span){token, span.count - i});
        if (!macro) {
            g_array_append_vals(out, token, 1);
            continue;
        }
        if (expansion->depth == 0)
            expansion->use = token;

        g_autoptr(GArray) arguments = g_array_new(false, false, sizeof(Span));
        Span rest = {token + 1, span.count - i - 1};
        size_t used = macro->parameters ? split_arguments(macro, rest, arguments) : 0;
        if (macro->parameters && used == 0) {
            g_array_append_vals(out, token, (guint)(span.count - i));
            return true;
        }
        guint start = out->len;
        if (!spend(expansion, used, out) || !expand_macro(expansion, macro, arguments, out))
            return false;
        for (guint j = start; expansion->depth == 0 && j < out->len; j++) {
            LfToken *made = &g_array_index(out, LfToken, j);
            made->line = token->line;
            made->macro = token->text;
        }
        i += used;
    }
    return true;
}

bool lf_macro_expand(const LfExpander *expander, const LfToken *tokens, size_t count, GArray *out, GError **error)
{
    Expansion expansion = {.expander = expander, .error = error};
    return expand(&expansion, (Span){tokens, count}, out);
}
