#!/usr/bin/env bash
# The Model 40's channels: their time-outs, failed loads, rates and CPU interference, and the 2860's
# channel programs on both kinds.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"
ROOT=$(realpath "$EXAMPLES/..")
# shellcheck source=scripts/on-model.sh
. "$ROOT/scripts/on-model.sh"

KINDS=(2040-mpx 2040-selector)

# These rest on the 2860's speed, its chaining check or its signals.
NOT_FOR_A_MODEL_40='chaining-check-|eight-early-bytes|busy-device-refuses|full-speed|slow-storage-gives'
NOT_FOR_A_MODEL_40+='|pci-shows-to-tch|attention-waits-for|short-busy-is-followed'

# These too need a unit to stay busy for longer than the multiplexer's instructions take, or Halt I/O to
# end an operation at once.
NOT_FOR_THE_MULTIPLEXER='unused-prefetched|write-halted|/busy-|device-end-follows|ends-come-apart'

# Usage: gives_the_same_results KIND FOLDER...
gives_the_same_results() {
    local kind=$1 left_out=$NOT_FOR_A_MODEL_40 scenarios
    shift
    [ "$kind" = 2040-selector ] || left_out+="|$NOT_FOR_THE_MULTIPLEXER"
    mkdir -p testbench/scenarios
    ln -s "$EXAMPLES" examples
    copy_for_model "$kind" "$ROOT/testbench/scenarios" testbench/scenarios
    mapfile -t scenarios < <(find "${@/#/testbench/scenarios/}" -name '*.chan' | grep -vE "$left_out")
    grep -q "^channel . $kind" "${scenarios[@]}"
    exits 0 run "${scenarios[@]}" --engine c --oracle
}

# Usage: logs KIND ROBAR STATEMENTS, which are separated by semicolons. Unit 80 moves two bytes; the
# CCW at 408 chains to itself by a TIC.
logs() {
    {
        printf '%s\n' "channel 1 $1" 'set 1 panel.log_on_machine_check on' 'waive faults IF-34' \
            'device 180 test length=2' 'ccw 400 02 1000 - 2' 'ccw 408 02 1000 CC 2' 'ccw 410 08 408 - 1' \
            'caw 0 400' 'tch 1'
        tr ';' '\n' <<< "$3"
        printf '%s\n' 'expect csw xxxxxxxx xx02xxxx' "expect mem 98 0$2"
    } > a.chan
    exits 0 run a.chan --engine c
    has out "ROBAR $2"
}

# Usage: times_out KIND ROBAR STATEMENTS LOOP CHECK MICROSECONDS. The loop's last pass may be cut short.
times_out() {
    local bound="$(($6 * 1000 - 700))ns to $(($6 * 1000 + 50))ns"

    logs "$1" "$2" "$3;expect interval 1 sequencer.step becomes $4 to sequencer.step becomes $5 is $bound"
}

# M40-17, from the list in the manual's "Interface Control Check (ICC)". Where it gives no time for a
# loop, the time is ours.
# Usage: has_the_listed_checks KIND, and the ROBARs of the nine causes that both kinds have.
has_the_listed_checks() {
    local kind=$1
    times_out "$kind" "$2" 'fault 1 stuck select_in;tio 180' FREE_COUNT NOT_FREE 80
    times_out "$kind" "$3" 'fault 1 withdrawn select_in;tio 181' REPLY_UNIT NO_REPLY 60
    times_out "$kind" "$4" 'fault 1 withdrawn status_in;sio 180' STATUS_COUNT NO_STATUS_IN 40
    times_out "$kind" "$5" 'fault 1 stuck status_in at status;sio 180' ACCEPTED UNFINISHED 40
    times_out "$kind" "$6" 'fault 1 stuck operational_in at status 2;sio 180;run 300us;wait' \
        WAIT_LEAVE STUCK_UNIT 80
    logs "$kind" "$7" 'fault 1 address 81 at address;sio 180'
    logs "$kind" "$8" 'fault 1 address 81 at address 2;caw 0 408;sio 180;wait'
    logs "$kind" "$9" 'fault 1 bus_out_parity at selection 2;caw 0 408;sio 180;wait'
    logs "$kind" "${10}" 'device 181 test attention=60us;fault 1 bus_out_parity at selection;wait'
}

the_multiplexer_has_its_listed_checks() {
    has_the_listed_checks 2040-mpx 5E5 5E5 5FD 58B 653 5F5 5F7 5D6 59D
    times_out 2040-mpx 567 'fault 1 stuck operational_in at status 2;caw 0 408;sio 180;wait' \
        WAIT_CHAIN STUCK_IN_CHAIN 20
    times_out 2040-mpx 6BF 'fault 1 stuck service_in at byte;sio 180;wait' WAIT_ANSWER STUCK_ANSWER 80
    logs 2040-mpx 65F 'device 181 test attention=60us;fault 1 stuck operational_in at status;run 400us;wait'
}

a_selector_has_its_listed_checks() {
    has_the_listed_checks 2040-selector 776 7BB 786 7A6 7D7 726 726 7A7 59D
    logs 2040-selector 7A7 'fault 1 bus_in_parity at status;sio 180'
    logs 2040-selector 7AB 'fault 1 stuck operational_in at address;hio 180'
    logs 2040-selector 7C6 'fault 1 stuck service_in at byte;sio 180;run 20us;hio 180;wait'
}

# The manual's "81 us" is a count of 16 bits in a loop of two steps, which is 81.9 ms.
the_real_wait_for_a_free_interface_is_82_ms() {
    printf '%s\n' 'channel 1 2040-selector timers=real' 'waive faults' 'fault 1 stuck select_in for 90ms' \
        'tio 180' 'expect csw 00000000 00020000' \
        'expect interval 1 connection.open rises to checks.icc rises is 81900us to 81930us' > a.chan
    exits 0 run a.chan --engine c
}

# M40-24 and M40-32: the CPU is never released. Usage: the_load_fails_at ROBAR DEVICE CAUSE
the_load_fails_at() {
    echo > blank.txt
    printf '%s\n' 'channel 0 2040-mpx' "device 00C $2" 'set 0 panel.stop_on_ros on' \
        "set 0 panel.ros_address $1" 'ipl 00C' > a.chan
    exits 1 run a.chan --engine c --wave a.vcd
    has out "$3"
    # The clock has stopped at that address, so it is the last that the waveform shows.
    awk '$1 == "$var" && $5 == "robar" && !code { code = $4 } $2 == code { last = $1 }
         END { print substr(last, 2) }' a.vcd > last
    [ "$((2#$(cat last)))" -eq "$((0x$1))" ]
}

# M40-18 and M40-21: only a flip can upset an out tag. At 100 us the unit is connected. Service out is
# answering its first byte at 200 us on a selector, and at 260 us on the multiplexer.
# Usage: a_wrong_out_tag_is_logged KIND TAG@TIME STATUS LOGGED_BLOCK
a_wrong_out_tag_is_logged() {
    printf '%s\n' "channel 1 $1" 'device 180 test delay=140us' 'set 1 panel.log_on_machine_check on' \
        'waive faults IF-01 IF-05 IF-06' 'fault 1 stuck service_in at byte for 60us' 'ccw 400 02 1000 - 50' \
        'caw 0 400' 'sio 180' 'wait' "expect csw 00000408 $3xxxx" "expect mem $4" > a.chan
    exits 1 run a.chan --engine c
    has out 0C000000
    exits 0 run a.chan --engine c --flip "ch1.tags.$2"
}

# M40-20 and M40-21: only a flip can spoil a register. The unit is connected, and has yet to ask for its
# first byte. Usage: bad_parity_is_a_control_check KIND REGISTER LOGGED_BLOCK
bad_parity_is_a_control_check() {
    printf '%s\n' "channel 1 $1" 'device 180 test delay=100us' 'set 1 panel.log_on_machine_check on' \
        'waive IF-38' 'ccw 400 01 1000 - 50' 'caw 0 400' 'sio 180' 'wait' \
        'expect csw 00000408 0C04xxxx' "expect mem $3" > a.chan
    exits 1 run a.chan --engine c
    exits 0 run a.chan --engine c --flip "ch1.$2@120us"
}

# Usage: reads KIND OPTION... A scenario that reads 256 bytes.
reads() {
    printf '%s\n' "channel 1 $1" "device 180 test length=100 ${*:2}" 'ccw 400 02 1000 - 100' 'caw 0 400' \
        'sio 180' 'wait' 'expect csw 00000408 0C000000' > a.chan
}

# Usage: moves_100_bytes_in CYCLES_A_BYTE KIND OPTION..., where the cycles are in tenths.
moves_100_bytes_in() {
    local ns=$(($1 * 6250))

    reads "${@:2}" rate=2MB/s
    echo "expect interval 1 bus.service_in rises F'20' to bus.service_in rises F'100' is ${ns}ns" >> a.chan
    exits 0 run a.chan --engine c
}

# Usage: interferes_by LEAST MOST KIND OPTION..., in percent.
interferes_by() {
    reads "${@:3}"
    exits 0 run a.chan --engine c --json
    json_holds ".[0].cpu_interference | .percent >= $1 and .percent <= $2 and .channels[0].channel == 1"
    json_holds '.[0] | .cpu_interference.cpu_ns < .simulated_ns'
    exits 0 run a.chan --engine c
    matches out "^CPU interference: ($1|$2)\.[0-9]%"
}

skipped_time_counts_as_the_cpus() {
    printf '%s\n' 'channel 1 2040-mpx' 'device 180 test' 'ccw 400 02 1000 SLI 4' 'caw 0 400' 'sio 180' \
        'run 300us' 'tio 180' > a.chan
    exits 0 run a.chan --engine c --json
    json_holds '.[0] | .skipped_ticks > 0 and .cpu_interference.cpu_ns >= 300000'
    jq .cpu_interference out > skipping
    exits 0 run a.chan --engine c --json --no-skip
    jq .cpu_interference out | cmp - skipping
}

a_2860_has_no_interference() {
    reads 2860
    exits 0 run a.chan --engine c --json
    json_holds '.[0] | has("cpu_interference") and .cpu_interference == null'
    exits 0 run a.chan --engine c
    lacks out interference
}

runs_under_icarus() {
    needs_engine icarus
    exits 0 run "$ROOT/testbench/scenarios/2040/$1.chan" --engine icarus
}

for kind in "${KINDS[@]}"; do
    check gives_the_same_results "$kind" checks command-chain console data-chain devices disk ipl printer \
        read test-unit write
done
check gives_the_same_results 2040-selector instructions interruptions
check the_multiplexer_has_its_listed_checks
check a_selector_has_its_listed_checks
check the_real_wait_for_a_free_interface_is_82_ms
check the_load_fails_at 4FB 'reader blank.txt' 'program check'
check the_load_fails_at 4CB 'reader scratch' 'unit exception'
check the_load_fails_at 4CB 'test initial=40' 'was 40 (status modifier)' # no channel end
# Two out tags; then one that rises, and one that falls, ahead of its in tag. The log has the tag check
# and CCK, and on the multiplexer ICC.
check a_wrong_out_tag_is_logged 2040-selector command_out@200us 0C04 '120 0402'
check a_wrong_out_tag_is_logged 2040-mpx command_out@260us 0002 '11C 4C'
check a_wrong_out_tag_is_logged 2040-mpx service_out@100us 0002 '11C 4C'
check a_wrong_out_tag_is_logged 2040-mpx service_out@260us 0002 '11C 4C'
check bad_parity_is_a_control_check 2040-selector subchannel.t '120 0420'
check bad_parity_is_a_control_check 2040-selector subchannel.sili '120 0404'
check bad_parity_is_a_control_check 2040-selector buffer.w0 '120 0410'
check bad_parity_is_a_control_check 2040-mpx tags.bus_out '11C 88'
check moves_100_bytes_in 25 2040-selector
check moves_100_bytes_in 70 2040-mpx
# Five cycles for two bytes are 15.6% at 100 KB/s, and the ending adds a little.
check interferes_by 15 16 2040-selector rate=100KB/s
check interferes_by 99 100 2040-mpx rate=100KB/s
check skipped_time_counts_as_the_cpus
check a_2860_has_no_interference
check runs_under_icarus m40-11-data-service-fetches-and-stores-the-ucw
check runs_under_icarus m40-05-bytes-shift-from-w4-to-w0
finish
