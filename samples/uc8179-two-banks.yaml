# A panel in its second life: bank 0 has been retired, and bank 1 holds five ranges.
# This is a starting point: it is not tuned for any panel, and has not been tried on one.
lutforge: 1
chip: uc8179

# Keys that start with "x-" are your own: a place to keep what several waveforms share.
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

  # Drives only the pixels that change, with no flash. What kw leaves behind, wk takes back.
  partial:
    <<: *rails
    luts:
      vcom: [{phases: [dc 18, dc 2], repeat: 1}]
      ww: [{phases: [gnd 18, gnd 2], repeat: 1}]
      kw: [{phases: [vdl 18, gnd 2], repeat: 1}]
      wk: [{phases: [vdh 18, gnd 2], repeat: 1}]
      kk: [{phases: [gnd 18, gnd 2], repeat: 1}]

banks:
  - bank: 0
    check_code: retired   # burnt to 00, so the chip passes on to bank 1
    lut_version: 1
    defaults: &defaults {mode: kw, hres: 800, vres: 480}
    ranges:
      - {waveform: room}

  - bank: 1
    lut_version: 2
    product_version: 0x010200
    defaults: *defaults
    # Flashes the border, and leaves it white.
    border:
      - {phases: [vdh 16, vdl 16], repeat: 1}
    ranges:
      - {up_to: 0 C, waveform: frost}
      - {up_to: 12 C, waveform: cold}
      - {up_to: 30 C, waveform: room}
      - {up_to: 80 C, waveform: warm}
      # No panel gets this hot: a driver forces the temperature to select it. `lutforge info` shows how.
      - {waveform: partial}
    user: "4c 4f 54 20 37"  # free bytes, here "LOT 7"
