/* Every recipe is made of passes that drive toward black and toward white with equal impulse. The last pass sets the
 * colour by the order of its halves, and takes up the charge that rounding left in the others. */
#include <math.h>

#include "base/error.h"
#include "wave/draft.h"
#include "wave/estimate.h"
#include "wave/supplies.h"
#include "wave/timeline.h"
#include "wave/transform.h"

/* The proportions of the red stage are a rule of thumb. */
#define RED_SHARE 0.45
#define RED_PASSES 6
#define RED_PUSH_BACK 0.5

const char *const lf_refresh_names[] = {"full", "fast", "partial", "gray4", "kwr", NULL};

typedef struct {
    int black, white; /* frames at VDH and at VDL */
} Pass;

typedef struct {
    const LfRecipe *recipe;
    double black_v, white_v, red_v; /* magnitudes */
    double rate_hz;
    int frames;
    LfDraft draft;
} Plan;

LfRecipe lf_recipe_default(LfRefresh refresh)
{
    static const LfRecipe recipes[] = {
        {LF_REFRESH_FULL, 3, 3, LF_DEFAULT_SWING_S},      {LF_REFRESH_FAST, 0, 1, LF_DEFAULT_SWING_S},
        {LF_REFRESH_PARTIAL, 0, 0.5, LF_DEFAULT_SWING_S}, {LF_REFRESH_GRAY4, 1, 2, LF_DEFAULT_SWING_S},
        {LF_REFRESH_KWR, 8, 15, LF_DEFAULT_SWING_S},
    };
    return recipes[refresh];
}

static LfRun run(LfLevel level, int frames)
{
    return (LfRun){level, (uint32_t)frames};
}

/* Up to four runs; the empty ones are left out. */
#define APPEND(plan, lut, repeat, ...) append(plan, lut, repeat, (const LfRun[LF_PHASES]){__VA_ARGS__})

static void append(Plan *plan, LfLutId lut, unsigned repeat, const LfRun *runs)
{
    LfDraftState state = {.repeat = repeat, .origin = LF_NEW_STATE};
    for (size_t i = 0, used = 0; i < LF_PHASES; i++)
        if (runs[i].frames > 0)
            state.runs[used++] = runs[i];
    lf_draft_insert(&plan->draft.luts[lut], plan->draft.luts[lut].count, state);
}

static double pass_charge(const Plan *plan, Pass pass)
{
    return pass.black * plan->black_v - pass.white * plan->white_v;
}

/* The longest pass within `frames` that cancels `charge`. */
static Pass fit_pass(const Plan *plan, int frames, double charge)
{
    Pass pass = {(int)floor((frames * plan->white_v - charge) / (plan->black_v + plan->white_v) + 1e-9), 0};
    pass.white = (int)round((pass.black * plan->black_v + charge) / plan->white_v);
    return pass;
}

/* Shortened, if need be, until its rounding over all the flashes is small beside the pass that has to cancel it. */
static Pass fit_flash(const Plan *plan, int frames)
{
    Pass longest = fit_pass(plan, frames, 0);
    for (Pass pass = longest; pass.black > longest.black / 2; pass = fit_pass(plan, --frames, 0))
        if (fabs(pass_charge(plan, pass)) * plan->recipe->flashes <= longest.black * plan->black_v / 4)
            return pass;
    return longest;
}

static bool is_sound(Pass pass)
{
    return pass.black > 0 && pass.white > 0;
}

/* Gives every LUT the flashes; those that `resting` has a bit for wait through them. Returns the frames left. */
static int add_flashes(Plan *plan, Pass flash, unsigned resting)
{
    unsigned count = plan->recipe->flashes;
    for (LfLutId lut = LF_LUT_VCOM; lut <= LF_LUT_KK; lut++) {
        bool rests = lut == LF_LUT_VCOM || resting >> lut & 1;
        APPEND(plan, lut, count, run(rests ? LF_LEVEL_GND : LF_LEVEL_VDH, flash.black),
               run(rests ? LF_LEVEL_GND : LF_LEVEL_VDL, flash.white));
    }
    return plan->frames - (int)count * (flash.black + flash.white);
}

/* Saturates at white, then darkens for the last `darkening` of the pass's frames toward black. */
static void add_target(Plan *plan, LfLutId lut, Pass pass, int darkening, int frames)
{
    APPEND(plan, lut, 1, run(LF_LEVEL_VDH, pass.black - darkening), run(LF_LEVEL_VDL, pass.white),
           run(LF_LEVEL_VDH, darkening), run(LF_LEVEL_GND, frames - pass.black - pass.white));
}

static void add_rest(Plan *plan, LfLutId lut, int frames)
{
    APPEND(plan, lut, 1, run(LF_LEVEL_GND, frames));
}

/* Pixels are let down at 0 V before the chip powers off, so one frame is always kept for a rest. */
static bool plan_black_and_white(Plan *plan)
{
    int flashes = (int)plan->recipe->flashes;
    Pass flash = fit_flash(plan, (plan->frames - 1) / (flashes + 1));
    if (!is_sound(flash))
        return false;
    int frames = add_flashes(plan, flash, 0) - 1;
    double flash_charge = flashes * pass_charge(plan, flash);
    Pass set = fit_pass(plan, frames, flash_charge), to_black = set;
    if (!is_sound(set))
        return false;

    int darkening[] = {[LF_LUT_WW] = 0, [LF_LUT_KW] = 0, [LF_LUT_WK] = set.black, [LF_LUT_KK] = set.black};
    if (plan->recipe->refresh == LF_REFRESH_GRAY4) {
        double swing = LF_SWING_V * plan->recipe->swing_s * plan->rate_hz;
        darkening[LF_LUT_KW] = (int)round(swing / plan->black_v * 2 / 3);
        darkening[LF_LUT_WK] = (int)round(swing / plan->black_v / 3);
        if (set.white * plan->white_v < swing || set.black * plan->black_v < swing)
            return false;
    } else {
        /* The charges of kw and wk add up, so wk takes up what rounding left in both. */
        to_black.white += (int)round(2 * (flash_charge + pass_charge(plan, set)) / plan->white_v);
    }
    add_rest(plan, LF_LUT_VCOM, frames);
    for (LfLutId lut = LF_LUT_WW; lut <= LF_LUT_KK; lut++)
        add_target(plan, lut, lut == LF_LUT_WK ? to_black : set, darkening[lut], frames);
    return is_sound(to_black);
}

static bool plan_partial(Plan *plan)
{
    int flashes = (int)plan->recipe->flashes;
    Pass flash = fit_flash(plan, 2 * (plan->frames - 1) / (2 * flashes + 1));
    if (flashes > 0 && !is_sound(flash))
        return false;
    int frames = add_flashes(plan, flash, 1U << LF_LUT_WW | 1U << LF_LUT_KK) - 1;
    double charge = 2 * flashes * pass_charge(plan, flash);
    Pass set = {(int)fmin(frames, floor((frames * plan->white_v - charge) / plan->black_v + 1e-9)), 0};
    set.white = (int)round((set.black * plan->black_v + charge) / plan->white_v);
    if (!is_sound(set))
        return false;

    for (LfLutId lut = LF_LUT_VCOM; lut <= LF_LUT_KK; lut++) {
        int driven = lut == LF_LUT_KW ? set.white : lut == LF_LUT_WK ? set.black : 0;
        APPEND(plan, lut, 1, run(lut == LF_LUT_KW ? LF_LEVEL_VDL : LF_LEVEL_VDH, driven),
               run(LF_LEVEL_GND, frames - driven));
    }
    return true;
}

/* Red pigment rises under the low VDHR, while short pushes at VDL keep the black pigment down. A drive toward white
 * beforehand cancels the charge of that stage. */
static bool plan_three_colours(Plan *plan)
{
    int flashes = (int)plan->recipe->flashes, period = (int)(plan->frames * RED_SHARE / RED_PASSES);
    int push = MAX((int)round(period * RED_PUSH_BACK * plan->red_v / (plan->white_v + RED_PUSH_BACK * plan->red_v)), 1);
    double red_charge = RED_PASSES * ((period - push) * plan->red_v - push * plan->white_v);
    int frames = plan->frames - RED_PASSES * period - 1, reserved = (int)ceil(red_charge / plan->white_v) + flashes;
    Pass flash = fit_flash(plan, MIN(frames / (flashes + 1), (frames - reserved) / MAX(flashes, 1)));
    if (red_charge <= 0 || (flashes > 0 && !is_sound(flash)))
        return false;

    frames = add_flashes(plan, flash, 0) - RED_PASSES * period - 1;
    double flash_charge = flashes * pass_charge(plan, flash);
    Pass set = fit_pass(plan, frames, flash_charge);
    int whitening = (int)round((red_charge + flash_charge) / plan->white_v);
    if (!is_sound(set) || whitening < 0 || whitening > frames)
        return false;

    add_rest(plan, LF_LUT_VCOM, frames);
    APPEND(plan, LF_LUT_RED, 1, run(LF_LEVEL_VDL, whitening), run(LF_LEVEL_GND, frames - whitening));
    LfRun black = run(LF_LEVEL_VDH, set.black), white = run(LF_LEVEL_VDL, set.white);
    LfRun rest = run(LF_LEVEL_GND, frames - set.black - set.white);
    APPEND(plan, LF_LUT_WHITE, 1, black, white, rest);
    APPEND(plan, LF_LUT_BLACK, 1, white, black, rest);
    for (LfLutId lut = LF_LUT_VCOM; lut <= LF_LUT_KK; lut++)
        APPEND(plan, lut, RED_PASSES, run(lut == LF_LUT_RED ? LF_LEVEL_VDL : LF_LEVEL_GND, push),
               run(lut == LF_LUT_RED ? LF_LEVEL_VDHR : LF_LEVEL_GND, period - push));
    return true;
}

static bool make_plan(Plan *plan, int frames)
{
    plan->frames = frames;
    plan->draft = (LfDraft){0};
    LfRefresh refresh = plan->recipe->refresh;
    if (!(refresh == LF_REFRESH_PARTIAL ? plan_partial(plan)
          : refresh == LF_REFRESH_KWR   ? plan_three_colours(plan)
                                        : plan_black_and_white(plan)))
        return false;
    for (LfLutId lut = LF_LUT_VCOM; lut <= LF_LUT_KK; lut++)
        add_rest(plan, lut, frames - (int)lf_draft_frames(&plan->draft.luts[lut]));
    return true;
}

static bool refuse_short(Plan *plan, const char *name, GError **error)
{
    int frames = plan->frames, limit = (int)(LF_MAX_DURATION_S * plan->rate_hz);
    while (frames < limit && !make_plan(plan, ++frames))
        continue;
    return lf_fail(
        error, LF_ERROR_INPUT, NULL,
        "%s: %s s is too short for a %s refresh with %u flash%s at these voltages; give it %s s, or fewer flashes",
        name, lf_shortest(plan->recipe->duration_s).text, lf_refresh_names[plan->recipe->refresh],
        plan->recipe->flashes, plan->recipe->flashes == 1 ? "" : "es",
        lf_shortest(round(frames / plan->rate_hz * 1000) / 1000).text);
}

static void warn_if_faint(const LfWaveform *waveform, double swing_s, LfFindings *notes)
{
    LfShade white = lf_estimate_run(waveform, lf_estimate_lut(waveform, LF_INK_BLACK, LF_INK_WHITE),
                                    lf_shade_of_ink(LF_INK_BLACK), LF_ALL_FRAMES, swing_s);
    if (white.lightness < 0.9)
        lf_warn(notes, "%s: by the estimate, white reaches a lightness of only %s; give it more time or fewer flashes",
                waveform->name, lf_fixed(white.lightness, 2).text);
}

bool lf_waveform_generate(LfWaveform *waveform, const LfRecipe *recipe, LfFindings *notes, GError **error)
{
    if (!(recipe->duration_s > 0 && recipe->duration_s <= LF_MAX_DURATION_S) || recipe->flashes > LF_MAX_FLASHES)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s: a new waveform takes up to %s s and %d flashes",
                       waveform->name, lf_shortest(LF_MAX_DURATION_S).text, LF_MAX_FLASHES);

    LfWaveform made;
    lf_waveform_init(&made, waveform->chip, recipe->refresh == LF_REFRESH_KWR ? LF_MODE_KWR : LF_MODE_KW,
                     waveform->name);
    lf_waveform_copy_supplies(&made, waveform);
    lf_waveform_fill_supplies(&made, notes);
    made.gray = recipe->refresh == LF_REFRESH_GRAY4 ? LF_GRAY_YES : LF_GRAY_UNSAID;
    if (!lf_waveform_check_supplies(&made, notes, error))
        return false;

    Plan plan = {
        .recipe = recipe,
        .black_v = lf_waveform_level_v(&made, LF_LUT_KK, LF_LEVEL_VDH),
        .white_v = -lf_waveform_level_v(&made, LF_LUT_KK, LF_LEVEL_VDL),
        .red_v = lf_waveform_level_v(&made, LF_LUT_KK, LF_LEVEL_VDHR),
        .rate_hz = lf_waveform_rate_hz(&made),
    };
    if (!make_plan(&plan, (int)round(recipe->duration_s * plan.rate_hz)))
        return refuse_short(&plan, made.name, error);
    if (!lf_draft_store(&plan.draft, &made, "ask for a shorter time, more flashes or a lower frame rate", notes, error))
        return false;
    warn_if_faint(&made, recipe->swing_s, notes);
    *waveform = made;
    return true;
}
