#include "project/patch.h"

#include "project/splice.h"

/* What became of one of the user's nodes, for the aliases and merges that refer to it. `after` is NULL if the node is
 * gone, and its anchor with it. */
typedef struct {
    const LfNode *before, *after;
} Change;

typedef struct {
    LfSplices *splices;
    const char *before_text;
    GHashTable *changes;
} Patcher;

static const LfNode *value_of(const LfNode *map, const LfNode *key)
{
    size_t index = 0;
    return map && map->type == LF_NODE_MAP && lf_document_find_key(map, key->text, key->plain, &index)
               ? map->values[index]
               : NULL;
}

static bool equal(const LfNode *a, const LfNode *b)
{
    if (!a || !b)
        return a == b;
    if (a->type != b->type || a->count != b->count || !g_str_equal(a->text, b->text))
        return false;
    for (size_t i = 0; i < a->count; i++) {
        const bool in_step = a->type == LF_NODE_LIST || g_str_equal(a->keys[i]->text, b->keys[i]->text);
        if (!equal(a->values[i], in_step ? b->values[i] : value_of(b, a->keys[i])))
            return false;
    }
    return true;
}

bool lf_document_equal(const LfDocument *a, const LfDocument *b)
{
    return equal(lf_document_root(a), lf_document_root(b));
}

static void record(Patcher *patcher, const LfNode *node, const LfNode *before, const LfNode *after)
{
    if (node->anchor)
        g_hash_table_insert(patcher->changes, (void *)node, g_memdup2(&(Change){before, after}, sizeof(Change)));
}

static const Change *change_of(const Patcher *patcher, const LfNode *node)
{
    return g_hash_table_lookup(patcher->changes, node);
}

static void forget(Patcher *patcher, const LfNode *node)
{
    record(patcher, node, NULL, NULL);
    for (size_t i = 0; i < node->written_count; i++)
        forget(patcher, node->written[i]);
}

/* Keeps the value of a node that the model does not account for, such as an "x-" key. */
static void preserve(Patcher *patcher, const LfNode *node)
{
    if (node->type == LF_NODE_ALIAS && change_of(patcher, node->target))
        lf_splice_expand_alias(patcher->splices, node);
    for (size_t i = 0; i < node->written_count; i++)
        preserve(patcher, node->written[i]);
}

static bool patch_node(Patcher *patcher, const LfNode *node, const LfNode *before, const LfNode *after);

static bool patch_or_rewind(Patcher *patcher, const LfNode *node, const LfNode *before, const LfNode *after)
{
    const size_t mark = lf_splices_mark(patcher->splices);
    if (patch_node(patcher, node, before, after))
        return true;
    lf_splices_rewind(patcher->splices, mark);
    forget(patcher, node);
    return false;
}

static bool restructure(Patcher *patcher, const LfNode *collection, const bool *removed, const GArray *insertions)
{
    bool any = insertions->len > 0;
    for (size_t i = 0; i < lf_item_count(collection); i++)
        any |= removed[i];
    return !any || lf_splice_items(patcher->splices, collection, removed, insertions);
}

static bool patch_list(Patcher *patcher, const LfNode *list, const LfNode *before, const LfNode *after)
{
    /* Items that end both lists alike keep their comments; the surplus goes in, or comes out, in front of them. */
    const size_t shorter = MIN(before->count, after->count);
    size_t head = 0, tail = 0;
    while (head < shorter && equal(before->values[head], after->values[head]))
        head++;
    while (head + tail < shorter &&
           equal(before->values[before->count - 1 - tail], after->values[after->count - 1 - tail]))
        tail++;
    /* A last item of a shape of its own, such as the range without up_to, stays last with its comment. */
    if (tail == 0 && head < shorter && before->values[shorter - 1]->count != after->values[shorter - 1]->count &&
        before->values[before->count - 1]->count == after->values[after->count - 1]->count)
        tail = 1;
    const size_t paired = shorter - tail;

    g_autofree bool *removed = g_new0(bool, list->count + 1);
    for (size_t i = 0; i < list->count; i++) {
        const LfItem item = lf_item_at(list, i);
        removed[i] = i >= paired && i < list->count - tail;
        if (removed[i]) {
            forget(patcher, item.value);
            continue;
        }
        const LfItem wanted = lf_item_at(after, i < paired ? i : after->count - (list->count - i));
        if (!patch_or_rewind(patcher, item.value, before->values[i], wanted.value))
            lf_splice_item(patcher->splices, list, item, wanted);
    }
    g_autoptr(GArray) insertions = g_array_new(false, false, sizeof(LfInsertion));
    for (size_t i = paired; i < after->count - tail; i++)
        g_array_append_vals(insertions, &(LfInsertion){paired, lf_item_at(after, i)}, 1);
    return restructure(patcher, list, removed, insertions);
}

/* The maps that a map's `<<` brings in. */
typedef struct {
    size_t count;
    const LfNode *const *sources;
    const LfNode *only;
} Merge;

static void find_merge(const LfNode *map, Merge *merge)
{
    *merge = (Merge){0};
    for (size_t i = 0; i < lf_item_count(map); i++) {
        const LfItem item = lf_item_at(map, i);
        if (!lf_node_is_merge_key(item.key))
            continue;
        merge->only = item.value->type == LF_NODE_ALIAS ? item.value->target : item.value;
        const bool several = merge->only->type == LF_NODE_LIST;
        merge->count = several ? merge->only->count : 1;
        merge->sources = several ? merge->only->values : &merge->only;
    }
}

/* Whether the merge gives the wanted value for a key that the map does not write itself; NULL wants it absent. */
static bool merge_gives(const Patcher *patcher, const Merge *merge, const LfNode *key, const LfNode *had,
                        const LfNode *wanted)
{
    for (size_t i = 0; i < merge->count; i++) {
        const Change *change = change_of(patcher, merge->sources[i]);
        if (change && !equal(value_of(change->before, key), value_of(change->after, key)))
            return merge->count == 1 && equal(value_of(change->after, key), wanted);
    }
    if (wanted || !had)
        return equal(had, wanted);
    for (size_t i = 0; i < merge->count; i++) {
        if (value_of(merge->sources[i], key))
            return false;
    }
    return true;
}

/* A merge can be overridden key by key, but cannot be kept from bringing in a key. */
static bool merge_can_stay(const Patcher *patcher, const Merge *merge, const LfNode *before, const LfNode *after)
{
    for (size_t i = 0; i <= merge->count; i++) {
        const Change *change = i < merge->count ? change_of(patcher, merge->sources[i]) : NULL;
        if (change && !change->after)
            return false;
        const LfNode *keys = change ? change->after : before;
        for (size_t k = 0; keys->type == LF_NODE_MAP && k < keys->count; k++) {
            const LfNode *key = keys->keys[k];
            if (!value_of(after, key) && !merge_gives(patcher, merge, key, value_of(before, key), NULL))
                return false;
        }
    }
    return true;
}

/* The entry of `after` that the user's key becomes: its own, or one in the same place that differs only in name. */
static bool find_successor(const LfNode *key, const LfNode *before, const LfNode *after, size_t *index, bool *renamed)
{
    *renamed = !lf_document_find_key(after, key->text, key->plain, index);
    return !*renamed ||
           (lf_document_find_key(before, key->text, key->plain, index) && *index < after->count &&
            !value_of(before, after->keys[*index]) && equal(before->values[*index], after->values[*index]));
}

static void patch_entry(Patcher *patcher, const LfNode *map, LfItem item, const LfNode *before, LfItem wanted,
                        bool renamed)
{
    size_t old = 0;
    const bool existed = lf_document_find_key(before, item.key->text, item.key->plain, &old);
    if (!patch_or_rewind(patcher, item.value, existed ? before->values[old] : NULL, wanted.value)) {
        lf_splice_item(patcher->splices, map, item, wanted);
        return;
    }
    if (renamed)
        lf_splice_scalar(patcher->splices, item.key, wanted.key);
    if (existed)
        lf_splice_comment(patcher->splices, item.key, patcher->before_text, before->keys[old], wanted.key);
}

static bool patch_map(Patcher *patcher, const LfNode *map, const LfNode *before, const LfNode *after)
{
    Merge merge;
    find_merge(map, &merge);
    const bool merge_stays = merge.count == 0 || merge_can_stay(patcher, &merge, before, after);
    g_autofree bool *removed = g_new0(bool, lf_item_count(map) + 1);
    /* For each entry of `after`, the position behind the user's entry for it; 0 if there is none. */
    g_autofree size_t *positions = g_new0(size_t, after->count + 1);
    /* A block's first key may share its line with a dash, so nothing goes in front of it. */
    size_t position = map->flow ? 0 : 1;

    for (size_t i = 0; i < lf_item_count(map); i++) {
        const LfItem item = lf_item_at(map, i);
        size_t index = 0;
        bool renamed = false;
        if (lf_node_is_merge_key(item.key)) {
            removed[i] = !merge_stays;
            position = i + 1;
        } else if (find_successor(item.key, before, after, &index, &renamed)) {
            patch_entry(patcher, map, item, before, lf_item_at(after, index), renamed);
            positions[index] = i + 1;
        } else if (!(removed[i] = value_of(before, item.key) != NULL)) {
            preserve(patcher, item.value);
        }
        if (removed[i])
            forget(patcher, item.value);
    }

    g_autoptr(GArray) insertions = g_array_new(false, false, sizeof(LfInsertion));
    for (size_t i = 0; i < after->count; i++) {
        const LfItem wanted = lf_item_at(after, i);
        if (positions[i])
            position = positions[i];
        else if (!merge_stays || !merge_gives(patcher, &merge, wanted.key, value_of(before, wanted.key), wanted.value))
            g_array_append_vals(insertions, &(LfInsertion){position, wanted}, 1);
    }
    return restructure(patcher, map, removed, insertions);
}

/* False if the node must be replaced as a whole. */
static bool patch_node(Patcher *patcher, const LfNode *node, const LfNode *before, const LfNode *after)
{
    const bool same = equal(before, after);
    if (node->type == LF_NODE_ALIAS) {
        const Change *change = change_of(patcher, node->target);
        return change ? equal(change->after, after) : same;
    }
    if (!same)
        record(patcher, node, before, after);
    if (node->type == LF_NODE_SCALAR && after->type == LF_NODE_SCALAR) {
        if (!same)
            lf_splice_scalar(patcher->splices, node, after);
        return true;
    }
    const bool alike = before && before->type == node->type && after->type == node->type;
    if (alike && node->type == LF_NODE_MAP)
        return patch_map(patcher, node, before, after);
    if (alike && node->count == before->count)
        return patch_list(patcher, node, before, after);
    if (same)
        preserve(patcher, node);
    return same;
}

char *lf_document_patch(const LfDocument *document, const LfDocument *before, const LfDocument *after)
{
    g_autoptr(LfSplices) splices = lf_splices_new(lf_document_text(document), lf_document_text(after));
    g_autoptr(GHashTable) changes = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    Patcher patcher = {splices, lf_document_text(before), changes};
    /* The top keeps its `lutforge` key, so it can always be patched; if not, the caller sees no progress. */
    patch_or_rewind(&patcher, lf_document_root(document), lf_document_root(before), lf_document_root(after));
    return lf_splices_apply(splices);
}
