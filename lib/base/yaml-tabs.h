/* YAML that tabs indent. The format forbids them, but text editors put them in. */
#pragma once

#include "base/yaml.h"

/* lf_yaml_parse(), but tabs may indent where their width does not matter: every usual width that parses must give the
 * same tree. The tree's offsets are then those of *spaced, the text with spaces, which is otherwise left as it is.
 * `spaced` may be NULL. */
LfYaml *lf_yaml_parse_tabbed(const char *text, const char *path, char **spaced, GError **error);
