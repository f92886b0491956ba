/* The waveforms that the tests export. */
#pragma once

#include "support/support.h"

#define FORMAT_COUNT 10
extern const char *const formats[FORMAT_COUNT];

/* A project with one register-mode waveform. `name` is YAML; `more` holds further lines of the waveform. */
const char *kw_yaml(const char *chip, const char *name, const char *more);
const char *kwr_yaml(const char *chip, const char *name, const char *more);
/* The LUTs of kw_yaml() alone. */
const char *bare_yaml(void);

/* Exports the project's only waveform to a scratch file, and returns the notes or the error. */
const char *export_yaml(const char *yaml, const char *format, const char *file);
/* "out.h", "out.py" or "out.overlay". */
const char *file_for(const char *format);
