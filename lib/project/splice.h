/* Edits to a YAML text that leave every other character as it is. All offsets refer to the unedited text. */
#pragma once

#include "base/yaml.h"

typedef struct LfSplices LfSplices;

/* `source` is the text that new items are taken from. Both texts must outlive the splices. */
LfSplices *lf_splices_new(const char *text, const char *source);
void lf_splices_free(LfSplices *splices);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfSplices, lf_splices_free)

/* A map's entry, or with no key a list's item, as it is written. */
typedef struct {
    const LfNode *key;
    const LfNode *value;
} LfItem;

size_t lf_item_count(const LfNode *collection);
LfItem lf_item_at(const LfNode *collection, size_t index);

/* An item of the source, to go behind the collection's first `position` items. */
typedef struct {
    size_t position;
    LfItem item;
} LfInsertion;

/* In these, `from` is a node of the source. A scalar keeps its anchor. */
void lf_splice_scalar(LfSplices *splices, const LfNode *scalar, const LfNode *from);
void lf_splice_item(LfSplices *splices, const LfNode *collection, LfItem item, LfItem from);
/* Writes out what the alias stands for. */
void lf_splice_expand_alias(LfSplices *splices, const LfNode *alias);
/* If the comment behind `key` is the one behind `was` in `was_text`, replaces it by the one behind `from`. */
void lf_splice_comment(LfSplices *splices, const LfNode *key, const char *was_text, const LfNode *was,
                       const LfNode *from);
/* Removes and inserts items. False if the collection's layout does not allow it; replace the whole of it then. */
bool lf_splice_items(LfSplices *splices, const LfNode *collection, const bool *removed, const GArray *insertions);

/* To drop the splices made since. */
size_t lf_splices_mark(const LfSplices *splices);
void lf_splices_rewind(LfSplices *splices, size_t mark);

char *lf_splices_apply(LfSplices *splices);
