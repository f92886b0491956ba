/* Logic-analyser captures of an e-paper controller's SPI bus: VCD, sigrok sessions, and CSV of logic levels.
 *
 * A capture is streamed: memory does not grow with its length.
 */
#pragma once

#include "base/findings.h"
#include "otp/epaper.h"

/* The start of a file that lf_capture_detect() looks at. */
#define LF_CAPTURE_HEAD_SIZE 8192

/* Initialisers of LfOptionSpec. */
/* clang-format off */
#define LF_CAPTURE_OPTIONS                                                                     \
    {"clk", 0, "CHANNEL", "a capture's clock channel"},                                        \
    {"sda", 0, "CHANNEL", "a capture's data channel"},                                         \
    {"dc", 0, "CHANNEL", "a capture's data/command channel"},                                  \
    {"cs", 0, "CHANNEL", "a capture's chip-select channel, or none"},                          \
    {"rst", 0, "CHANNEL", "a capture's reset channel, or none"},                               \
    {"wires", 0, "3|4", "whether a capture is 3-wire SPI, with nine bits a word, or 4-wire"}
/* clang-format on */

/* Whether a file that starts with these bytes is a capture, readable or not. */
bool lf_capture_detect(const uint8_t *head, size_t size);
/* The same for a regular file. False for what cannot be read twice, such as a pipe. */
bool lf_capture_detect_file(const char *path);

/* Adds the waveforms that the capture loads into registers. A read or a burn of the OTP also fills the banks. A capture
 * with neither is an error that says what it holds instead. */
bool lf_capture_import(const char *path, const LfOptions *options, LfEpaper *epaper, LfFindings *notes, GError **error);
/* The same for a capture that is already in memory, as one from a pipe is. `path` is for messages. */
bool lf_capture_import_bytes(GBytes *bytes, const char *path, const LfOptions *options, LfEpaper *epaper,
                             LfFindings *notes, GError **error);
/* Streams a text capture from standard input, and sets *other to NULL. Any other input is left in *other, whole. */
bool lf_capture_import_piped(const LfOptions *options, LfEpaper *epaper, GBytes **other, LfFindings *notes,
                             GError **error);
