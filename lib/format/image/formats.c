#include "base/table.h"
#include "format/image/format.h"
#include "format/image/image.h"

const LfImageFormat *const lf_image_formats[] = {
    &lf_binary_format, &lf_intel_hex_format, &lf_s_record_format, &lf_c_array_format, &lf_hex_text_format, NULL,
};

const LfImageFormat *lf_image_format_find(const char *name)
{
    for (const LfImageFormat *const *format = lf_image_formats; *format; format++)
        for (const char *const *known = (*format)->names; *known; known++)
            if (g_ascii_strcasecmp(name, *known) == 0)
                return *format;
    return NULL;
}

const LfImageFormat *lf_image_format_of_text(const char *text)
{
    for (const LfImageFormat *const *format = lf_image_formats; *format; format++)
        if ((*format)->recognises && (*format)->recognises(text))
            return *format;
    return NULL;
}

void lf_image_describe_formats(GString *out)
{
    g_autoptr(LfTable) table = lf_table_new("ll");
    for (const LfImageFormat *const *format = lf_image_formats; *format; format++)
        lf_table_row(table, "%s\t%s", (*format)->names[0], (*format)->summary);
    g_string_append(out, "Formats, as extensions or for --to; add .gz to compress any:\n");
    lf_table_append(table, "  ", out);
}
