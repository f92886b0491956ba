#include "format/capture/channels.h"

#include <string.h>

#include "base/error.h"
#include "base/text.h"

#define MAX_LISTED 16

typedef struct {
    char *name;
    char *full_name; /* with its scope */
    char *plain;     /* upper case, without punctuation */
    char **words;
    int wire;
} Channel;

struct LfChannels {
    GArray *all;
    const Channel *of[LF_SIGNAL_COUNT];
};

/* The likeliest names come first: beside SCK, a CLK is a system clock; beside MOSI, an SDA is an I2C line. */
static const struct {
    const char *name, *option, *meaning;
    const char *const *usual;
} signals[LF_SIGNAL_COUNT] = {
    {"CLK", "clk", "clock", (const char *const[]){"SCLK", "SCK", "SPICLK", "CLK", "SCL", "CLOCK", NULL}},
    {"SDA", "sda", "data", (const char *const[]){"MOSI", "COPI", "DIN", "SDI", "SDIN", "SDIO", "SDA", "DATA", NULL}},
    {"DC", "dc", "data/command", (const char *const[]){"DC", "DCX", "DCN", "CD", "DATACOMMAND", "RS", NULL}},
    {"CS", "cs", "chip-select",
     (const char *const[]){"ECS", "CS", "CSB", "CSN", "NCS", "CSX", "SS", "NSS", "SSEL", "CE", "CE0", "CS0",
                           "CHIPSELECT", "ENABLE", NULL}},
    {"RST", "rst", "reset",
     (const char *const[]){"RST", "RSTN", "NRST", "RES", "RESX", "RESET", "RESETN", "NRESET", NULL}},
};

static void clear_channel(void *data)
{
    Channel *channel = data;
    g_free(channel->name);
    g_free(channel->full_name);
    g_free(channel->plain);
    g_strfreev(channel->words);
}

LfChannels *lf_channels_new(void)
{
    LfChannels *channels = g_new0(LfChannels, 1);
    channels->all = g_array_new(false, false, sizeof(Channel));
    g_array_set_clear_func(channels->all, clear_channel);
    return channels;
}

void lf_channels_free(LfChannels *channels)
{
    g_array_unref(channels->all);
    g_free(channels);
}

static char *decode_name(const char *name)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(name, strnlen(name, LF_MAX_CHANNEL_NAME));
    return g_strstrip(lf_text_decode(bytes, NULL));
}

/* "epd_D/C#" has the words EPD and DC. */
static char **split_words(const char *name)
{
    g_autoptr(GString) spaced = g_string_new(NULL);
    for (const char *c = name; *c; c++) {
        if (g_ascii_isalnum(*c))
            g_string_append_c(spaced, g_ascii_toupper(*c));
        else if (*c != '/' && spaced->len > 0 && spaced->str[spaced->len - 1] != ' ')
            g_string_append_c(spaced, ' ');
    }
    return g_strsplit(g_strchomp(spaced->str), " ", -1);
}

bool lf_channels_add(LfChannels *channels, const char *scope, const char *name, int wire)
{
    if (channels->all->len == LF_MAX_CHANNELS)
        return false;
    Channel channel = {.name = decode_name(name), .wire = wire};
    g_autofree char *prefix = decode_name(scope ? scope : "");
    channel.full_name = g_strconcat(prefix, *prefix ? "." : "", channel.name, NULL);
    channel.words = split_words(channel.name);
    channel.plain = g_strjoinv("", channel.words);
    g_array_append_val(channels->all, channel);
    return true;
}

static bool has_name(const Channel *channel, const char *name)
{
    return g_ascii_strcasecmp(channel->name, name) == 0 || g_ascii_strcasecmp(channel->full_name, name) == 0;
}

/* "3" finds D3 and Channel 3. */
static bool has_number(const Channel *channel, const char *number)
{
    const char *digits = channel->plain + strcspn(channel->plain, "0123456789");
    return *digits && strcmp(digits, number) == 0;
}

static bool has_plain_name(const Channel *channel, const char *name)
{
    return strcmp(channel->plain, name) == 0;
}

static bool has_word(const Channel *channel, const char *word)
{
    return g_strv_contains((const char *const *)channel->words, word);
}

typedef struct {
    const Channel *first, *rival;
} Match;

static int signal_on_wire(const LfChannels *channels, int wire)
{
    for (int signal = 0; signal < LF_SIGNAL_COUNT; signal++)
        if (channels->of[signal] && channels->of[signal]->wire == wire)
            return signal;
    return -1;
}

static Match find(const LfChannels *channels, bool (*matches)(const Channel *, const char *), const char *text,
                  bool only_free)
{
    Match match = {0};
    for (unsigned i = 0; i < channels->all->len; i++) {
        const Channel *channel = &g_array_index(channels->all, Channel, i);
        if (!matches(channel, text) || (only_free && signal_on_wire(channels, channel->wire) >= 0))
            continue;
        if (!match.first)
            match.first = channel;
        else if (channel->wire != match.first->wire)
            match.rival = channel;
    }
    return match;
}

static bool take(LfChannels *channels, LfSignal signal, Match match, const char *path, GError **error)
{
    if (match.rival)
        return lf_fail(error, LF_ERROR_INPUT, path, "both '%s' and '%s' could be the %s line; pick one with --%s",
                       lf_excerpt(match.first->full_name).text, lf_excerpt(match.rival->full_name).text,
                       signals[signal].meaning, signals[signal].option);
    int other = match.first ? signal_on_wire(channels, match.first->wire) : -1;
    if (other >= 0)
        return lf_fail(error, LF_ERROR_INPUT, path, "--%s and --%s both name '%s'; give each its own channel",
                       signals[other].option, signals[signal].option, lf_excerpt(match.first->name).text);
    channels->of[signal] = match.first;
    return true;
}

static bool assign_given(LfChannels *channels, LfSignal signal, const char *given, const char *path, GError **error)
{
    Match match = find(channels, has_name, given, false);
    if (!match.first)
        match = find(channels, has_number, given, false);
    if (match.first)
        return take(channels, signal, match, path, error);
    if (signal > LF_SIGNAL_SDA && g_ascii_strcasecmp(given, "none") == 0)
        return true;
    g_autofree char *list = lf_channels_list(channels);
    return lf_fail(error, LF_ERROR_INPUT, path, "--%s names '%s', but the channels are %s", signals[signal].option,
                   lf_excerpt(given).text, list);
}

static bool assign_usual(LfChannels *channels, LfSignal signal, const char *path, GError **error)
{
    Match match = {0};
    for (const char *const *name = signals[signal].usual; *name && !match.first; name++)
        match = find(channels, has_plain_name, *name, true);
    for (const char *const *name = signals[signal].usual; *name && !match.first; name++)
        match = find(channels, has_word, *name, true);
    if (match.first || signal > LF_SIGNAL_SDA)
        return take(channels, signal, match, path, error);
    g_autofree char *list = lf_channels_list(channels);
    return lf_fail(error, LF_ERROR_INPUT, path,
                   "no channel has the name of a %s line (%s); the channels are %s: say which is which with --clk, "
                   "--sda, --dc and --cs",
                   signals[signal].meaning, signals[signal].name, list);
}

bool lf_channels_assign(LfChannels *channels, const LfOptions *options, const char *path, GError **error)
{
    if (channels->all->len == 0)
        return lf_fail(error, LF_ERROR_INPUT, path, "it has no logic channel of one bit; record CLK, SDA, DC and CS");
    for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++) {
        const char *given = lf_options_get(options, signals[signal].option);
        if (given && !assign_given(channels, signal, given, path, error))
            return false;
    }
    for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++)
        if (!lf_options_get(options, signals[signal].option) && !assign_usual(channels, signal, path, error))
            return false;
    return true;
}

int lf_channels_wire(const LfChannels *channels, LfSignal signal)
{
    return channels->of[signal] ? channels->of[signal]->wire : LF_NO_CHANNEL;
}

char *lf_channels_list(const LfChannels *channels)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (unsigned i = 0; i < MIN(channels->all->len, MAX_LISTED); i++)
        g_ptr_array_add(names, g_strdup_printf("'%s'", lf_excerpt(g_array_index(channels->all, Channel, i).name).text));
    if (channels->all->len > MAX_LISTED)
        g_ptr_array_add(names, g_strdup_printf("%u more", channels->all->len - MAX_LISTED));
    g_ptr_array_add(names, NULL);
    return lf_join_words((const char *const *)names->pdata, "and");
}

char *lf_channels_describe(const LfChannels *channels)
{
    GString *out = g_string_new(NULL);
    for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++)
        if (channels->of[signal] && !has_plain_name(channels->of[signal], signals[signal].name))
            g_string_append_printf(out, "%s%s is '%s'", out->len ? ", " : "", signals[signal].name,
                                   lf_excerpt(channels->of[signal]->name).text);
    return g_string_free(out, false);
}
