/* Imports through the public function. The set that the tests share has one state of 11 and 12 frames, twice. */
#pragma once

#include <lutforge/import.h>

#include "support/support.h"

#define STATE(levels) #levels ", 11, 12, 0, 0, 2"
#define NAMED_ARRAYS(suffix)                                                                                           \
    "uint8_t lut_vcom" suffix                                                                                          \
    "[] = {" STATE(0x00) "};\n"                                                                                        \
                         "uint8_t lut_ww" suffix                                                                       \
                         "[] = {" STATE(0x06) "};\n"                                                                   \
                                              "uint8_t lut_bw" suffix                                                  \
                                              "[] = {" STATE(0x60) "};\n"                                              \
                                                                   "uint8_t lut_wb" suffix                             \
                                                                   "[] = {" STATE(0x90) "};\n"                         \
                                                                                        "uint8_t lut_bb" suffix        \
                                                                                        "[] = {" STATE(0x09) "};\n"
#define SEND_ARRAYS                                                                                                    \
    "send(0x20, lut_vcom, 6); send(0x21, lut_ww, 6); send(0x22, lut_bw, 6); send(0x23, lut_wb, 6);\n"                  \
    "send(0x24, lut_bb, 6);\n"

/* It lasts until the test ends. */
typedef struct {
    const LfEpaper *epaper; /* NULL after an error */
    const char *messages;   /* the notes, or the error */
} Imported;

/* `paths` ends with NULL. `option` may be NULL. */
Imported import_files(const char *const *paths, const char *option, const char *value);
Imported import_text(const char *name, const char *text);
/* Asserts that there are exactly `count`. */
const LfWaveform *imported_waveform(Imported imported, unsigned index, unsigned count);
/* The first state as hex. */
const char *first_state(const LfWaveform *waveform, LfLutId lut);
void assert_shared_luts(const LfWaveform *waveform);
/* Asserts that the import fails, and returns the message. */
const char *import_error(const char *name, const char *text);
