/* The person at the terminal: signals, typed answers and the progress bar. */
#pragma once

#include <lutforge/error.h>

/* From here on, a signal that would end or stop the program only asks it to wind up, so that VPP goes off first. */
void terminal_catch_signals(void);
bool terminal_is_interrupted(void);
/* Makes the next signal count as the first. False, and no change, if the last was not typed at the terminal. */
bool terminal_forgive_interrupt(void);

bool terminal_is_attended(void);
/* Waits up to `ms` for a signal or, if `for_input`, a typed line. True if there is one to read. */
bool terminal_wait(bool for_input, int ms);
/* The typed line without surrounding spaces; NULL at the end of input, or after a signal. */
char *terminal_read_line(const char *prompt);

void terminal_show_progress(const char *step, double fraction, void *unused);
void terminal_clear_progress(void);
