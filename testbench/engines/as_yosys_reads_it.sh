#!/bin/sh
# What Yosys makes of the Verilog runs in lock step too: a simulator and a synthesizer can read one
# text in two ways.
set -eu
. testbench/engines/common.sh

copy=$scratch/build/tick$tick/chan360

# The units stay apart and keep their signals' names. A bit that Yosys leaves undefined is random.
builds() {
    mkdir "$scratch/build"
    cp -pR "$built" "$built/../verilated.o" "$scratch/build"
    rm "$copy"
    yosys -q -p "read_verilog -Irtl/ibm2860 $(echo rtl/common/timer.v rtl/ibm2860/*.v)
                 chparam -set TICK_NS $tick ibm2860; hierarchy -top ibm2860; proc
                 setattr -set keep 1 w:*_q w:*_o; prep -top ibm2860; uniquify; hierarchy -top ibm2860
                 rename -top ibm2860; write_verilog -noattr $scratch/written.v" &&
        sed "s/^module ibm2860(/module ibm2860 #(parameter integer TICK_NS = $tick) (/" \
            "$scratch/written.v" >"$scratch/netlist.v" &&
        MAKEFLAGS='' make -s "$copy" TICK="$tick" SANITIZE=no BUILD="$scratch/build" CXXFLAGS=-O1 \
            NETLIST_ibm2860="$scratch/netlist.v" \
            VERILATOR_FLAGS='-Wno-lint -Wno-style -Wno-UNOPTFLAT' >/dev/null
}

passes() {
    "$copy" run --out "$scratch/out" "$@" >"$scratch/log" || {
        grep -A 3 -m 3 -E "diverge|^FAIL" "$scratch/log"
        return 1
    }
}

check the_netlist_builds builds
for group in checks data-chain flt indirect ipl logout panel; do
    check "the_netlist_passes $group" passes "testbench/scenarios/$group"/*.chan
done
