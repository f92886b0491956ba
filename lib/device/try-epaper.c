#include <string.h>

#include "check/check.h"
#include "device/fields.h"
#include "device/panel.h"
#include "device/power.h"
#include "device/refresh.h"
#include "device/try.h"
#include "otp/image.h"
#include "wave/estimate.h"
#include "wave/registers.h"

/* A refresh this long cannot pass between two looks at BUSY_N. */
#define SURELY_SEEN_S 0.1

/* Checks the chip where it can be read. Sets *own to its content if the file has no defaults to go by. */
static bool meet_chip(LfDevice *device, const LfEpaper *epaper, bool *answers, LfEpaper **own, LfFindings *notes,
                      GError **error)
{
    g_auto(LfPanel) panel = {0};
    if (!lf_panel_wake(device, answers, error))
        return false;
    if (!*answers) {
        lf_warn(notes, "the chip cannot be read, so nothing confirms that it is a %s", epaper->chip->name);
        return true;
    }
    if (!lf_panel_identify(device, epaper->chip, &panel, notes, error))
        return false;
    if (lf_refresh_defaults_of(epaper))
        return true;
    device->step = "reading";
    if (!lf_panel_read(device, &panel, NULL, error))
        return false;
    *own = panel.is_guessed ? NULL : lf_epaper_decode(panel.chip, panel.image, NULL);
    return true;
}

static bool is_same(const LfPicture *a, const LfPicture *b, size_t pixels)
{
    return a && a->width == b->width && a->height == b->height &&
           memcmp(a->pixels, b->pixels, pixels * sizeof(LfPixel)) == 0;
}

/* Showing the card over itself would play only ww and kk. Its negative by turns plays kw and wk, and in balance. */
static void vary_card(const LfDevice *device, const LfWaveform *waveform, LfPicture *card)
{
    const size_t pixels = (size_t)card->width * card->height;
    if (lf_estimate_inks(waveform) != LF_INKS_BW || !is_same(device->shown, card, pixels))
        return;
    for (size_t i = 0; i < pixels; i++)
        card->pixels[i] =
            lf_ink_pixel(lf_pixel_ink(card->pixels[i], LF_INKS_BW) == LF_INK_BLACK ? LF_INK_WHITE : LF_INK_BLACK);
}

static GBytes *make_planes(const LfDevice *device, const LfWaveform *waveform, const LfOptions *options,
                           LfPicture **picture, LfFindings *notes, GError **error)
{
    const char *name = lf_options_get(options, "image"), *old_name = lf_options_get(options, "old");
    *picture = lf_refresh_open_picture(waveform, name ? name : LF_DEFAULT_PATTERN, notes, error);
    if (!*picture)
        return NULL;
    if (!name && !old_name)
        vary_card(device, waveform, *picture);
    if (!old_name && is_same(device->shown, *picture, 0))
        return lf_refresh_planes(waveform, device->shown, *picture);
    g_autoptr(LfPicture) old = lf_refresh_open_picture(waveform, old_name ? old_name : "white", notes, error);
    return old ? lf_refresh_planes(waveform, old, *picture) : NULL;
}

static bool load(LfDevice *device, const LfWaveform *waveform, GBytes *planes, GError **error)
{
    g_autoptr(GArray) writes = lf_waveform_writes(waveform);
    for (size_t i = 0; i < writes->len; i++) {
        const LfWrite *write = &g_array_index(writes, LfWrite, i);
        if (!lf_bus_send(device, write->command, write->data, write->size, error))
            return false;
    }
    const uint8_t *bytes = g_bytes_get_data(planes, NULL);
    const size_t size = g_bytes_get_size(planes) / 2;
    device->step = "sending the picture";
    return lf_bus_send(device, LF_COMMAND_DTM1, bytes, size, error) &&
           lf_bus_send(device, LF_COMMAND_DTM2, bytes + size, size, error);
}

static bool refresh(LfDevice *device, const LfWaveform *waveform, bool answers, GError **error)
{
    const double duration_s = lf_waveform_duration_s(waveform);
    const double border_s =
        lf_lut_frames(&waveform->luts[LF_LUT_BORDER]) / lf_waveform_value(waveform, LF_SETTING_FRAME_RATE);
    bool was_busy = false;
    if (!lf_power_on(device, error) || !lf_bus_send(device, LF_COMMAND_DRF, NULL, 0, error))
        return false;
    /* Stopping half-way leaves charge in the pixels, but the user asked for it, or the chip is stuck. */
    if (!lf_bus_wait(device, "the refresh began", device->timeout_ms + (uint64_t)(MAX(duration_s, border_s) * 1500),
                     &was_busy, error))
        return false;
    return was_busy || (answers && duration_s < SURELY_SEEN_S) ||
           lf_device_fail(device, error, "%s; check the flex cable, the BUSY wire and the panel's supply",
                          answers ? "BUSY_N never fell" : "no chip answers, and BUSY_N never fell");
}

bool lf_try_epaper(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                   LfFindings *notes, GError **error)
{
    const LfEpaper *epaper = lf_project_model(project);
    const char *path = lf_project_path(project);
    LfWaveform waveform;
    bool answers = false;
    g_autoptr(LfEpaper) own = NULL;
    if (!lf_refresh_pick(epaper, options, path, &waveform, error) ||
        !meet_chip(device, epaper, &answers, &own, notes, error) ||
        !lf_refresh_complete(&waveform, lf_refresh_defaults_of(own ? own : epaper), path, notes, error))
        return false;
    g_autofree char *imbalance = lf_check_dc_balance(&waveform, NULL);
    if (imbalance && !lf_waveform_waives(&waveform, "dc-balance"))
        lf_warn(notes, "waveform %s %s [dc-balance]", waveform.name, imbalance);

    g_autoptr(LfPicture) picture = NULL;
    g_autoptr(GBytes) planes = make_planes(device, &waveform, options, &picture, notes, error);
    /* Everything is loaded first, so that the high voltages are on for the refresh alone. */
    if (!planes || !load(device, &waveform, planes, error) ||
        !lf_power_off(device, refresh(device, &waveform, answers, error), error))
        return false;
    g_autofree char *summary = lf_fields_sum_up(&waveform);
    g_string_append_printf(report, "Refreshed %u x %u with %s: %s, %s s.\n", picture->width, picture->height,
                           waveform.name, summary, lf_fixed(lf_waveform_duration_s(&waveform), 2).text);
    lf_picture_free(device->shown);
    device->shown = g_steal_pointer(&picture);
    return true;
}
