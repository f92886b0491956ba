/* What the name of a function, a pin or a parameter says about its part in sending. */
#pragma once

#include "format/source/meaning/bus.h"

typedef enum {
    LF_SAYS_SEEN = 1 << 0,
    LF_SAYS_COMMAND = 1 << 1,
    LF_SAYS_DATA = 1 << 2,
    LF_SAYS_SEND = 1 << 3,
    LF_SAYS_LOAD = 1 << 4,
    LF_SAYS_SPI = 1 << 5,
    LF_SAYS_RESET = 1 << 6,
    LF_SAYS_DC = 1 << 7,
    LF_SAYS_LOW = 1 << 8,
    LF_SAYS_HIGH = 1 << 9,
    LF_SAYS_COUNT = 1 << 10,
    LF_SAYS_WRITE = 1 << 11,  /* not the name, but a call has shown that it takes a command and its data */
    LF_SAYS_HANDLE = 1 << 12, /* not the name, but it has been passed ahead of a command */
} LfSays;

/* A mask of LfSays. `name` and `syntax` may be NULL. */
unsigned lf_name_says(LfSends *bus, const char *name);
unsigned lf_syntax_says(LfSends *bus, const LfSyntax *syntax);
void lf_name_learn_write(LfSends *bus, const char *name);
void lf_name_learn_handle(LfSends *bus, const char *name);
