/* What a file asks of a chip's OTP, whatever the chip holds now. */
#pragma once

#include <lutforge/project.h>

#include "chip/epaper-chip.h"

#define LF_NO_BANK (-1)

typedef struct {
    const LfChip *chip;
    size_t size;
    uint8_t *bytes;
    /* False for what is left alone: reserved areas, and a bank or a user area that the file leaves blank. */
    bool *cares;
    bool retires; /* bank 0 is to be retired, once bank 1 is in place */
} LfTarget;

/* Uses the options "to-bank" and "retire", and refuses any that a burn does not take. */
LfTarget *lf_target_new(const LfProject *project, const LfOptions *options, GError **error);
/* From an image. `to_bank` is a bank or LF_NO_BANK. `path` is for messages. */
LfTarget *lf_target_from_image(const LfChip *chip, const uint8_t *image, int to_bank, bool retire, const char *path,
                               GError **error);
void lf_target_free(LfTarget *target);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfTarget, lf_target_free)

bool lf_target_is_empty(const LfTarget *target);
/* A new image: the target's bytes where it cares, and otherwise those of `image`. */
uint8_t *lf_target_apply(const LfTarget *target, const uint8_t *image);
/* Whether `image` is blank but for what a burn of the target, which may be NULL, could have left. */
bool lf_otp_is_on_the_way(const LfChip *chip, const uint8_t *image, const LfTarget *target);

size_t lf_otp_check_code_address(const LfChip *chip, unsigned bank);
/* The bank that the chip uses, or LF_NO_BANK. */
int lf_otp_selected_bank(const LfChip *chip, const uint8_t *image);
/* "bank 0", "bank 1" or "no bank". */
const char *lf_otp_bank_name(int bank);
/* Its reserved area aside. */
bool lf_otp_bank_is_blank(const LfChip *chip, const uint8_t *image, unsigned bank);
/* Copies the reserved areas, so that two images can be compared without them. */
void lf_otp_copy_reserved(const LfChip *chip, uint8_t *to, const uint8_t *from);
