/* The init sequence: a set-up as command bytes, and back. Every byte is sent with CD low. */
#pragma once

#include "stn/stn.h"

/* Real sequences have a few dozen bytes. */
#define LF_STN_MAX_SEQUENCE 1024

/* One command of a sequence. */
typedef struct {
    const LfStnCommand *command; /* NULL for a byte that the chip ignores */
    size_t address;              /* of its first byte in the sequence */
    size_t size;                 /* less than the command's if the sequence ends inside it */
    uint8_t bytes[LF_STN_MAX_COMMAND_SIZE];
} LfStnStep;

/* In the datasheet's power-up order. */
GBytes *lf_stn_build(const LfStn *stn);
/* The bytes that the set-up was decoded from, or else its build. */
GBytes *lf_stn_bytes(const LfStn *stn);
/* An array of LfStnStep. */
GArray *lf_stn_steps(const LfStnChip *chip, GBytes *sequence);
/* The last byte of lf_stn_bytes() that holds the setting; -1 if none does. */
int32_t lf_stn_address(const LfStn *stn, unsigned setting_id);
/* The settings in one byte of a step: "booster true, regulator true". Empty if it has none. */
char *lf_stn_explain_byte(const LfStn *stn, const LfStnStep *step, size_t index);
/* The same for all of its bytes. */
char *lf_stn_explain_step(const LfStn *stn, const LfStnStep *step);
/* The build, with a line for each command: its bytes and its name. */
char *lf_stn_list_commands(const LfStn *stn);

/* Appends the commands that make the next data bytes go to this page and column. */
void lf_stn_append_address(const LfStnChip *chip, int page, int column, GByteArray *out);

/* The set-up that a chip fresh from reset has after these bytes. Takes the option "duty". */
LfStn *lf_stn_decode(const LfChip *chip, GBytes *sequence, const char *path, const LfOptions *options,
                     LfFindings *notes, GError **error);
/* Whether the bytes are mostly commands of this chip, and set its LCD voltage. */
bool lf_stn_is_init_sequence(const LfStnChip *chip, GBytes *sequence);
