/* A project's YAML text, its tree, and the way that its file was saved. Immutable: an edit makes a new document. */
#pragma once

#include "base/yaml.h"

#define LF_FORMAT_VERSION 1
/* The keys that every project has at the top. */
#define LF_PROJECT_KEYS "lutforge", "chip"

typedef struct LfDocument LfDocument;

LfDocument *lf_document_new(GBytes *bytes, const char *path, GError **error);
LfDocument *lf_document_new_from_text(const char *text, const char *path, GError **error);
/* Other text, to be saved in the encoding and line ends of `document`. */
LfDocument *lf_document_with_text(const LfDocument *document, const char *text, GError **error);
void lf_document_free(LfDocument *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfDocument, lf_document_free)

/* UTF-8 with LF, indented with spaces. */
const char *lf_document_text(const LfDocument *document);
const LfNode *lf_document_root(const LfDocument *document);
/* Whether the file was not Unicode, so that its code page had to be assumed. */
bool lf_document_assumed_code_page(const LfDocument *document);
/* The file's content: the very bytes that were read, if the text is as it was. */
GBytes *lf_document_bytes(const LfDocument *document);

/* Joins the steps of a key path; a waveform's name may hold any printable character. */
#define LF_STEP "\n"
/* The line of a key path such as "waveforms" LF_STEP "cold" LF_STEP "luts" LF_STEP "ww" LF_STEP "0". A number is an
 * index in a list. Where the path leaves the document, the line of the last step found. */
uint32_t lf_document_line(const LfDocument *document, const char *key_path);
/* The index of a key in a map. With `may_be_number`, 84 also finds 0x54. */
bool lf_document_find_key(const LfNode *map, const char *key, bool may_be_number, size_t *index);
