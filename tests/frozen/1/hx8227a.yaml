# Format version 1, frozen. Never edit this file or its build.
lutforge: 1
chip: hx8227a

avdd: 5.0 V
vcom: 2.5 V # midway between the polarities; `fit` centres the references on it

references:
  v0: 4.750 V  # code 255
  v1: 4.250 V  # code 224
  v2: 3.950 V  # code 192
  v3: 3.700 V  # code 128
  v4: 3.500 V  # code 64
  v5: 3.400 V  # code 32
  v6: 3.100 V  # code 0
  v7: 1.900 V  # code 0
  v8: 1.600 V  # code 32
  v9: 1.500 V  # code 64
  v10: 1.300 V # code 128
  v11: 1.050 V # code 192
  v12: 0.750 V # code 224
  v13: 0.250 V # code 255

target: 2.2 # a gamma value, or srgb

lc:
  - [0.0 V, 100.00]
  - [0.3 V, 100.00]
  - [0.4 V, 99.97]
  - [0.5 V, 99.82]
  - [0.6 V, 99.15]
  - [0.7 V, 96.92]
  - [0.8 V, 91.00]
  - [0.9 V, 78.80]
  - [1.0 V, 60.30]
  - [1.1 V, 40.36]
  - [1.2 V, 24.47]
  - [1.3 V, 14.17]
  - [1.4 V, 8.16]
  - [1.5 V, 4.79]
  - [1.6 V, 2.91]
  - [1.7 V, 1.83]
  - [1.8 V, 1.21]
  - [1.9 V, 0.84]
  - [2.0 V, 0.62]
  - [2.1 V, 0.47]
  - [2.2 V, 0.39]
  - [2.3 V, 0.33]
