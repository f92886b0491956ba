# Good Display GD8102, from its datasheet. No dump of one is public, so nothing here has met a real chip.
# A place is BYTE, BYTE.BIT or BYTE.HIGH:LOW; several places join, the most significant first.
lutforge_chip: 1
name: gd8102
aliases: [uc8171, il0324]
kind: epaper
title: e-paper controller, up to 240 x 512, with two OTP banks
sources: 240
gates: 512
packing: levels_frames_repeat

settings:
  # A waveform's
  mode: {about: two colours or three (KW/R), bits: 1, reset: 0, names: [kwr, kw]}
  frame_rate:
    about: frame rate (FRS)
    bits: 4
    reset: 4
    unit: Hz
    values: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 200]
  # The datasheet marks code 7 as the default, yet prints the byte as 00; a 9 V gate could not pass a 10 V source.
  vgh: {about: gate voltage (VG_LVL), bits: 3, reset: 7, unit: V, values: [9, 10, 11, 12, 17, 18, 19, 20]}
  vdh: {about: positive source rail (VDH_LVL), bits: 6, reset: 0x26, unit: V, decimals: 1, first: 2.4, step: 0.2}
  vdl: {about: negative source rail (VDL_LVL), bits: 6, reset: 0x26, unit: V, decimals: 1, first: -2.4, step: -0.2}
  vdhr: {about: red source rail (VDHR_LVL), bits: 6, reset: 3, unit: V, decimals: 1, first: 2.4, step: 0.2}
  vcom_dc:
    about: VCOM offset (VDCS)
    bits: 6
    reset: 0
    unit: V
    decimals: 2
    first: -0.1
    step: -0.05
    max_code: 0x3a
    saturates: true
  vcom_hv: {about: VCOM swings to the gate voltages (VCOM_HV), bits: 1, reset: 0, names: [false, true]}
  vcom_end: {about: VCOM after the LUT (VCEND), bits: 1, reset: 0, names: [dc, float]}
  border_end: {about: border after the LUT (BDEND), bits: 2, reset: 2, names: [0v, 0v, vcom_dc, float]}
  xon_states: {about: states with all gates on (XON), bits: 10, reset: 0, states: true}
  kwe_states: {about: states that use the KW LUTs in KWR mode (KWE), bits: 10, reset: 0, states: true}

  # A bank's
  check_code:
    {about: whether the chip may use the bank, bits: 8, reset: 0xa5, names: {0xa5: valid, 0: retired, 0xff: blank}}
  lut_version: {about: LUT version (LUT_REV), bits: 8, reset: 0xff, hex: true}

  # Command defaults
  enable_key:
    {about: whether the chip uses the defaults, bits: 8, reset: 0xa5, names: {0xa5: valid, 0: retired, 0xff: blank}}
  lut_source: {about: where LUTs come from (REG), bits: 1, reset: 0, names: [otp, register]}
  gate_scan: {about: gate scan direction (UD), bits: 1, reset: 1, names: [down, up]}
  source_shift: {about: source shift direction (SHL), bits: 1, reset: 1, names: [left, right]}
  power_off_delay: {about: source to gate power-off time (T_VDS_OFF), bits: 2, reset: 0, unit: frames, first: 1}
  booster_a_period: {about: soft-start time of phase A (BT_PHA), bits: 2, reset: 0, unit: ms, first: 10, step: 10}
  booster_a_strength: {about: driving strength of phase A (BT_PHA), bits: 3, reset: 2, first: 1}
  booster_a_off_time: &off_time
    about: least GDR off time in phase A (BT_PHA)
    bits: 3
    reset: 7
    unit: us
    decimals: 2
    values: [0.27, 0.34, 0.40, 0.54, 0.80, 1.54, 3.34, 6.58]
  booster_b_period: {about: soft-start time of phase B (BT_PHB), bits: 2, reset: 0, unit: ms, first: 10, step: 10}
  booster_b_strength: {about: driving strength of phase B (BT_PHB), bits: 3, reset: 2, first: 1}
  booster_b_off_time: {<<: *off_time, about: least GDR off time in phase B (BT_PHB)}
  booster_c_strength: {about: driving strength of phase C (BT_PHC), bits: 3, reset: 2, first: 1}
  booster_c_off_time: {<<: *off_time, about: least GDR off time in phase C (BT_PHC)}
  kw_luts:
    {about: when KWR mode uses the KW LUTs (ATRED and NORED), bits: 2, reset: 0, names: [never, always, auto, always]}
  border_float: {about: leave the border floating (BDZ), bits: 1, reset: 0, names: [false, true]}
  border_select: {about: which LUT drives the border (BDV), bits: 2, reset: 3}
  copy_new_to_old:
    {about: copy the new picture over the old after a refresh (N2OCP), bits: 1, reset: 0, names: [false, true]}
  data_polarity: {about: how picture bits choose LUTs (DDX), bits: 2, reset: 1}
  data_interval: {about: VCOM to data interval (CDI), bits: 4, reset: 7, unit: lines, first: 17, step: -1}
  # Four periods of 667 ns a step.
  source_to_gate: &overlap
    {about: source to gate non-overlap (S2G), bits: 4, reset: 2, unit: us, decimals: 3, first: 2.668, step: 2.668}
  gate_to_source: {<<: *overlap, about: gate to source non-overlap (G2S)}
  hres: {about: width in pixels (HRES), bits: 5, reset: 0x1e, step: 8, min_code: 1, max_code: 0x1e}
  vres: {about: height in pixels (VRES), bits: 10, reset: 512, min_code: 1, max_code: 512}
  source_start: {about: first source output (HST), bits: 5, reset: 0, step: 8, max_code: 0x1d}
  gate_start: {about: first gate output (VST), bits: 9, reset: 0}
  vcom_saving: {about: VCOM power-saving width (VCOM_W), bits: 4, reset: 0, unit: lines}
  source_saving: {about: source power-saving width (SD_W), bits: 4, reset: 0, unit: us, decimals: 2, step: 0.66}
  low_voltage:
    {about: supply level that counts as low (LVD_SEL), bits: 2, reset: 3, unit: V, decimals: 1, first: 2.2, step: 0.1}

# "OTP address mapping" and "Command default setting". Places count from the start of the bank.
bank:
  size: 0xc00
  fields: {check_code: "0x00", lut_version: "0x01"}
  boundaries: 0x02
  defaults:
    area: {at: 0x0d, size: 18}
    fields:
      enable_key: "0x0d"
      lut_source: "0x0e.5"
      mode: "0x0e.4"
      gate_scan: "0x0e.3"
      source_shift: "0x0e.2"
      power_off_delay: "0x0f.5:4"
      booster_a_period: "0x10.7:6"
      booster_a_strength: "0x10.5:3"
      booster_a_off_time: "0x10.2:0"
      booster_b_period: "0x11.7:6"
      booster_b_strength: "0x11.5:3"
      booster_b_off_time: "0x11.2:0"
      booster_c_strength: "0x12.5:3"
      booster_c_off_time: "0x12.2:0"
      kw_luts: "0x13.1:0"
      border_float: "0x14.7"
      border_select: "0x14.5:4"
      copy_new_to_old: "0x14.3"
      data_polarity: "0x14.1:0"
      data_interval: "0x15.3:0"
      source_to_gate: "0x16.7:4"
      gate_to_source: "0x16.3:0"
      hres: "0x17.7:3"
      vres: "0x18.1:0 0x19"
      source_start: "0x1a.7:3"
      gate_start: "0x1b.0 0x1c"
      vcom_saving: "0x1d.7:4"
      source_saving: "0x1d.3:0"
      low_voltage: "0x1e.1:0"
    dont_care:
      psr: {at: "0x0e.7:6 0x0e.1:0", fill: 3}
      pfs: "0x0f.7:6 0x0f.3:0"
      btst: "0x12.7:6"
      kwopt: "0x13.7:2"
      cdi: "0x14.6 0x14.2 0x15.7:4"
      tres: "0x17.2:0 0x18.7:2"
      gsst: "0x1a.2:0 0x1b.7:1"
      lvsel: "0x1e.7:2"
  border: {at: 0x1f, states: 7}
  ranges: {at: 0x49, count: 12, size: 247}
  reserved: [{at: 0xbdd, size: 35}, {at: 0xbdd, size: 35}]

# "LUT format in OTP". Places count from the start of the range.
range:
  kw:
    fields: &header
      frame_rate: "0.7:4"
      vgh: "0.2:0"
      vdh: "1.5:0"
      vdl: "2.5:0"
      vdhr: "3.5:0"
      vcom_dc: "5.5:0"
      vcom_hv: "0.3"
      vcom_end: "1.6"
      border_end: "2.7:6"
      xon_states: "3.7:6 4"
    dont_care: {kw_header: "1.7 5.7:6"}
    states: 7
    luts: {vcom: 6, ww: 48, kw: 90, wk: 132, kk: 174}
    tail: {at: 216, size: 31}
  kwr:
    fields: {<<: *header, kwe_states: "5.7:6 6"}
    dont_care: {kwr_header: "1.7"}
    states: 10
    luts: {vcom: 7, red: 67, white: 127, black: 187}

# "Command table", in the order that they are sent. `fixed` gives the bits outside the fields.
registers:
  psr: {command: 0x00, fixed: "03", fields: {lut_source: "0.5", mode: "0.4", gate_scan: "0.3", source_shift: "0.2"}}
  pwr:
    command: 0x01
    fixed: "07 00 00 00 00"
    fields:
      vcom_hv: "1.3"
      vgh: "1.2:0"
      vdh: "2.5:0"
      vdl: "3.5:0"
      vdhr: "4.5:0"
  btst:
    command: 0x06
    fixed: "00 00 00"
    fields:
      booster_a_period: "0.7:6"
      booster_a_strength: "0.5:3"
      booster_a_off_time: "0.2:0"
      booster_b_period: "1.7:6"
      booster_b_strength: "1.5:3"
      booster_b_off_time: "1.2:0"
      booster_c_strength: "2.5:3"
      booster_c_off_time: "2.2:0"
  lutopt: {command: 0x2a, fixed: "00 00", fields: {xon_states: "0.7:6 1"}}
  kwopt: {command: 0x2b, fixed: "00 00 00", fields: {kw_luts: "0.1:0", kwe_states: "1.7:6 2"}}
  pll: {command: 0x30, fixed: "00", fields: {frame_rate: "0.3:0"}}
  cdi:
    command: 0x50
    fixed: "00 00"
    fields:
      border_float: "0.7"
      border_select: "0.5:4"
      copy_new_to_old: "0.3"
      data_polarity: "0.1:0"
      data_interval: "1.3:0"
  evs: {command: 0x52, fixed: "00", fields: {vcom_end: "0.3", border_end: "0.1:0"}}
  tcon: {command: 0x60, fixed: "00", fields: {source_to_gate: "0.7:4", gate_to_source: "0.3:0"}}
  tres: {command: 0x61, fixed: "00 00 00", fields: {hres: "0.7:3", vres: "1.1:0 2"}}
  gsst: {command: 0x65, fixed: "00 00 00", fields: {source_start: "0.7:3", gate_start: "1.0 2"}}
  vdcs: {command: 0x82, fixed: "00", fields: {vcom_dc: "0.5:0"}}
  pws: {command: 0xe3, fixed: "00", fields: {vcom_saving: "0.7:4", source_saving: "0.3:0"}}

# GD8102's datasheet shows a dummy byte before the OTP's data; that of its twin UC8171 does not.
bus: {first_lut_command: 0x20, revision_size: 2, chip_revision: 0x0c, may_send_dummy: true}
