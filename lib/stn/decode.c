#include "stn/sequence.h"

bool lf_stn_is_init_sequence(const LfStnChip *chip, GBytes *sequence)
{
    if (g_bytes_get_size(sequence) > LF_STN_MAX_SEQUENCE)
        return false;
    g_autoptr(GArray) steps = lf_stn_steps(chip, sequence);
    size_t strange = 0;
    bool sets_volume = false, sets_supply = false;
    for (size_t i = 0; i < steps->len; i++) {
        const LfStnCommand *command = g_array_index(steps, LfStnStep, i).command;
        strange += !command || command->send == LF_STN_SEND_FORBIDDEN;
        sets_volume |= command && lf_layout_find(&command->layout, LF_STN_VOLUME);
        sets_supply |= command && lf_layout_find(&command->layout, LF_STN_BOOSTER);
    }
    return sets_volume && sets_supply && strange * 8 <= steps->len;
}

static bool choose_duty(LfStn *stn, const LfOptions *options, LfFindings *notes, GError **error)
{
    const char *text = lf_options_get(options, "duty");
    g_autofree char *fault = NULL;
    if (!text) {
        lf_note(notes,
                "assumed duty 1/%d: pins select it, so the bytes do not tell; if yours differs, import with --duty",
                lf_stn_duty(stn)->lines);
        return true;
    }
    return lf_stn_parse_duty(lf_stn_chip(stn->chip), text, &stn->duty, &fault) ||
           lf_fail(error, LF_ERROR_INPUT, NULL, "%s", fault);
}

/* A command that is never built, such as a reset, only undoes what came before it. */
static void apply(LfStn *stn, const LfStnCommand *command, const uint8_t *bytes, size_t at, LfFindings *notes)
{
    LfCodes before = stn->codes;
    lf_stn_command_apply(command, bytes, &stn->codes);
    if (command->send != LF_STN_SEND_NEVER)
        return;
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    for (unsigned id = 0; id < chip->setting_count; id++) {
        if (before.of[id] == LF_UNSET)
            stn->codes.of[id] = LF_UNSET;
        else if (before.of[id] != stn->codes.of[id])
            lf_warn(notes, "offset %zu: %s undoes %s %s, which was sent before it", at, command->name,
                    chip->settings[id]->name, lf_stn_format(stn, id, before.of[id]).text);
    }
}

static void remark_on(const LfStnCommand *command, const uint8_t *bytes, size_t at, LfFindings *notes)
{
    if (command->send == LF_STN_SEND_FORBIDDEN)
        lf_warn(notes, "offset %zu: %02X (%s) is reserved for the maker; a project leaves it out", at, bytes[0],
                command->name);
    else if (command->remark)
        lf_note(notes, "offset %zu: %02X (%s) %s", at, bytes[0], command->name, command->remark);
    for (size_t i = 1; i < command->size; i++) {
        if (!((bytes[i] ^ command->bytes[i]) & command->mask[i]))
            continue;
        unsigned mended = (bytes[i] & ~(unsigned)command->mask[i]) | (command->bytes[i] & command->mask[i]);
        lf_warn(notes, "offset %zu: %02X differs in bits that %s has fixed; read as %02X", at + i, bytes[i],
                command->name, mended);
    }
}

static void settle_unsent(LfStn *stn, LfFindings *notes)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    for (unsigned id = 0; id < chip->setting_count; id++) {
        const LfSetting *setting = chip->settings[id];
        if (stn->codes.of[id] != LF_UNSET)
            continue;
        if (lf_stn_is_required(id)) {
            stn->codes.of[id] = setting->reset;
            lf_note(notes, "the sequence does not set %s; took %s, its value after reset", setting->name,
                    lf_stn_format(stn, id, setting->reset).text);
        } else if (lf_stn_code(stn, id) != setting->reset) {
            lf_note(notes, "the sequence does not set %s; the project's own init bytes make it %s", setting->name,
                    lf_stn_format(stn, id, lf_stn_code(stn, id)).text);
        }
    }
}

static bool check_steps(const LfChip *chip, const GArray *steps, const char *path, GError **error)
{
    const LfStnStep *last = &g_array_index(steps, LfStnStep, steps->len - 1);
    size_t ignored = 0;
    for (size_t i = 0; i < steps->len; i++)
        ignored += !g_array_index(steps, LfStnStep, i).command;
    if (ignored * 2 > steps->len)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "%zu of the %zu bytes are no commands of the %s; give the bytes that are sent with CD low",
                       ignored, last->address + last->size, chip->name);
    if (last->command && last->size < last->command->size)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "the sequence ends after %02X (%s), which takes a second byte; add that byte", last->bytes[0],
                       last->command->name);
    return true;
}

static void run(LfStn *stn, const GArray *steps, LfFindings *notes)
{
    for (size_t i = 0; i < steps->len; i++) {
        const LfStnStep *step = &g_array_index(steps, LfStnStep, i);
        if (step->command) {
            remark_on(step->command, step->bytes, step->address, notes);
            apply(stn, step->command, step->bytes, step->address, notes);
        } else {
            lf_warn(notes, "offset %zu: %02X is no command of the %s, which ignores it", step->address, step->bytes[0],
                    stn->chip->name);
        }
    }
}

LfStn *lf_stn_decode(const LfChip *chip, GBytes *sequence, const char *path, const LfOptions *options,
                     LfFindings *notes, GError **error)
{
    size_t size = g_bytes_get_size(sequence);
    if (size == 0 || size > LF_STN_MAX_SEQUENCE) {
        lf_fail(error, LF_ERROR_INPUT, path,
                "%zu bytes are no init sequence of the %s; give 1 to %d command bytes, without picture data", size,
                chip->name, LF_STN_MAX_SEQUENCE);
        return NULL;
    }
    g_autoptr(LfStn) stn = lf_stn_new(chip);
    g_autoptr(GArray) steps = lf_stn_steps(lf_stn_chip(chip), sequence);
    if (!check_steps(chip, steps, path, error) || !choose_duty(stn, options, notes, error))
        return NULL;
    run(stn, steps, notes);
    settle_unsent(stn, notes);

    g_autoptr(GBytes) rebuilt = lf_stn_build(stn);
    if (!g_bytes_equal(rebuilt, sequence))
        lf_note(notes, "a project keeps the settings, not the bytes: it sends each once, in the datasheet's order");
    stn->source = g_bytes_ref(sequence);
    return g_steal_pointer(&stn);
}
