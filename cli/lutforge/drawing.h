/* What `plot` and `preview` share. */
#pragma once

#include "common/cli.h"

typedef char *(*CliDraw)(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                         GError **error);

extern const LfOptionSpec cli_drawing_options[];
CliExit cli_draw(const CliCall *call, CliDraw draw, GError **error);
