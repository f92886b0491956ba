#include "device/device.h"

#include <errno.h>
#include <unistd.h>

#include "chip/chip.h"

#define DEFAULT_TIMEOUT_S 30
#define MIN_TIMEOUT_S 0.1
#define MAX_TIMEOUT_S 3600
/* An adapter board's supply may have come on only now. */
#define POWER_UP_MS 20

const LfOptionSpec lf_device_options[] = {
    {"chip", 0, "CHIP", "the chip, where its own answer does not tell"},
    {"dummy-byte", 0, "yes|no", "whether a dummy byte precedes the OTP's data, where that cannot be told"},
    {"timeout", 0, "SECONDS", "how long BUSY_N may stay low (default 30)"},
    {"trace", 0, "OUT.vcd", "record the bus traffic"},
    {0},
};

LfDevice *lf_device_new(LfAddress *address, LfTransport *transport)
{
    LfDevice *device = g_new0(LfDevice, 1);
    device->address = address;
    device->transport = transport;
    device->named_dummy = LF_DUMMY_UNKNOWN;
    device->timeout_ms = DEFAULT_TIMEOUT_S * 1000;
    return device;
}

/* The trace is written last, so find out now whether it can be. */
static bool check_trace_path(const char *path, GError **error)
{
    if (!path)
        return true;
    if (g_str_equal(path, "-"))
        return lf_fail(error, LF_ERROR_OUTPUT, NULL, "the trace cannot share standard output; name a file");
    g_autofree char *folder = g_path_get_dirname(path);
    bool is_folder = g_file_test(path, G_FILE_TEST_IS_DIR);
    if (!is_folder && access(access(path, F_OK) == 0 ? path : folder, W_OK) == 0)
        return true;
    return lf_fail(error, LF_ERROR_OUTPUT, path, "cannot write the trace: %s; check the path",
                   g_strerror(is_folder ? EISDIR : errno));
}

LfDevice *lf_device_open_for(const char *programmer, const LfChip *likely, const LfOptions *options, GError **error)
{
    if (!lf_options_refuse_unknown(options, lf_device_options, NULL, error))
        return NULL;
    const char *chip_name = lf_options_get(options, "chip"), *trace_path = lf_options_get(options, "trace");
    const LfChip *named = chip_name ? lf_chip_find(chip_name, error) : NULL;
    int dummy = LF_DUMMY_UNKNOWN;
    double timeout_s = DEFAULT_TIMEOUT_S;
    if ((chip_name && !named) || !check_trace_path(trace_path, error) ||
        !lf_options_choice(options, "dummy-byte", (const char *const[]){"no", "yes", NULL}, &dummy, error) ||
        !lf_options_quantity(options, "timeout", LF_UNIT_SECOND, MIN_TIMEOUT_S, MAX_TIMEOUT_S, &timeout_s, error))
        return NULL;

    g_autoptr(LfAddress) address = lf_address_parse(programmer, error);
    LfTransport *transport = address ? lf_transport_open(address, (LfChipHints){named, likely}, error) : NULL;
    if (!transport)
        return NULL;
    LfDevice *device = lf_device_new(g_steal_pointer(&address), transport);
    device->named_chip = named;
    device->named_dummy = (LfDummy)dummy;
    device->timeout_ms = (unsigned)(timeout_s * 1000);
    device->trace_path = g_strdup(trace_path);
    device->trace = trace_path ? lf_trace_new() : NULL;
    lf_bus_sleep(device, POWER_UP_MS);
    return device;
}

LfDevice *lf_device_open(const char *programmer, const LfOptions *options, GError **error)
{
    return lf_device_open_for(programmer, NULL, options, error);
}

bool lf_device_close(LfDevice *device, GError **error)
{
    if (!device)
        return true;
    bool closed = device->transport->ops->close(device->transport, error);
    bool saved = !device->trace || lf_trace_save(device->trace, device->trace_path, closed ? error : NULL);
    lf_trace_free(device->trace);
    lf_address_free(device->address);
    lf_picture_free(device->shown);
    g_free(device->trace_path);
    g_free(device);
    return closed && saved;
}

void lf_device_set_callbacks(LfDevice *device, LfAskFunc ask, LfProgressFunc progress, LfCancelledFunc cancelled,
                             void *data)
{
    device->ask = ask;
    device->progress = progress;
    device->cancelled = cancelled;
    device->callback_data = data;
}

bool lf_device_fail(const LfDevice *device, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return lf_fail(error, LF_ERROR_DEVICE, device->address->text, "%s", message);
}

bool lf_device_ask(const LfDevice *device, LfQuestion question, const char *text)
{
    return device->ask && device->ask(question, text, device->callback_data);
}

bool lf_device_may_go_on(const LfDevice *device, GError **error)
{
    if (device->winding_up || !device->cancelled || !device->cancelled(device->callback_data))
        return true;
    return lf_device_fail(device, error, "interrupted");
}

bool lf_device_power_down(LfDevice *device, GError **error)
{
    device->winding_up = true;
    bool done = lf_bus_pulse_reset(device, error);
    device->winding_up = false;
    return done;
}

bool lf_chip_require_otp(const LfChip *chip, GError **error)
{
    static const char *const instead[LF_KIND_COUNT] = {
        [LF_KIND_GAMMA] = "its gamma is set by reference voltages on the board, so get the resistors for them with "
                          "`lutforge export FILE --to divider`",
        [LF_KIND_FONT] =
            "its CG ROM is a mask that the maker sets, so send them the chart from `lutforge plot`, or load "
            "up to eight glyphs into CG RAM with code from `lutforge export`",
        [LF_KIND_STN] = "it is set up at every power-on, so tune it with `lutforge-prog try FILE`, then put "
                        "`lutforge export FILE --to c` in your firmware",
    };
    return chip->kind == LF_KIND_EPAPER ||
           lf_fail(error, LF_ERROR_DEVICE, NULL, "%s has no OTP; %s", chip->name, instead[chip->kind]);
}
