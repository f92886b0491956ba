#!/usr/bin/env bash
# A whole `lutforge build` to Intel HEX, against srec_cat converting the same bytes.
# shellcheck source=bench/common.sh
source "$(dirname "$0")/common.sh"

bench_image image.bin
lutforge decode image.bin -o panel.yaml
# Short turns, so that a change in the machine's load falls on both.
for turn in {1..20}; do
    hyperfine --shell=none --style=none --warmup 3 --runs 30 --export-json "turn-$turn.json" \
        "lutforge build panel.yaml -o ours.hex" "srec_cat image.bin -binary -o peer.hex -intel" >/dev/null 2>&1
done
pooled_median() {
    jq --slurp "[.[].results[$1].times[]] | sort | .[length / 2]" turn-*.json
}
ours=$(pooled_median 0)
peer=$(pooled_median 1)
srec_cmp ours.hex -intel peer.hex -intel
report_ratio "build to Intel HEX" "$ours" srec_cat "$peer" s "at most 1.5, aim 1"
