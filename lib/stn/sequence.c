#include "stn/sequence.h"

#include <string.h>

#include "base/table.h"
#include "base/text.h"

static bool is_sent(const LfStnCommand *command, const LfCodes *codes)
{
    if (command->send != LF_STN_SEND_IF_SET)
        return command->send == LF_STN_SEND_ALWAYS;
    for (unsigned id = 0; id < LF_MAX_SETTINGS; id++)
        if (codes->of[id] != LF_UNSET &&
            (command->sets.of[id] == codes->of[id] || lf_layout_find(&command->layout, id)))
            return true;
    return false;
}

static void append_command(const LfStnCommand *command, const LfCodes *codes, GByteArray *out)
{
    uint8_t bytes[LF_STN_MAX_COMMAND_SIZE];
    lf_stn_command_encode(command, codes, bytes);
    g_byte_array_append(out, bytes, (guint)command->size);
}

GBytes *lf_stn_build(const LfStn *stn)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    GByteArray *bytes = g_byte_array_new();
    for (size_t i = 0; i < chip->command_count; i++)
        if (is_sent(&chip->commands[i], &stn->codes))
            append_command(&chip->commands[i], &stn->codes, bytes);
    return g_byte_array_free_to_bytes(bytes);
}

GBytes *lf_stn_bytes(const LfStn *stn)
{
    return stn->source ? g_bytes_ref(stn->source) : lf_stn_build(stn);
}

GArray *lf_stn_steps(const LfStnChip *chip, GBytes *sequence)
{
    size_t size;
    const uint8_t *bytes = g_bytes_get_data(sequence, &size);
    GArray *steps = g_array_new(false, false, sizeof(LfStnStep));
    for (size_t at = 0; at < size;) {
        LfStnStep step = {.command = lf_stn_chip_command(chip, bytes[at]), .address = at};
        step.size = MIN(MIN(size - at, sizeof step.bytes), step.command ? step.command->size : 1);
        memcpy(step.bytes, bytes + at, step.size);
        at += step.size;
        g_array_append_val(steps, step);
    }
    return steps;
}

int32_t lf_stn_address(const LfStn *stn, unsigned setting_id)
{
    g_autoptr(GBytes) bytes = lf_stn_bytes(stn);
    g_autoptr(GArray) steps = lf_stn_steps(lf_stn_chip(stn->chip), bytes);
    for (size_t i = steps->len; i-- > 0;) {
        const LfStnStep *step = &g_array_index(steps, LfStnStep, i);
        const LfField *field = step->command ? lf_layout_find(&step->command->layout, setting_id) : NULL;
        if (field)
            return (int32_t)(step->address + field->spans[0].offset);
    }
    return -1;
}

static void append_settings(const LfStn *stn, const LfStnStep *step, size_t index, GString *out)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    for (unsigned id = 0; id < chip->setting_count && step->command; id++) {
        const LfSetting *setting = chip->settings[id];
        const LfField *field = lf_layout_find(&step->command->layout, id);
        if (field ? !lf_field_mask(field, index) : index > 0 || step->command->sets.of[id] == LF_UNSET)
            continue;
        int32_t code = field ? lf_field_get(field, step->bytes) : step->command->sets.of[id];
        unsigned width = field ? lf_stn_field_width(field) : setting->width, low = step->command->from_bit;
        g_string_append_printf(out, "%s%s", out->len ? ", " : "", setting->name);
        if (width < setting->width)
            g_string_append_printf(out, "[%u:%u] %d", low + width - 1, low, code);
        else
            g_string_append_printf(out, " %s", lf_stn_format(stn, id, code).text);
    }
}

char *lf_stn_explain_byte(const LfStn *stn, const LfStnStep *step, size_t index)
{
    GString *out = g_string_new(NULL);
    append_settings(stn, step, index, out);
    return g_string_free(out, false);
}

char *lf_stn_explain_step(const LfStn *stn, const LfStnStep *step)
{
    GString *out = g_string_new(NULL);
    for (size_t index = 0; index < step->size; index++)
        append_settings(stn, step, index, out);
    return g_string_free(out, false);
}

char *lf_stn_list_commands(const LfStn *stn)
{
    g_autoptr(GBytes) bytes = lf_stn_build(stn);
    g_autoptr(GArray) steps = lf_stn_steps(lf_stn_chip(stn->chip), bytes);
    g_autoptr(LfTable) table = lf_table_new("ll");
    for (size_t i = 0; i < steps->len; i++) {
        const LfStnStep *step = &g_array_index(steps, LfStnStep, i);
        g_autoptr(GString) hex = g_string_new(NULL);
        lf_text_append_hex(hex, step->bytes, step->size, " ");
        lf_table_row(table, "%s\t%s", hex->str, step->command ? step->command->name : "");
    }
    GString *out = g_string_new(NULL);
    lf_table_append(table, "", out);
    return g_string_free(out, false);
}

void lf_stn_append_address(const LfStnChip *chip, int page, int column, GByteArray *out)
{
    LfCodes codes;
    lf_codes_clear(&codes);
    codes.of[LF_STN_PAGE_ADDRESS] = page;
    codes.of[LF_STN_COLUMN_ADDRESS] = column;
    for (size_t i = 0; i < chip->command_count; i++) {
        const LfStnCommand *command = &chip->commands[i];
        if (lf_layout_find(&command->layout, LF_STN_PAGE_ADDRESS) ||
            lf_layout_find(&command->layout, LF_STN_COLUMN_ADDRESS))
            append_command(command, &codes, out);
    }
}
