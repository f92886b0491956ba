#!/usr/bin/env bash
# clang-tidy on the sketch, as an Uno's compiler sees it. Its C files are in the tests' compile database instead.
set -euo pipefail
core=/usr/share/arduino/hardware/arduino/avr
clang-tidy --quiet "$(dirname "$0")/lutforge-bridge/lutforge-bridge.ino" -- -x c++ -std=gnu++11 --target=avr \
    -mmcu=atmega328p -DF_CPU=16000000L -nostdlib -Wall -Wextra -Wconversion -isystem /usr/lib/avr/include \
    -isystem "$core/cores/arduino" -isystem "$core/variants/standard" 2>&1 |
    { grep -v 'warnings\? generated\.$' || true; }
