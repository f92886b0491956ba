/* A header that needs nothing but the C library, for any driver. */
#include "format/export/formats.h"
#include "format/export/listing.h"

static char *name_array(const LfListing *listing, const LfWrite *write)
{
    LfLutId lut = lf_listing_lut(listing, write);
    if (lut < LF_LUT_COUNT)
        return g_strdup_printf("%s_lut_%s", listing->name, lf_lut_name(listing->waveform->mode, lut));
    g_autofree char *suffix = lf_code_identifier(write->name, "register");
    return g_strdup_printf("%s_%s", listing->name, suffix);
}

static void append_arrays(const LfListing *listing)
{
    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        g_autofree char *name = name_array(listing, write);
        if (lf_listing_lut(listing, write) < LF_LUT_COUNT) {
            lf_listing_array(listing, write, "static const uint8_t %s[%zu]", name, write->size);
            continue;
        }
        lf_listing_print(listing, "static const uint8_t %s[%zu] = {", name, write->size);
        for (size_t byte = 0; byte < write->size; byte++)
            lf_listing_print(listing, "%s0x%02X", byte ? ", " : "", write->data[byte]);
        lf_listing_print(listing, "};");
        lf_listing_label(listing, write);
    }
}

static void append_loader(const LfListing *listing)
{
    lf_listing_print(
        listing,
        "\nstatic inline void %s_load(void (*send_command)(uint8_t command, const uint8_t *data, size_t size))\n{\n",
        listing->name);
    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        g_autofree char *name = name_array(listing, write);
        lf_listing_print(listing, "    send_command(0x%02X, %s, sizeof %s);\n", write->command, name, name);
    }
    lf_listing_print(listing, "}\n");
}

static bool write_header(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "//", out, notes, error);
    if (!listing)
        return false;
    lf_listing_explain(listing,
                       "Call %s_load() after the panel's start-up and before a refresh. Give it a function that sends "
                       "the command with DC low, then the data with DC high.",
                       listing->name);
    lf_listing_print(listing, "\n#ifndef WAVEFORM_%s_H\n#define WAVEFORM_%s_H\n", listing->upper_name,
                     listing->upper_name);
    lf_listing_print(listing, "\n#include <stddef.h>\n#include <stdint.h>\n\n");
    append_arrays(listing);
    append_loader(listing);
    lf_listing_print(listing, "\n#endif\n");
    return true;
}

const LfExporter lf_export_c = {
    .name = "c",
    .extension = ".h",
    .summary = "a self-contained header: arrays, and a function that sends them",
    .options = lf_listing_options,
    .write = write_header,
};
