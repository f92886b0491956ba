#include "device/transport.h"

#include "base/table.h"

#ifdef LF_WITH_SERIAL
#define SERIAL (&lf_serial_transport)
#else
#define SERIAL NULL
#endif
#ifdef LF_WITH_LINUX
#define LINUX (&lf_linux_transport)
#else
#define LINUX NULL
#endif
#ifdef LF_WITH_FTDI
#define FTDI (&lf_ftdi_transport)
#else
#define FTDI NULL
#endif

static const struct {
    const char *name, *syntax, *summary;
    const LfTransportKind *kind; /* NULL if it was left out of the build */
    const char *package;
} transports[] = {
    {"serial", "serial:PORT[,vpp=manual]", "an Arduino-compatible board with the bridge sketch", SERIAL,
     "libserialport-dev"},
    {"linux", "linux:[GPIOCHIP][,spi=DEVICE][,vpp=LINE]", "a Raspberry Pi or similar; Waveshare HAT pins", LINUX,
     "linux-libc-dev"},
    {"ftdi", "ftdi:[SERIAL][,interface=a|b][,vpp=manual]", "an FT232H, FT2232H or FT4232H", FTDI, "libftdi1-dev"},
    {"sim", "sim:FILE[,chip=CHIP][,fault=FAULT]", "a simulated chip that keeps its OTP in FILE", &lf_sim_transport,
     NULL},
};

LfTransport *lf_transport_open(const LfAddress *address, LfChipHints hints, GError **error)
{
    const char *names[G_N_ELEMENTS(transports) + 1] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(transports); i++) {
        const LfTransportKind *kind = transports[i].kind;
        names[i] = transports[i].name;
        if (!g_str_equal(names[i], address->kind))
            continue;
        if (kind)
            return lf_address_check_keys(address, kind->keys, error) ? kind->open(address, hints, error) : NULL;
        lf_fail(error, LF_ERROR_DEVICE, address->text, "this build has no %s programmer; install %s and build again",
                names[i], transports[i].package);
        return NULL;
    }
    g_autofree char *advice = lf_suggest(address->kind, names);
    lf_fail(error, LF_ERROR_INPUT, NULL,
            "'%s' is no kind of programmer; %s (`lutforge-prog list` shows how to write each)",
            lf_excerpt(address->kind).text, advice);
    return NULL;
}

bool lf_transport_read_vpp_key(const LfAddress *address, bool *switches_vpp, GError **error)
{
    int choice = 1;
    if (!lf_address_choice(address, "vpp", (const char *const[]){"manual", "switched", NULL}, &choice, error))
        return false;
    *switches_vpp = choice == 1;
    return true;
}

static void free_programmer(void *item)
{
    LfProgrammer *programmer = item;
    g_free(programmer->programmer);
    g_free(programmer->description);
    g_free(programmer);
}

void lf_programmers_add(GPtrArray *programmers, char *programmer, char *description)
{
    LfProgrammer *item = g_new(LfProgrammer, 1);
    *item = (LfProgrammer){programmer, description};
    g_ptr_array_add(programmers, item);
}

GPtrArray *lf_programmers_find(void)
{
    GPtrArray *programmers = g_ptr_array_new_with_free_func(free_programmer);
    for (size_t i = 0; i < G_N_ELEMENTS(transports); i++)
        if (transports[i].kind)
            transports[i].kind->find(programmers);
    return programmers;
}

void lf_programmers_describe(GString *out)
{
    g_autoptr(LfTable) table = lf_table_new("ll");
    for (size_t i = 0; i < G_N_ELEMENTS(transports); i++)
        lf_table_row(table, "%s\t%s", transports[i].syntax,
                     transports[i].kind ? transports[i].summary : "left out of this build");
    g_string_append(out, "Programmers:\n");
    lf_table_append(table, "  ", out);
}
