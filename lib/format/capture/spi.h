/* The SPI decoder: levels in, waveforms and images out. Every format feeds one. */
#pragma once

#include "base/findings.h"
#include "format/capture/channels.h"
#include "format/capture/place.h"
#include "otp/epaper.h"

/* One bit for each LfSignal. */
typedef struct {
    uint8_t high;
    uint8_t unknown; /* neither high nor low, or not recorded */
} LfLevels;
#define LF_LEVELS_UNKNOWN ((LfLevels){.unknown = (1 << LF_SIGNAL_COUNT) - 1})

typedef struct LfSpi LfSpi;

LfSpi *lf_spi_new(const LfChip *chip, const char *path, const LfOptions *options);
void lf_spi_free(LfSpi *spi);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfSpi, lf_spi_free)

/* A format lists its channels here and says how it counts places; then it starts, and feeds levels. */
LfChannels *lf_spi_channels(LfSpi *spi);
LfPlaces *lf_spi_places(LfSpi *spi);
bool lf_spi_start(LfSpi *spi, GError **error);
/* The levels after all the changes of one instant. */
void lf_spi_feed(LfSpi *spi, LfLevels levels, uint64_t position);
bool lf_spi_finish(LfSpi *spi, LfEpaper *epaper, LfFindings *notes, GError **error);

/* Sets a signal from a character of VCD or CSV. False if that is no level. */
static inline bool lf_levels_set(LfLevels *levels, LfSignal signal, char value)
{
    uint8_t bit = (uint8_t)(1 << signal);
    bool known = value == '0' || value == '1';
    levels->high = (uint8_t)(value == '1' ? levels->high | bit : levels->high & ~bit);
    levels->unknown = (uint8_t)(known ? levels->unknown & ~bit : levels->unknown | bit);
    return known || value == 'x' || value == 'X' || value == 'z' || value == 'Z';
}
