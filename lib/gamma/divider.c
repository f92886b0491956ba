#include "gamma/divider.h"

#include <math.h>

#define BUFFERED_CURRENT_A 0.5e-3
/* A bare string carries this many times the ladder's current, so that the ladder's tolerance counts for little. */
#define STIFFNESS 10
/* The search tries currents within this factor of the one asked for. */
#define CURRENT_LATITUDE 1.25
#define CURRENTS_TRIED 64
#define MAX_PARTS (LF_GAMMA_MAX_REFERENCES + 1)

/* IEC 60063. E96 follows its formula exactly, and E24 does not. */
static const int e24[] = {10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30,
                          33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91};

static int values_a_decade(LfResistorSeries series)
{
    return series == LF_SERIES_E24 ? (int)G_N_ELEMENTS(e24) : 96;
}

/* Index 0 is 1 ohm. */
static double standard_ohms(LfResistorSeries series, int index)
{
    int count = values_a_decade(series), place = (index % count + count) % count, decade = (index - place) / count;
    double digits = series == LF_SERIES_E24 ? e24[place] * 10 : round(100 * pow(10, (double)place / count));
    return digits * pow(10, decade - 2);
}

static int nearest_index(LfResistorSeries series, double ohms)
{
    int guess = (int)lround(log10(ohms) * values_a_decade(series)), best = guess;
    for (int index = guess - 1; index <= guess + 1; index++)
        if (fabs(standard_ohms(series, index) - ohms) < fabs(standard_ohms(series, best) - ohms))
            best = index;
    return best;
}

/* A chain of parts in series, each a resistor with perhaps a piece of ladder across it. */
typedef struct {
    size_t count;
    double avdd_v, margin_v;
    double drops_v[MAX_PARTS];
    double ladder_siemens[MAX_PARTS];
} Chain;

static Chain chain_of(const LfGamma *gamma, const LfResistorString *string, double load)
{
    Chain chain = {string->count + 1, lf_volts(gamma->avdd_uv), lf_volts(lf_gamma_floor_uv(gamma)), {0}, {0}};
    double above_v = chain.avdd_v;
    for (size_t i = 0; i < chain.count; i++) {
        size_t reference = string->first + i;
        double below_v = i < string->count ? lf_volts(gamma->references_uv[reference]) : 0;
        chain.drops_v[i] = above_v - below_v;
        above_v = below_v;
        if (reference % lf_gamma_tap_count(gamma) != 0) {
            size_t tap = MIN(lf_gamma_tap_of(gamma, reference - 1), lf_gamma_tap_of(gamma, reference));
            chain.ladder_siemens[i] = load / lf_gamma_chip_segment_ohms(lf_gamma_chip(gamma->chip), tap);
        }
    }
    return chain;
}

static double loaded_ohms(const Chain *chain, size_t part, double ohms)
{
    return ohms / (1 + ohms * chain->ladder_siemens[part]);
}

/* Returns the current. `errors_v` gets how far the node below each part is above where it should be. */
static double solve(const Chain *chain, const double *ohms, double *errors_v)
{
    double total_ohms = 0, error_v = 0;
    for (size_t i = 0; i < chain->count; i++)
        total_ohms += loaded_ohms(chain, i, ohms[i]);
    double amperes = chain->avdd_v / total_ohms;
    for (size_t i = 0; i < chain->count; i++)
        errors_v[i] = error_v += chain->drops_v[i] - amperes * loaded_ohms(chain, i, ohms[i]);
    return amperes;
}

/* Mostly the worst error. Entering a rail's margin costs more than any error. */
static double cost_of(const Chain *chain, const double *ohms)
{
    double errors_v[MAX_PARTS] = {0}, worst_v = 0, sum_v = 0;
    size_t last = chain->count - 1;
    solve(chain, ohms, errors_v);
    for (size_t i = 0; i < last; i++) {
        worst_v = fmax(worst_v, fabs(errors_v[i]));
        sum_v += fabs(errors_v[i]);
    }
    double headroom_v = fmin(chain->drops_v[0] - errors_v[0], chain->drops_v[last] + errors_v[last - 1]);
    double trespass_v = fmax(chain->margin_v - headroom_v, 0);
    return worst_v + sum_v / (double)(10 * last) + (trespass_v > 0 ? chain->avdd_v + 100 * trespass_v : 0);
}

typedef struct {
    LfResistorSeries series;
    int indices[MAX_PARTS];
    double ohms[MAX_PARTS];
    double cost;
} Pick;

static void set_part(Pick *pick, size_t part, int index)
{
    pick->indices[part] = index;
    pick->ohms[part] = standard_ohms(pick->series, index);
}

/* Each resistor makes up for the rounding of those above it. */
static Pick round_in_turn(const Chain *chain, LfResistorSeries series, double amperes)
{
    Pick pick = {.series = series};
    double owed_v = 0;
    for (size_t i = 0; i < chain->count; i++) {
        double drop_v = fmax(chain->drops_v[i] + owed_v, chain->drops_v[i] / 2);
        double siemens = amperes / drop_v - chain->ladder_siemens[i];
        set_part(&pick, i, nearest_index(series, 1 / fmax(siemens, chain->ladder_siemens[i] / 100)));
        owed_v += chain->drops_v[i] - amperes * loaded_ohms(chain, i, pick.ohms[i]);
    }
    pick.cost = cost_of(chain, pick.ohms);
    return pick;
}

/* Tries each resistor one value up and down, alone and with each other one going the opposite way. */
static bool improve(const Chain *chain, Pick *pick)
{
    bool improved = false;
    for (size_t up = 0; up <= chain->count; up++) {
        for (size_t down = 0; down <= chain->count; down++) {
            Pick trial = *pick;
            if (up < chain->count)
                set_part(&trial, up, trial.indices[up] + 1);
            if (down < chain->count)
                set_part(&trial, down, trial.indices[down] - 1);
            trial.cost = cost_of(chain, trial.ohms);
            if (trial.cost < pick->cost - 1e-7) {
                *pick = trial;
                improved = true;
            }
        }
    }
    return improved;
}

static bool design_string(const LfGamma *gamma, LfDividerRules rules, LfResistorString *string, GError **error)
{
    Chain chain = chain_of(gamma, string, rules.ladders);
    double ladder_a = 0, errors_v[MAX_PARTS];
    for (size_t i = 0; i < chain.count; i++)
        ladder_a = fmax(ladder_a, chain.drops_v[i] * chain.ladder_siemens[i]);
    double amperes = rules.current_a > 0 ? rules.current_a : rules.ladders ? STIFFNESS * ladder_a : BUFFERED_CURRENT_A;
    if (amperes <= ladder_a * CURRENT_LATITUDE)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "the ladder alone draws %s mA; give --current above %s mA",
                       lf_fixed(1000 * ladder_a, 2).text, lf_fixed(1000 * ladder_a * CURRENT_LATITUDE + 0.005, 2).text);

    Pick best = {.cost = INFINITY};
    for (int i = 0; i <= CURRENTS_TRIED; i++) {
        Pick pick = round_in_turn(&chain, rules.series, amperes * pow(CURRENT_LATITUDE, 2.0 * i / CURRENTS_TRIED - 1));
        for (int passes = 0; passes < MAX_PARTS && improve(&chain, &pick);)
            passes++;
        if (pick.cost < best.cost)
            best = pick;
    }
    for (size_t i = 0; i < chain.count; i++)
        string->ohms[i] = best.ohms[i];
    string->current_a = solve(&chain, string->ohms, errors_v);
    return true;
}

bool lf_divider_design(const LfGamma *gamma, LfDividerRules rules, LfDivider *divider, GError **error)
{
    size_t taps = lf_gamma_tap_count(gamma), last = lf_gamma_reference_count(gamma) - 1;
    const int32_t *uv = gamma->references_uv;
    if (!lf_gamma_is_legal(gamma) || MAX(uv[0], uv[taps]) >= gamma->avdd_uv || MIN(uv[taps - 1], uv[last]) <= 0)
        return lf_fail(error, LF_ERROR_INPUT, NULL,
                       "the references are out of order or too near a rail; mend what `lutforge check` reports");
    if (uv[taps - 1] > uv[taps])
        *divider = (LfDivider){1, {{.first = 0, .count = LF_POLARITIES * taps}}};
    else
        *divider = (LfDivider){LF_POLARITIES, {{.first = 0, .count = taps}, {.first = taps, .count = taps}}};
    for (size_t i = 0; i < divider->string_count; i++)
        if (!design_string(gamma, rules, &divider->strings[i], error))
            return false;
    return true;
}

LfGamma *lf_divider_result(const LfGamma *gamma, const LfDivider *divider, double load)
{
    LfGamma *result = lf_gamma_copy(gamma);
    for (const LfResistorString *string = divider->strings; string < divider->strings + divider->string_count;
         string++) {
        Chain chain = chain_of(gamma, string, load);
        double errors_v[MAX_PARTS] = {0};
        solve(&chain, string->ohms, errors_v);
        for (size_t i = 0; i < string->count; i++)
            result->references_uv[string->first + i] += lf_microvolts(errors_v[i]);
    }
    return result;
}
