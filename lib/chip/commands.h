/* The commands that the whole UltraChip e-paper family shares, under the datasheets' names. */
#pragma once

typedef enum {
    LF_COMMAND_PSR = 0x00,
    LF_COMMAND_PWR = 0x01,
    LF_COMMAND_POF = 0x02,
    LF_COMMAND_PON = 0x04,
    LF_COMMAND_DSLP = 0x07,
    LF_COMMAND_DTM1 = 0x10,
    LF_COMMAND_DRF = 0x12,
    LF_COMMAND_DTM2 = 0x13,
    LF_COMMAND_AUTO = 0x17,
    LF_COMMAND_LUTOPT = 0x2A,
    LF_COMMAND_PLL = 0x30,
    LF_COMMAND_TSC = 0x40,
    LF_COMMAND_CDI = 0x50,
    LF_COMMAND_EVS = 0x52,
    LF_COMMAND_TCON = 0x60,
    LF_COMMAND_TRES = 0x61,
    LF_COMMAND_REV = 0x70,
    LF_COMMAND_FLG = 0x71,
    LF_COMMAND_AMV = 0x80,
    LF_COMMAND_VV = 0x81,
    LF_COMMAND_VDCS = 0x82,
    LF_COMMAND_PGM = 0xA0,
    LF_COMMAND_APG = 0xA1,
    LF_COMMAND_ROTP = 0xA2,
} LfCommand;

/* The bits of FLG. */
#define LF_FLAG_BUSY_N 0x01
#define LF_FLAG_POF 0x02
#define LF_FLAG_PON 0x04
#define LF_FLAGS_AFTER_RESET 0x13
