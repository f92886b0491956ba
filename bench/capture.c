/* Prints a VCD of the bus during this many refreshes of an 800 x 480 panel, each with its LUTs and 96,000 bytes of
 * picture. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define PLANE_SIZE (800 * 480 / 8)
#define LUT_SIZE 42
/* In units of the timescale. sigrok makes a sample of each unit, so a longer period would only slow the peer. */
#define HALF_PERIOD 1

typedef enum { CLK, SDA, DC, CS } Pin;

static unsigned long now;
static bool levels[] = {[CS] = true};

static void set(Pin pin, bool high)
{
    if (levels[pin] != high)
        printf("%d%c\n", high, '!' + pin);
    levels[pin] = high;
}

static void tick(void)
{
    printf("#%lu\n", now += HALF_PERIOD);
}

static void send(bool is_data, uint8_t byte)
{
    set(DC, is_data);
    set(CS, false);
    for (int bit = 7; bit >= 0; bit--) {
        set(SDA, byte >> bit & 1);
        tick();
        set(CLK, true);
        tick();
        set(CLK, false);
    }
    set(CS, true);
    tick();
}

static void refresh(void)
{
    send(false, 0x00);
    send(true, 0x3F);
    for (uint8_t lut = 0; lut < 5; lut++) {
        const uint8_t data[LUT_SIZE] = {lut ? 0x60 : 0x00, 30, 30, 0, 0, 1};
        send(false, 0x20 + lut);
        for (size_t i = 0; i < LUT_SIZE; i++)
            send(true, data[i]);
    }
    uint32_t noise = 1;
    for (int plane = 0; plane < 2; plane++) {
        send(false, plane ? 0x13 : 0x10);
        for (size_t i = 0; i < PLANE_SIZE; i++) {
            noise = noise * 1664525 + 1013904223;
            send(true, (uint8_t)(noise >> 24));
        }
    }
    send(false, 0x12);
}

int main(int argc, char **argv)
{
    puts("$timescale 1 us $end\n$scope module bus $end\n$var wire 1 ! CLK $end\n$var wire 1 \" SDA $end\n"
         "$var wire 1 # DC $end\n$var wire 1 $ CS $end\n$upscope $end\n$enddefinitions $end\n#0\n0!\n0\"\n0#\n1$");
    tick();
    for (long count = argc > 1 ? strtol(argv[1], NULL, 10) : 1; count > 0; count--)
        refresh();
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
