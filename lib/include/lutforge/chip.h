/* Chips. A description is immutable and lives until the process ends; any thread may use it. */
#ifndef LUTFORGE_CHIP_H
#define LUTFORGE_CHIP_H

#include <lutforge/error.h>

G_BEGIN_DECLS

typedef enum {
    LF_KIND_EPAPER, /* banks, ranges and waveforms in OTP */
    LF_KIND_GAMMA,  /* a TFT source driver's gamma ladder */
    LF_KIND_FONT,   /* a character LCD's CG ROM */
    LF_KIND_STN,    /* an STN controller's set-up */
} LfKind;

typedef struct LfChip LfChip;

/* A built-in chip by name or alias, in any letter case; or the path of a description, which ends in .yaml or .yml or
 * has a slash. */
LF_API const LfChip *lf_chip_find(const char *name, GError **error);
/* The built-in chips, from 0. NULL past the last. */
LF_API const LfChip *lf_chip_builtin(size_t index);

LF_API const char *lf_chip_name(const LfChip *chip);
LF_API LfKind lf_chip_kind(const LfChip *chip);

G_END_DECLS

#endif
