#!/usr/bin/env bash
# Importing the capture of one 800 x 480 refresh, against sigrok-cli decoding it; then ten refreshes against one.
# shellcheck source=bench/common.sh
source "$(dirname "$0")/common.sh"

import=(lutforge import --chip uc8179 -o out.yaml)

peak_mb() {
    /usr/bin/time -f %M -o peak "${import[@]}" "$1" 2>/dev/null
    awk '{ print $1 / 1000 }' peak
}

bench-capture 1 >one.vcd
bench-capture 10 >ten.vcd

# A figure counts only if the waveform comes out.
"${import[@]}" one.vcd 2>/dev/null
grep -q 'vdh 30, vdl 30' out.yaml

# The peer takes seconds, so one run is exact enough.
/usr/bin/time -f %e -o peer sigrok-cli -I vcd -i one.vcd -P spi:clk=CLK:mosi=SDA:miso=DC:cs=CS \
    -A spi=mosi-data:miso-data >decoded
if (($(wc -l <decoded) < 2 * 96000)); then
    echo "capture: sigrok-cli did not decode the whole capture" >&2
    exit 1
fi

one=$(median_seconds 5 "${import[*]} one.vcd")
ten=$(median_seconds 3 "${import[*]} ten.vcd")
report_ratio "import of a $(($(stat -c %s one.vcd) / 1000000)) MB capture" "$one" sigrok-cli "$(<peer)" s "at most 0.1"
report_ratio "import of ten refreshes" "$ten" "one refresh" "$one" s "about 10"
report_ratio "memory for ten refreshes" "$(peak_mb ten.vcd)" "one refresh" "$(peak_mb one.vcd)" MB "1, and under 50 MB"
