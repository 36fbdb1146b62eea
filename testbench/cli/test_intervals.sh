#!/usr/bin/env bash
# `expect interval`. The times are those of the 2860 manual's clock, whose steps are 100 ns apart.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

readonly T0_TO_T7='clock.t0 rises to clock.t7 rises'

# Usage: gives STATUS INTERVAL [OPTION...], which stands on line 7, after a read of five bytes.
gives() {
    local status=$1 interval=$2
    shift 2
    write_card_read a.chan "expect interval 1 $interval"
    exits "$status" run a.chan --engine c "$@"
}

every_engine_measures_alike() {
    needs_engine "$1"
    write_card_read a.chan "expect interval 1 $T0_TO_T7 is 700ns" \
        "expect interval 1 $T0_TO_T7 is 600ns"
    exits 1 run a.chan --engine "$1"
    has out "line 7: $T0_TO_T7: 700 ns"
    has out "line 8: $T0_TO_T7: 700 ns"
    has out "a.chan:8: expected $T0_TO_T7 to be 600 ns, but it is 700 ns"
    has out '1 of 2 expectations held'
}

bounds_include_their_ends() {
    local bound
    for bound in 'at least 700ns' 'AT MOST 0.7 us' '700ns to 1us' '600 ns to 700 ns'; do
        gives 0 "$T0_TO_T7 is $bound"
    done
    for bound in '701 ns' 'at least 701 ns' 'at most 699 ns' '701 ns to 1 us' '1 ns to 699 ns'; do
        gives 1 "$T0_TO_T7 is $bound"
        has out "to be $bound, but it is 700 ns"
    done
}

another_signal_may_change_in_the_same_tick() {
    gives 0 'clock.t0 falls to clock.t7 falls is 0ns'
}

# The setup run alone lasts for seven steps.
an_edge_is_never_its_own_second() {
    gives 0 'clock.t0 rises to clock.t0 rises is at least 700ns'
    gives 0 'clock.t0 rises to clock.t0 becomes 1 is at least 700ns'
}

# Service in rises six times: for five bytes, and for one more that the channel answers with stop.
a_missing_edge_is_named_with_its_count() {
    gives 0 'bus.service_in rises 2 to bus.service_in rises 4 is at least 1ns'
    gives 1 "bus.service_in rises 10 to clock.t0 rises is 1us"
    has out "a.chan:7: the first edge, bus.service_in rises F'16', has not come: 6 of 16 seen since sio 10C on line 5"
    gives 1 'bus.service_in rises 2 to bus.service_in rises 5 is 1us' --json
    has out 'the second edge, bus.service_in rises 5, has not come: 4 of 5 seen since the first'
    json_holds '.[0].events | all(.event != "interval")'
}

edges_count_from_the_latest_instruction() {
    write_card_read a.chan 'tch 1' "expect interval 1 bus.service_in rises to clock.t0 rises is 1us"
    exits 1 run a.chan --engine c
    has out '0 of 1 seen since tch 1 on line 7'
}

an_edge_after_the_line_is_too_late() {
    printf '%s\n' 'channel 1 2860' 'device 180 test' "expect interval 1 $T0_TO_T7 is 700ns" \
        'tio 180' > a.chan
    exits 1 run a.chan --engine c
    has out '0 of 1 seen since power-on'
}

a_scan_above_the_instruction_does_not_count() {
    printf '%s\n' 'channel 1 2860' 'device 180 test' 'scan 1 80 80' 'tch 1' \
        'expect interval 1 bus.address_out rises to bus.select_out rises is at least 0ns' > a.chan
    exits 1 run a.chan --engine c
    has out '0 of 1 seen since tch 1 on line 4'
}

a_value_may_be_a_word_or_a_doubleword() {
    gives 0 'Clock.Routine BECOMES "Sequence 1" to clock.t2 rises is 200ns'
    has out 'clock.routine becomes "sequence 1" to clock.t2 rises: 200 ns'
    gives 0 'bcu.sbo becomes 02001000 20000005 1 to bus.command_out rises is at least 700ns'
}

# A timer loses one count in each tick, also in those that are skipped.
a_timer_is_seen_in_skipped_time() {
    printf '%s\n' 'channel 1 2860' 'device 180 test' 'tio 180' 'run 10us' \
        'expect interval 1 selection.hold_out_gap becomes 50 to selection.hold_out_gap becomes 20 is at least 1ns' \
        > a.chan
    exits 0 run a.chan --engine c --json
    json_holds '.[0] | .skipped_ticks > 0 and .events[-1].interval_ns == 48 * .tick_ns'
}

json_has_each_interval() {
    gives 1 "$T0_TO_T7 is 1us" --json
    json_holds '.[0].events[-1] | .event == "interval" and .line == 7 and .channel == 1
        and .from_signal == "clock.t0" and .to_signal == "clock.t7" and .to_ns - .from_ns == 700
        and .interval_ns == 700 and .held == false
        and .message == "clock.t0 rises to clock.t7 rises: 700 ns"'
}

# Usage: refused INTERVAL CAUSE
refused() {
    gives 2 "$1"
    has err 'a.chan:7: '
    has err "$2"
}

bad_statements_are_refused() {
    refused '' 'SIGNAL is missing'
    refused 'clock.t9 rises to clock.t7 rises is 1us' "no signal 'clock.t9'"
    refused 'clock.t0 jumps to clock.t7 rises is 1us' 'must be one of rises, falls, becomes'
    refused 'bus.bus_in rises to clock.t7 rises is 1us' 'has 8 bits'
    refused 'bus.bus_in becomes 100 to clock.t7 rises is 1us' 'can be at most FF'
    refused 'clock.routine becomes lunch to clock.t7 rises is 1us' 'must be one of off, setup'
    refused 'bcu.sbo becomes 0200 to clock.t7 rises is 1us' 'takes eight bytes'
    refused 'clock.t0 rises 0 to clock.t7 rises is 1us' 'edges count from 1'
    refused 'clock.t0 rises clock.t7 rises is 1us' "'clock.t7' stands where 'to' belongs"
    refused "$T0_TO_T7" "'is' is missing"
    refused "$T0_TO_T7 is" 'TIME is missing'
    refused "$T0_TO_T7 is at 1us" 'least or most'
    refused "$T0_TO_T7 is 2us to 1us" 'the shorter time must come first'
    refused "$T0_TO_T7 is 1us or so" "unexpected 'or'"
    write_card_read a.chan "expect interval 2 $T0_TO_T7 is 1us"
    exits 2 run a.chan --engine c
    has err 'a.chan:7: channel 2 is not declared'
}

the_oracle_alone_refuses_it() {
    write_card_read a.chan "expect interval 1 $T0_TO_T7 is 700ns"
    exits 2 oracle a.chan
    has err 'a.chan:7: the oracle alone cannot do this statement'
}

check_on_every_engine every_engine_measures_alike
check bounds_include_their_ends
check another_signal_may_change_in_the_same_tick
check an_edge_is_never_its_own_second
check a_missing_edge_is_named_with_its_count
check edges_count_from_the_latest_instruction
check an_edge_after_the_line_is_too_late
check a_scan_above_the_instruction_does_not_count
check a_value_may_be_a_word_or_a_doubleword
check a_timer_is_seen_in_skipped_time
check json_has_each_interval
check bad_statements_are_refused
check the_oracle_alone_refuses_it
finish
