/* Adafruit_EPD's command stream: command, count, data; FE ends it. The library reads it from RAM, so no PROGMEM. */
#include "format/export/formats.h"
#include "format/export/stream.h"

static bool write_adafruit(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "//", out, notes, error);
    if (!listing)
        return false;
    lf_listing_explain(listing,
                       "The rows follow the panel's own start-up, which turns the power on. Put them before the final "
                       "0xFE of the panel's init code; or pass the array to EPD_commandList() at the end of "
                       "powerUp(). " LF_STREAM_MIRROR_HINT);
    lf_listing_print(listing, "\n#include <stdint.h>\n\nconst uint8_t %s_lut_code[] = {\n", listing->name);
    lf_listing_stream(listing, LF_STREAM_COMMAND_FIRST, lf_code_append_bytes);
    lf_listing_print(listing, "    0xFE  // the end\n};\n");
    return true;
}

const LfExporter lf_export_adafruit = {
    .name = "adafruit",
    .summary = "Adafruit_EPD's command stream",
    .options = lf_listing_options,
    .write = write_adafruit,
};
