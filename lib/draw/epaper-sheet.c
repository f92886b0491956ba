#include "draw/epaper-sheet.h"

#include <math.h>

#include "draw/chart.h"
#include "draw/picture.h"
#include "wave/supplies.h"

#define WIDTH 1120.0
#define MARGIN 20.0
#define GAP 12.0
#define INNER_WIDTH (WIDTH - 2 * MARGIN)
#define HEADER_HEIGHT 84.0
#define CAPTION_HEIGHT 22.0
#define CHART_HEIGHT 230.0
#define STILLS 10
#define CURVE_POINTS 300

/* The height of `count` pictures side by side. Tall panels get narrower pictures, not a taller page. */
static double row_height(const LfPicture *picture, unsigned count)
{
    double width = (INNER_WIDTH - (count - 1) * GAP) / count;
    return round(CLAMP(width * picture->height / picture->width, 8, width));
}

static LfRect cell(double y, double height, unsigned index, unsigned count)
{
    double pitch = (INNER_WIDTH + GAP) / count;
    return (LfRect){MARGIN + index * pitch, y, pitch - GAP, height};
}

static void draw_framed(cairo_t *cr, const LfTheme *theme, const LfPicture *picture, LfRect room)
{
    LfRect place = lf_draw_picture(cr, picture, room);
    lf_draw_outline(cr, (LfRect){place.x - 1, place.y - 1, place.width + 2, place.height + 2}, theme->faint_text);
}

/* As the panel is sent it: in the waveform's inks. */
static LfPicture *picture_in_inks(const LfSheet *sheet, const LfPicture *picture)
{
    return lf_estimate_picture(sheet->waveform, picture, picture, 0, sheet->swing_s);
}

static void draw_pictures(const LfSheet *sheet, cairo_t *cr, const LfTheme *theme, double y)
{
    static const char *const captions[] = {"Old picture", "New picture", "Estimated result"};
    for (unsigned i = 0; i < G_N_ELEMENTS(captions); i++) {
        g_autoptr(LfPicture) picture =
            i < 2 ? picture_in_inks(sheet, i == 0 ? sheet->old : sheet->new)
                  : lf_estimate_picture(sheet->waveform, sheet->old, sheet->new, LF_ALL_FRAMES, sheet->swing_s);
        LfRect room = cell(y + CAPTION_HEIGHT, row_height(picture, 3), i, 3);
        lf_draw_text(cr, room.x + room.width / 2, y + 8, &(LfLettering){theme->text, 0, true, .align = LF_ALIGN_CENTRE},
                     captions[i]);
        draw_framed(cr, theme, picture, room);
    }
}

static void draw_film_strip(const LfSheet *sheet, cairo_t *cr, const LfTheme *theme, double y)
{
    lf_draw_text(cr, WIDTH / 2, y + 8, &(LfLettering){theme->text, 0, true, .align = LF_ALIGN_CENTRE},
                 "During the refresh");
    double frames = lf_waveform_frames(sheet->waveform);
    for (unsigned i = 0; i < STILLS; i++) {
        uint32_t frame = (uint32_t)round(frames * (i + 1) / STILLS);
        g_autoptr(LfPicture) still =
            lf_estimate_picture(sheet->waveform, sheet->old, sheet->new, frame, sheet->swing_s);
        LfRect room = cell(y + CAPTION_HEIGHT, row_height(still, STILLS), i, STILLS);
        draw_framed(cr, theme, still, room);
        lf_draw_textf(cr, room.x + room.width / 2, room.y + room.height + 11,
                      &(LfLettering){theme->faint_text, LF_TEXT_SMALL, .align = LF_ALIGN_CENTRE}, "%s ms",
                      lf_fixed(frame * 1000.0 / lf_waveform_rate_hz(sheet->waveform), 0).text);
    }
}

/* For a red target, what matters is how red it is. */
static double shown_value(LfTransition transition, LfShade shade)
{
    return transition.to == LF_INK_RED ? shade.red : shade.lightness;
}

/* Evenly spaced frames; every frame of a short waveform. */
static size_t trace_refresh(const LfSheet *sheet, LfTransition transition, LfPoint *points)
{
    uint32_t frames = lf_waveform_frames(sheet->waveform), steps = CLAMP(frames, 1, CURVE_POINTS - 1);
    for (uint32_t i = 0; i <= steps; i++) {
        uint32_t frame = (uint32_t)((uint64_t)frames * i / steps);
        LfShade shade =
            lf_estimate_run(sheet->waveform, transition.lut, lf_shade_of_ink(transition.from), frame, sheet->swing_s);
        points[i] = (LfPoint){frame * 1000.0 / lf_waveform_rate_hz(sheet->waveform), shown_value(transition, shade)};
    }
    return steps + 1;
}

typedef enum { CHART_REFRESH, CHART_LIGHTNESS, CHART_CHARGE, CHART_COUNT } ChartKind;

static size_t trace_drift(const LfSheet *sheet, size_t index, ChartKind kind, LfPoint *points)
{
    for (size_t i = 0; i < sheet->refreshes; i++) {
        LfShade shade = sheet->drifts[index][i];
        points[i] = (LfPoint){(double)i + 1,
                              kind == CHART_CHARGE ? shade.charge_vs : shown_value(sheet->transitions[index], shade)};
    }
    return sheet->refreshes;
}

static LfSeries style_series(const LfSheet *sheet, size_t index, const LfTheme *theme)
{
    static const LfHue hues[LF_MAX_TRANSITIONS] = {LF_HUE_ORANGE, LF_HUE_SKY, LF_HUE_BLUE, LF_HUE_VERMILION};
    LfHue hue = sheet->transitions[index].to == LF_INK_RED ? LF_HUE_VERMILION : hues[index];
    return (LfSeries){.colour = theme->hues[hue], .style = index < 2 ? LF_LINE_SOLID : LF_LINE_DASHED};
}

static void draw_chart(const LfSheet *sheet, ChartKind kind, cairo_t *cr, const LfTheme *theme, LfRect area)
{
    G_STATIC_ASSERT(CURVE_POINTS >= LF_MAX_REFRESHES);
    LfPoint points[LF_MAX_TRANSITIONS][CURVE_POINTS];
    LfSeries series[LF_MAX_TRANSITIONS];
    double low = 0, high = 0, end = 1;
    for (size_t i = 0; i < sheet->transition_count; i++) {
        series[i] = style_series(sheet, i, theme);
        series[i].points = points[i];
        series[i].count = kind == CHART_REFRESH ? trace_refresh(sheet, sheet->transitions[i], points[i])
                                                : trace_drift(sheet, i, kind, points[i]);
        for (size_t j = 0; j < series[i].count; j++) {
            low = fmin(low, points[i][j].y);
            high = fmax(high, points[i][j].y);
            end = fmax(end, points[i][j].x);
        }
    }

    static const char *const titles[] = {"Lightness in one refresh", "Lightness when repeated", "Charge when repeated"};
    LfChart chart = {.title = titles[kind], .x = {0, end, "time (ms)", 0}, .y = {-0.05, 1.05, "0 black, 1 white", 0.2}};
    if (kind != CHART_REFRESH)
        chart.x = (LfAxis){1, end, "times through the transition", fmax(lf_round_step(end, 6), 1)};
    if (kind == CHART_CHARGE)
        chart.y = lf_axis_around(high - low < 1 ? -1 : low, high - low < 1 ? 1 : high, "net impulse (V·s)");
    lf_chart_place(&chart, area);
    lf_chart_draw_axes(&chart, cr, theme);
    for (size_t i = 0; i < sheet->transition_count; i++) {
        /* Lines often coincide, so each is drawn a hair's breadth from the next. */
        double nudge = ((double)i - (double)(sheet->transition_count - 1) / 2) * 1.5;
        cairo_save(cr);
        cairo_translate(cr, kind == CHART_REFRESH ? nudge / 2 : 0, nudge);
        lf_chart_draw_series(&chart, cr, &series[i], 1);
        cairo_restore(cr);
    }
}

static void draw_legend(const LfSheet *sheet, cairo_t *cr, const LfTheme *theme, double y)
{
    LfSeries series[LF_MAX_TRANSITIONS];
    char names[LF_MAX_TRANSITIONS][96];
    for (size_t i = 0; i < sheet->transition_count; i++) {
        LfTransition transition = sheet->transitions[i];
        g_snprintf(names[i], sizeof names[i], "%s (%s LUT%s)", lf_transition_name(transition).text,
                   lf_lut_name(sheet->waveform->mode, transition.lut),
                   transition.to == LF_INK_RED ? "; 1 is fully red" : "");
        series[i] = style_series(sheet, i, theme);
        series[i].name = names[i];
    }
    lf_draw_legend(cr, theme, WIDTH - MARGIN - 16, y, series, sheet->transition_count);
}

static void draw_header(const LfSheet *sheet, cairo_t *cr, const LfTheme *theme)
{
    g_autofree char *supplies = lf_waveform_describe_supplies(sheet->waveform);
    lf_draw_textf(cr, MARGIN, MARGIN + 6, &(LfLettering){theme->text, LF_TEXT_TITLE, true, .max_width = INNER_WIDTH},
                  "Estimate for %s", sheet->waveform->name);
    lf_draw_textf(cr, MARGIN, MARGIN + 27, &(LfLettering){theme->text, 11, .max_width = INNER_WIDTH}, "%s, %s s at %s",
                  sheet->waveform->chip->name, lf_fixed(lf_waveform_duration_s(sheet->waveform), 2).text, supplies);
    lf_draw_textf(cr, MARGIN, MARGIN + 44, &(LfLettering){theme->danger, .size = 11},
                  "Not calibrated on a panel: it assumes that the ink takes %s s from black to white at 15 V.",
                  lf_shortest(sheet->swing_s).text);
}

cairo_surface_t *lf_sheet_draw(const LfSheet *sheet, const LfTheme *theme)
{
    double strip_y = HEADER_HEIGHT + CAPTION_HEIGHT + row_height(sheet->new, 3) + GAP;
    double charts_y = strip_y + 2 * CAPTION_HEIGHT + row_height(sheet->new, STILLS) + GAP / 2;
    double legend_y = charts_y + CHART_HEIGHT + GAP;
    cairo_surface_t *page = lf_page_new(WIDTH, legend_y + MARGIN, theme);
    g_autoptr(cairo_t) cr = cairo_create(page);

    draw_header(sheet, cr, theme);
    draw_pictures(sheet, cr, theme, HEADER_HEIGHT);
    draw_film_strip(sheet, cr, theme, strip_y);
    for (ChartKind kind = 0; kind < CHART_COUNT; kind++)
        draw_chart(sheet, kind, cr, theme, cell(charts_y, CHART_HEIGHT, kind, CHART_COUNT));
    draw_legend(sheet, cr, theme, legend_y);
    return page;
}
