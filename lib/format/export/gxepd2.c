/* GxEPD2: an array in flash for each LUT, and the lines of _Init_Part() that send them. */
#include "format/export/formats.h"
#include "format/export/macro.h"

static const char *const prefixes[LF_LUT_COUNT] = {"lut_20_LUTC",  "lut_21_LUTWW", "lut_22_LUTKW",
                                                   "lut_23_LUTWK", "lut_24_LUTKK", "lut_25_LUTBD"};

/* Without "::", the class's own lut_20_LUTC_partial would silently hide that of a waveform called "partial". */
static void send_lut(const LfListing *listing, LfLutId lut, size_t size)
{
    lf_listing_print(listing, "_writeDataPGM(::%s_%s, %zu);", prefixes[lut], listing->name, size);
}

static bool write_gxepd2(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "//", out, notes, error);
    if (!listing)
        return false;
    lf_listing_explain(listing,
                       "Include this file in the panel's .cpp, below its includes. In _Init_Part() or _Init_Full(), "
                       "put LOAD_%s(); just before _PowerOn(), in place of the lines that send LUTs.",
                       listing->upper_name);
    lf_listing_define_progmem(listing);
    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        LfLutId lut = lf_listing_lut(listing, write);
        if (lut < LF_LUT_COUNT)
            lf_listing_array(listing, write, "const unsigned char %s_%s[] PROGMEM", prefixes[lut], listing->name);
    }
    lf_listing_macro(listing, &(LfDriverCalls){"_writeCommand", "_writeData", send_lut, NULL});
    return true;
}

const LfExporter lf_export_gxepd2 = {
    .name = "gxepd2",
    .summary = "GxEPD2's arrays, and the lines that send them",
    .options = lf_listing_options,
    .write = write_gxepd2,
};
