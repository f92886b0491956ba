#!/usr/bin/env bash
# rig.sh FOLDER serial|gpio|spi|ftdi PROGRAM ARGUMENT...
# Runs a program against the simulated chip behind a real transport, with the rigs that were built in FOLDER.
# "{programmer}" in an argument becomes that transport. board.h lists the environment.
set -euo pipefail
folder=$1
board=()
case $2 in
serial)
    programmer='serial:{port}'
    board=("$folder/rig-uno" "$folder/sketch/lutforge-bridge.ino.elf")
    ;;
gpio) programmer=linux:vpp=23 ;;
spi) programmer=linux:spi=/dev/spidev0.0,vpp=23 ;;
ftdi) programmer=ftdi: ;;
esac
shift 2
export RIG_CHIP=${RIG_CHIP:-sim:chip.bin} RIG_LOG=${RIG_LOG:-rig.log}
exec "${board[@]}" env LD_PRELOAD="$folder/rig-preload.so" ASAN_OPTIONS="${ASAN_OPTIONS:-}:verify_asan_link_order=0" \
    "${@//\{programmer\}/$programmer}"
