#include "mpsse.h"

#include <string.h>

#include "board.h"

#define FIFO_SIZE 1024
#define BIT_DO 0x02U

static struct {
    bool enabled, overflowed;
    uint8_t command[3];
    size_t command_size;
    size_t to_write; /* data bytes that opcode 11 still takes */
    uint8_t outputs;
    uint8_t fifo[FIFO_SIZE];
    size_t fifo_size;
} engine;

static void answer(uint8_t byte)
{
    if (engine.fifo_size == FIFO_SIZE)
        engine.overflowed = true;
    else
        engine.fifo[engine.fifo_size++] = byte;
}

/* By bit of ADBUS. DI, bit 2, is on SDA as well. */
static const RigPin wiring[] = {RIG_CLK, RIG_SDA, RIG_SDA, RIG_CS, RIG_DC, RIG_RST, RIG_BUSY, RIG_VPP};

static void set_pins(uint8_t levels, uint8_t outputs)
{
    engine.outputs = outputs;
    if (outputs & 0x44)
        rig_breach("the adapter drove DI or BUSY_N");
    if (!(outputs & BIT_DO))
        rig_release_sda();
    for (unsigned bit = 0; bit < 8; bit++)
        if (outputs >> bit & 1)
            rig_drive(wiring[bit], levels >> bit & 1);
}

static void get_pins(void)
{
    uint8_t levels = 0;
    for (unsigned bit = 0; bit < 8; bit++)
        levels |= (uint8_t)(rig_sense(wiring[bit]) << bit);
    answer(levels);
}

static void run_command(void)
{
    const uint8_t *command = engine.command;
    const size_t length = (size_t)(command[1] | command[2] << 8) + 1;
    static const uint8_t harmless[] = {0x85, 0x86, 0x87, 0x8A, 0x8D, 0x97};
    if (command[0] == 0x11) {
        engine.to_write = length;
    } else if (command[0] == 0x20) {
        for (size_t i = 0; i < length; i++)
            answer(rig_shift(false, 0));
    } else if (command[0] == 0x80) {
        set_pins(command[1], command[2]);
    } else if (command[0] == 0x81) {
        get_pins();
    } else if (!memchr(harmless, command[0], sizeof harmless)) {
        answer(0xFA);
        answer(command[0]);
    }
}

void rig_mpsse_enable(bool enabled)
{
    engine.enabled = enabled;
    engine.command_size = engine.to_write = engine.fifo_size = 0;
}

bool rig_mpsse_write(const uint8_t *bytes, size_t size)
{
    static const uint8_t with_arguments[] = {0x11, 0x20, 0x80, 0x86};
    for (size_t i = 0; engine.enabled && i < size; i++) {
        if (engine.to_write) {
            engine.to_write--;
            rig_shift(engine.outputs & BIT_DO, bytes[i]);
            continue;
        }
        engine.command[engine.command_size++] = bytes[i];
        if (engine.command_size == (memchr(with_arguments, engine.command[0], sizeof with_arguments) ? 3 : 1)) {
            engine.command_size = 0;
            run_command();
        }
    }
    return !engine.overflowed;
}

size_t rig_mpsse_read(uint8_t *bytes, size_t capacity)
{
    const size_t count = MIN(capacity, engine.fifo_size);
    memcpy(bytes, engine.fifo, count);
    engine.fifo_size -= count;
    memmove(engine.fifo, engine.fifo + count, engine.fifo_size);
    return count;
}
