/* What the front ends use beyond lutforge/device.h. */
#pragma once

#include <lutforge/device.h>

#include "base/options.h"

#define LF_OPTION_TO_BANK                                                                                              \
    {                                                                                                                  \
        "to-bank", 0, "N", "put the file's active bank into this bank"                                                 \
    }
#define LF_OPTION_RETIRE                                                                                               \
    {                                                                                                                  \
        "retire", 0, NULL, "retire bank 0 once bank 1 verifies, so that the chip uses bank 1"                          \
    }
#define LF_OPTION_FORCE                                                                                                \
    {                                                                                                                  \
        "force", 0, NULL, "accept a file in which `lutforge check` finds errors"                                       \
    }
#define LF_OPTION_BACKUP                                                                                               \
    {                                                                                                                  \
        "backup", 0, "IMAGE", "the backup's file, or a folder for it (default: a new file here)"                       \
    }
#define LF_OPTION_LOG                                                                                                  \
    {                                                                                                                  \
        "log", 0, "FILE", "append a line of JSON for this part"                                                        \
    }

extern const LfOptionSpec lf_device_options[];
extern const LfOptionSpec lf_try_options[];

typedef struct {
    char *programmer; /* ready for lf_device_open() */
    char *description;
} LfProgrammer;

/* The programmers that seem to be attached, as LfProgrammer items that the array frees. The simulator is last. */
GPtrArray *lf_programmers_find(void);
/* Each kind of programmer with its syntax, for help. */
void lf_programmers_describe(GString *out);

/* lf_device_open(), but a blank simulated chip that nothing else names is a `likely` one. That may be NULL. */
LfDevice *lf_device_open_for(const char *programmer, const LfChip *likely, const LfOptions *options, GError **error);
/* The e-paper chip that answers. */
const LfChip *lf_device_chip(LfDevice *device, GError **error);
/* Which chip, its versions, its temperature and the state of each bank; for people, or as JSON. */
char *lf_device_probe(LfDevice *device, bool json, LfFindings *notes, GError **error);
/* The OTP's bytes, from two reads that agree. `chip` may be NULL. */
GBytes *lf_device_read_image(LfDevice *device, const LfChip **chip, LfFindings *notes, GError **error);
/* Runs the chip's own VCOM measurement, which takes about 5 s. */
bool lf_device_measure_vcom(LfDevice *device, double *vcom_v, GError **error);
/* Resets the chip, which darkens an LCD and drains its capacitors. */
bool lf_device_power_down(LfDevice *device, GError **error);

/* Fails, saying what to do instead, unless the chip has an OTP. Needs no device. */
bool lf_chip_require_otp(const LfChip *chip, GError **error);
