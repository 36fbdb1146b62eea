#!/usr/bin/env bash
# A user's control unit in Verilog, built in as `make unit` does it.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

ROOT=$(dirname "$EXAMPLES")
KIT=$(dirname "$CHAN360")/unit-kit
UNITS=$EXAMPLES/your-unit
SCENARIO=$UNITS/scratchpad.chan

# Usage: build NAME TOP RTL. The cases that follow may `use NAME`.
build() {
    needs_engine verilator
    UNIT_RTL=$3 TOP=$2 "$ROOT/scripts/unit/make.sh" "$KIT" "$WORK/$1" > out 2> err
}

use() {
    needs_engine verilator
    CHAN360=$WORK/$1/chan360
}

# Usage: refuses SED_SCRIPT MESSAGE, of the example as that script changes it.
refuses() {
    sed -E "$1" "$UNITS/scratchpad.v" > 'my unit.v'
    needs_engine verilator
    ! build refused scratchpad 'my unit.v' || fail 'it was built'
    has err "$2"
    [ ! -e "$WORK/refused" ]
}

the_example_builds_without_a_warning() {
    build good scratchpad "$UNITS/scratchpad.v"
    [ ! -s err ]
}

the_example_passes() {
    use good
    exits 0 run "$SCENARIO" --engine "$1"
    has out '8 of 8 expectations held'
}

# The C engine has every model in any build.
every_channel_drives_it() {
    local model
    use good
    for model in $("$CHAN360" signals --models | cut -d ' ' -f 1); do
        sed "s/^channel 1 2860/channel 1 $model/" "$SCENARIO" > "$model.chan"
    done
    exits 0 run ./*.chan --engine c
}

it_obeys_halt_and_reset() {
    use good
    printf '%s\n' 'channel 1 2860' 'device 140 external' 'ccw 400 01 2000 SLI 10' 'caw 0 400' \
        'sio 140' 'hio 140' 'expect cc 2' 'drain' 'expect csw xxxxxxxx 0Cxxxxxx' \
        'sio 140' 'reset' 'tio 140' 'expect cc 0' > halt.chan
    exits 0 run halt.chan --engine c
}

# Both units see the address, and one answers.
its_lines_are_in_the_waveform() {
    use good
    printf '%s\n' 'channel 1 2860' 'device 140 external' 'device 160 external' 'tio 140' > one.chan
    exits 0 run one.chan --engine c --wave one.vcd
    has one.gtkw 'external.unit160.pin_bus_in[7:0]'
    rises unit140 pin_address_out 1
    rises unit140 pin_operational_in 1
    rises unit160 pin_address_out 1
    rises unit160 pin_operational_in 0
    exits 0 check one.vcd
}

# Usage: rises SCOPE LINE TIMES, in one.vcd
rises() {
    local code
    code=$(awk -v scope="$1" -v line="$2" '
        $1 == "$scope" { here = $3 }
        $1 == "$var" && here == scope && $5 == line { print $4 }' one.vcd)
    [ -n "$code" ] || fail "there is no $1.$2"
    [ "$(grep -cxF "1$code" one.vcd)" -eq "$3" ] || fail "$1.$2 does not rise $3 times"
}

the_checker_names_the_fault_of_the_broken_example() {
    mkdir 'my files'
    cp "$UNITS"/*.*v 'my files'
    build broken slow_scratchpad "'my files/scratchpad.v' my\\ files/slow_scratchpad.sv"
    use broken
    exits 1 run "$SCENARIO"
    matches out 'IF-37 \(unit\) .* bus in changed from 00 to 40, 150 ns after address in rose'
}

# It takes 1 ms over its ending status, in which no line changes. At address EE it gives up.
a_unit_with_suffixes_and_few_lines_builds() {
    cat > idler.sv <<'VERILOG'
module idler #(parameter TICK_NS = 1) (
  input clk_i, input [0:7] address_i, bus_out_i,
  input operational_out_i, select_out_i, address_out_i, command_out_i, service_out_i,
  output operational_in_o, select_in_o, address_in_o, status_in_o, service_in_o, bus_in_parity_o,
  output [0:7] bus_in_o, output reg [31:0] waited_ns
);
  wire status;
  wire ending = status && bus_in_o != 0;
  assign status_in_o = status && (!ending || waited_ns >= 1000000);
  always @(posedge clk_i) waited_ns <= ending ? waited_ns + TICK_NS : 0;
  always @(posedge clk_i) if (address_i == 8'hEE && $time == 2000) $finish;
  scratchpad inner (clk_i, 1'b0, address_i, operational_out_i, select_out_i, 1'b1, address_out_i,
    command_out_i, service_out_i, 1'b0, bus_out_i, ~^bus_out_i, operational_in_o, select_in_o,
    address_in_o, status, service_in_o, , bus_in_o, bus_in_parity_o);
endmodule
VERILOG
    cp "$UNITS/scratchpad.v" .
    build idler idler 'idler.sv scratchpad.v'
}

# Usage: write_idler_scenario OPTION
write_idler_scenario() {
    printf '%s\n' 'channel 1 2860' "device 140 external $1" 'ccw 400 01 2000 SLI 1' 'caw 0 400' \
        'sio 140' 'wait' 'expect csw 00000408 0C000000' > idle.chan
}

its_idle_time_is_not_skipped() {
    use idler
    write_idler_scenario ''
    exits 0 run idle.chan --engine c
    matches out 'held; 1\.0[0-9]+ ms'
}

a_run_is_stuck_when_its_patience_is_over() {
    use idler
    write_idler_scenario patience=100us
    exits 1 run idle.chan --engine c
    has out 'nothing has moved'
}

a_unit_that_stops_itself_is_no_success() {
    use idler
    printf '%s\n' 'channel 1 2860' 'device 1EE external' 'run 5us' > stop.chan
    exits 2 run stop.chan --engine c
    has err "stop.chan:2: this unit's Verilog stopped itself at 2 us"
}

a_bad_declaration_is_refused() {
    exits 2 run "$SCENARIO" --engine c
    matches err 'scratchpad.chan:6: this chan360 (has no external unit|was built without)'
    write_idler_scenario rate=1KB/s
    exits 2 run idle.chan --engine c
    has err 'idle.chan:2: an external device has no option rate'
    write_idler_scenario scratch
    exits 2 run idle.chan --engine c
    has err 'takes no file'
}

check the_example_builds_without_a_warning
check_on_every_engine the_example_passes
check every_channel_drives_it
check it_obeys_halt_and_reset
check its_lines_are_in_the_waveform
check the_checker_names_the_fault_of_the_broken_example
check a_unit_with_suffixes_and_few_lines_builds
check its_idle_time_is_not_skipped
check a_run_is_stuck_when_its_patience_is_over
check a_unit_that_stops_itself_is_no_success
check a_bad_declaration_is_refused
check refuses 's/\bselect_in\b/passed/' 'the output select_in (1 bit) is missing'
check refuses 's/\[7:0\] bus_out,/[8:0] bus_out,/' 'the port bus_out must have 8 bits, not 9'
check refuses 's/\bhold_out\b/hold/' 'nothing on the bench drives the input hold'
check refuses 's/^endmodule/endmodul/' 'syntax error'
check refuses 's/^module scratchpad/module other/' "'scratchpad' was not found"
finish
