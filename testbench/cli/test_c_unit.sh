#!/usr/bin/env bash
# The Amdahl 470 with much to do: sixteen channels, and the rate of a quadrant.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

CHANNELS=(0 1 2 3 4 5 6 7 8 9 A B C D E F)
KINDS=('470-selector' '470-block subchannels=64' '470-byte subchannels=64' '470-selector two-byte')
readonly LENGTH=100

# Usage: bytes_of CHANNEL. No two channels have the same byte at the same place.
bytes_of() {
    for ((i = 0; i < LENGTH; i++)); do
        printf '%02X' $(((7 * i + 0x$1 * 16 + 1) % 256))
    done
}

# Each channel writes from an area of its own, and reads the echo into another, all unaligned.
sixteen_channels_work_at_once() {
    local channel number from to
    needs_engine "$1"
    {
        echo 'storage 20000'
        for channel in "${CHANNELS[@]}"; do
            number=$((0x$channel)) from=$((0x2000 + 0x101 * number)) to=$((0x10000 + 0x203 * number))
            echo "channel $channel ${KINDS[number % 4]}"
            printf 'device %s20 test data=echo length=%X rate=4MB/s delay=130us,10us width=%d\n' \
                "$channel" "$LENGTH" $((number % 4 == 3 ? 2 : 1))
            printf 'mem %X %s\n' "$from" "$(bytes_of "$channel")"
            printf 'ccw %X 01 %X CC %X\n' $((0x400 + 16 * number)) "$from" "$LENGTH"
            printf 'ccw %X 02 %X - %X\n' $((0x408 + 16 * number)) "$to" "$LENGTH"
            printf 'caw 0 %X\nsio %s20\nexpect cc 0\n' $((0x400 + 16 * number)) "$channel"
        done
        echo 'run 140us'
        printf 'tch %s\nexpect cc 2\n' "${CHANNELS[@]}"
        for _ in "${CHANNELS[@]}"; do printf '%s\n' wait 'expect csw 00000xx0 0C000000'; done
        for channel in "${CHANNELS[@]}"; do
            printf 'expect mem %X 00%s00\n' $((0xFFFF + 0x203 * 0x$channel)) "$(bytes_of "$channel")"
        done
    } > a.chan
    exits 0 run a.chan --engine "$1" --oracle
    [ "$(grep -o 'interruption from .20' out | sort -u | wc -l)" -eq 16 ]
}

# Usage: each_moves_100_bytes_in BOUND CHANNEL...
each_moves_100_bytes_in() {
    local bound=$1 channel
    shift
    {
        printf '%s\n' 'ccw 400 02 1000 - 400' 'caw 0 400'
        for channel in "$@"; do
            echo "channel $channel 470-selector"
            echo "device ${channel}80 test length=400 rate=10MB/s"
            echo "sio ${channel}80"
        done
        echo 'run 400us'
        for channel in "$@"; do
            echo "expect interval $channel bus.service_in rises F'100' to bus.service_in rises F'100' is $bound"
        done
    } > a.chan
    exits 0 run a.chan --engine c
}

check sixteen_channels_work_at_once cosim
# A quadrant has about 3.65 million transfers a second (470 manual, "Channel Quadrants"), so each of its
# four channels moves 100 bytes in 110 us, give or take a tenth. In four quadrants each has its 1.9 MB/s.
check each_moves_100_bytes_in '99.6us to 121.8us' 0 1 8 9
check each_moves_100_bytes_in '47.8us to 58.5us' 0 2 4 6
finish
