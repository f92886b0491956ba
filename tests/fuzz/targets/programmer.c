/* A programmer's name, as -p takes it. It is parsed only; nothing is opened. */
#include "device/address.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const keys[] = {"chip", "vpp", "speed", NULL};
    g_autofree char *text = g_strndup(size ? (const char *)data : "", size);
    g_autoptr(GError) error = NULL;
    g_autoptr(LfAddress) address = lf_address_parse(text, &error);
    int value = 0;
    const bool ok = address && lf_address_check_keys(address, keys, &error) &&
                    lf_address_integer(address, "speed", 1, 1000, &value, &error) &&
                    lf_address_choice(address, "vpp", (const char *[]){"auto", "manual", NULL}, &value, &error);
    g_assert(ok == (error == NULL));
    g_assert(ok || g_utf8_validate(error->message, -1, NULL));
    return 0;
}
