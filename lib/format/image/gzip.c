#include "format/image/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include "base/error.h"
#include "base/file.h"

#define GZIP_WINDOW (MAX_WBITS + 16)
#define MEMORY_LEVEL 8

static bool starts_member(const uint8_t *data, size_t size)
{
    return size >= 3 && data[0] == 0x1F && data[1] == 0x8B && data[2] == Z_DEFLATED;
}

bool lf_gzip_is(GBytes *bytes)
{
    return starts_member(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

GBytes *lf_gzip_unpack(GBytes *packed, size_t limit, const char *path, GError **error)
{
    z_stream stream = {.next_in = g_bytes_get_data(packed, NULL), .avail_in = (uInt)g_bytes_get_size(packed)};
    g_autoptr(GByteArray) out = g_byte_array_new();
    int status = inflateInit2(&stream, GZIP_WINDOW);
    while (status == Z_OK && out->len <= limit) {
        uint8_t chunk[16384];
        stream.next_out = chunk;
        stream.avail_out = sizeof chunk;
        status = inflate(&stream, Z_NO_FLUSH);
        g_byte_array_append(out, chunk, (guint)(sizeof chunk - stream.avail_out));
        if (status == Z_STREAM_END && starts_member(stream.next_in, stream.avail_in))
            status = inflateReset(&stream);
    }
    const char *cause = stream.msg ? stream.msg : "it is cut short";
    inflateEnd(&stream);

    if (out->len > limit)
        lf_fail(error, LF_ERROR_INPUT, path, "unpacks to more than %zu MiB, far more than any project or image",
                limit / LF_MIB);
    else if (status != Z_STREAM_END)
        lf_fail(error, LF_ERROR_INPUT, path, "damaged gzip data: %s; get the file again", cause);
    else
        return g_byte_array_free_to_bytes(g_steal_pointer(&out));
    return NULL;
}

GBytes *lf_gzip_pack(GBytes *bytes)
{
    z_stream stream = {.next_in = g_bytes_get_data(bytes, NULL), .avail_in = (uInt)g_bytes_get_size(bytes)};
    if (deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, GZIP_WINDOW, MEMORY_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
        g_error("out of memory");
    stream.avail_out = (uInt)deflateBound(&stream, stream.avail_in);
    uint8_t *packed = stream.next_out = g_malloc(stream.avail_out);
    deflate(&stream, Z_FINISH);
    deflateEnd(&stream);
    return g_bytes_new_take(packed, stream.total_out);
}
