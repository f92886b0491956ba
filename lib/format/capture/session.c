/* sigrok sessions (.sr): a zip archive with a key file, "metadata", and the samples in numbered chunks. */
#include <string.h>
#include <unzip.h>

#include "format/capture/formats.h"

#define MAX_METADATA_SIZE ((size_t)64 << 10)
#define MAX_ENTRIES 500000
#define MAX_SAMPLE_GIB 4
#define MAX_UNIT_SIZE 8
#define BLOCK_SIZE ((size_t)64 << 10)
#define DEVICE "device 1"

typedef struct {
    uint64_t number;
    unz64_file_pos position;
} Chunk;

typedef struct {
    unzFile zip;
    const char *path;
    LfSpi *spi;
    size_t unit_size;
    int wires[LF_SIGNAL_COUNT];
    uint64_t mask, last, sample;
    size_t held; /* bytes of a sample that the last read left incomplete */
    uint8_t block[BLOCK_SIZE];
} Session;

bool lf_session_detect(const uint8_t *head, size_t size)
{
    return size >= 4 && memcmp(head, "PK\3\4", 4) == 0;
}

static bool fail_damaged(const Session *session, const char *cause, GError **error)
{
    return lf_fail(error, LF_ERROR_INPUT, session->path, "the sigrok session is damaged: %s; save it again", cause);
}

static bool read_metadata(Session *session, GKeyFile *metadata, GError **error)
{
    if (unzLocateFile(session->zip, "metadata", 1) != UNZ_OK)
        return lf_fail(error, LF_ERROR_INPUT, session->path,
                       "this zip archive is not a sigrok session; from Saleae Logic or another analyser, export the "
                       "raw digital channels as CSV or VCD");
    int size = unzOpenCurrentFile(session->zip) == UNZ_OK
                   ? unzReadCurrentFile(session->zip, session->block, MAX_METADATA_SIZE)
                   : -1;
    if (unzCloseCurrentFile(session->zip) != UNZ_OK || size <= 0 || (size_t)size == MAX_METADATA_SIZE ||
        !g_key_file_load_from_data(metadata, (const char *)session->block, (size_t)size, G_KEY_FILE_NONE, NULL))
        return fail_damaged(session, "its metadata cannot be read", error);
    return true;
}

static bool list_channels(Session *session, GKeyFile *metadata, GError **error)
{
    int unit_size = g_key_file_get_integer(metadata, DEVICE, "unitsize", NULL);
    if (unit_size < 1 || unit_size > MAX_UNIT_SIZE)
        return lf_fail(error, LF_ERROR_INPUT, session->path,
                       "the session must have 1 to %d logic channels; record CLK, SDA, DC and CS as logic",
                       8 * MAX_UNIT_SIZE);
    session->unit_size = (size_t)unit_size;
    for (int wire = 0; wire < 8 * unit_size; wire++) {
        g_autofree char *key = g_strdup_printf("probe%d", wire + 1);
        g_autofree char *name = g_key_file_get_value(metadata, DEVICE, key, NULL);
        if (name)
            lf_channels_add(lf_spi_channels(session->spi), NULL, name, wire);
    }

    g_autofree char *rate = g_key_file_get_value(metadata, DEVICE, "samplerate", NULL);
    char *unit = NULL;
    double value = g_ascii_strtod(rate ? rate : "0", &unit);
    char prefix = unit[strspn(unit, " ")];
    LfPlaces *places = lf_spi_places(session->spi);
    places->counts_samples = true;
    places->sample_hz = value * (prefix == 'k' ? 1e3 : prefix == 'M' ? 1e6 : prefix == 'G' ? 1e9 : 1);
    return true;
}

static int compare_chunks(const void *a, const void *b)
{
    uint64_t left = ((const Chunk *)a)->number, right = ((const Chunk *)b)->number;
    return (left > right) - (left < right);
}

/* The samples are in STEM-1, STEM-2 and so on; in the format's first version, in STEM alone. */
static bool list_chunks(Session *session, const char *stem, GArray *chunks, GError **error)
{
    uint64_t room = (uint64_t)MAX_SAMPLE_GIB << 30;
    size_t entries = 0;
    int status = unzGoToFirstFile(session->zip);
    for (; status == UNZ_OK; status = unzGoToNextFile(session->zip)) {
        char name[256] = "";
        unz_file_info64 info;
        Chunk chunk = {.number = 1};
        if (unzGetCurrentFileInfo64(session->zip, &info, name, sizeof name - 1, NULL, 0, NULL, 0) != UNZ_OK ||
            unzGetFilePos64(session->zip, &chunk.position) != UNZ_OK)
            break;
        if (++entries > MAX_ENTRIES || info.uncompressed_size > room)
            return lf_fail(error, LF_ERROR_INPUT, session->path,
                           "the session holds more than %d GiB or %d chunks; save a shorter part, or export it as VCD",
                           MAX_SAMPLE_GIB, MAX_ENTRIES);
        const char *suffix = g_str_has_prefix(name, stem) ? name + strlen(stem) : "?";
        if (*suffix &&
            (*suffix != '-' || !g_ascii_string_to_unsigned(suffix + 1, 10, 1, MAX_ENTRIES, &chunk.number, NULL)))
            continue;
        room -= info.uncompressed_size;
        g_array_append_val(chunks, chunk);
    }
    g_array_sort(chunks, compare_chunks);
    bool complete = status == UNZ_END_OF_LIST_OF_FILE && chunks->len > 0;
    for (unsigned i = 0; i < chunks->len; i++)
        complete &= g_array_index(chunks, Chunk, i).number == i + 1;
    return complete || fail_damaged(session, "a chunk of its samples is missing", error);
}

static void feed_change(Session *session, uint64_t bits)
{
    LfLevels levels = LF_LEVELS_UNKNOWN;
    for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++)
        if (session->wires[signal] != LF_NO_CHANNEL)
            lf_levels_set(&levels, signal, bits >> session->wires[signal] & 1 ? '1' : '0');
    lf_spi_feed(session->spi, levels, session->sample);
    session->last = bits;
}

static void feed_block(Session *session, size_t size)
{
    size_t unit = session->unit_size, whole = size - size % unit, at = 0;
    /* A bus is idle for most of a refresh; a block that repeats one sample needs only its first read. */
    bool is_idle = whole > 0 && memcmp(session->block, session->block + unit, whole - unit) == 0;
    for (; at < (is_idle ? unit : whole); at += unit, session->sample++) {
        uint64_t bits = 0;
        for (size_t i = 0; i < unit; i++)
            bits |= (uint64_t)session->block[at + i] << (8 * i);
        bits &= session->mask;
        if (bits != session->last || session->sample == 0)
            feed_change(session, bits);
    }
    session->sample += (whole - at) / unit;
    session->held = size - whole;
    memmove(session->block, session->block + whole, session->held);
}

static bool read_chunk(Session *session, const Chunk *chunk)
{
    if (unzGoToFilePos64(session->zip, &chunk->position) != UNZ_OK || unzOpenCurrentFile(session->zip) != UNZ_OK)
        return false;
    int size;
    while ((size = unzReadCurrentFile(session->zip, session->block + session->held,
                                      (unsigned)(BLOCK_SIZE - session->held))) > 0)
        feed_block(session, session->held + (size_t)size);
    /* The checksum is compared only once every declared byte has been read. */
    bool is_whole = size == 0 && unzeof(session->zip) == 1;
    return unzCloseCurrentFile(session->zip) == UNZ_OK && is_whole;
}

static bool read_session(Session *session, GError **error)
{
    g_autoptr(GKeyFile) metadata = g_key_file_new();
    if (!read_metadata(session, metadata, error) || !list_channels(session, metadata, error) ||
        !lf_spi_start(session->spi, error))
        return false;
    for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++) {
        session->wires[signal] = lf_channels_wire(lf_spi_channels(session->spi), signal);
        if (session->wires[signal] != LF_NO_CHANNEL)
            session->mask |= (uint64_t)1 << session->wires[signal];
    }

    g_autofree char *stem = g_key_file_get_value(metadata, DEVICE, "capturefile", NULL);
    g_autoptr(GArray) chunks = g_array_new(false, false, sizeof(Chunk));
    if (!list_chunks(session, stem ? g_strstrip(stem) : "logic-1", chunks, error))
        return false;
    for (unsigned i = 0; i < chunks->len; i++)
        if (!read_chunk(session, &g_array_index(chunks, Chunk, i)))
            return fail_damaged(session, "its samples fail their checksum", error);
    return true;
}

static void *lend_file(void *opaque, const void *name G_GNUC_UNUSED, int mode G_GNUC_UNUSED)
{
    return opaque;
}

static int keep_file(void *opaque G_GNUC_UNUSED, void *file G_GNUC_UNUSED)
{
    return 0;
}

bool lf_session_read(FILE *file, LfSpi *spi, GError **error)
{
    zlib_filefunc64_def io;
    fill_fopen64_filefunc(&io);
    io.zopen64_file = lend_file;
    io.zclose_file = keep_file;
    io.opaque = file;

    g_autofree Session *session = g_new0(Session, 1);
    session->spi = spi;
    session->path = lf_spi_places(spi)->path;
    session->zip = unzOpen2_64("", &io);
    if (!session->zip)
        return fail_damaged(session, "the archive is cut short", error);
    bool ok = read_session(session, error);
    unzClose(session->zip);
    return ok;
}
