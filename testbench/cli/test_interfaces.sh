#!/usr/bin/env bash
# What `run` does and says on a channel with several interfaces, whose units work at the same time.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

# Usage: write_scenario STATEMENT... They begin on line 4; the CCW at 400 reads five bytes.
write_scenario() {
    printf '%s\n' 'channel 0 2870' 'ccw 400 02 1000 - 5' 'caw 0 400' "$@" > a.chan
}

passes() {
    exits 0 run a.chan --engine c "$@"
}

# Usage: is_refused OPTIONS STATEMENT MESSAGE
is_refused() {
    printf '%s\n' "channel 0 2870 $1" "$2" > a.chan
    exits 2 run a.chan --engine c
    has err "$3"
}

a_finding_names_its_interface() {
    write_scenario 'device 0D0 test length=5' 'fault 0 bus2 bus_in_parity at byte 2' 'sio 0D0' 'wait'
    exits 1 run a.chan --engine c
    has out 'IF-34 (unit) is broken on bus2 of channel 0'
    exits 1 run a.chan --engine c --json
    json_holds '.[0].violations[0].bus == 2'
}

a_fault_waits_for_a_moment_on_its_own_interface() {
    write_scenario 'device 0D0 test length=5' 'fault 0 bus1 bus_in_parity at byte' 'sio 0D0' 'wait'
    exits 1 run a.chan --engine c
    has out 'a.chan:5: the run ended before this fault began'
}

# The architecture: an interface control check is bit 46 of the CSW.
disconnect_in_brings_a_reset() {
    write_scenario "device $1 test length=5 mode=byte" "fault 0 $2 disconnect_in at byte 2" \
        "sio $1" 'wait' 'expect csw xxxxxxxx xx02xxxx' 'drain' "expect pulses 0 $2.disconnect_in 1" \
        "expect pulses 0 $2.operational_out 2" "tio $1" 'expect cc 0'
    passes
}

sense_leaves_other_units_their_interruptions() {
    write_scenario 'device 00C test mode=byte length=5' "device $1 test mode=byte initial=02 sense=41" \
        'device 00D test mode=byte length=40 rate=20KB/s' "sio $1" 'sio 00C' 'run 200us' \
        'ccw 500 02 2000 - 40' 'caw 0 500' 'sio 00D' "sense $1" 'expect sense 41' \
        'wait' 'expect device 00C' 'expect csw 00000408 0C000000' 'wait' 'expect device 00D'
    passes
}

sense_reads_only_its_own_units_bytes() {
    write_scenario 'device 00D test mode=byte rate=50KB/s' 'device 00F console' \
        'ccw 400 02 1000 - 50' 'sio 00D' 'sio 00F' 'sense 00F' 'expect sense 80' \
        'wait' 'expect device 00D'
    passes
}

sense_behind_a_full_queue_says_so() {
    write_scenario 'device 00C test mode=byte length=5' 'device 00E reader' 'sio 00C' 'run 200us' \
        'sense 00E'
    exits 1 run a.chan --engine c
    has out "a.chan:8: sense 00E did not end: another unit's interruption is in the way"
}

scan_finds_the_units_of_every_interface() {
    write_scenario 'device 00C reader' 'device 0C0 tape' 'device 0FF disk' 'scan 0' \
        'expect units 00C 0C0 0FF'
    passes
    exits 1 run a.chan --engine c --set ch0.subchannels=1
    has out 'expected'
}

drain_waits_for_a_slow_unit_on_any_interface() {
    write_scenario 'device 00C test mode=byte length=5 rate=2KB/s' \
        'device 0F0 test length=5 delay=5ms ending=08+04 device_end=1ms' 'sio 00C' 'sio 0F0' \
        'drain' 'expect device 0F0' 'expect csw xxxxxxxx 0400xxxx'
    passes
}

writes_that_take_turns_are_no_loop() {
    write_scenario 'device 00E test mode=byte rate=30KB/s' 'device 00F test mode=byte rate=30KB/s' \
        'device 010 test' 'ccw 400 01 1000 - 50' 'ccw 500 01 1000 - 50' 'sio 00E' 'caw 0 500' \
        'sio 00F' 'tio 010' 'wait' 'expect csw 00000408 0C000000'
    passes
}

a_loop_is_stuck_only_when_the_others_have_ended() {
    write_scenario 'device 00C test mode=byte length=5 delay=3ms' 'device 00D test mode=byte length=1' \
        'sio 00C' 'ccw 500 01 1000 CC 1' 'ccw 508 08 500 - 1' 'caw 0 500' 'sio 00D' \
        'wait' 'expect device 00C' 'wait'
    exits 1 run a.chan --engine c
    matches out '^a.chan:13: wait is stuck.*loops for ever'
}

an_ipl_counts_its_bytes() {
    write_scenario "device $1 test mode=byte length=18 data=00000000000000000300000020000001" "ipl $1"
    passes
    has out '2 commands'
    has out '24 bytes'
}

a_table_counts_the_bytes_of_all_interfaces() {
    write_scenario 'device 0C0 test length=5' 'device 0D0 test length=5' 'sio 0C0' 'sio 0D0' 'drain'
    passes --set 0C0.delay=10us,100us
    matches out '100us .* 10 '
}

a_waveform_has_a_scope_for_each_interface() {
    write_scenario 'device 0F0 test length=5' 'sio 0F0' 'wait'
    passes --wave a.vcd
    has a.vcd 'scope module bus4 '
    has a.gtkw 'model.ch0.bus4.select_out'
}

check is_refused meter '' 'a.chan:1: the 2870 has no option meter'
check is_refused 'prefix ida' '' 'a.chan:1: the 2870 has no option prefix together with ida'
check is_refused subchannels=5 '' "a.chan:1: subchannels= takes 0 to 4, not '5'"
check is_refused subchannels=1 'fault 0 bus2 bus_in_parity' 'a.chan:2: a channel with subchannels=1'
check is_refused '' 'fault 0 bus2 uabo_parity' "a.chan:2: uabo_parity is on the CPU's lines"
check a_finding_names_its_interface
check a_fault_waits_for_a_moment_on_its_own_interface
check disconnect_in_brings_a_reset 00C bus
check disconnect_in_brings_a_reset 0E0 bus3
check sense_reads_only_its_own_units_bytes
check sense_behind_a_full_queue_says_so
check sense_leaves_other_units_their_interruptions 0C0
check scan_finds_the_units_of_every_interface
check drain_waits_for_a_slow_unit_on_any_interface
check writes_that_take_turns_are_no_loop
check a_loop_is_stuck_only_when_the_others_have_ended
check an_ipl_counts_its_bytes 00C
check an_ipl_counts_its_bytes 0D0
check a_table_counts_the_bytes_of_all_interfaces
check a_waveform_has_a_scope_for_each_interface
finish
