#!/bin/sh
# Yosys synthesizes the Verilog with no latch, and its flip-flops are the signal table's registers.
set -eu
. testbench/engines/common.sh

# 1024 words of 72 bits, in the iCE40's blocks of 4096 bits.
LOCAL_STORAGE_BLOCKS=18

LEAST_RAM_WORDS=64

# Latches are looked for before optimisation too, which may hide one.
NO_LATCH='select -assert-none t:*latch* t:*LATCH* t:?sr t:?_SR_*'

# read_design MODULE: the commands for Yosys.
read_design() {
    echo "read_verilog -Irtl/common -Irtl/$1" rtl/common/*.v "rtl/$1"/*.v
    echo "chparam -set TICK_NS $tick $1; hierarchy -check -top $1; proc; flatten"
}

synthesizes_without_latch() {
    yosys -q -p "$(read_design ibm2860); $NO_LATCH; synth -top ibm2860; check -assert; $NO_LATCH"
}

local_storage_is_block_ram() {
    yosys -q -p "read_verilog -Irtl/common rtl/common/timer.v rtl/ibm2870/local_storage.v
                 synth_ice40 -top ibm2870_local_storage -run :map_ffram
                 select -assert-count $LOCAL_STORAGE_BLOCKS t:SB_RAM40_4K*"
}

# 128 words of 24 bits take two blocks, 1280 halfwords five, and the keys and the endings one each.
the_model_40s_storage_is_block_ram() {
    for ram in local_storage:2 mpx_storage:6 search:1; do
        yosys -q -p "read_verilog -Irtl/common rtl/ibm2040/${ram%:*}.v
                     synth_ice40 -top ibm2040_${ram%:*} -run :map_ffram
                     select -assert-count ${ram#*:} t:SB_RAM40_4K*" || return
    done
}

# list_mismatches MODEL MODULE
# Mapping the larger designs to gates would take minutes, so their latches are looked for here.
# Nothing is optimised away or merged but the temporaries of functions, which drive nothing. Every
# memory is mapped but the RAMs, known by their attribute or their size, whose contents have no rows.
list_mismatches() {
    yosys -q -p "$(read_design "$2"); $NO_LATCH; check -assert
                 memory_collect; memory_map a:no_rw_check %n r:SIZE<$LEAST_RAM_WORDS %i
                 setattr -set keep 1 w:*_q; opt_clean; write_json $scratch/netlist.json" &&
        "$chan360" signals "$1" >"$scratch/signals" &&
        jq --rawfile table "$scratch/signals" \
            -f testbench/engines/flip_flops.jq "$scratch/netlist.json" >"$scratch/$1"
}

# none MODEL LIST
none() {
    [ -s "$scratch/$1" ] && jq -r ".$2[]" "$scratch/$1" >"$scratch/names" &&
        cat "$scratch/names" && [ ! -s "$scratch/names" ]
}

check yosys_synthesizes_the_2860_with_no_latch synthesizes_without_latch
check local_storage_is_block_ram local_storage_is_block_ram
check the_model_40s_storage_is_block_ram the_model_40s_storage_is_block_ram

# One model for each module.
"$chan360" signals --models | sort -u -k 2,2 >"$scratch/models"
while read -r model module; do
    check "yosys_elaborates_${module}_with_no_latch" list_mismatches "$model" "$module" </dev/null
    check "every_flip_flop_of_${module}_is_in_the_signal_table" none "$model" not_in_table
    check "every_register_of_${module}_is_flip_flops" none "$model" not_flip_flops
done <"$scratch/models"
