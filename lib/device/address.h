/* A programmer as people name it: "kind:target,key=value,key=value". */
#pragma once

#include "base/options.h"

#define LF_MAX_ADDRESS_SIZE 8192

typedef struct {
    char *text; /* all of it, as the place in messages */
    char *kind;
    char *target; /* may be empty */
    GPtrArray *keys;
    LfOptions *values;
} LfAddress;

LfAddress *lf_address_parse(const char *text, GError **error);
void lf_address_free(LfAddress *address);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfAddress, lf_address_free)

/* Refuses a key outside `allowed`, which ends with NULL. */
bool lf_address_check_keys(const LfAddress *address, const char *const *allowed, GError **error);
/* NULL if the key was not given. */
const char *lf_address_get(const LfAddress *address, const char *key);
/* These leave *value as it is when the key was not given. */
bool lf_address_integer(const LfAddress *address, const char *key, int min, int max, int *value, GError **error);
bool lf_address_choice(const LfAddress *address, const char *key, const char *const *choices, int *value,
                       GError **error);
