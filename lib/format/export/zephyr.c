/* A devicetree overlay with one refresh profile, after Zephyr's binding ultrachip,uc81xx-common.yaml. */
#include "base/text.h"
#include "format/export/formats.h"
#include "format/export/listing.h"

/* Zephyr's driver sends the resolution in this many bytes. */
#define TRES_SIZE 4

typedef struct {
    const char *name;
    uint8_t command;
    bool is_array;
    size_t index; /* of the byte that a number holds */
} Property;

/* The driver supplies CDI's first byte itself. */
static const Property properties[] = {
    {"pwr", LF_COMMAND_PWR, true, 0},  {"cdi", LF_COMMAND_CDI, false, 1},   {"tcon", LF_COMMAND_TCON, false, 0},
    {"pll", LF_COMMAND_PLL, false, 0}, {"vdcs", LF_COMMAND_VDCS, false, 0},
};

static const char *const lut_properties[LF_LUT_COUNT] = {"lutc", "lutww", "lutkw", "lutwk", "lutkk", "lutbd"};

static bool carries(const LfListing *listing, const LfSetting *setting)
{
    for (const Property *property = properties; property < properties + G_N_ELEMENTS(properties); property++) {
        const LfRegister *target = lf_epaper_chip_register(lf_epaper_chip(listing->waveform->chip), property->command);
        const LfField *field = target ? lf_layout_find(&target->layout, setting->id) : NULL;
        if (field && (property->is_array || lf_field_mask(field, property->index)))
            return true;
    }
    return false;
}

static void spell_bytes(GString *out, const uint8_t *bytes, size_t size)
{
    lf_text_append_hex(out, bytes, size, " ");
}

static void append_properties(const LfListing *listing)
{
    const LfWrite *write;
    for (const Property *property = properties; property < properties + G_N_ELEMENTS(properties); property++) {
        write = lf_listing_find(listing, property->command);
        if (!write || write->size <= property->index)
            continue;
        if (property->is_array) {
            lf_listing_print(listing, "\t\t%s = [", property->name);
            spell_bytes(listing->out, write->data, write->size);
            lf_listing_print(listing, "];");
        } else {
            lf_listing_print(listing, "\t\t%s = <0x%02x>;", property->name, write->data[property->index]);
        }
        lf_listing_label(listing, write);
    }
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++) {
        LfLutId lut = lf_listing_lut(listing, write);
        if (lut == LF_LUT_COUNT)
            continue;
        lf_listing_print(listing, "\n\t\t%s = [", lut_properties[lut]);
        lf_listing_label(listing, write);
        lf_listing_states(listing, write, "\t\t\t", spell_bytes);
        lf_listing_print(listing, "\t\t];\n");
    }
}

static bool write_zephyr(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    g_autoptr(LfListing) listing = lf_listing_new(model, options, "//", out, notes, error);
    if (!listing)
        return false;
    static const char *const profiles[] = {"full", "partial", NULL};
    int profile = 0;
    if (!lf_options_choice(options, "profile", profiles, &profile, error))
        return false;
    const LfWaveform *waveform = listing->waveform;
    if (waveform->mode != LF_MODE_KW)
        return lf_fail(error, LF_ERROR_INPUT, NULL,
                       "'%s' is a kwr waveform, but Zephyr's driver runs only kw mode; use --to c and load it yourself",
                       lf_excerpt(waveform->name).text);
    const LfRegister *tres = lf_epaper_chip_register(lf_epaper_chip(waveform->chip), LF_COMMAND_TRES);
    if (!tres || tres->size != TRES_SIZE)
        lf_warn(notes, "Zephyr has no driver for %s; the profile has the properties of ultrachip,uc8179",
                waveform->chip->name);

    lf_listing_explain(listing,
                       "Add this to the board's overlay, with the label of its ultrachip,uc8179 node for epd.");
    lf_listing_report_losses(listing, "zephyr", carries);
    lf_listing_print(
        listing,
        "\n// Only dtc on its own needs the next line; the backslash hides it from Zephyr's preprocessor. \\\n"
        "/dts-v1/; /plugin/;\n\n&epd {\n\t%s {\n",
        profiles[profile]);
    append_properties(listing);
    lf_listing_print(listing, "\t};\n};\n");
    return true;
}

const LfExporter lf_export_zephyr = {
    .name = "zephyr",
    .extension = ".overlay",
    .summary = "a devicetree profile for Zephyr's ultrachip,uc8179",
    .options =
        (const LfOptionSpec[]){
            LF_LISTING_OPTIONS,
            {"profile", 0, "full|partial", "which of Zephyr's refresh profiles to write; full without it"},
            {0},
        },
    .write = write_zephyr,
};
