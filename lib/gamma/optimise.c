#include <math.h>

#include "gamma/fit.h"

/* Error is measured between the panel's own black and white, so a free search would give up contrast for a smooth
 * curve. White may be this much dimmer, and black this much lighter, than the best within reach. */
#define END_ALLOWANCE 0.02
#define FIRST_STRIDE_UV 64000
#define MAX_SWEEPS 200

typedef enum { LOW_END, HIGH_END, END_COUNT } End;

/* The unknowns are the positive references, by tap. Each negative one follows from its pair's sum. */
typedef struct {
    int32_t uv[LF_GAMMA_MAX_TAPS];
} Taps;

typedef struct {
    LfGamma trial; /* borrows the curve */
    size_t last;   /* tap */
    int32_t step_uv;
    int32_t sums_uv[LF_GAMMA_MAX_TAPS];
    int32_t outer_uv[END_COUNT], inner_uv[END_COUNT]; /* each end stays between these */
    double wanted[LF_GAMMA_CODES];                    /* lightness */
} Problem;

static int32_t snap(const Problem *problem, double microvolts)
{
    return (int32_t)lround(microvolts / problem->step_uv) * problem->step_uv;
}

static Taps taps_of(const LfGamma *gamma, LfPolarity polarity)
{
    Taps taps = {0};
    for (size_t tap = 0; tap < lf_gamma_tap_count(gamma); tap++)
        taps.uv[tap] = gamma->references_uv[lf_gamma_reference(gamma, polarity, tap)];
    return taps;
}

static void put_taps(const Problem *problem, const Taps *taps, LfGamma *gamma)
{
    for (size_t tap = 0; tap <= problem->last; tap++) {
        gamma->references_uv[lf_gamma_reference(gamma, LF_POSITIVE, tap)] = taps->uv[tap];
        gamma->references_uv[lf_gamma_reference(gamma, LF_NEGATIVE, tap)] = problem->sums_uv[tap] - taps->uv[tap];
    }
}

static double drive_of(const Problem *problem, size_t tap, int32_t positive_uv)
{
    return lf_volts(2 * positive_uv - problem->sums_uv[tap] + problem->trial.vcom_swing.uv) / 2;
}

static double light_of(const Problem *problem, size_t tap, int32_t positive_uv)
{
    return lf_curve_light(problem->trial.curve, fabs(drive_of(problem, tap, positive_uv)));
}

/* The pin description wants the references strictly inside the margins. */
static bool is_reachable(const Problem *problem, size_t tap, int32_t positive_uv)
{
    const LfGamma *gamma = &problem->trial;
    int32_t negative_uv = problem->sums_uv[tap] - positive_uv;
    double drive_v = drive_of(problem, tap, positive_uv), slack_v = lf_volts(LF_MICROVOLTS_IN_MILLIVOLT) / 2;
    return MIN(positive_uv, negative_uv) > lf_gamma_floor_uv(gamma) &&
           MAX(positive_uv, negative_uv) < lf_gamma_ceiling_uv(gamma) && drive_v >= 0 &&
           drive_v >= lf_curve_first_volts(gamma->curve) - slack_v &&
           drive_v <= lf_curve_last_volts(gamma->curve) + slack_v;
}

/* Walks outward from `from_uv`, to the darkest or brightest point within reach. */
static bool find_end(Problem *problem, End end, int32_t from_uv)
{
    size_t tap = end == LOW_END ? 0 : problem->last;
    int32_t stride = end == LOW_END ? -problem->step_uv : problem->step_uv;
    double sign = (end == LOW_END) == problem->trial.curve->normally_white ? 1 : -1, best = -INFINITY;
    for (int32_t uv = from_uv; uv >= 0 && uv <= problem->trial.avdd_uv; uv += stride) {
        if (is_reachable(problem, tap, uv) && sign * light_of(problem, tap, uv) >= best) {
            best = sign * light_of(problem, tap, uv);
            problem->outer_uv[end] = uv;
        }
    }
    if (!isfinite(best))
        return false;
    int32_t inner = from_uv;
    while (!is_reachable(problem, tap, inner) ||
           sign * light_of(problem, tap, inner) < best - END_ALLOWANCE * fabs(best))
        inner += stride;
    problem->inner_uv[end] = inner;
    return true;
}

static bool refuse_range(const Problem *problem, GError **error)
{
    const LfGamma *gamma = &problem->trial;
    return lf_fail(
        error, LF_ERROR_INPUT, NULL,
        "no references from %s V to %s V, in order and centred on %s V, span black to white on an LC curve "
        "from %s V to %s V; check avdd, vcom, vcom_swing and the curve's voltages",
        lf_shortest(lf_volts(lf_gamma_floor_uv(gamma))).text, lf_shortest(lf_volts(lf_gamma_ceiling_uv(gamma))).text,
        lf_shortest(lf_volts(problem->sums_uv[0]) / 2).text, lf_shortest(lf_curve_first_volts(gamma->curve)).text,
        lf_shortest(lf_curve_last_volts(gamma->curve)).text);
}

static bool pose(Problem *problem, const LfGamma *gamma, LfFitRules rules, GError **error)
{
    *problem = (Problem){.trial = *gamma, .last = lf_gamma_tap_count(gamma) - 1, .step_uv = rules.step_uv};
    Taps positive = taps_of(gamma, LF_POSITIVE), negative = taps_of(gamma, LF_NEGATIVE);
    int32_t centred_uv = snap(problem, 2 * lf_ladder_vcom(gamma).vcom_v * LF_MICROVOLTS_IN_VOLT);
    for (size_t tap = 0; tap <= problem->last; tap++) {
        bool kept = rules.keep_offsets || (rules.keep_ends && (tap == 0 || tap == problem->last));
        problem->sums_uv[tap] = kept ? positive.uv[tap] + negative.uv[tap] : centred_uv;
    }
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++)
        problem->wanted[gray] = lf_lightness(lf_target_luminance(gamma->target, (double)gray / LF_GAMMA_TOP_CODE));

    if (rules.keep_ends) {
        problem->outer_uv[LOW_END] = problem->inner_uv[LOW_END] = positive.uv[0];
        problem->outer_uv[HIGH_END] = problem->inner_uv[HIGH_END] = positive.uv[problem->last];
        return true;
    }
    return (find_end(problem, HIGH_END, 0) && find_end(problem, LOW_END, problem->outer_uv[HIGH_END])) ||
           refuse_range(problem, error);
}

/* The sum of squared errors; infinite for taps that break a limit. */
static double cost_of(Problem *problem, const Taps *taps)
{
    int32_t low = taps->uv[0], high = taps->uv[problem->last];
    if (low < problem->outer_uv[LOW_END] || low > problem->inner_uv[LOW_END] || high < problem->inner_uv[HIGH_END] ||
        high > problem->outer_uv[HIGH_END])
        return INFINITY;
    put_taps(problem, taps, &problem->trial);
    if (!lf_gamma_is_legal(&problem->trial))
        return INFINITY;
    LfTone tone;
    lf_tone_solve_light(&problem->trial, &tone);
    double cost = tone.flat ? INFINITY : 0;
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++) {
        double miss = lf_lightness(tone.luminance[gray]) - problem->wanted[gray];
        cost += miss * miss;
    }
    return cost;
}

/* What keeps both polarities in order between a tap and the one before it. */
static int32_t least_rise(const Problem *problem, size_t tap)
{
    return problem->step_uv + MAX(0, problem->sums_uv[tap] - problem->sums_uv[tap - 1]);
}

static Taps place_between(const Problem *problem, int32_t low_uv, int32_t high_uv)
{
    const LfGamma *gamma = &problem->trial;
    bool falls = gamma->curve->normally_white;
    double low = light_of(problem, 0, low_uv), high = light_of(problem, problem->last, high_uv);
    double black = falls ? high : low, white = falls ? low : high;
    Taps taps = {{low_uv}};
    for (size_t tap = 1; tap < problem->last; tap++) {
        double level = (double)lf_tone_code(gamma, lf_gamma_chip(gamma->chip)->taps[tap]) / LF_GAMMA_TOP_CODE;
        double light = black + (white - black) * lf_target_luminance(gamma->target, level);
        int32_t below = low_uv, above = high_uv;
        while (above - below > 1) {
            int32_t middle = below + (above - below) / 2;
            if ((light_of(problem, tap, middle) < light) != falls)
                below = middle;
            else
                above = middle;
        }
        taps.uv[tap] = MAX(snap(problem, below), taps.uv[tap - 1] + least_rise(problem, tap));
    }
    taps.uv[problem->last] = high_uv;
    for (size_t tap = problem->last - 1; tap > 0; tap--)
        taps.uv[tap] = MIN(taps.uv[tap], taps.uv[tap + 1] - least_rise(problem, tap + 1));
    return taps;
}

static bool try_taps(Problem *problem, const Taps *candidate, Taps *taps, double *cost)
{
    double candidate_cost = cost_of(problem, candidate);
    if (candidate_cost >= *cost)
        return false;
    *taps = *candidate;
    *cost = candidate_cost;
    return true;
}

/* Tries moving every run of neighbouring taps up and down, since a tap that another blocks can only move with it. */
static bool sweep(Problem *problem, int32_t stride_uv, Taps *taps, double *cost)
{
    bool moved = false;
    for (size_t first = 0; first <= problem->last; first++) {
        for (int32_t sign = -1; sign <= 1; sign += 2) {
            Taps candidate = *taps;
            for (size_t tap = first; tap <= problem->last; tap++) {
                candidate.uv[tap] += sign * stride_uv;
                moved |= try_taps(problem, &candidate, taps, cost);
            }
        }
    }
    return moved;
}

/* A pattern search, with strides that halve down to one step. */
static double descend(Problem *problem, Taps *taps)
{
    double cost = cost_of(problem, taps);
    for (int32_t steps = MAX(1, FIRST_STRIDE_UV / problem->step_uv); steps > 0 && isfinite(cost); steps /= 2)
        for (int sweeps = 0; sweeps < MAX_SWEEPS && sweep(problem, steps * problem->step_uv, taps, &cost);)
            sweeps++;
    return cost;
}

bool lf_gamma_place_taps(LfGamma *gamma, LfFitRules rules, GError **error)
{
    Problem problem;
    if (!pose(&problem, gamma, rules, error))
        return false;
    Taps taps = place_between(&problem, problem.outer_uv[LOW_END], problem.outer_uv[HIGH_END]);
    if (isfinite(cost_of(&problem, &taps))) {
        put_taps(&problem, &taps, gamma);
        return true;
    }
    if (!rules.keep_ends)
        return refuse_range(&problem, error);
    return lf_fail(error, LF_ERROR_INPUT, NULL,
                   "the end references break a limit or give no contrast, so they cannot be kept; mend them, or leave "
                   "out --keep-ends");
}

bool lf_gamma_optimise(LfGamma *gamma, LfFitRules rules, GError **error)
{
    Problem problem;
    LfGamma placed = *gamma;
    if (!lf_gamma_place_taps(&placed, rules, error) || !pose(&problem, gamma, rules, error))
        return false;

    /* The present references go first, so that they win a tie. */
    Taps starts[1 + END_COUNT * END_COUNT] = {taps_of(gamma, LF_POSITIVE)}, best = taps_of(&placed, LF_POSITIVE);
    for (size_t tap = 0; tap <= problem.last; tap++)
        if (!rules.keep_ends || (tap > 0 && tap < problem.last))
            starts[0].uv[tap] = snap(&problem, starts[0].uv[tap]);
    for (size_t corner = 0; corner + 1 < G_N_ELEMENTS(starts); corner++)
        starts[corner + 1] = place_between(&problem, (corner & 1 ? problem.inner_uv : problem.outer_uv)[LOW_END],
                                           (corner & 2 ? problem.inner_uv : problem.outer_uv)[HIGH_END]);
    double least = INFINITY;
    for (size_t i = 0; i < G_N_ELEMENTS(starts); i++) {
        double cost = descend(&problem, &starts[i]);
        if (cost < least) {
            least = cost;
            best = starts[i];
        }
    }
    put_taps(&problem, &best, gamma);
    return true;
}
