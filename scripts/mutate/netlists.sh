# shellcheck shell=sh
# Sourced by mutate.sh: what Yosys, Verilator and ABC make of the mutants. Needs $folder and $build.
: "${folder:?}" "${build:?}"

# choose_mutants COUNT: $folder/list gets one line of Yosys's `mutate` for each, from number 1. The
# units stay apart and keep their signals' names, so that lock step can find them.
choose_mutants() {
    yosys -q -p "read_verilog -Irtl/ibm2860 $(echo rtl/common/timer.v rtl/ibm2860/*.v)
                 hierarchy -top ibm2860; proc; setattr -set keep 1 w:*_q w:*_o
                 prep -top ibm2860; uniquify; hierarchy -top ibm2860
                 write_rtlil $folder/original.il
                 mutate -list $(($1 * 11 / 10 + 10)) -seed 1 -o $folder/candidates"

    # A mutated clock would change when the simulator evaluates every other mutant too.
    grep -v -e '-port CLK ' -e '-port clk_i ' "$folder/candidates" | head -n "$1" |
        awk '{ sub(/^mutate/, "mutate -ctrl mutant 16 " NR); print }' >"$folder/list"
}

# with_mutants NUMBERS YOSYS_COMMANDS: the design with those mutants, of which the input `mutant`
# picks one.
with_mutants() {
    awk 'NR == FNR { wanted[$1]; next } FNR in wanted' "$1" "$folder/list" >"$folder/chosen"
    yosys -q -p "read_rtlil $folder/original.il; script $folder/chosen; opt_clean; $2"
}

# build_mutants NUMBERS: chan360 and the test programs, in which the variable CHAN360_MUTANT picks one
# of these mutants, or with 0 the original. The fewer there are, the faster it runs.
build_mutants() {
    with_mutants "$1" "delete -input ibm2860/w:mutant; write_verilog -noattr $folder/written.v"
    awk '/^module / { in_top = $2 ~ /^ibm2860\(/ }
         in_top && /^ *wire \[15:0\] mutant;/ {
             print "  parameter integer TICK_NS = 25;"
             print "  reg [15:0] mutant;"
             print "  initial mutant = $c16(\"std::atoi(std::getenv(\\\"CHAN360_MUTANT\\\"))\");"
             next
         }
         { print }' "$folder/written.v" >"$folder/netlist.v"

    targets=$folder/tick25/chan360
    for source in testbench/unit/test_timing_*.c testbench/unit/test_noise.c; do
        targets="$targets $folder/tick25/$(basename "$source" .c)"
    done
    cp -pR "$build/tick25" "$build/verilated.o" "$folder"
    touch "$folder/netlist.v"
    # shellcheck disable=SC2086
    MAKEFLAGS='' make -s -j "$JOBS" $targets BUILD="$folder" \
        NETLIST_ibm2860="$folder/netlist.v" \
        VERILATOR_FLAGS='-Wno-lint -Wno-style -Wno-UNOPTFLAT' >/dev/null
}

# write_gates NUMBERS: the same as gates, for the miter and, made smaller, for the scout. Every
# flip-flop starts at zero, and the reset is one more free input.
write_gates() {
    with_mutants "$1" "setattr -unset keep; flatten; opt -fast -keepdc; techmap; opt -fast -keepdc
                       dffunmap; setundef -zero -init; aigmap; opt_clean -purge
                       write_blif $folder/written.blif"
    yosys-abc -q "read $folder/written.blif; strash; write_blif $folder/gates.blif; \
                  scleanup; dc2; write_aiger -s $folder/gates.aig" >/dev/null
}
