# Figures from the NT7603 datasheet: "Character Generator ROM", "Instruction Set" and "Interface to LCD".
lutforge_chip: 1
name: nt7603
aliases: []
kind: font
title: Novatek NT7603, 16 x 2 character LCD controller

width: 5           # dots in a row
baseline: 7        # rows from the top of a cell to the foot of a capital
columns: 16        # characters on a line: 80 segment drivers
rows_per_code: 16  # in the image. The maker's file format is undocumented, so this layout is lutforge's own.

# The cursor lies on the last row of a short cell, and under a tall one.
short: {rows: 8, lines: 2, cgram_patterns: 8}
tall: {rows: 10, lines: 1, cgram_patterns: 4}

cgram:
  codes: 16                # 0x00 to 0x0f; those from 0x08 repeat the first eight
  bytes: 64
  set_address: 0x40        # the instruction, to which the address is added
  set_ddram_address: 0x80

# By the number of characters. The first is the default. Codes that are not listed are short.
roms:
  - size: 240
    tall: [[0x10, 0x1f], [0xe0, 0xff]]
  - size: 192
    tall: [[0xe0, 0xff]]
    fixed: [[0x10, 0x1f], [0x80, 0x9f]]  # "full character patterns", which the user cannot draw
