#include "format/capture/traffic.h"

#include <string.h>

#include "chip/commands.h"
#include "otp/image.h"
#include "project/kind.h"
#include "wave/registers.h"

struct LfTraffic {
    const LfChip *chip;
    const LfPlaces *places;
    char *set_name;
    LfWrites *writes;
    LfOtpTraffic *otp;
    LfCodes codes;
    bool programming;

    bool in_command, damaged;
    uint8_t command;
    uint64_t position;
    uint8_t *data;
    size_t size, capacity;

    size_t command_count, stray_bytes, damaged_words;
    uint64_t first_damage;
};

/* "logs/boot.vcd.gz" gives "boot". */
static char *name_after_file(const char *path)
{
    g_autofree char *base = g_filename_display_basename(path);
    size_t length = strcspn(base, ".<");
    return length > 0 ? g_strndup(base, length) : g_strdup("capture");
}

LfTraffic *lf_traffic_new(const LfChip *chip, const LfPlaces *places)
{
    LfTraffic *traffic = g_new0(LfTraffic, 1);
    traffic->chip = chip;
    traffic->places = places;
    traffic->set_name = name_after_file(places->path);
    traffic->writes = lf_writes_new();
    traffic->otp = lf_otp_traffic_new(chip);
    traffic->capacity = MAX(lf_otp_traffic_capacity(traffic->otp), LF_WRITES_MAX_DATA);
    traffic->data = g_malloc(traffic->capacity);
    lf_codes_clear(&traffic->codes);
    return traffic;
}

void lf_traffic_free(LfTraffic *traffic)
{
    g_free(traffic->set_name);
    lf_writes_free(traffic->writes);
    lf_otp_traffic_free(traffic->otp);
    g_free(traffic->data);
    g_free(traffic);
}

static bool is_full(const LfTraffic *traffic)
{
    return lf_writes_count(traffic->writes) > LF_TRAFFIC_MAX_WRITES;
}

static void keep_write(LfTraffic *traffic)
{
    if (is_full(traffic))
        return;
    lf_registers_decode(traffic->chip, traffic->command, traffic->data, MIN(traffic->size, LF_WRITES_MAX_DATA),
                        &traffic->codes);
    g_autofree char *place = lf_places_describe(traffic->places, traffic->position);
    lf_writes_add(traffic->writes, &(LfSentWrite){.command = traffic->command,
                                                  .size = traffic->size,
                                                  .data = traffic->data,
                                                  .place = place,
                                                  .scope = traffic->set_name,
                                                  .cut = traffic->damaged});
}

static void end_command(LfTraffic *traffic)
{
    if (!traffic->in_command)
        return;
    traffic->in_command = false;
    switch (traffic->command) {
    case LF_COMMAND_PGM:
        traffic->programming = true;
        break;
    case LF_COMMAND_DTM1:
        if (traffic->programming)
            lf_otp_traffic_load(traffic->otp, traffic->data, traffic->size, traffic->damaged);
        break;
    case LF_COMMAND_APG:
        lf_otp_traffic_program(traffic->otp);
        break;
    case LF_COMMAND_ROTP:
        lf_otp_traffic_read(traffic->otp, traffic->data, traffic->size, traffic->damaged);
        break;
    case LF_COMMAND_DTM2:
    case LF_COMMAND_FLG:
        break;
    default:
        keep_write(traffic);
    }
}

void lf_traffic_command(LfTraffic *traffic, uint8_t command, uint64_t position)
{
    end_command(traffic);
    traffic->in_command = true;
    traffic->damaged = false;
    traffic->command = command;
    traffic->position = position;
    traffic->size = 0;
    traffic->command_count++;
}

void lf_traffic_data(LfTraffic *traffic, uint8_t byte)
{
    if (!traffic->in_command) {
        traffic->stray_bytes += traffic->command_count == 0;
        return;
    }
    if (traffic->size < traffic->capacity)
        traffic->data[traffic->size] = byte;
    traffic->size++;
}

void lf_traffic_damage(LfTraffic *traffic, uint64_t position)
{
    traffic->damaged = true;
    if (traffic->damaged_words++ == 0)
        traffic->first_damage = position;
}

void lf_traffic_reset(LfTraffic *traffic)
{
    end_command(traffic);
    traffic->programming = false;
    lf_codes_clear(&traffic->codes);
    lf_otp_traffic_reset(traffic->otp);
    if (!is_full(traffic))
        lf_writes_add_reset(traffic->writes);
}

/* A driver may send a short LUT, but only a command behind it shows that it was meant to be short. */
static bool ends_inside_lut(const LfTraffic *traffic)
{
    const LfEpaperChip *chip = lf_epaper_chip(traffic->chip);
    int lut = traffic->command - chip->first_lut_command;
    if (!traffic->in_command || lut < 0 || lut >= LF_LUT_COUNT)
        return false;
    LfWaveform waveform;
    lf_waveform_init(&waveform, traffic->chip,
                     traffic->codes.of[LF_SETTING_MODE] == LF_MODE_KWR ? LF_MODE_KWR : LF_MODE_KW, "");
    return traffic->size < lf_waveform_capacity(&waveform, (LfLutId)lut) * lf_packing_state_size(chip->packing);
}

static void report_losses(const LfTraffic *traffic, LfFindings *notes)
{
    if (traffic->stray_bytes > 0)
        lf_warn(notes, "%s: the capture starts inside a write; skipped the %zu bytes before its first command",
                traffic->places->path, traffic->stray_bytes);
    if (traffic->damaged_words > 0) {
        g_autofree char *place = lf_places_describe(traffic->places, traffic->first_damage);
        lf_warn(notes,
                "%s: a word has missing, extra or unknown bits (%zu in all); sample at four times the clock or "
                "faster, and check the probes",
                place, traffic->damaged_words);
    }
}

static bool adopt_image(GBytes *image, const char *path, const LfOptions *options, LfEpaper *epaper, LfFindings *notes,
                        GError **error)
{
    size_t size;
    const uint8_t *bytes = g_bytes_get_data(image, &size);
    if (epaper->banks[0].programmed || epaper->banks[1].programmed)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "it holds an OTP image, as an earlier source does; import them into separate projects");
    const LfChip *likely = lf_epaper_detect_chip(bytes, size);
    if (likely && !lf_chip_is_called(epaper->chip, likely->name))
        lf_warn(notes, "%s: the image has the layout of %s, not %s; check --chip", path, likely->name,
                epaper->chip->name);
    if (lf_bytes_are_blank(bytes, size))
        lf_note(notes, "%s: every byte of the OTP is FF: it is blank, or its answer did not reach the probe", path);

    g_autoptr(LfEpaper) decoded = lf_epaper_ops.decode(epaper->chip, image, path, options, notes, error);
    if (!decoded)
        return false;
    g_autoptr(GHashTable) copies = g_hash_table_new(NULL, NULL);
    for (unsigned i = 0; i < decoded->waveforms->len; i++)
        g_hash_table_insert(copies, decoded->waveforms->pdata[i],
                            lf_epaper_add_waveform(epaper, decoded->waveforms->pdata[i]));
    for (unsigned bank = 0; bank < LF_BANKS; bank++) {
        epaper->banks[bank] = decoded->banks[bank];
        for (LfRange *range = epaper->banks[bank].ranges; range < epaper->banks[bank].ranges + LF_MAX_RANGES; range++)
            range->waveform = g_hash_table_lookup(copies, range->waveform);
    }
    return true;
}

static bool fail_empty(const LfTraffic *traffic, const char *why_no_image, GError **error)
{
    const char *path = traffic->places->path;
    if (why_no_image)
        return lf_fail(error, LF_ERROR_INPUT, path, "no waveform and no OTP image: %s", why_no_image);
    if (traffic->command_count == 0)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "no waveform: the capture holds no command; record from the panel's reset on");
    return lf_fail(error, LF_ERROR_INPUT, path,
                   "no waveform: none of the capture's %zu commands sends a LUT; record from the panel's reset on, or, "
                   "if the driver uses the waveforms in the OTP, get those with `lutforge-prog read`",
                   traffic->command_count);
}

bool lf_traffic_finish(LfTraffic *traffic, const LfOptions *options, LfEpaper *epaper, LfFindings *notes,
                       GError **error)
{
    const char *path = traffic->places->path;
    traffic->damaged |= ends_inside_lut(traffic);
    end_command(traffic);
    if (is_full(traffic))
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "it holds more than %d register writes; check the DC channel, or save a shorter part",
                       LF_TRAFFIC_MAX_WRITES);
    report_losses(traffic, notes);

    unsigned known_waveforms = epaper->waveforms->len;
    if (!lf_writes_interpret(traffic->writes, epaper, options, notes, error))
        return false;
    g_autofree char *why = NULL;
    g_autoptr(GBytes) image = lf_otp_traffic_image(traffic->otp, path, notes, &why);
    if (image)
        return adopt_image(image, path, options, epaper, notes, error);
    if (epaper->waveforms->len == known_waveforms)
        return fail_empty(traffic, why, error);
    if (why)
        lf_note(notes, "%s: no OTP image: %s", path, why);
    return true;
}
