/* The serial bridge of lutforge-prog, for any Arduino-compatible board. Set the wiring in pins.h. */
#include <Arduino.h>

#include "bridge.h"
#include "pins.h"

static Bridge bridge;

static void set_optional(uint8_t pin, bool high)
{
    if (pin != NOT_WIRED)
        digitalWrite(pin, high ? HIGH : LOW);
}

/* Set before, so that the pin shows no other level; and after, for cores that ignore a write to an input. */
static void start_output(uint8_t pin, bool high)
{
    if (pin == NOT_WIRED)
        return;
    set_optional(pin, high);
    pinMode(pin, OUTPUT);
    set_optional(pin, high);
}

/* Keeps a fast board within the chip's timing. An AVR's digitalWrite() is slow enough by itself. */
static void settle()
{
#ifndef __AVR__
    delayMicroseconds(1);
#endif
}

static void set_level(uint8_t pin, bool high)
{
    digitalWrite(pin, high ? HIGH : LOW);
    settle();
}

bool board_switches_vpp()
{
    return PIN_VPP != NOT_WIRED;
}

void board_set_vpp(bool on)
{
    set_optional(PIN_VPP, on);
}

void board_set_power(bool on)
{
    set_optional(PIN_POWER, on);
}

void board_set_reset(bool high)
{
    set_level(PIN_RST, high);
}

bool board_busy_is_high()
{
    return digitalRead(PIN_BUSY) == HIGH;
}

void board_write(bool is_data, const uint8_t *bytes, uint8_t size)
{
    set_level(PIN_DC, is_data);
    pinMode(PIN_SDA, OUTPUT);
    for (uint8_t i = 0; i < size; i++) {
        set_level(PIN_CS, false);
        for (uint8_t mask = 0x80; mask; mask >>= 1) {
            set_level(PIN_SDA, bytes[i] & mask);
            set_level(PIN_CLK, true);
            set_level(PIN_CLK, false);
        }
        set_level(PIN_CS, true);
    }
}

void board_read(uint8_t *bytes, uint8_t size)
{
    pinMode(PIN_SDA, INPUT);
    set_level(PIN_DC, true);
    for (uint8_t i = 0; i < size; i++) {
        bytes[i] = 0;
        set_level(PIN_CS, false);
        for (uint8_t mask = 0x80; mask; mask >>= 1) {
            set_level(PIN_CLK, true);
            if (digitalRead(PIN_SDA) == HIGH)
                bytes[i] |= mask;
            set_level(PIN_CLK, false);
        }
        set_level(PIN_CS, true);
    }
}

void board_send(const uint8_t *bytes, uint8_t size)
{
    Serial.write(bytes, size);
}

void setup()
{
    start_output(PIN_VPP, false);
    start_output(PIN_POWER, false);
    start_output(PIN_CS, true);
    start_output(PIN_CLK, false);
    start_output(PIN_DC, false);
    start_output(PIN_RST, true);
    pinMode(PIN_SDA, INPUT);
    pinMode(PIN_BUSY, INPUT);
    Serial.begin(BRIDGE_BAUD);
}

void loop()
{
    bridge_watch(&bridge, millis());
    if (Serial.available() > 0)
        bridge_receive(&bridge, (uint8_t)Serial.read(), millis());
}
