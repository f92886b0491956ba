/* GPIO lines through the kernel's v2 ioctls, since libgpiod's two major versions share no API. */
#pragma once

#include "device/transport.h"

typedef struct {
    int descriptor;
    char path[32];
    char label[32];
    unsigned line_count;
} LfGpioChip;

typedef enum { LF_GPIO_INPUT, LF_GPIO_LOW, LF_GPIO_HIGH } LfGpioMode;

/* `name` is a path or a label; if it is empty, a Raspberry Pi's header is looked for. Close the descriptor. */
bool lf_gpio_open(LfGpioChip *chip, const char *name, const char *place, GError **error);
void lf_gpio_find(GPtrArray *programmers);

/* A descriptor for one line, or -1. `key` is the setting that chooses it. */
int lf_gpio_request(const LfGpioChip *chip, int offset, const char *key, LfGpioMode mode, const char *place,
                    GError **error);
/* These set errno when they fail. */
bool lf_gpio_set_mode(int line, LfGpioMode mode);
bool lf_gpio_set(int line, bool high);
bool lf_gpio_get(int line, bool *high);
