#!/bin/sh
# Yosys synthesizes the Verilog with no latch, and its flip-flops are the signal table's registers.
set -eu
. testbench/engines/common.sh

# 1024 words of 72 bits, in the iCE40's blocks of 4096 bits.
LOCAL_STORAGE_BLOCKS=18

# Latches are looked for before optimisation too, which may hide one.
NO_LATCH='select -assert-none t:*latch* t:*LATCH* t:?sr t:?_SR_*'

# read_design CHANNEL: the commands for Yosys.
read_design() {
    echo "read_verilog -Irtl/common -Irtl/ibm$1" rtl/common/*.v "rtl/ibm$1"/*.v
    echo "chparam -set TICK_NS $tick ibm$1; hierarchy -check -top ibm$1; proc; flatten"
}

synthesizes_without_latch() {
    yosys -q -p "$(read_design 2860); $NO_LATCH; synth -top ibm2860; check -assert; $NO_LATCH"
}

# Mapping all of the 2870 to gates would take more than a minute.
elaborates_without_latch() {
    yosys -q -p "$(read_design 2870); $NO_LATCH; check -assert"
}

local_storage_is_block_ram() {
    yosys -q -p "read_verilog -Irtl/common rtl/common/timer.v rtl/ibm2870/local_storage.v
                 synth_ice40 -top ibm2870_local_storage -run :map_ffram
                 select -assert-count $LOCAL_STORAGE_BLOCKS t:SB_RAM40_4K*"
}

# list_mismatches CHANNEL
# Nothing is optimised away or merged but the temporaries of functions, which drive nothing. Every
# memory is mapped but local storage, known by its attribute, whose contents have no rows.
list_mismatches() {
    yosys -q -p "$(read_design "$1"); memory_collect; memory_map a:no_rw_check %n
                 setattr -set keep 1 w:*_q; opt_clean; write_json $scratch/netlist.json" &&
        "$chan360" signals "$1" >"$scratch/signals" &&
        jq --arg top "ibm$1" --rawfile table "$scratch/signals" \
            -f testbench/engines/flip_flops.jq "$scratch/netlist.json" >"$scratch/$1"
}

# none CHANNEL LIST
none() {
    jq -r ".$2[]" "$scratch/$1" >"$scratch/names" && cat "$scratch/names" &&
        [ ! -s "$scratch/names" ]
}

check yosys_synthesizes_the_2860_with_no_latch synthesizes_without_latch
check yosys_elaborates_the_2870_with_no_latch elaborates_without_latch
check local_storage_is_block_ram local_storage_is_block_ram
for channel in 2860 2870; do
    check "yosys_lists_the_flip_flops_of_the_$channel" list_mismatches "$channel"
    check "every_flip_flop_of_the_${channel}_is_in_the_signal_table" none "$channel" not_in_table
    check "every_register_of_the_${channel}_is_flip_flops" none "$channel" not_flip_flops
done
