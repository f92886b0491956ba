#include <string.h>

#include "chip/stn-chip.h"

const LfStnChip *lf_stn_chip(const LfChip *chip)
{
    g_assert(chip->kind == LF_KIND_STN);
    return chip->details;
}

const LfStnCommand *lf_stn_chip_command(const LfStnChip *chip, uint8_t first_byte)
{
    for (size_t i = 0; i < chip->command_count; i++) {
        const LfStnCommand *command = &chip->commands[i];
        if (((first_byte ^ command->bytes[0]) & command->mask[0]) == 0)
            return command;
    }
    return NULL;
}

void lf_stn_chip_reset(const LfStnChip *chip, LfCodes *codes)
{
    lf_codes_clear(codes);
    for (size_t id = 0; id < chip->setting_count; id++)
        codes->of[id] = chip->settings[id]->reset;
}

unsigned lf_stn_field_width(const LfField *field)
{
    unsigned width = 0;
    for (size_t i = 0; i < field->span_count; i++)
        width += field->spans[i].width;
    return width;
}

static int32_t all_ones(const LfField *field)
{
    return (1 << lf_stn_field_width(field)) - 1;
}

void lf_stn_command_apply(const LfStnCommand *command, const uint8_t *bytes, LfCodes *codes)
{
    for (size_t id = 0; id < LF_MAX_SETTINGS; id++)
        if (command->sets.of[id] != LF_UNSET)
            codes->of[id] = command->sets.of[id];
    for (size_t i = 0; i < command->layout.field_count; i++) {
        const LfField *field = &command->layout.fields[i];
        int32_t *code = &codes->of[field->setting->id];
        int32_t others = (*code == LF_UNSET ? field->setting->reset : *code) & ~(all_ones(field) << command->from_bit);
        *code = others | lf_field_get(field, bytes) << command->from_bit;
    }
}

void lf_stn_command_encode(const LfStnCommand *command, const LfCodes *codes, uint8_t *bytes)
{
    memcpy(bytes, command->bytes, command->size);
    for (size_t i = 0; i < command->layout.field_count; i++) {
        const LfField *field = &command->layout.fields[i];
        int32_t code = codes->of[field->setting->id];
        if (code != LF_UNSET)
            lf_field_put(field, code >> command->from_bit & all_ones(field), bytes);
    }
}
