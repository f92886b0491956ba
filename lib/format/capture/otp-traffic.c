#include "format/capture/otp-traffic.h"

#include <string.h>

#include "otp/image.h"

struct LfOtpTraffic {
    const LfChip *chip;
    size_t image_size, bank_size;

    uint8_t *read;       /* the best read: the longest since the last burn, or else before it */
    size_t read_size;    /* as it was on the bus */
    bool read_is_stale;  /* a burn followed it */
    bool reads_differ;   /* with no burn between them */
    size_t longest_part; /* of the reads that hold less than a bank */

    uint8_t *loaded, *burnt;
    bool has_load, has_burn;
    bool load_damaged, burn_damaged, read_damaged;
};

LfOtpTraffic *lf_otp_traffic_new(const LfChip *chip)
{
    LfOtpTraffic *otp = g_new0(LfOtpTraffic, 1);
    otp->chip = chip;
    otp->image_size = lf_epaper_chip_image_size(lf_epaper_chip(chip));
    otp->bank_size = lf_epaper_chip(chip)->bank_size;
    otp->read = g_malloc0(lf_otp_traffic_capacity(otp));
    otp->loaded = g_malloc(otp->image_size);
    otp->burnt = memset(g_malloc(otp->image_size), LF_BLANK_BYTE, otp->image_size);
    return otp;
}

void lf_otp_traffic_free(LfOtpTraffic *otp)
{
    g_free(otp->read);
    g_free(otp->loaded);
    g_free(otp->burnt);
    g_free(otp);
}

size_t lf_otp_traffic_capacity(const LfOtpTraffic *otp)
{
    return otp->image_size + 1;
}

void lf_otp_traffic_read(LfOtpTraffic *otp, const uint8_t *data, size_t size, bool damaged)
{
    size = MIN(size, lf_otp_traffic_capacity(otp));
    if (damaged) {
        otp->read_damaged = true;
        return;
    }
    if (size < otp->bank_size) {
        otp->longest_part = MAX(otp->longest_part, size);
        return;
    }
    if (otp->read_is_stale) {
        otp->read_size = 0;
        otp->read_is_stale = otp->reads_differ = false;
    }
    /* The first byte may be a dummy and the last may lie past the end; either may be anything. */
    size_t common = MIN(MIN(size, otp->read_size), otp->image_size);
    size_t first = lf_epaper_chip(otp->chip)->may_send_dummy;
    if (common > 0 && memcmp(data + first, otp->read + first, common - first) != 0)
        otp->reads_differ = true;
    if (size >= otp->read_size) {
        memcpy(otp->read, data, size);
        otp->read_size = size;
    }
}

void lf_otp_traffic_load(LfOtpTraffic *otp, const uint8_t *data, size_t size, bool damaged)
{
    memset(otp->loaded, LF_BLANK_BYTE, otp->image_size);
    memcpy(otp->loaded, data, MIN(size, otp->image_size));
    otp->has_load = true;
    otp->load_damaged = damaged;
}

void lf_otp_traffic_program(LfOtpTraffic *otp)
{
    if (!otp->has_load)
        return;
    for (size_t i = 0; i < otp->image_size && !otp->load_damaged; i++)
        otp->burnt[i] &= otp->loaded[i];
    otp->burn_damaged |= otp->load_damaged;
    otp->has_burn = otp->read_is_stale = true;
}

void lf_otp_traffic_reset(LfOtpTraffic *otp)
{
    otp->has_load = false;
}

static bool shows_check_code(const LfOtpTraffic *otp, size_t skip)
{
    const LfField *field = lf_layout_find(&lf_epaper_chip(otp->chip)->bank, LF_SETTING_CHECK_CODE);
    for (size_t start = skip; start + lf_field_end(field) <= otp->read_size && start < otp->image_size;
         start += otp->bank_size)
        if (lf_field_get(field, otp->read + start) == LF_CHECK_CODE)
            return true;
    return false;
}

/* The bytes in which a bit that was burnt still reads 1. */
static size_t count_unburnt(const LfOtpTraffic *otp, size_t skip)
{
    size_t count = 0;
    for (size_t i = 0; i < otp->image_size && i + skip < otp->read_size; i++)
        count += (otp->read[i + skip] & ~otp->burnt[i]) != 0;
    return count;
}

/* 1 if the read starts with a dummy byte, otherwise 0. */
static size_t count_dummies(const LfOtpTraffic *otp, const char *path, LfFindings *notes)
{
    bool plain = shows_check_code(otp, 0), shifted = shows_check_code(otp, 1);
    if (!lf_epaper_chip(otp->chip)->may_send_dummy) {
        if (shifted && !plain)
            lf_warn(notes, "%s: the OTP read seems to start with a dummy byte, which %s does not send; check --chip",
                    path, otp->chip->name);
        return 0;
    }
    if (plain == shifted && !otp->read_is_stale) {
        plain = count_unburnt(otp, 0) < count_unburnt(otp, 1);
        shifted = count_unburnt(otp, 1) < count_unburnt(otp, 0);
    }
    if (plain != shifted) {
        if (shifted)
            lf_note(notes, "%s: skipped the dummy byte at the start of the OTP read", path);
        return shifted;
    }
    bool longer = otp->read_size % otp->bank_size == 1;
    if (!lf_bytes_are_blank(otp->read + 1, MIN(otp->read_size, otp->image_size) - 1))
        lf_warn(notes,
                "%s: no check code tells whether the OTP read starts with a dummy byte; from its length, took it to "
                "have %s",
                path, longer ? "one" : "none");
    return longer;
}

static bool read_is_all_zero(const LfOtpTraffic *otp)
{
    return otp->read[0] == 0 && memcmp(otp->read, otp->read + 1, otp->read_size - 1) == 0;
}

static void copy_read(const LfOtpTraffic *otp, uint8_t *image, const char *path, LfFindings *notes)
{
    size_t skip = count_dummies(otp, path, notes);
    size_t known = MIN(otp->read_size - skip, otp->image_size);
    memcpy(image, otp->read + skip, known);
    if (known < otp->image_size)
        lf_warn(notes, "%s: the OTP read stops after %zu of %zu bytes; the rest is shown as blank, but is not known",
                path, known, otp->image_size);
    if (otp->reads_differ)
        lf_warn(notes, "%s: the reads of the OTP differ, so the bus is noisy; took the last, which may be wrong", path);
    size_t unburnt = otp->read_is_stale ? 0 : count_unburnt(otp, skip);
    if (unburnt > 0)
        lf_warn(notes, "%s: the read-back differs from the burnt data in %zu of its bytes; took what was read back",
                path, unburnt);
}

static char *explain_absence(const LfOtpTraffic *otp)
{
    if (otp->read_damaged || otp->burn_damaged)
        return g_strdup("bits of the OTP's data are lost; sample at four times the clock or faster");
    if (otp->read_size > 0)
        return g_strdup("every byte of the OTP read is 00, so the chip's answer is not on the data channel; probe SDA "
                        "on the panel's side of any level shifter");
    if (otp->has_load)
        return g_strdup("it ends before the burn starts (APG); record the whole burn");
    if (otp->longest_part > 0)
        return g_strdup_printf("the OTP read stops after %zu bytes, inside the first bank; record all %zu",
                               otp->longest_part, otp->image_size);
    return NULL;
}

GBytes *lf_otp_traffic_image(const LfOtpTraffic *otp, const char *path, LfFindings *notes, char **why)
{
    bool has_read = otp->read_size > 0 && !read_is_all_zero(otp);
    bool ends_with_read = has_read && !otp->read_is_stale;
    if (!ends_with_read && (!otp->has_burn || otp->burn_damaged)) {
        *why = explain_absence(otp);
        return NULL;
    }

    uint8_t *image = memset(g_malloc(otp->image_size), LF_BLANK_BYTE, otp->image_size);
    if (has_read)
        copy_read(otp, image, path, notes);
    if (ends_with_read) {
        lf_note(notes, "%s: found the OTP's image in %s", path, otp->has_burn ? "the read-back of a burn" : "a read");
    } else {
        for (size_t i = 0; i < otp->image_size; i++)
            image[i] &= otp->burnt[i];
        lf_note(notes, "%s: found a burn that is not read back; the image is its data over %s", path,
                has_read ? "the earlier read" : "a blank chip");
    }
    return g_bytes_new_take(image, otp->image_size);
}
