/* Plays the host's part on the bus, and saves the levels as a logic analyser would. */
#pragma once

#include "support/support.h"

enum { PIN_CLK = 1, PIN_SDA = 2, PIN_DC = 4, PIN_CS = 8, PIN_RST = 16 };
#define PIN_COUNT 5
#define USUAL_NAMES "CLK SDA DC CS RST"
#define IMAGE_SIZE 6144

typedef struct {
    GByteArray *samples;
    uint8_t levels;
    bool three_wire;
    bool idles_high; /* SPI mode 3 */
    bool holds_cs;   /* CS is tied low */
} Recording;

/* Starts with an idle bus. There is one recording to a test; starting again clears it. */
Recording *record(void);
void record_pin(Recording *recording, uint8_t pin, bool high);
/* One frame of CS with these bits, MSB first. */
void record_bits(Recording *recording, unsigned bits, unsigned count);
void record_write(Recording *recording, uint8_t command, const uint8_t *data, size_t size);
/* `hex` is like "07 17 3f"; zeros pad it to `size`. */
void record_hex(Recording *recording, uint8_t command, const char *hex, size_t size);
void record_reset(Recording *recording);

/* The settings, the five LUTs, and the refresh of the waveform that assert_example() expects. */
void record_settings(Recording *recording);
void record_luts(Recording *recording);
void record_example(Recording *recording);

/* `names` has one word for each pin, in order; "-" leaves a pin out. */
const char *vcd_text(const Recording *recording, const char *names);
/* As Saleae Logic 2 exports raw data. */
const char *csv_text(const Recording *recording, const char *names);
const char *save_vcd(const Recording *recording);

typedef struct {
    const LfEpaper *epaper; /* NULL after an error */
    const char *said;       /* the notes and the error */
} Imported;

/* `flags` is like "clk=D0 wires=3". The result lasts until the next import. */
Imported import_as(const char *chip, const char *path, const char *flags);
Imported import(const char *path, const char *flags);
/* The import must fail; returns what it said. */
const char *refusal(const char *path, const char *flags);
/* The import holds just the waveform of record_example(). */
void assert_example(Imported imported);
const char *lut_hex(const LfWaveform *waveform, LfLutId lut, size_t size);
