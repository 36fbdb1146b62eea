#!/bin/sh
# Part of `make bench`: every engine on the same work, and how the C engine grows with the work.
# Usage: engines.sh CHAN360
set -eu
. scripts/bench/common.sh

SIMULATED_MS=50
ICARUS_MS=0.5 # it would take an hour for the whole
BLOCK_BYTES=32768
BLOCK_US=26230 # to write one
SHORT_BLOCKS=3
LONG_BLOCKS=30

# write_tape BLOCKS: of bytes as various as a program's.
write_tape() {
    { cat "$workloads/make-tape.chan" && echo "run $((BLOCK_US * $1 + BLOCK_US / 2))us"; } >a.chan
    "$chan360" run a.chan --engine c >/dev/null
}

# prepare WORKLOAD MILLISECONDS: the program must still be going at the end.
prepare() {
    unit=$(sed -n 's/^sio //p' "$workloads/$1.chan" | tail -n 1)
    { cat "$workloads/$1.chan" && printf '%s\n' "run $2ms" "tio $unit" 'expect cc 2'; } >a.chan
}

# time_engine WORKLOAD ENGINE MILLISECONDS: prints a row, and sets `rate` to the ticks in a second.
time_engine() {
    prepare "$1" "$3"
    measure "$chan360" run a.chan --engine "$2" --json
    rate=$(calculate "$(jq .ticks printed) / $seconds")
    printf '%-12s %-10s %14.0f %15.5f %9.1f\n' "$1" "$2" "$rate" \
        "$(calculate "$(jq .simulated_ns printed) / 1e9 / $seconds")" "$megabytes"
}

compare_engines() {
    time_engine "$1" c "$SIMULATED_MS"
    c=$rate
    time_engine "$1" verilator "$SIMULATED_MS"
    verilator=$rate
    time_engine "$1" cosim "$SIMULATED_MS"
    echo "$1 $(calculate "$c / $verilator") $(calculate "$verilator / $rate")" >>ratios
    time_engine "$1" icarus "$ICARUS_MS"
}

# instructions MILLISECONDS
instructions() {
    prepare tape-180 "$1"
    valgrind --tool=callgrind --callgrind-out-file=profile "$chan360" run a.chan --engine c \
        >/dev/null 2>valgrind.log
    sed -n 's/^totals: //p' profile
}

# read_whole_tape BLOCKS OPTION...
read_whole_tape() {
    write_tape "$1"
    shift
    { cat "$workloads/tape-1250.chan" && echo wait; } >a.chan
    measure "$chan360" run a.chan --engine c "$@"
}

seq 100000 | gzip | head -c "$BLOCK_BYTES" >data
seq -f 'CARD %.0f OF THE DECK' 2000 >deck.txt
write_tape "$SHORT_BLOCKS"

printf '%-12s %-10s %14s %15s %9s\n' Work Engine 'Ticks a second' 'Simulated/wall' 'Peak MB'
for workload in tape-180 tape-1250 cards multiplexer; do
    compare_engines "$workload"
done
echo
printf '%-12s %17s %22s\n' Work 'C over Verilator' 'Cost of lock step'
awk '{ printf "%-12s %17.1f %22.2f\n", $1, $2, $3 }' ratios
echo

read -r _ speed_up _ <ratios
judge 'C engine over Verilator, at 180 KB/s' "$speed_up" '>=' 10
judge 'Lock step over Verilator, at worst on the 2860' \
    "$(awk '$1 != "multiplexer" && $3 > most { most = $3 } END { print most }' ratios)" '<=' 2

# The difference of two runs leaves out the start. A millisecond has 180 bytes.
judge 'Instructions for a byte on the C engine, at 180 KB/s' \
    "$(calculate "($(instructions 30) - $(instructions 10)) / (20 * 180)")" '<=' 20000

read_whole_tape "$SHORT_BLOCKS"
short_seconds=$seconds short_megabytes=$megabytes
read_whole_tape "$LONG_BLOCKS"
judge 'Time for ten times the tape' "$(calculate "$seconds / $short_seconds")" '<=' 11
judge 'MB of memory that it adds' "$(calculate "$megabytes - $short_megabytes")" '<=' \
    "$(calculate "($LONG_BLOCKS - $SHORT_BLOCKS) * $BLOCK_BYTES / 1e6")"

prepare tape-1250 2
measure "$chan360" run a.chan --engine c --wave a.vcd
short_megabytes=$megabytes
prepare tape-1250 20
measure "$chan360" run a.chan --engine c --wave a.vcd
judge "MB that ten times the waveform adds, of $(($(wc -c <a.vcd) / 1000000)) MB" \
    "$(calculate "$megabytes - $short_megabytes")" '<=' 1

measure "$chan360" random --count 200 --jobs 1
alone=$seconds
measure "$chan360" random --count 200
printf '%-62s %9.2f\n' "Speed of random on $(nproc) cores over that on one" "$(calculate "$alone / $seconds")"
finish
