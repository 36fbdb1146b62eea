#!/bin/sh
# A line changed in a copy of the Verilog alone is reported as a divergence.
set -eu
. testbench/engines/common.sh

scenario=testbench/scenarios/read/whole-card.chan
copy=$scratch/build/tick$tick/chan360

# The copy starts from what is already built, so that only the Verilog is compiled again.
mkdir "$scratch/build"
cp -pR "$built" "$built/../verilated.o" "$scratch/build"

# build_with FILE SED_SCRIPT: the script must change exactly one line.
build_with() {
    rm -rf "$scratch/rtl"
    cp -RL rtl "$scratch/rtl"
    sed "$2" "rtl/$1" >"$scratch/rtl/$1"
    [ "$(diff "rtl/$1" "$scratch/rtl/$1" | grep -c '^>')" -eq 1 ] &&
        MAKEFLAGS='' make -s program TICK="$tick" SANITIZE=no BUILD="$scratch/build" \
            RTL="$scratch/rtl" CHANNELS=ibm2860 CXXFLAGS=-O0
}

passes() {
    "$copy" run "$scenario" --engine "$1" --out "$scratch/out" >/dev/null
}

# diverges ENGINE JQ_CONDITION
diverges() {
    status=0
    "$copy" run "$scenario" --engine "$1" --json --out "$scratch/out" >"$scratch/result" || status=$?
    if [ "$status" -ne 1 ] || ! jq -e ".divergence | $2" "$scratch/result" >/dev/null; then
        echo "status $status"
        cat "$scratch/result"
        return 1
    fi
}

is_short_by_one='.tick > 1 and any(.signals[]; .model != .rtl)'
check verilog_with_short_timers_builds build_with common/timer.v 's/<= FULL;/<= FULL - ONE;/'
check c_engine_is_untouched_by_the_change passes c
check cosim_reports_a_changed_line diverges cosim "$is_short_by_one"
check icarus_reports_a_changed_line diverges icarus "$is_short_by_one"

check verilog_without_a_reset_builds build_with common/timer.v 's/<= ZERO;/<= count_q;/'
check cosim_reports_a_missing_reset diverges cosim '.tick == 1'
check icarus_reports_a_missing_reset diverges icarus '.tick == 1'

# Few programs skip, so this takes a series. What is saved must be short, and fail again.
random_finds_and_shrinks() {
    status=0
    "$copy" random --engine "$1" --count 20 --out "$scratch/$1" --json >"$scratch/result" || status=$?
    saved=$(jq -r '.failures[0].file' "$scratch/result")
    [ "$status" -eq 1 ] && [ "$(wc -l <"$saved")" -le 12 ] || return 1
    "$chan360" run "$saved" --engine "$1" >/dev/null || return 1
    "$copy" run "$saved" --engine "$1" | grep -q "$2"
}

check verilog_that_never_skips_builds build_with ibm2860/flags.v \
    's/= value_q\[0:4\];/= value_q[0:4] \& 5'"'"'b11101;/'
check random_shrinks_a_divergence random_finds_and_shrinks cosim 'the twins diverge'
check random_shrinks_what_the_oracle_finds random_finds_and_shrinks verilator 'the oracle expects'
