/* An e-paper chip's high voltages. Left on, they harm the panel. */
#pragma once

#include "device/device.h"

bool lf_power_on(LfDevice *device, GError **error);
/* Call it after every lf_power_on(), whatever has happened; it cannot be cancelled. With `is_idle` the chip powers off
 * in order and sleeps. Otherwise, or if that fails, it is reset, which stops even a refresh. Returns `is_idle`, unless
 * powering off fails. */
bool lf_power_off(LfDevice *device, bool is_idle, GError **error);
