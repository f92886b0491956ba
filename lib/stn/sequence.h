/* The init sequence: a set-up as command bytes, and back. Every byte is sent with CD low. */
#pragma once

#include "stn/stn.h"

/* Real sequences have a few dozen bytes. */
#define LF_STN_MAX_SEQUENCE 1024

/* One command of a built sequence. */
typedef struct {
    const LfStnCommand *command;
    size_t address; /* of its first byte in the sequence */
    uint8_t bytes[LF_STN_MAX_COMMAND_SIZE];
} LfStnStep;

typedef struct {
    size_t count;
    LfStnStep steps[LF_STN_MAX_COMMANDS];
} LfStnSequence;

void lf_stn_sequence(const LfStn *stn, LfStnSequence *sequence);
GBytes *lf_stn_build(const LfStn *stn);
/* The address of the byte that holds the setting; -1 if the sequence does not send it. */
int32_t lf_stn_address(const LfStn *stn, unsigned setting_id);
/* The settings in one byte of a step: "booster true, regulator true". Empty if it has none. */
char *lf_stn_explain_byte(const LfStn *stn, const LfStnStep *step, size_t index);
/* The command and all of its settings: "Set Electronic Volume: volume 39". */
char *lf_stn_explain_step(const LfStn *stn, const LfStnStep *step);

/* Appends the commands that make the next data bytes go to this page and column. */
void lf_stn_append_address(const LfStnChip *chip, int page, int column, GByteArray *out);

/* The set-up that a chip fresh from reset has after these bytes. Takes the option "duty". */
LfStn *lf_stn_decode(const LfChip *chip, GBytes *sequence, const char *path, const LfOptions *options,
                     LfFindings *notes, GError **error);
/* Whether the bytes are mostly commands of this chip, and set its LCD voltage. */
bool lf_stn_is_init_sequence(const LfStnChip *chip, const uint8_t *bytes, size_t size);
