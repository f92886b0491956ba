/* What every writer of JSON shares. */
#pragma once

#include <jansson.h>
#include <lutforge/error.h>

/* Null for NULL. Unlike json_string(), it takes text that is not UTF-8, as paths may be. */
json_t *lf_json_string(const char *text);
/* `flags` are those of json_dumps(). */
void lf_json_append(GString *out, const json_t *json, size_t flags);
/* With a line end. */
char *lf_json_format(const json_t *json, size_t flags);
