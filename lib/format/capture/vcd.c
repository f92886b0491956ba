/* Value change dumps, IEEE 1364 section 18. Only signals of one bit are channels. */
#include <string.h>

#include "format/capture/formats.h"

#define MAX_SCOPE_DEPTH 64
#define MAX_DECLARATION_WORDS 64

typedef struct {
    LfLines *lines;
    const char *path;
    char *rest; /* of the current line */
    GPtrArray *scopes;
    GPtrArray *ids; /* by wire */
} Reader;

bool lf_vcd_detect(const char *head)
{
    static const char *const openings[] = {"$date", "$version", "$comment", "$timescale", "$scope", "$var", NULL};
    const char *line = head + strspn(head, " \t\n");
    /* sigrok-cli prints this before a dump that it converts to standard output. */
    while (g_str_has_prefix(line, "META ") && strchr(line, '\n'))
        line = strchr(line, '\n') + 1;
    for (const char *const *opening = openings; *opening; opening++)
        if (g_str_has_prefix(line, *opening) && g_ascii_isspace(line[strlen(*opening)]))
            return true;
    return false;
}

static bool is_blank(char c)
{
    return (unsigned char)c <= ' ';
}

/* NULL at the end. A word lasts until the next one is read. */
static char *next_word(Reader *reader)
{
    char *at = reader->rest;
    for (;;) {
        while (at && *at && is_blank(*at))
            at++;
        if (at && *at)
            break;
        at = reader->rest = lf_lines_next(reader->lines);
        if (!at)
            return NULL;
    }
    char *word = at;
    while (!is_blank(*at))
        at++;
    if (*at)
        *at++ = '\0';
    reader->rest = at;
    return word;
}

/* Reads up to "$end". `words` may be NULL. */
static void read_to_end(Reader *reader, GPtrArray *words)
{
    for (const char *word; (word = next_word(reader)) && strcmp(word, "$end") != 0;)
        if (words && words->len < MAX_DECLARATION_WORDS)
            g_ptr_array_add(words, g_strndup(word, strnlen(word, LF_MAX_CHANNEL_NAME)));
}

static char *join(GPtrArray *words, unsigned first, const char *separator)
{
    GString *out = g_string_new(NULL);
    for (unsigned i = first; i < words->len; i++)
        g_string_append_printf(out, "%s%s", i > first ? separator : "", (const char *)words->pdata[i]);
    return g_string_free(out, false);
}

/* The words are the type, the width, the identifier and the name. */
static bool declare(Reader *reader, GPtrArray *words, LfChannels *channels, GError **error)
{
    size_t line = lf_lines_number(reader->lines);
    if (words->len < 4)
        return lf_fail_line(error, reader->path, line,
                            "$var needs a type, a width, an identifier and a name; export the capture again");
    if (strcmp(words->pdata[1], "1") != 0 || strcmp(words->pdata[0], "real") == 0)
        return true;
    unsigned wire = reader->ids->len;
    if (!g_ptr_array_find_with_equal_func(reader->ids, words->pdata[2], g_str_equal, &wire))
        g_ptr_array_add(reader->ids, g_strdup(words->pdata[2]));
    g_autofree char *scope = join(reader->scopes, 0, ".");
    g_autofree char *name = join(words, 3, " ");
    return lf_channels_add(channels, scope, name, (int)wire) ||
           lf_fail_line(error, reader->path, line, "there are more than %d signals; dump only those of the bus",
                        LF_MAX_CHANNELS);
}

static bool read_declarations(Reader *reader, LfChannels *channels, GError **error)
{
    for (const char *word; (word = next_word(reader));) {
        if (word[0] != '$' || strcmp(word, "$end") == 0)
            continue;
        g_autofree char *keyword = g_strdup(word);
        g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
        read_to_end(reader, words);
        if (strcmp(keyword, "$enddefinitions") == 0)
            return true;
        if (strcmp(keyword, "$var") == 0 && !declare(reader, words, channels, error))
            return false;
        if (strcmp(keyword, "$scope") == 0)
            g_ptr_array_add(reader->scopes, g_strdup(words->len > 1 ? words->pdata[1] : ""));
        if (strcmp(keyword, "$upscope") == 0 && reader->scopes->len > 0)
            g_ptr_array_remove_index(reader->scopes, reader->scopes->len - 1);
        if (reader->scopes->len > MAX_SCOPE_DEPTH)
            return lf_fail_line(error, reader->path, lf_lines_number(reader->lines),
                                "scopes are nested more than %d deep; dump only the signals of the bus",
                                MAX_SCOPE_DEPTH);
    }
    return lf_lines_finish(reader->lines, error) &&
           lf_fail_line(error, reader->path, lf_lines_number(reader->lines),
                        "the file ends before $enddefinitions; export the capture again");
}

static bool parse_time(const char *digits, uint64_t *time)
{
    uint64_t value = 0;
    const char *c = digits;
    for (; *c >= '0' && *c <= '9' && value < UINT64_MAX / 10; c++)
        value = value * 10 + (uint64_t)(*c - '0');
    *time = value;
    return c > digits && !*c;
}

typedef struct {
    const char *ids[LF_SIGNAL_COUNT];
    LfLevels levels;
    size_t line; /* of the last change */
    uint64_t time;
} State;

static bool change(Reader *reader, State *state, char value, const char *id)
{
    if (!id || !*id)
        return false;
    for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++) {
        if (state->ids[signal][0] == id[0] && strcmp(state->ids[signal], id) == 0) {
            state->line = lf_lines_number(reader->lines);
            return lf_levels_set(&state->levels, signal, value);
        }
    }
    return true;
}

/* Returns what is wrong with the word, or NULL. */
static const char *apply(Reader *reader, State *state, const char *word, LfSpi *spi)
{
    if (word[0] == '#') {
        uint64_t time;
        if (!parse_time(word + 1, &time))
            return "is not a time";
        if (time < state->time)
            return "is earlier than the time before it";
        if (time > state->time)
            lf_spi_feed(spi, state->levels, state->line);
        state->time = time;
        return NULL;
    }
    if (strchr("01xXzZ", word[0]))
        return change(reader, state, word[0], word + 1) ? NULL : "names no signal";
    if (word[0] == '$') {
        if (strcmp(word, "$comment") == 0)
            read_to_end(reader, NULL);
        return NULL;
    }
    /* sigrok-cli prints analog channels among the changes, as "A0: 3.30 V DC". */
    char last = word[strlen(word) - 1];
    if (last == ':') {
        reader->rest = NULL;
        return NULL;
    }
    if (!strchr("bBrRsS", word[0]))
        return "is not a value change";
    /* Reading on may drop the word, so a level that makes no sense is left as unknown. */
    change(reader, state, last, next_word(reader));
    return NULL;
}

static bool read_changes(Reader *reader, LfSpi *spi, GError **error)
{
    State state = {.levels = LF_LEVELS_UNKNOWN};
    for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++) {
        int wire = lf_channels_wire(lf_spi_channels(spi), signal);
        state.ids[signal] = wire == LF_NO_CHANNEL ? "" : reader->ids->pdata[wire];
    }
    for (const char *word; (word = next_word(reader));) {
        const char *fault = apply(reader, &state, word, spi);
        /* A recording that was stopped may end anywhere. */
        if (fault && !(lf_lines_is_unfinished(reader->lines) && !*reader->rest))
            return lf_fail_line(error, reader->path, lf_lines_number(reader->lines),
                                "'%s' %s; the file is damaged, so export the capture again", lf_excerpt(word).text,
                                fault);
    }
    lf_spi_feed(spi, state.levels, state.line);
    return lf_lines_finish(reader->lines, error);
}

bool lf_vcd_read(LfLines *lines, LfSpi *spi, GError **error)
{
    g_autoptr(GPtrArray) scopes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) ids = g_ptr_array_new_with_free_func(g_free);
    Reader reader = {.lines = lines, .path = lf_spi_places(spi)->path, .scopes = scopes, .ids = ids};
    return read_declarations(&reader, lf_spi_channels(spi), error) && lf_spi_start(spi, error) &&
           read_changes(&reader, spi, error);
}
