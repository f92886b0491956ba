#include "project/document.h"

#include "base/error.h"
#include "base/quantity.h"
#include "base/text.h"
#include "base/yaml-tabs.h"

struct LfDocument {
    char *path;
    char *text;
    LfYaml *yaml;
    LfTextStyle style;
    /* The file as it was read, and its text. NULL for a document that never was a file. */
    GBytes *original;
    char *original_text; /* a GRefString */
};

void lf_document_free(LfDocument *document)
{
    if (!document)
        return;
    g_free(document->path);
    g_free(document->text);
    lf_yaml_free(document->yaml);
    g_clear_pointer(&document->original, g_bytes_unref);
    g_clear_pointer(&document->original_text, g_ref_string_release);
    g_free(document);
}

LfDocument *lf_document_new_from_text(const char *text, const char *path, GError **error)
{
    char *spaced = NULL;
    LfYaml *yaml = lf_yaml_parse_tabbed(text, path, &spaced, error);
    if (!yaml)
        return NULL;
    LfDocument *document = g_new(LfDocument, 1);
    *document = (LfDocument){.path = g_strdup(path), .text = spaced ? spaced : g_strdup(text), .yaml = yaml};
    return document;
}

LfDocument *lf_document_new(GBytes *bytes, const char *path, GError **error)
{
    LfTextStyle style;
    g_autofree char *text = lf_text_decode(bytes, &style);
    LfDocument *document = lf_document_new_from_text(text, path, error);
    if (document) {
        document->style = style;
        document->original = g_bytes_ref(bytes);
        document->original_text = g_ref_string_new(document->text);
    }
    return document;
}

LfDocument *lf_document_with_text(const LfDocument *document, const char *text, GError **error)
{
    LfDocument *edited = lf_document_new_from_text(text, document->path, error);
    if (edited && document->original) {
        edited->style = document->style;
        edited->original = g_bytes_ref(document->original);
        edited->original_text = g_ref_string_acquire(document->original_text);
    }
    return edited;
}

const char *lf_document_text(const LfDocument *document)
{
    return document->text;
}

const LfNode *lf_document_root(const LfDocument *document)
{
    return lf_yaml_root(document->yaml);
}

bool lf_document_assumed_code_page(const LfDocument *document)
{
    return document->style.encoding == LF_ENCODING_WINDOWS_1252;
}

GBytes *lf_document_bytes(const LfDocument *document)
{
    if (g_strcmp0(document->text, document->original_text) == 0)
        return g_bytes_ref(document->original);
    return lf_text_encode(document->text, &document->style);
}

bool lf_document_find_key(const LfNode *map, const char *key, bool may_be_number, size_t *index)
{
    for (*index = 0; *index < map->count; ++*index) {
        if (g_str_equal(map->keys[*index]->text, key))
            return true;
    }
    int64_t wanted = 0, number = 0;
    if (!may_be_number || !g_ascii_isdigit(*key) || !lf_integer_parse(key, &wanted))
        return false;
    for (*index = 0; *index < map->count; ++*index) {
        if (lf_integer_parse(map->keys[*index]->text, &number) && number == wanted)
            return true;
    }
    return false;
}

uint32_t lf_document_line(const LfDocument *document, const char *key_path)
{
    const LfNode *node = lf_document_root(document);
    uint32_t line = node->line;
    g_auto(GStrv) steps = g_strsplit(key_path, LF_STEP, -1);
    for (char **step = steps; *step; step++) {
        size_t index = 0;
        int64_t number = 0;
        if (node->type == LF_NODE_MAP && lf_document_find_key(node, *step, true, &index)) {
            line = node->keys[index]->line;
        } else if (node->type == LF_NODE_LIST && lf_integer_parse(*step, &number) && (uint64_t)number < node->count) {
            index = (size_t)number;
            line = node->written[index]->line;
        } else {
            break;
        }
        node = node->values[index];
    }
    return line;
}
