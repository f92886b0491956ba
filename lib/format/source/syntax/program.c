#include "format/source/syntax/program.h"

#include <string.h>

#define MAX_NAMESAKES 1000

const char *lf_program_intern(LfProgram *program, const char *text)
{
    return g_string_chunk_insert_const(program->strings, text);
}

void *lf_program_allocate(LfProgram *program, size_t size)
{
    return lf_arena_allocate(&program->arena, size);
}

void lf_program_free(LfProgram *program)
{
    if (!program)
        return;
    lf_arena_clear(&program->arena);
    g_string_chunk_free(program->strings);
    g_ptr_array_unref(program->definitions);
    g_ptr_array_unref(program->functions);
    g_ptr_array_unref(program->open_conditions);
    g_hash_table_unref(program->definitions_by_name);
    g_hash_table_unref(program->functions_by_name);
    g_hash_table_unref(program->records);
    g_hash_table_unref(program->variable);
    g_free(program);
}

static void add_by_name(GHashTable *table, const char *name, void *item)
{
    GPtrArray *items = g_hash_table_lookup(table, name);
    if (!items) {
        items = g_ptr_array_new();
        g_hash_table_insert(table, (char *)name, items);
    }
    g_ptr_array_add(items, item);
}

LfDefinition *lf_program_define(LfProgram *program, LfScope scope, LfRank rank, const LfSyntax *declaration)
{
    LfDefinition *definition = lf_program_allocate(program, sizeof *definition);
    *definition = (LfDefinition){scope, rank, program->definitions->len, declaration};
    g_ptr_array_add(program->definitions, definition);
    if (rank != LF_RANK_HIDDEN)
        add_by_name(program->definitions_by_name, declaration->text, definition);
    return definition;
}

const LfDefinition *lf_program_find_own(const LfProgram *program, LfScope scope, const char *name)
{
    const GPtrArray *known = g_hash_table_lookup(program->definitions_by_name, name);
    for (guint i = known ? known->len : 0, tries = 0; i > 0 && tries < MAX_NAMESAKES; i--, tries++) {
        const LfDefinition *definition = known->pdata[i - 1];
        if (definition->scope.file == scope.file && definition->scope.owner == scope.owner)
            return definition;
    }
    return NULL;
}

void lf_program_add_function(LfProgram *program, const LfFunction *function)
{
    LfFunction *copy = lf_program_allocate(program, sizeof *copy);
    *copy = *function;
    g_ptr_array_add(program->functions, copy);
    if (copy->kind == LF_FUNCTION_PLAIN)
        add_by_name(program->functions_by_name, copy->name, copy);
}

char *lf_syntax_place(const LfSyntax *syntax)
{
    return g_strdup_printf("%s:%u", syntax->file->path, syntax->line);
}

const char *lf_syntax_last_name(const LfSyntax *syntax)
{
    while (syntax->kind == LF_SYNTAX_UNARY || syntax->kind == LF_SYNTAX_CAST)
        syntax = syntax->children[0];
    bool is_named =
        syntax->kind == LF_SYNTAX_NAME || syntax->kind == LF_SYNTAX_MEMBER || syntax->kind == LF_SYNTAX_NUMBER;
    return is_named ? syntax->text : NULL;
}

bool lf_syntax_is_self(const LfSyntax *syntax)
{
    static const char *const names[] = {"self", "this", "Self", "cls", NULL};
    return syntax->kind == LF_SYNTAX_NAME && g_strv_contains(names, syntax->text);
}

static bool divide(char symbol, int64_t left, int64_t right, int64_t *result)
{
    if (right == 0 || left == INT64_MIN)
        return false;
    *result = symbol == '/' ? left / right : left % right;
    return true;
}

static bool shift(char symbol, int64_t left, int64_t right, int64_t *result)
{
    if (right < 0 || right > 62)
        return false;
    if (symbol == '<')
        return !__builtin_mul_overflow(left, INT64_C(1) << right, result);
    *result = left >> right;
    return true;
}

static bool power(int64_t base, int64_t exponent, int64_t *result)
{
    if (exponent < 0 || exponent > 62)
        return false;
    for (*result = 1; exponent > 0; exponent--)
        if (__builtin_mul_overflow(*result, base, result))
            return false;
    return true;
}

bool lf_arithmetic(const char *symbol, int64_t left, int64_t right, int64_t *result)
{
    bool doubled = symbol[1] == symbol[0], or_equal = symbol[1] == '=';
    switch (symbol[0]) {
    case '+':
        return !__builtin_add_overflow(left, right, result);
    case '-':
        return !__builtin_sub_overflow(left, right, result);
    case '*':
        return doubled ? power(left, right, result) : !__builtin_mul_overflow(left, right, result);
    case '/':
    case '%':
        return divide(symbol[0], left, right, result);
    case '<':
    case '>':
        if (doubled)
            return shift(symbol[0], left, right, result);
        *result = left == right ? or_equal : (left < right) == (symbol[0] == '<');
        return true;
    case '=':
    case '!':
        *result = (left == right) == (symbol[0] == '=');
        return true;
    case '&':
        *result = doubled ? left && right : left & right;
        return true;
    case '|':
        *result = doubled ? left || right : left | right;
        return true;
    case '^':
        *result = left ^ right;
        return true;
    default:
        return false;
    }
}
