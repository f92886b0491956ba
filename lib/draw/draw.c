#include "draw/draw.h"

#include "draw/output.h"

typedef struct {
    const char *name;
    LfMoreOptions options;
    const LfDrawing *by_kind[LF_KIND_COUNT];
} Verb;

static const Verb plot = {"plot",
                          lf_plot_options,
                          {
                              [LF_KIND_EPAPER] = &lf_epaper_plot,
                              [LF_KIND_GAMMA] = &lf_gamma_plot,
                              [LF_KIND_FONT] = &lf_font_plot,
                              [LF_KIND_STN] = &lf_stn_plot,
                          }};

static const Verb preview = {"preview",
                             lf_preview_options,
                             {
                                 [LF_KIND_EPAPER] = &lf_epaper_preview,
                                 [LF_KIND_GAMMA] = &lf_gamma_preview,
                                 [LF_KIND_FONT] = &lf_font_preview,
                                 [LF_KIND_STN] = &lf_stn_preview,
                             }};

const LfDrawing *lf_plot_drawing(LfKind kind)
{
    return plot.by_kind[kind];
}

const LfDrawing *lf_preview_drawing(LfKind kind)
{
    return preview.by_kind[kind];
}

static const LfOptionSpec *options_of(const Verb *verb, size_t index)
{
    for (size_t kind = 0; kind < LF_KIND_COUNT; kind++)
        if (verb->by_kind[kind]->options && index-- == 0)
            return verb->by_kind[kind]->options;
    return NULL;
}

const LfOptionSpec *lf_plot_options(size_t index)
{
    return options_of(&plot, index);
}

const LfOptionSpec *lf_preview_options(size_t index)
{
    return options_of(&preview, index);
}

static bool check_options(const Verb *verb, const LfChip *chip, const LfOptions *options, GError **error)
{
    static const LfOptionSpec own[] = {LF_DRAWING_OPTIONS, {0}};
    if (!lf_options_refuse_unknown(options, own, verb->options, error))
        return false;

    const LfDrawing *drawing = verb->by_kind[chip->kind];
    g_autofree char *subject = g_strdup_printf("a %s of %s", verb->name, chip->name);
    for (size_t i = 0; options_of(verb, i); i++)
        if (!lf_options_refuse_unused(options, options_of(verb, i), drawing->options, subject, error))
            return false;

    static const char *const themes[] = {"light", "dark", NULL};
    int theme = 0;
    return lf_options_choice(options, "theme", themes, &theme, error);
}

static char *draw(const Verb *verb, const LfProject *project, const char *path, const LfOptions *options,
                  LfFindings *notes, GError **error)
{
    const LfChip *chip = lf_project_chip(project);
    LfPageFormat format;
    if (!check_options(verb, chip, options, error) || !lf_page_format_choose(path, options, &format, error))
        return NULL;

    g_autoptr(GString) report = g_string_new(NULL);
    g_autoptr(cairo_surface_t) page =
        verb->by_kind[chip->kind]->draw(lf_project_model(project), options, report, notes, error);
    if (!page)
        return NULL;
    const bool written = lf_page_write(page, format, path, error);
    /* Cairo 1.16's SVG writer never drops its reference to the page. This frees the content all the same. */
    cairo_surface_finish(page);
    return written ? g_strdup(report->str) : NULL;
}

char *lf_project_plot(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                      GError **error)
{
    return draw(&plot, project, path, options, notes, error);
}

char *lf_project_preview(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                         GError **error)
{
    return draw(&preview, project, path, options, notes, error);
}
