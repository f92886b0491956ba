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

banks:
	- bank: 0
		lut_version: 1
		defaults: {mode: kw, hres: 240, vres: 416}
		ranges:
			- {up_to: 10 C, waveform: cold}
			- {waveform: room}  # every temperature above
