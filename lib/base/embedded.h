/* The chip descriptions and samples, compiled in by cmake/Embed.cmake. */
#pragma once

typedef struct {
    const char *path; /* "schemas/chips/uc8179.yaml", "samples/uc8179.yaml" */
    const char *text;
} LfEmbeddedFile;

/* In the order of their paths; ends with a NULL path. */
extern const LfEmbeddedFile lf_embedded_files[];
