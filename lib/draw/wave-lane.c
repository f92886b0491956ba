#include "draw/wave-lane.h"

#include <math.h>

#include "wave/timeline.h"

/* A state whose passes are narrower than this is drawn as the band that it sweeps. */
#define LEAST_PASS_WIDTH 9.0
#define DIGIT_WIDTH 5.8
#define FILL_ALPHA 0.38

/* A phase, or a whole state of narrow passes, in pixels. */
typedef struct {
    double left, right;
    unsigned levels;  /* a bit for each LfLevel in it */
    int state, phase; /* the phase is -1 for a band */
    uint8_t frames;
} Piece;

LfColour lf_level_colour(const LfTheme *theme, LfLevel level)
{
    static const LfHue hues[] = {
        [LF_LEVEL_VDH] = LF_HUE_BLUE, [LF_LEVEL_VDL] = LF_HUE_ORANGE, [LF_LEVEL_VDHR] = LF_HUE_PURPLE};
    return level == LF_LEVEL_GND ? theme->faint_text : theme->hues[hues[level]];
}

/* Cut off a little outside the plot: cairo's coordinates overflow when zoomed far in. */
static double pixel_x(const LfWaveChart *chart, double frame)
{
    return round(CLAMP(lf_wave_chart_x(chart, frame), chart->plot.x - 4, chart->plot.x + chart->plot.width + 4));
}

static void add_piece(GArray *pieces, const LfWaveChart *chart, double from, double to, Piece piece)
{
    if (to <= chart->shown_first || from >= chart->shown_first + chart->shown_span)
        return;
    piece.left = pixel_x(chart, from);
    piece.right = pixel_x(chart, to);
    g_array_append_val(pieces, piece);
}

static bool is_band(const LfWaveChart *chart, const LfState *state, double stretch)
{
    return state->repeat > 1 &&
           lf_state_frames(state) * stretch / chart->shown_span * chart->plot.width < LEAST_PASS_WIDTH;
}

/* What is in view of a LUT. `stretch` turns its frames into the chart's. */
static GArray *list_pieces(const LfWaveChart *chart, const LfLut *lut, double stretch)
{
    GArray *pieces = g_array_new(false, false, sizeof(Piece));
    for (int index = 0, length = (int)lf_lut_length(lut); index < length; index++) {
        const LfState *state = &lut->states[index];
        double start = lf_lut_state_start(lut, (unsigned)index) * stretch, period = lf_state_frames(state) * stretch;
        if (is_band(chart, state, stretch)) {
            Piece band = {.state = index, .phase = -1};
            for (int phase = 0; phase < LF_PHASES; phase++)
                band.levels |= state->phases[phase].frames ? 1U << state->phases[phase].level : 0;
            add_piece(pieces, chart, start, start + period * state->repeat, band);
            continue;
        }
        for (unsigned pass = 0; pass < state->repeat; pass++) {
            double from = start + pass * period;
            for (int phase = 0; phase < LF_PHASES; phase++) {
                LfPhase played = state->phases[phase];
                double to = from + played.frames * stretch;
                if (played.frames > 0)
                    add_piece(pieces, chart, from, to, (Piece){0, 0, 1U << played.level, index, phase, played.frames});
                from = to;
            }
        }
    }
    return pieces;
}

static void find_heights(const LfWaveChart *chart, const LfLane *lane, const LfWaveform *waveform, double *heights)
{
    for (LfLevel level = 0; level < LF_LEVEL_COUNT; level++)
        heights[level] = floor(lf_wave_chart_y(chart, lane, lf_waveform_level_v(waveform, lane->lut, level)));
}

/* One stepped line; a band gets a line along each of its levels. */
static void trace_pieces(cairo_t *cr, const GArray *pieces, const double *heights)
{
    bool joined = false;
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        for (LfLevel level = 0; level < LF_LEVEL_COUNT; level++) {
            if (!(piece->levels >> level & 1))
                continue;
            if (!joined || piece->phase < 0)
                cairo_move_to(cr, piece->left + 0.5, heights[piece->phase < 0 ? level : LF_LEVEL_GND] + 0.5);
            cairo_line_to(cr, piece->left + 0.5, heights[level] + 0.5);
            cairo_line_to(cr, piece->right + 0.5, heights[level] + 0.5);
        }
        joined = piece->phase >= 0;
        if (joined && i + 1 == pieces->len)
            cairo_line_to(cr, piece->right + 0.5, heights[LF_LEVEL_GND] + 0.5);
    }
}

static void label_piece(const Piece *piece, const LfImpulse *impulse, const double *heights, cairo_t *cr,
                        const LfTheme *theme)
{
    const LfLane *lane = impulse->lane;
    LfLevel level = (LfLevel)g_bit_nth_lsf(piece->levels, -1);
    bool floats = lane->lut == LF_LUT_VCOM && level == LF_LEVEL_FLOAT;
    char text[16];
    int length = g_snprintf(text, sizeof text, floats ? "float %u" : "%u", piece->frames);
    if (piece->phase < 0 || piece->right - piece->left < length * DIGIT_WIDTH + 3)
        return;
    double zero = heights[LF_LEVEL_GND], height = zero - heights[level], x = (piece->left + piece->right + 1) / 2;
    double outward = height < 0 ? 1 : -1, width = length * DIGIT_WIDTH;

    /* Inside the bar if there is room, otherwise beyond it; failing that, across the zero line. */
    const double places[] = {fabs(height) >= 11 ? zero - height / 2 : heights[level] + outward * 7, zero - outward * 7};
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        LfRect box = {x - width / 2, places[i] - 4, width, 9};
        if (box.y < lane->trace.y || box.y + box.height > lane->trace.y + lane->trace.height ||
            lf_impulse_crosses(impulse, box))
            continue;
        lf_draw_text(cr, x, places[i] + 0.5,
                     &(LfLettering){height == 0 ? theme->faint_text : theme->text, 9, .align = LF_ALIGN_CENTRE}, text);
        return;
    }
}

void lf_lane_draw_levels(const LfWaveChart *chart, const LfLane *lane, const LfImpulse *impulse, cairo_t *cr,
                         const LfTheme *theme)
{
    g_autoptr(GArray) pieces = list_pieces(chart, &chart->waveform->luts[lane->lut], 1);
    double heights[LF_LEVEL_COUNT];
    find_heights(chart, lane, chart->waveform, heights);
    double zero = heights[LF_LEVEL_GND];

    for (LfLevel level = LF_LEVEL_VDH; level < LF_LEVEL_COUNT; level++) {
        bool floats = lane->lut == LF_LUT_VCOM && level == LF_LEVEL_FLOAT;
        double top = floats ? zero - 2 : fmin(zero, heights[level]), height = floats ? 5 : fabs(zero - heights[level]);
        for (guint i = 0; i < pieces->len; i++) {
            const Piece *piece = &g_array_index(pieces, Piece, i);
            if (piece->levels >> level & 1)
                cairo_rectangle(cr, piece->left, top, piece->right - piece->left, height);
        }
        lf_draw_colour(cr, floats ? theme->faint_text : lf_level_colour(theme, level), FILL_ALPHA);
        cairo_fill(cr);
    }

    lf_impulse_draw(impulse, cr, theme);

    /* Ticks part the phases that share a level. */
    for (guint i = 1; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        if (piece->phase >= 0 && piece->levels == piece[-1].levels)
            cairo_rectangle(cr, piece->left, heights[g_bit_nth_lsf(piece->levels, -1)] - 2, 1, 5);
    }
    lf_draw_colour(cr, theme->text, 1);
    cairo_fill(cr);
    trace_pieces(cr, pieces, heights);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);

    /* The first pass in view says it for all. */
    for (guint i = 0, labelled = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        labelled = i > 0 && piece->state != piece[-1].state ? 0 : labelled;
        unsigned bit = piece->phase < 0 ? 0 : 1U << piece->phase;
        if (!(labelled & bit))
            label_piece(piece, impulse, heights, cr, theme);
        labelled |= piece->left >= lane->trace.x ? bit : 0;
    }
}

void lf_lane_draw_overlay(const LfWaveChart *chart, const LfLane *lane, cairo_t *cr, const LfTheme *theme)
{
    if (!chart->overlay || !lf_waveform_has_lut(chart->overlay, lane->lut))
        return;
    double stretch = lf_waveform_rate_hz(chart->waveform) / lf_waveform_rate_hz(chart->overlay);
    g_autoptr(GArray) pieces = list_pieces(chart, &chart->overlay->luts[lane->lut], stretch);
    double heights[LF_LEVEL_COUNT];
    find_heights(chart, lane, chart->overlay, heights);

    static const double dashes[] = {5, 3};
    cairo_save(cr);
    cairo_translate(cr, -0.5, -0.5);
    trace_pieces(cr, pieces, heights);
    cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_set_line_width(cr, 2);
    lf_draw_colour(cr, theme->hues[LF_HUE_VERMILION], 1);
    cairo_stroke(cr);
    cairo_restore(cr);
}

/* In the fullest wording that fits. A band does not show its phases, so they are told here. */
static void label_state(const LfWaveChart *chart, LfLutId lut, unsigned index, LfRect box, cairo_t *cr,
                        const LfTheme *theme)
{
    const LfLettering lettering = {theme->faint_text, 9, .align = LF_ALIGN_CENTRE};
    const LfState *state = &chart->waveform->luts[lut].states[index];
    unsigned repeat = state->repeat;
    g_autoptr(GString) phases = g_string_new(NULL);
    if (is_band(chart, state, 1))
        lf_state_append_phases(state, lut, g_string_append(phases, ":  "));

    char wordings[4][80];
    g_snprintf(wordings[1], sizeof wordings[1], repeat > 1 ? "state %u  ×%u" : "state %u", index + 1, repeat);
    g_snprintf(wordings[2], sizeof wordings[2], repeat > 1 ? "%u ×%u" : "%u", index + 1, repeat);
    g_snprintf(wordings[3], sizeof wordings[3], "%u", index + 1);
    g_snprintf(wordings[0], sizeof wordings[0], "%s%s", wordings[1], phases->str);
    for (size_t i = 0; i < G_N_ELEMENTS(wordings); i++)
        if ((double)g_utf8_strlen(wordings[i], -1) * 5.6 + 3 <= box.width) {
            lf_draw_text(cr, box.x + box.width / 2, box.y + box.height / 2, &lettering, wordings[i]);
            return;
        }
}

void lf_lane_draw_states(const LfWaveChart *chart, const LfLane *lane, cairo_t *cr, const LfTheme *theme)
{
    const LfLut *lut = &chart->waveform->luts[lane->lut];
    const LfWavePlace *selection = chart->selection;
    for (unsigned index = 0, length = lf_lut_length(lut); index < length; index++) {
        double left = pixel_x(chart, lf_lut_state_start(lut, index));
        double right = pixel_x(chart, lf_lut_state_start(lut, index + 1));
        LfRect box = {left + 1, lane->states.y, fmax(right - left - 1, 0), lane->states.height - 1};
        bool selected = selection && selection->lut == lane->lut && selection->state == (int)index;
        lf_draw_box(cr, box, selected ? theme->selection : theme->grid, selected ? 0.35 : 0.55);
        lf_draw_box(cr, (LfRect){right, lane->trace.y, 1, lane->trace.height}, theme->faint_text, 0.45);
        label_state(chart, lane->lut, index, box, cr, theme);
    }
}

void lf_lane_draw_selection(const LfWaveChart *chart, const LfLane *lane, cairo_t *cr, const LfTheme *theme)
{
    const LfWavePlace *selection = chart->selection;
    if (!selection || selection->lut != lane->lut)
        return;
    g_autoptr(GArray) pieces = list_pieces(chart, &chart->waveform->luts[lane->lut], 1);
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        if (piece->state == selection->state &&
            (selection->phase < 0 || piece->phase < 0 || piece->phase == selection->phase))
            cairo_rectangle(cr, piece->left, lane->trace.y, piece->right - piece->left, lane->trace.height);
    }
    lf_draw_colour(cr, theme->selection, 0.2);
    cairo_fill(cr);

    LfRect first = lf_wave_chart_bounds(chart, *selection);
    if (first.height > 0) {
        double left = pixel_x(chart, lf_wave_chart_frame(chart, first.x));
        double right = pixel_x(chart, lf_wave_chart_frame(chart, first.x + first.width));
        lf_draw_outline(cr, (LfRect){left, first.y, right - left + 1, first.height}, theme->selection);
    }
}
