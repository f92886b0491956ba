# A black, white and red panel on a GD8102.
# This is a starting point: it is not tuned for any panel, and has not been tried on one. Red depends on the film
# most of all, so expect to change vdhr and the last state.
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
    vcom_dc: -1.5 V
    luts:
      vcom:
        - {phases: [dc 30, dc 4], repeat: 1}
        - {phases: [dc 8, dc 8], repeat: 6}
        - {phases: [dc 30, dc 4], repeat: 1}
        - {phases: [dc 10, dc 75], repeat: 4}
      # Balance counts volts, not frames: 300 frames at 5 V cancel 100 frames at -15 V.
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
    defaults: {mode: kwr, hres: 240, vres: 416}
    ranges:
      - {waveform: tricolour}
