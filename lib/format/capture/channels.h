/* Which channel of a capture carries which signal of the bus. */
#pragma once

#include "base/options.h"

#define LF_MAX_CHANNELS 4096
#define LF_MAX_CHANNEL_NAME 1024
#define LF_NO_CHANNEL (-1)

typedef enum { LF_SIGNAL_CLK, LF_SIGNAL_SDA, LF_SIGNAL_DC, LF_SIGNAL_CS, LF_SIGNAL_RST } LfSignal;
#define LF_SIGNAL_COUNT 5

typedef struct LfChannels LfChannels;

LfChannels *lf_channels_new(void);
void lf_channels_free(LfChannels *channels);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfChannels, lf_channels_free)

/* `scope` may be NULL. `wire` is the format's own number for the channel; names for one wire share it. False past
 * LF_MAX_CHANNELS. */
bool lf_channels_add(LfChannels *channels, const char *scope, const char *name, int wire);
/* By the options, else by the usual names. CLK and SDA must be found. */
bool lf_channels_assign(LfChannels *channels, const LfOptions *options, const char *path, GError **error);
/* The wire, or LF_NO_CHANNEL. */
int lf_channels_wire(const LfChannels *channels, LfSignal signal);

/* "D0, D1 and D2". */
char *lf_channels_list(const LfChannels *channels);
/* "CLK is 'SCK', SDA is 'MOSI'": the signals that were found under another name. Empty if none was. */
char *lf_channels_describe(const LfChannels *channels);
