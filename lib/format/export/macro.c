#include "format/export/macro.h"

#define NEXT_LINE " \\\n        "

static void send_settings(const LfListing *listing, const LfDriverCalls *calls, const LfWrite *write)
{
    for (size_t i = 0; i < write->size; i++) {
        lf_listing_print(listing, NEXT_LINE "%s(", calls->send_data);
        if (!calls->name_byte || !calls->name_byte(listing, write->command, i))
            lf_listing_print(listing, "0x%02X", write->data[i]);
        lf_listing_print(listing, ");");
    }
}

void lf_listing_macro(const LfListing *listing, const LfDriverCalls *calls)
{
    lf_listing_print(listing, "\n#define LOAD_%s() \\\n    do {", listing->upper_name);
    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        g_autofree char *label = lf_code_comment(write->name);
        lf_listing_print(listing, NEXT_LINE "%s(0x%02X); /* %s */", calls->send_command, write->command, label);
        LfLutId lut = lf_listing_lut(listing, write);
        if (lut == LF_LUT_COUNT) {
            send_settings(listing, calls, write);
        } else {
            lf_listing_print(listing, NEXT_LINE);
            calls->send_lut(listing, lut, write->size);
        }
    }
    lf_listing_print(listing, " \\\n    } while (0)\n");
}
