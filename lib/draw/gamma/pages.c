/* `plot` and `preview` for a source driver. */
#include "base/png-file.h"
#include "draw/gamma/charts.h"
#include "draw/heading.h"
#include "draw/kind.h"
#include "draw/picture.h"
#include "gamma/tone.h"

#define CHART_WIDTH 540.0
#define CHART_HEIGHT 360.0
#define RAMP_WIDTH (4.0 * LF_GAMMA_CODES + 78)
#define RAMP_HEIGHT 140.0
#define LEVELS_A_STEP 16
#define PATTERN_WIDTH 480
#define PATTERN_HEIGHT 272

static char *summarise(const LfGamma *gamma)
{
    if (!gamma->curve)
        return g_strdup("The project has no LC curve, so the tone curve is unknown.");
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    return g_strdup_printf("Calculated from the project's LC curve: effective gamma %s against %s, contrast %s.",
                           lf_fixed(tone.effective_gamma, 2).text, lf_target_name(gamma->target).text,
                           lf_tone_contrast(&tone).text);
}

static void draw_heading(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, const char *subject)
{
    g_autofree char *summary = summarise(gamma);
    lf_draw_heading(cr, theme, gamma->chip->name, subject, summary);
}

static LfRect cell(int column, int row)
{
    return (LfRect){LF_PAGE_MARGIN / 2 + column * CHART_WIDTH, LF_HEADING_HEIGHT + row * CHART_HEIGHT, CHART_WIDTH,
                    CHART_HEIGHT};
}

static cairo_surface_t *plot(const void *model, const LfOptions *options, G_GNUC_UNUSED GString *report,
                             G_GNUC_UNUSED LfFindings *notes, G_GNUC_UNUSED GError **error)
{
    const LfGamma *gamma = model;
    const LfTheme *theme = lf_theme_choose(options);
    int side = gamma->curve ? 2 : 1;
    cairo_surface_t *page = lf_page_new(side * CHART_WIDTH + LF_PAGE_MARGIN,
                                        LF_HEADING_HEIGHT + side * CHART_HEIGHT + LF_PAGE_MARGIN / 2, theme);
    g_autoptr(cairo_t) cr = cairo_create(page);
    draw_heading(cr, theme, gamma, "gamma references");
    lf_draw_gamma_voltages(cr, theme, gamma, cell(0, 0), LF_NO_REFERENCE);
    if (gamma->curve) {
        lf_draw_gamma_tone(cr, theme, gamma, cell(1, 0));
        lf_draw_gamma_curve(cr, theme, gamma, cell(0, 1));
        lf_draw_gamma_error(cr, theme, gamma, cell(1, 1));
    }
    return page;
}

static cairo_surface_t *preview_ramps(const LfGamma *gamma, const LfTheme *theme)
{
    cairo_surface_t *page = lf_page_new(RAMP_WIDTH, LF_HEADING_HEIGHT + 2 * (RAMP_HEIGHT + LF_PAGE_MARGIN), theme);
    g_autoptr(cairo_t) cr = cairo_create(page);
    draw_heading(cr, theme, gamma, "gray ramps, an estimate");
    lf_draw_gamma_ramps(cr, theme, gamma, (LfRect){0, LF_HEADING_HEIGHT, RAMP_WIDTH, RAMP_HEIGHT}, 1);
    lf_draw_gamma_ramps(cr, theme, gamma,
                        (LfRect){0, LF_HEADING_HEIGHT + RAMP_HEIGHT + LF_PAGE_MARGIN, RAMP_WIDTH, RAMP_HEIGHT},
                        LEVELS_A_STEP);
    return page;
}

/* At the picture's own size and with nothing added, so that the two can be laid over each other. */
static cairo_surface_t *preview_picture(const LfGamma *gamma, const char *name, GError **error)
{
    g_autoptr(LfPicture) picture = lf_picture_open(name, PATTERN_WIDTH, PATTERN_HEIGHT, LF_INKS_GRAY, error);
    if (!picture)
        return NULL;
    uint8_t values[LF_GAMMA_CODES];
    lf_tone_appearance(gamma, values);
    for (LfPixel *pixel = picture->pixels; pixel < picture->pixels + (size_t)picture->width * picture->height; pixel++)
        *pixel = (LfPixel){values[pixel->red], values[pixel->green], values[pixel->blue]};
    return lf_picture_to_surface(picture);
}

static cairo_surface_t *preview(const void *model, const LfOptions *options, GString *report, LfFindings *notes,
                                GError **error)
{
    const LfGamma *gamma = model;
    const char *image = lf_options_get(options, "image");
    if (gamma->curve)
        g_string_append(report, "An estimate from the LC curve, for an sRGB monitor.\n");
    else
        lf_warn(notes,
                "the project has no LC curve, so this shows the drive voltage as lightness; add 'lc' to see the panel");
    return image ? preview_picture(gamma, image, error) : preview_ramps(gamma, lf_theme_choose(options));
}

const LfDrawing lf_gamma_plot = {.draw = plot};

const LfDrawing lf_gamma_preview = {
    .options =
        (const LfOptionSpec[]){{"image", 0, "PICTURE", "the picture, or a pattern's name, to show on an LCD"}, {0}},
    .draw = preview,
};
