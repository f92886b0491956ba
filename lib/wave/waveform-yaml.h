/* Waveforms, LUTs and groups of settings to and from a project's YAML. */
#pragma once

#include "wave/waveform.h"

void lf_waveform_load(LfWaveform *waveform, LfLoader *loader, const LfChip *chip, const char *name, const LfNode *node);
/* `in_range` leaves out the settings that a range would get anyway. */
void lf_waveform_write(const LfWaveform *waveform, bool in_range, GString *out);

/* Reads the map's key `name`, and `name`_raw for bytes behind the LUT's end. False if it has neither. */
bool lf_lut_load(LfLut *lut, LfLoader *loader, const LfNode *map, const char *name, LfLutId id, LfPacking packing,
                 unsigned capacity);
void lf_lut_write(const LfLut *lut, const char *name, LfLutId id, LfPacking packing, unsigned capacity, int indent,
                  GString *out);

/* Adds the keys that a setting may be written under. */
void lf_setting_add_keys(const LfSetting *setting, GPtrArray *keys);
/* Appends "key: \"01 a5\"" on a line, without trailing blank bytes; nothing if all are blank. */
void lf_area_write(const char *key, const uint8_t *bytes, size_t size, int indent, GString *out);
/* Appends a setting on a line of its own. */
void lf_setting_write(const LfSetting *setting, int32_t code, int indent, GString *out);
