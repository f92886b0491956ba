#include "format/capture/piped.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static ssize_t read_input(void *buffer, size_t size)
{
    ssize_t count;
    while ((count = read(STDIN_FILENO, buffer, size)) < 0 && errno == EINTR)
        continue;
    return count;
}

GBytes *lf_piped_read_head(size_t size)
{
    uint8_t *head = g_malloc(size);
    size_t length = 0;
    for (ssize_t count; length < size && (count = read_input(head + length, size - length)) > 0;)
        length += (size_t)count;
    return g_bytes_new_take(head, length);
}

static ssize_t read_on(void *cookie, char *buffer, size_t size)
{
    LfPiped *piped = cookie;
    size_t head_size;
    const uint8_t *head = g_bytes_get_data(piped->head, &head_size);
    piped->too_long = piped->position > LF_PIPED_MAX_SIZE;
    if (piped->too_long)
        return -1;
    ssize_t count =
        piped->position < head_size ? (ssize_t)MIN(size, head_size - piped->position) : read_input(buffer, size);
    if (piped->position < head_size)
        memcpy(buffer, head + piped->position, (size_t)count);
    piped->position += (size_t)MAX(count, 0);
    return count;
}

FILE *lf_piped_open(LfPiped *piped)
{
    return fopencookie(piped, "rb", (cookie_io_functions_t){.read = read_on});
}
