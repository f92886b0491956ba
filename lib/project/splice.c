#include "project/splice.h"

#include <string.h>

#include "base/text.h"

typedef struct {
    size_t start, end;
    char *replacement;
} Splice;

struct LfSplices {
    const char *text;
    const char *source;
    GArray *list;
};

static void clear_splice(void *splice)
{
    g_free(((Splice *)splice)->replacement);
}

LfSplices *lf_splices_new(const char *text, const char *source)
{
    LfSplices *splices = g_new(LfSplices, 1);
    *splices = (LfSplices){text, source, g_array_new(false, false, sizeof(Splice))};
    g_array_set_clear_func(splices->list, clear_splice);
    return splices;
}

void lf_splices_free(LfSplices *splices)
{
    g_array_unref(splices->list);
    g_free(splices);
}

size_t lf_splices_mark(const LfSplices *splices)
{
    return splices->list->len;
}

void lf_splices_rewind(LfSplices *splices, size_t mark)
{
    g_array_set_size(splices->list, (unsigned)mark);
}

/* Takes `replacement`; NULL deletes. */
static void add(LfSplices *splices, size_t start, size_t end, GString *replacement)
{
    Splice splice = {start, end, replacement ? g_string_free(replacement, false) : g_strdup("")};
    g_array_append_val(splices->list, splice);
}

static int compare_splices(const void *a, const void *b)
{
    const Splice *first = a, *second = b;
    if (first->start != second->start)
        return first->start < second->start ? -1 : 1;
    return (first->end > first->start) - (second->end > second->start);
}

char *lf_splices_apply(LfSplices *splices)
{
    /* The sort is stable, so an insertion into a child stays before one into its parent. */
    g_array_sort(splices->list, compare_splices);
    GString *out = g_string_new(NULL);
    size_t done = 0;
    for (size_t i = 0; i < splices->list->len; i++) {
        const Splice *splice = &g_array_index(splices->list, Splice, i);
        if (splice->start > done)
            g_string_append_len(out, splices->text + done, (gssize)(splice->start - done));
        g_string_append(out, splice->replacement);
        done = MAX(done, splice->end);
    }
    return g_string_free(g_string_append(out, splices->text + done), false);
}

size_t lf_item_count(const LfNode *collection)
{
    return collection->written_count / (collection->type == LF_NODE_MAP ? 2 : 1);
}

LfItem lf_item_at(const LfNode *collection, size_t index)
{
    const LfNode **written = collection->written;
    return collection->type == LF_NODE_MAP ? (LfItem){written[2 * index], written[2 * index + 1]}
                                           : (LfItem){NULL, written[index]};
}

static size_t item_start(LfItem item)
{
    return item.key ? item.key->start : item.value->start;
}

static size_t line_start(const char *text, size_t offset)
{
    while (offset > 0 && text[offset - 1] != '\n')
        offset--;
    return offset;
}

static size_t line_end(const char *text, size_t offset)
{
    return offset + strcspn(text + offset, "\n");
}

static size_t column_of(const char *text, size_t offset)
{
    return offset - line_start(text, offset);
}

static bool is_block(const LfNode *node)
{
    return node->written && !node->flow;
}

static void append_flow(const LfNode *node, GString *out)
{
    if (node->type == LF_NODE_SCALAR) {
        if (node->plain && !strpbrk(node->text, ",[]{}:?\n"))
            g_string_append(out, *node->text ? node->text : "~");
        else
            lf_text_append_yaml(out, node->text);
        return;
    }
    g_string_append_c(out, node->type == LF_NODE_MAP ? '{' : '[');
    for (size_t i = 0; i < node->count; i++) {
        g_string_append(out, i ? ", " : "");
        if (node->type == LF_NODE_MAP) {
            append_flow(node->keys[i], out);
            g_string_append(out, ": ");
        }
        append_flow(node->values[i], out);
    }
    g_string_append_c(out, node->type == LF_NODE_MAP ? '}' : ']');
}

static void append_flow_item(LfItem item, GString *out)
{
    if (item.key) {
        append_flow(item.key, out);
        g_string_append(out, ": ");
    }
    append_flow(item.value, out);
}

/* The item as the source lays it out, moved to `column`. */
static void append_block_item(const LfSplices *splices, LfItem item, size_t column, GString *out)
{
    const char *source = splices->source;
    const size_t source_column = column_of(source, item_start(item));
    for (size_t at = item_start(item); at < item.value->end; at++) {
        g_string_append_c(out, source[at]);
        if (source[at] == '\n' && source[at + 1] != '\n') {
            at += MIN(source_column, strspn(source + at + 1, " "));
            g_string_append_printf(out, "%*s", (int)column, "");
        }
    }
}

/* The comment that follows "key:" on its line, or NULL. */
static const char *comment_behind(const char *text, const LfNode *key, size_t *length)
{
    const char *at = text + key->end;
    at += strspn(at, ": \t");
    if (*at == '&')
        at += strcspn(at, " \t\n"), at += strspn(at, " \t");
    *length = strcspn(at, "\n");
    return *at == '#' ? at : NULL;
}

void lf_splice_comment(LfSplices *splices, const LfNode *key, const char *was_text, const LfNode *was,
                       const LfNode *from)
{
    size_t length = 0, old_length = 0, new_length = 0;
    const char *comment = comment_behind(splices->text, key, &length);
    const char *old = comment_behind(was_text, was, &old_length);
    const char *replacement = comment_behind(splices->source, from, &new_length);
    if (comment && old && replacement && length == old_length && memcmp(comment, old, length) == 0) {
        const size_t start = (size_t)(comment - splices->text);
        add(splices, start, start + length, g_string_new_len(replacement, (gssize)new_length));
    }
}

void lf_splice_scalar(LfSplices *splices, const LfNode *scalar, const LfNode *from)
{
    /* An empty value starts right at its colon. */
    GString *out = g_string_new(scalar->start == scalar->end ? " " : "");
    if (scalar->anchor)
        g_string_append_printf(out, "&%s ", scalar->anchor);
    append_flow(from, out);
    add(splices, scalar->start, scalar->end, out);
}

void lf_splice_expand_alias(LfSplices *splices, const LfNode *alias)
{
    GString *out = g_string_new(NULL);
    append_flow(alias->target, out);
    add(splices, alias->start, alias->end, out);
}

void lf_splice_item(LfSplices *splices, const LfNode *collection, LfItem item, LfItem from)
{
    GString *out = g_string_new(NULL);
    if (collection->flow) {
        append_flow_item(from, out);
    } else {
        append_block_item(splices, from, column_of(splices->text, item_start(item)), out);
        size_t length = 0, source_length = 0;
        const char *comment = item.key ? comment_behind(splices->text, item.key, &length) : NULL;
        if (comment && comment < splices->text + item.value->end &&
            !comment_behind(splices->source, from.key, &source_length)) {
            g_autofree char *kept = g_strdup_printf("  %.*s", (int)length, comment);
            g_string_insert(out, (gssize)line_end(out->str, 0), kept);
        }
    }
    add(splices, item_start(item), item.value->end, out);
}

static bool holds_comment(const char *text, size_t start, size_t end)
{
    return memchr(text + start, '#', end - start) != NULL;
}

static void remove_flow_item(LfSplices *splices, const LfNode *collection, size_t index, bool any_kept_after)
{
    const char *text = splices->text;
    const size_t start = item_start(lf_item_at(collection, index)), end = lf_item_at(collection, index).value->end;
    /* Take one separator along: the one behind, or for the last items the one in front. */
    const size_t gap_start = any_kept_after ? end : lf_item_at(collection, index - 1).value->end;
    const size_t gap_end = any_kept_after ? item_start(lf_item_at(collection, index + 1)) : start;
    if (!holds_comment(text, gap_start, gap_end)) {
        add(splices, MIN(start, gap_start), MAX(end, gap_end), NULL);
        return;
    }
    const size_t next = end + strspn(text + end, " \t\n");
    add(splices, start, text[next] == ',' ? next + 1 : end, NULL);
}

static bool splice_flow_items(LfSplices *splices, const LfNode *collection, const bool *removed,
                              const GArray *insertions)
{
    size_t kept_end = lf_item_count(collection);
    while (kept_end > 0 && removed[kept_end - 1])
        kept_end--;
    if (kept_end == 0)
        return false;
    for (size_t i = 0; i < lf_item_count(collection); i++) {
        if (removed[i])
            remove_flow_item(splices, collection, i, i < kept_end);
    }
    for (size_t i = 0; i < insertions->len; i++) {
        const LfInsertion *insertion = &g_array_index(insertions, LfInsertion, i);
        size_t position = insertion->position;
        while (position > 0 && removed[position - 1])
            position--;
        GString *out = g_string_new(position ? ", " : "");
        append_flow_item(insertion->item, out);
        g_string_append(out, position ? "" : ", ");
        const size_t at =
            position ? lf_item_at(collection, position - 1).value->end : item_start(lf_item_at(collection, 0));
        add(splices, at, at, out);
    }
    return true;
}

/* Where a block's item starts, its dash included. */
static size_t block_item_start(const char *text, LfItem item)
{
    size_t at = item_start(item);
    while (!item.key && at > 0 && g_ascii_isspace(text[at - 1]))
        at--;
    return item.key || at == 0 || text[at - 1] != '-' ? item_start(item) : at - 1;
}

/* The line break before the item. False if the item shares its line, as in "- bank: 0". */
static bool find_break_before(const char *text, LfItem item, size_t *offset)
{
    const size_t start = block_item_start(text, item), line = line_start(text, start);
    *offset = line - 1;
    return line > 0 && strspn(text + line, " ") == start - line && (item.key || text[start] == '-');
}

/* Whether the source sets the item apart with an empty line. */
static bool follows_empty_line(const char *source, LfItem item)
{
    size_t offset = 0;
    return find_break_before(source, item, &offset) && offset > 0 && source[offset - 1] == '\n';
}

static bool splice_block_items(LfSplices *splices, const LfNode *collection, const bool *removed,
                               const GArray *insertions)
{
    const char *text = splices->text;
    size_t left = insertions->len;
    for (size_t i = 0; i < lf_item_count(collection); i++) {
        const LfItem item = lf_item_at(collection, i);
        size_t start = 0;
        if (!removed[i])
            left++;
        else if (find_break_before(text, item, &start))
            add(splices, start - (start > 0 && text[start - 1] == '\n'), line_end(text, item.value->end), NULL);
        else
            return false;
    }
    const LfItem first = lf_item_at(collection, 0);
    const size_t column = column_of(text, block_item_start(text, first));
    for (size_t i = 0; i < insertions->len; i++) {
        const LfInsertion *insertion = &g_array_index(insertions, LfInsertion, i);
        size_t at = 0;
        if (insertion->position > 0)
            at = line_end(text, lf_item_at(collection, insertion->position - 1).value->end);
        else if (!find_break_before(text, first, &at))
            return false;
        GString *out = g_string_new(follows_empty_line(splices->source, insertion->item) ? "\n" : "");
        g_string_append_printf(out, "\n%*s%s", (int)column, "", first.key ? "" : "- ");
        append_block_item(splices, insertion->item, column + (first.key ? 0 : 2), out);
        add(splices, at, at, out);
    }
    return left > 0;
}

bool lf_splice_items(LfSplices *splices, const LfNode *collection, const bool *removed, const GArray *insertions)
{
    return is_block(collection) ? splice_block_items(splices, collection, removed, insertions)
                                : splice_flow_items(splices, collection, removed, insertions);
}
