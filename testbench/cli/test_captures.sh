#!/usr/bin/env bash
# `chan360 decode`, `check` and `diff --protocol` on whole captures and through probe maps.
# test_rules.sh has the rules one by one.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

ANALYSER=$(realpath "$(dirname "$0")/analyser.awk")
READ=$CAPTURES/legal-read.vcd
WRITE=$CAPTURES/legal-write-stop.vcd
TAGS=$EXAMPLES/maps/tags.map
BUS_IN=$EXAMPLES/maps/bus-in.map

# Usage: probe MAP VCD [AWK_OPTION...], which writes probes.csv.
probe() {
    awk "${@:3}" -f "$ANALYSER" "$1" "$2" > probes.csv
}

# Select out comes 300 ns after address out, not 600.
write_hasty_read() {
    sed 's/^#6000/#5700/' "$READ" > hasty.vcd
}

# Usage: simulate STATEMENT..., which writes sim.vcd. The tape at 80 is blank.
simulate() {
    printf '%s\n' 'channel 1 2860' 'device 180 tape scratch' 'caw 0 400' "$@" > sim.chan
    exits 0 run sim.chan --engine c --wave sim.vcd
}

# Usage: events_are NAME...
events_are() {
    json_holds "[.[0].events[].event] | join(\" \") == \"$*\""
}

the_legal_captures_are_clean() {
    exits 0 check "$READ" --json
    json_holds '.[0] | .violations == [] and .warnings == [] and .data_bytes == 4'
    exits 0 check "$WRITE"
    has out '0 violations and 0 warnings in 1 selection and 3 data bytes'
}

a_violation_gives_the_measured_and_the_required_time() {
    write_hasty_read
    exits 1 check hasty.vcd
    has out '5.700 us  IF-12 (channel): select out rose 300 ns after address out; it must wait at'
    has out 'least 400 ns'
    exits 0 check hasty.vcd --waive if-11,IF-12
    has out 'Waived: IF-11 IF-12'
    exits 2 check hasty.vcd --waive IF-87
}

a_read_is_decoded_in_words() {
    exits 0 decode "$READ"
    has out '5.400 us  0C  selection'
    has out '7.250 us  0C  command 02 (read)'
    has out 'data in, 4 bytes'
    matches out 'C8C5D3D7 +\|HELP\|'
    has out '12.230 us  0C  status 0C (channel end, device end)'
}

a_stopped_write_is_decoded_as_json() {
    exits 0 decode "$WRITE" --json
    events_are selection command status data stop status
    json_holds '.[0].events[3] | .bytes == "010203" and .direction == "out" and .device == "80"'
}

chaining_disconnect_stack_and_reset_are_decoded() {
    simulate 'sio 181' 'ccw 400 03 0 CC,SLI 1' 'ccw 408 01 1000 - 50' 'sio 180' 'run 25us' \
        'hio 180' 'wait' 'run 20us' 'reset'
    exits 0 decode sim.vcd --json
    events_are selection no_device selection command status chaining selection command status \
        data disconnect reconnection status stack system_reset
}

a_capture_that_ends_in_mid_sequence_says_who_waits() {
    sed '/^#6350/,$d' "$READ" > cut.vcd
    exits 0 decode cut.vcd
    has out 'the capture ends while the channel is waiting for operational in'
}

every_interface_of_a_run_is_checked_and_one_is_decoded() {
    needs_engine cosim
    write_card_read a.chan 'channel 2 2860'
    exits 0 run a.chan --wave a.fst
    exits 0 check a.fst
    has out 'on 4 interfaces'
    exits 0 decode a.fst --scope rtl.ch1
    has out '|HELLO|'
    exits 0 decode a.fst --scope rtl.ch2
    has out 'shows no sequence'
    exits 2 check a.fst --scope ch3
}

other_legal_timing_is_the_same_protocol() {
    simulate 'mem 1000 010203' 'ccw 400 01 1000 SLI 3' 'sio 180' 'wait'
    exits 0 diff --protocol "$WRITE" sim.vcd
    has out 'EQUAL: 8 steps'
    exits 1 diff "$WRITE" sim.vcd --scope-a bus --scope-b model.ch1.bus
}

another_byte_or_a_missing_step_is_another_protocol() {
    simulate 'mem 1000 01FF03' 'ccw 400 01 1000 SLI 3' 'sio 180' 'wait'
    exits 1 diff --protocol "$WRITE" sim.vcd
    has out 'data out 02'
    has out 'data out FF'
    sed '/^#12380/,$d' "$WRITE" > cut.vcd
    exits 1 diff --protocol "$WRITE" cut.vcd --json
    json_holds '.[0] | .compared == 7 and .a.event == "status" and .b == null'
    exits 2 diff --protocol "$WRITE" cut.vcd --to 1us
}

the_tags_map_judges_timing_and_names_what_it_cannot() {
    probe "$TAGS" "$READ"
    exits 0 check probes.csv --map "$TAGS" --json
    json_holds '.[0].not_judged | index("IF-33") != null and index("IF-12") == null'
    exits 0 decode probes.csv --map "$TAGS"
    has out 'command ??'
    has out 'status ?? (channel end, device end)'
    write_hasty_read
    probe "$TAGS" hasty.vcd
    exits 1 check probes.csv --map "$TAGS"
    has out 'IF-12 (channel)'
    has out 'Not in the capture: clock_out, bus_out, part of bus_in'
    has out 'All times are multiples of 10 ns'
}

the_bus_in_map_reads_the_data() {
    probe "$BUS_IN" "$READ" -v period=125
    exits 0 check probes.csv --map "$BUS_IN"
    exits 0 decode probes.csv --map "$BUS_IN"
    has out '|HELP|'
    exits 0 diff --protocol probes.csv "$READ" --map "$BUS_IN"
    sed 's/^b11010011/b11010010/' "$READ" > other.vcd
    exits 1 diff --protocol probes.csv other.vcd --map "$BUS_IN"
}

a_sigrok_session_is_checked() {
    probe "$TAGS" "$READ" -v period=50
    grep -v '^;' probes.csv > plain.csv
    sigrok-cli -I csv:samplerate=20000000:header=yes -i plain.csv -o probes.sr
    exits 0 check probes.sr --map "$TAGS" --json
    json_holds '.[0] | .resolution_ns == 50 and .data_bytes == 4'
}

edges_are_compared_through_a_map() {
    probe "$TAGS" "$READ"
    exits 0 diff probes.csv "$READ" --map "$TAGS"
    has out 'and so not compared'
    write_hasty_read
    exits 1 diff probes.csv hasty.vcd --map-a "$TAGS"
    has out 'First difference at 5.7 us'
}

# Select out is exactly 400 ns after address out, which samples 125 ns apart show as 375.
a_coarse_capture_raises_no_false_alarm() {
    sed 's/^#6000/#5800/' "$READ" > exact.vcd
    probe "$TAGS" exact.vcd -v period=125
    exits 0 check probes.csv --map "$TAGS"
    exits 1 check probes.csv --map "$TAGS" --resolution 0
    has out 'select out rose 375 ns after'
}

a_line_may_be_inverted_and_a_probe_quoted() {
    probe "$TAGS" "$READ" -v inverted=service_in
    exits 1 check probes.csv --map "$TAGS"
    sed 's/^D11 = .*/"Channel 11"; NOT Service In/; s/$/\r/' "$TAGS" > my.map
    exits 0 check probes.csv --map my.map
}

a_bad_map_is_refused_with_its_line() {
    probe "$TAGS" "$READ"
    printf '%s\n' 'D0 = select_out' 'D1 = selct_in' > my.map
    exits 2 check probes.csv --map my.map
    has err "my.map:2: 'selct_in' is not a line of the interface"
    printf '%s\n' 'D0 = select_out' 'D1 = select_out' > my.map
    exits 2 check probes.csv --map my.map
    has err 'my.map:2: select_out already has a probe, on line 1'
    { cat "$TAGS" && echo 'D16 = clock_out'; } > my.map
    exits 0 check probes.csv --map my.map
    has err "warning: probes.csv has no probe 'D16'"
}

a_capture_that_cannot_be_judged_is_no_pass() {
    probe "$TAGS" "$READ"
    exits 2 check probes.csv
    has err '--map names the line'
    exits 2 check "$CAPTURES/change-rows.csv"
    has err 'too few'
    sed 's/^[01]/x/' "$READ" > unknown.vcd
    exits 2 check unknown.vcd
}

a_gap_of_x_is_skipped_and_reported() {
    sed '/^#9010/,/^#9540/s/^[01]F/xF/; s/^#9540/#9500\n0F\n&/' "$READ" > gap.vcd
    exits 0 check gap.vcd
    has out 'Not judged: 1 gap'
}

damage_gives_status_2_and_still_valid_json() {
    local command
    { cat "$READ" && echo 'b01'; } > cut.vcd
    for command in check decode; do
        exits 2 "$command" cut.vcd --json
        matches err '^cut.vcd:[0-9]+: a value has no code'
        json_holds '.[0].error | contains("has no code")'
    done
    exits 2 diff --protocol cut.vcd "$WRITE"
}

a_change_that_the_digits_hide_is_named() {
    sed 's/^#9010/#8900 1O\n&/' "$READ" > in.vcd
    exits 1 check in.vcd
    has out 'IF-37 (unit): bus in changed in its parity bit, with the byte C8, 190 ns after'
    sed 's/^#7400/#7300 1N\n&/; s/^#6000/#5900 0N\n&/' "$READ" > out.vcd
    exits 1 check out.vcd
    has out 'IF-14 (channel): bus out changed in its parity bit, with the byte 0C'
    has out 'IF-36 (channel): bus out changed in its parity bit, with the byte 02'
}

a_line_that_is_up_in_a_reset_is_named() {
    { cat "$READ" && echo '#20000 0A #23000 1M #23100 0M #27000 1A'; } > late.vcd
    exits 1 check late.vcd
    has out 'IF-59 (unit): request in rose 3 us after operational out fell'
    { cat "$READ" && echo '#19000 1M #20000 0A #22000 0M #27000 1A'; } > slow.vcd
    exits 1 check slow.vcd
    has out 'request in was up until 2 us after operational out fell; the limit is 1.5 us'
}

suppress_out_that_rises_with_a_reset_makes_it_selective() {
    { cat "$READ" && echo '#20000 0A 1G #27000 1A #28000 0G'; } > reset.vcd
    exits 0 decode reset.vcd
    has out 'selective reset'
}

unit_check_is_not_chained_from() {
    sed 's/^#12180/#12000 1G\n&/' "$READ" > chained.vcd
    exits 0 decode chained.vcd
    has out 'command chaining'
    sed '/^#12180/,/^#12230/{s/^b00001100/b00001110/; /^1O/d}' chained.vcd > checked.vcd
    exits 0 decode checked.vcd
    has out 'status 0E'
    lacks out 'chaining'
}

an_early_answer_loses_no_byte() {
    sed 's/^#9010/#8760/; s/^b11001000 Q/b11001001 Q/' "$READ" > data.vcd
    exits 0 decode data.vcd
    has out 'C9C5D3D7'
    sed '/^#12180/,/^#12680/c #12230 1K #12280 1F #12300 b1100 Q 1O #12680' "$READ" > status.vcd
    exits 0 decode status.vcd
    has out 'status 0C'
}

# The first byte is there from 60 to 140 ns after its tag, and samples 100 ns apart miss it.
a_byte_between_two_samples_is_unknown() {
    sed '/^#8660/,/^#9160/c #8700\n1L\n#8800\n1F\n#9160' "$READ" > missed.vcd
    exits 0 check missed.vcd --resolution 100ns
    exits 0 decode missed.vcd --resolution 100ns
    has out '??C5D3D7'
    exits 0 diff --protocol missed.vcd "$READ" --resolution 100ns
    probe "$BUS_IN" missed.vcd
    exits 0 decode probes.csv --map "$BUS_IN" --resolution 100ns
    has out '??C5D3D7'
}

# Usage: write_hung_read FILE TIME, in which nothing happens from that time on.
write_hung_read() {
    { sed "/^#$2/,\$d" "$READ" && echo '#900000'; } > "$1"
}

a_last_poll_is_no_difference() {
    { cat "$READ" && echo '#20000 1B 1C #52000'; } > poll.vcd
    exits 0 diff --protocol "$READ" poll.vcd
    { cat "$READ" && echo '#20000 1B 1C #52010'; } > poll.vcd
    exits 1 diff --protocol "$READ" poll.vcd
}

a_hung_interface_is_another_protocol() {
    write_hung_read status.vcd 12530
    exits 1 diff --protocol "$READ" status.vcd
    has out 'it ends while the unit is waiting for an answer to status in'
    exits 0 diff --protocol status.vcd status.vcd
    has out 'Both end while'
    exits 0 diff --protocol "$READ" status.vcd --to 12us
    write_hung_read offered.vcd 9890
    write_hung_read silent.vcd 9540
    exits 1 diff --protocol offered.vcd silent.vcd --json
    json_holds '.[0].unfinished_a | contains("an answer to service in")'
    write_hung_read unanswered.vcd 6350
    write_hung_read answered.vcd 6500
    exits 1 diff --protocol unanswered.vcd answered.vcd
    write_hung_read connected.vcd 13160
    exits 1 diff --protocol "$READ" connected.vcd
    { cat "$READ" && echo '#20000 1B 1C #900000'; } > poll.vcd
    exits 1 diff --protocol "$READ" poll.vcd
}

x_on_a_bus_is_another_protocol_and_is_not_judged() {
    sed 's/^b[01]* Q/bx Q/; s/^b[01]* P/bx P/' "$READ" > x.vcd
    exits 1 diff --protocol "$READ" x.vcd
    exits 0 diff --protocol x.vcd x.vcd
    exits 0 diff --protocol "$READ" x.vcd --ignore-x
    has out 'X in x.vcd: bus_out, bus_in'
    exits 0 check x.vcd
    has out 'Always X: bus_out, bus_in'
    matches out '^Not judged for want.* IF-33 IF-34'
    sed 's/^b11000101 Q/b1100010x Q/' "$READ" > bit.vcd
    exits 1 diff --protocol bit.vcd "$READ"
    has out 'data in C?'
    exits 0 check bit.vcd --json
    json_holds '.[0].judged_in_part | index("IF-34") != null and index("IF-33") == null'
}

rules_that_need_no_line_with_x_are_still_judged() {
    local code
    write_hasty_read
    for code in M G A C; do
        sed "s/^#5000/& x$code/; /^#5000/,\${/^[01]$code/d}" hasty.vcd > x.vcd
        exits 1 check x.vcd --json
        json_holds '.[0] | [.violations[].rule] == ["IF-12"] and .data_bytes == 4'
    done
    sed '/^#5000/,$s/^[01]/x/' "$READ" > late.vcd
    sed -i 's/^#5000/& xA xB xC xD xE xF xG xH xI xJ xK xL xM/' late.vcd
    exits 2 check late.vcd
    has err 'nothing could be judged'
}

a_line_that_is_always_x_is_not_probed() {
    local code
    for code in A B C D E F G H I J K L M; do
        sed "s/^[01]$code\$/x$code/" "$READ" > x.vcd
        exits 0 check x.vcd
        has out 'Always X: '
    done
}

# The second interface lacks request in, and its address out comes 300 ns late.
an_interface_with_fewer_lines_is_checked_too() {
    {
        sed '/enddefinitions/,$d' "$READ"
        sed -n '/scope module/,/upscope/{s/module bus/&1/; s/ D / d /; /request_in/d; p}' "$READ"
        sed -n '/enddefinitions/,$ {s/^0D/& 0d/; s/^#6000/#5700 1d &/; p}' "$READ"
    } > two.vcd
    exits 1 check two.vcd
    has out 'bus1: IF-12'
    has out 'Not on every interface: request_in'
    has out 'on 2 interfaces'
}

status_that_a_reset_cuts_off_is_decoded_from_few_samples() {
    { sed '/^#12530/,$d' "$READ" && echo '#12400 0A 0B 0C 0H 0K 0O b0 Q #19000 1A'; } > reset.vcd
    exits 0 decode reset.vcd --resolution 85ns --json
    events_are selection command status data status system_reset
    json_holds '.[0].events[4].bytes == "0C"'
}

check the_legal_captures_are_clean
check a_violation_gives_the_measured_and_the_required_time
check a_read_is_decoded_in_words
check a_stopped_write_is_decoded_as_json
check chaining_disconnect_stack_and_reset_are_decoded
check a_capture_that_ends_in_mid_sequence_says_who_waits
check every_interface_of_a_run_is_checked_and_one_is_decoded
check other_legal_timing_is_the_same_protocol
check another_byte_or_a_missing_step_is_another_protocol
check the_tags_map_judges_timing_and_names_what_it_cannot
check the_bus_in_map_reads_the_data
check a_sigrok_session_is_checked
check edges_are_compared_through_a_map
check a_coarse_capture_raises_no_false_alarm
check a_line_may_be_inverted_and_a_probe_quoted
check a_bad_map_is_refused_with_its_line
check a_capture_that_cannot_be_judged_is_no_pass
check a_gap_of_x_is_skipped_and_reported
check damage_gives_status_2_and_still_valid_json
check a_change_that_the_digits_hide_is_named
check a_line_that_is_up_in_a_reset_is_named
check suppress_out_that_rises_with_a_reset_makes_it_selective
check unit_check_is_not_chained_from
check an_early_answer_loses_no_byte
check a_byte_between_two_samples_is_unknown
check a_hung_interface_is_another_protocol
check a_last_poll_is_no_difference
check x_on_a_bus_is_another_protocol_and_is_not_judged
check rules_that_need_no_line_with_x_are_still_judged
check a_line_that_is_always_x_is_not_probed
check an_interface_with_fewer_lines_is_checked_too
check status_that_a_reset_cuts_off_is_decoded_from_few_samples
finish
