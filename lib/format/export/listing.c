#include "format/export/listing.h"

#include <string.h>

#define COMMENT_WIDTH 100

const LfOptionSpec lf_listing_options[] = {LF_LISTING_OPTIONS, {0}};

static const LfEpaperChip *chip_of(const LfListing *listing)
{
    return lf_epaper_chip(listing->waveform->chip);
}

void lf_listing_print(const LfListing *listing, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(listing->out, format, arguments);
    va_end(arguments);
}

/* Text from a project or a chip's description goes through here or end_with_comment(). */
static void append_paragraph(const LfListing *listing, const char *text)
{
    g_autofree char *safe = lf_code_comment(text);
    g_auto(GStrv) words = g_strsplit(safe, " ", -1);
    size_t column = 0;
    for (GStrv word = words; *word; word++) {
        if (column == 0 || column + strlen(*word) >= COMMENT_WIDTH) {
            lf_listing_print(listing, "%s%s", column ? "\n" : "", listing->remark);
            column = strlen(listing->remark);
        }
        lf_listing_print(listing, " %s", *word);
        column += 1 + strlen(*word);
    }
    g_string_append_c(listing->out, '\n');
}

static void end_with_comment(const LfListing *listing, const char *text)
{
    g_autofree char *safe = lf_code_comment(text);
    lf_listing_print(listing, "  %s %s\n", listing->remark, safe);
}

void lf_listing_explain(const LfListing *listing, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    lf_listing_print(listing, "%s\n", listing->remark);
    append_paragraph(listing, text);
}

/* "vgh 20 V, vdh 15.0 V": those of the layout's settings that the waveform gives. */
static void append_settings(const LfWaveform *waveform, const LfLayout *layout, GString *out)
{
    size_t start = out->len;
    for (const LfField *field = layout->fields; field < layout->fields + layout->field_count; field++) {
        int32_t code = waveform->codes.of[field->setting->id];
        bool is_empty_list = field->setting->kind == LF_TABLE_STATES && code == 0;
        if (code != LF_UNSET && field->setting->kind != LF_TABLE_SPARE && !is_empty_list)
            g_string_append_printf(out, "%s%s %s", out->len > start ? ", " : "", field->setting->name,
                                   lf_setting_format(field->setting, code).text);
    }
}

static void describe(const LfListing *listing)
{
    const LfWaveform *waveform = listing->waveform;
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "The waveform \"%s\" for %s, exported by lutforge: %s mode, %u frames, %s s.", waveform->name,
                    waveform->chip->name, lf_mode_name(waveform->mode), lf_waveform_frames(waveform),
                    lf_fixed(lf_waveform_duration_s(waveform), 2).text);
    append_paragraph(listing, text->str);

    g_string_truncate(text, 0);
    append_settings(waveform, &chip_of(listing)->modes[waveform->mode].header, text);
    g_autofree char *missing = lf_waveform_missing_settings(waveform);
    if (missing)
        g_string_append_printf(text, "%sit leaves out %s", text->len ? "; " : "", missing);
    g_string_prepend(text, "Settings: ");
    g_string_append_c(text, '.');
    append_paragraph(listing, text->str);
}

LfListing *lf_listing_new(const LfEpaper *epaper, const LfOptions *options, const char *remark, GString *out,
                          LfFindings *notes, GError **error)
{
    const LfWaveform *waveform = lf_epaper_pick_waveform(epaper, options, error);
    if (!waveform)
        return NULL;
    LfListing *listing = g_new(LfListing, 1);
    *listing = (LfListing){.waveform = waveform,
                           .writes = lf_waveform_writes(waveform),
                           .name = lf_code_identifier(waveform->name, "waveform"),
                           .remark = remark,
                           .out = out,
                           .notes = notes};
    listing->upper_name = g_ascii_strup(listing->name, -1);
    describe(listing);
    return listing;
}

void lf_listing_free(LfListing *listing)
{
    g_array_unref(listing->writes);
    g_free(listing->name);
    g_free(listing->upper_name);
    g_free(listing);
}

const LfWrite *lf_listing_write(const LfListing *listing, size_t index)
{
    return index < listing->writes->len ? &g_array_index(listing->writes, LfWrite, index) : NULL;
}

const LfWrite *lf_listing_find(const LfListing *listing, uint8_t command)
{
    const LfWrite *write;
    for (size_t i = 0; (write = lf_listing_write(listing, i)); i++)
        if (write->command == command)
            return write;
    return NULL;
}

LfLutId lf_listing_lut(const LfListing *listing, const LfWrite *write)
{
    unsigned index = (unsigned)write->command - chip_of(listing)->first_lut_command;
    return (LfLutId)MIN(index, LF_LUT_COUNT);
}

void lf_listing_label(const LfListing *listing, const LfWrite *write)
{
    static const char *const purposes[LF_MODE_COUNT][LF_LUT_COUNT] = {
        [LF_MODE_KW] = {"VCOM", "white to white", "black to white", "white to black", "black to black", "the border"},
        [LF_MODE_KWR] = {"VCOM", "white to white", "to red", "to white", "to black", "the border"},
    };
    const LfWaveform *waveform = listing->waveform;
    const LfRegister *target = lf_epaper_chip_register(chip_of(listing), write->command);
    LfLutId lut = lf_listing_lut(listing, write);
    g_autoptr(GString) text = g_string_new(NULL);
    if (lut < LF_LUT_COUNT)
        g_string_append(text, purposes[waveform->mode][lut]);
    else if (lf_layout_find(&target->layout, LF_SETTING_MODE))
        g_string_printf(text, "%s mode, LUTs from the registers", lf_mode_name(waveform->mode));
    else
        append_settings(waveform, &target->layout, text);
    g_autofree char *label = g_strconcat(write->name, text->len ? ": " : "", text->str, NULL);
    end_with_comment(listing, label);
}

/* "VDH for 30 frames, VDL for 30, twice" */
static char *describe_state(const LfLut *lut, LfLutId id, unsigned index)
{
    const LfState *state = &lut->states[index];
    if (index >= lf_lut_length(lut))
        return g_strdup("behind the end: not played");
    GString *text = g_string_new(NULL);
    for (const LfPhase *phase = state->phases; phase < state->phases + LF_PHASES; phase++) {
        if (phase->frames == 0)
            continue;
        g_autofree char *level = g_ascii_strup(lf_level_names(id)[phase->level], -1);
        const char *unit = text->len ? "" : phase->frames == 1 ? " frame" : " frames";
        g_string_append_printf(text, "%s for %u%s, ", level, phase->frames, unit);
    }
    if (state->repeat > 2)
        g_string_append_printf(text, "%u times", state->repeat);
    else
        g_string_append(text, state->repeat == 1 ? "once" : "twice");
    return g_string_free(text, false);
}

void lf_listing_states(const LfListing *listing, const LfWrite *write, const char *indent, LfSpellBytes spell)
{
    LfLutId id = lf_listing_lut(listing, write);
    const LfLut *lut = &listing->waveform->luts[id];
    size_t state_size = lf_packing_state_size(chip_of(listing)->packing);
    for (unsigned state = 0; state < write->size / state_size; state++) {
        g_string_append(listing->out, indent);
        spell(listing->out, write->data + state * state_size, state_size);
        g_autofree char *words = state < lf_lut_stored_length(lut) ? describe_state(lut, id, state) : NULL;
        if (words)
            end_with_comment(listing, words);
        else
            g_string_append_c(listing->out, '\n');
    }
}

void lf_listing_array(const LfListing *listing, const LfWrite *write, const char *declaration, ...)
{
    g_string_append_c(listing->out, '\n');
    va_list arguments;
    va_start(arguments, declaration);
    g_string_append_vprintf(listing->out, declaration, arguments);
    va_end(arguments);
    g_string_append(listing->out, " = {");
    lf_listing_label(listing, write);
    lf_listing_states(listing, write, "    ", lf_code_append_bytes);
    g_string_append(listing->out, "};\n");
}

void lf_listing_define_progmem(const LfListing *listing)
{
    lf_listing_print(listing, "\n#ifndef PROGMEM\n#define PROGMEM\n#endif\n");
}

void lf_listing_report_losses(const LfListing *listing, const char *format_name,
                              bool (*carries)(const LfListing *listing, const LfSetting *setting))
{
    const LfWaveform *waveform = listing->waveform;
    const LfEpaperChip *chip = chip_of(listing);
    g_autoptr(GPtrArray) lost = g_ptr_array_new_with_free_func(g_free);
    for (unsigned id = 0; id < chip->setting_count; id++) {
        const LfSetting *setting = chip->settings[id];
        int32_t code = waveform->codes.of[id];
        if (!setting || code == LF_UNSET || setting->kind == LF_TABLE_SPARE || carries(listing, setting))
            continue;
        /* A driver with no place for one of a range's own settings never sends it, so the reset value holds. */
        if (code != setting->reset || !lf_layout_find(&chip->modes[waveform->mode].header, id))
            g_ptr_array_add(lost, g_strdup_printf("%s %s", setting->name, lf_setting_format(setting, code).text));
    }
    if (lost->len == 0)
        return;
    g_ptr_array_add(lost, NULL);
    g_autofree char *list = lf_join_words((const char *const *)lost->pdata, "or");
    lf_warn(listing->notes, "%s has no place for %s; the driver's own settings apply", format_name, list);
    lf_listing_explain(listing, "This format has no place for %s.", list);
}

void lf_listing_report_reset_values(const LfListing *listing, const char *holder)
{
    g_autofree char *missing = lf_waveform_missing_settings(listing->waveform);
    if (!missing)
        return;
    lf_warn(listing->notes,
            "the waveform leaves out %s; %s has the chip's reset values there, which may not suit the panel", missing,
            holder);
    lf_listing_explain(listing, "For what is left out, %s has the chip's reset values.", holder);
}
