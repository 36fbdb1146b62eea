#!/bin/sh
# What a CPU's builder starts from: the lists of files are whole, and the plain bench passes on the
# Verilog as it is and fails on a faulty copy.
set -eu
. testbench/engines/common.sh
. testbench/verilog/benches.sh

# names_all LIST FILE... The list, or core file, names each of these and nothing that is absent.
names_all() {
    list=$1
    shift
    sed -n 's/^ *- //; s/^+incdir+//; s/: {is_include_file: true}$//; /^[a-z]*\/[^ ]*$/p' "$list" \
        >"$scratch/named" || return
    {
        for file; do
            grep -qxF "$file" "$scratch/named" || echo "$list lacks $file"
        done
        while read -r file; do
            [ -e "$file" ] || echo "$list names $file, which does not exist"
        done <"$scratch/named"
    } >"$scratch/complaints"
    cat "$scratch/complaints"
    [ ! -s "$scratch/complaints" ]
}

# elaborates LIST MODULE
elaborates() {
    iverilog -g2005 -t null -s "$2" -f "$1"
}

# As FuseSoC would: its sources, with the folders of its include files.
core_file_elaborates() {
    sed -n 's/^ *- \(.*\)\/[^/]*: {is_include_file: true}$/+incdir+\1/p; s/^ *- \(.*\.v\)$/\1/p' \
        chan360.core >"$scratch/core.f" &&
        ! grep '\.vh$' chan360.core && elaborates "$scratch/core.f" plain_bench
}

# passes PARAMETER=VALUE...
passes() {
    compile . plain_bench "$@" && says '^PASS$' simulate
}

passes_without_ipl() {
    compile . plain_bench "$@" && says '^PASS$' simulate +skip_ipl
}

# fails_with REASON FILE SED_SCRIPT
fails_with() {
    seed "$2" "$3" && compile "$scratch/faulty" plain_bench TIME_OUT_NS=150000 &&
        says "^FAIL.*$1" simulate +skip_ipl
}

for list in rtl/ibm2860.f rtl/tester.f; do
    check "$(basename "$list" .f)_list_has_the_channel" \
        names_all "$list" rtl/ibm2860 rtl/common/timer.v rtl/ibm2860/*.v
done
check ibm2870_list_has_the_channel \
    names_all rtl/ibm2870.f rtl/ibm2870 rtl/common/timer.v rtl/ibm2870/*.v
check core_file_has_the_channel names_all chan360.core rtl/common/timer.v rtl/ibm2860/*.v*
check tester_list_elaborates elaborates rtl/tester.f chan360_tester
check core_file_elaborates core_file_elaborates

check bench_passes_at_tick_25 passes TICK_NS=25
check bench_passes_at_tick_50_with_every_other_clock_idle passes TICK_NS=50 CLOCKS_PER_TICK=2
check bench_passes_at_tick_50_with_a_slow_memory passes_without_ipl TICK_NS=50 MAX_WAIT_STATES=40

check bench_fails_on_a_csw_without_its_key fails_with 'the CSW is' \
    rtl/ibm2860/storage_gates.v "s/{protect_i, command_address_i/{8'd0, command_address_i/"
check bench_fails_on_a_broken_rule fails_with 'IF-6 is broken' \
    rtl/ibm2860/tags.v 's/raise_service, answered)/raise_service, service_out_q)/'
check bench_fails_when_release_never_comes fails_with 'timed out' \
    rtl/ibm2860/instruction.v "s/latch(release_q, code_settled,/latch(release_q, 1'b0,/"
