/* Waveshare's Python driver for the 7.5-inch V2: the voltage frame and a list for each LUT, under its own names. */
#include "format/export/formats.h"
#include "format/export/voltage-frame.h"

static void append_sends(const LfListing *listing, const LfWrite *write)
{
    lf_listing_print(listing, "    epd.send_command(0x%02X)", write->command);
    lf_listing_label(listing, write);
    LfLutId lut = lf_listing_lut(listing, write);
    if (lut < LF_LUT_COUNT) {
        lf_listing_print(listing, "    for i in range(%zu):\n        epd.send_data(%s[i])\n", write->size,
                         lf_waveshare_lut_name(lut));
        return;
    }
    for (size_t i = 0; i < write->size; i++) {
        lf_listing_print(listing, "    epd.send_data(");
        if (!lf_voltage_frame_name_byte(listing, write->command, i))
            lf_listing_print(listing, "0x%02X", write->data[i]);
        lf_listing_print(listing, ")\n");
    }
}

static bool write_python(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "#", out, notes, error);
    if (!listing)
        return false;
    lf_listing_explain(listing,
                       "Import this module and call load_%s(epd) after epd.init(). The lists can also replace those of "
                       "the same names in Waveshare's epd7in5_V2_old.py, which sends only five kw LUTs and the frame.",
                       listing->name);
    lf_listing_report_reset_values(listing, "the voltage frame");
    lf_listing_print(listing, "\n" LF_VOLTAGE_FRAME_NAME " = [\n");
    lf_voltage_frame_append(listing);
    lf_listing_print(listing, "]\n");

    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        LfLutId lut = lf_listing_lut(listing, write);
        if (lut == LF_LUT_COUNT)
            continue;
        lf_listing_print(listing, "\n%s = [", lf_waveshare_lut_name(lut));
        lf_listing_label(listing, write);
        lf_listing_states(listing, write, "    ", lf_code_append_bytes);
        lf_listing_print(listing, "]\n");
    }
    lf_listing_print(listing, "\n\ndef load_%s(epd):\n", listing->name);
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++)
        append_sends(listing, write);
    return true;
}

const LfExporter lf_export_python = {
    .name = "python",
    .extension = ".py",
    .summary = "Waveshare's Python lists, and a function that sends them",
    .options = lf_listing_options,
    .write = write_python,
};
