# JinglongChip J1880X, from its datasheet, revision 1.0. Its command set is the UC1701's.
lutforge_chip: 1
name: j1880x
aliases: [uc1701]
kind: stn
title: STN LCD controller, 132 x 65
columns: 132
rows: 64
reset_low: 3 us
reset_wait: 6000 us # the power-up table says 5 ms, and the timing table 6

# Pins DT2 and DT1 select the duty. The biases are those of BR = 0 and BR = 1.
duties:
  - {lines: 65, bias: [9, 7], frame_rate: 77 Hz}
  - {lines: 55, bias: [8, 6], frame_rate: 136 Hz}
  - {lines: 49, bias: [8, 6], frame_rate: 153 Hz}
  - {lines: 33, bias: [6, 5], frame_rate: 76 Hz}

supply:
  vref: 1.68 V
  volume_divisor: 162
  ratios: [3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143] # 1 + Rb/Ra
  nominal: 25 C
  coldest: -30 C
  hottest: 85 C
  limit: 11.5 V
  min_bias: 0.80 V # the "LCD data voltage"
  max_bias: 1.32 V
  min_steepness: 0.72 # of Von / Voff - 1, for the LC's (V90 - V10) / V10
  max_steepness: 0.80

settings:
  bias: {about: bias ratio (BR), bits: 1, reset: 0}
  resistor_ratio: {about: coarse contrast (Rb/Ra), bits: 3, reset: 4}
  volume: {about: fine contrast (PM), bits: 6, reset: 32}
  temperature_coefficient:
    {about: change of VLCD a degree (TC), bits: 1, reset: 1, unit: "%", decimals: 2, values: [-0.05, -0.11]}
  seg_direction: {about: column order (MX), bits: 1, reset: 0, names: [normal, reverse]}
  com_direction: {about: row order (MY), bits: 1, reset: 0, names: [normal, reverse]}
  inverse: &flag {about: invert every dot (PXV), bits: 1, reset: 0, names: [false, true]}
  scroll_line: {about: rows to scroll up (SL), bits: 6, reset: 0}
  all_pixels_on: {<<: *flag, about: turn every dot on (APO)}
  display_on: {<<: *flag, about: wake and drive the glass (DE)}
  booster: {<<: *flag, about: charge pump (PC2)}
  regulator: {<<: *flag, about: voltage regulator (PC1)}
  follower: {<<: *flag, about: voltage follower (PC0)}
  page_address: {about: page of the first data byte (PA), bits: 4, reset: 0, max_code: 8}
  column_address: {about: column of the first data byte (CA), bits: 8, reset: 0, max_code: 131}
  column_wrap: {<<: *flag, about: wrap the column address (WA1)}
  page_wrap: {<<: *flag, about: wrap the page address (WA0)}
  cursor_update: {<<: *flag, about: advance the column on writes only (CUM)}
  booster_ratio: {about: ignored by this chip (BL), bits: 2, reset: 0}

# In power-up order. `bytes` is what is sent where a project is silent, and `ignored` has the don't-care bits.
# A field's place is BYTE.BIT or BYTE.HIGH:LOW. The first command that matches a byte is the one meant.
commands:
  - name: Set Advanced Program Control 0
    bytes: fa 90
    fields: {temperature_coefficient: "1.7", column_wrap: "1.1", page_wrap: "1.0"}
  - {name: Set SEG Direction, bytes: a0, fields: {seg_direction: "0.0"}}
  - {name: Set COM Direction, bytes: c0, ignored: "07", fields: {com_direction: "0.3"}}
  - {name: Set VLCD Resistor Ratio, bytes: "24", fields: {resistor_ratio: "0.2:0"}}
  - {name: Set LCD Bias Ratio, bytes: a2, fields: {bias: "0.0"}}
  - {name: Set Electronic Volume, bytes: 81 20, fields: {volume: "1.5:0"}}

  # The power-up table leaves these out. They go where it writes the picture.
  - {name: Set Scroll Line, bytes: "40", fields: {scroll_line: "0.5:0"}}
  - {name: Set Inverse Display, bytes: a6, fields: {inverse: "0.0"}}
  - {name: Set All Pixel On, bytes: a4, fields: {all_pixels_on: "0.0"}}
  - {name: Set Booster Ratio, bytes: f8 00, send: if_set, fields: {booster_ratio: "1.1:0"}, remark: does nothing on this chip}
  - {name: Reset Cursor Update Mode, bytes: ee, send: if_set, sets: {cursor_update: false}}
  - {name: Set Page Address, bytes: b0, send: if_set, fields: {page_address: "0.3:0"}}
  - {name: Set Column Address MSB, bytes: "10", send: if_set, from_bit: 4, fields: {column_address: "0.3:0"}}
  - {name: Set Column Address LSB, bytes: "00", send: if_set, fields: {column_address: "0.3:0"}}
  - {name: Set Cursor Update Mode, bytes: e0, send: if_set, sets: {cursor_update: true}}

  - {name: Set Power Control, bytes: 2f, fields: {booster: "0.2", regulator: "0.1", follower: "0.0"}}
  - {name: Set Display Enable, bytes: af, fields: {display_on: "0.0"}}

  - name: System Reset
    bytes: e2
    send: never
    sets:
      {resistor_ratio: 4, volume: 32, com_direction: normal, scroll_line: 0, page_address: 0, column_address: 0,
       cursor_update: false}
  - {name: NOP, bytes: e3, send: never}
  - {name: Set Static Indicator Off, bytes: ac, send: never, remark: does nothing on this chip}
  - {name: Set Static Indicator On, bytes: ad 00, ignored: 00 ff, send: never, remark: does nothing on this chip}
  - {name: Set Advanced Program Control 1, bytes: fb 00, ignored: 00 ff, send: forbidden}
  - {name: Set Test Control, bytes: fc 00, ignored: 03 ff, send: forbidden}
