/* `plot` and `preview` for an STN controller. */
#include "draw/heading.h"
#include "draw/kind.h"
#include "draw/stn/charts.h"
#include "stn/voltage.h"

#define CHART_WIDTH 520.0
#define CHART_HEIGHT 420.0
#define DOT_PITCH 6.0
#define BORDER_DOTS 4

static cairo_surface_t *plot(const void *model, const LfOptions *options, G_GNUC_UNUSED GString *report,
                             G_GNUC_UNUSED LfFindings *notes, G_GNUC_UNUSED GError **error)
{
    const LfStn *stn = model;
    const LfTheme *theme = lf_theme_choose(options);
    cairo_surface_t *page =
        lf_page_new(2 * CHART_WIDTH + LF_PAGE_MARGIN, LF_HEADING_HEIGHT + CHART_HEIGHT + LF_PAGE_MARGIN / 2, theme);
    g_autoptr(cairo_t) cr = cairo_create(page);
    g_autofree char *remark =
        g_strdup_printf("Duty 1/%d, bias 1/%d, resistor ratio %d, volume %d.", lf_stn_duty(stn)->lines,
                        lf_stn_bias(stn), lf_stn_code(stn, LF_STN_RESISTOR_RATIO), lf_stn_code(stn, LF_STN_VOLUME));
    lf_draw_heading(cr, theme, stn->chip->name, "LCD voltage", remark);
    lf_draw_stn_volumes(cr, theme, stn, (LfRect){LF_PAGE_MARGIN / 2, LF_HEADING_HEIGHT, CHART_WIDTH, CHART_HEIGHT});
    lf_draw_stn_temperatures(cr, theme, stn,
                             (LfRect){LF_PAGE_MARGIN / 2 + CHART_WIDTH, LF_HEADING_HEIGHT, CHART_WIDTH, CHART_HEIGHT});
    return page;
}

static char *explain_glass(const LfStn *stn, double vlcd_v, double vop_v, bool has_vop)
{
    if (!lf_stn_is_driving(stn))
        return g_strdup("The init bytes leave the display or its supply off, so the glass is blank.");
    if (has_vop)
        return g_strdup_printf("VLCD %s V, on a typical glass that looks best at %s V.", lf_fixed(vlcd_v, 2).text,
                               lf_fixed(vop_v, 2).text);
    return g_strdup_printf("VLCD %s V, on a glass that is assumed to suit it; --vop gives the glass's own voltage.",
                           lf_fixed(vlcd_v, 2).text);
}

static cairo_surface_t *preview(const void *model, const LfOptions *options, GString *report,
                                G_GNUC_UNUSED LfFindings *notes, GError **error)
{
    const LfStn *stn = model;
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    double vlcd_v = lf_stn_vlcd(stn, chip->nominal_c), vop_v = vlcd_v;
    LfStnFrame frame;
    if (!lf_options_quantity(options, "vop", LF_UNIT_VOLT, 1, 30, &vop_v, error) ||
        !lf_stn_frame_open(&frame, stn, lf_options_get(options, "image"), error))
        return NULL;

    const LfTheme *theme = lf_theme_choose(options);
    LfRect room = {LF_PAGE_MARGIN, LF_HEADING_HEIGHT, DOT_PITCH * (chip->columns + BORDER_DOTS),
                   DOT_PITCH * (lf_stn_rows(stn) + BORDER_DOTS)};
    cairo_surface_t *page =
        lf_page_new(room.width + 2 * LF_PAGE_MARGIN, LF_HEADING_HEIGHT + room.height + LF_PAGE_MARGIN, theme);
    g_autoptr(cairo_t) cr = cairo_create(page);
    g_autofree char *remark = explain_glass(stn, vlcd_v, vop_v, lf_options_get(options, "vop") != NULL);
    lf_draw_heading(cr, theme, stn->chip->name, "an estimate of the glass", remark);
    lf_draw_stn_glass(cr, stn, &frame, vop_v, room);
    g_string_append_printf(report, "An estimate, not calibrated on a panel. %s\n", remark);
    return page;
}

const LfDrawing lf_stn_plot = {.draw = plot};

const LfDrawing lf_stn_preview = {
    .options =
        (const LfOptionSpec[]){
            {"image", 0, "PICTURE", "the picture, or a pattern's name, to show on an LCD"},
            {"vop", 0, "VOLTS", "the VLCD at which an STN glass looks best"},
            {0},
        },
    .draw = preview,
};
