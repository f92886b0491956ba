/* A YAML tree that remembers where each node stands in the text. */
#pragma once

#include <lutforge/error.h>

#define LF_YAML_MAX_SIZE ((size_t)4 << 20)
#define LF_YAML_MAX_DEPTH 32
/* With every alias expanded. */
#define LF_YAML_MAX_NODES 500000

typedef enum { LF_NODE_SCALAR, LF_NODE_LIST, LF_NODE_MAP, LF_NODE_ALIAS } LfNodeType;

typedef struct LfNode LfNode;
struct LfNode {
    LfNodeType type;
    uint32_t line, column; /* from 1 */
    uint32_t expanded_nodes;
    const char *text; /* a scalar's value; otherwise empty */

    /* The content as loaders see it, with aliases and `<<` merges resolved: no LF_NODE_ALIAS is found here. */
    size_t count;
    const LfNode **keys; /* of a map */
    const LfNode **values;

    /* The content as it is written, for editing. A map's keys and values alternate. */
    const LfNode **written; /* NULL unless it is a collection */
    const LfNode *target;   /* of an alias */
    const char *anchor;     /* or NULL */
    size_t start, end;      /* byte offsets; `start` includes the anchor */
    uint32_t written_count;
    uint8_t height;
    bool flow;  /* a collection in brackets or braces */
    bool plain; /* a scalar without quotes */
};

typedef struct LfYaml LfYaml;

/* `text` comes from lf_text_decode(). A repeated key is left for lf_loader_keys() to report with the other faults. */
LfYaml *lf_yaml_parse(const char *text, const char *path, GError **error);
void lf_yaml_free(LfYaml *yaml);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfYaml, lf_yaml_free)

const LfNode *lf_yaml_root(const LfYaml *yaml);

/* NULL if `map` is NULL, is not a map, or lacks the key. */
const LfNode *lf_node_get(const LfNode *map, const char *key);
/* The node of the key itself, for messages about it. */
const LfNode *lf_node_key(const LfNode *map, const char *key);
bool lf_node_is_merge_key(const LfNode *key);
/* Nothing was written, or `~` or `null`. */
bool lf_node_is_null(const LfNode *node);
