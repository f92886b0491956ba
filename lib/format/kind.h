/* What each kind of chip provides for `import` and `export`. */
#pragma once

#include "model/project.h"

typedef struct {
    const LfOptionSpec *options;
    /* A new model from the files in `paths`, which ends with NULL. Notes say what was found, assumed and skipped. */
    void *(*import)(const LfChip *chip, const char *const *paths, const LfOptions *options, LfFindings *notes,
                    GError **error);
} LfImporter;

typedef struct {
    const char *name;      /* the value of --to */
    const char *extension; /* ".h": a file with it gets the first such format of its kind */
    const char *summary;
    const LfOptionSpec *options;
    bool (*write)(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error);
} LfExporter;

extern const LfImporter lf_epaper_importer;
extern const LfImporter lf_gamma_importer;
extern const LfImporter lf_font_importer;
extern const LfImporter lf_stn_importer;

/* Each ends with NULL. */
extern const LfExporter *const lf_epaper_exporters[];
extern const LfExporter *const lf_gamma_exporters[];
extern const LfExporter *const lf_font_exporters[];
extern const LfExporter *const lf_stn_exporters[];
