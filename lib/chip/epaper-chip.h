/* The description of an e-paper controller with OTP banks. Addresses count from the start of a bank. */
#pragma once

#include "chip/chip.h"
#include "chip/layout.h"

#define LF_BANKS 2
#define LF_MAX_BANK_SIZE 0x4000
#define LF_MAX_RANGES 12
#define LF_MAX_STATES 10
#define LF_MAX_AREA_SIZE 64
#define LF_MAX_RANGE_SIZE 512
#define LF_MAX_REGISTER_SIZE 8

#define LF_BLANK_BYTE 0xFF
#define LF_CHECK_CODE 0xA5   /* of a valid bank, and the enable key of its defaults */
#define LF_RETIRED_CODE 0x00 /* burnt over a check code to hand over to bank 1 */
#define LF_LAST_BOUNDARY 0x7F

typedef enum { LF_MODE_KWR, LF_MODE_KW } LfMode; /* the codes of PSR's KW/R bit */
#define LF_MODE_COUNT 2

/* LUTs in the order of their registers, 0x20 to 0x25. KWR mode uses three of them under other names. */
typedef enum {
    LF_LUT_VCOM,
    LF_LUT_WW,
    LF_LUT_KW,
    LF_LUT_WK,
    LF_LUT_KK,
    LF_LUT_BORDER,
    LF_LUT_RED = LF_LUT_KW,
    LF_LUT_WHITE = LF_LUT_WK,
    LF_LUT_BLACK = LF_LUT_KK,
} LfLutId;
#define LF_LUT_COUNT 6

/* Settings that the code knows by name have fixed ids. A description's other settings follow them. */
typedef enum {
    LF_SETTING_MODE,
    LF_SETTING_FRAME_RATE,
    LF_SETTING_VGH,
    LF_SETTING_VDH,
    LF_SETTING_VDL,
    LF_SETTING_VDHR,
    LF_SETTING_VCOM_DC,
    LF_SETTING_VCOM_END,
    LF_SETTING_BORDER_END,
    LF_SETTING_XON_STATES,
    LF_SETTING_KWE_STATES,
    LF_SETTING_LUT_SOURCE,    /* 1 selects the registers */
    LF_SETTING_DATA_POLARITY, /* DDX[1:0] */
    LF_SETTING_BORDER_SELECT, /* BDV[1:0] */
    LF_SETTING_HRES,
    LF_SETTING_VRES,
    LF_SETTING_SOURCE_START,
    LF_SETTING_GATE_START,
    LF_SETTING_CHECK_CODE,
    LF_SETTING_ENABLE_KEY,
    LF_SETTING_LUT_VERSION,
    /* A chip may lack those from here on. */
    LF_SETTING_PRODUCT_VERSION,
    LF_SETTING_VCOM_HV,
    LF_SETTING_KNOWN_COUNT,
} LfSettingId;

/* How a LUT's states become bytes; see wave/packing.c. */
typedef enum { LF_PACKING_LEVELS_FRAMES_REPEAT } LfPacking;
size_t lf_packing_state_size(LfPacking packing);

typedef struct {
    uint16_t offset;
    uint16_t size; /* 0 if the chip has no such area */
} LfArea;

/* One temperature range in one mode. Offsets count from the start of the range. */
typedef struct {
    LfLayout header;
    unsigned state_count;
    LfArea luts[LF_LUT_COUNT];
    LfArea tail; /* unused bytes behind the LUTs */
} LfRangeLayout;

/* A command that takes settings as its data. */
typedef struct {
    char *name;
    uint8_t command;
    size_t size;
    uint8_t fixed[LF_MAX_REGISTER_SIZE]; /* the bits outside any field */
    LfLayout layout;
} LfRegister;

typedef struct {
    unsigned max_hres, max_vres;

    size_t setting_count;
    LfSetting *settings[LF_MAX_SETTINGS]; /* by id; NULL where the chip lacks a known one */

    size_t bank_size;
    LfLayout bank; /* the check code and the versions */
    LfArea boundaries;
    LfArea defaults_area;
    LfLayout defaults; /* the enable key too */
    LfArea border;
    unsigned border_state_count;
    size_t range_count, range_offset, range_size;
    LfArea user[LF_BANKS];
    LfArea reserved[LF_BANKS];

    LfPacking packing;
    LfRangeLayout modes[LF_MODE_COUNT];

    uint8_t first_lut_command;
    size_t register_count;
    LfRegister *registers;

    size_t revision_size;  /* the bytes that REV answers; the last is the chip's revision */
    uint8_t chip_revision; /* that last byte */
    bool may_send_dummy;   /* some dies send a dummy byte before the OTP's data */
} LfEpaperChip;

/* The chip must be of LF_KIND_EPAPER. */
const LfEpaperChip *lf_epaper_chip(const LfChip *chip);
/* NULL if the chip has none of that name. */
const LfSetting *lf_epaper_chip_setting(const LfEpaperChip *chip, const char *name);
/* NULL if the command takes no settings. */
const LfRegister *lf_epaper_chip_register(const LfEpaperChip *chip, uint8_t command);
size_t lf_epaper_chip_image_size(const LfEpaperChip *chip);
/* In the whole image. */
size_t lf_epaper_chip_range_address(const LfEpaperChip *chip, unsigned bank, unsigned range);

/* "kwr" and "kw", by LfMode; ends with NULL. */
extern const char *const lf_mode_names[];
const char *lf_mode_name(LfMode mode);
/* "vcom", "ww", "red", "border" and so on. */
const char *lf_lut_name(LfMode mode, LfLutId lut);
