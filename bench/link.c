/* bench-link PROGRAMMER none|read|write: one pass over the OTP, or only what every run does. Nothing is programmed. */
#include <stdio.h>

#include "device/device.h"

static bool run_pass(LfDevice *device, const char *pass, GError **error)
{
    uint8_t image[6144] = {0};
    if (!lf_bus_pulse_reset(device, error))
        return false;
    if (g_str_equal(pass, "write"))
        return lf_bus_send(device, LF_COMMAND_DTM1, image, sizeof image, error);
    return !g_str_equal(pass, "read") || lf_bus_query(device, LF_COMMAND_ROTP, image, sizeof image, error);
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    LfDevice *device = argc == 3 ? lf_device_open(argv[1], NULL, &error) : NULL;
    const bool done = device && run_pass(device, argv[2], &error);
    if (lf_device_close(device, done ? &error : NULL) && done)
        return 0;
    (void)fprintf(stderr, "%s\n", error ? error->message : "usage: bench-link PROGRAMMER none|read|write");
    return 1;
}
