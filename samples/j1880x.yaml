# A starting point for a 128 x 64 STN module. It has not been tried on a panel, and every glass wants its own voltage:
#   lutforge fit THIS.yaml --vlcd 8.5V     picks the ratio and volume for the Vop in the module's datasheet
#   lutforge-prog -p PROGRAMMER try THIS.yaml     shows a test pattern, so that you can trim the volume by eye
lutforge: 1
chip: j1880x

duty: 1/65 # as pins DT2 and DT1 are wired: 1/65, 1/55, 1/49 or 1/33
bias: 1/9  # or 1/7, at this duty

# Contrast. `lutforge info` shows the voltages that these give.
resistor_ratio: 3 # coarse, 0 to 7
volume: 39        # fine, 0 to 63
temperature_coefficient: -0.11 %/C # or -0.05 %/C

# Reverse these if the picture is mirrored or upside down.
seg_direction: normal
com_direction: normal

inverse: false
scroll_line: 0 # 0 to 63

# `lutforge chips j1880x` lists the other settings.
