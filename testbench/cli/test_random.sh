#!/usr/bin/env bash
# chan360 random, and Halt I/O and Test I/O at every tick of a channel program.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

a_short_series_passes() {
    needs_engine cosim
    exits 0 random --count 200 --json
    json_holds '.[0] | .passed and .programs == 200 and .failures == [] and .compared_bits > 0'
    json_holds '.[0] | .csws_judged > 200 and .cells_hit > 50 and .cells == 432'
}

a_series_on_a_multiplexer_passes() {
    exits 0 random --channel 2870 --engine c --count 200 --json
    json_holds '.[0] | .passed and .programs == 200 and .csws_judged > 10 * .csws_excused'
}

a_multiplexer_gets_every_sort_of_unit() {
    exits 0 random --channel 2870 --count 50 --write
    cat random-*.chan > all
    matches all '^device .[0-9AB]. test .* mode=byte'
    matches all '^device .[0-9AB]. tape'
    matches all '^device .[C-F]. '
    matches all '^fault . bus[1-4] '
}

# Usage: a_series_passes_on MODEL
a_series_passes_on() {
    exits 0 random --channel "$1" --engine c --count 100 --json
    json_holds '.[0] | .passed and .programs == 100 and .csws_judged > 5 * .csws_excused'
}

a_470_gets_all_its_features() {
    local pattern
    exits 0 random --channel 470-block --count 100 --write
    cat random-*.chan > all
    for pattern in '^channel . 470-selector' '^channel . 470-byte' 'subchannels=64 shared' \
        'subchannels=256' 'two-byte' ' width=2' ' retry=.*4E@' ' retry=.*4A\+44' '^stidc' '^mem AC'; do
        matches all "$pattern"
    done
}

a_seed_names_one_scenario() {
    exits 0 random --seed 5 --count 3 --write --out series
    exits 0 random --seed 7 --count 1 --write --out alone
    cmp series/random-7.chan alone/random-7.chan
    ! cmp -s series/random-6.chan alone/random-7.chan || fail 'two seeds give one scenario'
}

a_written_scenario_runs_as_it_did() {
    exits 0 random --seed 9 --count 1 --engine c --json
    local ticks
    ticks=$(jq .ticks out)
    exits 0 random --seed 9 --count 1 --write
    has random-9.chan 'expect oracle'
    exits 0 run random-9.chan --engine c --json
    json_holds ".[0].ticks == $ticks"
}

the_cells_are_printed() {
    exits 0 random --count 3 --engine c --cells
    matches out '^read backward .* unreached$'
    matches out '^[0-9]+ of 432 cells were hit$'
}

bad_options_are_refused() {
    exits 2 random --count 0
    has err 'at least 1'
    exits 2 random --seed x
    has err 'decimal number'
    exits 2 random --channel 2865
    has err "no channel model '2865'"
    exits 2 random a.chan
    has err 'chan360 run'
}

# Usage: at_every_tick INSTRUCTION COMMAND
# The program chains data, then an immediate command with status modifier, and then waits for a late
# device end. It takes less than 60 us.
at_every_tick() {
    local ns
    for ((ns = 25; ns < 60000; ns += 25)); do
        printf '%s\n' 'channel 1 2860' \
            'device 180 test length=B,0,3 rate=700KB/s delay=1us ending=0C,4C,08+04 device_end=5us' \
            "mem 1000 C'ABCDEFGHIJKLMNOP'" "ccw 400 $2 1003 CD,PCI 5" 'ccw 408 00 1008 CC 6' \
            'ccw 410 27 0 CC,SLI 1' "ccw 420 $2 1100 CC 3" 'ccw 428 03 0 SLI 1' 'caw 0 400' \
            'sio 180' "run ${ns}ns" "$1 180" 'drain' 'expect oracle' > "$ns.chan"
    done
    exits 0 run --engine c ./*.chan
    has out "$1 180: cc 2"
    matches out "$1 180: cc [01]"
}

check a_short_series_passes
check a_series_on_a_multiplexer_passes
check a_multiplexer_gets_every_sort_of_unit
check a_series_passes_on 2040-selector
check a_series_passes_on 2040-mpx
check a_series_passes_on 470-selector
check a_series_passes_on 470-byte
check a_series_passes_on 470-block
check a_470_gets_all_its_features
check a_seed_names_one_scenario
check a_written_scenario_runs_as_it_did
check the_cells_are_printed
check bad_options_are_refused
check at_every_tick hio 01
check at_every_tick hio 02
check at_every_tick tio 02
finish
