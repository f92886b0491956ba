/* What the font tests share. */
#pragma once

#include "support/support.h"

#define HEAD "lutforge: 1\nchip: nt7603\n"
#define ROM_SIZE 4096
#define STRIDE 16

#define T_ROWS "[\"#####\", \"..#..\", \"..#..\", \"..#..\", \"..#..\", \"..#..\", \"..#..\", \".....\"]"
#define T_BYTES "1f 04 04 04 04 04 04 00 00 00 00 00 00 00 00 00"
#define TALL_ROWS                                                                                                      \
    "[\"#....\", \".....\", \".....\", \".....\", \".....\", \".....\", \".....\", \".....\", \"...#.\", \"....#\"]"
#define TALL_BYTES "10 00 00 00 00 00 00 00 02 01 00 00 00 00 00 00"
#define BLANK_BYTES "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"

/* Builds a project in the scratch folder with the program. Returns ROM_SIZE bytes. */
const uint8_t *built_rom(const char *project);
/* One code's bytes, as hex. */
const char *slot_hex(const uint8_t *rom, unsigned code);
#define assert_slot(rom, code, hex) cr_assert_str_eq(slot_hex(rom, code), hex)

/* Writes the starting project as sample.yaml, and returns its build. */
const uint8_t *sample_rom(void);
/* Runs `import ARGUMENTS` into imported.yaml, and returns its build. `messages` may be NULL. */
const uint8_t *imported_rom(const char *arguments, const char **messages);
/* Runs a command that must exit 2, and returns its message. */
const char *refusal(const char *command);

/* Reads a BDF font without the code under test. Each glyph below code 256 goes into `rom`, with the baseline under
 * row `ascent`. Returns their number. */
unsigned read_bdf(const char *path, int ascent, uint8_t rom[static ROM_SIZE]);
