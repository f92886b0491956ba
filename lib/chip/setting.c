#include "chip/setting.h"

#include <math.h>
#include <string.h>

#include "base/error.h"

/* Far below any step, and far above a double's rounding. */
#define SAME_VALUE 1e-7

void lf_setting_free(LfSetting *setting)
{
    if (!setting)
        return;
    for (size_t i = 0; i < setting->entry_count; i++)
        g_free(setting->entries[i].name);
    g_free(setting->entries);
    g_free(setting->name);
    g_free(setting->raw_name);
    g_free(setting->about);
    g_free(setting);
}

static int32_t code_mask(const LfSetting *setting)
{
    return (1 << setting->width) - 1;
}

static const LfTableEntry *find_entry(const LfSetting *setting, int32_t code)
{
    for (size_t i = 0; i < setting->entry_count; i++) {
        if (setting->entries[i].code == code)
            return &setting->entries[i];
    }
    return NULL;
}

/* The code as a count of steps, which is negative for half of a signed table. */
static int32_t steps_of(const LfSetting *setting, int32_t code)
{
    return setting->is_signed && code > code_mask(setting) / 2 ? code - code_mask(setting) - 1 : code;
}

bool lf_setting_is_valid(const LfSetting *setting, int32_t code)
{
    if (code < 0 || code > code_mask(setting))
        return false;
    if (setting->entry_count)
        return find_entry(setting, code) != NULL;
    if (setting->kind != LF_TABLE_STEPS)
        return true;
    const int32_t steps = steps_of(setting, code);
    return steps >= setting->min_code && (steps <= setting->max_code || setting->saturates);
}

double lf_setting_value(const LfSetting *setting, int32_t code)
{
    if (setting->kind == LF_TABLE_STEPS) {
        const int32_t steps = steps_of(setting, code);
        const double value =
            setting->first + setting->step * (setting->saturates ? MIN(steps, setting->max_code) : steps);
        return round(value * 1e6) / 1e6;
    }
    const LfTableEntry *entry = setting->kind == LF_TABLE_VALUES ? find_entry(setting, code) : NULL;
    return entry ? entry->value : code;
}

int32_t lf_setting_nearest(const LfSetting *setting, double value)
{
    if (setting->kind == LF_TABLE_STEPS) {
        const double steps = round((value - setting->first) / setting->step);
        return (int32_t)fmin(fmax(steps, setting->min_code), setting->max_code) & code_mask(setting);
    }
    int32_t nearest = setting->entry_count ? setting->entries[0].code : setting->reset;
    for (size_t i = 0; i < setting->entry_count; i++) {
        const int32_t code = setting->entries[i].code;
        if (fabs(lf_setting_value(setting, code) - value) < fabs(lf_setting_value(setting, nearest) - value))
            nearest = code;
    }
    return nearest;
}

const char *lf_setting_word(const LfSetting *setting, int32_t code)
{
    const LfTableEntry *entry = find_entry(setting, code);
    return entry ? entry->name : NULL;
}

static const LfTableEntry *find_word(const LfSetting *setting, const char *word)
{
    for (size_t i = 0; i < setting->entry_count; i++) {
        if (g_ascii_strcasecmp(setting->entries[i].name, word) == 0)
            return &setting->entries[i];
    }
    return NULL;
}

bool lf_setting_is_canonical(const LfSetting *setting, int32_t code)
{
    if (setting->kind == LF_TABLE_SPARE || !lf_setting_is_valid(setting, code))
        return false;
    if (setting->kind == LF_TABLE_NAMES)
        return find_word(setting, lf_setting_word(setting, code))->code == code;
    return setting->kind == LF_TABLE_STATES || lf_setting_nearest(setting, lf_setting_value(setting, code)) == code;
}

bool lf_setting_is_flag(const LfSetting *setting)
{
    return setting->kind == LF_TABLE_NAMES && setting->entry_count == 2 && find_word(setting, "true") &&
           find_word(setting, "false");
}

static LfNumber format_quantity(const LfSetting *setting, double value, bool shortest)
{
    LfNumber number = lf_fixed(value, setting->decimals);
    if (shortest || fabs(g_ascii_strtod(number.text, NULL) - value) > SAME_VALUE)
        number = lf_shortest(value);
    if (setting->unit != LF_UNIT_NONE) {
        g_strlcat(number.text, " ", sizeof number.text);
        g_strlcat(number.text, lf_unit_symbol(setting->unit), sizeof number.text);
    }
    return number;
}

static LfNumber format_code(const LfSetting *setting, int32_t code, bool shortest)
{
    LfNumber number = {""};
    if (code == LF_UNSET) {
        g_strlcpy(number.text, "not given", sizeof number.text);
    } else if (!lf_setting_is_valid(setting, code)) {
        g_snprintf(number.text, sizeof number.text, "code 0x%02x", (unsigned)code);
    } else if (setting->kind == LF_TABLE_SPARE || setting->hex) {
        g_snprintf(number.text, sizeof number.text, "0x%0*x", (int)(setting->width + 7) / 8 * 2, (unsigned)code);
    } else if (setting->kind == LF_TABLE_NAMES) {
        g_strlcpy(number.text, lf_setting_word(setting, code), sizeof number.text);
    } else if (setting->kind == LF_TABLE_STATES) {
        g_autoptr(GString) list = g_string_new(NULL);
        for (unsigned state = 0; state < setting->width; state++) {
            if (code >> state & 1)
                g_string_append_printf(list, "%s%u", list->len ? ", " : "", state + 1);
        }
        g_snprintf(number.text, sizeof number.text, "[%s]", list->str);
    } else {
        number = format_quantity(setting, lf_setting_value(setting, code), shortest);
    }
    return number;
}

LfNumber lf_setting_format(const LfSetting *setting, int32_t code)
{
    return format_code(setting, code, false);
}

char *lf_setting_describe(const LfSetting *setting)
{
    if (setting->kind == LF_TABLE_SPARE)
        return g_strdup("don't-care bits");
    if (setting->kind == LF_TABLE_STATES)
        return g_strdup_printf("a list of state numbers from 1 to %u", setting->width);
    if (setting->kind == LF_TABLE_STEPS) {
        const bool whole = setting->step == 1;
        return g_strdup_printf("%s to %s%s%s", lf_setting_format(setting, setting->min_code & code_mask(setting)).text,
                               lf_setting_format(setting, setting->max_code).text, whole ? "" : " in steps of ",
                               whole ? "" : format_quantity(setting, fabs(setting->step), true).text);
    }
    g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < setting->entry_count; i++) {
        const LfTableEntry *entry = &setting->entries[i];
        if (lf_setting_is_canonical(setting, entry->code))
            g_ptr_array_add(words, g_strdup(entry->name ? entry->name : lf_shortest(entry->value).text));
    }
    g_ptr_array_add(words, NULL);
    g_autofree char *list = lf_join_words((const char *const *)words->pdata, "or");
    return g_strconcat(list, setting->unit ? " " : "", lf_unit_symbol(setting->unit), NULL);
}

/* The nearest code on the other side of `value` from `near`. False if the value lies outside the table. */
static bool find_other_neighbour(const LfSetting *setting, double value, int32_t near, int32_t *other)
{
    const double side = value > lf_setting_value(setting, near) ? 1 : -1;
    if (setting->kind == LF_TABLE_STEPS) {
        *other = lf_setting_nearest(setting, lf_setting_value(setting, near) + side * fabs(setting->step));
        return *other != near;
    }
    double least = INFINITY;
    for (size_t i = 0; i < setting->entry_count; i++) {
        const double distance = side * (setting->entries[i].value - value);
        if (distance > 0 && distance < least) {
            least = distance;
            *other = setting->entries[i].code;
        }
    }
    return isfinite(least);
}

/* Returns the fault, or NULL. */
static char *find_code(const LfSetting *setting, double value, int32_t *code)
{
    const int32_t near = lf_setting_nearest(setting, value);
    if (fabs(lf_setting_value(setting, near) - value) < SAME_VALUE) {
        *code = near;
        return NULL;
    }
    const LfNumber given = format_quantity(setting, value, true);
    int32_t other = 0;
    if (find_other_neighbour(setting, value, near, &other))
        return g_strdup_printf("%s %s is not a step; use %s or %s", setting->name, given.text,
                               lf_setting_format(setting, MIN(near, other)).text,
                               lf_setting_format(setting, MAX(near, other)).text);
    g_autofree char *choices = lf_setting_describe(setting);
    return g_strdup_printf("%s %s is out of range; use %s", setting->name, given.text, choices);
}

static bool parse_states(const LfSetting *setting, const char *text, int32_t *code)
{
    g_auto(GStrv) words = g_strsplit_set(text, "[], ", -1);
    int32_t states = 0;
    for (char **word = words; *word; word++) {
        int64_t state = 0;
        if (!**word)
            continue;
        if (!lf_integer_parse(*word, &state) || state < 1 || state > setting->width)
            return false;
        states |= 1 << (state - 1);
    }
    *code = states;
    return true;
}

static bool parse_word(const LfSetting *setting, const char *text, int32_t *code)
{
    bool flag = false;
    if (lf_setting_is_flag(setting) && lf_flag_parse(text, &flag))
        text = flag ? "true" : "false";
    const LfTableEntry *entry = find_word(setting, text);
    if (entry)
        *code = entry->code;
    return entry != NULL;
}

bool lf_setting_parse(const LfSetting *setting, const char *text, int32_t *code, char **fault)
{
    if (setting->kind == LF_TABLE_STEPS || setting->kind == LF_TABLE_VALUES) {
        int64_t whole = 0;
        const bool is_whole = lf_integer_parse(text, &whole);
        double value = (double)whole;
        if (is_whole || lf_quantity_parse(text, setting->unit, &value))
            return (*fault = find_code(setting, value, code)) == NULL;
    }
    if ((setting->kind == LF_TABLE_STATES && parse_states(setting, text, code)) ||
        (setting->kind == LF_TABLE_NAMES && parse_word(setting, text, code)))
        return true;
    g_autofree char *choices = lf_setting_describe(setting);
    *fault = g_strdup_printf("%s cannot be '%s'; use %s", setting->name, lf_excerpt(text).text, choices);
    return false;
}

static bool load_states(const LfSetting *setting, LfLoader *loader, const LfNode *list, int32_t *code)
{
    g_autofree char *what = g_strdup_printf("a state in %s", setting->name);
    *code = 0;
    for (size_t i = 0; i < list->count; i++) {
        int state = 0;
        if (lf_loader_integer(loader, list->values[i], what, 1, (int)setting->width, &state))
            *code |= 1 << (state - 1);
    }
    return true;
}

bool lf_setting_load(const LfSetting *setting, LfLoader *loader, const LfNode *map, int32_t *code)
{
    const LfNode *named = lf_node_get(map, setting->name), *raw = lf_node_get(map, setting->raw_name);
    if (named && raw)
        return lf_loader_fail(loader, lf_node_key(map, setting->raw_name), "%s and %s are both given; remove %s",
                              setting->name, setting->raw_name, setting->raw_name);
    if (!named)
        return lf_loader_integer(loader, raw, setting->raw_name, 0, code_mask(setting), code);
    if (setting->kind == LF_TABLE_STATES)
        return lf_loader_list(loader, named, setting->name) && load_states(setting, loader, named, code);
    const char *text = NULL;
    g_autofree char *fault = NULL;
    return lf_loader_text(loader, named, setting->name, &text) &&
           (lf_setting_parse(setting, text, code, &fault) || lf_loader_fail(loader, named, "%s", fault));
}

void lf_setting_append_yaml(const LfSetting *setting, int32_t code, GString *out)
{
    if (lf_setting_is_canonical(setting, code))
        g_string_append_printf(out, "%s: %s", setting->name, format_code(setting, code, true).text);
    else
        g_string_append_printf(out, "%s: 0x%02x", setting->raw_name, (unsigned)code);
}

static json_t *to_json(const LfSetting *setting, int32_t code)
{
    if (!lf_setting_is_valid(setting, code))
        return json_null();
    if (lf_setting_is_flag(setting))
        return json_boolean(strcmp(lf_setting_word(setting, code), "true") == 0);
    if (setting->kind == LF_TABLE_NAMES)
        return json_string(lf_setting_word(setting, code));
    if (setting->kind == LF_TABLE_STATES) {
        json_t *states = json_array();
        for (unsigned state = 0; state < setting->width; state++) {
            if (code >> state & 1)
                json_array_append_new(states, json_integer(state + 1));
        }
        return states;
    }
    const double value = lf_setting_value(setting, code);
    return setting->decimals == 0 && value == floor(value) ? json_integer((json_int_t)value) : json_real(value);
}

void lf_setting_add_json(const LfSetting *setting, int32_t code, json_t *object)
{
    g_autofree char *key = g_strconcat(setting->name, lf_unit_suffix(setting->unit), NULL);
    json_object_set_new(object, key, to_json(setting, code));
}
