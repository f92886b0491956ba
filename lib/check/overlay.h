/* Burning one OTP image over another, where a bit can go only from 1 to 0 and the reserved area is skipped. */
#pragma once

#include "otp/epaper.h"

typedef struct {
    char *name;     /* as lf_bit_field_name() gives it */
    size_t address; /* of the first byte concerned */
    size_t bits;
} LfOverlayField;

typedef struct {
    size_t burnt_bits, burnt_bytes; /* that would go from 1 to 0 */
    size_t blocked_bits;            /* that would have to go from 0 to 1; the burn is possible if there are none */
    size_t skipped_bytes;           /* that differ in the reserved area */
    GArray *burnt, *blocked;        /* of LfOverlayField, by address */
} LfOverlay;

/* `have` and `want` are whole images. `model` names the fields; it is usually that of `want`. */
LfOverlay *lf_overlay_new(const LfEpaper *model, const uint8_t *have, const uint8_t *want);
void lf_overlay_free(LfOverlay *overlay);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfOverlay, lf_overlay_free)
