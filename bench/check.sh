#!/usr/bin/env bash
# `check` over many distinct images: its time against sha256sum's, and its memory as the count grows.
# shellcheck source=bench/common.sh
source "$(dirname "$0")/common.sh"

bench_image image.bin

# make_lot FOLDER FIRST COUNT: each image gets its own LUT version and its own frame count in one LUT.
make_lot() {
    mkdir -p "$1"
    perl -e '
        my ($folder, $first, $count) = @ARGV;
        my $image = do { local $/; open my $in, "<:raw", "image.bin" or die $!; <$in> };
        for my $number ($first .. $first + $count - 1) {
            substr($image, 0xBE0, 3) = substr(pack("N", $number), 1);
            substr($image, 0x0A4, 1) = chr(1 + $number % 60);
            open my $out, ">:raw", sprintf("%s/%06d.bin", $folder, $number) or die $!;
            print $out $image;
        }' "$@"
}

peak_kib() {
    /usr/bin/time --format=%M --output=peak.txt lutforge check "$1" >/dev/null
    cat peak.txt
}

make_lot lot 0 10000
files=(lot/*)
# One argument can hold only 128 KiB, so both programs get the names from a list.
printf '%s\n' "${files[@]}" >list.txt
ours=$(median_seconds 9 "xargs --arg-file=list.txt --max-chars=200000 lutforge check")
peer=$(median_seconds 9 "xargs --arg-file=list.txt --max-chars=200000 sha256sum")
report_ratio "check, 10,000 images" "$ours" sha256sum "$peer" s "at most 2, aim 1"

small=$(peak_kib lot)
make_lot lot 10000 90000
large=$(peak_kib lot)
report_ratio "check, peak memory for 100,000 images" "$large" "for 10,000" "$small" KiB "flat but for the names"
echo "check, memory for each further file: $(((large - small) * 1024 / 90000)) bytes (its name and its place in the list)"
