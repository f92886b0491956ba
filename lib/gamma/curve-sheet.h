/* Finding an LC curve in a spreadsheet. */
#pragma once

#include "gamma/curve.h"
#include "gamma/sheet.h"

#define LF_OPTION_COLUMNS                                                                                              \
    {                                                                                                                  \
        "columns", 0, "VOLTAGE,LIGHT", "the LC curve's two columns, by letter, number or heading"                      \
    }

/* `names` is like "A,C". With NULL the columns are told by their headings, or by their order if there are only two. */
LfCurve *lf_curve_from_sheet(const LfSheet *sheet, const char *names, LfFindings *notes, GError **error);
LfCurve *lf_curve_read(const char *path, const char *names, LfFindings *notes, GError **error);
/* If the columns must be named, the ones to choose from; otherwise NULL. */
char *lf_curve_doubtful_columns(const LfSheet *sheet);
