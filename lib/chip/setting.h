/* A setting is a named value that a chip stores as a code. Its table says what each code means. */
#pragma once

#include <jansson.h>

#include "base/loader.h"

/* In place of a code: the project leaves the setting out. */
#define LF_UNSET (-1)

typedef enum {
    LF_TABLE_STEPS,  /* first + step * code, for codes from min_code to max_code */
    LF_TABLE_VALUES, /* a number for each code */
    LF_TABLE_NAMES,  /* a word for some codes; flags are `false` and `true` */
    LF_TABLE_STATES, /* one bit a state, written as a list of state numbers from 1 */
    LF_TABLE_SPARE,  /* don't-care bits, with no meaning */
} LfTableKind;

typedef struct {
    int32_t code;
    double value;
    char *name;
} LfTableEntry;

typedef struct {
    char *name;
    char *raw_name; /* name + "_raw": the key for a code that the name cannot express */
    char *about;    /* a short phrase, with the datasheet's name for it */
    unsigned id;    /* the index in LfCodes */
    unsigned width; /* in bits */
    int32_t reset;  /* the code after reset, or where a project is silent */
    LfTableKind kind;
    LfUnit unit;
    int decimals; /* shown in reports */
    double first, step;
    int32_t min_code, max_code;
    bool is_signed; /* steps in two's complement */
    bool saturates; /* codes above max_code mean the same as max_code */
    bool hex;       /* shown in hexadecimal */
    size_t entry_count;
    LfTableEntry *entries;
} LfSetting;

/* Whether a description's word is fit to stand unquoted in projects and generated code. Reports it if not. */
bool lf_setting_check_word(LfLoader *loader, const LfNode *node, const char *word);
/* Reads one entry of a chip description's `settings`. NULL after a fault. */
LfSetting *lf_setting_new(LfLoader *loader, const char *name, const LfNode *node);
LfSetting *lf_setting_new_spare(const char *name, unsigned width, int32_t fill);
void lf_setting_free(LfSetting *setting);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfSetting, lf_setting_free)

/* Whether the table gives the code a meaning. */
bool lf_setting_is_valid(const LfSetting *setting, int32_t code);
/* Whether writing the code's meaning gives this code back. The valid codes that do are the choices of a form. */
bool lf_setting_is_canonical(const LfSetting *setting, int32_t code);
bool lf_setting_is_flag(const LfSetting *setting);
/* In the setting's unit. Steps carry on past the end of their table. */
double lf_setting_value(const LfSetting *setting, int32_t code);
/* The valid code whose value is nearest. */
int32_t lf_setting_nearest(const LfSetting *setting, double value);
/* The word of a LF_TABLE_NAMES code, or NULL. */
const char *lf_setting_word(const LfSetting *setting, int32_t code);

/* "-1.50 V", "float", "[1, 3]"; "code 0x55" for one outside the table. */
LfNumber lf_setting_format(const LfSetting *setting, int32_t code);
/* "2.4 V to 15.0 V in steps of 0.2 V", "dc or float". */
char *lf_setting_describe(const LfSetting *setting);
/* Reads what a person typed. On failure, *fault gets the cause and the remedy, without a place. */
bool lf_setting_parse(const LfSetting *setting, const char *text, int32_t *code, char **fault);

/* Reads the setting's key, or its raw key, from a project's map. Leaves *code alone and returns false if it has
 * neither. */
bool lf_setting_load(const LfSetting *setting, LfLoader *loader, const LfNode *map, int32_t *code);
/* Appends "name: value", or "name_raw: 0x55". */
void lf_setting_append_yaml(const LfSetting *setting, int32_t code, GString *out);
/* Sets the key name + unit suffix; null for a code outside the table. */
void lf_setting_add_json(const LfSetting *setting, int32_t code, json_t *object);
