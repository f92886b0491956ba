# A black-and-white panel on a GD8102.
# This is a starting point: it is not tuned for any panel, and has not been tried on one. Set vcom_dc and the
# resolution to your panel's, and tune with `lutforge-prog try` before you burn anything.
lutforge: 1
chip: gd8102

waveforms:
  room: &room
    mode: kw            # kw is black and white, with 7 states a LUT; kwr adds red, with 10
    frame_rate: 50 Hz
    vgh: 20 V           # the gates; keep it well above the source rails
    vdh: 15 V           # drives a pixel toward black
    vdl: -15 V          # drives it toward white
    vdhr: 3 V           # the red rail, unused here
    vcom_dc: -1.5 V     # differs from panel to panel; `lutforge-prog vcom` measures it

    # A LUT is a list of states. A state is up to four "level frames" phases, played `repeat` times.
    # Each pixel gets the LUT of its old and new colour: ww, kw (black to white), wk or kk.
    # Here a pixel is pushed away from its target, shaken, and driven to the target for as long as it was
    # pushed away. So no charge is left behind.
    luts:
      vcom:             # dc, vcomh, vcoml or float
        - {phases: [dc 20, dc 2], repeat: 1}
        - {phases: [dc 6, dc 6], repeat: 2}
        - {phases: [dc 20, dc 2], repeat: 1}
      ww: &room_white   # gnd, vdh, vdl or vdhr
        - {phases: [vdh 20, gnd 2], repeat: 1}
        - {phases: [vdl 6, vdh 6], repeat: 2}
        - {phases: [vdl 20, gnd 2], repeat: 1}
      kw: *room_white
      wk: &room_black
        - {phases: [vdl 20, gnd 2], repeat: 1}
        - {phases: [vdh 6, vdl 6], repeat: 2}
        - {phases: [vdh 20, gnd 2], repeat: 1}
      kk: *room_black

  # Cold ink is slow, so the same pattern runs twice as long.
  cold:
    <<: *room           # everything as in `room`, but for the keys below
    luts:
      vcom:
        - {phases: [dc 40, dc 4], repeat: 1}
        - {phases: [dc 12, dc 12], repeat: 2}
        - {phases: [dc 40, dc 4], repeat: 1}
      ww: &cold_white
        - {phases: [vdh 40, gnd 4], repeat: 1}
        - {phases: [vdl 12, vdh 12], repeat: 2}
        - {phases: [vdl 40, gnd 4], repeat: 1}
      kw: *cold_white
      wk: &cold_black
        - {phases: [vdl 40, gnd 4], repeat: 1}
        - {phases: [vdh 12, vdl 12], repeat: 2}
        - {phases: [vdh 40, gnd 4], repeat: 1}
      kk: *cold_black

# The OTP has two banks. Bank 1 is left blank here, which keeps one more burn in hand.
banks:
  - bank: 0
    lut_version: 1
    # What the chip's registers hold after reset. `lutforge chips gd8102` lists every key.
    defaults: {mode: kw, hres: 240, vres: 416}
    # Up to 12 ranges, from cold to warm.
    ranges:
      - {up_to: 10 C, waveform: cold}
      - {waveform: room}  # every temperature above
