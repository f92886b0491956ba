/* A setting from its entry in a chip description; docs/extending.md gives the keys. */
#include <math.h>
#include <string.h>

#include "base/error.h"
#include "chip/setting.h"

#define MAX_WIDTH 24
#define MAX_STATES_WIDTH 12
#define MAX_ENTRIES 256
#define MAX_WORD_LENGTH 40
#define MAX_MAGNITUDE 1e6

static LfSetting *new_setting(const char *name, unsigned width, LfTableKind kind)
{
    LfSetting *setting = g_new(LfSetting, 1);
    *setting = (LfSetting){.name = g_strdup(name),
                           .raw_name = g_strconcat(name, "_raw", NULL),
                           .width = width,
                           .kind = kind,
                           .step = 1,
                           .max_code = (1 << width) - 1};
    return setting;
}

LfSetting *lf_setting_new_spare(const char *name, unsigned width, int32_t fill)
{
    LfSetting *setting = new_setting(name, width, LF_TABLE_SPARE);
    setting->about = g_strdup("don't-care bits");
    setting->reset = fill;
    return setting;
}

bool lf_setting_check_word(LfLoader *loader, const LfNode *node, const char *word)
{
    const size_t length = strspn(word, G_CSET_a_2_z G_CSET_DIGITS "_/-");
    return (g_ascii_isalnum(*word) && !word[length] && length <= MAX_WORD_LENGTH) ||
           lf_loader_fail(loader, node,
                          "'%s' cannot be a name; use up to %d lower-case letters, digits and underscores",
                          lf_excerpt(word).text, MAX_WORD_LENGTH);
}

static void load_unit(LfSetting *setting, LfLoader *loader, const LfNode *node)
{
    const char *symbols[LF_UNIT_COUNT] = {0};
    for (int unit = LF_UNIT_NONE + 1; unit < LF_UNIT_COUNT; unit++)
        symbols[unit - 1] = lf_unit_symbol((LfUnit)unit);
    int index = 0;
    if (lf_loader_choice(loader, node, "unit", symbols, &index))
        setting->unit = (LfUnit)(index + 1);
}

static void load_number(LfLoader *loader, const LfNode *node, const char *what, double *value)
{
    if (lf_loader_quantity(loader, node, what, LF_UNIT_NONE, value) &&
        (fabs(*value) > MAX_MAGNITUDE || fabs(*value * 1e6 - round(*value * 1e6)) > 1e-3))
        lf_loader_fail(loader, node, "%s must be under a million, with at most six decimals; change the unit", what);
}

static void load_entries(LfSetting *setting, LfLoader *loader, const LfNode *table)
{
    const size_t codes = MIN((size_t)1 << setting->width, MAX_ENTRIES);
    if (table->count == 0 || table->count > codes) {
        lf_loader_fail(loader, table, "this must be a table of 1 to %zu entries", codes);
        return;
    }
    setting->entries = g_new0(LfTableEntry, table->count);
    setting->entry_count = table->count;
    for (size_t i = 0; i < table->count; i++) {
        LfTableEntry *entry = &setting->entries[i];
        const char *word = "";
        entry->code = (int32_t)i;
        if (table->type == LF_NODE_MAP)
            lf_loader_integer(loader, table->keys[i], "a code", 0, setting->max_code, &entry->code);
        if (setting->kind == LF_TABLE_VALUES)
            load_number(loader, table->values[i], "a value", &entry->value);
        else if (lf_loader_text(loader, table->values[i], "a name", &word) &&
                 lf_setting_check_word(loader, table->values[i], word))
            entry->name = g_strdup(word);
    }
}

static void load_steps(LfSetting *setting, LfLoader *loader, const LfNode *node)
{
    load_number(loader, lf_node_get(node, "first"), "first", &setting->first);
    load_number(loader, lf_node_get(node, "step"), "step", &setting->step);
    lf_loader_flag(loader, lf_node_get(node, "signed"), "signed", &setting->is_signed);
    lf_loader_flag(loader, lf_node_get(node, "saturates"), "saturates", &setting->saturates);
    lf_loader_flag(loader, lf_node_get(node, "hex"), "hex", &setting->hex);
    if (setting->is_signed) {
        setting->max_code /= 2;
        setting->min_code = -setting->max_code - 1;
    }
    lf_loader_integer(loader, lf_node_get(node, "min_code"), "min_code", setting->min_code, setting->max_code,
                      &setting->min_code);
    lf_loader_integer(loader, lf_node_get(node, "max_code"), "max_code", MAX(setting->min_code, 0), setting->max_code,
                      &setting->max_code);
    if (fabs(setting->step) < 1e-6)
        lf_loader_fail(loader, node, "step cannot be 0; give the difference between two codes");
    if (setting->hex && (setting->first != 0 || setting->step != 1 || setting->is_signed))
        lf_loader_fail(loader, node, "hex shows the code itself; leave out first, step and signed");
}

LfSetting *lf_setting_new(LfLoader *loader, const char *name, const LfNode *node)
{
    static const char *const keys[] = {"about",  "bits",      "reset", "unit", "decimals", "values",
                                       "names",  "states",    "first", "step", "min_code", "max_code",
                                       "signed", "saturates", "hex",   NULL};
    const size_t faults = lf_loader_fault_count(loader);
    if (!lf_setting_check_word(loader, node, name) || !lf_loader_keys(loader, node, name, keys))
        return NULL;
    const LfNode *values = lf_node_get(node, "values"), *names = lf_node_get(node, "names");
    bool states = false;
    int width = 1;
    const char *about = "";
    lf_loader_flag(loader, lf_node_get(node, "states"), "states", &states);
    lf_loader_integer(loader, lf_loader_need(loader, node, name, "bits"), "bits", 1,
                      states ? MAX_STATES_WIDTH : MAX_WIDTH, &width);
    lf_loader_text(loader, lf_loader_need(loader, node, name, "about"), "about", &about);

    const LfTableKind kind = values   ? LF_TABLE_VALUES
                             : names  ? LF_TABLE_NAMES
                             : states ? LF_TABLE_STATES
                                      : LF_TABLE_STEPS;
    g_autoptr(LfSetting) setting = new_setting(name, (unsigned)width, kind);
    setting->about = g_strdelimit(g_strdup(about), "\t\r\n", ' ');
    lf_loader_integer(loader, lf_loader_need(loader, node, name, "reset"), "reset", 0, setting->max_code,
                      &setting->reset);
    lf_loader_integer(loader, lf_node_get(node, "decimals"), "decimals", 0, 6, &setting->decimals);
    load_unit(setting, loader, lf_node_get(node, "unit"));
    if (values || names)
        load_entries(setting, loader, values ? values : names);
    else if (!states)
        load_steps(setting, loader, node);

    if (lf_loader_fault_count(loader) == faults && !lf_setting_is_valid(setting, setting->reset))
        lf_loader_fail(loader, lf_node_get(node, "reset"), "reset is not a code in the table of %s; use one that is",
                       name);
    return lf_loader_fault_count(loader) == faults ? g_steal_pointer(&setting) : NULL;
}
