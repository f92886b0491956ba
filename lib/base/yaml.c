#include "base/yaml.h"

#include <string.h>
#include <yaml.h>

#include "base/arena.h"
#include "base/error.h"

#define WORKING_ARRAY_SIZE 128

struct LfYaml {
    LfArena arena;
    const LfNode *root;
};

typedef struct {
    LfYaml *yaml;
    yaml_parser_t parser;
    const char *text;
    const char *path;
    GError **error;
    GHashTable *anchors;
    /* The children of the collections that are being read, the innermost last; and one map's keys and values. */
    GPtrArray *children, *keys, *values;
    size_t node_count, merged_keys;
    const LfNode *open_list; /* the innermost list in brackets that is being read */
    /* libyaml's marks count characters. This cursor turns them into bytes. */
    size_t cursor_character, cursor_byte;
} Builder;

void lf_yaml_free(LfYaml *yaml)
{
    if (!yaml)
        return;
    lf_arena_clear(&yaml->arena);
    g_free(yaml);
}

static size_t byte_offset(Builder *builder, yaml_mark_t mark)
{
    const char *at = builder->text + builder->cursor_byte;
    for (; builder->cursor_character < mark.index && *at; builder->cursor_character++)
        at = g_utf8_next_char(at);
    for (; builder->cursor_character > mark.index; builder->cursor_character--)
        at = g_utf8_prev_char(at);
    return builder->cursor_byte = (size_t)(at - builder->text);
}

static bool fail_at(Builder *builder, size_t line, size_t column, const char *message)
{
    g_autofree char *place = g_strdup_printf("%s:%zu:%zu", builder->path, line, column);
    return lf_fail(builder->error, LF_ERROR_INPUT, place, "%s", message);
}

/* Whether a list's line has an item such as a glyph's row #..#. */
static bool has_unquoted_hash(const char *list)
{
    g_autofree char *line = g_strndup(list, MIN(strcspn(list, "\n"), 1000));
    return g_regex_match_simple("^\\[(.*,)? *#[^ ]", line, G_REGEX_RAW, 0);
}

static bool fail_syntax(Builder *builder)
{
    const yaml_parser_t *parser = &builder->parser;
    const char *problem = parser->problem ? parser->problem : "out of memory";
    size_t line = parser->problem_mark.line + 1, column = parser->problem_mark.column + 1;
    g_autofree char *remedy = NULL;
    if (parser->error == YAML_READER_ERROR) {
        line = column = 1;
        for (size_t i = 0; i < parser->problem_offset && builder->text[i]; i++, column++) {
            if (builder->text[i] == '\n')
                line++, column = 0;
        }
        remedy = g_strdup("delete the invisible character here");
    } else if (builder->text[byte_offset(builder, parser->problem_mark)] == '\t') {
        remedy = g_strdup("indent with spaces, not tabs");
    } else if (builder->text[byte_offset(builder, parser->problem_mark)] == '`') {
        remedy = g_strdup("remove the backticks that came with the copied text");
    } else if (builder->open_list && has_unquoted_hash(builder->text + builder->open_list->start)) {
        line = builder->open_list->line;
        column = builder->open_list->column;
        remedy = g_strdup("an unquoted # starts a comment, so put the value in quotes");
    } else if (parser->context && (strstr(parser->context, "an anchor") || strstr(parser->context, "an alias"))) {
        remedy = g_strdup("after & or *, use only ASCII letters, digits, _ and -; or put the value in quotes");
    } else if (parser->context && strstr(parser->context, "flow")) {
        remedy = g_strdup_printf("check the commas and brackets from line %zu on", parser->context_mark.line + 1);
    } else if (parser->context && strstr(parser->context, "quoted")) {
        remedy = g_strdup_printf("check the quotes from line %zu on", parser->context_mark.line + 1);
    } else {
        remedy = g_strdup("check the indentation, and that each key here and above has a colon and a space after it");
    }
    g_autofree char *message = g_strdup_printf("not valid YAML: %s; %s", problem, remedy);
    return fail_at(builder, line, column, message);
}

static bool next_event(Builder *builder, yaml_event_t *event)
{
    return yaml_parser_parse(&builder->parser, event) || fail_syntax(builder);
}

static const LfNode *resolve(const LfNode *node)
{
    return node->type == LF_NODE_ALIAS ? node->target : node;
}

static const char *keep_text(Builder *builder, const yaml_char_t *text)
{
    return lf_arena_copy(&builder->yaml->arena, text, strlen((const char *)text) + 1);
}

/* Moves the end of a working array, from `first` on, into the tree. */
static const LfNode **keep_nodes(Builder *builder, GPtrArray *nodes, guint first)
{
    const LfNode **kept =
        lf_arena_copy(&builder->yaml->arena, nodes->pdata + first, (nodes->len - first) * sizeof *nodes->pdata);
    g_ptr_array_set_size(nodes, (gint)first);
    return kept;
}

static bool check_limits(Builder *builder, const LfNode *node, size_t depth)
{
    if (depth + node->height > LF_YAML_MAX_DEPTH)
        return fail_at(builder, node->line, node->column,
                       "nested deeper than the limit of " G_STRINGIFY(LF_YAML_MAX_DEPTH) " levels; flatten it");
    if (MAX(MAX(node->expanded_nodes, builder->merged_keys), builder->node_count) > LF_YAML_MAX_NODES)
        return fail_at(builder, node->line, node->column,
                       "with its aliases expanded, the file passes the limit of " G_STRINGIFY(
                           LF_YAML_MAX_NODES) " values; split it, or use fewer aliases");
    return true;
}

/* Adds the keys of `source` that are not yet there: a map's own keys win, then those of earlier sources. */
static bool merge_map(Builder *builder, const LfNode *source, const LfNode *place, GHashTable *seen)
{
    if (source->type != LF_NODE_MAP)
        return fail_at(builder, place->line, place->column, "'<<' takes a map or a list of maps, such as <<: *common");
    builder->merged_keys += source->count;
    for (size_t i = 0; i < source->count; i++) {
        if (g_hash_table_add(seen, (void *)source->keys[i]->text)) {
            g_ptr_array_add(builder->keys, (void *)source->keys[i]);
            g_ptr_array_add(builder->values, (void *)source->values[i]);
        }
    }
    return true;
}

static bool resolve_map(Builder *builder, LfNode *map)
{
    GPtrArray *keys = builder->keys, *values = builder->values;
    const LfNode *merge_key = NULL, *merged = NULL;
    for (size_t i = 0; i < map->written_count; i += 2) {
        const LfNode *key = map->written[i], *value = resolve(map->written[i + 1]);
        if (key->type != LF_NODE_SCALAR)
            return fail_at(builder, key->line, key->column, "a key must be plain text; write it as name: value");
        if (!lf_node_is_merge_key(key)) {
            g_ptr_array_add(keys, (void *)key);
            g_ptr_array_add(values, (void *)value);
        } else if (merge_key) {
            return fail_at(builder, key->line, key->column, "'<<' is repeated; merge several maps with <<: [*a, *b]");
        } else {
            merge_key = key;
            merged = value;
        }
    }
    if (merged) {
        g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
        for (size_t i = 0; i < keys->len; i++)
            g_hash_table_add(seen, (void *)((const LfNode *)keys->pdata[i])->text);
        const bool several = merged->type == LF_NODE_LIST;
        for (size_t i = 0; i < (several ? merged->count : 1); i++) {
            if (!merge_map(builder, several ? merged->values[i] : merged, merge_key, seen))
                return false;
        }
    }
    map->count = keys->len;
    map->keys = keep_nodes(builder, keys, 0);
    map->values = keep_nodes(builder, values, 0);
    return true;
}

static LfNode *build_node(Builder *builder, const yaml_event_t *event, size_t depth);

static bool build_collection(Builder *builder, LfNode *node, size_t depth)
{
    const guint first_child = builder->children->len;
    for (;;) {
        yaml_event_t event;
        if (!check_limits(builder, node, depth) || !next_event(builder, &event))
            return false;
        if (event.type == YAML_SEQUENCE_END_EVENT || event.type == YAML_MAPPING_END_EVENT) {
            /* A block's end mark lies at the next token, behind comments that are not its own. */
            if (node->flow && event.end_mark.index > event.start_mark.index)
                node->end = byte_offset(builder, event.end_mark);
            break;
        }
        LfNode *child = build_node(builder, &event, depth + 1);
        yaml_event_delete(&event);
        if (!child)
            return false;
        g_ptr_array_add(builder->children, child);
        node->end = child->end;
        node->expanded_nodes += child->expanded_nodes;
        node->height = (uint8_t)MAX(node->height, child->height + 1);
    }
    node->written_count = builder->children->len - first_child;
    node->written = keep_nodes(builder, builder->children, first_child);
    if (node->type == LF_NODE_MAP)
        return resolve_map(builder, node);
    node->count = node->written_count;
    node->values = lf_arena_copy(&builder->yaml->arena, node->written, node->count * sizeof(void *));
    for (size_t i = 0; i < node->count; i++)
        node->values[i] = resolve(node->written[i]);
    return true;
}

static bool build_alias(Builder *builder, LfNode *node, const char *name)
{
    node->type = LF_NODE_ALIAS;
    node->target = g_hash_table_lookup(builder->anchors, name);
    if (!node->target) {
        g_autofree char *message = g_strdup_printf(
            "*%s has no finished anchor above it; mark the value to share with &%s, earlier in the file",
            lf_excerpt(name).text, lf_excerpt(name).text);
        return fail_at(builder, node->line, node->column, message);
    }
    node->expanded_nodes = node->target->expanded_nodes;
    node->height = node->target->height;
    return true;
}

static bool build_scalar(Builder *builder, LfNode *node, const yaml_event_t *event)
{
    node->text = keep_text(builder, event->data.scalar.value);
    node->plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    /* A long text counts for more, so that aliases cannot multiply it without bound. */
    node->expanded_nodes += (uint32_t)(event->data.scalar.length / 64);
    while (node->end > node->start && g_ascii_isspace(builder->text[node->end - 1]))
        node->end--;
    return strlen(node->text) == event->data.scalar.length ||
           fail_at(builder, node->line, node->column, "this text holds a NUL character; remove it");
}

static LfNode *build_node(Builder *builder, const yaml_event_t *event, size_t depth)
{
    const LfNode blank = {.line = (uint32_t)event->start_mark.line + 1,
                          .column = (uint32_t)event->start_mark.column + 1,
                          .text = "",
                          .start = byte_offset(builder, event->start_mark),
                          .expanded_nodes = 1};
    LfNode *node = lf_arena_copy(&builder->yaml->arena, &blank, sizeof blank);
    node->end = byte_offset(builder, event->end_mark);
    builder->node_count++;

    const yaml_char_t *anchor = NULL;
    bool built = false;
    if (event->type == YAML_ALIAS_EVENT) {
        built = build_alias(builder, node, (const char *)event->data.alias.anchor);
    } else if (event->type == YAML_SCALAR_EVENT) {
        anchor = event->data.scalar.anchor;
        built = build_scalar(builder, node, event);
    } else {
        const bool list = event->type == YAML_SEQUENCE_START_EVENT;
        node->type = list ? LF_NODE_LIST : LF_NODE_MAP;
        node->flow = list ? event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE
                          : event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
        anchor = list ? event->data.sequence_start.anchor : event->data.mapping_start.anchor;
        const LfNode *outer_list = builder->open_list;
        builder->open_list = list && node->flow ? node : outer_list;
        built = build_collection(builder, node, depth);
        builder->open_list = outer_list;
    }
    if (!built || !check_limits(builder, node, depth))
        return NULL;
    /* Only now, so that a node cannot contain itself. */
    if (anchor) {
        node->anchor = keep_text(builder, anchor);
        g_hash_table_insert(builder->anchors, (void *)node->anchor, node);
    }
    return node;
}

static bool build_root(Builder *builder)
{
    for (bool ended = false; !ended;) {
        yaml_event_t event;
        if (!next_event(builder, &event))
            return false;
        bool sound = true;
        ended = event.type == YAML_STREAM_END_EVENT;
        if (event.type >= YAML_ALIAS_EVENT) {
            const LfNode *node = build_node(builder, &event, 0);
            sound = node != NULL;
            if (!builder->yaml->root)
                builder->yaml->root = node;
            else if (node && !lf_node_is_null(node))
                sound = fail_at(builder, node->line, node->column,
                                "a second YAML document starts here; remove the '---' above, or split the file");
        }
        yaml_event_delete(&event);
        if (!sound)
            return false;
    }
    return builder->yaml->root || fail_at(builder, 1, 1, "the file is empty; `lutforge new` writes a starting project");
}

/* libyaml compares each %TAG directive with all before it, so a file of them would take minutes. */
static bool has_tag_directive(const char *text)
{
    return g_str_has_prefix(text, "%TAG") || strstr(text, "\n%TAG");
}

/* What libyaml reads: the same count of characters, so its marks fit the original. It takes neither the no-break spaces
 * of text copied from a web page, nor a tab on a line with nothing to indent. */
static char *soften_blanks(const char *text)
{
    char *copy = g_malloc(strlen(text) + 1), *out = copy;
    for (const char *in = text; *in; in++) {
        const bool no_break = in[0] == '\xC2' && in[1] == '\xA0';
        *out++ = no_break ? ' ' : *in;
        in += no_break;
    }
    *out = '\0';
    for (char *line = copy; *line; line += strcspn(line, "\n"), line += *line != '\0') {
        const size_t blanks = strspn(line, " \t");
        if (strchr("#\n", line[blanks]))
            memset(line, ' ', blanks);
    }
    return copy;
}

LfYaml *lf_yaml_parse(const char *text, const char *path, GError **error)
{
    const size_t size = strlen(text);
    if (size > LF_YAML_MAX_SIZE) {
        lf_fail(error, LF_ERROR_INPUT, path, "it is larger than the limit of %zu MiB for YAML; split it",
                LF_YAML_MAX_SIZE >> 20);
        return NULL;
    }
    if (has_tag_directive(text)) {
        lf_fail(error, LF_ERROR_INPUT, path, "YAML tags have no meaning here; remove the %%TAG line");
        return NULL;
    }
    g_autoptr(LfYaml) yaml = g_new0(LfYaml, 1);
    g_autoptr(GPtrArray) children = g_ptr_array_sized_new(WORKING_ARRAY_SIZE);
    g_autoptr(GPtrArray) keys = g_ptr_array_sized_new(WORKING_ARRAY_SIZE);
    g_autoptr(GPtrArray) values = g_ptr_array_sized_new(WORKING_ARRAY_SIZE);
    g_autoptr(GHashTable) anchors = g_hash_table_new(g_str_hash, g_str_equal);
    g_autofree char *softened = soften_blanks(text);
    Builder builder = {.yaml = yaml,
                       .text = text,
                       .path = path,
                       .error = error,
                       .anchors = anchors,
                       .children = children,
                       .keys = keys,
                       .values = values};
    yaml_parser_initialize(&builder.parser);
    yaml_parser_set_encoding(&builder.parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&builder.parser, (const unsigned char *)softened, strlen(softened));
    const bool built = build_root(&builder);
    yaml_parser_delete(&builder.parser);
    return built ? g_steal_pointer(&yaml) : NULL;
}

const LfNode *lf_yaml_root(const LfYaml *yaml)
{
    return yaml->root;
}

static bool find_key(const LfNode *map, const char *key, size_t *index)
{
    for (*index = 0; map && map->type == LF_NODE_MAP && *index < map->count; ++*index) {
        if (strcmp(map->keys[*index]->text, key) == 0)
            return true;
    }
    return false;
}

const LfNode *lf_node_get(const LfNode *map, const char *key)
{
    size_t index = 0;
    return find_key(map, key, &index) ? map->values[index] : NULL;
}

const LfNode *lf_node_key(const LfNode *map, const char *key)
{
    size_t index = 0;
    return find_key(map, key, &index) ? map->keys[index] : NULL;
}

bool lf_node_is_merge_key(const LfNode *key)
{
    return key->plain && strcmp(key->text, "<<") == 0;
}

bool lf_node_is_null(const LfNode *node)
{
    return node->plain && (!*node->text || strcmp(node->text, "~") == 0 || strcmp(node->text, "null") == 0);
}
