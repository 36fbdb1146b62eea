#!/bin/sh
# What Yosys makes of the Verilog runs in lock step too: a simulator and a synthesizer can read one
# text in two ways.
set -eu
. testbench/engines/common.sh

copy=$scratch/build/tick$tick/chan360

# write_netlist MODULE
# The units stay apart and keep their signals' names. A bit that Yosys leaves undefined is random.
write_netlist() {
    yosys -q -p "read_verilog -Irtl/common -Irtl/$1 $(echo rtl/common/*.v "rtl/$1"/*.v)
                 chparam -set TICK_NS $tick $1; hierarchy -top $1; rename -top $1; proc
                 setattr -set keep 1 w:*_q w:*_o; prep -top $1; uniquify; hierarchy -top $1
                 rename -top $1; write_verilog -noattr $scratch/written.v" &&
        sed "s/^module $1(/module $1 #(parameter integer TICK_NS = $tick) (/" \
            "$scratch/written.v" >"$scratch/$1.v"
}

# builds MODULE: a copy of the program, with that model's netlist alone.
builds() {
    rm -f "$copy"
    write_netlist "$1" &&
        MAKEFLAGS='' make -s "$copy" TICK="$tick" SANITIZE=no BUILD="$scratch/build" CXXFLAGS=-O1 \
            CHANNELS="$1" "NETLIST_$1=$scratch/$1.v" \
            VERILATOR_FLAGS='-Wno-lint -Wno-style -Wno-UNOPTFLAT' >/dev/null
}

passes() {
    "$copy" run --out "$scratch/out" "$@" >"$scratch/log" || {
        grep -A 3 -m 3 -E "diverge|^FAIL" "$scratch/log"
        return 1
    }
}

# judge MODULE GROUP...
judge() {
    check "the_netlist_builds $1" builds "$1"
    shift
    for group in "$@"; do
        check "the_netlist_passes $group" passes "testbench/scenarios/$group"/*.chan
    done
}

mkdir "$scratch/build"
cp -pR "$built" "$built/../verilated.o" "$scratch/build"

judge ibm2860 checks data-chain flt indirect ipl logout panel
judge amdahl470 470
judge ibm2040 2040
