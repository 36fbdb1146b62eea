#!/usr/bin/env bash
# What disks, printers, consoles and test units save, and the disk images that are refused.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

# Usage: write_scenario DEVICE STATEMENT...
write_scenario() {
    local device=$1
    shift
    printf '%s\n' 'channel 1 2860' "device 190 $device" "$@" 'caw 0 400' 'sio 190' 'wait' > a.chan
}

# Usage: patch_volume OFFSET BYTES, which are in printf's notation.
patch_volume() {
    cp "$EXAMPLES/work01.ckd" in.ckd
    printf '%b' "$2" | dd of=in.ckd bs=1 seek="$1" conv=notrunc
}

# Usage: is_refused CAUSE
is_refused() {
    write_scenario 'disk in.ckd'
    exits 2 run a.chan --engine c
    matches err "^a.chan:2: .*in.ckd: $1"
}

# Usage: a_patched_volume_is_refused OFFSET BYTES CAUSE
a_patched_volume_is_refused() {
    patch_volume "$1" "$2"
    is_refused "$3"
}

# Usage: a_cut_volume_is_refused SIZE CAUSE
a_cut_volume_is_refused() {
    head -c "$1" "$EXAMPLES/work01.ckd" > in.ckd
    is_refused "$2"
}

# The volume serial number starts at byte 741 of the image.
a_saved_disk_has_the_write_and_the_input_does_not() {
    cp "$EXAMPLES/work01.ckd" original.ckd
    write_scenario 'disk original.ckd save=new.ckd' "mem 500 C'VOL1'" 'ccw 400 29 500 CC 4' \
        'ccw 408 08 400 - 0' 'ccw 410 06 1000 CC 50' 'ccw 418 29 500 CC 4' 'ccw 420 08 418 - 0' \
        'ccw 428 05 1000 CD 4' 'ccw 430 05 508 CD 1' 'ccw 438 05 1005 - 4B' "mem 508 C'F'"
    exits 0 run a.chan --engine c
    cmp original.ckd "$EXAMPLES/work01.ckd"
    patch_volume 741 '\xC6'
    cmp in.ckd new.ckd
}

an_endless_disk_program_is_stopped() {
    write_scenario disk 'ccw 400 16 1000 CC 10' 'ccw 408 08 400 - 0'
    exits 1 run a.chan --engine c
    has out 'loops for ever'
}

a_listing_has_spacing_skips_and_overprinting() {
    write_scenario 'printer listing.txt' "mem 1000 C'A¢ ' 00 C'B  '" "mem 1010 C'__'" \
        'ccw 400 01 1000 CC,SLI 7' 'ccw 408 11 1010 CC,SLI 2' 'ccw 410 0B 0 CC,SLI 1' \
        'ccw 418 91 1000 CC,SLI 1' 'ccw 420 89 1004 CC,SLI 1' 'ccw 428 01 1000 SLI 1'
    exits 0 run a.chan --engine c --out results
    printf 'A¢  B\r__\n\n\nA\n\n\nB\n\fA\n' | cmp - results/listing.txt
}

a_listing_stays_in_the_output_folder_and_off_the_inputs() {
    write_scenario 'printer ../listing.txt'
    exits 2 run a.chan --engine c
    matches err '^a.chan:2: .*inside the output folder'
    echo HELLO > deck.txt
    write_scenario 'printer deck.txt' 'device 10C reader deck.txt'
    exits 2 run a.chan --engine c
    matches err '^a.chan:2: deck.txt is an input'
    has deck.txt HELLO
}

a_console_prints_what_is_written_and_what_is_typed() {
    echo 'Y¢S' > replies.txt
    write_scenario 'console replies.txt pause=1s save=log.txt' "mem 1000 C'GO? A' 15 C'B'" \
        'ccw 400 01 1000 CC,SLI 4' 'ccw 408 0A 2000 CC,SLI 50' 'ccw 410 09 1004 CC,SLI 3' \
        'ccw 418 01 1000 SLI 2'
    exits 0 run a.chan --engine c
    printf 'GO? Y¢S\nA\nB\nGO\n' | cmp - log.txt
}

a_console_refuses_a_character_that_it_cannot_type() {
    printf 'YES\n5 €\n' > replies.txt
    write_scenario 'console replies.txt'
    exits 2 run a.chan --engine c
    matches err '^a.chan:2: .*replies.txt:2: .*€'
}

a_test_unit_saves_what_was_written() {
    write_scenario 'test length=2 save=got.bin' 'mem 1000 41424344' 'ccw 400 01 1000 CC 2' \
        'ccw 408 01 1002 - 2'
    exits 0 run a.chan --engine c
    printf ABCD | cmp - got.bin
}

check a_patched_volume_is_refused 4 C '.*compressed CKD'
check a_patched_volume_is_refused 0 FBA_C '.*fixed-block'
check a_patched_volume_is_refused 0 text 'at byte 0: not a CKD image'
check a_patched_volume_is_refused 16 '\x30' 'this is the image of a 3330'
check a_patched_volume_is_refused 8 '\x00' 'at byte 8: the header gives 0 heads'
check a_patched_volume_is_refused 13 '\x00' 'at byte 12: .*impossible track size'
check a_patched_volume_is_refused 17 '\x01' 'at byte 17: .*split volume'
check a_patched_volume_is_refused 539 '\x7F' 'at byte 533: .*runs over the end of the track'
check a_patched_volume_is_refused 4612 '\x07' 'at byte 4608: .*home address of cylinder 0 head 7'
check a_cut_volume_is_refused 100 'at byte 100: truncated: the header'
check a_cut_volume_is_refused 5000 'at byte 5000: truncated: cylinder 0'
check a_saved_disk_has_the_write_and_the_input_does_not
check an_endless_disk_program_is_stopped
check a_listing_has_spacing_skips_and_overprinting
check a_listing_stays_in_the_output_folder_and_off_the_inputs
check a_console_prints_what_is_written_and_what_is_typed
check a_console_refuses_a_character_that_it_cannot_type
check a_test_unit_saves_what_was_written
finish
