/* Reading typed values from a YAML tree, collecting every fault of a file in one run.
 *
 * A reader given a NULL node returns false, reports nothing and leaves its result alone, so an optional key needs no
 * test, and lf_loader_need() can be passed straight in. `what` names the value in messages.
 */
#pragma once

#include "base/quantity.h"
#include "base/yaml.h"

#define LF_LOADER_MAX_FAULTS 100

typedef struct LfLoader LfLoader;

LfLoader *lf_loader_new(const char *path);
void lf_loader_free(LfLoader *loader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfLoader, lf_loader_free)

const char *lf_loader_path(const LfLoader *loader);
size_t lf_loader_fault_count(const LfLoader *loader);
/* Records a fault at the node. Always returns false. */
bool lf_loader_fail(LfLoader *loader, const LfNode *node, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* True if there was no fault; otherwise sets one error with all of them, in the file's order. */
bool lf_loader_finish(LfLoader *loader, GError **error);

/* True if the node is a map. Reports repeated keys, and keys outside `allowed` (which ends with NULL; pass NULL to
 * allow any). Keys that start with "x-" are the user's own, to hang anchors on. */
bool lf_loader_keys(LfLoader *loader, const LfNode *node, const char *what, const char *const *allowed);
bool lf_loader_list(LfLoader *loader, const LfNode *node, const char *what);
/* The key's value; reports it missing from the map called `what`. */
const LfNode *lf_loader_need(LfLoader *loader, const LfNode *map, const char *what, const char *key);

bool lf_loader_text(LfLoader *loader, const LfNode *node, const char *what, const char **value);
bool lf_loader_integer(LfLoader *loader, const LfNode *node, const char *what, int min, int max, int *value);
bool lf_loader_quantity(LfLoader *loader, const LfNode *node, const char *what, LfUnit unit, double *value);
bool lf_loader_flag(LfLoader *loader, const LfNode *node, const char *what, bool *value);
/* The index in `choices`, which ends with NULL. Ignores letter case. */
bool lf_loader_choice(LfLoader *loader, const LfNode *node, const char *what, const char *const *choices, int *value);
/* Hex bytes such as "01 a5 ff", at most `capacity` of them. `size` may be NULL. */
bool lf_loader_bytes(LfLoader *loader, const LfNode *node, const char *what, uint8_t *bytes, size_t capacity,
                     size_t *size);
