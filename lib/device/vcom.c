#include "device/panel.h"
#include "device/power.h"

/* AMV: measure for 5 s with the sources at 0 V, and answer through VV. */
#define MEASURE 0x11
#define MEASURE_MS 5000

bool lf_device_measure_vcom(LfDevice *device, double *vcom_v, GError **error)
{
    g_auto(LfPanel) panel = {0};
    if (!lf_panel_identify(device, NULL, &panel, NULL, error))
        return false;
    uint8_t code = 0;
    bool was_busy = false;
    const bool measured = lf_power_on(device, error) &&
                          lf_bus_send(device, LF_COMMAND_AMV, (const uint8_t[]){MEASURE}, 1, error) &&
                          lf_bus_wait(device, "measuring VCOM", device->timeout_ms + MEASURE_MS, &was_busy, error) &&
                          (was_busy || lf_device_fail(device, error, "BUSY_N never fell; check the BUSY wire")) &&
                          lf_bus_query(device, LF_COMMAND_VV, &code, 1, error);
    if (!lf_power_off(device, measured, error))
        return false;
    /* VV has the codes of VDCS. */
    const LfSetting *setting = lf_epaper_chip(panel.chip)->settings[LF_SETTING_VCOM_DC];
    code &= (uint8_t)((1U << setting->width) - 1);
    *vcom_v = lf_setting_value(setting, code);
    return lf_setting_is_valid(setting, code) ||
           lf_device_fail(device, error, "the chip measured code 0x%02x, which is outside its table; try again", code);
}
