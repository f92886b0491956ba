/* An STN controller's init bytes as C. */
#include "base/table.h"
#include "format/export/code.h"
#include "format/kind.h"
#include "stn/sequence.h"
#include "stn/voltage.h"

static void append_steps(const LfStn *stn, GBytes *bytes, GString *out)
{
    g_autoptr(GArray) steps = lf_stn_steps(lf_stn_chip(stn->chip), bytes);
    g_autoptr(LfTable) table = lf_table_new("ll");
    for (size_t i = 0; i < steps->len; i++) {
        const LfStnStep *step = &g_array_index(steps, LfStnStep, i);
        g_autoptr(GString) values = g_string_new(NULL);
        lf_code_append_bytes(values, step->bytes, step->size);
        g_autofree char *settings = lf_stn_explain_step(stn, step);
        g_autofree char *comment = lf_code_comment(settings);
        lf_table_row(table, "%s\t/* %s */", values->str, comment);
    }
    lf_table_append(table, "    ", out);
}

static bool write_c(const void *model, const LfOptions *options, GString *out, G_GNUC_UNUSED LfFindings *notes,
                    G_GNUC_UNUSED GError **error)
{
    const LfStn *stn = model;
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    const char *given = lf_options_get(options, "name");
    g_autofree char *name = lf_code_identifier(given ? given : stn->chip->name, "lcd");
    g_autofree char *guard = g_ascii_strup(name, -1);
    g_autoptr(GBytes) bytes = lf_stn_build(stn);

    g_string_append_printf(out,
                           "/* Written by lutforge, for duty 1/%d and a VLCD of %s V at %d C.\n"
                           " * Hold RST low for %d us, raise it, wait %d us, then send these bytes with CD low. */\n"
                           "#ifndef %s_INIT_H\n#define %s_INIT_H\n\n#include <stdint.h>\n\n"
                           "static const uint8_t %s_init[%zu] = {\n",
                           lf_stn_duty(stn)->lines, lf_fixed(lf_stn_vlcd(stn, chip->nominal_c), 2).text,
                           chip->nominal_c, chip->reset_low_us, chip->reset_wait_us, guard, guard, name,
                           g_bytes_get_size(bytes));
    append_steps(stn, bytes, out);
    g_string_append(out, "};\n\n#endif\n");
    return true;
}

static const LfExporter c_exporter = {
    .name = "c",
    .extension = ".h",
    .summary = "the init bytes as a commented C array",
    .options = (const LfOptionSpec[]){{"name", 0, "NAME", "the start of the generated identifiers"}, {0}},
    .write = write_c,
};

const LfExporter *const lf_stn_exporters[] = {&c_exporter, NULL};
