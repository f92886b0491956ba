/* The wiring: the only file to change for another board. The panel's logic is 3.3 V. */
#pragma once

#define NOT_WIRED 255

#define PIN_SDA 11 /* DIN; it carries data both ways */
#define PIN_CLK 13
#define PIN_CS 10
#define PIN_DC 9
#define PIN_RST 8
#define PIN_BUSY 7

/* High powers the adapter board; or NOT_WIRED. */
#define PIN_POWER 6

/* High switches VPP on; or NOT_WIRED, to be asked to switch it by hand. Give it a pull-down, and choose a pin that the
 * bootloader leaves alone: never the LED's. */
#define PIN_VPP 5
