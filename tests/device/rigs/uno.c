/* rig-uno SKETCH.elf COMMAND...: runs the compiled bridge on a simulated Arduino Uno, with its UART on a
 * pseudo-terminal and its pins on the simulated chip, for as long as the command runs. "{port}" in an argument becomes
 * the port. Trouble: silent (the board does not run). */
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

#include "board.h"

#define CLOCK_HZ 16000000
#define SLICES_PER_MS 4
#define QUIET_SLICES (2 * SLICES_PER_MS)
/* How long the board runs on, in its own time, if the command ends with VPP on. */
#define AFTERLIFE_MS 4000

/* The ATmega328P's registers. Port B has the Uno's pins 8 to 13, and port D has 0 to 7. */
enum { PINB = 0x23, DDRB, PORTB, PIND = 0x29, DDRD, PORTD };
enum { B_RST = 0x01, B_DC = 0x02, B_CS = 0x04, B_SDA = 0x08, B_CLK = 0x20, D_VPP = 0x20, D_BUSY = 0x80 };

typedef struct {
    avr_t *avr;
    int pty;
    uint32_t pins;
    unsigned quiet_slices;
    bool uart_is_full, host_spoke_last;
} Uno;

static void set_input(Uno *uno, unsigned address, unsigned bit, bool high)
{
    uno->avr->data[address] = (uint8_t)(high ? uno->avr->data[address] | bit : uno->avr->data[address] & ~bit);
}

/* An input counts as its pull resistor leaves it. */
static bool level(const Uno *uno, unsigned port, unsigned bit, bool pulled_high)
{
    return uno->avr->data[port - 1] & bit ? uno->avr->data[port] & bit : pulled_high;
}

static void follow_pins(Uno *uno)
{
    uno->quiet_slices = 0;
    if (uno->avr->data[DDRB] & B_SDA)
        rig_drive(RIG_SDA, level(uno, PORTB, B_SDA, true));
    else
        rig_release_sda();
    rig_drive(RIG_RST, level(uno, PORTB, B_RST, true));
    rig_drive(RIG_DC, level(uno, PORTB, B_DC, false));
    rig_drive(RIG_CS, level(uno, PORTB, B_CS, true));
    rig_drive(RIG_CLK, level(uno, PORTB, B_CLK, false));
    rig_drive(RIG_VPP, level(uno, PORTD, D_VPP, false));
    set_input(uno, PINB, B_SDA, rig_sense(RIG_SDA));
}

/* Runs a few hundred million times in a burn. */
__attribute__((no_sanitize("address", "undefined"))) static void run_slice(Uno *uno)
{
    avr_t *avr = uno->avr;
    for (const avr_cycle_count_t end = avr->cycle + CLOCK_HZ / 1000 / SLICES_PER_MS; avr->cycle < end;) {
        if (avr_run(avr) != cpu_Running)
            g_error("the sketch has stopped at 0x%x", avr->pc);
        const uint8_t *data = avr->data;
        const uint32_t pins =
            (uint32_t)data[DDRB] << 24 | (uint32_t)(data[PORTB] << 16 | data[DDRD] << 8 | data[PORTD]);
        if (pins != uno->pins) {
            uno->pins = pins;
            follow_pins(uno);
        }
    }
}

static void send_to_host(avr_irq_t *irq, uint32_t value, void *data)
{
    (void)irq;
    Uno *uno = data;
    rig_count(1, uno->host_spoke_last);
    uno->host_spoke_last = false;
    uno->quiet_slices = 0;
    if (write(uno->pty, &(uint8_t){(uint8_t)value}, 1) != 1)
        rig_breach("the port's buffer overflowed");
}

static void note_flow(avr_irq_t *irq, uint32_t value, void *data)
{
    ((Uno *)data)->uart_is_full = irq->irq == UART_IRQ_OUT_XOFF && value;
}

static avr_irq_t *uart_irq(const Uno *uno, int which)
{
    return avr_io_getirq(uno->avr, (uint32_t)AVR_IOCTL_UART_GETIRQ('0'), which);
}

static void step(Uno *uno)
{
    /* An idle board waits a millisecond for each of its own, so that its clock never runs ahead of the host's. */
    if (++uno->quiet_slices >= QUIET_SLICES && uno->quiet_slices % SLICES_PER_MS == 0)
        poll(&(struct pollfd){.fd = uno->pty, .events = POLLIN}, 1, 1);
    for (uint8_t byte = 0; !uno->uart_is_full && read(uno->pty, &byte, 1) == 1;) {
        rig_count(1, 0);
        uno->host_spoke_last = true;
        uno->quiet_slices = 0;
        avr_raise_irq(uart_irq(uno, UART_IRQ_INPUT), byte);
    }
    set_input(uno, PIND, D_BUSY, rig_sense(RIG_BUSY));
    if (!rig_has_trouble("silent"))
        run_slice(uno);
}

static void log_nothing(avr_t *avr, const int severity, const char *format, va_list arguments)
{
    (void)avr, (void)severity, (void)format, (void)arguments;
}

static void start_board(Uno *uno, const char *sketch)
{
    static elf_firmware_t firmware;
    avr_global_logger_set(log_nothing);
    uno->avr = avr_make_mcu_by_name("atmega328p");
    if (!uno->avr || elf_read_firmware(sketch, &firmware) != 0 || avr_init(uno->avr) != 0)
        g_error("cannot load %s", sketch);
    firmware.frequency = CLOCK_HZ;
    avr_load_firmware(uno->avr, &firmware);
    avr_ioctl(uno->avr, (uint32_t)AVR_IOCTL_UART_SET_FLAGS('0'), &(uint32_t){0});
    avr_irq_register_notify(uart_irq(uno, UART_IRQ_OUTPUT), send_to_host, uno);
    avr_irq_register_notify(uart_irq(uno, UART_IRQ_OUT_XON), note_flow, uno);
    avr_irq_register_notify(uart_irq(uno, UART_IRQ_OUT_XOFF), note_flow, uno);
}

/* The far end stays open here too, so that the terminal outlives the command. */
static const char *open_port(Uno *uno)
{
    struct termios mode;
    uno->pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const char *port = uno->pty >= 0 && unlockpt(uno->pty) == 0 ? ptsname(uno->pty) : NULL;
    const int far_end = port ? open(port, O_RDWR | O_NOCTTY | O_CLOEXEC) : -1;
    if (far_end < 0 || tcgetattr(far_end, &mode) != 0)
        g_error("cannot make a pseudo-terminal");
    cfmakeraw(&mode);
    tcsetattr(far_end, TCSANOW, &mode);
    return port;
}

static GPid start_command(char **arguments, const char *port)
{
    g_auto(GStrv) command = g_strdupv(arguments);
    for (char **word = command; *word; word++) {
        GString *text = g_string_new(*word);
        g_string_replace(text, "{port}", port, 0);
        g_free(*word);
        *word = g_string_free(text, false);
    }
    GPid process = 0;
    if (!g_spawn_async(NULL, command, NULL,
                       G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CHILD_INHERITS_STDIN, NULL, NULL,
                       &process, NULL))
        g_error("cannot run %s", command[0]);
    return process;
}

/* simavr frees little of what it allocates. */
__attribute__((visibility("default"))) const char *rig_leak_options(void) __asm__("__lsan_default_options");
const char *rig_leak_options(void)
{
    return "detect_leaks=0";
}

int main(int argc, char **argv)
{
    if (argc < 3)
        g_error("usage: rig-uno SKETCH.elf COMMAND...");
    Uno uno = {0};
    start_board(&uno, argv[1]);
    const GPid process = start_command(argv + 2, open_port(&uno));
    rig_set_programmer(process);
    int status = 0;
    for (unsigned slice = 0; slice % 64 != 0 || waitpid(process, &status, WNOHANG) == 0; slice++)
        step(&uno);
    for (unsigned slice = 0; rig_sense(RIG_VPP) && slice < AFTERLIFE_MS * SLICES_PER_MS; slice++)
        step(&uno);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
