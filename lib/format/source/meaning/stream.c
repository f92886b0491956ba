/* Arrays that hold a sequence of commands. An array is one if a dialect reads it to its very end, and finds there
 * what a display's set-up has. */
#include "format/source/meaning/bus.h"
#include "format/writes/sets.h"

#define FIRST_MARKER 0xF0
#define WAIT_MARK 0xFF
#define END_MARK 0xFE
#define DELAY_FLAG 0x80
#define STATE_SIZE 6
#define KW_SIZE 42
#define KWR_SIZE 60
#define ENOUGH_LUTS 3

typedef struct {
    bool count_first;
    bool counts_command;
    bool has_delay_flag;
} Dialect;

static const Dialect dialects[] = {
    {.count_first = true, .counts_command = true}, /* bb_epaper */
    {.count_first = false},                        /* Adafruit_EPD, ESPHome */
    {.has_delay_flag = true},                      /* CircuitPython */
    {.count_first = true},
};

typedef struct {
    LfValue array;
    size_t at, size;
    size_t used; /* without the zeros at the end */
    size_t commands, luts, setups;
    int merit; /* short writes and LUTs speak for a dialect; other long writes against it */
} Reader;

/* -1 where it is not known. */
static int byte_at(const Reader *reader, size_t index)
{
    LfValue item = index < reader->size ? lf_item(reader->array, index) : (LfValue){0};
    return lf_is_byte(item) ? (int)item.number : -1;
}

/* Passes a wait or an end mark. */
static bool skip_marker(Reader *reader, const Dialect *dialect)
{
    int first = byte_at(reader, reader->at), second = byte_at(reader, reader->at + 1);
    bool is_last = reader->at + 1 == reader->used;
    if (dialect->count_first ? first >= FIRST_MARKER || first < 0
                             : is_last && (first == END_MARK || first == WAIT_MARK))
        reader->at++;
    else if (!dialect->count_first && !dialect->has_delay_flag && (first == WAIT_MARK || second == WAIT_MARK))
        reader->at += 2;
    else
        return false;
    return true;
}

static bool tally(Reader *reader, int command, int count)
{
    bool is_setup = command == LF_COMMAND_PSR || command == LF_COMMAND_PWR;
    bool has_size_of_lut = count >= KW_SIZE && count <= KWR_SIZE;
    size_t old_luts = reader->luts;
    reader->commands++;
    reader->setups += is_setup;
    if ((lf_is_lut_command(lf_number(command)) && count >= STATE_SIZE) || (command < 0 && has_size_of_lut))
        reader->luts++;
    else if (command == LF_SOLOMON_LUT_COMMAND && count >= LF_SOLOMON_MIN_SIZE)
        reader->luts += ENOUGH_LUTS;
    reader->merit += count <= LF_MAX_REGISTER_SIZE ? 1 : reader->luts > old_luts ? count : -count;
    return !is_setup || (count > 0 && count <= LF_MAX_REGISTER_SIZE);
}

/* Returns the dialect's merit, or 0 if it does not fit. `bus` is NULL to test it. */
static int read_stream(Reader reader, const Dialect *dialect, LfSends *bus, const LfSyntax *at)
{
    while (reader.at < reader.used) {
        size_t start = reader.at;
        if (skip_marker(&reader, dialect)) {
            /* A marker that is not known might as well be a length. */
            if (bus && byte_at(&reader, start) < 0)
                lf_sends_add(bus, LF_EVENT_COMMAND, lf_item(reader.array, start), at);
            continue;
        }
        size_t command_index = start + dialect->count_first;
        int count = byte_at(&reader, start + !dialect->count_first) - dialect->counts_command;
        bool has_delay = dialect->has_delay_flag && count >= DELAY_FLAG;
        count -= has_delay ? DELAY_FLAG : 0;
        reader.at += 2 + (size_t)MAX(count, 0) + has_delay;
        if (count < 0 || reader.at > reader.size || !tally(&reader, byte_at(&reader, command_index), count))
            return 0;
        if (bus) {
            LfValue data = reader.array;
            data.number += (int64_t)start + 2;
            lf_sends_add(bus, LF_EVENT_COMMAND, lf_item(reader.array, command_index), at);
            lf_sends_add_items(bus, data, (size_t)count, at);
        }
    }
    if (reader.luts >= ENOUGH_LUTS)
        return MAX(reader.merit, 1);
    return reader.setups > 0 && reader.commands >= 2 ? MAX(reader.merit, 0) : 0;
}

bool lf_sends_add_stream(LfSends *bus, LfValue array, const LfSyntax *at)
{
    Reader reader = {.array = array, .size = lf_length(array), .used = lf_length(array)};
    if (reader.size > LF_MAX_STREAM_SIZE || !lf_is_flat(array))
        return false;
    while (reader.used > 0 && byte_at(&reader, reader.used - 1) == 0)
        reader.used--;
    const Dialect *best = NULL;
    int best_merit = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(dialects); i++) {
        int merit = read_stream(reader, &dialects[i], NULL, at);
        best = merit > best_merit ? &dialects[i] : best;
        best_merit = MAX(merit, best_merit);
    }
    return best && read_stream(reader, best, bus, at) > 0;
}

bool lf_resembles_stream(LfValue array)
{
    Reader reader = {.array = array, .size = lf_length(array)};
    size_t headers = 0;
    for (size_t i = 1; reader.size <= LF_MAX_STREAM_SIZE && i < reader.size; i++) {
        int before = byte_at(&reader, i - 1) - 1, after = byte_at(&reader, i + 1);
        headers += lf_is_lut_command(lf_item(array, i)) &&
                   (before == KW_SIZE || before == KWR_SIZE || after == KW_SIZE || after == KWR_SIZE);
    }
    return headers > ENOUGH_LUTS;
}
