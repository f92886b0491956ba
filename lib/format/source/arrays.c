#include "format/source/arrays.h"

#include "format/source/files.h"
#include "format/source/meaning/machine.h"

#define MAX_ARRAY_DEPTH 8

typedef struct {
    GArray *values;
    const LfUnknown *unknown;
    bool is_other; /* it holds texts, or is too large */
    size_t *budget;
} Flattening;

static void free_array(void *data)
{
    LfSourceArray *array = data;
    g_free(array->name);
    g_free(array->place);
    g_free(array->fault);
    g_free(array->values);
    g_free(array->rows);
    g_free(array);
}

static void flatten(Flattening *flat, LfValue value, unsigned depth)
{
    if (*flat->budget == 0 || depth > MAX_ARRAY_DEPTH || value.kind == LF_VALUE_TEXT) {
        flat->is_other = true;
        return;
    }
    --*flat->budget;
    if (value.kind == LF_VALUE_UNKNOWN && !flat->unknown)
        flat->unknown = value.unknown;
    if (value.kind != LF_VALUE_LIST)
        g_array_append_val(flat->values, value.number);
    for (size_t i = 0; i < lf_length(value) && !flat->is_other; i++)
        flatten(flat, lf_item(value, i), depth + 1);
}

static void add_array(GPtrArray *arrays, const char *name, const LfSyntax *at, LfValue value, size_t *budget)
{
    g_autoptr(GArray) values = g_array_new(false, false, sizeof(int64_t));
    g_autoptr(GArray) rows = g_array_new(false, false, sizeof(LfSourceRow));
    Flattening flat = {values, value.kind == LF_VALUE_UNKNOWN ? value.unknown : NULL, false, budget};
    bool has_rows = lf_length(value) > 0 && lf_item(value, 0).kind == LF_VALUE_LIST;
    for (size_t i = 0; i < lf_length(value) && !flat.is_other; i++) {
        LfSourceRow row = {values->len, 0};
        flatten(&flat, lf_item(value, i), 1);
        row.count = values->len - row.start;
        if (has_rows)
            g_array_append_val(rows, row);
    }
    if (flat.is_other)
        return;

    LfSourceArray *array = g_new0(LfSourceArray, 1);
    array->name = g_strdup(name);
    array->place = lf_syntax_place(at);
    if (flat.unknown) {
        array->fault = lf_unknown_describe(flat.unknown);
    } else {
        array->values = g_array_steal(values, &array->count);
        array->rows = g_array_steal(rows, &array->row_count);
    }
    g_ptr_array_add(arrays, array);
}

static void add_definition(GPtrArray *arrays, const LfDefinition *definition, LfValue value, size_t *budget)
{
    const LfSyntax *declaration = definition->declaration;
    if (!declaration->children[LF_DECLARE_VALUE] || definition->rank == LF_RANK_MACRO)
        return;
    if (definition->scope.file->language != LF_LANGUAGE_DEVICETREE) {
        if (value.kind == LF_VALUE_LIST || declaration->count > LF_DECLARE_DIMENSIONS)
            add_array(arrays, declaration->text, declaration, value, budget);
        return;
    }
    for (size_t i = 0; i < lf_length(value); i++)
        if (lf_item(value, i).kind == LF_VALUE_LIST)
            add_array(arrays, value.list->keys[i].text, declaration, lf_item(value, i), budget);
}

static GPtrArray *find_arrays(const LfSourceText *sources, size_t count, const LfOptions *options, GError **error)
{
    g_autoptr(LfProgram) program = lf_program_parse(sources, count, options, error);
    g_autoptr(LfMachine) machine = program ? lf_machine_new(program, error) : NULL;
    if (!machine)
        return NULL;
    GPtrArray *arrays = g_ptr_array_new_with_free_func(free_array);
    size_t budget = LF_MACHINE_MAX_STEPS;
    for (guint i = 0; i < program->definitions->len; i++)
        add_definition(arrays, program->definitions->pdata[i], machine->values[i], &budget);
    return arrays;
}

GPtrArray *lf_source_arrays_of_text(const char *text, const char *path, const LfOptions *options, GError **error)
{
    return find_arrays(&(LfSourceText){path, text}, 1, options, error);
}

GPtrArray *lf_source_arrays(const char *const *paths, const LfOptions *options, GError **error)
{
    g_autoptr(GArray) sources = lf_source_files_new();
    for (; *paths; paths++) {
        g_autoptr(GBytes) bytes = lf_file_read(*paths, LF_MAX_FILE_SIZE, error);
        if (!bytes || !lf_source_files_add(sources, *paths, bytes, error))
            return NULL;
    }
    return find_arrays((const LfSourceText *)sources->data, sources->len, options, error);
}
