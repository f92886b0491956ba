/* The frames between lutforge-prog and the bridge. Both sides compile this file; docs/wiring.md describes it.
 *
 *     sync, payload size, sequence, code, payload, CRC high, CRC low
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define BRIDGE_VERSION 1
#define BRIDGE_BAUD 115200
#define BRIDGE_SYNC 0xC5
/* A frame fits the 63 free bytes of an Uno's receive buffer. */
#define BRIDGE_MAX_FRAME 63
#define BRIDGE_OVERHEAD 6
#define BRIDGE_MAX_PAYLOAD (BRIDGE_MAX_FRAME - BRIDGE_OVERHEAD)
/* With VPP on, the bridge ends the session after this long without a request. */
#define BRIDGE_VPP_TIMEOUT_MS 2000
/* A pause this long discards part of a frame. */
#define BRIDGE_GAP_MS 100

typedef enum { BRIDGE_AT_SIZE = 1, BRIDGE_AT_SEQUENCE, BRIDGE_AT_CODE, BRIDGE_AT_PAYLOAD } BridgeOffset;

typedef enum {
    /* Requests. The form of HELLO and of its first answered byte holds for every version. */
    BRIDGE_HELLO = 0x01,
    BRIDGE_COMMAND = 0x02,
    BRIDGE_DATA = 0x03,
    BRIDGE_READ = 0x04,
    BRIDGE_RESET = 0x05,
    BRIDGE_VPP = 0x06,
    BRIDGE_BUSY = 0x07,
    BRIDGE_BYE = 0x08,
    /* Replies. */
    BRIDGE_OK = 0x80,
    BRIDGE_BAD_REQUEST = 0x81,
    BRIDGE_NO_SESSION = 0x82,
} BridgeCode;

/* In the second byte of the answer to HELLO. */
#define BRIDGE_SWITCHES_VPP 0x01

typedef struct {
    uint8_t size; /* of what has arrived */
    uint8_t bytes[BRIDGE_MAX_FRAME];
} BridgeFrame;

/* CRC-16/CCITT-FALSE. */
static inline uint16_t bridge_crc(const uint8_t *bytes, uint8_t size)
{
    uint16_t crc = 0xFFFF;
    for (uint8_t i = 0; i < size; i++) {
        crc ^= (uint16_t)((unsigned)bytes[i] << 8);
        for (uint8_t bit = 0; bit < 8; bit++)
            crc = (uint16_t)((unsigned)crc << 1 ^ (crc & 0x8000U ? 0x1021U : 0U));
    }
    return crc;
}

/* `size` is at most BRIDGE_MAX_PAYLOAD. */
static inline void bridge_frame_make(BridgeFrame *frame, uint8_t sequence, BridgeCode code, const uint8_t *payload,
                                     uint8_t size)
{
    frame->bytes[0] = BRIDGE_SYNC;
    frame->bytes[BRIDGE_AT_SIZE] = size;
    frame->bytes[BRIDGE_AT_SEQUENCE] = sequence;
    frame->bytes[BRIDGE_AT_CODE] = (uint8_t)code;
    if (size)
        memcpy(frame->bytes + BRIDGE_AT_PAYLOAD, payload, size);
    frame->size = (uint8_t)(size + BRIDGE_OVERHEAD);
    uint16_t crc = bridge_crc(frame->bytes, (uint8_t)(frame->size - 2));
    frame->bytes[frame->size - 2] = (uint8_t)(crc >> 8);
    frame->bytes[frame->size - 1] = (uint8_t)crc;
}

/* Adds a byte from the link. True if it completes a sound frame, whose bytes last until the next call. */
static inline bool bridge_frame_take(BridgeFrame *frame, uint8_t byte)
{
    if (frame->size == BRIDGE_AT_SIZE && byte > BRIDGE_MAX_PAYLOAD)
        frame->size = 0;
    if (frame->size == 0 && byte != BRIDGE_SYNC)
        return false;
    frame->bytes[frame->size++] = byte;
    if (frame->size < BRIDGE_OVERHEAD || frame->size < frame->bytes[BRIDGE_AT_SIZE] + BRIDGE_OVERHEAD)
        return false;
    uint8_t size = frame->size;
    frame->size = 0;
    return bridge_crc(frame->bytes, size) == 0;
}
