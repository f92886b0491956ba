# Format version 1, frozen. Never edit this file or its build.
lutforge: 1
chip: nt7603
rom: 192
glyphs:
  0x01: ["#.#.#", ".#.#."]
  84: ["#####", "..#..", "..#..", "..#..", "..#..", "..#..", "..#..", "....."]
  0xdf:
    char: °
    rows: |
      ..#..
      .#.#.
      ..#..
  0xe0: {char: U+03BC, rows: ["X...X", "X...X", "X...X", "X...X", "X..XX", "XXX.X", "X....", "X....", "X....", "X...."]}
  0xa1: {rows: ["....#"], raw_bits: "e0"}
