#!/usr/bin/env bash
# `explain` on the 470: its sums are arithmetic's, and it keeps to the channel that it follows.
# shellcheck source=testbench/cli/explaining.sh
. "$(dirname "$0")/explaining.sh"

it_follows_a_read_through_the_buffer() {
    program_on 470-selector "length=C data=C'AB'" 'ccw 400 02 1006 - C'
    exits 0 explain a.chan --unfold
    has out 'CCW 1, at 000400: command 02 (read), 12 bytes to 001006'
    has out 'posts the read in it: count 12, CICL pointer 6'
    has out "Byte 3, C1 'A': the CICL moves it from bus in to byte 8 of the buffer; count 9"
    has out 'The DACL stores 2 bytes, from byte 6 of the buffer, at 001006'
    has out 'The DACL stores 8 bytes, from byte 8 of the buffer, at 001008'
    has out 'The read ends after 12 bytes, with status 0C'
    lacks out '[180]'
}

it_follows_a_write() {
    program_on 470-block 'length=2' "mem 2007 C'OK'" 'ccw 400 01 2007 - 2'
    exits 0 explain a.chan --unfold
    has out '[180] The DACL fetches the doubleword at 002000, 00000000 000000D6, for bytes 7 to 7'
    has out "[180] Byte 2, D2 'K': the CICL moves it from byte 8 of the buffer to bus out; count 0"
}

it_tells_both_buses() {
    program_on '470-selector two-byte' "width=2 length=6 data=C'ABCDEF'" 'ccw 400 02 1000 SLI 5'
    exits 0 explain a.chan --unfold
    has out "Bytes 3 and 4, C3 'C' and C4 'D': the CICL moves them from bus in and bus 1 in"
    has out 'mark 1 out stays down: only one byte passes'
    has out 'It moved 5 bytes'
    exits 0 explain a.chan --level sequences --wavedrom a.json
    has out "Bytes 1 and 2: service in offers C1 'A', and C2 'B' on bus 1"
    has a.json 'mark 1 out'
}

pairs_count_twice_in_the_rate() {
    program_on '470-selector two-byte' 'width=2 length=C8 rate=1MB/s' 'ccw 400 01 1000 - C8'
    exits 0 explain a.chan
    matches out 'It moved 200 bytes: (99[5-9]|100[0-5]) KB/s from byte to byte'
    [ "$(grep -o '[0-9]* byte pair' out | awk '{ sum += $1 } END { print sum }')" -eq 99 ]
}

it_tells_a_retry() {
    program_on 470-block 'length=8 retry=4E,4A@3,-' 'ccw 400 02 1000 - 8'
    exits 0 explain a.chan --level sequences
    counts 2 'With mark 0 in, that status asks for the command to be given again'
    has out 'that is command retry, so its CCW is fetched again'
    matches out 'ends after 3 bytes, with status 4A .* once device end has come'
    has out 'The unit may disconnect until then'
    has out 'CCW 3, at 000400'
}

each_byte_swaps_its_subchannel() {
    program_on 470-byte 'mode=byte rate=25KB/s length=3' 'ccw 400 02 1000 - 3'
    exits 0 explain a.chan --unfold
    counts 4 'swapped in' # and so does the status
    has out '[180] The subchannel goes back to SBS address 080: working, command 02, address 001002, count 1'
    lacks out 'Burst mode'
    program_on 470-byte 'length=3' 'ccw 400 02 1000 - 3'
    exits 0 explain a.chan
    has out '[180] Burst mode: the unit stays connected'
    lacks out 'swapped'
}

two_channels() {
    printf '%s\n' 'channel 1 470-selector' 'channel 9 470-byte' 'device 180 test length=40 rate=1MB/s' \
        'device 90A test length=5 mode=byte rate=1MB/s' 'ccw 400 02 1000 - 40' 'ccw 408 02 2000 - 5' \
        'caw 0 408' 'sio 90A' 'caw 0 400' 'sio 180' 'drain' > a.chan
}

it_keeps_to_its_own_channel() {
    two_channels
    exits 0 explain a.chan --unfold --channel 1
    counts 64 'the CICL moves'
    counts 8 'The DACL stores'
    counts 1 'command 02 (read),'
    lacks out 'swapped'
    has out 'the OCL is busy for channel 9'
    exits 0 explain a.chan --unfold --channel 9
    counts 5 'the CICL moves'
    lacks out ' 0010'
}

the_verilog_tells_the_same() {
    two_channels
    twins_tell_the_same a.chan
}

# A fast unit fills its buffer while storage takes 20 us for each of eight doublewords.
slow_storage_shows_as_waits() {
    program_on 470-selector 'length=80 rate=1MB/s' 'ccw 400 02 1000 - 80'
    exits 0 explain a.chan --set storage.cycle=20us
    [ "$(spent 'storage waits')" -gt 160000 ]
    exits 0 explain a.chan
    [ "$(spent 'storage waits')" -lt 4000 ]
    [ "$(spent data)" -gt 126000 ]
    [ "$(spent chaining)" -eq 0 ]
}

reason() {
    gives_the_reason_on 470-selector "$@"
}

check it_follows_a_read_through_the_buffer
check it_follows_a_write
check it_tells_both_buses
check pairs_count_twice_in_the_rate
check it_tells_a_retry
check each_byte_swaps_its_subchannel
check it_keeps_to_its_own_channel
check the_verilog_tells_the_same
check slow_storage_shows_as_waits
check folding_loses_no_byte_on 470-block steps rate=1MB/s
check folding_loses_no_byte_on 470-byte sequences 'mode=byte rate=1MB/s'
check reason 'Program check: the CCW at 000400 has a count of zero' 'ccw 400 02 1000 - 0'
check reason 'Program check: the CCW at 000400 is a TIC, which the CAW' 'ccw 400 08 408 - 0'
check reason 'Program check: the data at F00000 is outside storage' 'ccw 400 02 F00000 - 8'
check reason 'Program check: the unit has reached the byte that is outside' 'ccw 400 01 F00000 - 8'
check reason 'Program check: the IDAW at 000500 has a high byte' 'ccw 400 02 500 IDA 8' 'mem 500 01'
check reason 'Protection check: the data at 001000' 'key 1000 2' 'caw 1 400'
check reason 'Incorrect length: the transfer is over with 2 bytes' 'ccw 400 02 1000 - A'
check reason 'Incorrect length: the unit goes on' 'ccw 400 02 1000 - 7'
check reason 'Channel data check: a byte has come' 'fault 1 bus_in_parity at byte 2'
check reason 'Channel data check: the data at 001000' 'ccw 400 01 1000 - 8' 'fault storage 1002'
check reason 'Channel control check: the CCW at 000400 has bad parity' 'fault storage 402'
check reason "Channel control check: the CPU's unit address" 'fault 1 uabo_parity at instruction'
check reason 'the address on bus in has even parity' 'fault 1 bus_in_parity at address'
check reason 'the address on bus in is the wrong one' 'fault 1 address 81 at address'
check reason 'the status on bus in has even parity' 'fault 1 bus_in_parity at status'
check reason 'two in tags are up at once' 'fault 1 stuck address_in at byte 2'
check reason 'operational in has fallen too soon' 'fault 1 withdrawn operational_in at byte 2'
check reason 'waited until the time-out' 'fault 1 withdrawn status_in at command'
finish
