/* The X server and the editor's process, for harness.c. */
#pragma once

#include "harness.h"

/* Sends the probe a request. NULL if its target is not there. Fails the test if the editor has crashed. */
const char *session_ask(const char *verb, const char *argument);
/* Returns once the editor has handled its input, or has ended of its own accord. */
void session_sync(void);
/* Runs an X client on the editor's display; it must exit 0. */
void session_run(const char *const *argv);
/* Starts one that runs until gui_stop(), and returns the first line that it prints. */
const char *session_start_client(const char *const *argv);

/* For `while (!done) session_pause(deadline, what);`. Fails the test past the deadline. */
gint64 session_deadline(void);
void session_pause(gint64 deadline, const char *what);
