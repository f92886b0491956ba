#include "draw/temperature-bar.h"

#include <math.h>

#include "draw/chart.h"

#define SIDE_MARGIN 4.0
#define AXIS_HEIGHT 20.0
#define MARKER_HEIGHT 8.0
#define BOUNDARY_REACH 6.0
#define END_ROOM_C 12

static unsigned boundary_count(const LfBank *bank)
{
    return lf_bank_range_count(bank) - 1;
}

static void choose_ends(LfTemperatureBar *bar)
{
    int lowest = 10, highest = 30;
    for (unsigned i = 0; i < boundary_count(bar->bank); i++) {
        lowest = MIN(lowest, bar->bank->boundaries[i]);
        highest = MAX(highest, bar->bank->boundaries[i]);
    }
    bar->shown_from_c = MIN(lowest - END_ROOM_C, bar->has_marker ? bar->marker_c - 4 : INT_MAX);
    bar->shown_to_c = MAX(highest + END_ROOM_C, bar->has_marker ? bar->marker_c + 4 : INT_MIN);
}

void lf_temperature_bar_place(LfTemperatureBar *bar, LfRect area)
{
    bar->area = area;
    bar->bar = (LfRect){round(area.x + SIDE_MARGIN), round(area.y + MARKER_HEIGHT),
                        fmax(round(area.width - 2 * SIDE_MARGIN), 1),
                        fmax(round(area.height - MARKER_HEIGHT - AXIS_HEIGHT), 1)};
    bar->shown_from_c = bar->from_c;
    bar->shown_to_c = bar->to_c;
    if (bar->from_c >= bar->to_c)
        choose_ends(bar);
}

double lf_temperature_bar_x(const LfTemperatureBar *bar, double celsius)
{
    return bar->bar.x + (celsius - bar->shown_from_c) / (bar->shown_to_c - bar->shown_from_c) * bar->bar.width;
}

static double celsius_at(const LfTemperatureBar *bar, double x)
{
    return bar->shown_from_c + (x - bar->bar.x) / bar->bar.width * (bar->shown_to_c - bar->shown_from_c);
}

int lf_temperature_bar_hit_boundary(const LfTemperatureBar *bar, double x, double y)
{
    int nearest = -1;
    double least = BOUNDARY_REACH;
    for (unsigned i = 0; lf_rect_contains(bar->area, x, y) && i < boundary_count(bar->bank); i++) {
        double distance = fabs(lf_temperature_bar_x(bar, bar->bank->boundaries[i]) - x);
        if (distance < least) {
            least = distance;
            nearest = (int)i;
        }
    }
    return nearest;
}

int lf_temperature_bar_hit_range(const LfTemperatureBar *bar, double x, double y)
{
    if (!lf_rect_contains(bar->bar, x, y))
        return -1;
    return (int)lf_bank_select_index(bar->bank, (int)CLAMP(ceil(celsius_at(bar, x)), INT8_MIN, INT8_MAX));
}

int8_t lf_temperature_bar_drag_celsius(const LfTemperatureBar *bar, unsigned boundary, double x)
{
    const int8_t *boundaries = bar->bank->boundaries;
    int lowest = boundary > 0 ? boundaries[boundary - 1] + 1 : INT8_MIN;
    int highest = (boundary + 1 < boundary_count(bar->bank) ? boundaries[boundary + 1] : LF_LAST_BOUNDARY) - 1;
    return (int8_t)fmin(fmax(round(celsius_at(bar, x)), lowest), highest);
}

/* Empty if no temperature in view selects the range. */
static LfRect range_box(const LfTemperatureBar *bar, unsigned index)
{
    int from_c, to_c;
    if (!lf_bank_range_span(bar->bank, index, &from_c, &to_c))
        return (LfRect){0};
    double left = round(lf_temperature_bar_x(bar, MAX(from_c - 1, bar->shown_from_c)));
    double right = round(lf_temperature_bar_x(bar, to_c == INT8_MAX ? bar->shown_to_c : MIN(to_c, bar->shown_to_c)));
    return (LfRect){left, bar->bar.y, fmax(right - left, 0), bar->bar.height};
}

static void hatch(cairo_t *cr, LfRect box, LfColour colour)
{
    const double pitch = 8;
    cairo_save(cr);
    lf_draw_clip(cr, box);
    for (unsigned line = 0; line * pitch < box.width + box.height; line++) {
        cairo_move_to(cr, box.x + line * pitch, box.y);
        cairo_rel_line_to(cr, -box.height, box.height);
    }
    lf_draw_colour(cr, colour, 0.22);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static void label_range(const LfTemperatureBar *bar, unsigned index, LfRect box, cairo_t *cr, const LfTheme *theme)
{
    const LfWaveform *waveform = bar->bank->ranges[index].waveform;
    double x = box.x + box.width / 2, line = 13, room = fmax(box.width - 4, 1);
    int lines = (int)CLAMP((box.height - 2) / line, 1, 3);
    double y = box.y + box.height / 2 - (lines - 1) * line / 2;
    LfLettering name = {waveform ? theme->text : theme->danger, LF_TEXT_SMALL, true, LF_ALIGN_CENTRE, room, false};
    LfLettering detail = {theme->text, 9, .align = LF_ALIGN_CENTRE};

    /* A name that is cut to a few letters says less than the range's number. */
    const char *title = waveform ? waveform->name : "blank";
    name.bold = lf_text_width(cr, &name, title) <= room;
    bool named = room >= 70 || lf_text_width(cr, &name, title) <= room;
    if (named)
        lf_draw_text(cr, x, y, &name, title);
    else
        lf_draw_textf(cr, x, y, &name, "%u", index);

    double duration_s = waveform ? lf_waveform_duration_s(waveform) : 0;
    g_autofree char *duration = g_strdup_printf("%s s", lf_fixed(duration_s, duration_s < 100 ? 2 : 0).text);
    if (lines >= 2 && waveform && lf_text_width(cr, &detail, duration) <= room)
        lf_draw_text(cr, x, y + line, &detail, duration);

    g_autofree char *number = g_strdup_printf("range %u", index);
    const char *remark = lf_bank_range_is_parked(bar->bank, index) ? "parked" : number;
    detail.colour = theme->faint_text;
    if (lines >= 3 && named && lf_text_width(cr, &detail, remark) <= room)
        lf_draw_text(cr, x, y + 2 * line, &detail, remark);
}

/* Round temperatures, where no boundary is near. */
static void draw_scale(const LfTemperatureBar *bar, cairo_t *cr, const LfTheme *theme)
{
    const double clearance = 26;
    int step = (int)fmax(lf_round_step(bar->shown_to_c - bar->shown_from_c, bar->bar.width / 70), 1);
    double bottom = bar->bar.y + bar->bar.height;
    for (int celsius = bar->shown_from_c / step * step; celsius <= bar->shown_to_c; celsius += step) {
        double x = round(lf_temperature_bar_x(bar, celsius));
        bool is_clear = x >= bar->bar.x + clearance / 2 && x <= bar->bar.x + bar->bar.width - 1.3 * clearance;
        for (unsigned i = 0; i < boundary_count(bar->bank); i++)
            is_clear &= fabs(lf_temperature_bar_x(bar, bar->bank->boundaries[i]) - x) >= clearance;
        if (!is_clear)
            continue;
        lf_draw_rule(cr, x, bottom, x, bottom + 3, theme->faint_text);
        lf_draw_textf(cr, x, bottom + 12, &(LfLettering){theme->faint_text, 9, .align = LF_ALIGN_CENTRE}, "%d",
                      celsius);
    }
}

static void draw_boundaries(const LfTemperatureBar *bar, cairo_t *cr, const LfTheme *theme)
{
    const LfLettering lettering = {theme->text, LF_TEXT_SMALL, true, .align = LF_ALIGN_CENTRE};
    double bottom = bar->bar.y + bar->bar.height, y = bottom + 12, right = bar->bar.x + bar->bar.width;
    right -= lf_draw_text(cr, right, y, &(LfLettering){theme->text, LF_TEXT_SMALL, .align = LF_ALIGN_RIGHT}, "°C") + 4;

    double taken = bar->area.x;
    for (unsigned i = 0; i < boundary_count(bar->bank); i++) {
        double x = round(lf_temperature_bar_x(bar, bar->bank->boundaries[i]));
        if (!lf_rect_contains(bar->bar, x, bar->bar.y))
            continue;
        lf_draw_rule(cr, x, bar->bar.y, x, bottom + 4, theme->text);
        LfNumber label = lf_fixed(bar->bank->boundaries[i], 0);
        double half = lf_text_width(cr, &lettering, label.text) / 2;
        if (x - half >= taken && x + half <= right) {
            lf_draw_text(cr, x, y, &lettering, label.text);
            taken = x + half + 6;
        }
    }
}

void lf_temperature_bar_draw(const LfTemperatureBar *bar, cairo_t *cr, const LfTheme *theme)
{
    unsigned count = lf_bank_range_count(bar->bank);
    for (unsigned index = 0; index < count; index++) {
        LfRect box = range_box(bar, index);
        if (box.width <= 0)
            continue;
        bool blank = !bar->bank->ranges[index].waveform, parked = lf_bank_range_is_parked(bar->bank, index);
        bool selected = bar->selected_range == (int)index;
        if (selected || (!blank && !parked))
            lf_draw_box(cr, box, selected ? theme->hues[LF_HUE_ORANGE] : theme->hues[LF_HUE_SKY],
                        selected    ? 0.45
                        : index % 2 ? 0.3
                                    : 0.16);
        if (blank || parked)
            hatch(cr, box, blank ? theme->danger : theme->faint_text);
        label_range(bar, index, box, cr, theme);
    }
    lf_draw_outline(cr, bar->bar, theme->faint_text);
    draw_scale(bar, cr, theme);
    draw_boundaries(bar, cr, theme);

    if (bar->has_marker && bar->marker_c >= bar->shown_from_c && bar->marker_c <= bar->shown_to_c) {
        cairo_move_to(cr, round(lf_temperature_bar_x(bar, bar->marker_c)) + 0.5, bar->bar.y + 1);
        cairo_rel_line_to(cr, -5, -MARKER_HEIGHT);
        cairo_rel_line_to(cr, 10, 0);
        lf_draw_colour(cr, theme->text, 1);
        cairo_fill(cr);
    }
}
