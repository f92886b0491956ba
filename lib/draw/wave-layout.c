/* The geometry of wave-chart.h: placing, mapping and hit-testing. */
#include <math.h>

#include "draw/wave-chart.h"
#include "wave/timeline.h"

#define LEFT_MARGIN 122.0
#define RIGHT_MARGIN 50.0
#define TOP_MARGIN 22.0
#define BOTTOM_MARGIN 36.0
#define NATURAL_LANE_HEIGHT 82.0
#define STATE_STRIP_HEIGHT 13.0
#define LANE_GAP 5.0
#define EDGE_REACH 5.0
#define LEAST_SPAN_FRAMES 4.0
/* Keeps the rails clear of the lane's edges. */
#define HEADROOM 1.18

static size_t list_lanes(const LfWaveform *waveform, LfLane *lanes)
{
    size_t count = 0;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (lf_waveform_has_lut(waveform, lut))
            lanes[count++].lut = lut;
    return count;
}

double lf_wave_chart_natural_height(const LfWaveform *waveform)
{
    LfLane lanes[LF_LUT_COUNT];
    return TOP_MARGIN + (double)list_lanes(waveform, lanes) * NATURAL_LANE_HEIGHT + BOTTOM_MARGIN;
}

static double whole_span(const LfWaveChart *chart)
{
    double frames = lf_waveform_frames(chart->waveform);
    if (frames == 0 && chart->waveform->has_border)
        frames = lf_lut_frames(&chart->waveform->luts[LF_LUT_BORDER]);
    if (chart->overlay)
        frames = fmax(frames, lf_waveform_frames(chart->overlay) * lf_waveform_rate_hz(chart->waveform) /
                                  lf_waveform_rate_hz(chart->overlay));
    /* The margin leaves room to take hold of the last edge. */
    return fmax(frames * 1.02, LEAST_SPAN_FRAMES);
}

static double highest_rail_v(const LfWaveform *waveform)
{
    double highest = 1;
    for (LfLevel level = 0; waveform && level < LF_LEVEL_COUNT; level++)
        highest = fmax(highest, fabs(lf_waveform_level_v(waveform, LF_LUT_KK, level)));
    return highest;
}

void lf_wave_chart_place(LfWaveChart *chart, LfRect area)
{
    chart->area = area;
    chart->plot = (LfRect){round(area.x + LEFT_MARGIN), round(area.y + TOP_MARGIN),
                           fmax(round(area.width - LEFT_MARGIN - RIGHT_MARGIN), 1),
                           fmax(round(area.height - TOP_MARGIN - BOTTOM_MARGIN), 1)};
    chart->shown_first = chart->span_frames > 0 ? chart->first_frame : 0;
    chart->shown_span = chart->span_frames > 0 ? chart->span_frames : whole_span(chart);
    chart->full_scale_v = HEADROOM * fmax(highest_rail_v(chart->waveform), highest_rail_v(chart->overlay));
    chart->lane_count = list_lanes(chart->waveform, chart->lanes);

    LfRect plot = chart->plot;
    double pitch = floor((plot.height + LANE_GAP) / (double)MAX(chart->lane_count, 1));
    for (size_t i = 0; i < chart->lane_count; i++) {
        double top = plot.y + (double)i * pitch;
        chart->lanes[i].states = (LfRect){plot.x, top, plot.width, STATE_STRIP_HEIGHT};
        chart->lanes[i].trace =
            (LfRect){plot.x, top + STATE_STRIP_HEIGHT, plot.width, fmax(pitch - STATE_STRIP_HEIGHT - LANE_GAP, 1)};
    }
    chart->plot.height = fmax((double)chart->lane_count * pitch - LANE_GAP, 1);
}

double lf_wave_chart_x(const LfWaveChart *chart, double frame)
{
    return chart->plot.x + (frame - chart->shown_first) / chart->shown_span * chart->plot.width;
}

double lf_wave_chart_frame(const LfWaveChart *chart, double x)
{
    return chart->shown_first + (x - chart->plot.x) / chart->plot.width * chart->shown_span;
}

double lf_wave_chart_y(const LfWaveChart *chart, const LfLane *lane, double volts)
{
    return lane->trace.y + lane->trace.height / 2 * (1 - volts / chart->full_scale_v);
}

const LfLane *lf_wave_chart_lane(const LfWaveChart *chart, LfLutId lut)
{
    for (size_t i = 0; i < chart->lane_count; i++)
        if (chart->lanes[i].lut == lut)
            return &chart->lanes[i];
    return NULL;
}

/* Leaves `hit` alone if the frame is behind the LUT's end. */
static bool find_phase(const LfLut *lut, uint32_t frame, LfWaveHit *hit)
{
    uint32_t start = 0;
    for (unsigned index = 0, length = lf_lut_length(lut); index < length; index++) {
        const LfState *state = &lut->states[index];
        uint32_t period = lf_state_frames(state);
        if (frame >= start + period * state->repeat) {
            start += period * state->repeat;
            continue;
        }
        hit->place.state = (int)index;
        hit->pass = (frame - start) / period;
        hit->end_frame = start + hit->pass * period;
        for (int phase = 0; hit->end_frame <= frame; phase++) {
            hit->place.phase = phase;
            hit->frames = state->phases[phase].frames;
            hit->end_frame += hit->frames;
        }
        return true;
    }
    return false;
}

/* An edge belongs to the phase before it. Within a narrow phase the reach shrinks, so that its middle can be hit. */
static void find_edge(const LfWaveChart *chart, const LfLut *lut, double x, LfWaveHit *hit)
{
    bool inside = hit->place.state >= 0;
    uint32_t start = inside ? hit->end_frame - hit->frames : lf_lut_frames(lut);
    double left = lf_wave_chart_x(chart, start), right = lf_wave_chart_x(chart, hit->end_frame);
    double reach = inside ? fmin(EDGE_REACH, (right - left) / 3) : EDGE_REACH;
    if (inside && right - x <= reach)
        hit->on_edge = true;
    else if (start > 0 && x - left <= reach)
        hit->on_edge = find_phase(lut, start - 1, hit);
}

bool lf_wave_chart_hit(const LfWaveChart *chart, double x, double y, LfWaveHit *hit)
{
    for (size_t i = 0; i < chart->lane_count; i++) {
        const LfLane *lane = &chart->lanes[i];
        bool in_strip = lf_rect_contains(lane->states, x, y);
        if (!in_strip && !lf_rect_contains(lane->trace, x, y))
            continue;

        const LfLut *lut = &chart->waveform->luts[lane->lut];
        *hit = (LfWaveHit){.place = {lane->lut, -1, -1}};
        find_phase(lut, (uint32_t)CLAMP(lf_wave_chart_frame(chart, x), 0, UINT32_MAX), hit);
        if (in_strip)
            hit->place.phase = -1;
        else
            find_edge(chart, lut, x, hit);
        return true;
    }
    return false;
}

uint8_t lf_wave_chart_drag_frames(const LfWaveChart *chart, const LfWaveHit *hit, double x)
{
    /* Every earlier pass grows too, and pushes this edge along. */
    double frames = hit->frames + round((lf_wave_chart_frame(chart, x) - hit->end_frame) / (hit->pass + 1));
    return (uint8_t)CLAMP(frames, 0, LF_MAX_FRAMES);
}

LfLevel lf_wave_chart_level(const LfWaveChart *chart, LfLutId lut, double y)
{
    const LfLane *lane = lf_wave_chart_lane(chart, lut);
    LfLevel nearest = LF_LEVEL_GND, end = lut == LF_LUT_VCOM ? LF_LEVEL_FLOAT : LF_LEVEL_COUNT;
    double least = INFINITY;
    for (LfLevel level = 0; lane && level < end; level++) {
        double distance = fabs(lf_wave_chart_y(chart, lane, lf_waveform_level_v(chart->waveform, lut, level)) - y);
        if (distance < least) {
            least = distance;
            nearest = level;
        }
    }
    return nearest;
}

LfRect lf_wave_chart_bounds(const LfWaveChart *chart, LfWavePlace place)
{
    const LfLane *lane = lf_wave_chart_lane(chart, place.lut);
    if (!lane || place.state < 0 || place.phase >= LF_PHASES)
        return (LfRect){0};
    const LfLut *lut = &chart->waveform->luts[place.lut];
    if ((unsigned)place.state >= lf_lut_length(lut))
        return (LfRect){0};

    const LfState *state = &lut->states[place.state];
    uint32_t start = lf_lut_state_start(lut, (unsigned)place.state);
    for (int phase = 0; phase < place.phase; phase++)
        start += state->phases[phase].frames;
    uint32_t frames = place.phase < 0 ? lf_state_frames(state) : state->phases[place.phase].frames;
    double left = lf_wave_chart_x(chart, start);
    return (LfRect){left, lane->trace.y, lf_wave_chart_x(chart, start + frames) - left, lane->trace.height};
}

static void show(LfWaveChart *chart, double first, double span)
{
    double whole = fmax(whole_span(chart), span);
    chart->first_frame = CLAMP(first, 0, whole - span);
    chart->span_frames = span;
    lf_wave_chart_place(chart, chart->area);
}

void lf_wave_chart_zoom(LfWaveChart *chart, double factor, double x)
{
    double span = CLAMP(chart->shown_span / factor, LEAST_SPAN_FRAMES, whole_span(chart));
    show(chart, lf_wave_chart_frame(chart, x) - (x - chart->plot.x) / chart->plot.width * span, span);
}

void lf_wave_chart_pan(LfWaveChart *chart, double pixels)
{
    show(chart, lf_wave_chart_frame(chart, chart->plot.x + pixels), chart->shown_span);
}
