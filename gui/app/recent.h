/* The editor's entries in the desktop's list of recent files. */
#pragma once

#include <gtk/gtk.h>

void ed_recent_add(const char *path);
/* The last few that still exist, the newest first. */
GStrv ed_recent_paths(void);
