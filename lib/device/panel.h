/* Finding out which e-paper chip is there, and reading its OTP. */
#pragma once

#include "device/device.h"
#include "device/target.h"

typedef struct {
    const LfChip *chip;
    bool is_confirmed; /* its REV says so, and not only the user */
    uint8_t revision[LF_MAX_REGISTER_SIZE];
    LfDummy dummy;
    size_t size;
    uint8_t *image; /* NULL until it is read */
    /* The dummy byte is unknown and matters: `image` follows the datasheet, and may be off by one address. */
    bool is_guessed;
    /* Of the bytes as they came. While the dummy byte is unknown, it shows changes that `image` can hide. */
    uint32_t raw_crc;
} LfPanel;

void lf_panel_clear(LfPanel *panel);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LfPanel, lf_panel_clear)

/* Resets the chip and waits for it. *answers says whether it can be read; if `answers` is NULL, it must be. */
bool lf_panel_wake(LfDevice *device, bool *answers, GError **error);
/* Fails unless FLG shows an idle chip. That tells a blank chip from none. */
bool lf_panel_check_answer(LfDevice *device, GError **error);
/* Wakes the chip and fills in all but the image. `expected`, the file's chip, may be NULL. */
bool lf_panel_identify(LfDevice *device, const LfChip *expected, LfPanel *panel, LfFindings *notes, GError **error);

/* Reads twice, with a reset between, and compares. `target`, which may be NULL, is what an unfinished burn may have
 * left on the chip; it can settle the dummy byte. */
bool lf_panel_read(LfDevice *device, LfPanel *panel, const LfTarget *target, GError **error);
/* Identifies and reads, with a warning if the image is guessed. */
bool lf_panel_load(LfDevice *device, const LfTarget *target, LfPanel *panel, LfFindings *notes, GError **error);

/* Whether REV gave the versions of this bank, which starts at `bytes`. */
bool lf_panel_has_versions(const LfPanel *panel, const LfChip *chip, const uint8_t *bytes);
/* One ROTP: the image's size, and one byte more for a chip that may send a dummy. */
GBytes *lf_panel_read_raw(LfDevice *device, const LfChip *chip, GError **error);

#define LF_DUMMY_ADVICE                                                                                                \
    "cannot tell whether this chip sends a dummy byte before its data; give --dummy-byte yes for a GD8102, or no for " \
    "a UC8171"
