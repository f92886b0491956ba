#pragma once

#include "common/cli.h"

/* `name` is the whole of it, such as "lutforge wave new". `options` holds LfOptionSpec pointers. */
char *cli_help(const CliCommand *command, const char *name, const GPtrArray *options);
