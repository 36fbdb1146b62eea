#!/usr/bin/env bash
# What `decode`, `diff --protocol` and `check` say of the interface's optional features. The
# waveforms are cases from testbench/rules, and test_rules.sh has their verdicts.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

RULES=$(realpath "$(dirname "$0")/../rules")
readonly FEATURE_CASES=(bus_extension error_alert command_retry high_speed streaming)

cases_convert() {
    awk -v folder="$WORK" -f "$RULES/cases_to_vcd.awk" "$RULES"/*.cases > "$WORK/index"
}

# Usage: decodes CASE EVENTS [OPTION...]
# EVENTS are those after the first initial status, with the bytes of any that has some.
decodes() {
    exits 0 decode "$WORK/$1.vcd" --json "${@:3}"
    json_holds "[.[0].events[3:][] | .event + if .bytes then \"=\" + .bytes else \"\" end] |
        join(\" \") == \"$2\""
}

# Usage: says CASE TEXT [OPTION...]
says() {
    exits 0 decode "$WORK/$1.vcd" "${@:3}"
    has out "$2"
}

two_byte_transfers_are_decoded() {
    decodes wide_read 'data=C8C5D3D3D6 status=0C'
    json_holds '.[0].events[3] | .wide_bytes == 4 and .text == "HELLO" and .direction == "in"'
    says wide_read 'data in, 5 bytes, 4 in two-byte transfers'
    decodes wide_write 'data=C1C2C3 stop status=0C'
    decodes wide_read_of_which_the_channel_takes_half 'data=C1 stop status=0C'
    decodes wide_read_without_the_second_bus 'data=C1?? status=0C'
    exits 0 check "$WORK/wide_read.vcd"
    has out '1 selection and 5 data bytes'
}

an_error_alert_is_decoded() {
    decodes alert_in_a_read \
        'data=C1 error_alert selective_reset selection command=02 status=00 data=C2 status=0C'
    says alert_in_a_read '1A  I/O error alert'
    says alert_outlasts_the_capture 'ends while the unit is waiting for a selective reset'
}

a_command_retry_is_decoded() {
    local again='selection command=02 status=00' other='selection command=04 status=00 status=0C'
    decodes retry_at_once "data=C1 status=4E retry_request retry $again data=C2 status=0C"
    says retry_at_once '1A  the unit asks for command retry'
    has out '1A  command retry: the channel agrees'
    decodes retry_after_device_end \
        "retry_request retry reconnection status=04 chaining $again status=0C"
    decodes retry_by_a_wide_unit "status=4E retry_request retry $again status=0C"
    decodes retry_is_refused "status=4E retry_request retry_refusal $other"
    decodes retry_is_stacked \
        "status=4E retry_request stack retry_refusal reconnection status=4E $other"
    decodes unit_check_without_the_mark_is_no_retry "status=4E $other"
}

high_speed_transfers_are_decoded() {
    decodes high_speed_read 'data=C1C2C3C4 status=0C'
    json_holds '.[0].events[3] | .high_speed_bytes == 2 and (has("streamed") | not)'
    says high_speed_read 'data in, 4 bytes, 2 by the high-speed tags'
    decodes high_speed_write_with_a_stop 'data=C1C2C3 stop status=0C'
}

streams_are_decoded() {
    decodes streamed_read 'data=C1C2C3C4C5 status=0C' --streaming 1A
    json_holds '.[0].events[3] | .streamed and (has("high_speed_bytes") | not)'
    says streamed_read 'streamed data in, 5 bytes' --streaming all
    decodes streamed_write_with_a_stop 'data=C1C2 stop status=0C' --streaming 1A
    decodes streamed_read_with_late_answers 'data=C1C2C3C4 status=0C' --streaming 1A
    decodes streamed_read_two_bytes_wide 'data=C1C2C3C4 status=0C' --streaming 1A
    decodes streamed_write_two_bytes_wide 'data=C1C2C3 status=0C' --streaming 1A
    decodes requests_in_flight_after_a_disconnect 'data=C1C2 disconnect' --streaming 1A
    exits 0 decode "$WORK/another_unit_does_not_stream.vcd" --streaming 1a --json
    json_holds '[.[0].events[] | select(.event == "data") | .streamed] == [true, null]'
}

the_same_bytes_by_another_feature_are_another_protocol() {
    exits 1 diff --protocol "$WORK/data_in_alone.vcd" "$WORK/data_in_rises_with_service_out.vcd"
    has out "data in C1 ('A'), by the high-speed tags"
    exits 1 diff --protocol "$WORK/narrow_read_with_idle_extension.vcd" \
        "$WORK/marks_in_last_from_100_ns_to_the_answer.vcd" --json
    json_holds '.[0] | .a.bytes == "C1" and .b.bytes == "C1" and .b.wide_bytes == 1'
    exits 1 diff --protocol "$WORK/streamed_read.vcd" "$WORK/high_speed_read.vcd" --streaming 1A
    has out "streamed data in C1 ('A')"
    exits 0 diff --protocol "$WORK/answers_are_15_percent_slower.vcd" \
        "$WORK/answers_are_15_percent_faster.vcd" --streaming 1A
}

only_the_features_that_are_in_use_are_mentioned() {
    exits 0 check "$CAPTURES/legal-read.vcd"
    matches out '^Not in the capture: clock_out$'
    matches out '^Not judged for want of those lines: IF-64$'
    matches out '^Not judged at the connector: .* IF-65$'
    exits 0 check "$WORK/retry_at_once.vcd"
    matches out '^Not in the capture: clock_out$'
    exits 0 check "$WORK/wide_read_without_a_mark.vcd"
    matches out '^Not in the capture: clock_out, mark_in_parity$'
    matches out '^Not judged for want of those lines: IF-64 IF-67 IF-68 IF-69$'
    exits 0 check "$WORK/streamed_read.vcd" --streaming 1A
    matches out '^Not judged at the connector: .* IF-65 IF-86$'
}

a_stream_needs_its_option_and_its_lines() {
    exits 1 check "$WORK/streamed_read_with_late_answers.vcd"
    has out 'unless --streaming names its device'
    exits 2 check "$CAPTURES/legal-read.vcd" --streaming all
    has err 'needs both data_in and data_out'
    exits 2 diff "$WORK/streamed_read.vcd" "$WORK/streamed_read.vcd" --streaming all
    local list
    for list in 180 8F-80 '1A,' 1G 0x1A ''; do
        exits 2 decode "$WORK/streamed_read.vcd" --streaming "$list"
        has err 'is not a list of devices'
    done
}

messages_give_the_measured_and_the_required() {
    exits 1 check "$WORK/request_is_too_short.vcd" --streaming 1A
    has out 'IF-78 (unit): data in was up for 269.9 ns in a stream; it must be for at least 270 ns'
    exits 1 check "$WORK/another_command_is_retried.vcd"
    has out 'IF-74 (channel): the retry of device 1A has the command 06; it must be 02 again'
    exits 1 check "$WORK/marks_out_are_even_at_selection.vcd"
    has out 'the marks out under address out (mark 0 and parity) have even parity'
}

the_new_lines_can_be_mapped() {
    sed -e 's/ bus_1_in \[7:0\] / port [7:0] /; s/ mark_1_in / D3 /; s/ mark_in_parity / D4 /' \
        "$WORK/wide_read.vcd" > probes.vcd
    printf '%s\n' 'D3 = Mark 1 In' 'D4 = mark_in_p' > a.map
    local bit
    for bit in 0 1 2 3 4 5 6 7; do
        echo "port[$((7 - bit))] = bus_1_in_$bit" >> a.map
    done
    exits 0 decode probes.vcd --map a.map
    has out '|HELLO|'
    exits 0 check probes.vcd --map a.map
    matches out '^Not in the capture: clock_out$'
}

# Prints the name and options of each of the features' cases that breaks no rule.
legal_feature_cases() {
    local file
    for file in "${FEATURE_CASES[@]}"; do
        awk '$1 == "legal" || $1 == "limit" { $1 = ""; sub(/^ *(IF-[0-9]+)?/, ""); print }' \
            "$RULES/$file.cases"
    done
}

# Usage: retime CASE PERIOD_NS FIRST_NS
# Each change moves on to the next sample, and those before the first become the starting levels.
retime() {
    awk -v period="$2" -v first="$3" '
        /timescale/ { scale = /100ps/ ? 10 : 1; sub(/100ps/, "1ns") }
        !/^#/ { print; next }
        {
            time = substr($0, 2) / scale
            time = time < first ? first : time
            sample = int(time / period) * period
            sample += sample < time ? period : 0
            if (!begun++ || sample != last)
                print "#" sample
            last = sample
        }' "$WORK/$1.vcd" > retimed.vcd
}

slow_sampling_raises_no_alarm() {
    local name given options period
    legal_feature_cases > cases
    [ -s cases ]
    while read -r name given; do
        read -ra options <<< "$given"
        for period in 21 47; do
            retime "$name" "$period" 0
            exits 0 check retimed.vcd --resolution "${period}ns" "${options[@]}" ||
                fail "$name every $period ns"
        done
    done < cases
}

# Usage: may_begin_anywhere CASE [OPTION...]
may_begin_anywhere() {
    local first
    sed -n 's/^#//p' "$WORK/$1.vcd" > changes
    [ -s changes ]
    while read -r first; do
        retime "$1" 1 "$first"
        exits 0 check retimed.vcd "${@:2}" || fail "from $first ns"
    done < changes
}

check cases_convert
check two_byte_transfers_are_decoded
check an_error_alert_is_decoded
check a_command_retry_is_decoded
check high_speed_transfers_are_decoded
check streams_are_decoded
check the_same_bytes_by_another_feature_are_another_protocol
check only_the_features_that_are_in_use_are_mentioned
check a_stream_needs_its_option_and_its_lines
check messages_give_the_measured_and_the_required
check the_new_lines_can_be_mapped
check slow_sampling_raises_no_alarm
check may_begin_anywhere wide_write
check may_begin_anywhere alert_in_a_read
check may_begin_anywhere retry_after_device_end
check may_begin_anywhere high_speed_read
check may_begin_anywhere high_speed_write_with_a_stop
check may_begin_anywhere streamed_read_with_late_answers --streaming 1A
check may_begin_anywhere streamed_write_with_a_stop --streaming 1A
finish
