#include "check/lcd.h"

LfFinding *lf_lcd_report(LfFindings *findings, const LfRule *rule, const char *key_path, char *message)
{
    LfFinding *finding = lf_findings_take(findings, rule->name, rule->severity, message);
    finding->key_path = g_strdup(key_path);
    return finding;
}

LfDifference *lf_lcd_compare(GPtrArray *differences, const char *place, LfNumber before, LfNumber after)
{
    if (g_str_equal(before.text, after.text))
        return NULL;
    LfDifference *difference = g_new(LfDifference, 1);
    *difference = (LfDifference){g_strdup(place), g_strdup(before.text), g_strdup(after.text), NULL};
    g_ptr_array_add(differences, difference);
    return difference;
}
