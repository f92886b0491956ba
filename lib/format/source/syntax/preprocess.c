#include "format/source/syntax/preprocess.h"

#include <string.h>

#include "format/source/syntax/parser.h"

/* As many as one state of a LUT has. */
#define TELLING_NUMBER_COUNT 6

typedef struct {
    LfProgram *program;
    LfTokenFile *files;
    size_t file_count;
    GHashTable *macros;
    unsigned include_depth;
    GError **error;
} Preprocessor;

typedef struct {
    bool is_active, was_taken;
    guint first_undefined; /* in Pass.undefined */
    size_t first_number;   /* Pass.numbers at its start */
} Condition;

/* One pass through one file. */
typedef struct {
    LfExpander expander;
    GArray *out; /* NULL if the file has been parsed, and only its macros matter */
    GArray *conditions;
    GPtrArray *undefined, *defined;
    size_t numbers; /* a measure of the data seen so far, in branches not taken too */
} Pass;

static bool process_file(Preprocessor *preprocessor, LfTokenFile *file);

static bool is_active(const Pass *pass)
{
    return pass->conditions->len == 0 ||
           g_array_index(pass->conditions, Condition, pass->conditions->len - 1).is_active;
}

static bool is_preprocessed(const LfTokenFile *file)
{
    return file->file->language == LF_LANGUAGE_C || file->file->language == LF_LANGUAGE_DEVICETREE;
}

/* Of several files with that name, the one beside `from`. */
static LfTokenFile *find_included(const Preprocessor *preprocessor, const LfSourceFile *from, const LfToken *tokens,
                                  size_t count)
{
    g_autoptr(GString) path = g_string_new(NULL);
    for (size_t i = 0; i < count; i++)
        if (!lf_token_is(&tokens[i], "<") && !lf_token_is(&tokens[i], ">"))
            g_string_append(path, tokens[i].text);
    g_autofree char *name = g_path_get_basename(path->str);
    LfTokenFile *found = NULL;
    preprocessor->program->macro_work += preprocessor->file_count;
    for (size_t i = 0; i < preprocessor->file_count; i++) {
        LfTokenFile *file = &preprocessor->files[i];
        if (is_preprocessed(file) && g_ascii_strcasecmp(file->file->base_name, name) == 0 &&
            (!found || file->file->folder == from->folder))
            found = file;
    }
    return found;
}

static bool is_platform_symbol(const char *name)
{
    static const char *const prefixes[] = {"_", "ARDUINO", "ESP", "PARTICLE", "DEBUG", "PROGMEM"};
    for (size_t i = 0; i < G_N_ELEMENTS(prefixes); i++)
        if (g_str_has_prefix(name, prefixes[i]))
            return true;
    return false;
}

static void close_condition(Pass *pass)
{
    const Condition *condition = &g_array_index(pass->conditions, Condition, pass->conditions->len - 1);
    bool holds_data = pass->numbers - condition->first_number >= TELLING_NUMBER_COUNT;
    for (guint i = condition->first_undefined; holds_data && i < pass->undefined->len; i++) {
        /* A guard, or a default, defines the symbol that it tests. */
        char *name = pass->undefined->pdata[i];
        if (!is_platform_symbol(name) && !g_hash_table_contains(pass->expander.macros, name))
            g_ptr_array_add(pass->expander.program->open_conditions, name);
    }
    g_ptr_array_set_size(pass->undefined, (gint)condition->first_undefined);
    g_array_set_size(pass->conditions, pass->conditions->len - 1);
}

static bool enter_branch(Pass *pass, const LfToken *tokens, size_t count, GError **error)
{
    Condition *condition = &g_array_index(pass->conditions, Condition, pass->conditions->len - 1);
    const char *directive = tokens[0].text;
    bool truth = !condition->was_taken;
    if (truth && g_str_has_suffix(directive, "def") && count > 1) {
        bool is_defined = g_hash_table_contains(pass->expander.macros, tokens[1].text);
        if (!is_defined)
            g_ptr_array_add(pass->undefined, (char *)tokens[1].text);
        truth = is_defined != g_str_has_suffix(directive, "ndef");
    } else if (truth && strcmp(directive, "else") != 0 &&
               !lf_preprocess_condition(&pass->expander, tokens + 1, count - 1, pass->undefined, &truth, error)) {
        return false;
    }
    condition->is_active = truth;
    condition->was_taken |= truth;
    return true;
}

static void define_macro(Pass *pass, const LfToken *tokens, size_t count)
{
    LfMacro *macro = lf_macro_parse(pass->expander.program, tokens, count);
    const LfMacro *old = macro ? g_hash_table_lookup(pass->expander.macros, macro->name->text) : NULL;
    if (!macro || (old && old->is_given))
        return;
    g_hash_table_insert(pass->expander.macros, (char *)macro->name->text, macro);
    g_ptr_array_add(pass->defined, macro);
}

/* `tokens` start behind the `#`. */
static bool obey_directive(Preprocessor *preprocessor, Pass *pass, const LfToken *tokens, size_t count)
{
    static const char *const openers[] = {"if", "ifdef", "ifndef", NULL};
    static const char *const branches[] = {"elif", "elifdef", "elifndef", "else", NULL};
    if (lf_token_is_any(tokens, openers)) {
        Condition condition = {false, !is_active(pass), pass->undefined->len, pass->numbers};
        g_array_append_val(pass->conditions, condition);
        return enter_branch(pass, tokens, count, preprocessor->error);
    }
    if (lf_token_is_any(tokens, branches) && pass->conditions->len)
        return enter_branch(pass, tokens, count, preprocessor->error);
    if (lf_token_is(tokens, "endif") && pass->conditions->len)
        close_condition(pass);
    if (lf_token_is(tokens, "define") && count > 2 && tokens[count - 1].kind == LF_TOKEN_NUMBER)
        pass->numbers += TELLING_NUMBER_COUNT;
    if (!is_active(pass) || count < 2)
        return true;

    if (lf_token_is(tokens, "define")) {
        define_macro(pass, tokens + 1, count - 1);
    } else if (lf_token_is(tokens, "undef")) {
        const LfMacro *macro = g_hash_table_lookup(preprocessor->macros, tokens[1].text);
        if (macro && !macro->is_given)
            g_hash_table_remove(preprocessor->macros, tokens[1].text);
    } else if (lf_token_is(tokens, "include")) {
        LfTokenFile *included = find_included(preprocessor, pass->expander.file, tokens + 1, count - 1);
        return !included || process_file(preprocessor, included);
    }
    return true;
}

/* The end of the directive at `start`; `start` itself if there is none. Devicetree's #address-cells is none. */
static size_t directive_end(const GArray *tokens, size_t start)
{
    const LfToken *all = (const LfToken *)tokens->data;
    if (!all[start].starts_line || !lf_token_is(&all[start], "#"))
        return start;
    size_t end = start + 1;
    while (end < tokens->len && !all[end].starts_line)
        end++;
    bool is_property = end - start > 2 && lf_token_is(&all[start + 2], "-") && !all[start + 2].after_space;
    return is_property ? start : end;
}

static bool run_pass(Preprocessor *preprocessor, Pass *pass, const GArray *tokens)
{
    const LfToken *all = (const LfToken *)tokens->data;
    for (size_t start = 0, end; start < tokens->len; start = end) {
        end = directive_end(tokens, start);
        if (end > start) {
            if (end - start > 1 && !obey_directive(preprocessor, pass, all + start + 1, end - start - 1))
                return false;
            continue;
        }
        for (; end < tokens->len && directive_end(tokens, end) == end; end++)
            pass->numbers += all[end].kind == LF_TOKEN_NUMBER;
        if (pass->out && is_active(pass) &&
            !lf_macro_expand(&pass->expander, all + start, end - start, pass->out, preprocessor->error))
            return false;
    }
    return true;
}

static bool has_statements(const LfMacro *macro)
{
    for (size_t i = 0; i < macro->body_length; i++)
        if (lf_token_is(&macro->body[i], ";"))
            return true;
    return false;
}

/* A header may be nothing but macros, with their callers elsewhere; and a file may rely on a macro without an
 * #include that leads to it. So each macro also stands as a function or a constant. */
static bool parse_macros(const Pass *pass, GError **error)
{
    for (guint i = 0; i < pass->defined->len; i++) {
        const LfMacro *macro = pass->defined->pdata[i];
        g_autoptr(GArray) body = g_array_new(false, false, sizeof(LfToken));
        bool is_code = has_statements(macro);
        if (!is_code)
            g_array_append_vals(body, macro->body, (guint)macro->body_length);
        else if (!lf_macro_expand(&pass->expander, macro->body, macro->body_length, body, error))
            return false;
        pass->expander.program->expanded_count += body->len;
        g_auto(LfParser) parser = lf_parser_start(pass->expander.program, pass->expander.file, body);
        lf_parse_c_macro(&parser, macro, is_code);
        if (!lf_parser_finish(&parser, error))
            return false;
    }
    return true;
}

static bool parse_file(const Pass *pass, GError **error)
{
    pass->expander.program->expanded_count += pass->out->len;
    g_auto(LfParser) parser = lf_parser_start(pass->expander.program, pass->expander.file, pass->out);
    if (pass->expander.file->language == LF_LANGUAGE_C)
        lf_parse_c(&parser);
    else
        lf_parse_devicetree(&parser);
    return lf_parser_finish(&parser, error) && parse_macros(pass, error);
}

static bool process_file(Preprocessor *preprocessor, LfTokenFile *file)
{
    if (file->is_open)
        return true;
    preprocessor->program->macro_work += file->is_parsed ? file->tokens->len + 1 : 0;
    if (preprocessor->include_depth == LF_MACRO_MAX_DEPTH || preprocessor->program->macro_work > LF_MACRO_MAX_WORK)
        return lf_fail(preprocessor->error, LF_ERROR_INPUT, file->file->path,
                       "the sources include each other too deeply or too often; import fewer files at once");

    g_autoptr(GArray) out = file->is_parsed ? NULL : g_array_new(false, false, sizeof(LfToken));
    g_autoptr(GArray) conditions = g_array_new(false, false, sizeof(Condition));
    g_autoptr(GPtrArray) undefined = g_ptr_array_new();
    g_autoptr(GPtrArray) defined = g_ptr_array_new();
    Pass pass = {{preprocessor->program, file->file, preprocessor->macros}, out, conditions, undefined, defined, 0};
    file->is_open = file->is_parsed = true;
    preprocessor->include_depth++;
    bool done = run_pass(preprocessor, &pass, file->tokens) && (!out || parse_file(&pass, preprocessor->error));
    preprocessor->include_depth--;
    file->is_open = false;
    return done;
}

static GHashTable *find_included_files(const Preprocessor *preprocessor)
{
    GHashTable *included = g_hash_table_new(NULL, NULL);
    for (size_t i = 0; i < preprocessor->file_count; i++) {
        const LfTokenFile *file = &preprocessor->files[i];
        const LfToken *tokens = (const LfToken *)file->tokens->data;
        for (size_t at = 0; is_preprocessed(file) && at < file->tokens->len; at++) {
            size_t length = directive_end(file->tokens, at) - at;
            if (length > 2 && lf_token_is(&tokens[at + 1], "include"))
                g_hash_table_add(included, find_included(preprocessor, file->file, tokens + at + 2, length - 2));
        }
    }
    return included;
}

static bool is_header(const LfSourceFile *file)
{
    static const char *const extensions[] = {".h", ".hh", ".hpp", ".H", ".dtsi", NULL};
    return g_strv_contains(extensions, file->base_name + strlen(file->stem));
}

static GHashTable *copy_macros(GHashTable *macros)
{
    GHashTable *copy = g_hash_table_new(NULL, NULL);
    GHashTableIter iterator;
    void *name, *macro;
    for (g_hash_table_iter_init(&iterator, macros); g_hash_table_iter_next(&iterator, &name, &macro);)
        g_hash_table_insert(copy, name, macro);
    return copy;
}

/* Headers that nothing includes come first, and serve every file. Then each other file starts afresh from those, as a
 * compiler would. Last come headers whose #include was never reached. */
bool lf_preprocess_files(LfProgram *program, LfTokenFile *files, size_t count, GHashTable *given, GError **error)
{
    enum { LOOSE_HEADERS, MAIN_FILES, THE_REST, ROUNDS };
    g_autoptr(GHashTable) shared = copy_macros(given);
    Preprocessor preprocessor = {program, files, count, shared, 0, error};
    g_autoptr(GHashTable) included = find_included_files(&preprocessor);
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < count; i++) {
            int due = g_hash_table_contains(included, &files[i]) ? THE_REST
                      : is_header(files[i].file)                 ? LOOSE_HEADERS
                                                                 : MAIN_FILES;
            if (due != round || files[i].is_parsed || !is_preprocessed(&files[i]))
                continue;
            g_autoptr(GHashTable) own = round == LOOSE_HEADERS ? g_hash_table_ref(shared) : copy_macros(shared);
            preprocessor.macros = own;
            if (!process_file(&preprocessor, &files[i]))
                return false;
        }
    }
    return true;
}
