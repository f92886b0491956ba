# shellcheck shell=bash
# A drag in the editor's real window, on the largest project that a chip holds: each step's edit, check and redraw.
# shellcheck source=bench/common.sh
. "$(dirname "$0")/common.sh"

# 24 ranges, each with its own KWR waveform of 10 states of 4 phases. The LUTs are unbalanced, so the check has work.
largest_project() {
    local repeat=$1 index lut state levels bank
    printf 'lutforge: 1\nchip: uc8179\nwaveforms:\n'
    for index in {0..23}; do
        printf '  w%d:\n    mode: kwr\n    frame_rate: 50 Hz\n    vgh: 20 V\n' "$index"
        printf '    vdh: 15 V\n    vdl: -15 V\n    vdhr: 3 V\n    vcom_dc: -1.5 V\n    luts:\n'
        for lut in vcom red white black; do
            levels=(vdh vdl vdhr gnd)
            [[ $lut != vcom ]] || levels=(vcoml dc vcomh dc)
            printf '      %s:\n' "$lut"
            for state in {1..10}; do
                printf '        - {phases: [%s %d, %s 20, %s 30, %s 15], repeat: %d}\n' \
                    "${levels[0]}" $((10 + state + index)) "${levels[@]:1}" "$repeat"
            done
        done
    done
    printf 'banks:\n'
    for bank in 0 1; do
        printf '  - bank: %d\n    ranges:\n' "$bank"
        for index in {0..10}; do
            printf '      - {up_to: %d C, waveform: w%d}\n' $((index * 5)) $((bank * 12 + index))
        done
        printf '      - {waveform: w%d}\n' $((bank * 12 + 11))
    done
}

# Software rendering, and nothing of the user's session.
export HOME=$PWD XDG_CONFIG_HOME=$PWD XDG_DATA_HOME=$PWD XDG_STATE_HOME=$PWD DBUS_SESSION_BUS_ADDRESS=disabled: \
    GDK_BACKEND=x11 GDK_DEBUG=gl-disable GSK_RENDERER=cairo GTK_A11Y=none GSETTINGS_BACKEND=memory ADW_DISABLE_PORTAL=1

# Five passes are the most that are drawn phase by phase, and 255 the most to add up.
for repeat in 1 5 255; do
    largest_project "$repeat" >largest.yaml
    figures=$(xvfb-run --auto-servernum --server-args='-screen 0 1280x720x24' bench-drag largest.yaml)
    read -r median slowest <<<"$figures"
    report_ratio "editor, median drag step, states played $repeat times" "$median" "one frame" 16 ms "under 1"
    report_ratio "editor, 95th percentile of those" "$slowest" "one frame" 16 ms "under 1"
done
