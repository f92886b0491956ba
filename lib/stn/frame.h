/* The display RAM, and what the glass makes of it. */
#pragma once

#include "base/picture.h"
#include "stn/stn.h"

/* In the chip's own order: a byte is eight rows of one column, with bit 0 at the top. A set bit is a dot turned on. */
typedef struct {
    uint8_t pages[LF_STN_MAX_ROWS / LF_STN_PAGE_ROWS][LF_STN_MAX_COLUMNS];
} LfStnFrame;

bool lf_stn_frame_get(const LfStnFrame *frame, int column, int row);
void lf_stn_frame_set(LfStnFrame *frame, int column, int row, bool on);
/* Puts the picture at the top left, with its dark pixels on, and clears the rest. Refuses one that is larger than what
 * the chip drives; `name` is for that message. */
bool lf_stn_frame_fill(LfStnFrame *frame, const LfStn *stn, const LfPicture *picture, const char *name, GError **error);
/* Fills it with a PNG file or a built-in pattern; with NULL, the test card. */
bool lf_stn_frame_open(LfStnFrame *frame, const LfStn *stn, const char *pattern_or_path, GError **error);

/* The rows that the duty drives, without the icon line. */
int lf_stn_rows(const LfStn *stn);
/* Whether the dot on SEG `column` + 1 and COM `row` + 1 is on, after mirroring, scrolling and inversion. */
bool lf_stn_dot(const LfStn *stn, const LfStnFrame *frame, int column, int row);
/* Whether the supply and the drivers are on. */
bool lf_stn_is_driving(const LfStn *stn);
/* An estimate, from 0 (clear) to 1, for a glass that looks best at a VLCD of `vop_v`. */
double lf_stn_darkness(const LfStn *stn, double vop_v, bool on);
