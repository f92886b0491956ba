#include "device/plan.h"

#include <string.h>

static const uint8_t *latest(const LfPlan *plan)
{
    return plan->stage_count ? plan->stages[plan->stage_count - 1].result : plan->before;
}

static uint8_t *blank_pattern(const LfPlan *plan)
{
    return memset(g_malloc(plan->size), LF_BLANK_BYTE, plan->size);
}

/* Takes the pattern. One that would change nothing makes no stage. */
static void add_stage(LfPlan *plan, uint8_t *pattern, unsigned bank, const char *part)
{
    uint8_t *result = g_memdup2(latest(plan), plan->size);
    for (size_t address = 0; address < plan->size; address++)
        result[address] &= pattern[address];
    if (memcmp(result, latest(plan), plan->size) == 0) {
        g_free(result);
        g_free(pattern);
        return;
    }
    g_assert(plan->stage_count < LF_MAX_STAGES);
    LfStage *stage = &plan->stages[plan->stage_count++];
    *stage = (LfStage){.pattern = pattern, .result = result};
    g_snprintf(stage->name, sizeof stage->name, "bank %u%s", bank, part);
}

/* A bank that is not in use gets all of its bytes, so that cells that an earlier burn left weak get a full pulse. */
static void add_body(LfPlan *plan, const LfTarget *target, unsigned bank)
{
    const size_t size = lf_epaper_chip(plan->chip)->bank_size;
    const bool is_in_use = lf_otp_selected_bank(plan->chip, latest(plan)) == (int)bank;
    uint8_t *pattern = blank_pattern(plan);
    for (size_t address = bank * size; address < (bank + 1) * size; address++)
        if (target->cares[address] && !(is_in_use && plan->before[address] == plan->after[address]))
            pattern[address] = plan->after[address];
    pattern[lf_otp_check_code_address(plan->chip, bank)] = LF_BLANK_BYTE;
    add_stage(plan, pattern, bank, "");
}

static void add_check_code(LfPlan *plan, unsigned bank, uint8_t code, const char *part)
{
    uint8_t *pattern = blank_pattern(plan);
    pattern[lf_otp_check_code_address(plan->chip, bank)] = code;
    add_stage(plan, pattern, bank, part);
}

/* FF on its way to 00 could stop at A5. Clearing A5's own bits first rules that out. */
static void add_retirement(LfPlan *plan, unsigned bank, uint8_t code)
{
    const uint8_t now = latest(plan)[lf_otp_check_code_address(plan->chip, bank)];
    if ((now & LF_CHECK_CODE) == LF_CHECK_CODE)
        add_check_code(plan, bank, code | (uint8_t)~LF_CHECK_CODE, " retirement");
    add_check_code(plan, bank, code, " retirement");
}

static void add_stages(LfPlan *plan, const LfTarget *target)
{
    const int old_bank = lf_otp_selected_bank(plan->chip, plan->before);
    const int new_bank = lf_otp_selected_bank(plan->chip, plan->after);
    uint8_t codes[LF_BANKS];
    for (unsigned bank = 0; bank < LF_BANKS; bank++) {
        codes[bank] = plan->after[lf_otp_check_code_address(plan->chip, bank)];
        if ((int)bank != old_bank)
            add_body(plan, target, bank);
    }
    /* Bank 0 wins, so it becomes valid first and invalid last. */
    for (unsigned bank = 0; bank < LF_BANKS; bank++)
        if (codes[bank] == LF_CHECK_CODE)
            add_check_code(plan, bank, LF_CHECK_CODE, " check code");
    for (unsigned bank = LF_BANKS; bank-- > 0;)
        if (codes[bank] != LF_CHECK_CODE)
            add_retirement(plan, bank, codes[bank]);
    /* The bank that was in use comes last, when it is out of use if it is going to be. */
    if (old_bank != LF_NO_BANK) {
        const size_t count = plan->stage_count;
        add_body(plan, target, (unsigned)old_bank);
        plan->in_place = old_bank == new_bank && plan->stage_count > count;
    }
}

LfPlan *lf_plan_new(const LfTarget *target, const uint8_t *before)
{
    LfPlan *plan = g_new0(LfPlan, 1);
    plan->chip = target->chip;
    plan->size = target->size;
    plan->before = g_memdup2(before, plan->size);
    plan->after = lf_target_apply(target, before);
    /* A blank bank 0 loses to bank 1 as it is, and may yet be wanted. */
    if (target->retires && !lf_otp_bank_is_blank(plan->chip, before, 0))
        plan->after[lf_otp_check_code_address(plan->chip, 0)] = LF_RETIRED_CODE;
    for (size_t address = 0; address < plan->size; address++) {
        plan->changed_bytes += before[address] != plan->after[address];
        plan->blocked_bytes += (plan->after[address] & ~before[address]) != 0;
    }
    if (plan->changed_bytes && !plan->blocked_bytes)
        add_stages(plan, target);
    return plan;
}

void lf_plan_free(LfPlan *plan)
{
    if (!plan)
        return;
    for (size_t i = 0; i < plan->stage_count; i++) {
        g_free(plan->stages[i].pattern);
        g_free(plan->stages[i].result);
    }
    g_free(plan->before);
    g_free(plan->after);
    g_free(plan);
}
