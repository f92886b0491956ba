# Format version 1, frozen. Never edit this file or its build.
lutforge: 1
chip: gd8102

waveforms:
  tricolour:
    mode: kwr           # one LUT for each target colour, whatever the pixel showed before
    frame_rate: 50 Hz
    vgh: 20 V
    vdh: 15 V
    vdl: -15 V
    vdhr: 5 V           # a weak field lifts the red pigment and leaves the black behind
    vcom_dc: -3 V
    vcom_hv: true
    vcom_end: float
    border_end: float
    xon_states: [2, 9]
    kwe_states: [1, 10]
    luts:
      vcom:
        - {phases: [dc 30, dc 4], repeat: 1}
        - {phases: [dc 8, dc 8], repeat: 6}
        - {phases: [dc 30, dc 4], repeat: 1}
        - {phases: [dc 10, dc 75], repeat: 4}
      red:
        - {phases: [vdl 30, gnd 4], repeat: 1}
        - {phases: [vdh 8, vdl 8], repeat: 6}    # shakes the pigments loose
        - {phases: [vdl 30, gnd 4], repeat: 1}
        - {phases: [vdl 10, vdhr 75], repeat: 4}
      white:
        - {phases: [vdh 30, gnd 4], repeat: 1}
        - {phases: [vdl 8, vdh 8], repeat: 6}
        - {phases: [vdl 30, gnd 4], repeat: 1}
        - {phases: [gnd 10, gnd 75], repeat: 4}  # waits for red
      black:
        - {phases: [vdl 30, gnd 4], repeat: 1}
        - {phases: [vdh 8, vdl 8], repeat: 6}
        - {phases: [vdh 30, gnd 4], repeat: 1}
        - {phases: [gnd 10, gnd 75], repeat: 4}

banks:
  - bank: 0
    lut_version: 1
    defaults:
      mode: kwr
      hres: 240
      vres: 416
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
      power_off_delay: 3 frames
      booster_c_strength: 2
      booster_c_off_time: 1.54 us
    ranges:
      - {waveform: tricolour}
