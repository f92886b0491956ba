# Format version 1, frozen. Never edit this file or its build.
lutforge: 1
chip: j1880x

duty: 1/65 # as pins DT2 and DT1 are wired: 1/65, 1/55, 1/49 or 1/33
bias: 1/9  # or 1/7, at this duty

resistor_ratio: 3 # coarse, 0 to 7
volume: 39        # fine, 0 to 63
temperature_coefficient: -0.11 %/C # or -0.05 %/C

seg_direction: normal
com_direction: reverse

inverse: false
scroll_line: 5 # 0 to 63

