# shellcheck shell=bash
# Sourced by each benchmark. It runs in a scratch folder, with the optimised programs first on the PATH.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Writes the real panel's image to a file, or a sample's where the reference data is absent.
bench_image() {
    local dump=$root/../shared/data/otp/uc8179-hink-e0583a51.bin
    if [[ -e $dump ]]; then
        cat "$dump" >"$1"
    else
        echo "note: no real dump beside the checkout; using a sample" >&2
        lutforge build "$root/samples/uc8179-two-banks.yaml" -o "$1" 2>/dev/null
    fi
}

# median_seconds RUNS COMMAND: the command is split into words, and runs without a shell.
median_seconds() {
    hyperfine --shell=none --style=none --warmup 1 --runs "$1" --export-json times.json "$2" >/dev/null 2>&1
    jq '.results[0].median' times.json
}

# report_ratio LABEL OURS PEER-NAME PEER UNIT TARGET
report_ratio() {
    awk -v label="$1" -v ours="$2" -v name="$3" -v peer="$4" -v unit="$5" -v target="$6" 'BEGIN {
        printf "%s: %.5g %s; %s: %.5g %s; ratio %.3g (target: %s)\n", label, ours, unit, name, peer, unit, ours / peer, target
    }'
}
