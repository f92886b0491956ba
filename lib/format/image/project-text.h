/* Telling a project from an image's text without parsing it, so that a broken project gets a project's errors. */
#pragma once

typedef enum {
    LF_NO_PROJECT,
    LF_PERHAPS_PROJECT, /* a serial log, too, may have a line "chip: UC8179" */
    LF_SURELY_PROJECT,
} LfResemblance;

LfResemblance lf_text_resembles_project(const char *text, const char *path);
