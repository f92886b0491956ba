#include "device/device.h"

/* Between two looks at cancellation and progress. A multiple of the bridge's payload, so that its frames are full. */
#define CHUNK_SIZE ((size_t)8 * 57)

/* Short, because some adapter boards cut the panel's supply while RST stays low. The datasheets ask for 1 ms (e-paper)
 * and 5 ms (STN) after it. */
#define RESET_LOW_MS 2
#define RESET_WAIT_MS 20
#define MAX_POLL_MS 20
#define VPP_RISE_MS 10
/* For VPP to fall under 3 V through the bleed resistor of docs/wiring.md, ten times over. */
#define VPP_FALL_MS 100

static void report_progress(const LfDevice *device, size_t done, size_t size)
{
    if (device->progress && device->step && size > CHUNK_SIZE && !device->vpp)
        device->progress(device->step, (double)done / (double)size, device->callback_data);
}

/* One of `out` and `in` is NULL. */
static bool transfer(LfDevice *device, bool is_data, const uint8_t *out, uint8_t *in, size_t size, GError **error)
{
    LfTransport *transport = device->transport;
    for (size_t done = 0; done < size;) {
        size_t count = MIN(size - done, CHUNK_SIZE);
        if (!lf_device_may_go_on(device, error))
            return false;
        if (in ? !transport->ops->read(transport, in + done, count, error)
               : !transport->ops->write(transport, is_data, out + done, count, error))
            return false;
        lf_trace_bytes(device->trace, is_data, (in ? in : out) + done, count);
        done += count;
        report_progress(device, done, size);
    }
    return true;
}

bool lf_bus_write(LfDevice *device, bool is_data, const uint8_t *bytes, size_t size, GError **error)
{
    return transfer(device, is_data, bytes, NULL, size, error);
}

bool lf_bus_read(LfDevice *device, uint8_t *bytes, size_t size, GError **error)
{
    if (device->transport->cannot_read)
        return lf_device_fail(device, error, "%s", device->transport->cannot_read);
    return transfer(device, true, NULL, bytes, size, error);
}

bool lf_bus_send(LfDevice *device, uint8_t command, const uint8_t *data, size_t size, GError **error)
{
    /* Some dies can make their own VPP, so an unwired VPP pin is no protection. */
    if ((command == LF_COMMAND_PGM || command == LF_COMMAND_APG) && !device->may_program)
        return lf_device_fail(device, error,
                              "command %02X programs the OTP, and only a confirmed burn may send it; check the chip's "
                              "description",
                              command);
    return lf_bus_write(device, false, &command, 1, error) && lf_bus_write(device, true, data, size, error);
}

bool lf_bus_query(LfDevice *device, LfCommand command, uint8_t *answer, size_t size, GError **error)
{
    return lf_bus_send(device, (uint8_t)command, NULL, 0, error) && lf_bus_read(device, answer, size, error);
}

static void pass_time(LfDevice *device, unsigned ms)
{
    if (device->transport->ops->sleep)
        device->transport->ops->sleep(device->transport, ms);
    else
        g_usleep(ms * 1000UL);
}

void lf_bus_sleep(LfDevice *device, unsigned ms)
{
    lf_trace_wait(device->trace);
    pass_time(device, ms);
}

static bool hold_reset(LfDevice *device, bool high, unsigned ms, GError **error)
{
    if (!device->transport->ops->set_reset(device->transport, high, error))
        return false;
    lf_trace_level(device->trace, LF_WIRE_RST, high);
    lf_bus_sleep(device, ms);
    return true;
}

bool lf_bus_pulse_reset(LfDevice *device, GError **error)
{
    return hold_reset(device, false, RESET_LOW_MS, error) && hold_reset(device, true, RESET_WAIT_MS, error);
}

typedef bool (*ReadyFunc)(LfDevice *device, bool *ready, GError **error);

static bool pin_is_ready(LfDevice *device, bool *ready, GError **error)
{
    return device->transport->ops->get_busy(device->transport, ready, error);
}

static bool flag_is_ready(LfDevice *device, bool *ready, GError **error)
{
    uint8_t flags = 0;
    if (!lf_bus_query(device, LF_COMMAND_FLG, &flags, 1, error))
        return false;
    *ready = flags & LF_FLAG_BUSY_N;
    return true;
}

static bool poll(LfDevice *device, ReadyFunc is_ready, const char *cause, uint64_t limit_ms, bool *was_busy,
                 GError **error)
{
    const int64_t start_us = g_get_monotonic_time();
    uint64_t slept_ms = 0;
    *was_busy = false;
    for (unsigned pause_ms = 1;; pause_ms = MIN(2 * pause_ms, MAX_POLL_MS)) {
        /* Taken before the look, so that a host that was held up cannot miss a rise. */
        uint64_t waited_ms = MAX(slept_ms, (uint64_t)(g_get_monotonic_time() - start_us) / 1000);
        bool ready = false;
        if (!is_ready(device, &ready, error))
            return false;
        if (ready) {
            lf_trace_level(device->trace, LF_WIRE_BUSY, true);
            return true;
        }
        if (!*was_busy) {
            lf_trace_level(device->trace, LF_WIRE_BUSY, false);
            lf_trace_wait(device->trace);
        }
        *was_busy = true;
        if (waited_ms >= limit_ms)
            return lf_device_fail(device, error,
                                  "BUSY_N is still low %s s after %s; check the BUSY wire, the flex cable and the "
                                  "panel's supply, or allow more time with --timeout",
                                  lf_shortest((double)limit_ms / 1000).text, cause);
        if (!lf_device_may_go_on(device, error))
            return false;
        pass_time(device, pause_ms);
        slept_ms += pause_ms;
    }
}

bool lf_bus_wait(LfDevice *device, const char *cause, uint64_t limit_ms, bool *was_busy, GError **error)
{
    bool unused = false;
    /* The datasheets do not say how soon the line falls. */
    pass_time(device, 1);
    return poll(device, pin_is_ready, cause, limit_ms, was_busy ? was_busy : &unused, error);
}

bool lf_bus_wait_surely(LfDevice *device, const char *cause, GError **error)
{
    bool was_busy = false;
    return lf_bus_wait(device, cause, device->timeout_ms, &was_busy, error) &&
           (was_busy || poll(device, flag_is_ready, cause, device->timeout_ms, &was_busy, error));
}

static bool switch_vpp(LfDevice *device, bool on, GError **error)
{
    LfTransport *transport = device->transport;
    if (transport->switches_vpp) {
        /* A request that seems to fail may still have arrived. */
        device->vpp = true;
        return transport->ops->set_vpp(transport, on, error);
    }
    if (on)
        return lf_device_ask(device, LF_ASK_VPP_ON, "Switch VPP on now: 7.75 V, and never above 8.0 V.") ||
               lf_device_fail(device, error,
                              "nobody switched VPP on (if it is on, switch it off); without a line that switches it, a "
                              "burn needs a person to");
    return lf_device_ask(device, LF_ASK_VPP_OFF, "Switch VPP off now, and wait until it is under 3 V.") ||
           lf_device_fail(device, error, "nobody said that VPP is off");
}

bool lf_bus_set_vpp(LfDevice *device, bool on, GError **error)
{
    if (!on && !device->vpp)
        return true;
    if ((on && !lf_device_may_go_on(device, error)) || !switch_vpp(device, on, error))
        return false;
    device->vpp = on;
    lf_trace_level(device->trace, LF_WIRE_VPP, on);
    lf_bus_sleep(device, on ? VPP_RISE_MS : VPP_FALL_MS);
    return true;
}
