#include "stn/stn.h"

#include <string.h>

LfStn *lf_stn_new(const LfChip *chip)
{
    LfStn *stn = g_new0(LfStn, 1);
    stn->chip = chip;
    lf_codes_clear(&stn->codes);
    return stn;
}

LfStn *lf_stn_copy(const LfStn *stn)
{
    LfStn *copy = g_memdup2(stn, sizeof *stn);
    copy->source = NULL;
    return copy;
}

void lf_stn_free(LfStn *stn)
{
    if (stn)
        g_clear_pointer(&stn->source, g_bytes_unref);
    g_free(stn);
}

const LfStnDuty *lf_stn_duty(const LfStn *stn)
{
    return &lf_stn_chip(stn->chip)->duties[stn->duty];
}

bool lf_stn_is_required(unsigned setting_id)
{
    return setting_id == LF_STN_BIAS || setting_id == LF_STN_RESISTOR_RATIO || setting_id == LF_STN_VOLUME;
}

/* What the init sequence sends where the project is silent; LF_UNSET if nothing. */
static int32_t default_code(const LfStnChip *chip, unsigned setting_id)
{
    for (size_t i = 0; i < chip->command_count; i++) {
        const LfStnCommand *command = &chip->commands[i];
        const LfField *field = lf_layout_find(&command->layout, setting_id);
        if (field && command->send == LF_STN_SEND_ALWAYS)
            return lf_field_get(field, command->bytes);
    }
    return LF_UNSET;
}

bool lf_stn_is_always_sent(const LfStn *stn, unsigned setting_id)
{
    return default_code(lf_stn_chip(stn->chip), setting_id) != LF_UNSET;
}

int32_t lf_stn_code(const LfStn *stn, unsigned setting_id)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    int32_t code = stn->codes.of[setting_id] != LF_UNSET ? stn->codes.of[setting_id] : default_code(chip, setting_id);
    return code != LF_UNSET ? code : chip->settings[setting_id]->reset;
}

int lf_stn_bias(const LfStn *stn)
{
    return lf_stn_duty(stn)->bias[lf_stn_code(stn, LF_STN_BIAS)];
}

LfNumber lf_stn_fraction(int denominator)
{
    LfNumber number;
    g_snprintf(number.text, sizeof number.text, "1/%d", denominator);
    return number;
}

LfNumber lf_stn_format(const LfStn *stn, unsigned setting_id, int32_t code)
{
    if (setting_id == LF_STN_BIAS)
        return lf_stn_fraction(lf_stn_duty(stn)->bias[code]);
    LfNumber text = lf_setting_format(lf_stn_chip(stn->chip)->settings[setting_id], code);
    if (setting_id == LF_STN_TEMPERATURE_COEFFICIENT)
        g_strlcat(text.text, "/C", sizeof text.text);
    return text;
}

/* The 65 of "1/65", "1 : 65" or "65"; 0 for anything else. */
static int64_t parse_denominator(const char *text)
{
    g_auto(GStrv) parts = g_strsplit_set(text, "/:", 2);
    int64_t denominator = 0;
    if (!parts[0] || (parts[1] && strcmp(g_strstrip(parts[0]), "1") != 0))
        return 0;
    return lf_integer_parse(g_strstrip(parts[parts[1] ? 1 : 0]), &denominator) ? denominator : 0;
}

bool lf_stn_parse_duty(const LfStnChip *chip, const char *text, size_t *duty, char **fault)
{
    LfNumber names[LF_STN_MAX_DUTIES];
    const char *choices[LF_STN_MAX_DUTIES + 1] = {NULL};
    for (size_t i = 0; i < chip->duty_count; i++) {
        if (chip->duties[i].lines == parse_denominator(text)) {
            *duty = i;
            return true;
        }
        names[i] = lf_stn_fraction(chip->duties[i].lines);
        choices[i] = names[i].text;
    }
    g_autofree char *list = lf_join_words(choices, "or");
    *fault = g_strdup_printf("duty '%s' is not one that the pins can select; use %s", lf_excerpt(text).text, list);
    return false;
}

static bool load_duty(LfStn *stn, LfLoader *loader, const LfNode *node)
{
    const char *text;
    g_autofree char *fault = NULL;
    if (!lf_loader_text(loader, node, "duty", &text))
        return false;
    return lf_stn_parse_duty(lf_stn_chip(stn->chip), text, &stn->duty, &fault) ||
           lf_loader_fail(loader, node, "%s", fault);
}

static void load_bias(LfStn *stn, LfLoader *loader, const LfNode *node)
{
    const LfStnDuty *duty = lf_stn_duty(stn);
    const char *text;
    if (!lf_loader_text(loader, node, "bias", &text))
        return;
    for (int32_t code = 0; code < LF_STN_BIAS_CODES; code++) {
        if (duty->bias[code] == parse_denominator(text)) {
            stn->codes.of[LF_STN_BIAS] = code;
            return;
        }
    }
    lf_loader_fail(loader, node, "bias '%s' does not exist at duty 1/%d; use 1/%d or 1/%d", lf_excerpt(text).text,
                   duty->lines, duty->bias[0], duty->bias[1]);
}

/* The datasheet writes the coefficient as "-0.11 %/°C", which is no unit of a setting. */
static bool load_per_degree(const LfSetting *setting, LfLoader *loader, const LfNode *node, int32_t *code)
{
    if (!node || !g_regex_match_simple("^[^/]*/\\s*(°?C|℃|K)$", node->text, G_REGEX_CASELESS, 0))
        return false;
    g_autofree char *percent = g_strndup(node->text, strcspn(node->text, "/"));
    g_autofree char *fault = NULL;
    if (!lf_setting_parse(setting, g_strstrip(percent), code, &fault))
        lf_loader_fail(loader, node, "%s", fault);
    return true;
}

static bool check_keys(const LfStnChip *chip, LfLoader *loader, const LfNode *root)
{
    const char *keys[2 * LF_MAX_SETTINGS + 4] = {LF_PROJECT_KEYS, "duty"};
    size_t count = g_strv_length((char **)keys);
    for (size_t id = 0; id < chip->setting_count; id++) {
        const LfSetting *setting = chip->settings[id];
        keys[count++] = setting->name;
        if (!lf_stn_is_required(setting->id) && !lf_setting_is_valid(setting, (1 << setting->width) - 1))
            keys[count++] = setting->raw_name;
    }
    return lf_loader_keys(loader, root, "the project", keys);
}

LfStn *lf_stn_load(LfLoader *loader, const LfChip *chip, const LfNode *root)
{
    const LfStnChip *details = lf_stn_chip(chip);
    LfStn *stn = lf_stn_new(chip);
    if (!check_keys(details, loader, root))
        return stn;

    bool has_duty = load_duty(stn, loader, lf_loader_need(loader, root, "the project", "duty"));
    for (unsigned id = 0; id < details->setting_count; id++) {
        const LfSetting *setting = details->settings[id];
        const LfNode *node = lf_stn_is_required(id) ? lf_loader_need(loader, root, "the project", setting->name)
                                                    : lf_node_get(root, setting->name);
        if (id == LF_STN_BIAS)
            load_bias(stn, loader, has_duty ? node : NULL);
        else if (id != LF_STN_TEMPERATURE_COEFFICIENT || !load_per_degree(setting, loader, node, &stn->codes.of[id]))
            lf_setting_load(setting, loader, root, &stn->codes.of[id]);
    }
    return stn;
}

void lf_stn_write(const LfStn *stn, GString *out)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    g_string_append_printf(out, "duty: 1/%d\nbias: 1/%d\n", lf_stn_duty(stn)->lines, lf_stn_bias(stn));
    for (unsigned id = 0; id < chip->setting_count; id++) {
        if (id == LF_STN_BIAS || (stn->codes.of[id] == LF_UNSET && !lf_stn_is_required(id)))
            continue;
        lf_setting_append_yaml(chip->settings[id], lf_stn_code(stn, id), out);
        g_string_append(out, id == LF_STN_TEMPERATURE_COEFFICIENT ? "/C\n" : "\n");
    }
}
