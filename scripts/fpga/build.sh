#!/bin/sh
# Takes a design through the open tools, and writes a row for table.sh to FOLDER/figures. For an
# iCE40 that includes place and route, which fails on missed timing.
# Usage: build.sh hx8k|icebreaker|arty_a7|ulx3s|2860|2870|2040-mpx|2040-selector|470 FOLDER
set -eu

design=$1
folder=$2
top=chan360_$design
sources=rtl/tester.f

# Placement is random, and its speed varies by some 10%. The first seed that meets timing is taken.
SEEDS='1 2 3 4 5 6'

# The most that the 2860 alone may take, and the least that it must reach.
MAX_LUTS=2000
MIN_MHZ=60

mkdir -p "$folder"
rm -f "$folder/figures"

# synthesize FILE COMMAND: the top module's file, and Yosys's script for the family.
synthesize() {
    echo "synthesize $design"
    yosys -q -w 'Replacing floating point' -w 'Resizing cell port .*[.]0[.][0-9]*[.]' \
        -l "$folder/yosys.log" -p "
        read_verilog -defer $(sed -n 's/^+incdir+/-I/p; /\.v$/p' "$sources" | xargs) $1
        $2; check -assert; select -assert-none t:*DLATCH* t:LD?E; tee -q -o $folder/cells stat"
}

# synthesize_ice40 FILE [COMMAND]
# A clock enable is a slow input, which a few flip-flops are better without.
synthesize_ice40() {
    synthesize "$1" "${2:-}
        synth_ice40 -spram -dffe_min_ce_use 4 -top $top -json $folder/netlist.json"
}

# cells PATTERN: how many there are of the kinds that match.
cells() {
    awk -v kinds="^($1)\$" '$1 ~ kinds { total += $2 } END { print total + 0 }' "$folder/cells"
}

# place MHZ OPTION...: sets `speed`.
place() {
    wanted=$1
    shift
    for seed in $SEEDS; do
        echo "place and route $design with seed $seed"
        status=0
        nextpnr-ice40 "$@" --json "$folder/netlist.json" --asc "$folder/chan360.asc" \
            --freq "$wanted" --seed "$seed" >"$folder/nextpnr.log" 2>&1 || status=$?
        speed=$(sed -n 's/.*Max frequency for clock.*: \([0-9.]*\) MHz.*/\1/p' "$folder/nextpnr.log" |
            tail -n 1)
        if [ "$status" -eq 0 ]; then
            echo "$design reaches $speed MHz, and needs $wanted"
            return
        fi
        grep -q '^ERROR: Max frequency' "$folder/nextpnr.log" || break
    done
    grep '^ERROR' "$folder/nextpnr.log" >&2 || true
    echo "$design has failed; see $folder/nextpnr.log" >&2
    rm -f "$folder/chan360.asc" "$folder/chan360.bin"
    exit 1
}

# row TITLE LUTS FLIP_FLOPS MEMORY NEEDED
row() {
    printf '| %s | %s | %s | %s | %s | %s |\n' "$1" "$2" "$3" "$4" "$5" "${speed:-not placed}" \
        >"$folder/figures"
}

# whole_module MODULE TITLE: a channel with every port left free, which is only synthesized.
whole_module() {
    top=$1 sources=rtl/$1.f
    synthesize_ice40 ''
    row "$2, iCE40" "$(cells SB_LUT4)" "$(cells 'SB_DFF.*')" "$(cells 'SB_RAM.*') RAM4K" 40
}

# model_40 CHANNEL_TYPE
model_40() {
    top=around_2040 sources=rtl/ibm2040.f
    synthesize_ice40 'scripts/fpga/around_2040.v scripts/fpga/tied_2040.v' \
        "chparam -set CHANNEL_TYPE $1 tied_2040;"
    sed -i '/^=== .*tied_2040/,/^=== /!d' "$folder/cells"
    place 20 --hx8k --package ct256
    row "$design alone, HX8K" "$(cells SB_LUT4)" "$(cells 'SB_DFF.*')" "$(cells 'SB_RAM.*') RAM4K" 20
}

case $design in
hx8k)
    synthesize_ice40 rtl/board/hx8k.v
    place 39.75 --hx8k --package ct256 --pcf constraints/hx8k.pcf
    row 'Tester, HX8K' "$(cells SB_LUT4)" "$(cells 'SB_DFF.*')" "$(cells 'SB_RAM.*') RAM4K" 39.75
    ;;
icebreaker)
    # The UP5K's logic is slow, so more of it is spent on shorter paths.
    synthesize_ice40 rtl/board/icebreaker.v \
        "scratchpad -set abc.script $PWD/scripts/fpga/shallow.abc"
    place 19.875 --up5k --package sg48 --pcf constraints/icebreaker.pcf
    row 'Tester, iCEBreaker' "$(cells SB_LUT4)" "$(cells 'SB_DFF.*')" \
        "$(cells 'SB_RAM.*') RAM4K, $(cells 'SB_SPRAM.*') SPRAM" 19.875
    ;;
arty_a7)
    synthesize rtl/board/arty_a7.v "synth_xilinx -flatten -top $top"
    row 'Tester, Arty A7' "$(cells 'LUT[1-6]')" "$(cells 'FD.E')" \
        "$(cells RAMB36E1) RAMB36, $(cells RAMB18E1) RAMB18" 40
    ;;
ulx3s)
    synthesize rtl/board/ulx3s.v "synth_ecp5 -top $top"
    row 'Tester, ULX3S' "$(cells LUT4)" "$(cells TRELLIS_FF)" "$(cells 'P?DPW?16KD') DP16KD" 40
    ;;
2860)
    # The channel keeps its own module, so that the registers around it are not counted.
    top=between_registers
    synthesize_ice40 scripts/fpga/between_registers.v
    sed -i '/^=== .*chan360_plain_2860/,/^=== /!d' "$folder/cells"
    if [ "$(cells SB_LUT4)" -gt "$MAX_LUTS" ] || [ "$(cells SB_LUT4)" -eq 0 ]; then
        echo "the 2860 takes $(cells SB_LUT4) LUT4s, and may take $MAX_LUTS" >&2
        exit 1
    fi
    place "$MIN_MHZ" --hx8k --package ct256
    row '2860 alone, HX8K' "$(cells SB_LUT4)" "$(cells 'SB_DFF.*')" none 40
    ;;
2870)
    whole_module ibm2870 '2870 alone'
    ;;
2040-mpx)
    model_40 1
    ;;
2040-selector)
    model_40 0
    ;;
470)
    whole_module amdahl470 '470 alone, 16 channels'
    ;;
*)
    echo "there is no design '$design'" >&2
    exit 2
    ;;
esac
