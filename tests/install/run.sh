#!/usr/bin/env bash
# Builds the .deb from a clone of the last commit, installs that build to a prefix, and uses both as a newcomer would.
# shellcheck disable=SC2317 # The checks are called by name.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
echo tests/install
if ! git -C "$root" rev-parse HEAD >/dev/null 2>&1 || ! command -v dpkg-deb >/dev/null; then
    echo "skipped: this needs a git checkout on a Debian system"
    exit 0
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
prefix="$work/any prefix"

git clone -q "file://$root" "$work/clone"
if ! { "$work/clone/dev" package && cmake --install "$work/clone/build/package" --prefix "$prefix"; } >"$work/log" 2>&1; then
    tail -n 40 "$work/log"
    exit 1
fi
mv "$work"/clone/build/package/lutforge_*.deb "$work/lutforge.deb"
rm -rf "$work/clone"
dpkg-deb -x "$work/lutforge.deb" "$work/deb"
libdir=$(dirname "$(find "$prefix" -name liblutforge.so)")
export PKG_CONFIG_PATH=$libdir/pkgconfig

main_job() {
    "$1/bin/lutforge" new --chip uc8179 -o p.yaml
    "$1/bin/lutforge" build p.yaml -o p.bin
    "$1/bin/lutforge" decode p.bin | "$1/bin/lutforge" build - -o again.bin
    cmp p.bin again.bin
    "$1/bin/lutforge" plot "$1/share/lutforge/samples/uc8179-kwr.yaml" -o p.png
    "$1/bin/lutforge-prog" -p sim:chip.bin burn p.yaml --yes
    cmp p.bin chip.bin
    "$1/bin/lutforge-editor" --version
}

check_the_main_job_runs_from_the_prefix() {
    main_job "$prefix"
}

check_the_main_job_runs_from_the_deb() {
    main_job "$work/deb/usr"
}

check_the_deb_has_its_dependencies_and_files() {
    local name
    for name in libgtk-4-1 libadwaita-1-0 libcairo2 libyaml-0-2 libserialport0 libftdi1-2 fonts-dejavu-core; do
        dpkg-deb -f "$work/lutforge.deb" Depends | grep -F "$name"
    done
    cd "$work/deb/usr"
    ls lib/udev/rules.d/60-lutforge.rules share/lutforge/{schemas/project.schema.json,schemas/chips/uc8179.yaml} \
        share/lutforge/firmware/*/*.ino share/icons/hicolor/scalable/apps/*.svg lib/*/liblutforge{,-draw,-device}.so.0
    desktop-file-validate share/applications/*.desktop
}

check_the_libraries_export_the_public_api_and_nothing_else() {
    nm -D --defined-only --without-symbol-versions "$libdir"/liblutforge*.so | awk 'NF == 3 && $2 != "A" {print $3}' |
        sort >exported
    sed -n 's/^LF_API .*[ *]\(lf_[a-z_]*\)(.*/\1/p' "$prefix"/include/lutforge/*.h | sort >declared
    grep -x lf_project_open declared
    diff declared exported
}

check_the_core_links_no_drawing_or_hardware_library() {
    readelf -d "$libdir/liblutforge.so" | grep NEEDED >needed
    (($(grep -cE 'cairo|gtk|ftdi|serialport' needed) == 0))
}

check_each_header_compiles_alone_in_c_and_cxx() {
    local header flags
    read -ra flags <<<"$(pkg-config --cflags glib-2.0) -fsyntax-only -Wall -Wextra -Werror"
    for header in "$prefix"/include/lutforge/*.h; do
        gcc -std=c17 -x c -I"$prefix/include" "${flags[@]}" "$header"
        g++ -std=c++17 -x c++ -I"$prefix/include" "${flags[@]}" "$header"
    done
}

run_examples() {
    [[ $("$1/frames" "$prefix/share/lutforge/samples/uc8179.yaml") == "range 1: 68 frames, 1.36 s" ]]
    "$1/burn" "$prefix/share/lutforge/samples/uc8179.yaml"
    grep '<svg' plot.svg
    "$prefix/bin/lutforge" diff chip.bin "$prefix/share/lutforge/samples/uc8179.yaml"
}

check_the_examples_build_with_pkg_config() {
    local examples=$prefix/share/doc/lutforge/examples
    pkg-config --cflags --libs lutforge | xargs cc "$examples/frames.c" -o frames
    pkg-config --cflags --libs lutforge-draw lutforge-device | xargs cc "$examples/burn.c" -o burn
    LD_LIBRARY_PATH=$libdir run_examples .
}

check_the_examples_build_with_cmake() {
    cmake -S "$prefix/share/doc/lutforge/examples" -B built -G Ninja -DCMAKE_PREFIX_PATH="$prefix"
    cmake --build built
    run_examples built
}

check_the_manual_pages_render_without_warnings() {
    local name
    for name in lutforge lutforge-prog lutforge-editor; do
        LC_ALL=C.UTF-8 MANWIDTH=120 man --warnings -l "$prefix/share/man/man1/$name.1" >"$name.txt" 2>warnings
        diff /dev/null warnings
        grep -E "^ +$name - [a-z]" "$name.txt"
    done
    grep 'lutforge wave retime' lutforge.txt
    grep -e --to-bank lutforge-prog.txt
}

# Here rather than with the other tests, because ASan cannot start in so small an address space.
check_endless_and_explosive_input_is_refused_within_a_gigabyte() {
    local command status i
    PATH=$prefix/bin:$PATH
    head -c 200M /dev/zero | gzip >bomb.gz
    { printf 'lutforge: 1\nchip: ' && head -c 1M /dev/zero | tr '\0' '['; } >deep.yaml
    printf 'lutforge: 1\nchip: uc8179\nx-0: &a0 [x, x]\n' >aliases.yaml
    echo '#define M0 1, 1' >macros.c
    for i in {1..40}; do
        echo "x-$i: &a$i [*a$((i - 1)), *a$((i - 1))]" >>aliases.yaml
        echo "#define M$i M$((i - 1)), M$((i - 1))" >>macros.c
    done
    echo 'const unsigned char lut_vcom[] = {M40};' >>macros.c
    { printf 'const unsigned char lut_vcom[] = {' && head -c 1M /dev/zero | tr '\0' '(' && echo '1};'; } >deep.c
    seq -f 'a%g = [0] * 400' 100000 >lists.py
    while read -r command; do
        echo "$command"
        status=0
        bash -c "ulimit -v 1000000; $command" </dev/null || status=$?
        ((status == 2))
    done <<'END'
lutforge info /dev/zero
yes 'FF FF' | lutforge convert - -o out.bin
lutforge check bomb.gz
lutforge info deep.yaml
lutforge info aliases.yaml
lutforge chips ./aliases.yaml
lutforge import macros.c --chip uc8179 -o out.yaml
lutforge import deep.c --chip uc8179 -o out.yaml
lutforge import lists.py --chip uc8179 -o out.yaml
lutforge import /dev/zero --chip uc8179 -o out.yaml
(echo '$timescale 1 us $end'; yes '$comment x $end') | lutforge import - --chip uc8179 -o out.yaml
lutforge import bomb.gz --chip nt7603 -o out.yaml
yes 1,2 | lutforge import - --chip hx8227a -o out.yaml
yes e2 | lutforge import - --chip j1880x -o out.yaml
END
}

completes() {
    local wanted=$1
    COMP_WORDS=("${@:2}")
    COMP_CWORD=$(($# - 2))
    _lutforge "$2" "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
    diff <(echo "$wanted") <(echo "${COMPREPLY[*]}")
}

check_bash_completes_commands_options_and_chips() {
    PATH=$prefix/bin:$PATH
    # shellcheck source=packaging/completion.bash
    source "$prefix/share/bash-completion/completions/lutforge"
    completes "decode diff" lutforge d
    completes retime lutforge wave re
    completes --strict lutforge check --st
    completes uc8179 lutforge new --chip u
    completes "kw kwr" lutforge decode --mode ""
    completes --to-bank lutforge-prog -p sim:x burn --to-b
}

passed=0 failed=0
set +e
for check in $(compgen -A function check_); do
    mkdir "$work/$check"
    (
        set -e
        cd "$work/$check"
        "$check"
    ) >"$work/log" 2>&1
    # shellcheck disable=SC2181 # Inside an `if`, the subshell would ignore set -e.
    if (($? == 0)); then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $check"
        tail -n 20 "$work/log"
    fi
done
echo "$passed passed, $failed failed"
((failed == 0))
