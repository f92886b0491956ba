/* The sizes that images have. `chip` may be NULL, for any built-in chip. */
#pragma once

#include "chip/epaper-chip.h"

/* 0 if the chip's image has no fixed size. */
size_t lf_image_size_of(const LfChip *chip);
/* One past the highest address that a file may name. */
size_t lf_image_size_limit(const LfChip *chip);
bool lf_image_size_is_whole(size_t size, const LfChip *chip);
bool lf_image_size_is_bank(size_t size, const LfChip *chip);
bool lf_image_size_is_range(size_t size, const LfChip *chip);
/* Whole, one bank, or for a chip with no fixed size. */
bool lf_image_size_fits(size_t size, const LfChip *chip);
/* "uc8179 takes 6144 bytes (3072 for one bank)", for each candidate. */
char *lf_image_size_describe(const LfChip *chip);

/* `chip` alone, or each built-in one, from 0. NULL past the last. */
const LfChip *lf_image_candidate(const LfChip *chip, size_t index);
