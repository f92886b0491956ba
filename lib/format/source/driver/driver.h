/* The search of a program for sets of LUTs: first in what its functions send, then in the arrays that are left. */
#pragma once

#include "format/source/meaning/machine.h"
#include "format/writes/sets.h"

/* The settings that a function for starting the display leaves in force. */
typedef struct {
    const LfFunction *function;
    LfSentSettings settings;
} LfStartUp;

/* An array in the layout of an OTP range. */
typedef struct {
    const char *name;
    const LfSyntax *at;
    uint8_t bytes[LF_MAX_RANGE_SIZE];
} LfRangeArray;

typedef struct {
    LfMachine *machine;
    const LfChip *chip;
    GArray *sets;       /* of LfLutSet */
    GArray *vague_sets; /* those whose LUTs come from a caller that is not there; they explain an empty result */
    GArray *ranges;     /* of LfRangeArray */
    GArray *start_ups;  /* of LfStartUp */
    GPtrArray *traces;  /* the LfWrites that all of those point into */
    GHashTable *sent;   /* the origins of the arrays that reach a LUT register */
    GPtrArray *unknown_commands; /* the undefined symbols that are sent as commands */
    GPtrArray *loose_arrays;     /* the names of arrays that look like LUTs, but belong to no set */
    bool is_cut_short;           /* by the limits on work */
} LfDriver;

/* An array that is one LUT by its name, or by a command byte of its own. */
typedef struct {
    LfScope scope;
    const LfSyntax *at;
    const char *name;
    LfLutId lut; /* LF_LUT_COUNT for a voltage frame */
    bool has_command;
    LfValue data;
} LfLoosePart;

/* trace.c */
typedef struct {
    LfWrites *writes;
    bool is_vague;
    bool has_twins; /* several controllers are set up in turn */
} LfTrace;

/* The writes in the machine's bus. Hand them to lf_driver_keep(), or free them. */
LfTrace lf_driver_trace(LfDriver *driver, const char *scope);
void lf_driver_keep(LfDriver *driver, LfWrites *writes);
/* Adds the sets in the machine's bus that are new, and empties it. Returns the last one added, or NULL. */
LfLutSet *lf_driver_add_sets(LfDriver *driver, const char *name, const char *remark);
/* Why the value at this index of a write is no byte, with the remedy. */
char *lf_describe_bad_byte(LfValue value, size_t index);
/* A string that lasts as long as the program. */
const char *lf_driver_format(LfDriver *driver, const char *format, ...) G_GNUC_PRINTF(2, 3);
void lf_set_add_remark(LfDriver *driver, LfLutSet *set, const char *remark);
/* Whether `whole` has each LUT of `part` but for the border's. */
bool lf_set_has_main_luts_of(const LfLutSet *whole, const LfLutSet *part);

/* explore.c, choose.c */
typedef struct {
    LfLutSet set;
    const LfFunction *function;
    bool is_first; /* no other set comes before it, whose settings it would inherit */
    bool is_vague, has_twins;
    LfCodes varying; /* not LF_UNSET for each setting that differs between the paths to it */
    size_t steps, order;
} LfCandidate;

int lf_set_count_settings(const LfLutSet *set);
void lf_driver_explore(LfDriver *driver);
/* Adds the best candidate for each distinct waveform to the sets. */
void lf_driver_choose(LfDriver *driver, GArray *candidates);
/* Where a set comes without its voltages, takes the settings that all the start-up functions around it agree on. */
void lf_driver_borrow_settings(LfDriver *driver, LfLutSet *set, LfScope scope);

/* unsent.c, tables.c, named.c */
void lf_driver_read_unsent(LfDriver *driver);
/* Adds the write in `{command, data...}` or `{command, {data}, count}` to the bus. False if the row is neither. */
bool lf_driver_add_row(LfDriver *driver, LfValue row, const LfSyntax *at);
/* False if the list is no table of writes or of LUTs. */
bool lf_driver_read_table(LfDriver *driver, const char *name, LfValue table, const LfSyntax *at);
/* Makes sets of the LfLoosePart whose names belong together. */
void lf_driver_join_parts(LfDriver *driver, const GArray *parts);
