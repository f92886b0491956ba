/* Cairo and the X libraries behind it would be a quarter of the time of every command, so `lutforge` loads them only
 * to draw. */
#pragma once

#include <lutforge/error.h>

/* Call this before anything of lib/draw/ that draws. */
bool cli_load_cairo(GError **error);
