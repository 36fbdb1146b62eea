#!/usr/bin/env bash
# `run --set`.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

# Usage: write_read [STATEMENT...]
# a.chan reads the 80 bytes of a test unit. The statements begin on line 7.
write_read() {
    printf '%s\n' 'channel 1 2860' 'device 180 test rate=50KB/s' 'ccw 400 02 1000 - 50' \
        'caw 0 400' 'sio 180' 'wait' "$@" > a.chan
}

# Usage: sets STATUS ARGUMENT...
sets() {
    local status=$1
    shift
    exits "$status" run a.chan --engine c "$@"
}

# A unit that is far slower than the channel sets the pace.
a_row_shows_the_rate_that_was_set() {
    write_read
    sets 0 --set 180.rate=10KB/s,20KB/s
    matches out '^180.rate +result +time +bytes +data rate +last CSW +residual$'
    matches out '^10KB/s +pass +7\.9[0-9]* ms +80 +10\.0 KB/s +channel end, device end +0$'
    matches out '^20KB/s +pass +[0-9.]+ ms +80 +20\.0 KB/s '
    has out 'PASS a.chan: 2 of 2 runs passed'
}

# A block of 48 bytes leaves 32 of the count, and gives incorrect length.
a_failed_row_has_its_cause_under_the_table() {
    write_read 'expect csw 00000408 0C000000'
    sets 1 --set 180.length=30,50
    matches out '^30 +FAIL .* 48 .* channel end, device end, incorrect length +32$'
    matches out '^50 +pass '
    has out 'With 180.length=30:'
    has out '  a.chan:7: expected CSW 00000408 0C000000, but found 00000408 0C400020'
    lacks out 'With 180.length=50:'
    has out 'FAIL a.chan: 1 of 2 runs passed'
}

# The manual raises address out at T4 and the standard needs it at T3; select out rises at T7.
each_interval_has_a_column() {
    write_read 'waive IF-12 IF-17 IF-53' \
        'expect interval 1 bus.address_out rises to bus.select_out rises is at least 400ns' \
        'expect interval 1 bus.service_in rises 51 to clock.t0 rises is 1us'
    sets 1 --set CH1.Timing=Standard,MANUAL
    matches out ' line 8 +line 9$'
    matches out '^Standard .* 400 ns +-$'
    matches out '^MANUAL .* 300 ns +-$'
    has out 'line 8: bus.address_out rises to bus.select_out rises'
}

json_has_every_combination() {
    write_read
    sets 0 --json --set 180.length=1,2 --set storage.cycle=1us,2us,3us
    json_holds 'map(.set["180.length"] + " " + .set["storage.cycle"])
        == ["1 1us", "1 2us", "1 3us", "2 1us", "2 2us", "2 3us"]'
    json_holds 'map(.events[-1].csw.count) == [79, 79, 79, 78, 78, 78]'
    sets 0 --json
    json_holds '.[0] | has("set") | not'
}

# Usage: is_as_in_a_file NAME=VALUE SED_SCRIPT
is_as_in_a_file() {
    write_read
    sets 0 --json
    jq -c . out > plain
    sets 0 --json --set "$1"
    jq -c 'del(.set)' out > given
    sed -i "$2" a.chan
    sets 0 --json
    jq -c . out | cmp - given
    ! cmp -s plain given || fail "$1 changes nothing"
}

quotes_keep_a_list_together() {
    write_read 'sio 180' 'wait' 'expect csw 00000408 0D000000'
    sets 1 --set '180.ending="0C,0D",0C'
    matches out '^0C,0D +pass '
    matches out '^0C +FAIL '
}

one_combination_is_an_ordinary_run() {
    write_read 'dump 1000 8 a.bin'
    sets 0 --set 180.length=8 --wave a.vcd
    has out 'line 5: sio 180: cc 0'
    has out 'count 0048 (72)'
    test -s a.vcd
    test -s a.bin
}

several_combinations_write_nothing() {
    write_read 'dump 1000 8 a.bin'
    echo old > a.bin
    sets 0 --set 180.length=8,9 --set 180.save=b.bin
    sets 0 --set 180.length=8,9 --set 180.save=b.bin --json
    has a.bin old
    test ! -e b.bin
}

a_divergence_is_repeated_with_its_values() {
    needs_engine cosim
    write_read
    exits 1 run a.chan --set 180.length=8,9 --flip ch1.count.value@30us --json
    json_holds '.[1].divergence | (.wave_command | test("--set .?180.length=9")) and .rtl_alone.passed'
}

# Usage: refused TEXT ARGUMENT...
refused() {
    local text=$1
    shift
    sets 2 "$@"
    has err "$text"
    [ ! -s out ] || fail "$* printed results"
}

bad_names_are_refused() {
    write_read
    refused '--set 180.rate: write NAME=VALUE' --set 180.rate
    refused '--set rate=1: a name is ADDR.OPTION' --set rate=1
    refused "--set tape.rate=1: 'tape' is not an I/O address" --set tape.rate=1
    refused '--set 181.rate=1KB/s: a.chan declares no device 181' --set 181.rate=1KB/s
    refused "--set 180.pace=1: a.chan:2: a test has no option 'pace'" --set 180.pace=1,2
    refused '--set ch2.cable=0ns: a.chan declares no channel 2' --set ch2.cable=0ns
    refused 'the channels are ch0 to chF' --set ch10.cable=0ns
    refused 'only cable, timing, timers, storage and subchannels' --set ch1.ida=on
    refused 'only cycle' --set storage.size=1000
    refused '180.rate is already set' --set 180.rate=1KB/s --set 0x180.RATE=2KB/s
}

bad_values_are_refused_before_any_row() {
    write_read
    refused '--set 180.rate=fast: ' --set 180.length=1,2 --set 180.rate=1MB/s,fast --set ch1.cable=0ns
    refused '--set 180.rate=fast: ' --set 180.rate=1MB/s,fast --json
    refused '--set ch1.cable=1us: a cable may take at most 500 ns' --set ch1.cable=0ns,1us
    refused '--set storage.cycle=0ns: a storage cycle must take' --set storage.cycle=1us,0ns
    refused "--set ch1.timers=soon: unknown channel option" --set ch1.timers=soon
    refused '--set 180.save=a.chan: a.chan:2: a.chan is an input' --set 180.save=a.chan
    refused 'a value is empty' --set 180.length=1,,2
    refused 'a value is empty' --set 180.length=
    refused 'the closing quote is missing' --set '180.ending="0C,0D'
    sed -i '1s/$/ flt/' a.chan
    refused '--set ch1.storage=85: a channel for the Model 85' --set ch1.storage=65,85
}

the_files_own_error_blames_no_set() {
    write_read 'device 181 tape rate=fast'
    refused 'a.chan:7: ' --set 180.length=1,2
    lacks err --set
}

several_combinations_have_limits() {
    write_read
    refused '--wave takes one value for each --set' --set 180.length=1,2 --wave a.vcd
    refused '--repeat takes one value for each --set' --set 180.length=1,2 --repeat 2
    refused 'makes 1001 combinations, and the limit is 1000' --set "180.length=$(seq -s , 1001)"
}

check a_row_shows_the_rate_that_was_set
check a_failed_row_has_its_cause_under_the_table
check each_interval_has_a_column
check json_has_every_combination
check is_as_in_a_file 180.rate=90KB/s 's/50KB/90KB/'
check is_as_in_a_file 180.response=1us '2s/$/ response=1us/'
check is_as_in_a_file ch1.cable=200ns '1s/$/ cable=200ns/'
check is_as_in_a_file storage.cycle=8us '6a storage 10000 cycle=8us'
check quotes_keep_a_list_together
check one_combination_is_an_ordinary_run
check several_combinations_write_nothing
check a_divergence_is_repeated_with_its_values
check bad_names_are_refused
check bad_values_are_refused_before_any_row
check the_files_own_error_blames_no_set
check several_combinations_have_limits
finish
