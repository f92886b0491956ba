/* "Host Interfaces" in the datasheets: bits are taken MSB first as the clock rises, and CS going high resets their
 * count. A word is 8 bits beside the DC line, or 9 bits of which the first stands for DC.
 *
 * Which of the two a capture holds shows only as it goes by, so both are decoded until one is clearly wrong. */
#include "format/capture/spi.h"

#include "format/capture/traffic.h"

/* This many more frames of one word size than of the other settle it. */
#define CLEAR_LEAD 8

enum {
    CLK = 1 << LF_SIGNAL_CLK,
    SDA = 1 << LF_SIGNAL_SDA,
    DC = 1 << LF_SIGNAL_DC,
    CS = 1 << LF_SIGNAL_CS,
    RST = 1 << LF_SIGNAL_RST,
};

typedef enum { THREE_WIRE, FOUR_WIRE } Wiring;
#define WIRING_COUNT 2

typedef struct {
    LfTraffic *traffic; /* NULL once this wiring is ruled out */
    unsigned word_bits;
    unsigned word, bits;
    bool unknown_bit;
    size_t fitting_frames; /* frames that hold whole words of this size only */
} Decoder;

struct LfSpi {
    const LfChip *chip;
    const LfOptions *options;
    LfPlaces places;
    LfChannels *channels;
    Decoder decoders[WIRING_COUNT];
    int given_wiring;

    bool has_cs;
    uint8_t levels;
    bool framed; /* CS has been high, so it is known where words start */
    uint64_t frame_bits, total_bits;
    bool dc_at_last_bit, dc_varies;
};

LfSpi *lf_spi_new(const LfChip *chip, const char *path, const LfOptions *options)
{
    LfSpi *spi = g_new0(LfSpi, 1);
    spi->chip = chip;
    spi->options = options;
    spi->places.path = path;
    spi->channels = lf_channels_new();
    spi->decoders[THREE_WIRE].word_bits = 9;
    spi->decoders[FOUR_WIRE].word_bits = 8;
    spi->given_wiring = -1;
    spi->levels = CLK | RST;
    return spi;
}

static void rule_out(LfSpi *spi, Wiring wiring)
{
    g_clear_pointer(&spi->decoders[wiring].traffic, lf_traffic_free);
}

void lf_spi_free(LfSpi *spi)
{
    rule_out(spi, THREE_WIRE);
    rule_out(spi, FOUR_WIRE);
    lf_channels_free(spi->channels);
    g_free(spi);
}

LfChannels *lf_spi_channels(LfSpi *spi)
{
    return spi->channels;
}

LfPlaces *lf_spi_places(LfSpi *spi)
{
    return &spi->places;
}

static bool has(const LfSpi *spi, LfSignal signal)
{
    return lf_channels_wire(spi->channels, signal) != LF_NO_CHANNEL;
}

bool lf_spi_start(LfSpi *spi, GError **error)
{
    static const char *const wirings[] = {[THREE_WIRE] = "3", [FOUR_WIRE] = "4", NULL};
    if (!lf_options_choice(spi->options, "wires", wirings, &spi->given_wiring, error) ||
        !lf_channels_assign(spi->channels, spi->options, spi->places.path, error))
        return false;
    spi->has_cs = has(spi, LF_SIGNAL_CS);
    if (spi->given_wiring == THREE_WIRE || (spi->given_wiring < 0 && spi->has_cs))
        spi->decoders[THREE_WIRE].traffic = lf_traffic_new(spi->chip, &spi->places);
    if (spi->given_wiring != THREE_WIRE && has(spi, LF_SIGNAL_DC))
        spi->decoders[FOUR_WIRE].traffic = lf_traffic_new(spi->chip, &spi->places);
    return true;
}

static void forget_word(Decoder *decoder)
{
    decoder->word = decoder->bits = 0;
    decoder->unknown_bit = false;
}

static void shift(Decoder *decoder, LfLevels levels, uint64_t position)
{
    decoder->word = decoder->word << 1 | ((levels.high & SDA) != 0);
    decoder->unknown_bit |= (levels.unknown & SDA) != 0;
    if (++decoder->bits < decoder->word_bits)
        return;
    bool has_dc_line = decoder->word_bits == 8;
    if (decoder->unknown_bit || (has_dc_line && (levels.unknown & DC)))
        lf_traffic_damage(decoder->traffic, position);
    else if (has_dc_line ? levels.high & DC : decoder->word >> 8)
        lf_traffic_data(decoder->traffic, (uint8_t)decoder->word);
    else
        lf_traffic_command(decoder->traffic, (uint8_t)decoder->word, position);
    forget_word(decoder);
}

/* Until CS has been high, only a change of DC shows where a word starts. */
static void align_to_dc(LfSpi *spi, uint64_t position)
{
    Decoder *decoder = &spi->decoders[FOUR_WIRE];
    if (!decoder->traffic || decoder->bits == 0)
        return;
    if (spi->dc_varies)
        lf_traffic_damage(decoder->traffic, position);
    forget_word(decoder);
}

static void take_bit(LfSpi *spi, LfLevels levels, uint64_t position)
{
    bool dc = levels.high & DC;
    if (spi->total_bits > 0 && dc != spi->dc_at_last_bit) {
        if (!spi->framed)
            align_to_dc(spi, position);
        if (spi->given_wiring < 0 && spi->decoders[THREE_WIRE].fitting_frames == 0)
            rule_out(spi, THREE_WIRE);
        spi->dc_varies = true;
    }
    spi->dc_at_last_bit = dc;
    spi->total_bits++;
    spi->frame_bits++;
    for (Decoder *decoder = spi->decoders; decoder < spi->decoders + WIRING_COUNT; decoder++)
        if (decoder->traffic)
            shift(decoder, levels, position);
}

static void end_frame(LfSpi *spi, uint64_t position)
{
    for (Wiring wiring = 0; wiring < WIRING_COUNT; wiring++) {
        Decoder *decoder = &spi->decoders[wiring];
        const Decoder *other = &spi->decoders[!wiring];
        if (spi->framed && spi->frame_bits % decoder->word_bits == 0 && spi->frame_bits % other->word_bits != 0)
            decoder->fitting_frames++;
        if (spi->given_wiring < 0 && decoder->fitting_frames >= other->fitting_frames + CLEAR_LEAD)
            rule_out(spi, !wiring);

        if (decoder->traffic && decoder->bits > 0 && !spi->framed && !spi->dc_varies) {
            /* The capture began inside a word, so all that came of this frame is out of step. */
            lf_traffic_free(decoder->traffic);
            decoder->traffic = lf_traffic_new(spi->chip, &spi->places);
        } else if (decoder->traffic && decoder->bits > 0) {
            lf_traffic_damage(decoder->traffic, position);
        }
        forget_word(decoder);
    }
    spi->frame_bits = 0;
    spi->framed = true;
}

static void reset(LfSpi *spi)
{
    for (Decoder *decoder = spi->decoders; decoder < spi->decoders + WIRING_COUNT; decoder++) {
        if (decoder->traffic)
            lf_traffic_reset(decoder->traffic);
        forget_word(decoder);
    }
}

void lf_spi_feed(LfSpi *spi, LfLevels levels, uint64_t position)
{
    /* An unknown clock makes no edge, and an unknown CS or RST is not asserted. */
    uint8_t idle = (uint8_t)((spi->levels & CLK) | (spi->has_cs ? CS : 0) | RST);
    uint8_t now = (uint8_t)(levels.high | (levels.unknown & idle));
    uint8_t rose = (uint8_t)(now & ~spi->levels), fell = (uint8_t)(spi->levels & ~now);
    spi->levels = now;

    if (fell & RST)
        reset(spi);
    if ((rose & CLK) && !(now & CS))
        take_bit(spi, levels, position);
    /* A capture whose first levels are unknown may still have begun inside a frame. */
    if ((rose & CS) && (spi->total_bits > 0 || !(levels.unknown & CS)))
        end_frame(spi, position);
}

static bool fail_without_dc(const LfSpi *spi, GError **error)
{
    if (has(spi, LF_SIGNAL_DC))
        return lf_fail(error, LF_ERROR_INPUT, spi->places.path,
                       "the DC line never changes, so commands cannot be told from data; check its probe, name its "
                       "channel with --dc, or give --wires 3 for 3-wire SPI");
    g_autofree char *list = lf_channels_list(spi->channels);
    return lf_fail(error, LF_ERROR_INPUT, spi->places.path,
                   "the capture has no DC line, so commands cannot be told from data; its channels are %s: name DC "
                   "with --dc, record it too, or give --wires 3 for 3-wire SPI",
                   list);
}

bool lf_spi_finish(LfSpi *spi, LfEpaper *epaper, LfFindings *notes, GError **error)
{
    const char *path = spi->places.path;
    if (spi->total_bits == 0)
        return lf_fail(
            error, LF_ERROR_INPUT, path,
            "no waveform: the clock never rises%s; check the probes, or name the channels with --clk and --cs",
            spi->has_cs ? " while CS is low" : "");

    const Decoder *three = &spi->decoders[THREE_WIRE], *four = &spi->decoders[FOUR_WIRE];
    bool is_three = three->traffic && (spi->given_wiring == THREE_WIRE || three->fitting_frames > four->fitting_frames);
    if (!is_three && (!four->traffic || !spi->dc_varies))
        return fail_without_dc(spi, error);

    g_autofree char *renamed = lf_channels_describe(spi->channels);
    lf_note(notes, "%s: read as %d-wire SPI%s%s", path, is_three ? 3 : 4, *renamed ? "; " : "", renamed);
    if (!spi->has_cs && !lf_options_get(spi->options, "cs"))
        lf_warn(notes,
                "%s: no channel has the name of a CS line, so every clock pulse is taken to be for the panel; "
                "name it with --cs, or give --cs none",
                path);
    return lf_traffic_finish(is_three ? three->traffic : four->traffic, spi->options, epaper, notes, error);
}
