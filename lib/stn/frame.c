#include "stn/frame.h"

#include <math.h>

#include "base/png-file.h"
#include "stn/voltage.h"

bool lf_stn_frame_get(const LfStnFrame *frame, int column, int row)
{
    return frame->pages[row / LF_STN_PAGE_ROWS][column] >> row % LF_STN_PAGE_ROWS & 1;
}

void lf_stn_frame_set(LfStnFrame *frame, int column, int row, bool on)
{
    uint8_t *byte = &frame->pages[row / LF_STN_PAGE_ROWS][column];
    unsigned bit = 1u << row % LF_STN_PAGE_ROWS;
    *byte = (uint8_t)(on ? *byte | bit : *byte & ~bit);
}

bool lf_stn_frame_fill(LfStnFrame *frame, const LfStn *stn, const LfPicture *picture, const char *name, GError **error)
{
    int columns = lf_stn_chip(stn->chip)->columns, rows = lf_stn_rows(stn);
    if (picture->width > (unsigned)columns || picture->height > (unsigned)rows)
        return lf_fail(error, LF_ERROR_INPUT, name,
                       "the picture is %u x %u, but at duty 1/%d the %s drives %d x %d; scale or crop it to fit",
                       picture->width, picture->height, lf_stn_duty(stn)->lines, stn->chip->name, columns, rows);
    *frame = (LfStnFrame){0};
    for (unsigned y = 0; y < picture->height; y++)
        for (unsigned x = 0; x < picture->width; x++)
            lf_stn_frame_set(frame, (int)x, (int)y,
                             lf_pixel_ink(lf_picture_get(picture, x, y), LF_INKS_BW) == LF_INK_BLACK);
    return true;
}

bool lf_stn_frame_open(LfStnFrame *frame, const LfStn *stn, const char *pattern_or_path, GError **error)
{
    const char *name = pattern_or_path ? pattern_or_path : "card";
    g_autoptr(LfPicture) picture =
        lf_picture_open(name, (unsigned)lf_stn_chip(stn->chip)->columns, (unsigned)lf_stn_rows(stn), LF_INKS_BW, error);
    return picture && lf_stn_frame_fill(frame, stn, picture, name, error);
}

int lf_stn_rows(const LfStn *stn)
{
    return lf_stn_duty(stn)->lines - 1;
}

bool lf_stn_dot(const LfStn *stn, const LfStnFrame *frame, int column, int row)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    if (lf_stn_code(stn, LF_STN_ALL_PIXELS_ON))
        return true;
    if (lf_stn_code(stn, LF_STN_SEG_DIRECTION))
        column = chip->columns - 1 - column;
    if (lf_stn_code(stn, LF_STN_COM_DIRECTION))
        row = lf_stn_rows(stn) - 1 - row;
    int line = (row + lf_stn_code(stn, LF_STN_SCROLL_LINE)) % chip->rows;
    return lf_stn_frame_get(frame, column, line) != (lf_stn_code(stn, LF_STN_INVERSE) != 0);
}

bool lf_stn_is_driving(const LfStn *stn)
{
    return lf_stn_code(stn, LF_STN_DISPLAY_ON) && lf_stn_code(stn, LF_STN_BOOSTER) &&
           lf_stn_code(stn, LF_STN_REGULATOR) && lf_stn_code(stn, LF_STN_FOLLOWER);
}

/* A logistic step, midway between the on and off voltages at Vop, and as steep as the datasheet recommends. */
double lf_stn_darkness(const LfStn *stn, double vop_v, bool on)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    if (!lf_stn_is_driving(stn))
        return 0;
    LfStnDrive best = lf_stn_drive(stn, vop_v), drive = lf_stn_drive(stn, lf_stn_vlcd(stn, chip->nominal_c));
    double middle_v = sqrt(best.on_rms_v * best.off_rms_v);
    double steepness = (best.on_rms_v / best.off_rms_v - 1) * (chip->min_steepness + chip->max_steepness) / 2;
    double odds_from_10_to_90_percent = 81;
    double slope = log(odds_from_10_to_90_percent) / log1p(steepness);
    return 1 / (1 + pow(middle_v / (on ? drive.on_rms_v : drive.off_rms_v), slope));
}
