/* A start sequence of CircuitPython's EPaperDisplay: command, count, data. */
#include "format/export/formats.h"
#include "format/export/stream.h"

/* The count's top bit would announce a delay. */
G_STATIC_ASSERT(LF_MAX_LUT_SIZE < 0x80);

static void spell_bytes(GString *out, const uint8_t *bytes, size_t size)
{
    g_string_append(out, "b\"");
    for (size_t i = 0; i < size; i++)
        g_string_append_printf(out, "\\x%02x", bytes[i]);
    g_string_append_c(out, '"');
}

static bool write_circuitpython(const void *model, const LfOptions *options, GString *out, LfFindings *notes,
                                GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "#", out, notes, error);
    if (!listing)
        return false;
    lf_listing_explain(listing,
                       "Add this to the end of the driver's start sequence, which sets the resolution and turns the "
                       "power on: _START_SEQUENCE += %s_START_SEQUENCE. " LF_STREAM_MIRROR_HINT,
                       listing->upper_name);
    lf_listing_print(listing, "\n%s_START_SEQUENCE = (\n", listing->upper_name);
    lf_listing_stream(listing, LF_STREAM_COMMAND_FIRST, spell_bytes);
    lf_listing_print(listing, ")\n");
    return true;
}

const LfExporter lf_export_circuitpython = {
    .name = "circuitpython",
    .summary = "a start sequence for CircuitPython's EPaperDisplay",
    .options = lf_listing_options,
    .write = write_circuitpython,
};
