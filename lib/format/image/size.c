#include "format/image/size.h"

#include "format/image/image.h"
#include "model/project.h"

const LfChip *lf_image_candidate(const LfChip *chip, size_t index)
{
    if (chip)
        return index == 0 ? chip : NULL;
    return lf_chip_builtin(index);
}

size_t lf_image_size_of(const LfChip *chip)
{
    const LfKindOps *ops = lf_kind_ops(chip->kind);
    return ops->image_size ? ops->image_size(chip) : 0;
}

static size_t bank_size_of(const LfChip *chip)
{
    return chip->kind == LF_KIND_EPAPER ? lf_epaper_chip(chip)->bank_size : 0;
}

static size_t range_size_of(const LfChip *chip)
{
    return chip->kind == LF_KIND_EPAPER ? lf_epaper_chip(chip)->range_size : 0;
}

static bool some_chip_has(size_t (*size_of)(const LfChip *), size_t size, const LfChip *chip)
{
    const LfChip *candidate;
    for (size_t i = 0; size > 0 && (candidate = lf_image_candidate(chip, i)); i++)
        if (size_of(candidate) == size)
            return true;
    return false;
}

size_t lf_image_size_limit(const LfChip *chip)
{
    size_t limit = 0;
    const LfChip *candidate;
    for (size_t i = 0; (candidate = lf_image_candidate(chip, i)); i++)
        limit = MAX(limit, lf_image_size_of(candidate));
    return limit > 0 ? limit : LF_IMAGE_MAX_SIZE;
}

bool lf_image_size_is_whole(size_t size, const LfChip *chip)
{
    return some_chip_has(lf_image_size_of, size, chip);
}

bool lf_image_size_is_bank(size_t size, const LfChip *chip)
{
    return some_chip_has(bank_size_of, size, chip);
}

bool lf_image_size_is_range(size_t size, const LfChip *chip)
{
    return some_chip_has(range_size_of, size, chip);
}

bool lf_image_size_fits(size_t size, const LfChip *chip)
{
    if (chip && lf_image_size_of(chip) == 0)
        return size > 0 && size <= LF_IMAGE_MAX_SIZE;
    return lf_image_size_is_whole(size, chip) || lf_image_size_is_bank(size, chip);
}

char *lf_image_size_describe(const LfChip *chip)
{
    GString *out = g_string_new(NULL);
    const LfChip *candidate, *any_length = NULL;
    for (size_t i = 0; (candidate = lf_image_candidate(chip, i)); i++) {
        size_t size = lf_image_size_of(candidate);
        if (size == 0 && lf_kind_ops(candidate->kind)->decode)
            any_length = candidate;
        if (size > 0)
            g_string_append_printf(out, "%s%s takes %zu", out->len > 0 ? ", " : "", candidate->name, size);
        if (bank_size_of(candidate) > 0)
            g_string_append_printf(out, " (%zu for one bank)", bank_size_of(candidate));
    }
    if (out->len == 0)
        g_string_append_printf(out, "the most is %zu", LF_IMAGE_MAX_SIZE);
    else if (any_length)
        g_string_append_printf(out, ", and init bytes need --chip %s", any_length->name);
    return g_string_free(out, FALSE);
}
