/* What every chip description has. The rest depends on its kind. */
#pragma once

#include <lutforge/chip.h>

#include "base/embedded.h"
#include "base/error.h"
#include "base/loader.h"

#define LF_KIND_COUNT 4
/* The keys of a description that the loader reads for every kind. */
#define LF_CHIP_KEYS "lutforge_chip", "name", "aliases", "kind", "title"

struct LfChip {
    char *name;
    char **aliases;
    char *title;
    LfKind kind;
    void *details; /* what the kind's LfChipReader made */
};

typedef struct {
    const char *kind_name;
    /* Checks the root's keys. May return partial details after a fault. */
    void *(*read)(LfLoader *loader, const LfNode *root);
    void (*free)(void *details);
    /* The map and tables, for `lutforge chips CHIP`. */
    void (*describe)(const LfChip *chip, GString *out);
} LfChipReader;

extern const LfChipReader lf_epaper_chip_reader;
extern const LfChipReader lf_gamma_chip_reader;
extern const LfChipReader lf_font_chip_reader;
extern const LfChipReader lf_stn_chip_reader;

/* A description that the caller owns; lf_chip_find() keeps its own. */
LfChip *lf_chip_parse(const char *text, const char *path, GError **error);
void lf_chip_free(LfChip *chip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfChip, lf_chip_free)

/* The text of each built-in description, from 0. NULL past the last. */
const LfEmbeddedFile *lf_chip_builtin_file(size_t index);
/* By name or alias only. On failure, *fault gets the cause and the remedy, without a place. */
const LfChip *lf_chip_find_builtin(const char *name, char **fault);
/* Whether `name` is the chip's name or an alias. */
bool lf_chip_is_called(const LfChip *chip, const char *name);
/* The built-in chips of one kind, from 0. NULL past the last. */
const LfChip *lf_chip_builtin_of_kind(LfKind kind, size_t index);
char *lf_chip_describe(const LfChip *chip);
/* A table of the built-in chips. */
char *lf_chip_describe_all(void);
