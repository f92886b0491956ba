#!/usr/bin/env bash
# Fails if a folder of lib/ includes one that stands below it, or if the library prints or exits.
set -euo pipefail
cd "$(dirname "$0")/../lib"

order=(base chip project wave otp gamma font stn model check format draw device)
faults=$(
    for ((i = 0; i < ${#order[@]} - 1; i++)); do
        below=$(IFS='|' && echo "${order[*]:i+1}")
        grep -rnE "#include (\"($below)/)" "${order[i]}" || true
    done
    grep -rnE '#include "draw/' device || true
    grep -rnE '^[^"/*]*\b(f?printf|f?puts|perror|g_print(err)?|exit)\(' . || true
)
if [[ $faults ]]; then
    printf '%s\n' "$faults" "lib/ reaches into a lower folder, prints or exits; see docs/architecture.md" >&2
    exit 1
fi
