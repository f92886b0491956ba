/* FTDI's high-speed adapters through libftdi1, in MPSSE mode (FTDI's AN_108). */
#include <ftdi.h>

#include "device/transport.h"

#define VENDOR 0x0403
/* DO and DI are both wired to SDA; DO lets go of it for reads. */
typedef enum {
    PIN_CLK = 0x01,
    PIN_DO = 0x02,
    PIN_DI = 0x04,
    PIN_CS = 0x08,
    PIN_DC = 0x10,
    PIN_RST = 0x20,
    PIN_BUSY = 0x40,
    PIN_VPP = 0x80,
} Pin;
#define OUTPUTS (PIN_CLK | PIN_DO | PIN_CS | PIN_DC | PIN_RST | PIN_VPP)

/* 60 MHz / (2 * (29 + 1)) is 1 MHz. */
#define CLOCK_DIVISOR 29
/* The answers to one batch must fit the adapter's 1 KiB FIFO, or it stops taking commands while the host still writes.
 */
#define BATCH_SIZE 512
#define TIMEOUT_MS 2000
#define BAD_OPCODE 0xAA
#define BAD_OPCODE_ANSWER 0xFA

static const struct {
    int id;
    const char *name;
} products[] = {{0x6014, "FT232H"}, {0x6010, "FT2232H"}, {0x6011, "FT4232H"}};

typedef struct {
    LfTransport base;
    struct ftdi_context *context;
    const char *place;
    GByteArray *queue;
    uint8_t levels, outputs;
    bool out_of_step; /* an answer was missed, so any that comes later may belong to an earlier request */
} Ftdi;

static void queue(Ftdi *self, const uint8_t *bytes, unsigned size)
{
    g_byte_array_append(self->queue, bytes, size);
}

static void queue_pin(Ftdi *self, Pin pin, bool high)
{
    self->levels = (uint8_t)(high ? self->levels | pin : self->levels & ~(unsigned)pin);
    queue(self, (const uint8_t[]){SET_BITS_LOW, self->levels, self->outputs}, 3);
}

/* Sends the queue, even when out of step, so that VPP can still be switched off. */
static bool exchange(Ftdi *self, uint8_t *answer, int size, GError **error)
{
    queue(self, (const uint8_t[]){SEND_IMMEDIATE}, 1);
    bool ok = ftdi_write_data(self->context, self->queue->data, (int)self->queue->len) == (int)self->queue->len &&
              !self->out_of_step;
    g_byte_array_set_size(self->queue, 0);
    const int64_t deadline_us = g_get_monotonic_time() + TIMEOUT_MS * 1000LL;
    for (int done = 0; ok && done < size;) {
        const bool is_late = g_get_monotonic_time() > deadline_us;
        const int count = ftdi_read_data(self->context, answer + done, size - done);
        ok = count > 0 || (count == 0 && !is_late);
        done += count;
    }
    self->out_of_step = !ok;
    return ok || lf_fail(error, LF_ERROR_DEVICE, self->place,
                         "the adapter does not answer; check its USB cable, and plug it in again");
}

/* Reading the pins also shows that everything before it has been carried out. */
static bool read_pins(Ftdi *self, uint8_t *pins, GError **error)
{
    queue(self, (const uint8_t[]){GET_BITS_LOW}, 1);
    return exchange(self, pins, 1, error);
}

static bool write_bytes(LfTransport *transport, bool is_data, const uint8_t *bytes, size_t size, GError **error)
{
    Ftdi *self = (Ftdi *)transport;
    self->outputs = OUTPUTS;
    queue_pin(self, PIN_DC, is_data);
    for (size_t i = 0; i < size; i++) {
        queue_pin(self, PIN_CS, false);
        queue(self, (const uint8_t[]){MPSSE_DO_WRITE | MPSSE_WRITE_NEG, 0, 0, bytes[i]}, 4);
        queue_pin(self, PIN_CS, true);
    }
    return read_pins(self, &(uint8_t){0}, error);
}

static bool read_bytes(LfTransport *transport, uint8_t *bytes, size_t size, GError **error)
{
    Ftdi *self = (Ftdi *)transport;
    self->outputs = OUTPUTS & ~PIN_DO;
    for (size_t done = 0; done < size; done += BATCH_SIZE) {
        const size_t count = MIN(size - done, BATCH_SIZE);
        queue_pin(self, PIN_DC, true);
        for (size_t i = 0; i < count; i++) {
            queue_pin(self, PIN_CS, false);
            queue(self, (const uint8_t[]){MPSSE_DO_READ, 0, 0}, 3);
            queue_pin(self, PIN_CS, true);
        }
        if (!exchange(self, bytes + done, (int)count, error))
            return false;
    }
    return true;
}

static bool set_pin(LfTransport *transport, Pin pin, bool high, GError **error)
{
    Ftdi *self = (Ftdi *)transport;
    queue_pin(self, pin, high);
    return read_pins(self, &(uint8_t){0}, error);
}

static bool set_reset(LfTransport *transport, bool high, GError **error)
{
    return set_pin(transport, PIN_RST, high, error);
}

static bool set_vpp(LfTransport *transport, bool on, GError **error)
{
    return set_pin(transport, PIN_VPP, on, error);
}

static bool get_busy(LfTransport *transport, bool *high, GError **error)
{
    uint8_t pins = 0;
    bool answered = read_pins((Ftdi *)transport, &pins, error);
    *high = pins & PIN_BUSY;
    return answered;
}

static void free_ftdi(Ftdi *self)
{
    ftdi_free(self->context);
    g_byte_array_unref(self->queue);
    g_free(self);
}

/* It stays in MPSSE mode, driving VPP's pin low: any other mode would let that pin drift high. */
static bool close_ftdi(LfTransport *transport, GError **error)
{
    Ftdi *self = (Ftdi *)transport;
    const bool was_on = self->levels & PIN_VPP;
    bool closed = set_vpp(transport, false, was_on ? error : NULL) || !was_on;
    ftdi_usb_close(self->context);
    free_ftdi(self);
    return closed;
}

static const LfTransportOps ops = {write_bytes, read_bytes, set_reset, set_vpp, get_busy, NULL, close_ftdi};

static bool open_usb(Ftdi *self, const char *serial, GError **error)
{
    /* Results of ftdi_usb_open_desc(). */
    enum { NOT_FOUND = -3, CANNOT_OPEN = -4, CANNOT_CLAIM = -5, NO_PERMISSION = -8 };
    int result = NOT_FOUND;
    for (size_t i = 0; i < G_N_ELEMENTS(products) && result == NOT_FOUND; i++)
        result = ftdi_usb_open_desc(self->context, VENDOR, products[i].id, NULL, *serial ? serial : NULL);
    if (result == 0)
        return true;
    const char *remedy = "plug it in again";
    if (result == NOT_FOUND)
        remedy = "plug in an FT232H, FT2232H or FT4232H, and check it with `lutforge-prog list`";
    if (result == CANNOT_OPEN || result == NO_PERMISSION)
        remedy = "you may lack permission: install the udev rule in docs/wiring.md, then plug it in again";
    if (result == CANNOT_CLAIM)
        remedy = "close the program that is using it";
    return lf_fail(error, LF_ERROR_DEVICE, self->place, "cannot open the adapter: %s; %s",
                   ftdi_get_error_string(self->context), remedy);
}

static bool start_mpsse(Ftdi *self, GError **error)
{
    struct ftdi_context *context = self->context;
    context->usb_read_timeout = context->usb_write_timeout = TIMEOUT_MS;
    bool ok = (context->type == TYPE_232H || context->type == TYPE_2232H || context->type == TYPE_4232H) &&
              ftdi_set_latency_timer(context, 2) == 0 && ftdi_set_bitmode(context, 0, BITMODE_RESET) == 0 &&
              ftdi_set_bitmode(context, 0, BITMODE_MPSSE) == 0 && ftdi_tcioflush(context) == 0;
    uint8_t answer[2] = {0};
    if (ok) {
        queue_pin(self, PIN_VPP, false);
        /* The complaint about a bad opcode shows that the engine runs, and that nothing stale is on its way. */
        static const uint8_t setup[] = {DIS_DIV_5,   DIS_ADAPTIVE,  DIS_3_PHASE, LOOPBACK_END,
                                        TCK_DIVISOR, CLOCK_DIVISOR, 0,           BAD_OPCODE};
        queue(self, setup, sizeof setup);
        if (!exchange(self, answer, sizeof answer, error))
            return false;
    }
    return (answer[0] == BAD_OPCODE_ANSWER && answer[1] == BAD_OPCODE) ||
           lf_fail(error, LF_ERROR_DEVICE, self->place,
                   "the adapter's MPSSE does not start; use an FT232H, FT2232H or FT4232H, and plug it in again");
}

static void append_adapters(struct ftdi_context *context, size_t product, GPtrArray *programmers)
{
    struct ftdi_device_list *list = NULL;
    ftdi_usb_find_all(context, &list, VENDOR, products[product].id);
    for (const struct ftdi_device_list *item = list; item; item = item->next) {
        char serial[64] = "";
        if (ftdi_usb_get_strings(context, item->dev, NULL, 0, NULL, 0, serial, sizeof serial) != 0)
            *serial = '\0';
        lf_programmers_add(programmers, g_strconcat("ftdi:", lf_excerpt(serial).text, NULL),
                           g_strdup(products[product].name));
    }
    ftdi_list_free(&list);
}

static void find(GPtrArray *programmers)
{
    struct ftdi_context *context = ftdi_new();
    for (size_t i = 0; context && i < G_N_ELEMENTS(products); i++)
        append_adapters(context, i, programmers);
    if (context)
        ftdi_free(context);
}

/* Other equipment uses these chips too, so never drive the pins of whichever comes first. */
static bool check_unambiguous(const Ftdi *self, GError **error)
{
    int count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(products); i++) {
        struct ftdi_device_list *list = NULL;
        int found = ftdi_usb_find_all(self->context, &list, VENDOR, products[i].id);
        count += MAX(found, 0);
        ftdi_list_free(&list);
    }
    return count <= 1 || lf_fail(error, LF_ERROR_DEVICE, self->place,
                                 "%d adapters are plugged in; name one as `lutforge-prog list` shows it", count);
}

static LfTransport *open_ftdi(const LfAddress *address, LfChipHints hints, GError **error)
{
    (void)hints;
    bool switches_vpp = true;
    int interface = 0;
    if (!lf_transport_read_vpp_key(address, &switches_vpp, error) ||
        !lf_address_choice(address, "interface", (const char *const[]){"a", "b", NULL}, &interface, error))
        return NULL;
    struct ftdi_context *context = ftdi_new();
    if (!context) {
        lf_fail(error, LF_ERROR_DEVICE, address->text, "libusb does not start; check that this system has USB");
        return NULL;
    }
    ftdi_set_interface(context, interface ? INTERFACE_B : INTERFACE_A);
    Ftdi *self = g_new(Ftdi, 1);
    *self = (Ftdi){.base = {.ops = &ops, .switches_vpp = switches_vpp},
                   .context = context,
                   .place = address->text,
                   .queue = g_byte_array_new(),
                   .levels = PIN_CS | PIN_RST,
                   .outputs = OUTPUTS};
    if ((*address->target || check_unambiguous(self, error)) && open_usb(self, address->target, error) &&
        start_mpsse(self, error))
        return &self->base;
    free_ftdi(self);
    return NULL;
}

const LfTransportKind lf_ftdi_transport = {(const char *const[]){"interface", "vpp", NULL}, open_ftdi, find};
