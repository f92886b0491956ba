/* What a run sends to the display, told from the calls that it makes. */
#pragma once

#include "format/source/meaning/value.h"

#define LF_MAX_ARGUMENTS 80
#define LF_MAX_STREAM_SIZE 2048
/* More bytes than this behind one command are a picture. */
#define LF_SENDS_MAX_DATA 300

typedef struct {
    const LfSyntax *at;
    const char *name;
    const LfSyntax *receiver;   /* what stands before the dot, or NULL */
    LfValue object;             /* its value */
    const LfFunction *function; /* NULL if the sources do not define it */
    size_t count;
    LfValue arguments[LF_MAX_ARGUMENTS];
    const char *keywords[LF_MAX_ARGUMENTS]; /* NULL for one given by position */
} LfCall;

typedef enum { LF_EVENT_COMMAND, LF_EVENT_DATA, LF_EVENT_RESET } LfEventKind;

typedef struct {
    LfEventKind kind;
    bool is_raw; /* a bare SPI transfer, whose kind rests on the level of the DC pin */
    LfValue value;
    const LfSyntax *at;
} LfEvent;

typedef struct {
    GArray *events; /* of LfEvent */
    bool dc_is_low;
    GHashTable *roles; /* what each function's name says, once worked out */
    bool has_learned;  /* this run has found a sender whose earlier calls it may have missed */
} LfSends;

void lf_sends_init(LfSends *bus);
void lf_sends_clear(LfSends *bus);
void lf_sends_reset(LfSends *bus);
void lf_sends_add(LfSends *bus, LfEventKind kind, LfValue value, const LfSyntax *at);
/* Adds `count` items of a list as data; those past its end are left out. */
void lf_sends_add_items(LfSends *bus, LfValue list, size_t count, const LfSyntax *at);
/* Whether it is one of the commands with which the whole family takes its LUTs. */
bool lf_is_lut_command(LfValue value);

/* A mark is an earlier length of `events`. */
bool lf_sends_has(const LfSends *bus, guint mark, LfEventKind kind);
/* Whether all since the mark is more of a picture. */
bool lf_sends_is_in_picture(const LfSends *bus, guint mark);
bool lf_sends_is_in_lut(const LfSends *bus);
/* Makes the data since the mark unknown, but for zeros: any number of those pads a LUT alike. */
void lf_sends_doubt(LfSends *bus, guint mark, const LfUnknown *reason);

/* After a call, whose function has added the events since the mark. */
void lf_sends_watch_call(LfSends *bus, const LfCall *call, guint mark);
void lf_sends_watch_assignment(LfSends *bus, const LfSyntax *target, LfValue value);
/* A statement that could not be parsed may have sent something. Returns `unknown`. */
LfValue lf_sends_watch_unread(LfSends *bus, LfValue unknown);

/* Adds the writes of an array that holds a whole sequence of commands. False, with nothing added, if it is none. */
bool lf_sends_add_stream(LfSends *bus, LfValue array, const LfSyntax *at);
/* Whether an array that is no sound stream has the headers of several LUTs in it, as a miscounted one does. */
bool lf_resembles_stream(LfValue array);
