# Format version 1, frozen. Never edit this file or its build.
lutforge: 1
chip: uc8179

x-rails: &rails
  mode: kw
  frame_rate: 50 Hz
  vgh: 20 V
  vdh: 15 V
  vdl: -15 V
  vdhr: 3 V
  vcom_dc: -1.5 V

waveforms:
  frost:
    <<: *rails
    luts:
      vcom:
        - {phases: [dc 60, dc 6], repeat: 1}
        - {phases: [dc 16, dc 16], repeat: 3}
        - {phases: [dc 60, dc 6], repeat: 1}
      ww: &frost_white
        - {phases: [vdh 60, gnd 6], repeat: 1}
        - {phases: [vdl 16, vdh 16], repeat: 3}
        - {phases: [vdl 60, gnd 6], repeat: 1}
      kw: *frost_white
      wk: &frost_black
        - {phases: [vdl 60, gnd 6], repeat: 1}
        - {phases: [vdh 16, vdl 16], repeat: 3}
        - {phases: [vdh 60, gnd 6], repeat: 1}
      kk: *frost_black

  cold:
    <<: *rails
    luts:
      vcom:
        - {phases: [dc 36, dc 3], repeat: 1}
        - {phases: [dc 10, dc 10], repeat: 2}
        - {phases: [dc 36, dc 3], repeat: 1}
      ww: &cold_white
        - {phases: [vdh 36, gnd 3], repeat: 1}
        - {phases: [vdl 10, vdh 10], repeat: 2}
        - {phases: [vdl 36, gnd 3], repeat: 1}
      kw: *cold_white
      wk: &cold_black
        - {phases: [vdl 36, gnd 3], repeat: 1}
        - {phases: [vdh 10, vdl 10], repeat: 2}
        - {phases: [vdh 36, gnd 3], repeat: 1}
      kk: *cold_black

  room:
    <<: *rails
    luts:
      vcom:
        - {phases: [dc 20, dc 2], repeat: 1}
        - {phases: [dc 6, dc 6], repeat: 2}
        - {phases: [dc 20, dc 2], repeat: 1}
      ww: &room_white
        - {phases: [vdh 20, gnd 2], repeat: 1}
        - {phases: [vdl 6, vdh 6], repeat: 2}
        - {phases: [vdl 20, gnd 2], repeat: 1}
      kw: *room_white
      wk: &room_black
        - {phases: [vdl 20, gnd 2], repeat: 1}
        - {phases: [vdh 6, vdl 6], repeat: 2}
        - {phases: [vdh 20, gnd 2], repeat: 1}
      kk: *room_black

  warm:
    <<: *rails
    luts:
      vcom:
        - {phases: [dc 16, dc 1], repeat: 1}
        - {phases: [dc 4, dc 4], repeat: 2}
        - {phases: [dc 16, dc 1], repeat: 1}
      ww: &warm_white
        - {phases: [vdh 16, gnd 1], repeat: 1}
        - {phases: [vdl 4, vdh 4], repeat: 2}
        - {phases: [vdl 16, gnd 1], repeat: 1}
      kw: *warm_white
      wk: &warm_black
        - {phases: [vdl 16, gnd 1], repeat: 1}
        - {phases: [vdh 4, vdl 4], repeat: 2}
        - {phases: [vdh 16, gnd 1], repeat: 1}
      kk: *warm_black

  partial:
    <<: *rails
    luts:
      vcom: [{phases: [dc 18, dc 2], repeat: 1}]
      ww: [{phases: [gnd 18, gnd 2], repeat: 1}]
      kw: [{phases: [vdl 18, gnd 2], repeat: 1}]
      wk: [{phases: [vdh 18, gnd 2], repeat: 1}]
      kk: [{phases: [gnd 18, gnd 2], repeat: 1}]

  red:
    mode: KWR
    frame_rate: 100
    vgh: 18V
    vdh: 14000 mV
    vdl: −13,8 V
    vdhr: 5.2 V
    vcom_dc_raw: 0x55
    vcom_end: float
    border_end: 0v
    xon_states: [1, 10]
    kwe_states: [2, 9]
    kwr_header_spare_raw: 1
    gray: false
    waive: [dc-balance]
    luts:
      vcom: [{phases: [vcomh 1, vcoml 2, float 3, dc 4]}]
      red: [{phases: [vdhr 200], repeat: 255}]
      red_raw: "40 09 00 00 00 00 80 01 00 00 00 01"
      white: []
      black: blank
  tailed: {<<: *rails, tail_raw: "01 02", luts: {vcom: [], ww: [], kw: [], wk: [], kk: []}}
  from registers:
    mode: kw
    data_polarity: 1
    registers: {hres: 648, vres: 480, border_ldo: true}
    luts: {vcom: [], ww: [], kw: [{phases: [vdl 9]}], wk: [{phases: [vdh 9]}], kk: [], border: [{phases: [gnd 9]}]}

banks:
  - bank: 0
    check_code: retired   # burnt to 00, so the chip passes on to bank 1
    lut_version: 1
    defaults: &defaults {mode: kw, hres: 800, vres: 480}
    ranges:
      - {up_to: -5 °C, blank: true}
      - {waveform: red}
    unused_boundaries_raw: {9: 0x12}
    unused_ranges_raw: {11: tailed}
    reserved_raw: "a5 0c"

  - bank: 1
    lut_version: 2
    product_version: 0x010200
    defaults:
      <<: *defaults
      psr_spare_raw: 0x4
      lut_source: otp
      gate_scan: down
      source_shift: left
      booster_a_period: 20 ms
      booster_a_strength: 5
      booster_a_off_time: 0.4 us
      booster_b_period: 30 ms
      booster_b_strength: 6
      booster_b_off_time: 0.8 us
      kw_luts: auto
      border_float: true
      border_select: 1
      copy_new_to_old: true
      data_polarity: 0
      data_interval: 4 lines
      source_to_gate: 5.336 us
      gate_to_source: 10.672 us
      source_start: 0
      gate_start: 8
      vcom_saving: 2 lines
      source_saving: 1.32 us
      low_voltage: 2.3 V
      enable_key: valid
      booster_c1_strength: 2
      booster_c1_off_time: 1.54 us
      booster_c2: true
      booster_c2_strength: 8
      booster_c2_off_time: 3.34 us
      booster_c2_up_to: -10 C
    border:
      - {phases: [vdh 16, vdl 16], repeat: 1}
    ranges:
      - {up_to: 0 C, waveform: frost}
      - {up_to: 12 C, waveform: cold}
      - {up_to: 30 C, waveform: room}
      - {up_to: 80 C, waveform: warm}
      - {waveform: partial}
    user: "4c 4f 54 20 37"  # free bytes, here "LOT 7"
