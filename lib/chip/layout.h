/* Where settings lie in a run of bytes: a range header, a bank, or a register's data. */
#pragma once

#include "chip/setting.h"

#define LF_MAX_SETTINGS 80
#define LF_MAX_SPANS 4

/* A code, or LF_UNSET, for each of a chip's settings, by LfSetting.id. */
typedef struct {
    int32_t of[LF_MAX_SETTINGS];
} LfCodes;

typedef struct {
    uint16_t offset;
    uint8_t shift;
    uint8_t width;
} LfSpan;

typedef struct {
    const LfSetting *setting;
    size_t span_count;
    LfSpan spans[LF_MAX_SPANS]; /* the most significant first */
} LfField;

typedef struct {
    size_t field_count;
    LfField *fields;
} LfLayout;

void lf_codes_clear(LfCodes *codes);

int32_t lf_field_get(const LfField *field, const uint8_t *bytes);
void lf_field_put(const LfField *field, int32_t code, uint8_t *bytes);
/* The field's bits within the byte at `offset`. */
uint8_t lf_field_mask(const LfField *field, size_t offset);
/* One past the field's last byte. */
size_t lf_field_end(const LfField *field);

/* NULL if the layout has no place for the setting. */
const LfField *lf_layout_find(const LfLayout *layout, unsigned setting_id);
void lf_layout_decode(const LfLayout *layout, const uint8_t *bytes, LfCodes *codes);
/* Writes the reset code for a setting that is LF_UNSET. */
void lf_layout_encode(const LfLayout *layout, const LfCodes *codes, uint8_t *bytes);

/* Reads a description's place for a field: "0x4e.6:0", "0x17.1:0 0x18" or "0x0d.5". Returns its width in bits, or 0. */
unsigned lf_field_load(LfField *field, LfLoader *loader, const LfNode *node, size_t size);

/* "0x4e.6:0", the form that lf_field_load() reads. */
LfNumber lf_field_format(const LfField *field);
