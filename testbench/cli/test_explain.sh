#!/usr/bin/env bash
# The narration of `explain`: its sums are arithmetic's, and its reasons are the scenario's.
# shellcheck source=testbench/cli/explaining.sh
. "$(dirname "$0")/explaining.sh"
SCENARIOS=$(realpath "$EXAMPLES/../testbench/scenarios")

# Usage: program_of_2870 UNIT DEVICE_OPTIONS STATEMENT...
program_of_2870() {
    local unit=$1
    shift
    program "$@"
    sed -i -e 's/^channel 1 2860/channel 1 2870/' -e "s/ 180/ 1$unit/" a.chan
}

it_does_the_sums_of_a_read() {
    program 'length=12' 'ccw 400 02 1006 - 28'
    exits 0 explain a.chan
    has out 'CCW 1, at 000400: command 02 (read), 40 bytes to 001006'
    has out 'T4: the count register takes count plus byte offset, 40 + 6 = 46'
    has out 'T4: the count register takes count minus 8, 46 - 8 = 38'
    has out 'steps the data address, 001000 + 8 = 001008'
    has out 'the count register minus the byte counter, 22 - 0 = 22'
}

it_counts_from_the_right_backward() {
    program 'length=3' 'ccw 400 0C 1001 - 3'
    exits 0 explain a.chan
    has out '3 bytes down from 001001'
    has out 'of address 001001, counted from the right, 6'
    has out 'Byte 1, 00, goes from bus in to byte 1 of B, and mark-B becomes 01000000'
    has out 'Byte 3, 02, goes from bus in to byte 7 of B'
    has out '001000 - 8 = 000FF8'
}

it_tells_the_bytes_of_a_write() {
    program 'length=2' "mem 2007 C'OK'" 'ccw 400 01 2007 - 2'
    exits 0 explain a.chan
    has out 'A takes the doubleword at 002000 from storage, 00000000 000000D6'
    has out "Byte 1, D6 'O', has gone from byte 7 of B"
    has out "Byte 2, D2 'K', has gone from byte 0 of B"
}

each_level_has_its_own_detail() {
    program '' 'ccw 400 02 1000 - 50'
    exits 0 explain a.chan --level ccws
    has out 'The read ends after 80 bytes, with status 0C'
    lacks out 'Address in'
    exits 0 explain a.chan --level Sequence
    has out 'Address in'
    has out 'Command out: the channel gives command 02'
    lacks out 'T0:'
    exits 0 explain a.chan --level steps
    mv out steps
    exits 0 explain a.chan
    cmp out steps
    has out 'T7: command out rises'
}

# Those that are told and those that are folded are all of them.
folding_loses_no_byte() {
    program 'length=1000' 'ccw 400 02 1003 - 1000'
    exits 0 explain a.chan --level "$1"
    [ "$(wc -l < out)" -lt 100 ]
    awk '/ Byte [0-9]+[,:]/ { bytes++ } /the same for [0-9]+ bytes?[ ,]/ { bytes += $5 }
         END { exit bytes != 4096 }' out
    exits 0 explain a.chan --level "$1" --unfold
    counts 4096 ' Byte '
    lacks out 'the same'
}

a_window_of_time_has_only_its_lines() {
    program '' 'ccw 400 02 1000 - 50'
    exits 0 explain a.chan --from 100us --to 200us --unfold
    has out 'from 100 us to 200 us'
    sed '/^Where/,$d' out | awk '$2 == "us" && ($1 < 100 || $1 > 200) { exit 1 }'
    # 100 us at 180 KB/s
    has out 'It moved 18 bytes'
}

a_window_of_ccws_has_only_theirs() {
    program 'length=1,2,3,4' 'ccw 400 02 1000 CC 1' 'ccw 408 02 1000 CC 2' 'ccw 410 08 420 - 0' \
        'ccw 420 02 1000 CC 3' 'ccw 428 02 1000 - 4'
    exits 0 explain a.chan --ccw 2-3 --level ccws
    counts 2 'command 02'
    has out 'CCW 2, at 000408'
    has out 'The CCW at 000410 is a TIC: the program goes on at 000420'
    has out 'CCW 3, at 000420'
    has out 'It moved 5 bytes'
    exits 0 explain a.chan --ccw 4
    has out 'It moved 4 bytes'
    exits 2 explain a.chan --ccw 5
    has err 'there is no CCW 5: channel 1 takes up 4 CCWs'
}

the_parts_of_the_time_make_the_whole() {
    exits 0 explain "$EXAMPLES/ipl-demo.chan" --from 1ms --to 1.5ms
    awk '/%  / { sum += $1 } END { exit sum < 499.9995 || sum > 500.0005 }' out
    has out '400 KB/s from byte to byte'
    [ "$(spent chaining)" -gt 0 ]
}

# The CAW's and the CCW's cycles are waited for, less the 4 us that the selection must wait anyway.
slow_storage_shows_as_waits() {
    program 'length=1' 'ccw 400 02 1000 - 1'
    exits 0 explain a.chan --set storage.cycle=20us
    [ "$(spent 'storage waits')" -gt 35000 ]
    [ "$(spent chaining)" -eq 0 ]
    exits 0 explain a.chan
    [ "$(spent 'storage waits')" -lt 3000 ]
}

only_shortened_timers_are_noted() {
    program '' 'ccw 400 02 1000 - 50'
    exits 0 explain a.chan --svg a.svg --wavedrom a.json
    for file in out a.svg a.json; do has "$file" 'Timers are shortened'; done
    exits 0 explain a.chan --svg a.svg --wavedrom a.json --set ch1.timers=real
    for file in out a.svg a.json; do lacks "$file" 'shortened'; done
}

# Usage: gives_the_reason TEXT STATEMENT...
gives_the_reason() {
    local reason=$1
    shift
    program 'length=8' 'ccw 400 02 1000 - 8' 'waive faults' 'waive IF-33 IF-34' "$@"
    exits 0 explain a.chan --level ccws
    has out "$reason"
}

# Usage: multiplexed STATEMENT... A reader and a writer in byte mode, whose bytes alternate.
multiplexed() {
    printf '%s\n' 'channel 1 2870' "mem 2006 C'OK'" \
        "device 10A test mode=byte rate=25KB/s length=14 data=C'AB'" \
        'device 10E test mode=byte rate=25KB/s length=14' \
        'ccw 400 02 1005 - 14' 'ccw 408 01 2006 - 14' \
        'caw 0 400' 'sio 10A' 'caw 0 408' 'sio 10E' "$@" 'drain' > a.chan
}

each_unit_has_its_own_bytes() {
    multiplexed
    exits 0 explain a.chan --unfold
    has out '[10E] CCW 2, at 000408: command 01 (write), 20 bytes from 002006'
    has out "[10A] Byte 2, C2 'B', goes from bus in to byte 6 of the data register; count 18"
    has out "[10E] Byte 2, D2 'K', goes from byte 7 of the data register to bus out; count 18"
    has out '[10E] UCW 0 comes from local storage 038' # 4 x 0E
    has out '[10E] The CSW, 00000410 0C000000, goes to UCW 2, at local storage 03A'
    has out '[10A] Main storage takes 3 bytes of the data register, 00000000 00C1C2C1, at 001000'
    counts 40 'Mode trigger 1 comes on'
    has out 'It moved 40 bytes'
    has out '16 ms time-out'
    exits 0 explain a.chan --unfold --level sequences
    has out "[10A] Byte 20: service in offers C2 'B'"
    has out "[10E] Byte 2: service in asks, and service out gives D2 'K'"
    has out '[10E] The request of the multiplex interface waits: the main channel is busy for 10A'
}

interleaved_bytes_fold() {
    multiplexed
    exits 0 explain a.chan
    counts 2 'Mode trigger 1 comes on'
    counts 2 '] Byte '
    [ "$(grep -o 'the same for [0-9]* byte' out | awk '{ sum += $4 } END { print sum }')" -eq 38 ]
    [ "$(grep -c '\.\.\. the same' out)" -le 10 ]
}

a_full_queue_stacks_status() {
    multiplexed 'run 1ms'
    exits 0 explain a.chan --level ccws
    has out '[10A] The interrupt queue takes this unit'
    has out '[10E] Status 0C (channel end, device end) is stacked in the unit: the interrupt queue is taken by 10A'
    counts 1 '[10E] The write ends after 20 bytes'
    lacks out 'Burst mode'
}

burst_mode_keeps_others_out() {
    program_of_2870 80 '' 'ccw 400 02 1000 - 50'
    sed -i 's/^drain$/sio 181\ndrain/' a.chan
    exits 0 explain a.chan --level ccws
    has out '[180] Burst mode: the unit stays connected'
    has out '[181] Start I/O goes no further: the multiplex interface is in burst mode'
}

it_follows_a_selector_subchannel() {
    program_of_2870 D3 "length=5 data=C'ABCDE'" 'ccw 400 02 1006 CD 3' 'ccw 408 00 2000 - 2'
    exits 0 explain a.chan --unfold --signals 'bus2.*' --wavedrom a.json
    has out "[1D3] Byte 1, C1 'A', goes from bus in to byte 6 of SSC 2's A"
    has out '[1D3] The main channel is granted to SSC 2 for data'
    has out '[1D3] CCW 2, at 000408, will go on with the read: 2 bytes to 002000'
    has out 'It moved 5 bytes'
    has a.json "C1 'A'"
    jq --exit-status '.edge | length > 10' a.json
}

# On the multiplex interface and on SSC 1. BUS in a statement stands for the one in use.
the_2870_gives_the_reason() {
    local reason=$1 unit
    local -A buses=([80]=bus [C0]=bus1)
    shift
    for unit in 80 C0; do
        program_of_2870 "$unit" 'length=8' 'ccw 400 02 1000 - 8' 'waive faults' 'waive IF-33 IF-34' \
            "${@/BUS/${buses[$unit]}}"
        exits 0 explain a.chan --level ccws
        has out "[1$unit] $reason"
    done
}

it_follows_the_channel_that_is_used() {
    printf '%s\n' 'channel 1 2860' 'channel A 2860' 'device A80 test' 'ccw 400 02 1000 - 50' \
        'caw 0 400' 'sio A80' 'wait' > a.chan
    exits 0 explain a.chan
    has out 'It moved 80 bytes'
    exits 0 explain a.chan --channel 1
    has out 'It moved 0 bytes'
    exits 2 explain a.chan --channel 2
    has err 'declares no channel 2'
}

every_engine_tells_the_same() {
    needs_engine "$1"
    for scenario in "$EXAMPLES"/lessons/[3-689]*.chan "$SCENARIOS"/data-chain/backward-with-skip.chan; do
        exits 0 explain "$scenario" --unfold --svg c.svg
        mv out c
        exits 0 explain "$scenario" --unfold --svg other.svg --engine "$1"
        diff c out
        cmp c.svg other.svg
    done
}

every_scenario_can_be_explained() {
    find "$SCENARIOS" -name '*.chan' | while read -r scenario; do
        "$CHAN360" explain "$scenario" --svg a.svg --wavedrom a.json 2> /dev/null || echo "FAIL $scenario"
    done > out
    lacks out 'FAIL'
    lacks out '(null)'
}

a_failure_is_told_and_still_drawn() {
    program '' 'ccw 400 02 1000 - 50'
    echo 'expect mem 1000 FF' >> a.chan
    exits 1 explain a.chan --svg a.svg
    has out 'Line 7 fails: expected FF at 001000'
    has out 'FAIL a.chan:7:'
    has a.svg 'This run fails.'
}

several_values_give_a_table() {
    program '' 'ccw 400 02 1000 - 50'
    exits 0 explain a.chan --set 180.rate=90KB/s,180KB/s
    has out '90KB/s'
    lacks out 'CCW 1'
    exits 2 explain a.chan --set 180.rate=90KB/s,180KB/s --svg a.svg
    has err '--svg needs one run, but --set gives 2'
}

# Usage: refuses MESSAGE OPTION...
refuses() {
    local message=$1
    shift
    program '' 'ccw 400 02 1000 - 50'
    cp a.chan kept
    echo old > a.svg
    exits 2 explain a.chan "$@"
    has err "$message"
    cmp a.chan kept
    has a.svg old
}

check it_does_the_sums_of_a_read
check it_counts_from_the_right_backward
check it_tells_the_bytes_of_a_write
check each_level_has_its_own_detail
check folding_loses_no_byte steps
check folding_loses_no_byte sequences
check a_window_of_time_has_only_its_lines
check a_window_of_ccws_has_only_theirs
check the_parts_of_the_time_make_the_whole
check slow_storage_shows_as_waits
check only_shortened_timers_are_noted
check gives_the_reason 'fewer bytes have moved than the count' 'ccw 400 02 1000 - 9'
check gives_the_reason 'the unit wants to move more bytes than the count' 'ccw 400 02 1000 - 7'
check gives_the_reason "the CCW's count is zero" 'ccw 400 02 1000 - 0'
check gives_the_reason 'the CCW has no valid command' 'ccw 400 10 1000 - 8'
check gives_the_reason 'bits 38 and 39 of the CCW' 'ccw 400 02 1000 01 8'
check gives_the_reason 'no indirect data addressing' 'ccw 400 02 1000 IDA 8'
check gives_the_reason 'a TIC cannot come first' 'ccw 400 08 408 - 0'
check gives_the_reason 'the address in the TIC is not' 'ccw 400 02 1000 CC 8' 'ccw 408 08 404 - 0'
check gives_the_reason 'the address in the CAW is not' 'caw 0 404'
check gives_the_reason 'bits 4-7 of the CAW' 'mem 48 01'
check gives_the_reason "a CCW's address lies outside storage" 'caw 0 20000'
check gives_the_reason 'the data address lies outside storage' 'ccw 400 02 20000 - 8'
check gives_the_reason "key does not fit the block of the data" 'caw 3 400' 'key 1000 5'
check gives_the_reason 'a CCW lies in a block that' 'caw 3 400' 'key 400 5 fetch'
check gives_the_reason 'the byte on bus in has even parity' 'fault 1 bus_in_parity at byte 2'
check gives_the_reason 'storage has found bad parity in the data' 'ccw 400 01 1000 - 8' 'fault storage 1002'
check gives_the_reason 'bad parity in a control word' 'fault storage 402'
check gives_the_reason 'the unit address has even parity' 'fault 1 uabo_parity at instruction'
check gives_the_reason 'the status on bus in has even parity' 'fault 1 bus_in_parity at status'
check gives_the_reason 'the address on bus in has even parity' 'fault 1 bus_in_parity at address'
check gives_the_reason 'another unit has answered' 'fault 1 address 81 at address'
check gives_the_reason 'the unit has left while' 'fault 1 withdrawn operational_in at byte 2'
check gives_the_reason 'two in tags are up at once' 'fault 1 stuck address_in at byte 2'
check gives_the_reason 'an in tag has dropped' 'fault 1 withdrawn status_in at status after 50ns'
check gives_the_reason 'no answer in time' 'fault 1 withdrawn status_in at command'
check each_unit_has_its_own_bytes
check interleaved_bytes_fold
check a_full_queue_stacks_status
check burst_mode_keeps_others_out
check it_follows_a_selector_subchannel
check the_2870_gives_the_reason 'Program check: the CCW at 000400 has a count of zero' 'ccw 400 02 1000 - 0'
check the_2870_gives_the_reason 'Program check: the data at F00000 is outside storage' 'ccw 400 02 F00000 - 8'
check the_2870_gives_the_reason 'Protection check: the data at 001000' 'key 1000 2' 'caw 1 400'
check the_2870_gives_the_reason 'Incorrect length: the transfer is over with 2 bytes' 'ccw 400 02 1000 - A'
check the_2870_gives_the_reason 'Incorrect length: the unit goes on' 'ccw 400 02 1000 - 7'
check the_2870_gives_the_reason 'Channel data check: a byte has come' 'fault 1 BUS bus_in_parity at byte 2'
check the_2870_gives_the_reason 'Interface control check: the address on bus in has even parity' 'fault 1 BUS bus_in_parity at address'
check the_2870_gives_the_reason 'That is a type II error' 'fault 1 uabo_parity at instruction'
check the_2870_gives_the_reason 'That is a type I error' 'fault 1 BUS stuck address_in at byte 2'
check it_follows_the_channel_that_is_used
check every_engine_tells_the_same cosim
check every_engine_tells_the_same verilator
check every_scenario_can_be_explained
check a_failure_is_told_and_still_drawn
check several_values_give_a_table
check refuses "there is no level 'bits'" --level bits
check refuses '--ccw 0 is not' --ccw 0
check refuses '--ccw 3-2 is not' --ccw 3-2
check refuses 'but not both' --ccw 1 --to 1ms
check refuses '--from must be before --to' --from 2us --to 1us
check refuses 'has nothing in that window' --from 1s --svg a.svg
check refuses "has no signal 'clock.t8'" --signals clock.t8 --svg a.svg
check refuses '--signals needs --svg' --signals clock.t0
check refuses 'would replace an input' --svg ./a.chan
check refuses 'two drawings cannot both be a.svg' --svg a.svg --html a.svg
check refuses 'missing/a.svg' --svg missing/a.svg
check refuses 'a board does not show' --engine board
finish
