#pragma once

#include "base/text.h"
#include "stn/sequence.h"
#include "stn/voltage.h"
#include "support/support.h"

/* The example of the project format. */
#define EXAMPLE "lutforge: 1\nchip: j1880x\nduty: 1/65\nbias: 1/9\nresistor_ratio: 3\nvolume: 39\n"
#define EXAMPLE_BYTES "fa 90 a0 c0 23 a2 81 27 40 a6 a4 2f af"

/* A copy of the model of sound YAML. */
static inline LfStn *stn_of(const char *yaml)
{
    g_autoptr(LfProject) project = test_project(yaml);
    return lf_project_copy_model(project);
}

static inline const char *built_hex(const char *yaml)
{
    g_autoptr(LfStn) stn = stn_of(yaml);
    g_autoptr(GBytes) bytes = lf_stn_build(stn);
    g_autoptr(GString) hex = g_string_new(NULL);
    lf_text_append_hex(hex, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), " ");
    return test_format("%s", hex->str);
}
