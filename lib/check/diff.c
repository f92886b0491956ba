/* Comparing two projects, and the two forms of the report. */
#include "base/json.h"
#include "check/check.h"
#include "check/epaper/epaper.h"
#include "check/overlay.h"
#include "otp/image.h"

/* The text lists no more than this of the fields that block a burn; the differences above it show the rest. */
#define MAX_BLOCKED_SHOWN 12

typedef struct {
    GPtrArray *differences; /* of LfDifference */
    bool is_otp;
    LfOverlay *overlay;        /* NULL unless both are OTP images of one chip */
    bool has_spare_bank;       /* in the first */
    bool skips_register_modes; /* one side has such waveforms, and the other is an image */
} Comparison;

static void comparison_clear(Comparison *comparison)
{
    g_clear_pointer(&comparison->differences, g_ptr_array_unref);
    g_clear_pointer(&comparison->overlay, lf_overlay_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Comparison, comparison_clear)

static void difference_free(void *data)
{
    LfDifference *difference = data;
    g_free(difference->place);
    g_free(difference->before);
    g_free(difference->after);
    g_free(difference->detail);
    g_free(difference);
}

static bool has_register_modes(const LfEpaper *epaper)
{
    for (guint i = 0; i < epaper->waveforms->len; i++)
        if (!lf_epaper_uses_waveform(epaper, epaper->waveforms->pdata[i]))
            return true;
    return false;
}

static void compare_otp(const LfProject *a, const LfProject *b, Comparison *comparison)
{
    const LfEpaper *before = lf_project_model(a), *after = lf_project_model(b);
    comparison->is_otp = true;
    if (lf_project_document(a) && lf_project_document(b))
        lf_epaper_diff_unstored(before, after, comparison->differences);
    else
        comparison->skips_register_modes = has_register_modes(before) || has_register_modes(after);
    if (before->chip != after->chip)
        return;
    g_autoptr(GBytes) have = lf_epaper_encode(before);
    g_autoptr(GBytes) want = lf_epaper_encode(after);
    comparison->overlay = lf_overlay_new(after, g_bytes_get_data(have, NULL), g_bytes_get_data(want, NULL));
    comparison->has_spare_bank = !before->banks[1].programmed && after->banks[0].programmed;
}

static bool compare(const LfProject *a, const LfProject *b, Comparison *comparison, bool *differ, GError **error)
{
    const LfChip *chip_a = lf_project_chip(a), *chip_b = lf_project_chip(b);
    const LfCheckOps *ops = lf_check_ops(chip_a->kind);
    if (chip_a->kind != chip_b->kind)
        return lf_fail(error, LF_ERROR_INPUT, NULL,
                       "%s is for %s and %s for %s, which have no fields in common; compare files for one kind of chip",
                       lf_project_path(a), chip_a->name, lf_project_path(b), chip_b->name);

    comparison->differences = g_ptr_array_new_with_free_func(difference_free);
    if (chip_a != chip_b) {
        LfDifference chip = {g_strdup("chip"), g_strdup(chip_a->name), g_strdup(chip_b->name), NULL};
        g_ptr_array_add(comparison->differences, g_memdup2(&chip, sizeof chip));
    }
    ops->diff(lf_project_model(a), lf_project_model(b), comparison->differences);
    if (chip_a->kind == LF_KIND_EPAPER)
        compare_otp(a, b, comparison);
    if (differ)
        *differ = comparison->differences->len > 0;
    return true;
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static void append_blocked(const LfOverlay *overlay, GString *out)
{
    g_string_append(out, "These need a 0 to become 1:\n");
    for (guint i = 0; i < MIN(overlay->blocked->len, MAX_BLOCKED_SHOWN); i++) {
        const LfOverlayField *field = &g_array_index(overlay->blocked, LfOverlayField, i);
        g_string_append_printf(out, "  0x%04zX  %s (%zu bit%s)\n", field->address, field->name, field->bits,
                               plural(field->bits));
    }
    if (overlay->blocked->len > MAX_BLOCKED_SHOWN)
        g_string_append_printf(out, "  and %u more\n", overlay->blocked->len - MAX_BLOCKED_SHOWN);
}

static void append_verdict(const Comparison *comparison, const char *a, const char *b, GString *out)
{
    const LfOverlay *overlay = comparison->overlay;
    if (!overlay) {
        g_string_append_printf(out, "%s cannot be burnt over %s: they are for different chips.\n", b, a);
        return;
    }
    if (overlay->skipped_bytes > 0)
        g_string_append(out, "The reserved area differs; a burn leaves it as it is.\n");
    if (overlay->blocked_bits > 0) {
        append_blocked(overlay, out);
        if (comparison->has_spare_bank)
            g_string_append_printf(out, "Bank 1 of %s is blank: see 'lutforge-prog plan --to-bank 1 --retire'.\n", a);
        g_string_append_printf(out, "%s cannot be burnt over %s: OTP bits go only from 1 to 0.\n", b, a);
    } else if (overlay->burnt_bits > 0) {
        g_string_append_printf(out, "%s can be burnt over %s: %zu bit%s in %zu byte%s would go from 1 to 0.\n", b, a,
                               overlay->burnt_bits, plural(overlay->burnt_bits), overlay->burnt_bytes,
                               plural(overlay->burnt_bytes));
    } else {
        g_string_append_printf(out, "%s can be burnt over %s: no bit would change.\n", b, a);
    }
}

char *lf_project_diff(const LfProject *a, const LfProject *b, bool *differ, GError **error)
{
    g_auto(Comparison) comparison = {0};
    if (!compare(a, b, &comparison, differ, error))
        return NULL;

    GString *out = g_string_new(comparison.differences->len == 0 ? "No differences.\n" : NULL);
    for (guint i = 0; i < comparison.differences->len; i++) {
        const LfDifference *difference = comparison.differences->pdata[i];
        g_string_append_printf(out, "%s: %s -> %s\n%s", difference->place, difference->before, difference->after,
                               difference->detail ? difference->detail : "");
    }
    if (comparison.is_otp) {
        g_string_append(out, comparison.differences->len > 0 ? "\n" : "");
        if (comparison.skips_register_modes)
            g_string_append(out, "Waveforms that no range uses are not part of an image, and were not compared.\n");
        append_verdict(&comparison, lf_project_path(a), lf_project_path(b), out);
    }
    return g_string_free(out, FALSE);
}

char *lf_project_diff_json(const LfProject *a, const LfProject *b, bool *differ, GError **error)
{
    g_auto(Comparison) comparison = {0};
    if (!compare(a, b, &comparison, differ, error))
        return NULL;

    json_t *differences = json_array();
    for (guint i = 0; i < comparison.differences->len; i++) {
        const LfDifference *difference = comparison.differences->pdata[i];
        json_array_append_new(differences,
                              json_pack("{ss ss ss ss*}", "field", difference->place, "before", difference->before,
                                        "after", difference->after, "detail", difference->detail));
    }
    const LfOverlay *overlay = comparison.overlay;
    json_t *blocked = json_array();
    for (guint i = 0; overlay && i < overlay->blocked->len; i++) {
        const LfOverlayField *field = &g_array_index(overlay->blocked, LfOverlayField, i);
        json_array_append_new(blocked, json_pack("{ss sI sI}", "field", field->name, "address",
                                                 (json_int_t)field->address, "bits", (json_int_t)field->bits));
    }
    json_t *burnable = comparison.is_otp ? json_boolean(overlay && overlay->blocked_bits == 0) : json_null();
    json_auto_t *report = json_pack("{so so so}", "differences", differences, "burnable", burnable, "blocked", blocked);
    return lf_json_format(report, JSON_INDENT(2));
}
