#!/usr/bin/env bash
# --jobs: several scenarios at a time, with the output of one at a time.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

# Usage: is_alike_with_jobs STATUS ARGUMENT...
is_alike_with_jobs() {
    exits "$@" --jobs 1
    mv out one.out
    mv err one.err
    exits "$@" --jobs 3
    cmp one.out out
    cmp one.err err
}

# The first is the slowest, and one prints more than a pipe holds.
write_scenarios() {
    printf '%s\n' 'channel 1 2860' 'device 180 test length=800' 'ccw 400 02 1000 - 800' 'caw 0 400' \
        'sio 180' 'wait' > a.chan
    write_card_read b.chan 'expect cc 3'
    echo 'nonsense' > c.chan
    write_card_read d.chan 'dump 0 10000'
    write_card_read e.chan
}

scenarios_are_told_in_order() {
    write_scenarios
    is_alike_with_jobs 2 run ./?.chan --engine c "$@"
    has err 'c.chan:1:'
    [ "$(grep -o '[a-e]\.chan' out | uniq | xargs)" = "$(order_for "$@")" ]
}

# Only JSON has a line for a scenario that could not be read.
order_for() {
    echo a.chan b.chan ${1:+c.chan} d.chan e.chan
}

divergences_are_grouped() {
    needs_engine cosim
    write_card_read a.chan
    write_card_read b.chan
    is_alike_with_jobs 1 run a.chan b.chan --flip ch1.count.value@30us
    has out '2 count.value, as in a.chan'
}

a_scenario_reads_what_the_one_before_wrote() {
    printf '%s\n' 'channel 1 2860' 'device 180 tape scratch save=t.aws' 'fill 1000 800 C1' \
        'ccw 400 01 1000 SLI 800' 'caw 0 400' 'sio 180' 'wait' > a.chan
    printf '%s\n' 'channel 1 2860' 'device 180 tape t.aws' 'ccw 400 02 1000 - 800' 'caw 0 400' \
        'sio 180' 'wait' 'expect mem 17FF C1' > b.chan
    exits 0 run a.chan b.chan b.chan --engine c --jobs 3
}

a_scenario_may_come_through_a_pipe() {
    write_card_read a.chan
    exits 0 run a.chan <(printf '%s\n' 'channel 1 2860' 'tch 1' 'expect cc 0') --engine c --jobs 2
    has out '1 of 1 expectations held'
}

random_totals_are_alike() {
    is_alike_with_jobs 0 random --engine c --count 40 --cells
}

a_worker_that_dies_is_an_error() {
    local status=0
    printf '%s\n' 'channel 1 2860' 'run 1000s' > a.chan
    "$CHAN360" run a.chan a.chan --engine c --no-skip --jobs 2 > out 2> err &
    until [ "$(pgrep -c -P $!)" -eq 2 ]; do sleep 0.05; done
    pkill -KILL -P $!
    wait $! || status=$?
    [ "$status" -eq 2 ]
    has err 'a worker was ended by a signal'
}

jobs_must_be_a_number() {
    write_card_read a.chan
    exits 2 run a.chan --jobs "$1"
    has err '--jobs takes a decimal number from 1 to 256'
}

check scenarios_are_told_in_order
check scenarios_are_told_in_order --json
check divergences_are_grouped
check a_scenario_reads_what_the_one_before_wrote
check a_scenario_may_come_through_a_pipe
check random_totals_are_alike
check a_worker_that_dies_is_an_error
check jobs_must_be_a_number 0
check jobs_must_be_a_number many
finish
