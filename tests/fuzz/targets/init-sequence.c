/* An STN controller's init sequence. The settings that are read must survive being built. */
#include "check/check.h"
#include "format/stn/import.h"
#include "stn/sequence.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const LfChip *chip = lf_chip_find("j1880x", NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(LfStn) raw = lf_stn_decode(chip, bytes, "fuzz.bin", NULL, notes, NULL);
    if (raw) {
        g_autoptr(GString) map = g_string_new(NULL);
        lf_check_model(chip, raw, notes);
        lf_check_ops(LF_KIND_STN)->map(raw, map, NULL);
    }

    g_autoptr(LfStn) stn = lf_stn_import_bytes(chip, bytes, "fuzz.h", NULL, notes, NULL);
    if (!stn)
        return 0;
    g_autoptr(GBytes) built = lf_stn_build(stn);
    g_autoptr(LfStn) again = lf_stn_decode(chip, built, "built", NULL, NULL, NULL);
    for (unsigned id = 0; id < lf_stn_chip(chip)->setting_count; id++)
        g_assert_cmpint(lf_stn_code(again, id), ==, lf_stn_code(stn, id));
    return 0;
}
