/* The page of `plot` for e-paper: each bank's temperature map, then the waveforms. */
#include <math.h>

#include "check/owner.h"
#include "draw/kind.h"
#include "draw/temperature-bar.h"
#include "draw/wave-chart.h"
#include "model/wave-options.h"
#include "wave/supplies.h"

#define MARGIN 20.0
#define GAP 22.0
#define WIDE_COLUMN 900.0
#define NARROW_COLUMN 680.0
#define MOST_IN_ONE_COLUMN 2
#define MAX_WAVEFORMS 64
#define BANK_HEADING_HEIGHT 18.0
#define WAVEFORM_HEADING_HEIGHT 40.0

typedef struct {
    const LfEpaper *epaper;
    const LfTheme *theme;
    const LfWaveform *picked; /* or NULL for all */
    bool has_celsius;
    int celsius;
    size_t count, columns;
    double column_width, width;
} Page;

static const LfWaveform *waveform_at(const Page *page, size_t index)
{
    return page->picked ? page->picked : page->epaper->waveforms->pdata[index];
}

static bool shows_bank(const Page *page, const LfBank *bank)
{
    for (size_t i = 0; page->picked && i < LF_MAX_RANGES; i++)
        if (bank->ranges[i].waveform == page->picked)
            return bank->programmed;
    return bank->programmed && !page->picked;
}

/* The banks are drawn on one axis, so that they can be compared. */
static void share_axis(const Page *page, LfTemperatureBar *bar)
{
    bar->from_c = INT_MAX;
    bar->to_c = INT_MIN;
    for (const LfBank *bank = page->epaper->banks; bank < page->epaper->banks + LF_BANKS; bank++) {
        if (!shows_bank(page, bank))
            continue;
        LfTemperatureBar alone = {bank, -1, page->has_celsius, .marker_c = page->celsius};
        lf_temperature_bar_place(&alone, (LfRect){0});
        bar->from_c = MIN(bar->from_c, alone.shown_from_c);
        bar->to_c = MAX(bar->to_c, alone.shown_to_c);
    }
}

static void draw_bank(const Page *page, const LfBank *bank, cairo_t *cr, double y)
{
    const LfBank *active = lf_epaper_active_bank(page->epaper);
    bool is_valid = lf_bank_code(bank, LF_SETTING_CHECK_CODE) == LF_CHECK_CODE;
    double x = MARGIN + 4;
    x += lf_draw_textf(cr, x, y + 8, &(LfLettering){page->theme->text, 13, .bold = true}, "Bank %u", bank->index);
    lf_draw_textf(cr, x + 10, y + 8, &(LfLettering){page->theme->faint_text, .size = 11},
                  "%s  ·  each range serves up to and including its upper boundary",
                  bank == active ? "active"
                  : is_valid     ? "not used, as bank 0 is active"
                                 : "not used, as its check code is not valid");

    LfTemperatureBar bar = {bank, -1, page->has_celsius && bank == active, .marker_c = page->celsius};
    for (int i = LF_MAX_RANGES; page->picked && i-- > 0;)
        bar.selected_range = bank->ranges[i].waveform == page->picked ? i : bar.selected_range;
    if (bar.has_marker)
        bar.selected_range = (int)lf_bank_select_index(bank, page->celsius);
    share_axis(page, &bar);
    lf_temperature_bar_place(
        &bar, (LfRect){MARGIN, y + BANK_HEADING_HEIGHT, page->width - 2 * MARGIN, LF_TEMPERATURE_BAR_HEIGHT});
    lf_temperature_bar_draw(&bar, cr, page->theme);
}

static char *describe_uses(const LfEpaper *epaper, const LfWaveform *waveform)
{
    GString *out = g_string_new(NULL);
    for (const LfBank *bank = epaper->banks; bank < epaper->banks + LF_BANKS; bank++)
        for (unsigned index = 0, uses = 0; bank->programmed && index < LF_MAX_RANGES; index++) {
            if (bank->ranges[index].waveform != waveform)
                continue;
            g_string_append(out, out->len ? "; " : "");
            if (uses++ == 0)
                g_string_append_printf(out, "bank %u ", bank->index);
            g_string_append_printf(out, "range %u, ", index);
            lf_range_append_temperatures(bank, index, out);
        }
    g_string_replace(out, " C", " °C", 0);
    return g_string_free(out->len ? out : g_string_append(out, "register mode"), false);
}

static void draw_waveform(const Page *page, const LfWaveform *waveform, cairo_t *cr, double x, double y)
{
    const LfTheme *theme = page->theme;
    double room = page->column_width - 8;
    g_autofree char *uses = describe_uses(page->epaper, waveform), *supplies = lf_waveform_describe_supplies(waveform);
    lf_draw_rule(cr, x + 4, y, x + page->column_width - 4, y, theme->grid);
    double taken = 10 + lf_draw_text(cr, x + 4, y + 15, &(LfLettering){theme->text, 13, true, .max_width = room * 0.7},
                                     waveform->name);
    lf_draw_text(cr, x + 4 + taken, y + 15, &(LfLettering){theme->faint_text, 11, .max_width = room - taken}, uses);
    lf_draw_textf(cr, x + 4, y + 32, &(LfLettering){theme->text, 11, .max_width = room}, "%s, %s s at %s",
                  waveform->mode == LF_MODE_KW ? "KW" : "KWR", lf_fixed(lf_waveform_duration_s(waveform), 2).text,
                  supplies);

    LfWaveChart chart = {.waveform = waveform};
    lf_wave_chart_place(
        &chart, (LfRect){x, y + WAVEFORM_HEADING_HEIGHT, page->column_width, lf_wave_chart_natural_height(waveform)});
    lf_wave_chart_draw(&chart, cr, theme);
}

/* Returns the page's height. With no context, it only measures. */
static double lay_out(const Page *page, cairo_t *cr)
{
    if (cr)
        lf_draw_text(cr, MARGIN + 4, MARGIN + 6, &(LfLettering){page->theme->text, LF_TEXT_TITLE, .bold = true},
                     page->epaper->chip->name);
    double y = MARGIN + 26;
    for (size_t index = 0; index < LF_BANKS; index++) {
        if (!shows_bank(page, &page->epaper->banks[index]))
            continue;
        if (cr)
            draw_bank(page, &page->epaper->banks[index], cr, y);
        y += BANK_HEADING_HEIGHT + LF_TEMPERATURE_BAR_HEIGHT + GAP / 2;
    }
    for (size_t first = 0; first < page->count; first += page->columns) {
        double height = 0;
        for (size_t column = 0; column < page->columns && first + column < page->count; column++) {
            const LfWaveform *waveform = waveform_at(page, first + column);
            if (cr)
                draw_waveform(page, waveform, cr, MARGIN + (double)column * (page->column_width + GAP), y);
            height = fmax(height, WAVEFORM_HEADING_HEIGHT + lf_wave_chart_natural_height(waveform));
        }
        y += height + GAP / 2;
    }
    return y + MARGIN / 2;
}

static cairo_surface_t *draw(const void *model, const LfOptions *options, GString *report G_GNUC_UNUSED,
                             LfFindings *notes G_GNUC_UNUSED, GError **error)
{
    Page page = {
        .epaper = model, .theme = lf_theme_choose(options), .has_celsius = lf_options_get(options, "at") != NULL};
    if (!lf_options_celsius(options, &page.celsius, error))
        return NULL;
    /* With no waveforms at all, the pick fails with the right advice. */
    if ((lf_options_pick_one(options) || page.epaper->waveforms->len == 0) &&
        !(page.picked = lf_epaper_pick_waveform(page.epaper, options, error)))
        return NULL;
    page.count = page.picked ? 1 : page.epaper->waveforms->len;
    if (page.count > MAX_WAVEFORMS) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "there are %zu waveforms, and a page holds %d; pick one with --waveform",
                page.count, MAX_WAVEFORMS);
        return NULL;
    }
    page.columns = page.count > MOST_IN_ONE_COLUMN ? 2 : 1;
    page.column_width = page.columns > 1 ? NARROW_COLUMN : WIDE_COLUMN;
    page.width = 2 * MARGIN + (double)page.columns * (page.column_width + GAP) - GAP;

    cairo_surface_t *surface = lf_page_new(page.width, lay_out(&page, NULL), page.theme);
    g_autoptr(cairo_t) cr = cairo_create(surface);
    lay_out(&page, cr);
    return surface;
}

const LfDrawing lf_epaper_plot = {(const LfOptionSpec[]){LF_OPTION_WAVEFORM, LF_OPTION_AT, {0}}, draw};
