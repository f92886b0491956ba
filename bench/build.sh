#!/usr/bin/env bash
# A whole `lutforge build` to Intel HEX, against srec_cat converting the same bytes.
# shellcheck source=bench/common.sh
source "$(dirname "$0")/common.sh"

bench_image image.bin
lutforge decode image.bin -o panel.yaml
ours=$(median_seconds 300 "lutforge build panel.yaml -o ours.hex")
peer=$(median_seconds 300 "srec_cat image.bin -binary -o peer.hex -intel")
srec_cmp ours.hex -intel peer.hex -intel
report_ratio "build to Intel HEX" "$ours" srec_cat "$peer" s "at most 1.5"
