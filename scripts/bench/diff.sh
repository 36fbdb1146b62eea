#!/bin/sh
# Part of `make bench`: times diff on two large waveforms against GTKWave's vcd2fst on the same two.
# Usage: diff.sh CHAN360
set -eu
. scripts/bench/common.sh

SIZE_BYTES=200000000

# write_waveform ENGINE FILE: a tape is written at full speed, over and over.
write_waveform() {
    printf '%s\n' 'channel 1 2860' 'device 180 tape scratch rate=1250KB/s' \
        "load 1000 data" 'ccw 400 01 1000 CC,SLI 1000' 'ccw 408 08 400 - 0' 'caw 0 400' \
        'sio 180' 'run 290ms' >write.chan
    "$chan360" run write.chan --engine "$1" --wave "$2" >/dev/null
    [ "$(wc -c <"$2")" -ge "$SIZE_BYTES" ]
}

seq 10000 | head -c 4096 >data
write_waveform c a.vcd
write_waveform verilator b.vcd

measure vcd2fst a.vcd a.fst
first=$seconds
measure vcd2fst b.vcd b.fst
both=$(calculate "$first + $seconds")
measure "$chan360" diff a.vcd b.vcd --scope-a model --scope-b rtl

judge "Time of diff over that of vcd2fst, on two files of $(($(wc -c <a.vcd) / 1000000)) MB" \
    "$(calculate "$seconds / $both")" '<=' 1
judge 'MB of memory that diff takes' "$megabytes" '<=' 64
finish
