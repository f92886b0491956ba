#include "base/png-file.h"
#include "check/check.h"
#include "device/try.h"
#include "stn/frame.h"
#include "stn/sequence.h"
#include "stn/voltage.h"

static bool check_voltage(const LfProject *project, const LfStn *stn, LfFindings *notes, GError **error)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    const double vlcd_v = lf_stn_vlcd(stn, chip->nominal_c);
    if (vlcd_v > chip->vlcd_limit_v)
        return lf_fail(error, LF_ERROR_INPUT, lf_project_path(project),
                       "VLCD would be %s V, above the chip's limit of %s V; lower resistor_ratio or volume",
                       lf_fixed(vlcd_v, 2).text, lf_shortest(chip->vlcd_limit_v).text);
    g_autoptr(LfFindings) findings = lf_project_check(project);
    for (size_t i = 0; i < lf_findings_count(findings); i++)
        if (lf_findings_get(findings, i)->severity != LF_SEVERITY_NOTE)
            lf_warn(notes, "%s", lf_findings_get(findings, i)->message);
    return true;
}

/* The init bytes hold A0 or A1, which to an e-paper chip are its programming commands. To an STN chip, FLG is a
 * harmless scroll command that the next reset undoes. */
static bool check_no_epaper(LfDevice *device, const LfChip *chip, GError **error)
{
    uint8_t flags = 0;
    if (device->transport->cannot_read)
        return true;
    if (!lf_bus_pulse_reset(device, error) || !lf_bus_query(device, LF_COMMAND_FLG, &flags, 1, error))
        return false;
    return flags != LF_FLAGS_AFTER_RESET ||
           lf_device_fail(device, error, "an e-paper chip answers, but the file is for a %s; use a file for this chip",
                          chip->name);
}

static bool send_frame(LfDevice *device, const LfStnChip *chip, const LfStnFrame *frame, GError **error)
{
    /* One page more, to clear the icon line. */
    static const uint8_t empty[LF_STN_MAX_COLUMNS];
    const int pages = chip->rows / LF_STN_PAGE_ROWS;
    for (int page = 0; page <= pages; page++) {
        g_autoptr(GByteArray) address = g_byte_array_new();
        lf_stn_append_address(chip, page, 0, address);
        if (!lf_bus_write(device, false, address->data, address->len, error) ||
            !lf_bus_write(device, true, page < pages ? frame->pages[page] : empty, (size_t)chip->columns, error))
            return false;
    }
    return true;
}

static bool send_init(LfDevice *device, const LfStnChip *chip, GBytes *init, GError **error)
{
    if (!lf_bus_pulse_reset(device, error))
        return false;
    lf_bus_sleep(device, (unsigned)chip->reset_wait_us / 1000);
    return lf_bus_write(device, false, g_bytes_get_data(init, NULL), g_bytes_get_size(init), error);
}

bool lf_try_stn(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                LfFindings *notes, GError **error)
{
    const LfStn *stn = lf_project_model(project);
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    const char *name = lf_options_get(options, "image") ? lf_options_get(options, "image") : LF_DEFAULT_PATTERN;
    g_autoptr(LfPicture) picture =
        lf_picture_open(name, (unsigned)chip->columns, (unsigned)lf_stn_rows(stn), LF_INKS_BW, error);
    g_autoptr(GBytes) init = picture ? lf_project_build(project, error) : NULL;
    LfStnFrame frame;
    if (!init || !lf_stn_frame_fill(&frame, stn, picture, name, error) || !check_voltage(project, stn, notes, error) ||
        !check_no_epaper(device, stn->chip, error))
        return false;
    /* The picture comes second, because the SEG direction acts as the RAM is written. */
    if (!send_init(device, chip, init, error) || !send_frame(device, chip, &frame, error)) {
        lf_device_power_down(device, NULL);
        return false;
    }
    g_string_append_printf(report,
                           "Sent %zu init bytes and %s: volume %d, VLCD %s V at %d C. The %s cannot answer, so "
                           "only the glass shows whether they arrived.\n",
                           g_bytes_get_size(init), name, lf_stn_code(stn, LF_STN_VOLUME),
                           lf_fixed(lf_stn_vlcd(stn, chip->nominal_c), 2).text, chip->nominal_c, stn->chip->name);
    return true;
}
