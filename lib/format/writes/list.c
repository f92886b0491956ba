#include "format/writes.h"

struct LfWrites {
    GPtrArray *entries; /* of LfSentWrite; NULL for a reset */
    GStringChunk *storage;
};

LfWrites *lf_writes_new(void)
{
    LfWrites *writes = g_new(LfWrites, 1);
    *writes = (LfWrites){g_ptr_array_new_with_free_func(g_free), g_string_chunk_new(1024)};
    return writes;
}

void lf_writes_free(LfWrites *writes)
{
    if (!writes)
        return;
    g_ptr_array_unref(writes->entries);
    g_string_chunk_free(writes->storage);
    g_free(writes);
}

static const char *keep(LfWrites *writes, const char *text)
{
    return text ? g_string_chunk_insert_const(writes->storage, text) : NULL;
}

static bool is_bare_command(const LfSentWrite *write)
{
    return write->size == 0 && !write->fault && !write->cut;
}

void lf_writes_add(LfWrites *writes, const LfSentWrite *write)
{
    /* A driver that polls the status sends one command without end. */
    const LfSentWrite *last = writes->entries->len ? lf_writes_get(writes, writes->entries->len - 1) : NULL;
    if (last && is_bare_command(write) && is_bare_command(last) && last->command == write->command)
        return;

    LfSentWrite *copy = g_memdup2(write, sizeof *write);
    size_t size = MIN(write->size, LF_WRITES_MAX_DATA);
    const char *data = size ? (const char *)write->data : "";
    copy->data = (const uint8_t *)g_string_chunk_insert_len(writes->storage, data, (gssize)size);
    copy->place = keep(writes, write->place);
    copy->array = keep(writes, write->array);
    copy->scope = keep(writes, write->scope);
    copy->fault = keep(writes, write->fault);
    g_ptr_array_add(writes->entries, copy);
}

void lf_writes_add_reset(LfWrites *writes)
{
    g_ptr_array_add(writes->entries, NULL);
}

size_t lf_writes_count(const LfWrites *writes)
{
    return writes->entries->len;
}

const LfSentWrite *lf_writes_get(const LfWrites *writes, size_t index)
{
    return writes->entries->pdata[index];
}
