/* A waveform as the register writes that load it, and back. Exports, imports and `try` share this. */
#pragma once

#include "wave/waveform.h"

typedef struct {
    uint8_t command;
    const char *name; /* the datasheet's, such as "PWR" or "LUTWW" */
    size_t size;
    uint8_t data[LF_MAX_LUT_SIZE];
} LfWrite;

/* An array of LfWrite: PSR (selecting register LUTs and the mode), each register with a setting that the waveform
 * gives, then the LUTs. A register stops after its last given setting; one left out before that has its reset code. */
GArray *lf_waveform_writes(const LfWaveform *waveform);

/* Decodes the settings that the data reaches into `codes`, LF_SETTING_MODE and LF_SETTING_LUT_SOURCE included. False
 * if the command takes no settings. */
bool lf_registers_decode(const LfChip *chip, uint8_t command, const uint8_t *data, size_t size, LfCodes *codes);
/* Takes from `codes` each given setting that lf_waveform_takes_setting() allows. The mode stays. */
void lf_waveform_adopt_settings(LfWaveform *waveform, const LfCodes *codes);
