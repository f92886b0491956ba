/* The bridge's logic, apart from any board, so that it can also be tested on a PC. */
#pragma once

#include "protocol.h"

#ifdef __cplusplus
extern "C" {
#endif

/* All zero after a reset of the board. */
typedef struct {
    BridgeFrame request;
    BridgeFrame reply; /* the last one */
    bool in_session;
    bool vpp;
    uint32_t last_byte_ms, last_request_ms;
} Bridge;

void bridge_receive(Bridge *bridge, uint8_t byte, uint32_t now_ms);
/* Call it all the time: it holds the VPP time-out. */
void bridge_watch(Bridge *bridge, uint32_t now_ms);

/* What the sketch provides. */
bool board_switches_vpp(void);
void board_set_vpp(bool on);
void board_set_power(bool on);
void board_set_reset(bool high);
bool board_busy_is_high(void);
void board_write(bool is_data, const uint8_t *bytes, uint8_t size);
void board_read(uint8_t *bytes, uint8_t size);
void board_send(const uint8_t *bytes, uint8_t size);

#ifdef __cplusplus
}
#endif
