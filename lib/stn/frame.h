/* The display RAM, test patterns for it, and what the glass makes of it. */
#pragma once

#include "stn/stn.h"

/* In the chip's own order: a byte is eight rows of one column, with bit 0 at the top. A set bit is a dot turned on. */
typedef struct {
    uint8_t pages[LF_STN_MAX_ROWS / LF_STN_PAGE_ROWS][LF_STN_MAX_COLUMNS];
} LfStnFrame;

typedef enum {
    LF_STN_PATTERN_CARD, /* a border, a mark in the top left corner, and patches that show crosstalk */
    LF_STN_PATTERN_CHECKER,
    LF_STN_PATTERN_STRIPES,
    LF_STN_PATTERN_ON,
    LF_STN_PATTERN_OFF,
} LfStnPattern;

/* By LfStnPattern; ends with NULL. */
extern const char *const lf_stn_pattern_names[];

bool lf_stn_frame_get(const LfStnFrame *frame, int column, int row);
void lf_stn_frame_set(LfStnFrame *frame, int column, int row, bool on);
/* Fills the top left `width` by `height` dots, and clears the rest. */
void lf_stn_frame_fill(LfStnFrame *frame, LfStnPattern pattern, int width, int height);

/* The rows that the duty drives, without the icon line. */
int lf_stn_rows(const LfStn *stn);
/* Whether the dot on SEG `column` + 1 and COM `row` + 1 is on, after mirroring, scrolling and inversion. */
bool lf_stn_dot(const LfStn *stn, const LfStnFrame *frame, int column, int row);
/* Whether the supply and the drivers are on. */
bool lf_stn_is_driving(const LfStn *stn);
/* An estimate, from 0 (clear) to 1, for a glass that looks best at a VLCD of `vop_v`. */
double lf_stn_darkness(const LfStn *stn, double vop_v, bool on);
