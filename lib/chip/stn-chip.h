/* The description of a passive-matrix (STN) controller: its commands, and the figures of its LCD supply. */
#pragma once

#include "chip/chip.h"
#include "chip/layout.h"

#define LF_STN_MAX_COLUMNS 256
#define LF_STN_MAX_ROWS 128
#define LF_STN_PAGE_ROWS 8
#define LF_STN_MAX_DUTIES 8
#define LF_STN_MAX_RATIOS 16
#define LF_STN_MAX_COMMANDS 64
#define LF_STN_MAX_COMMAND_SIZE 2
#define LF_STN_BIAS_CODES 2

/* The settings whose meaning the library knows. Each is its LfSetting's id; a description may add others. */
typedef enum {
    LF_STN_BIAS,
    LF_STN_RESISTOR_RATIO,
    LF_STN_VOLUME,
    LF_STN_TEMPERATURE_COEFFICIENT,
    LF_STN_SEG_DIRECTION,
    LF_STN_COM_DIRECTION,
    LF_STN_INVERSE,
    LF_STN_SCROLL_LINE,
    LF_STN_ALL_PIXELS_ON,
    LF_STN_DISPLAY_ON,
    LF_STN_BOOSTER,
    LF_STN_REGULATOR,
    LF_STN_FOLLOWER,
    LF_STN_PAGE_ADDRESS,
    LF_STN_COLUMN_ADDRESS,
    LF_STN_KNOWN_SETTINGS,
} LfStnSettingId;

typedef struct {
    int lines;                   /* 65 for duty 1/65; the last is the icon line */
    int bias[LF_STN_BIAS_CODES]; /* 9 for bias 1/9, by the code of LF_STN_BIAS */
    int frame_rate_hz;
} LfStnDuty;

typedef enum {
    LF_STN_SEND_ALWAYS,
    LF_STN_SEND_IF_SET, /* when the project gives its setting */
    LF_STN_SEND_NEVER,
    LF_STN_SEND_FORBIDDEN, /* for the maker's tests */
} LfStnSend;

typedef struct {
    char *name;
    size_t size;
    uint8_t bytes[LF_STN_MAX_COMMAND_SIZE]; /* with the codes that are sent where a project is silent */
    uint8_t mask[LF_STN_MAX_COMMAND_SIZE];  /* the bits that are fixed */
    LfLayout layout;
    unsigned from_bit; /* the bit of a setting at which its field here begins */
    LfCodes sets;      /* what the command sets by being sent, as a reset does */
    LfStnSend send;
    char *remark; /* or NULL */
} LfStnCommand;

typedef struct {
    int columns, rows; /* of the display RAM, without the icon line */
    size_t duty_count;
    LfStnDuty duties[LF_STN_MAX_DUTIES];

    double vref_v;
    int volume_divisor;
    double ratios[LF_STN_MAX_RATIOS]; /* 1 + Rb/Ra, by the code of LF_STN_RESISTOR_RATIO */
    int nominal_c, coldest_c, hottest_c;
    double vlcd_limit_v;
    double min_bias_v, max_bias_v;
    double min_steepness, max_steepness; /* the LC's (V90 - V10) / V10, as a share of Von / Voff - 1 */

    int reset_low_us, reset_wait_us;

    size_t setting_count;
    LfSetting *settings[LF_MAX_SETTINGS]; /* by id */
    size_t command_count;
    LfStnCommand commands[LF_STN_MAX_COMMANDS]; /* in power-up order */
} LfStnChip;

/* The chip must be of LF_KIND_STN. */
const LfStnChip *lf_stn_chip(const LfChip *chip);

/* The command that starts with this byte. NULL for a pattern that the chip ignores. */
const LfStnCommand *lf_stn_chip_command(const LfStnChip *chip, uint8_t first_byte);
/* Every setting as it is after a pulse on RST. */
void lf_stn_chip_reset(const LfStnChip *chip, LfCodes *codes);
/* Less than its setting's, where two commands share a setting. */
unsigned lf_stn_field_width(const LfField *field);
/* Does to `codes` what the command's `size` bytes do to the chip. */
void lf_stn_command_apply(const LfStnCommand *command, const uint8_t *bytes, LfCodes *codes);
/* The command's `size` bytes, with the codes that are not LF_UNSET put in. */
void lf_stn_command_encode(const LfStnCommand *command, const LfCodes *codes, uint8_t *bytes);

/* For the kind's LfChipReader. */
void *lf_stn_chip_read(LfLoader *loader, const LfNode *root);
