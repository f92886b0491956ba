#include "device/power.h"

#define SLEEP_KEY 0xA5

bool lf_power_on(LfDevice *device, GError **error)
{
    return lf_bus_send(device, LF_COMMAND_PON, NULL, 0, error) &&
           lf_bus_wait(device, "power-on", device->timeout_ms, NULL, error);
}

static bool send_power_off(LfDevice *device, GError **error)
{
    return lf_bus_send(device, LF_COMMAND_POF, NULL, 0, error) &&
           lf_bus_wait(device, "power-off", device->timeout_ms, NULL, error) &&
           lf_bus_send(device, LF_COMMAND_DSLP, (const uint8_t[]){SLEEP_KEY}, 1, error);
}

bool lf_power_off(LfDevice *device, bool is_idle, GError **error)
{
    device->winding_up = true;
    const bool ok = is_idle && send_power_off(device, error);
    if (!ok)
        lf_bus_pulse_reset(device, NULL);
    device->winding_up = false;
    return ok;
}
