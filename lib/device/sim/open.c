/* A simulated chip from its address: "sim:FILE,chip=CHIP,fault=FAULT,dummy=yes|no". */
#include <string.h>

#include "base/file.h"
#include "device/sim/sim.h"
#include "otp/image.h"

#define DEFAULT_CHIP "uc8179"
#define MAX_WEAK_PASSES 255

/* By LfFaultKind, from the first fault. */
static const char *const fault_forms[] = {"absent", "busy",  "no-vpp", "noisy:SEED", "stuck:ADDRESS.BIT",
                                          "weak:N", "cut:N", "stall",  "one-way",    NULL};

static bool parse_number(const char *text, int64_t max, uint32_t *number)
{
    int64_t value = 0;
    if (!text || !lf_integer_parse(text, &value) || value < 0 || value > max)
        return false;
    *number = (uint32_t)value;
    return true;
}

static bool parse_argument(LfFault *fault, const char *text, size_t otp_size)
{
    if (!strchr(fault_forms[fault->kind - 1], ':'))
        return !text;
    if (fault->kind != LF_FAULT_STUCK)
        return parse_number(text, fault->kind == LF_FAULT_WEAK ? MAX_WEAK_PASSES : UINT32_MAX, &fault->number);
    g_auto(GStrv) parts = g_strsplit(text ? text : "", ".", 2);
    uint32_t bit = 0;
    if (!parse_number(parts[0], (int64_t)otp_size - 1, &fault->number) || !parse_number(parts[1], 7, &bit))
        return false;
    fault->bits = (uint8_t)(1U << bit);
    return true;
}

static bool read_fault(LfSim *sim, const LfAddress *address, GError **error)
{
    const char *text = lf_address_get(address, "fault");
    if (!text)
        return true;
    const size_t name_size = strcspn(text, ":");
    for (size_t i = 0; fault_forms[i]; i++) {
        if (strcspn(fault_forms[i], ":") != name_size || g_ascii_strncasecmp(fault_forms[i], text, name_size) != 0)
            continue;
        sim->fault.kind = (LfFaultKind)(i + 1);
        return parse_argument(&sim->fault, text[name_size] ? text + name_size + 1 : NULL, sim->epaper.otp_size) ||
               lf_fail(error, LF_ERROR_INPUT, address->text,
                       "cannot read the fault '%s'; write %s, with any numbers in decimal or after 0x, and in range",
                       lf_excerpt(text).text, fault_forms[i]);
    }
    g_autofree char *forms = lf_join_words(fault_forms, "or");
    return lf_fail(error, LF_ERROR_INPUT, address->text, "there is no fault '%s'; use %s", lf_excerpt(text).text,
                   forms);
}

/* A bank that is only partly burnt can look like another chip's, so the content counts only once a bank is valid. */
static const LfChip *chip_of_content(GBytes *content)
{
    size_t size = 0;
    const uint8_t *bytes = content ? g_bytes_get_data(content, &size) : NULL;
    bool has_valid_bank = size > 0 && (bytes[0] == LF_CHECK_CODE || bytes[size / LF_BANKS] == LF_CHECK_CODE);
    return has_valid_bank ? lf_epaper_detect_chip(bytes, size) : NULL;
}

static const LfChip *choose_chip(const LfAddress *address, LfChipHints hints, GBytes *content, GError **error)
{
    const char *name = lf_address_get(address, "chip");
    const LfChip *chip = name ? NULL : hints.named;
    if (!name && !chip)
        chip = chip_of_content(content);
    if (!name && !chip)
        chip = hints.likely;
    if (!chip)
        chip = lf_chip_find(name ? name : DEFAULT_CHIP, error);
    if (!chip || chip->kind == LF_KIND_EPAPER || chip->kind == LF_KIND_STN)
        return chip;
    lf_fail(error, LF_ERROR_INPUT, address->text, "%s has no 4-wire bus to simulate; name an e-paper or STN chip",
            chip->name);
    return NULL;
}

static bool load_otp(LfSim *sim, const LfAddress *address, GBytes *content, GError **error)
{
    LfSimEpaper *epaper = &sim->epaper;
    int dummy = epaper->sends_dummy;
    if (!lf_address_choice(address, "dummy", (const char *const[]){"no", "yes", NULL}, &dummy, error))
        return false;
    if (dummy && !epaper->sends_dummy)
        return lf_fail(error, LF_ERROR_INPUT, address->text, "%s sends no dummy byte; leave dummy out",
                       sim->chip->name);
    epaper->sends_dummy = dummy;
    sim->path = g_strdup(address->target);
    if (!content || sim->chip->kind != LF_KIND_EPAPER)
        return true;
    if (g_bytes_get_size(content) != epaper->otp_size)
        return lf_fail(error, LF_ERROR_INPUT, address->target,
                       "it has %zu bytes, but a simulated %s keeps %zu raw bytes; make such a file with `lutforge "
                       "convert`, or name a new file for a blank chip",
                       g_bytes_get_size(content), sim->chip->name, epaper->otp_size);
    memcpy(epaper->otp, g_bytes_get_data(content, NULL), epaper->otp_size);
    return true;
}

LfSim *lf_sim_open(const LfAddress *address, LfChipHints hints, GError **error)
{
    const char *path = address->target;
    const bool exists = g_file_test(path, G_FILE_TEST_EXISTS);
    if (!*path || g_str_equal(path, "-") || (exists && !g_file_test(path, G_FILE_TEST_IS_REGULAR))) {
        lf_fail(error, LF_ERROR_INPUT, address->text, "name a plain file for the simulated OTP, as in sim:chip.bin");
        return NULL;
    }
    g_autoptr(GBytes) content = exists ? lf_file_read(path, LF_MIB, error) : NULL;
    const LfChip *chip = content || !exists ? choose_chip(address, hints, content, error) : NULL;
    g_autoptr(LfSim) sim = chip ? lf_sim_new(chip) : NULL;
    return sim && read_fault(sim, address, error) && load_otp(sim, address, content, error) ? g_steal_pointer(&sim)
                                                                                            : NULL;
}
