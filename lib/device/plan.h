/* A burn's plan: a pure function of the chip's bytes and the file's.
 *
 * The stages are ordered so that, wherever the burn stops, the chip selects what it selected before or the complete
 * new content. The one exception is a change within the bank that is in use, which cannot be atomic.
 */
#pragma once

#include "device/target.h"

#define LF_MAX_STAGES 8

typedef struct {
    char name[48];    /* "bank 1 check code" */
    uint8_t *pattern; /* for DTM1: FF for every byte to leave alone */
    uint8_t *result;  /* what the chip holds afterwards */
} LfStage;

typedef struct {
    const LfChip *chip;
    size_t size;
    uint8_t *before, *after;
    size_t changed_bytes;
    size_t blocked_bytes; /* with a bit that would have to go from 0 to 1; if any, there are no stages */
    bool in_place;        /* it changes the bank that is in use, and stays in use */
    size_t stage_count;
    LfStage stages[LF_MAX_STAGES];
} LfPlan;

LfPlan *lf_plan_new(const LfTarget *target, const uint8_t *before);
void lf_plan_free(LfPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfPlan, lf_plan_free)
