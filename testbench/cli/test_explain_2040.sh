#!/usr/bin/env bash
# `explain` on the Model 40: its sums are arithmetic's, and its reasons are the scenario's.
# shellcheck source=testbench/cli/explaining.sh
. "$(dirname "$0")/explaining.sh"

# A dump and an undump are seven cycles of 625 ns each.
each_byte_costs_a_dump_and_an_undump() {
    program_on 2040-mpx "mode=byte rate=5KB/s delay=100us length=3 data=C'ABC'" 'ccw 400 02 1005 - 4'
    exits 0 explain a.chan --unfold
    has out '[180] CCW 1, at 000400: command 02 (read), 4 bytes to 001005'
    has out "The dump has put the CPU's A, B, C, D, stats and ROAR in local storage, in 4.375 us"
    [ "$(grep -c 'The dump has' out)" -ge 3 ]
    counts "$(grep -c 'The dump has' out)" 'The undump has'
    has out "[180] Byte 2, C2 'B', goes from bus in to C1; count 2"
    has out '[180] Main storage takes it from D, at 001006'
    has out '[180] The UCW goes back to Mpx storage 800: read, address 001007, count 2'
    has out '[180] The transfer ends after 3 bytes, with status 0C'
    lacks out 'Burst mode'
    lacks out 'has waited'
}

a_burst_keeps_the_cpu() {
    program_on 2040-mpx 'length=2' "mem 2007 C'OK'" 'ccw 400 01 2007 - 2'
    exits 0 explain a.chan --unfold
    has out '[180] Burst mode: the unit stays connected'
    has out "[180] Byte 2, D2 'K', has gone from main storage, at 002008, to bus out; count 0"
}

a_read_passes_through_the_buffer() {
    program_on 2040-selector "length=5 data=C'ABCDE'" 'ccw 400 02 1001 CD 3' 'ccw 408 08 420 - 0' \
        'ccw 420 00 2000 - 2'
    exits 0 explain a.chan --unfold
    has out "Byte 2, C2 'B', goes from bus in to W4"
    has out 'breaks in on the CPU for buffer service, which needs no dump'
    has out 'Buffer service stores W0 at 001001; T counts down to 2'
    has out 'Buffer service stores W0 and W1 at 001002; T counts down to 0'
    has out 'The CCW at 000408 is a TIC: the program goes on at 000420'
    has out 'CCW 2, at 000420, will go on with the read: 2 bytes to 002000'
    has out "The dump has put the CPU's A and D in local storage"
}

output_that_is_not_sent_goes_back_to_the_count() {
    program_on 2040-selector 'length=2' "mem 2000 C'OK'" 'ccw 400 01 2000 SLI 10'
    exits 0 explain a.chan --unfold
    has out 'Buffer service fetches a halfword for W3 and W4 from 002000; T counts down to 14'
    has out "Byte 2, D2 'K', goes from W0 to bus out"
    has out 'so T goes back up to 14'
}

two_channels() {
    printf '%s\n' 'channel 0 2040-mpx' 'channel 1 2040-selector' 'device 00A test length=3 mode=byte' \
        'device 180 test length=20 rate=300KB/s' 'ccw 400 02 1000 - 3' 'ccw 408 02 2000 - 20' \
        'caw 0 400' 'sio 00A' 'caw 0 408' 'sio 180' 'drain' > a.chan
}

the_multiplexer_waits_for_a_selector() {
    two_channels
    exits 0 explain a.chan --level sequences
    has out 'while another had the data flow'
}

the_verilog_tells_the_same() {
    two_channels
    twins_tell_the_same a.chan
}

# Usage: borrowed BYTES, in nanoseconds.
borrowed() {
    program_on 2040-selector "length=F'$1'" "ccw 400 02 1000 - F'$1'"
    exits 0 explain a.chan
    awk '/^It had the CPU.s data flow for [0-9.]+ us/ { printf "%.0f", $8 * 1000 }' out
}

# Each halfword takes the 2.5 us of a storage cycle, and at most two cycles more.
the_cpu_pays_for_each_halfword() {
    local more=$(($(borrowed 40) - $(borrowed 20)))
    [ "$more" -ge 25000 ]
    [ "$more" -le 37500 ]
    program '' 'ccw 400 02 1000 - 50'
    exits 0 explain a.chan
    lacks out 'data flow'
}

reason() {
    local model
    for model in 2040-mpx 2040-selector; do
        gives_the_reason_on "$model" "$@"
    done
}

check each_byte_costs_a_dump_and_an_undump
check a_burst_keeps_the_cpu
check a_read_passes_through_the_buffer
check output_that_is_not_sent_goes_back_to_the_count
check the_multiplexer_waits_for_a_selector
check the_verilog_tells_the_same
check the_cpu_pays_for_each_halfword
check folding_loses_no_byte_on 2040-selector steps ''
check folding_loses_no_byte_on 2040-mpx steps mode=byte
check reason 'Program check: the CCW at 000400 has a count of zero' 'ccw 400 02 1000 - 0'
check reason 'Program check: the CCW at 000400 has an invalid command' 'ccw 400 10 1000 - 8'
check reason 'Program check: the CCW at 000400 has a flag bit on' 'ccw 400 02 1000 IDA 8'
check reason 'Program check: the CCW at 000400 is a TIC, which the CAW' 'ccw 400 08 408 - 0'
check reason 'the CCW at 000408 is a TIC to an address' 'ccw 400 02 1000 CC 8' 'ccw 408 08 404 - 0'
check reason 'Program check: the CAW has a bit on' 'caw 0 404'
check reason 'Program check: the CAW has a bit on' 'mem 48 01'
check reason 'Program check: the CCW at 020000 is outside storage' 'caw 0 20000'
check reason 'Program check: the data at F00000 is outside storage' 'ccw 400 01 F00000 - 8'
check reason 'Protection check: the data at 001000' 'key 1000 2' 'caw 1 400'
check reason 'Incorrect length: the transfer is over with 2 bytes' 'ccw 400 02 1000 - A'
check reason 'Incorrect length: the unit goes on' 'ccw 400 02 1000 - 7'
check reason 'Channel data check: a byte has come' 'fault 1 bus_in_parity at byte 2'
check reason 'Channel data check: the data at 00100' 'ccw 400 01 1000 - 8' 'fault storage 1002'
check reason 'Channel control check: the CCW at 000400 has bad parity' 'fault storage 402'
check reason "Channel control check: the CPU's unit address" 'fault 1 uabo_parity at instruction'
check reason 'the address on bus in has even parity' 'fault 1 bus_in_parity at address'
check reason 'the address on bus in is the wrong one' 'fault 1 address 81 at address'
check reason 'the status on bus in has even parity' 'fault 1 bus_in_parity at status'
check reason 'Interface tag check: two in tags are up at once' 'fault 1 stuck address_in at byte 2'
check reason 'the command has had no status in time' 'fault 1 withdrawn status_in at command'
finish
