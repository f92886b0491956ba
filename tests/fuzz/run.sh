#!/usr/bin/env bash
# usage: run.sh SECONDS NAME, from the top of the checkout. What libFuzzer learns stays in build/fuzz/corpus/.
set -euo pipefail
seconds=$1 name=$2
grown=build/fuzz/corpus/$name log=build/fuzz/$name.log
mkdir -p "$grown" build/fuzz/faults
seeds=("tests/fuzz/corpus/$name")
case $name in
project) seeds+=(samples) ;;
chip) seeds+=(schemas/chips) ;;
esac

# The CPU time shows whether the target had a core to itself.
TIMEFORMAT='%0U s user, %0S s system'
if { time G_SLICE=always-malloc G_DEBUG=fatal-criticals "build/fuzz/bin/fuzz-$name" -max_total_time="$seconds" -timeout=25 \
    -artifact_prefix="build/fuzz/faults/$name-" "$grown" "${seeds[@]}"; } >"$log" 2>&1; then
    echo "$name: $(tail -n 2 "$log" | paste -sd ';')"
else
    echo "$name: FAULT; see $log. Once it is mended, keep the input in tests/fuzz/corpus/$name/."
    exit 1
fi
