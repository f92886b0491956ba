#include "model/project.h"

#include "base/file.h"
#include "project/patch.h"

/* One pass does it, unless the user wrote a list in another shape than the kind does. */
#define MAX_PATCH_PASSES 4

struct LfProject {
    const LfChip *chip;
    char *path;
    LfDocument *document;
    void *model;
};

const LfKindOps *lf_kind_ops(LfKind kind)
{
    static const LfKindOps *const table[LF_KIND_COUNT] = {
        [LF_KIND_EPAPER] = &lf_epaper_ops,
        [LF_KIND_GAMMA] = &lf_gamma_ops,
        [LF_KIND_FONT] = &lf_font_ops,
        [LF_KIND_STN] = &lf_stn_ops,
    };
    return table[kind];
}

static const LfKindOps *ops_of(const LfProject *project)
{
    return lf_kind_ops(project->chip->kind);
}

LfProject *lf_project_from_model(const LfChip *chip, void *model, const char *path)
{
    LfProject *project = g_new(LfProject, 1);
    *project = (LfProject){.chip = chip, .path = g_strdup(path), .model = model};
    return project;
}

void lf_project_free(LfProject *project)
{
    if (!project)
        return;
    if (project->model)
        ops_of(project)->free(project->model);
    lf_document_free(project->document);
    g_free(project->path);
    g_free(project);
}

static bool check_version(LfLoader *loader, const LfNode *root)
{
    const LfNode *node = lf_node_get(root, "lutforge");
    int64_t version = 0;
    if (!node)
        return lf_loader_fail(loader, root, "this is not a lutforge project; one starts with 'lutforge: %d'",
                              LF_FORMAT_VERSION);
    if (!lf_integer_parse(node->text, &version) || version < 1)
        return lf_loader_fail(loader, node, "'%s' is not a format version; write 'lutforge: %d'",
                              lf_excerpt(node->text).text, LF_FORMAT_VERSION);
    return version <= LF_FORMAT_VERSION ||
           lf_loader_fail(loader, node,
                          "format version %s is newer than this lutforge, which reads version %d; upgrade lutforge",
                          lf_excerpt(node->text).text, LF_FORMAT_VERSION);
}

/* `known` is used if the document names it. With `must_match`, naming another is a fault. */
static const LfChip *load_chip(LfLoader *loader, const LfNode *root, const LfChip *known, bool must_match)
{
    const LfNode *node = lf_loader_need(loader, root, "the project", "chip");
    const char *name = NULL;
    if (!lf_loader_text(loader, node, "chip", &name))
        return NULL;
    if (known && lf_chip_is_called(known, name))
        return known;
    g_autofree char *fault = NULL;
    const LfChip *chip = lf_chip_find_builtin(name, &fault);
    if (known && must_match && chip != known) {
        lf_loader_fail(loader, node, "the project is for %s, but --chip gives %s; change one of them",
                       lf_excerpt(name).text, known->name);
        return NULL;
    }
    if (!chip)
        lf_loader_fail(loader, node, "%s", fault);
    return chip;
}

/* Takes the document, which may be NULL after a failure. */
static LfProject *load(LfDocument *taken, const char *path, const LfChip *known, bool must_match, GError **error)
{
    g_autoptr(LfDocument) document = taken;
    if (!document)
        return NULL;
    const LfNode *root = lf_document_root(document);
    g_autoptr(LfLoader) loader = lf_loader_new(path);
    const LfChip *chip = check_version(loader, root) ? load_chip(loader, root, known, must_match) : NULL;
    g_autoptr(LfProject) project = NULL;
    if (chip) {
        project = lf_project_from_model(chip, lf_kind_ops(chip->kind)->load(loader, chip, root), path);
        project->document = g_steal_pointer(&document);
    }
    return lf_loader_finish(loader, error) ? g_steal_pointer(&project) : NULL;
}

LfProject *lf_project_parse(GBytes *yaml, const char *path, const LfChip *chip, GError **error)
{
    return load(lf_document_new(yaml, path, error), path, chip, true, error);
}

static char *write_model(const LfChip *chip, const void *model)
{
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "lutforge: %d\nchip: %s\n", LF_FORMAT_VERSION, chip->name);
    lf_kind_ops(chip->kind)->write(model, out);
    return g_string_free(out, false);
}

char *lf_project_text(const LfProject *project)
{
    return project->document ? g_strdup(lf_document_text(project->document))
                             : write_model(project->chip, project->model);
}

static LfProject *reload(const LfProject *project, const LfChip *chip, const char *text, GError **error)
{
    LfDocument *document = project->document ? lf_document_with_text(project->document, text, error)
                                             : lf_document_new_from_text(text, project->path, error);
    return load(document, project->path, chip, false, error);
}

static void swap(LfProject *a, LfProject *b)
{
    const LfProject kept = *a;
    *a = *b;
    *b = kept;
}

bool lf_project_set_text(LfProject *project, const char *text, GError **error)
{
    g_autoptr(LfProject) edited = reload(project, project->chip, text, error);
    if (edited)
        swap(project, edited);
    return edited != NULL;
}

static LfDocument *model_document(const LfChip *chip, const void *model, const char *path, GError **error)
{
    g_autofree char *text = write_model(chip, model);
    return lf_document_new_from_text(text, path, error);
}

bool lf_project_commit_as(LfProject *project, const LfChip *chip, const void *model, GError **error)
{
    g_autoptr(LfDocument) wanted = model_document(chip, model, project->path, error);
    if (!wanted)
        return false;
    g_autoptr(LfProject) edited = NULL;
    /* The edited text is loaded again and compared, so what gets saved is never other than the model. */
    for (int pass = 0; pass <= MAX_PATCH_PASSES; pass++) {
        const LfProject *current = edited ? edited : project;
        g_autoptr(LfDocument) reached = model_document(current->chip, current->model, project->path, error);
        if (!reached)
            return false;
        if (current->document && lf_document_equal(reached, wanted)) {
            if (edited)
                swap(project, edited);
            return true;
        }
        g_autofree char *text = current->document ? lf_document_patch(current->document, reached, wanted)
                                                  : g_strdup(lf_document_text(wanted));
        LfProject *next = reload(project, chip, text, error);
        if (!next)
            return false;
        lf_project_free(edited);
        edited = next;
    }
    return lf_fail(error, LF_ERROR_INPUT, project->path,
                   "this change cannot be written into the project as it is laid out; write out the aliases and merges "
                   "around it, and try again");
}

bool lf_project_commit(LfProject *project, const void *model, GError **error)
{
    return lf_project_commit_as(project, project->chip, model, error);
}

static bool write_text(const LfProject *project, const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = project->document ? lf_document_bytes(project->document) : NULL;
    if (bytes)
        return lf_file_write_bytes(path, bytes, error);
    g_autofree char *text = lf_project_text(project);
    return lf_file_write(path, text, strlen(text), error);
}

bool lf_project_move(LfProject *project, const char *path, GError **error)
{
    const LfKindOps *ops = ops_of(project);
    g_autofree char *old_path = project->path;
    project->path = g_strdup(path);
    if (!ops->relocate)
        return true;
    void *model = lf_project_copy_model(project);
    ops->relocate(model, old_path, path);
    const bool moved = lf_project_commit(project, model, error);
    ops->free(model);
    if (!moved) {
        g_free(project->path);
        project->path = g_steal_pointer(&old_path);
    }
    return moved;
}

bool lf_project_save(const LfProject *project, const char *path, GError **error)
{
    if (!ops_of(project)->relocate || !project->document || strcmp(path, project->path) == 0)
        return write_text(project, path, error);
    g_autoptr(LfProject) moved = reload(project, project->chip, lf_document_text(project->document), error);
    return moved && lf_project_move(moved, path, error) && write_text(moved, path, error);
}

const LfChip *lf_project_chip(const LfProject *project)
{
    return project->chip;
}

const char *lf_project_path(const LfProject *project)
{
    return project->path;
}

const LfDocument *lf_project_document(const LfProject *project)
{
    return project->document;
}

const void *lf_project_model(const LfProject *project)
{
    return project->model;
}

void *lf_project_copy_model(const LfProject *project)
{
    return ops_of(project)->copy(project->model);
}

GBytes *lf_project_build(const LfProject *project, GError **error)
{
    return ops_of(project)->build(project->model, error);
}

char *lf_project_fit(LfProject *project, const LfOptions *options, GError **error)
{
    const LfKindOps *ops = ops_of(project);
    if (!ops->fit) {
        lf_fail(error, LF_ERROR_INPUT, project->path,
                "a %s project has nothing to fit; `fit` is for gamma references and VLCD", project->chip->name);
        return NULL;
    }
    for (int kind = 0; kind < LF_KIND_COUNT; kind++) {
        const LfKindOps *other = lf_kind_ops((LfKind)kind);
        if (!lf_options_refuse_unused(options, other->fit_options, ops->fit_options, project->chip->name, error))
            return NULL;
    }
    void *model = lf_project_copy_model(project);
    GString *report = g_string_new(NULL);
    const bool fitted = ops->fit(model, options, report, error) && lf_project_commit(project, model, error);
    ops->free(model);
    return g_string_free(report, !fitted);
}
