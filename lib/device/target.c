#include "device/target.h"

#include <string.h>

#include "device/extras.h"
#include "model/project.h"
#include "otp/image.h"

static bool holds(LfArea area, size_t offset)
{
    return offset >= area.offset && offset - area.offset < area.size;
}

size_t lf_otp_check_code_address(const LfChip *chip, unsigned bank)
{
    const LfEpaperChip *details = lf_epaper_chip(chip);
    return bank * details->bank_size + lf_layout_find(&details->bank, LF_SETTING_CHECK_CODE)->spans[0].offset;
}

int lf_otp_selected_bank(const LfChip *chip, const uint8_t *image)
{
    for (unsigned bank = 0; bank < LF_BANKS; bank++)
        if (image[lf_otp_check_code_address(chip, bank)] == LF_CHECK_CODE)
            return (int)bank;
    return LF_NO_BANK;
}

const char *lf_otp_bank_name(int bank)
{
    return bank == LF_NO_BANK ? "no bank" : bank == 0 ? "bank 0" : "bank 1";
}

bool lf_otp_bank_is_blank(const LfChip *chip, const uint8_t *image, unsigned bank)
{
    const LfEpaperChip *details = lf_epaper_chip(chip);
    const LfArea reserved = details->reserved[bank];
    const uint8_t *start = image + bank * details->bank_size;
    const size_t end = (size_t)reserved.offset + reserved.size;
    return lf_bytes_are_blank(start, reserved.offset) && lf_bytes_are_blank(start + end, details->bank_size - end);
}

void lf_otp_copy_reserved(const LfChip *chip, uint8_t *to, const uint8_t *from)
{
    const LfEpaperChip *details = lf_epaper_chip(chip);
    for (unsigned bank = 0; bank < LF_BANKS; bank++) {
        const size_t start = bank * details->bank_size + details->reserved[bank].offset;
        memcpy(to + start, from + start, details->reserved[bank].size);
    }
}

bool lf_otp_is_on_the_way(const LfChip *chip, const uint8_t *image, const LfTarget *target)
{
    const LfEpaperChip *details = lf_epaper_chip(chip);
    for (size_t address = 0; address < LF_BANKS * details->bank_size; address++) {
        const uint8_t wanted = target && target->cares[address] ? target->bytes[address] : LF_BLANK_BYTE;
        if ((image[address] & wanted) != wanted &&
            !holds(details->reserved[address / details->bank_size], address % details->bank_size))
            return false;
    }
    return true;
}

/* Cares for an area unless the file leaves it blank. */
static void care_unless_blank(LfTarget *target, unsigned bank, size_t offset, size_t size, const uint8_t *bytes)
{
    const size_t start = bank * lf_epaper_chip(target->chip)->bank_size + offset;
    memcpy(target->bytes + start, bytes, size);
    memset(target->cares + start, !lf_bytes_are_blank(bytes, size), size);
}

/* The banks' user and reserved areas differ, so a bank moves piece by piece. */
static bool place_bank(LfTarget *target, const uint8_t *image, unsigned from, unsigned to, const char *path,
                       GError **error)
{
    const LfEpaperChip *chip = lf_epaper_chip(target->chip);
    const uint8_t *source = image + from * chip->bank_size;
    g_autofree uint8_t *body = g_memdup2(source, chip->bank_size);
    memset(body + chip->user[from].offset, LF_BLANK_BYTE, chip->user[from].size);
    memset(body + chip->reserved[from].offset, LF_BLANK_BYTE, chip->reserved[from].size);
    care_unless_blank(target, to, 0, chip->bank_size, body);
    memset(target->cares + to * chip->bank_size + chip->user[to].offset, false, chip->user[to].size);
    memset(target->cares + to * chip->bank_size + chip->reserved[to].offset, false, chip->reserved[to].size);

    const uint8_t *user = source + chip->user[from].offset;
    const size_t size = MIN(chip->user[from].size, chip->user[to].size);
    care_unless_blank(target, to, chip->user[to].offset, size, user);
    return lf_bytes_are_blank(user + size, chip->user[from].size - size) ||
           lf_fail(error, LF_ERROR_INPUT, path,
                   "bank %u's user area holds more than the %zu bytes that bank %u has room for; shorten it", from,
                   size, to);
}

static bool place_banks(LfTarget *target, const uint8_t *image, int to_bank, const char *path, GError **error)
{
    if (to_bank == LF_NO_BANK)
        return (target->retires || place_bank(target, image, 0, 0, path, error)) &&
               place_bank(target, image, 1, 1, path, error);
    const int active = lf_otp_selected_bank(target->chip, image);
    if (active == LF_NO_BANK)
        return lf_fail(error, LF_ERROR_DEVICE, path,
                       "--to-bank burns the file's active bank, and it has none; give a bank a valid check code");
    return place_bank(target, image, (unsigned)active, (unsigned)to_bank, path, error);
}

LfTarget *lf_target_from_image(const LfChip *chip, const uint8_t *image, int to_bank, bool retire, const char *path,
                               GError **error)
{
    g_autoptr(LfTarget) target = g_new(LfTarget, 1);
    const size_t size = lf_epaper_chip_image_size(lf_epaper_chip(chip));
    *target = (LfTarget){chip, size, memset(g_malloc(size), LF_BLANK_BYTE, size), g_new0(bool, size), retire};
    if (!place_banks(target, image, to_bank, path, error))
        return NULL;
    if (retire && target->bytes[lf_otp_check_code_address(chip, 1)] != LF_CHECK_CODE) {
        lf_fail(error, LF_ERROR_DEVICE, path,
                "--retire would hand over to a bank 1 that this burn does not verify; add --to-bank 1, or give the "
                "file a valid bank 1");
        return NULL;
    }
    return g_steal_pointer(&target);
}

LfTarget *lf_target_new(const LfProject *project, const LfOptions *options, GError **error)
{
    static const LfOptionSpec known[] = {LF_OPTION_TO_BANK, LF_OPTION_RETIRE, LF_OPTION_FORCE,
                                         LF_OPTION_BACKUP,  LF_OPTION_LOG,    {0}};
    int to_bank = LF_NO_BANK;
    if (!lf_options_refuse_unknown(options, known, NULL, error) ||
        !lf_options_integer(options, "to-bank", 0, LF_BANKS - 1, &to_bank, error))
        return NULL;
    g_autoptr(GBytes) image = lf_project_build(project, error);
    return image ? lf_target_from_image(lf_project_chip(project), g_bytes_get_data(image, NULL), to_bank,
                                        lf_options_switch(options, "retire"), lf_project_path(project), error)
                 : NULL;
}

void lf_target_free(LfTarget *target)
{
    if (!target)
        return;
    g_free(target->bytes);
    g_free(target->cares);
    g_free(target);
}

bool lf_target_is_empty(const LfTarget *target)
{
    return !memchr(target->cares, true, target->size);
}

uint8_t *lf_target_apply(const LfTarget *target, const uint8_t *image)
{
    uint8_t *result = g_malloc(target->size);
    for (size_t address = 0; address < target->size; address++)
        result[address] = target->cares[address] ? target->bytes[address] : image[address];
    return result;
}
