#!/usr/bin/env bash
# What a board cannot do, and what goes wrong with its serial line and its cable.
# shellcheck source=testbench/board/board.sh
. "$(dirname "$0")/board.sh"

FIRST=$EXAMPLES/board/first-csw.chan
GEAR=$EXAMPLES/board/gear.chan

# Usage: refuses CAUSE STATEMENT..., of which the last is to blame.
refuses() {
    local cause=$1
    shift
    printf '%s\n' 'channel 1 2860' "$@" > a.chan
    on_board 2 a.chan
    has err "a.chan:$(($# + 1)): $cause"
}

what_the_board_lacks_is_refused() {
    switch_on
    refuses "location 2000 is beyond the board's storage, which ends at 1FFF" 'mem 1FFF 0102'
    refuses 'location 2000 is beyond' 'ccw 400 02 1FF8 - 9'
    refuses 'location 4000 is beyond' 'key 4000 1'
    refuses 'the board has one channel' 'channel 2 2860'
    refuses 'the board has no tape; for a real one on its cable, give --external 180' \
        'device 180 tape scratch'
    refuses 'the board has only one test unit' 'device 180 test' 'device 181 test'
    refuses 'the built-in unit takes one value' 'device 180 test length=1,2'
    refuses 'delay= asks the built-in unit for a time above' 'device 180 test delay=1s'
    refuses 'an external device takes no file' 'device 180 external scratch'
    refuses 'this statement reaches inside a simulation' 'fault storage 100'
    refuses 'this statement reaches inside a simulation' \
        'expect interval 1 clock.t0 rises to clock.t7 rises is 700ns'
    on_board 2 "$FIRST" --external 181
    has err 'the scenario has no such device'
}

an_address_that_only_the_channel_finds_is_refused() {
    switch_on
    refuses "the channel went to location 3000, beyond the board's storage" \
        'device 180 test' 'mem 400 02003000 00000050' 'caw 0 400' 'sio 180' 'wait'
}

options_must_fit_the_engine() {
    exits 2 run "$FIRST" --engine board
    has err 'needs --port'
    exits 2 run "$FIRST" --external 180
    has err '--external needs --engine board'
    exits 2 run "$FIRST" --engine board --port p --stall 1
    has err '--stall is for simulations'
    exits 2 run "$FIRST" --engine board --port p --wave a.vcd --trigger bus_in_3
    has err 'is not a tag'
    exits 2 run "$FIRST" --repeat 0
    has err 'from 1, or forever'
    printf '%s\n' 'channel 1 2860' 'device 180 external' > a.chan
    exits 2 run a.chan
    has err 'a.chan:2: this chan360 has no external unit'
    has err '--engine board for gear on a cable'
}

a_missing_port_is_named() {
    port=absent
    on_board 2 "$FIRST"
    has err 'absent: No such file or directory; is the board plugged in?'
    touch plain
    port=plain
    on_board 2 "$FIRST"
    has err 'plain is not a serial port'
}

a_silent_board_is_given_up() {
    switch_on
    kill -STOP "$board"
    on_board 2 "$FIRST"
    has err "$port has sent nothing for 4 s"
}

an_unplugged_board_is_noticed() {
    local status=0
    switch_on
    printf '%s\n' 'channel 1 2860' 'tch 1' 'scan 1 0 0' 'run 1000s' > a.chan
    mkfifo said
    stdbuf -oL "$CHAN360" run --engine board --port "$port" a.chan > said 2> why &
    exec 4< said
    grep -q 'scan 1 finds none' <&4
    on_board 2 "$FIRST"
    has err 'is in use by another program'
    kill -KILL "$board"
    wait $! || status=$?
    [ "$status" -eq 2 ]
    has why 'was the board unplugged?'
}

a_script_that_was_left_running_is_stopped() {
    switch_on
    printf '%s\n' 'channel 1 2860' 'scan 1 0 0' 'run 1000s' > a.chan
    mkfifo said
    stdbuf -oL "$CHAN360" run --engine board --port "$port" a.chan > said &
    exec 4< said
    grep -q 'scan 1 finds none' <&4
    sleep 0.5
    kill $!
    wait $! || true
    on_board 0 "$FIRST"
}

# A command that ran twice would write two blocks, and a lost one none.
lost_bytes_do_no_harm() {
    switch_on --gear "$GEAR" --lose "$1"
    same_as_cosim tape-4-marks-and-backward --external 180
}

a_time_out_names_the_tag_that_is_awaited() {
    switch_on --gear "$GEAR" --withdrawn service_out
    printf '%s\n' 'channel 1 2860' 'device 180 external' 'ccw 400 04 1000 SLI 1' 'caw 0 400' \
        'sio 180' 'wait 100us' > a.chan
    on_board 1 a.chan
    has out 'a.chan:6: wait saw no interruption in 100 us; up: operational out, select out, service'
    has out 'operational in, status in; bus out 00, bus in 00; the channel awaits status in to fall'
}

the_channels_own_time_out_does_too() {
    switch_on --gear "$GEAR" --withdrawn select_in
    printf '%s\n' 'channel 1 2860' 'device 180 external' 'tio 180' 'expect csw 00000000 00020000' \
        > a.chan
    on_board 0 a.chan
    matches out '^1000[0-9]{2}\.[0-9]+ us  line 3: tio 180: cc 1'
    has out 'a.chan:3: at the interface control check, up: operational out, select out, hold out;'
    has out 'the channel awaits select in or operational in to rise'
}

bad_parity_can_be_logged_instead() {
    local scenario=$EXAMPLES/board/tape-3-write-and-read.chan
    switch_on --gear "$GEAR" --withdrawn bus_in_parity
    on_board 1 "$scenario" --external 180
    has out 'interface control check'
    on_board 0 "$scenario" --external 180 --log-parity
    matches out 'bytes with bad parity on bus in: [0-9]+; the last was 0C'
}

the_wrap_test_passes_on_good_lines() {
    switch_on
    exits 0 wrap --port "$port"
    has out 'PASS 16 of 16 lines are good'
}

the_wrap_test_names_each_bad_line() {
    switch_on --withdrawn bus_out_3 --stuck status_in --shorted select_out --shorted hold_out
    exits 1 wrap --port "$port"
    has out 'line 3, bus_out_3 to bus_in_3: never comes up'
    has out 'line 12, command_out to status_in: never goes down'
    has out 'line 10, select_out to select_in: is shorted to hold_out'
    has out 'FAIL 12 of 16 lines are good'
}

# With the wrap plug in, any line that was driven would come back and upset the channel.
the_drivers_stay_off_without_gear() {
    switch_on --stuck operational_in
    on_board 0 "$FIRST"
}

check what_the_board_lacks_is_refused
check an_address_that_only_the_channel_finds_is_refused
check options_must_fit_the_engine
check a_missing_port_is_named
check a_silent_board_is_given_up
check an_unplugged_board_is_noticed
check a_script_that_was_left_running_is_stopped
check lost_bytes_do_no_harm 331
check lost_bytes_do_no_harm 409
check a_time_out_names_the_tag_that_is_awaited
check the_channels_own_time_out_does_too
check bad_parity_can_be_logged_instead
check the_wrap_test_passes_on_good_lines
check the_wrap_test_names_each_bad_line
check the_drivers_stay_off_without_gear
finish
