/* The simulated chip at the level of its pins, in real time, for the rigs that stand in for hardware.
 *
 * Environment: RIG_CHIP is a `sim:` address. RIG_LOG gets a line for each change of VPP, each breach, and the traffic.
 * RIG_SIGNAL is a signal to send the programmer while the chip programs. RIG_TROUBLE names a fault of the adapter.
 * RIG_HAND names a file that stands for a supply switched by hand: VPP is on while it exists.
 */
#pragma once

#include <sys/types.h>

#include <lutforge/error.h>

typedef enum { RIG_CLK, RIG_SDA, RIG_DC, RIG_CS, RIG_RST, RIG_VPP, RIG_BUSY, RIG_PIN_COUNT } RigPin;

void rig_drive(RigPin pin, bool high);
void rig_release_sda(void);
/* SDA is valid only while the clock is high. */
bool rig_sense(RigPin pin);
/* Eight clocks in SPI mode 0. `out` is driven if the host holds SDA. Returns what SDA showed. */
uint8_t rig_shift(bool drives, uint8_t out);

void rig_breach(const char *text);
void rig_count(size_t bytes, size_t round_trips);
bool rig_has_trouble(const char *name);
/* Where RIG_SIGNAL goes, if not to this process. */
void rig_set_programmer(pid_t process);
