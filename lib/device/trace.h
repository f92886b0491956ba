/* The bus traffic as a VCD. It holds the order and the values of what a transport was asked to do and answered; its
 * times are nominal, and long waits are shortened. */
#pragma once

#include <lutforge/error.h>

/* Bytes and level changes: a dozen burns, or five refreshes of the largest panel. The rest is left out. */
#define LF_TRACE_MAX_EVENTS 1000000

typedef enum { LF_WIRE_CLK, LF_WIRE_SDA, LF_WIRE_DC, LF_WIRE_CS, LF_WIRE_RST, LF_WIRE_BUSY, LF_WIRE_VPP } LfWire;
#define LF_WIRE_COUNT 7

typedef struct LfTrace LfTrace;

/* Kept in memory until it is saved, so that a slow disk cannot hold VPP on. */
LfTrace *lf_trace_new(void);
void lf_trace_free(LfTrace *trace);

/* These do nothing with a NULL trace. */
void lf_trace_bytes(LfTrace *trace, bool is_data, const uint8_t *bytes, size_t size);
void lf_trace_level(LfTrace *trace, LfWire wire, bool high);
void lf_trace_wait(LfTrace *trace);

bool lf_trace_save(const LfTrace *trace, const char *path, GError **error);
