/* bb_epaper's command stream: length, command, data; a length of 0 ends it. */
#include "format/export/formats.h"
#include "format/export/stream.h"

static bool write_bb_epaper(const void *model, const LfOptions *options, GString *out, LfFindings *notes,
                            GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "//", out, notes, error);
    if (!listing)
        return false;
    lf_listing_explain(listing,
                       "The rows follow the panel's own start-up, which sets the resolution and turns the power on. In "
                       "bb_ep.inl, put them before the final 0 of the panel's sequence, in place of its LUTs; or pass "
                       "the array to bbepSendCMDSequence() behind that sequence.");
    lf_listing_print(listing, "\n#include <stdint.h>\n");
    lf_listing_define_progmem(listing);
    lf_listing_print(listing, "\nconst uint8_t epd_%s_sequence[] PROGMEM = {\n", listing->name);
    lf_listing_stream(listing, LF_STREAM_LENGTH_FIRST, lf_code_append_bytes);
    lf_listing_print(listing, "    0x00  // the end\n};\n");
    return true;
}

const LfExporter lf_export_bb_epaper = {
    .name = "bb_epaper",
    .summary = "bb_epaper's command stream",
    .options = lf_listing_options,
    .write = write_bb_epaper,
};
