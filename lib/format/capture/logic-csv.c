/* Tables of logic levels, a column for each channel and a row for each sample or change: sigrok's and Saleae's. The
 * rows' order is the only time that counts. */
#include <string.h>

#include "format/capture/capture.h"
#include "format/capture/formats.h"

#define MAX_COLUMNS 256
/* Comments, titles and the header. */
#define MAX_LEADING_LINES 64

typedef struct {
    size_t count; /* without the empty cells at the end */
    size_t width; /* with them */
    char *cells[MAX_COLUMNS];
} Row;

typedef struct {
    char delimiter;
    size_t column_count;
    size_t first_row; /* its line, from 0 */
    GStrv header;     /* NULL if there is none */
    GStrv sigrok_names;
} Table;

static void clear_table(Table *table)
{
    g_clear_pointer(&table->header, g_strfreev);
    g_clear_pointer(&table->sigrok_names, g_strfreev);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, clear_table)

static bool is_padding(char c, char delimiter)
{
    return c != delimiter && (c == ' ' || c == '\t' || c == '"');
}

/* Cuts the line into cells, without their quotes and padding. */
static void split(char *line, char delimiter, Row *row)
{
    row->count = row->width = 0;
    for (size_t index = 0; line && index < MAX_COLUMNS; index++) {
        char *cell = line, *end = line;
        for (bool quoted = false; *end && (quoted || *end != delimiter); end++)
            quoted ^= *end == '"';
        line = *end ? end + 1 : NULL;
        while (cell < end && is_padding(*cell, delimiter))
            cell++;
        while (end > cell && is_padding(end[-1], delimiter))
            end--;
        *end = '\0';
        row->cells[index] = cell;
        row->width = index + 1;
        if (*cell)
            row->count = index + 1;
    }
}

static bool is_skipped(const char *line)
{
    char first = line[line[0] == '"'];
    return first == ';' || first == '#' || !line[strspn(line, " \t,;\"")];
}

/* The level in "1", "X" or a spreadsheet's "1.0"; otherwise 0. */
static char level_of(const char *cell)
{
    if (cell[0] != '0' && cell[0] != '1')
        return (char)(cell[0] && strchr("xXzZ", cell[0]) && !cell[1] ? cell[0] : '\0');
    bool whole = !cell[1] || ((cell[1] == '.' || cell[1] == ',') && !cell[2 + strspn(cell + 2, "0")]);
    return (char)(whole ? cell[0] : '\0');
}

/* The row's number of cells if two or more are levels and no more than a time and some voltages stand beside them. */
static size_t count_sample_cells(const char *line, char delimiter)
{
    g_autofree char *copy = g_strdup(line);
    Row row;
    split(copy, delimiter, &row);
    size_t levels = 0;
    for (size_t i = 0; i < row.count; i++) {
        const char *cell = row.cells[i];
        if (level_of(cell))
            levels++;
        else if (cell[strspn(cell, "0123456789+-.,eE:TZ ")] || (i > 0 && *cell && !strpbrk(cell, ".,")))
            return 0;
    }
    return levels >= 2 ? row.count : 0;
}

static GStrv read_header(const char *line, char delimiter)
{
    g_autofree char *copy = g_strdup(line);
    Row row;
    split(copy, delimiter, &row);
    GStrv names = g_new0(char *, row.count + 1);
    for (size_t i = 0; i < row.count; i++)
        names[i] = g_strdup(row.cells[i]);
    return names;
}

/* Whether the lines from `first` on are all samples. The last may be cut short. */
static bool are_samples(GStrv lines, size_t first, char delimiter, size_t column_count)
{
    for (size_t i = first; lines[i] && lines[i + 1]; i++)
        if (!is_skipped(lines[i]) && count_sample_cells(lines[i], delimiter) != column_count)
            return false;
    return true;
}

static bool is_time(const char *name)
{
    return g_ascii_strncasecmp(name, "time", strlen("time")) == 0;
}

static bool fits(const Row *row, size_t column_count)
{
    return row->count <= column_count && row->width >= column_count;
}

/* From "; Channels (3/5): CLK, SDA, DC", which a spreadsheet may have cut into cells. NULL for any other line. */
static GStrv read_sigrok_names(const char *line)
{
    const char *opening = is_skipped(line) ? strcasestr(line, "channels (") : NULL;
    const char *list = opening ? strstr(opening, "): ") : NULL;
    g_autofree char *plain =
        list ? g_strdelimit(g_strdelimit(g_strdup(list + strlen("): ")), "\"", ' '), ";\t", ',') : NULL;
    return plain ? read_header(plain, ',') : NULL;
}

/* Under a header with a time column, two levels make a row, whatever notes stand beside them. */
static GStrv match_timed_header(const char *header_line, const char *line, char delimiter)
{
    g_auto(GStrv) header = read_header(header_line, delimiter);
    g_autofree char *copy = g_strdup(line);
    Row row;
    split(copy, delimiter, &row);
    size_t levels = 0;
    for (size_t i = 0; i < row.count; i++)
        levels += level_of(row.cells[i]) != 0;
    return levels >= 2 && header[0] && fits(&row, g_strv_length(header)) ? g_steal_pointer(&header) : NULL;
}

/* Whether the table starts at lines[row]. `above` is the line before it and `timed` the last that starts with "time".
 */
static bool starts_table(GStrv lines, size_t row, const char *above, const char *timed, Table *table)
{
    table->first_row = row;
    table->header = timed ? match_timed_header(timed, lines[row], table->delimiter) : NULL;
    table->column_count =
        table->header ? g_strv_length(table->header) : count_sample_cells(lines[row], table->delimiter);
    if (table->header || table->column_count == 0)
        return table->header != NULL;

    g_auto(GStrv) header =
        above && !count_sample_cells(above, table->delimiter) ? read_header(above, table->delimiter) : NULL;
    if (header && g_strv_length(header) != table->column_count)
        g_clear_pointer(&header, g_strfreev);
    /* Rows of 0 and 1 inside a program's source are no capture. */
    if (!table->sigrok_names && ((above && !header) || !are_samples(lines, row, table->delimiter, table->column_count)))
        return false;
    table->header = g_steal_pointer(&header);
    return true;
}

static bool find_table(const char *head, Table *table)
{
    g_auto(GStrv) lines = g_strsplit(head, "\n", -1);
    const char *above = NULL, *timed = NULL;
    for (size_t i = 0; i < MAX_LEADING_LINES && lines[i]; i++) {
        if (!table->sigrok_names)
            table->sigrok_names = read_sigrok_names(lines[i]);
        if (is_skipped(lines[i]))
            continue;
        for (const char *delimiter = "\t;,"; *delimiter; delimiter++) {
            table->delimiter = *delimiter;
            if (starts_table(lines, i, above, timed, table))
                return true;
        }
        above = lines[i];
        if (is_time(above + strspn(above, " \"")))
            timed = above;
    }
    return false;
}

/* Logic 1 heads it "Time [s],Packet ID,MOSI,MISO"; Logic 2's table has "name,type,start_time,duration,mosi,miso". */
static bool is_decoded_export(const char *head)
{
    head += strspn(head, " \t\n");
    g_autofree char *header = g_ascii_strdown(head, (gssize)strcspn(head, "\n"));
    return (strstr(header, "packet id") || strstr(header, "start_time")) &&
           (strstr(header, "mosi") || strstr(header, "miso"));
}

bool lf_logic_csv_detect(const char *head)
{
    g_auto(Table) table = {0};
    return is_decoded_export(head) || find_table(head, &table);
}

/* sigrok heads every channel "logic" unless told otherwise, and names them in a comment. */
static void list_channels(const Table *table, LfChannels *channels)
{
    size_t name_count = table->sigrok_names ? g_strv_length(table->sigrok_names) : 0;
    size_t first_named = table->column_count - MIN(name_count, table->column_count);
    if (table->header && first_named > 0 && g_ascii_strcasecmp(table->header[0], "logic") == 0)
        first_named = 0;
    for (size_t column = 0; column < table->column_count; column++) {
        g_autofree char *number = g_strdup_printf("%zu", column);
        const char *name = table->header ? table->header[column] : number;
        if (!table->header || g_ascii_strcasecmp(name, "logic") == 0)
            name = column >= first_named && column - first_named < name_count
                       ? table->sigrok_names[column - first_named]
                       : number;
        if (column > 0 || !is_time(name))
            lf_channels_add(channels, NULL, name, (int)column);
    }
}

static bool read_rows(LfLines *lines, const Table *table, LfSpi *spi, GError **error)
{
    const char *path = lf_spi_places(spi)->path;
    int columns[LF_SIGNAL_COUNT];
    for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++)
        columns[signal] = lf_channels_wire(lf_spi_channels(spi), signal);

    Row row;
    for (char *line; (line = lf_lines_next(lines));) {
        size_t number = lf_lines_number(lines);
        if (number <= table->first_row || is_skipped(line))
            continue;
        split(line, table->delimiter, &row);
        /* A recording that was stopped may end anywhere. */
        if (row.count < table->column_count && lf_lines_is_unfinished(lines))
            break;
        if (!fits(&row, table->column_count))
            return lf_fail_line(error, path, number,
                                "the row has %zu cells, not %zu; mend it, or export the capture again", row.count,
                                table->column_count);
        LfLevels levels = LF_LEVELS_UNKNOWN;
        for (LfSignal signal = 0; signal < LF_SIGNAL_COUNT; signal++) {
            const char *cell = columns[signal] == LF_NO_CHANNEL ? "x" : row.cells[columns[signal]];
            if (!lf_levels_set(&levels, signal, level_of(cell)))
                return lf_fail_line(error, path, number,
                                    "'%s' in column %d is not a logic level; export the digital channels, as 0 and 1",
                                    lf_excerpt(cell).text, columns[signal] + 1);
        }
        lf_spi_feed(spi, levels, number);
    }
    return lf_lines_finish(lines, error);
}

bool lf_logic_csv_read(LfLines *lines, LfSpi *spi, GError **error)
{
    g_autofree char *head = lf_lines_peek(lines, LF_CAPTURE_HEAD_SIZE);
    g_auto(Table) table = {0};
    if (is_decoded_export(head) || !find_table(head, &table))
        return lf_fail(error, LF_ERROR_INPUT, lf_spi_places(spi)->path,
                       "this is Saleae's decoded SPI export, which lacks the DC line, so commands cannot be told from "
                       "data; export the raw data of the digital channels as CSV instead");
    list_channels(&table, lf_spi_channels(spi));
    return lf_spi_start(spi, error) && read_rows(lines, &table, spi, error);
}
