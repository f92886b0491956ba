/* The words on the bus, gathered into commands: register writes for the interpreter, and the OTP's data. */
#pragma once

#include "format/capture/otp-traffic.h"
#include "format/capture/place.h"
#include "format/writes.h"

/* Picture data and status polls do not count. About 4000 refreshes that each load their LUTs. */
#define LF_TRAFFIC_MAX_WRITES 50000

typedef struct LfTraffic LfTraffic;

/* The caller keeps `places`. */
LfTraffic *lf_traffic_new(const LfChip *chip, const LfPlaces *places);
void lf_traffic_free(LfTraffic *traffic);

void lf_traffic_command(LfTraffic *traffic, uint8_t command, uint64_t position);
void lf_traffic_data(LfTraffic *traffic, uint8_t byte);
/* A word had too few bits, or one that is neither 0 nor 1. */
void lf_traffic_damage(LfTraffic *traffic, uint64_t position);
void lf_traffic_reset(LfTraffic *traffic);

/* Ends the traffic and adds what it holds to the model. */
bool lf_traffic_finish(LfTraffic *traffic, const LfOptions *options, LfEpaper *epaper, LfFindings *notes,
                       GError **error);
