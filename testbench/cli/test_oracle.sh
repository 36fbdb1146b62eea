#!/usr/bin/env bash
# chan360 oracle, expect oracle and run --oracle.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

SCENARIOS=$(realpath "$(dirname "$0")/../scenarios")

the_results_of_hercules_are_predicted() {
    exits 0 oracle "$SCENARIOS"/hercules/*.chan
    lacks out 'unpredictable'
}

# Usage: another_model_gives_the_same_results MODEL
# The copies lie beside links to all that they read.
another_model_gives_the_same_results() {
    local file
    cp -rs "$SCENARIOS" scenarios
    for file in "$SCENARIOS"/hercules/*.chan; do
        sed "s/^channel 1 2860/channel 1 $1/" "$file" > "scenarios/hercules/$(basename "$file").copy"
    done
    exits 0 oracle scenarios/hercules/*.copy
    exits 0 run --engine c --oracle scenarios/hercules/*.copy
}

# Usage: write_multiplexer STATEMENT...
write_multiplexer() {
    echo HELLO > deck.txt
    printf '%s\n' 'channel 1 2870 subchannels=1' 'device 10C reader deck.txt' 'device 180 tape' \
        'device 1C0 tape' "ccw 400 02 1000 SLI 5" 'ccw 408 01 2000 SLI 1' "$@" > a.chan
}

subchannels_are_predicted_one_by_one() {
    write_multiplexer 'caw 0 400' 'sio 10C' 'sio 10C' 'expect cc 2' 'tio 180' 'expect cc 0' \
        'caw 0 408' 'sio 1C0' 'expect cc 0' 'tio 1C1' 'expect cc 2' 'tio 1D0' 'expect cc 3' \
        'caw 0 401' 'sio 155' 'expect cc 1'
    exits 0 oracle a.chan
    exits 0 run --engine c --oracle a.chan
}

a_burst_is_not_predicted() {
    write_multiplexer 'caw 0 408' 'sio 180' 'tio 10C'
    exits 2 oracle a.chan
    matches err '^a.chan:9: .*burst mode'
}

a_pool_is_predicted() {
    echo HELLO > deck.txt
    printf '%s\n' 'channel 1 470-byte subchannels=64' 'device 10C reader deck.txt' \
        'ccw 400 02 1000 SLI 5' 'caw 0 400' 'sio 10C' 'tio 14C' 'expect cc 2' 'tio 14D' \
        'expect cc 3' 'stidc 1' 'expect cc 0' 'expect mem A8 10000060' 'stidc 2' 'expect cc 3' > a.chan
    exits 0 oracle a.chan
    exits 0 run --engine c --oracle a.chan
}

a_block_multiplexers_burst_is_not_predicted() {
    echo HELLO > deck.txt
    printf '%s\n' 'channel 1 470-block' 'device 10C reader deck.txt' 'ccw 400 02 1000 SLI 5' \
        'caw 0 400' 'sio 10C' 'tio 10D' > a.chan
    exits 2 oracle a.chan
    matches err '^a.chan:6: .*burst mode'
}

# The others are refused, since they need time or another device.
no_directed_scenario_is_contradicted() {
    exits 2 oracle "$SCENARIOS"/*/*.chan
    lacks out FAIL
    has out "PASS $SCENARIOS/data-chain/read-describes-itself.chan"
    has out "PASS $SCENARIOS/read/backward-every-alignment.chan"
}

wrong_expectations_fail() {
    write_card_read a.chan 'expect cc 1' 'expect csw 00000408 0C400000' "expect mem 1000 C'HELLP'" \
        'expect device 10D'
    exits 1 oracle a.chan
    has out 'line 6: interruption from 10C, CSW 00000408 0C000000'
    has out 'a.chan:7: expected cc 1, but the oracle gives cc 0'
    has out 'a.chan:8: expected 40 at 000045, but the oracle gives 00'
    has out 'a.chan:9: expected D7 at 001004, but the oracle gives D6'
    has out 'a.chan:10: expected device 10D, but the oracle gives 10C'
    has out 'FAIL a.chan: 0 of 4'
}

unpredictable_bits_get_a_remark() {
    write_card_read a.chan 'expect csw 30000408 0C101234'
    sed -i 's/caw 0/caw 3/' a.chan
    exits 0 oracle a.chan
    has out 'CSW 30000408 0C10xxxx'
    has out 'a.chan:7: this expectation covers bits that the architecture leaves unpredictable'
}

# Usage: is_not_predicted LINE CAUSE STATEMENT...
is_not_predicted() {
    write_card_read a.chan "${@:3}"
    exits 2 oracle a.chan
    matches err "^a.chan:$1: .*$2"
}

# Usage: an_upset_is_caught SIGNAL OBJECTION
an_upset_is_caught() {
    write_card_read a.chan
    exits 0 run a.chan --engine c --flip "ch1.$1@30us"
    exits 1 run a.chan --engine c --flip "ch1.$1@30us" --oracle
    matches out "^a.chan:6: the oracle expects $2"
    echo 'expect oracle' >> a.chan
    exits 1 run a.chan --engine c --flip "ch1.$1@30us"
    has out '0 of 1 expectations held'
    exits 0 run a.chan --engine c
    has out '1 of 1 expectations held'
}

what_is_not_covered_is_not_judged() {
    write_card_read a.chan 'set 1 panel.test on'
    exits 0 run a.chan --engine c --oracle
    has err 'a.chan:7: the oracle does not cover panel.test, so the run was not judged'
    echo 'expect oracle' >> a.chan
    exits 2 run a.chan --engine c
    has err 'a.chan:7: the oracle does not cover panel.test'
}

check the_results_of_hercules_are_predicted
check another_model_gives_the_same_results 2870
check another_model_gives_the_same_results 470-selector
check another_model_gives_the_same_results 470-block
check another_model_gives_the_same_results 2040-selector
check a_pool_is_predicted
check a_block_multiplexers_burst_is_not_predicted
check subchannels_are_predicted_one_by_one
check a_burst_is_not_predicted
check no_directed_scenario_is_contradicted
check wrong_expectations_fail
check unpredictable_bits_get_a_remark
check is_not_predicted 7 'no time' 'run 1us'
check is_not_predicted 7 'only a tape and a reader' 'device 190 disk'
check is_not_predicted 7 'cannot do this statement' 'fault storage 1000'
check is_not_predicted 8 'may or may not' 'sio 10C' 'tch 1'
check is_not_predicted 8 'may be using this storage' 'sio 10C' 'expect mem 1000 00'
check is_not_predicted 9 'does not end' 'ccw 400 03 0 CC 1' 'ccw 408 08 400 - 0' 'sio 10C'
check an_upset_is_caught count.value 'the CCW at 000400'
check an_upset_is_caught command_address.doubleword 'CSW 00000408 0C000000'
check what_is_not_covered_is_not_judged
finish
