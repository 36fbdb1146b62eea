#!/usr/bin/env bash
# The 2870 with much to do: the results that Hercules gives, all its subchannels, and IBM's rates.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"
ROOT=$(realpath "$EXAMPLES/..")
# shellcheck source=scripts/on-model.sh
. "$ROOT/scripts/on-model.sh"

# Usage: gives_the_same_results FOLDER PLACE
gives_the_same_results() {
    copy_for_2870 "$ROOT/testbench/scenarios" . "$2"
    grep -q '^channel . 2870' "$1"/*.chan
    exits 0 run "$1"/*.chan --engine c --oracle
}

# Usage: reads UNIT LENGTH OPTION...
# Declares a unit that gives its own address again and again, and its CCW. Each area is unaligned.
reads() {
    local unit=$1 length=$2 number=$((0x$1))
    shift 2
    printf 'device %s test data=%s length=%X %s\n' "$unit" "${unit:1}" "$length" "$*"
    printf 'ccw %X 02 %X - %X\n' $((0x1000 + 8 * number)) "$(area "$unit")" "$length"
}

area() {
    echo $((0x10000 + 0x1001 * 0x$1))
}

starts() {
    printf 'caw 0 %X\nsio %s\nexpect cc 0\n' $((0x1000 + 8 * 0x$1)) "$1"
}

# Usage: has_read UNIT LENGTH, and not a byte more.
has_read() {
    printf 'expect mem %X 00' $(($(area "$1") - 1))
    printf " ${1:1}%.0s" $(seq "$2")
    echo ' 00'
}

BYTE_MODE=(001 00E 01F 030 055 07A 099 0BF)
SELECTORS=(0C1 0D2 0E3 0F4)

thirteen_units_work_at_once() {
    needs_engine "$1"
    {
        printf '%s\n' 'channel 0 2870' 'channel 1 2860' 'storage 200000'
        for unit in "${BYTE_MODE[@]}"; do reads "$unit" 11 mode=byte rate=5KB/s; done
        for unit in "${SELECTORS[@]}"; do reads "$unit" 99 rate=60KB/s overrun=on; done
        reads 180 333 overrun=on
        for unit in "${BYTE_MODE[@]}" "${SELECTORS[@]}" 180; do starts "$unit"; done
        for unit in "${BYTE_MODE[@]}" "${SELECTORS[@]}" 180; do printf 'tio %s\nexpect cc 2\n' "$unit"; done
        for _ in $(seq 13); do printf '%s\n' wait 'expect csw 0000xxxx 0C000000'; done
        for unit in "${BYTE_MODE[@]}"; do has_read "$unit" 11; done
        for unit in "${SELECTORS[@]}"; do has_read "$unit" 99; done
        has_read 180 333
    } > a.chan
    exits 0 run a.chan --engine "$1" --oracle
}

# Unit 00 gives zeros, which show nothing, so its CSW must.
all_192_subchannels_hold_operations() {
    local units
    mapfile -t units < <(printf '%03X\n' $(seq 0 191))
    {
        printf '%s\n' 'channel 0 2870' 'storage 200000'
        for unit in "${units[@]}"; do reads "$unit" 2 mode=byte delay=3ms; done
        for unit in "${units[@]}"; do starts "$unit"; done
        for unit in "${units[@]}"; do printf 'tio %s\nexpect cc 2\n' "$unit"; done
        for _ in "${units[@]}"; do printf '%s\n' wait 'expect csw 0000xxxx 0C000000'; done
        for unit in "${units[@]}"; do has_read "$unit" 2; done
    } > a.chan
    exits 0 run a.chan --engine c
    [ "$(grep -o 'interruption from 0..' out | sort -u | wc -l)" -eq 192 ]
}

# Usage: the_multiplex_rate_is KB_PER_S BUSY_SELECTORS, by the table in the 2870 manual's appendix.
# It is timed over 100 bytes. The selector subchannels keep their own rates, or their units would
# report overrun.
the_multiplex_rate_is() {
    local rates=(180 180 180 100) least=$((10000000000 / ($1 * 115))) most=$((10000000000 / ($1 * 85)))
    {
        printf '%s\n' 'channel 0 2870' 'storage 200000'
        for i in $(seq 0 $(($2 - 1))); do
            reads "${SELECTORS[i]}" $((rates[i] * 5)) "rate=${rates[i]}KB/s" overrun=on
            starts "${SELECTORS[i]}"
        done
        reads 00E 104 mode=byte rate=1MB/s
        starts 00E
        for _ in $(seq 0 "$2"); do printf '%s\n' wait 'expect csw 0000xxxx 0C000000'; done
        echo "expect interval 0 bus.service_out rises 3 to bus.service_out rises F'100' is ${least}ns to ${most}ns"
    } > a.chan
    exits 0 run a.chan --engine c
}

the_whole_local_storage_can_be_tested() {
    seq 2000 | head -c 8192 > words
    printf '%s\n' 'channel 0 2870' 'set 0 diagnose.select_channel on' \
        'set 0 diagnose.reverse_byte_counter_parity on' 'load 2000 words' 'ccw 400 01 2000 - 2000' \
        'caw 0 400' 'sio 000' 'expect cc 0' 'ccw 400 02 8000 - 2000' 'sio 000' 'expect cc 0' \
        'dump 8000 2000 back' > a.chan
    exits 0 run a.chan --engine c
    cmp words back
}

# MX-10. Word 3 has bit 45.
an_instruction_times_out_after_16_ms() {
    printf '%s\n' 'channel 0 2870 timers=real' 'device 00E test' 'set 0 panel.log_on_machine_check on' \
        'fault 0 withdrawn status_in at command' 'waive faults' 'tio 00E' 'expect cc 1' \
        'expect csw 00000000 00020000' 'expect mem 140 0000000E 00040000' \
        'expect interval 0 cpu.select_channel rises to logout.frze rises is 16ms to 16001us' > a.chan
    exits 0 run a.chan --engine c
}

for place in multiplex selector; do
    check gives_the_same_results hercules "$place"
    check gives_the_same_results ipl "$place"
done
check gives_the_same_results flt selector
check thirteen_units_work_at_once cosim
check all_192_subchannels_hold_operations
check the_multiplex_rate_is 110 0
check the_multiplex_rate_is 88 1
check the_multiplex_rate_is 66 2
check the_multiplex_rate_is 44 3
check the_multiplex_rate_is 30 4
check the_whole_local_storage_can_be_tested
check an_instruction_times_out_after_16_ms
finish
