/* Waveshare's C driver for the 7.5-inch V2: the voltage frame and an array for each LUT, under its own names. */
#include "format/export/formats.h"
#include "format/export/macro.h"
#include "format/export/voltage-frame.h"

static void send_lut(const LfListing *listing, LfLutId lut, size_t size)
{
    lf_listing_print(listing, "for (int i = 0; i < %zu; i++) EPD_SendData(%s[i]);", size, lf_waveshare_lut_name(lut));
}

static bool write_waveshare(const void *model, const LfOptions *options, GString *out, LfFindings *notes,
                            GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "//", out, notes, error);
    if (!listing)
        return false;
    lf_listing_explain(listing,
                       "Put this in EPD_7in5_V2_old.c in place of the arrays of the same names. In EPD_7IN5_V2_Init(), "
                       "put LOAD_%s(); in place of the call of EPD_7IN5_V2_LUT(), which sends only five kw LUTs.",
                       listing->upper_name);
    lf_listing_report_reset_values(listing, "the voltage frame");
    lf_listing_print(listing, "\nunsigned char " LF_VOLTAGE_FRAME_NAME "[] = {\n");
    lf_voltage_frame_append(listing);
    lf_listing_print(listing, "};\n");
    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        LfLutId lut = lf_listing_lut(listing, write);
        if (lut < LF_LUT_COUNT)
            lf_listing_array(listing, write, "unsigned char %s[]", lf_waveshare_lut_name(lut));
    }
    lf_listing_macro(listing,
                     &(LfDriverCalls){"EPD_SendCommand", "EPD_SendData", send_lut, lf_voltage_frame_name_byte});
    return true;
}

const LfExporter lf_export_waveshare = {
    .name = "waveshare",
    .summary = "Waveshare's C arrays and voltage frame",
    .options = lf_listing_options,
    .write = write_waveshare,
};
