#!/usr/bin/env bash
# What one pass over the OTP costs on each transport's link, against its 6144 bytes. The rigs count, in both directions;
# what opening and closing cost is taken off. For GPIO and spidev the link is the kernel: ioctls, and their payloads.
# shellcheck source=bench/common.sh
. "$(dirname "$0")/common.sh"

rigs=$(dirname "$(command -v bench-link)")/../rigs

# traffic TRANSPORT PASS: prints the bytes and the round trips.
traffic() {
    rm -f rig.log
    "$root/tests/device/rigs/rig.sh" "$rigs" "$1" bench-link '{programmer}' "$2"
    sed -n 's/^link //p' rig.log
}

for transport in serial ftdi spi gpio; do
    target=none
    [[ $transport != serial ]] || target='at most 1.5'
    fixed=$(traffic "$transport" none)
    for pass in read write; do
        total=$(traffic "$transport" "$pass")
        report_ratio "link: $transport, $pass, $((${total#* } - ${fixed#* })) round trips" \
            $((${total% *} - ${fixed% *})) 'the OTP' 6144 bytes "$target"
    done
done
