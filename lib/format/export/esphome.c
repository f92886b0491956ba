/* ESPHome's waveshare_epaper component: the arrays of its model 7.50inV2alt, under their own names. */
#include "format/export/formats.h"
#include "format/export/macro.h"

#define ARRAY_NAME "lut_%s_7_i_n5_v2"

static const char *const lut_names[LF_LUT_COUNT] = {"vcom", "ww", "bw", "wb", "bb", "bd"};

static void send_lut(const LfListing *listing, LfLutId lut, size_t size)
{
    lf_listing_print(listing, "for (int i = 0; i < %zu; i++) this->data(" ARRAY_NAME "[i]);", size, lut_names[lut]);
}

static bool write_esphome(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "//", out, notes, error);
    if (!listing)
        return false;
    lf_listing_explain(listing,
                       "In waveshare_epaper.cpp, put this in WaveshareEPaper7P5InV2alt::initialize() in place of its "
                       "five arrays, and LOAD_%s(); in place of the loops that send them.",
                       listing->upper_name);
    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        LfLutId lut = lf_listing_lut(listing, write);
        if (lut < LF_LUT_COUNT)
            lf_listing_array(listing, write, "const unsigned char " ARRAY_NAME "[]", lut_names[lut]);
    }
    lf_listing_macro(listing, &(LfDriverCalls){"this->command", "this->data", send_lut, NULL});
    return true;
}

const LfExporter lf_export_esphome = {
    .name = "esphome",
    .summary = "the arrays of ESPHome's waveshare_epaper component",
    .options = lf_listing_options,
    .write = write_esphome,
};
