#!/usr/bin/env bash
# What surrounds the 470's channels: their options, stidc, divergences, and the marks in a run.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

# Usage: refuses MESSAGE STATEMENT...
refuses() {
    local message=$1
    shift
    printf '%s\n' "$@" > a.chan
    exits 2 run a.chan --engine c
    has err "a.chan:$message"
}

the_pool_is_dealt_out_from_the_lowest_channel_up() {
    printf '%s\n' 'channel 9 470-byte ida' 'channel 2 470-block subchannels=128 shared' \
        'channel 3 470-selector' 'channel 4 470-byte subchannels=64' \
        'expect signal 2 host.pool_origin 0' 'expect signal 2 host.pool_groups 2' \
        'expect signal 3 host.pool_groups 0' 'expect signal 4 host.pool_origin 2' \
        'expect signal 9 host.pool_origin 3' 'expect signal 9 host.pool_groups 4' > a.chan
    exits 0 run a.chan --engine c
}

stidc_is_printed_in_words() {
    printf '%s\n' 'channel 1 470-block' 'stidc 1' 'stidc 2' 'expect cc 3' > a.chan
    exits 0 run a.chan --engine c
    has out 'stidc 1: cc 0 (ID stored)'
    matches out 'ID 2000[0-9A-F]{4}: block multiplexer, model 0, extended logout of'
    exits 0 run a.chan --engine c --json
    json_holds '.[0].events | (.[0].channel_id | startswith("2000")) and .[1].channel_id == null'
}

write_wide_read() {
    printf '%s\n' 'channel 3 470-selector two-byte' 'channel C 470-byte' \
        'device 380 test width=2 length=5 data=C1C2C3C4C5 rate=4MB/s delay=1us retry=4E@2,-' \
        'ccw 400 02 1000 - 5' 'caw 0 400' 'sio 380' 'wait' 'expect csw 00000408 0C000000' \
        'expect mem 1000 C1C2C3C4C5 00' > a.chan
}

two_bytes_and_a_retry_pass() {
    needs_engine "$1"
    write_wide_read
    exits 0 run a.chan --engine "$1"
}

a_waveform_has_the_marks_and_bus_1() {
    write_wide_read
    exits 0 run a.chan --engine c --wave a.vcd
    exits 0 decode a.vcd --scope model.ch3.bus
    has out 'the unit asks for command retry'
    has out 'data in, 5 bytes, 4 in two-byte transfers'
    has out 'C1C2C3C4 C5'
}

# The flip raises mark 1 out and its parity line while address out is up.
a_run_judges_the_marks() {
    local selection
    write_wide_read
    exits 0 run a.chan --engine c --wave a.vcd
    exits 0 decode a.vcd --scope model.ch3.bus --json
    selection=$(jq '.events[0].time_ns' out)
    exits 1 run a.chan --engine c --flip "ch3.ril.two_marks@$((selection + 200))ns"
    has out 'IF-66 (channel) is broken on channel 3'
}

# The 24 bytes are a PSW, a no-operation that ends the chain, and eight more.
a_run_counts_both_bytes() {
    printf '%s\n' 'channel 3 470-selector two-byte' \
        'device 380 test width=2 length=18 data=00000000000000000300000020000001' 'ipl 380' > a.chan
    exits 0 run a.chan --engine c
    has out '2 commands read 24 bytes'
}

a_divergence_names_channel_and_place() {
    needs_engine "$1"
    write_wide_read
    exits 1 run a.chan --engine "$1" --flip chC.ril.two_marks@10us
    has out 'chC.ril.two_marks is 1 in C, 0 in RTL, in place 12'
    exits 1 run a.chan --engine "$1" --flip chC.scs.unit@10us --json
    json_holds '.[0].divergence.signals | any(.signal == "chC.scs.unit" and .place < 16)'
}

check refuses "1: subchannels= takes 64, 128 or 256 on the 470-byte, not '40'" \
    'channel 1 470-byte subchannels=40'
check refuses '1: the 470-selector has one subchannel' 'channel 1 470-selector subchannels=64'
check refuses '1: the 470-selector has no option shared' 'channel 1 470-selector shared'
check refuses '1: with 256 subchannels every unit has its own' 'channel 1 470-block shared'
check refuses '1: the 2860 has no option two-byte' 'channel 1 2860 two-byte'
check refuses '2: the 2870 has no Store Channel ID' 'channel 1 2870' 'stidc 1'
check refuses '2: width=2 needs a channel with the option two-byte' \
    'channel 1 470-block' 'device 180 test width=2'
check refuses '5: this channel needs 256 subchannels, but the lower channels leave 192 of the 1024' \
    'channel 0 470-byte subchannels=64' 'channel '{1,2,3,4}' 470-block'
check refuses '2: IF-66 is not judged in a run' 'channel 1 2860' 'expect violation IF-66'
check the_pool_is_dealt_out_from_the_lowest_channel_up
check stidc_is_printed_in_words
check_on_every_engine two_bytes_and_a_retry_pass
check a_waveform_has_the_marks_and_bus_1
check a_run_judges_the_marks
check a_run_counts_both_bytes
check a_divergence_names_channel_and_place cosim
check a_divergence_names_channel_and_place icarus
finish
