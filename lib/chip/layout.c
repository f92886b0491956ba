#include "chip/layout.h"

#include <string.h>

#include "base/error.h"

#define MAX_FIELD_WIDTH 24

void lf_codes_clear(LfCodes *codes)
{
    for (size_t i = 0; i < LF_MAX_SETTINGS; i++)
        codes->of[i] = LF_UNSET;
}

static uint8_t span_mask(const LfSpan *span)
{
    return (uint8_t)(((1u << span->width) - 1) << span->shift);
}

int32_t lf_field_get(const LfField *field, const uint8_t *bytes)
{
    int32_t code = 0;
    for (size_t i = 0; i < field->span_count; i++) {
        const LfSpan *span = &field->spans[i];
        code = code << span->width | (bytes[span->offset] & span_mask(span)) >> span->shift;
    }
    return code;
}

void lf_field_put(const LfField *field, int32_t code, uint8_t *bytes)
{
    uint32_t rest = (uint32_t)code;
    for (size_t i = field->span_count; i-- > 0;) {
        const LfSpan *span = &field->spans[i];
        const uint32_t mask = span_mask(span);
        bytes[span->offset] = (uint8_t)((bytes[span->offset] & ~mask) | (rest << span->shift & mask));
        rest >>= span->width;
    }
}

uint8_t lf_field_mask(const LfField *field, size_t offset)
{
    uint8_t mask = 0;
    for (size_t i = 0; i < field->span_count; i++) {
        if (field->spans[i].offset == offset)
            mask |= span_mask(&field->spans[i]);
    }
    return mask;
}

size_t lf_field_end(const LfField *field)
{
    size_t end = 0;
    for (size_t i = 0; i < field->span_count; i++)
        end = MAX(end, field->spans[i].offset + 1u);
    return end;
}

const LfField *lf_layout_find(const LfLayout *layout, unsigned setting_id)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        if (layout->fields[i].setting->id == setting_id)
            return &layout->fields[i];
    }
    return NULL;
}

void lf_layout_decode(const LfLayout *layout, const uint8_t *bytes, LfCodes *codes)
{
    for (size_t i = 0; i < layout->field_count; i++)
        codes->of[layout->fields[i].setting->id] = lf_field_get(&layout->fields[i], bytes);
}

void lf_layout_encode(const LfLayout *layout, const LfCodes *codes, uint8_t *bytes)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfSetting *setting = layout->fields[i].setting;
        const int32_t code = codes->of[setting->id];
        lf_field_put(&layout->fields[i], code == LF_UNSET ? setting->reset : code, bytes);
    }
}

/* "OFFSET", "OFFSET.BIT" or "OFFSET.HIGH:LOW". */
static bool parse_span(const char *text, size_t size, LfSpan *span)
{
    g_auto(GStrv) parts = g_strsplit_set(text, ".:", 3);
    const unsigned count = g_strv_length(parts);
    int64_t offset = 0, high = 7, low = 0;
    if (count == 0 || !lf_integer_parse(parts[0], &offset) ||
        (count > 1 && (!lf_integer_parse(parts[1], &high) || !lf_integer_parse(parts[count - 1], &low))))
        return false;
    if (offset < 0 || (size_t)offset >= size || low < 0 || high < low || high > 7)
        return false;
    *span = (LfSpan){(uint16_t)offset, (uint8_t)low, (uint8_t)(high - low + 1)};
    return true;
}

unsigned lf_field_load(LfField *field, LfLoader *loader, const LfNode *node, size_t size)
{
    const char *text = NULL;
    if (!lf_loader_text(loader, node, "a field's place", &text))
        return 0;
    g_auto(GStrv) words = g_strsplit(text, " ", LF_MAX_SPANS);
    unsigned width = 0;
    for (field->span_count = 0; words[field->span_count]; field->span_count++) {
        LfSpan span = {0};
        if (!parse_span(words[field->span_count], size, &span) ||
            (lf_field_mask(field, span.offset) & span_mask(&span)))
            break;
        field->spans[field->span_count] = span;
        width += span.width;
    }
    if (!words[field->span_count] && width > 0 && width <= MAX_FIELD_WIDTH)
        return width;
    lf_loader_fail(loader, node,
                   "'%s' is not a place of up to %d bits within %zu bytes; write BYTE, BYTE.BIT or BYTE.HIGH:LOW",
                   lf_excerpt(text).text, MAX_FIELD_WIDTH, size);
    return 0;
}

LfNumber lf_field_format(const LfField *field)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < field->span_count; i++) {
        const LfSpan *span = &field->spans[i];
        g_string_append_printf(text, "%s0x%02x", i ? " " : "", span->offset);
        if (span->width < 8)
            g_string_append_printf(text, ".%d", span->shift + span->width - 1);
        if (span->width > 1 && span->width < 8)
            g_string_append_printf(text, ":%d", span->shift);
    }
    LfNumber place;
    g_strlcpy(place.text, text->str, sizeof place.text);
    return place;
}
