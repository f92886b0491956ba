/* From texts to a program: finds each file's language, applies -D, and runs the parsers. */
#include <string.h>

#include "format/source/syntax/parser.h"
#include "format/source/syntax/preprocess.h"

#define MAX_FILES 1000
#define SAMPLE_SIZE 65536

static LfLanguage language_of_text(const char *text)
{
    static const struct {
        LfLanguage language;
        const char *pattern;
    } signs[] = {
        {LF_LANGUAGE_DEVICETREE,
         "/dts-v1/|^[ \\t]*compatible *= *\"|= *\\[\\s{0,80}[[:xdigit:]]{2} [[:xdigit:]]{2}\\s"},
        {LF_LANGUAGE_RUST, ": *&?('static )?\\[\\[?u8\\b|^[ \\t]{0,80}(pub )?fn \\w"},
        {LF_LANGUAGE_PYTHON, "^[ \\t]{0,80}(def \\w{1,200}\\(|import \\w|from [\\w.]{1,200} import )"},
        {LF_LANGUAGE_C, "^#[ \\t]{0,80}(include|define|pragma) |[})\\]];|\\]\\s{0,80}\\w{0,80}\\s{0,80}=\\s{0,80}\\{"},
    };
    g_autofree char *start = g_strndup(text, strnlen(text, SAMPLE_SIZE));
    for (size_t i = 0; i < G_N_ELEMENTS(signs); i++)
        if (g_regex_match_simple(signs[i].pattern, start, G_REGEX_MULTILINE | G_REGEX_RAW, 0))
            return signs[i].language;
    return LF_LANGUAGE_PYTHON;
}

static LfLanguage find_language(const char *extension, const char *text)
{
    static const char *const extensions[][12] = {
        [LF_LANGUAGE_C] = {".c", ".h", ".cpp", ".hpp", ".cc", ".hh", ".cxx", ".ino", ".inl", ".inc", NULL},
        [LF_LANGUAGE_PYTHON] = {".py", NULL},
        [LF_LANGUAGE_RUST] = {".rs", NULL},
        [LF_LANGUAGE_DEVICETREE] = {".dts", ".dtsi", ".dtso", ".overlay", NULL},
    };
    g_autofree char *lower = g_ascii_strdown(extension, -1);
    for (LfLanguage language = 0; language < G_N_ELEMENTS(extensions); language++)
        if (g_strv_contains(extensions[language], lower))
            return language;
    return language_of_text(text);
}

static LfSourceFile *describe_file(LfProgram *program, const LfSourceText *source)
{
    g_autofree char *folder = g_path_get_dirname(source->path);
    g_autofree char *base_name = g_path_get_basename(source->path);
    const char *dot = strrchr(base_name, '.');
    g_autofree char *stem = dot ? g_strndup(base_name, (size_t)(dot - base_name)) : g_strdup(base_name);
    LfSourceFile *file = lf_program_allocate(program, sizeof *file);
    *file = (LfSourceFile){lf_program_intern(program, source->path), lf_program_intern(program, folder),
                           lf_program_intern(program, base_name), lf_program_intern(program, stem),
                           find_language(dot ? dot : "", source->text)};
    return file;
}

/* A -D is a macro for C, and a constant that hides any other for every language. */
static bool give_symbol(LfProgram *program, const char *option, GHashTable *macros, GPtrArray *kept, GError **error)
{
    const char *equals = strchr(option, '=');
    int name_length = (int)(equals ? (size_t)(equals - option) : strlen(option));
    g_autofree char *line = g_strdup_printf("%.*s %s", name_length, option, equals ? equals + 1 : "1");
    const LfSourceFile *file = describe_file(program, &(LfSourceText){"-D", "#define "});
    GArray *tokens = lf_tokenize(program, file, line, error);
    if (!tokens)
        return false;
    g_ptr_array_add(kept, tokens);

    LfMacro *macro = lf_macro_parse(program, (LfToken *)tokens->data, tokens->len);
    if (!macro || (!macro->parameters && strlen(macro->name->text) != strcspn(option, " =")))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "-D '%s' does not start with a name; write -D NAME=VALUE",
                       lf_excerpt(option).text);
    macro->is_given = true;
    g_hash_table_insert(macros, (char *)macro->name->text, macro);

    g_auto(LfParser) parser = lf_parser_start(program, file, tokens);
    parser.at = tokens->len - macro->body_length;
    const LfSyntax *value = lf_parse_initialiser(&parser);
    if (!macro->parameters)
        lf_program_define(program, parser.scope, LF_RANK_GIVEN,
                          LF_NODE(&parser, LF_SYNTAX_DECLARE, macro->name, value, NULL));
    return lf_parser_finish(&parser, error);
}

static bool is_array_literal(const LfSyntax *value)
{
    while (value && (value->kind == LF_SYNTAX_CALL || value->kind == LF_SYNTAX_BINARY) && value->count == 2)
        value = value->children[value->kind == LF_SYNTAX_CALL];
    return value && (value->kind == LF_SYNTAX_BYTES || (value->kind == LF_SYNTAX_LIST && value->count > 0));
}

typedef struct {
    LfProgram *program;
    const LfFunction *function;
    GHashTable *locals;
} Survey;

static void survey_assignment(const Survey *survey, const LfSyntax *assignment)
{
    const LfSyntax *target = assignment->children[0];
    bool is_python = assignment->file->language == LF_LANGUAGE_PYTHON;
    if (target->kind != LF_SYNTAX_NAME && target->kind != LF_SYNTAX_MEMBER)
        return;
    bool is_local =
        target->kind == LF_SYNTAX_NAME && (is_python || g_hash_table_contains(survey->locals, target->text));
    bool sets_up = !is_local && strcmp(survey->function->name, "__init__") == 0;
    bool is_new_field = sets_up && !lf_program_find_own(survey->program, survey->function->scope, target->text);
    if (!is_local && !sets_up)
        g_hash_table_add(survey->program->variable, (char *)target->text);
    if (is_python && !assignment->text && (is_new_field || is_array_literal(assignment->children[1]))) {
        LfSyntax *declaration = lf_program_allocate(survey->program, sizeof *declaration + 2 * sizeof(LfSyntax *));
        *declaration =
            (LfSyntax){LF_SYNTAX_DECLARE, target->line, target->file, target->text, 0, assignment->height, 2};
        declaration->children[LF_DECLARE_VALUE] = assignment->children[1];
        lf_program_define(survey->program, survey->function->scope, is_new_field ? LF_RANK_PLAIN : LF_RANK_HIDDEN,
                          declaration);
    }
}

/* Lists the arrays inside a function, and the names outside it that it changes. */
static void survey_syntax(const Survey *survey, const LfSyntax *syntax)
{
    if (syntax->kind == LF_SYNTAX_DECLARE) {
        g_hash_table_add(survey->locals, (char *)syntax->text);
        if (is_array_literal(syntax->children[LF_DECLARE_VALUE]))
            lf_program_define(survey->program, survey->function->scope, LF_RANK_HIDDEN, syntax);
    } else if (syntax->kind == LF_SYNTAX_ASSIGN) {
        survey_assignment(survey, syntax);
    }
    for (uint32_t i = 0; i < syntax->count; i++)
        if (syntax->children[i])
            survey_syntax(survey, syntax->children[i]);
}

static void survey_functions(LfProgram *program)
{
    for (guint i = 0; i < program->functions->len; i++) {
        g_autoptr(GHashTable) locals = g_hash_table_new(NULL, NULL);
        Survey survey = {program, program->functions->pdata[i], locals};
        if (survey.function->kind == LF_FUNCTION_PLAIN) {
            survey_syntax(&survey, survey.function->parameters);
            survey_syntax(&survey, survey.function->body);
        }
    }
}

static bool parse_unpreprocessed(LfProgram *program, const LfTokenFile *file, GError **error)
{
    if (file->file->language != LF_LANGUAGE_PYTHON && file->file->language != LF_LANGUAGE_RUST)
        return true;
    g_auto(LfParser) parser = lf_parser_start(program, file->file, file->tokens);
    (file->file->language == LF_LANGUAGE_PYTHON ? lf_parse_python : lf_parse_rust)(&parser);
    return lf_parser_finish(&parser, error);
}

static LfProgram *new_program(void)
{
    LfProgram *program = g_new(LfProgram, 1);
    *program = (LfProgram){
        .strings = g_string_chunk_new(4096),
        .definitions = g_ptr_array_new(),
        .functions = g_ptr_array_new(),
        .definitions_by_name = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref),
        .functions_by_name = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref),
        .records = g_hash_table_new(NULL, NULL),
        .variable = g_hash_table_new(NULL, NULL),
        .open_conditions = g_ptr_array_new(),
    };
    return program;
}

LfProgram *lf_program_parse(const LfSourceText *sources, size_t count, const LfOptions *options, GError **error)
{
    if (count > MAX_FILES) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "there are more than %d sources; import one driver at a time", MAX_FILES);
        return NULL;
    }
    g_autoptr(LfProgram) program = new_program();
    g_autoptr(GPtrArray) token_arrays = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autoptr(GHashTable) macros = g_hash_table_new(NULL, NULL);
    g_autofree const char **given = lf_options_get_all(options, "define");
    for (const char **option = given; *option; option++)
        if (!give_symbol(program, *option, macros, token_arrays, error))
            return NULL;

    g_autofree LfTokenFile *files = g_new0(LfTokenFile, count);
    for (size_t i = 0; i < count; i++) {
        files[i].file = describe_file(program, &sources[i]);
        files[i].tokens = lf_tokenize(program, files[i].file, sources[i].text, error);
        if (!files[i].tokens)
            return NULL;
        g_ptr_array_add(token_arrays, files[i].tokens);
        if (!parse_unpreprocessed(program, &files[i], error))
            return NULL;
    }
    if (!lf_preprocess_files(program, files, count, macros, error))
        return NULL;
    survey_functions(program);
    return g_steal_pointer(&program);
}
