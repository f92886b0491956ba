#include "base/crc.h"
#include "base/json.h"
#include "base/table.h"
#include "base/text.h"
#include "device/fields.h"
#include "device/review.h"
#include "otp/image.h"

typedef struct {
    LfPanel panel;
    LfEpaper *model;
    int celsius;
} Probe;

static const char *state_of(const Probe *probe, unsigned bank)
{
    const LfPanel *panel = &probe->panel;
    const uint8_t code = panel->image[lf_otp_check_code_address(panel->chip, bank)];
    if (code == LF_CHECK_CODE)
        return lf_otp_selected_bank(panel->chip, panel->image) == (int)bank ? "active" : "shadowed";
    if (lf_otp_bank_is_blank(panel->chip, panel->image, bank))
        return "blank";
    return (code & LF_CHECK_CODE) == LF_CHECK_CODE ? "unfinished" : "retired";
}

static const LfSettingId versions[] = {LF_SETTING_PRODUCT_VERSION, LF_SETTING_LUT_VERSION};

static char *revision_of(const Probe *probe)
{
    GString *text = g_string_new(NULL);
    lf_text_append_hex(text, probe->panel.revision,
                       MIN(lf_epaper_chip(probe->panel.chip)->revision_size, sizeof probe->panel.revision), " ");
    return g_string_free(text, false);
}

static json_t *bank_json(const Probe *probe, unsigned index)
{
    const LfEpaperChip *chip = lf_epaper_chip(probe->panel.chip);
    json_t *bank = json_pack("{s:i, s:s}", "bank", (int)index, "state", state_of(probe, index));
    for (size_t i = 0; i < G_N_ELEMENTS(versions); i++)
        if (chip->settings[versions[i]])
            lf_setting_add_json(chip->settings[versions[i]], lf_bank_code(&probe->model->banks[index], versions[i]),
                                bank);
    return bank;
}

static char *format_json(const Probe *probe)
{
    const LfPanel *panel = &probe->panel;
    const int active = lf_otp_selected_bank(panel->chip, panel->image);
    g_autofree char *revision = revision_of(probe);
    json_auto_t *root = json_pack(
        "{s:s, s:s, s:o, s:i, s:s, s:o, s:[oo]}", "chip", panel->chip->name, "revision", revision, "dummy_byte",
        panel->dummy == LF_DUMMY_UNKNOWN ? json_null() : json_boolean(panel->dummy), "temperature_c", probe->celsius,
        "crc32", lf_crc32(panel->image, panel->size).text, "active_bank",
        active == LF_NO_BANK ? json_null() : json_integer(active), "banks", bank_json(probe, 0), bank_json(probe, 1));
    return lf_json_format(root, JSON_INDENT(2));
}

static void add_bank_row(const Probe *probe, unsigned index, LfTable *table)
{
    const LfEpaperChip *chip = lf_epaper_chip(probe->panel.chip);
    const LfBank *bank = &probe->model->banks[index];
    g_autoptr(GString) text = g_string_new(state_of(probe, index));
    for (size_t i = 0; i < G_N_ELEMENTS(versions); i++) {
        const LfSetting *setting = chip->settings[versions[i]];
        if (setting && lf_bank_code(bank, versions[i]) != setting->reset)
            g_string_append_printf(text, ", %s %s", setting->name,
                                   lf_setting_format(setting, lf_bank_code(bank, versions[i])).text);
    }
    if (lf_bank_defaults_apply(bank))
        g_string_append_printf(
            text, ", %s x %s",
            lf_setting_format(chip->settings[LF_SETTING_HRES], lf_bank_default_code(bank, LF_SETTING_HRES)).text,
            lf_setting_format(chip->settings[LF_SETTING_VRES], lf_bank_default_code(bank, LF_SETTING_VRES)).text);
    lf_table_row(table, "bank %u\t%s", index, text->str);
}

static char *format_text(const Probe *probe)
{
    static const char *const dummies[] = {"no", "yes", "not known yet"};
    const LfPanel *panel = &probe->panel;
    g_autofree char *revision = revision_of(probe);
    g_autoptr(LfTable) table = lf_table_new("ll");
    lf_table_row(table, "chip\t%s (revision %s)", panel->chip->name, revision);
    if (lf_epaper_chip(panel->chip)->may_send_dummy)
        lf_table_row(table, "dummy byte\t%s", dummies[panel->dummy]);
    lf_table_row(table, "temperature\t%d C", probe->celsius);
    lf_table_row(table, "CRC-32\t%s", lf_crc32(panel->image, panel->size).text);
    for (unsigned bank = 0; bank < LF_BANKS; bank++)
        add_bank_row(probe, bank, table);
    const LfBank *active = lf_epaper_active_bank(probe->model);
    const LfRange *range = active ? lf_bank_select_range(active, probe->celsius) : NULL;
    if (range) {
        g_autofree char *summary = lf_fields_sum_up(range->waveform);
        lf_table_row(table, "selects\trange %u: %s", range->index, summary);
    }
    GString *out = g_string_new(NULL);
    lf_table_append(table, "", out);
    return g_string_free(out, false);
}

static bool read_temperature(LfDevice *device, int *celsius, GError **error)
{
    uint8_t answer[2];
    if (!lf_bus_send(device, LF_COMMAND_TSC, NULL, 0, error) ||
        !lf_bus_wait(device, "reading the temperature", device->timeout_ms, NULL, error) ||
        !lf_bus_read(device, answer, sizeof answer, error))
        return false;
    *celsius = answer[0] > INT8_MAX ? answer[0] - 256 : answer[0];
    return true;
}

char *lf_device_probe(LfDevice *device, bool json, LfFindings *notes, GError **error)
{
    Probe probe = {0};
    char *text = NULL;
    if (lf_panel_load(device, NULL, &probe.panel, notes, error) && read_temperature(device, &probe.celsius, error)) {
        probe.model = lf_epaper_decode(probe.panel.chip, probe.panel.image, NULL);
        text = json ? format_json(&probe) : format_text(&probe);
    }
    g_clear_pointer(&probe.model, lf_epaper_free);
    lf_panel_clear(&probe.panel);
    return text;
}
