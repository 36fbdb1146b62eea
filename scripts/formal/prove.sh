#!/bin/sh
# Runs one proof of testbench/formal: proves it, reaches its covers, and sees it fail on a seeded
# fault. Prints `NAME: proved` if all three succeed. Usage: prove.sh FOLDER TICK NAME
set -eu

name=$3
tick=$2
folder=$1/$name
top=${name}_proof
witness=$top

# The searches for a cover and for a fault gain nothing from a finer tick.
SEARCH_TICK=50
SEARCH_TICKS=1500

# In a whole channel these are free in every tick: what is proved holds for any data, any address,
# and any outcome of a comparison or a parity test.
FREE_DATA='*/u_a_register */u_b_register */u_data_address */u_command_address
    ibm2860_adder/w:sum_q ibm2860_adder/w:parity_q ibm2860_unit_address/w:matches_*
    *ibm2860_bus_in_latches*/w:bad_parity_o ibm2860_bus_out_latches/w:bad_parity_o
    ibm2860_storage_gates/w:sbi_parity_o'

# Induction over 1.2 us is enough for the lemmas.
induction="lcorr; bmc3 -F $((1200 / tick)); orpos; ind -F $((1200 / tick))"

# Each proof's method, and the fault that it must catch: a file, and a sed script for one line.
# A delay of long_ns or more is given any length.
rtl=rtl/ibm2860
units='*'
stand_ins='testbench/formal/any_cpu.v testbench/formal/any_storage.v'
free=
long_ns=
method=pdr
case $name in
interface)
    free=$FREE_DATA long_ns=1000 method=$induction witness=witness
    faulty=tags.v fault='s/drop_address  = connected/drop_address = select_out_q || connected/'
    ;;
store)
    free=$FREE_DATA long_ns=1000 method=$induction witness=witness
    faulty=storage_gates.v fault="s/STATUS_MARKS  = 8'b0000_1100/STATUS_MARKS  = 8'b0000_0000/"
    ;;
clock)
    faulty=clock.v fault='s/.start_i  (turn_off_o)/.start_i  (turn_off_o \&\& !t7_q)/'
    ;;
adder)
    method='bmc3 -F 2; orpos; ind -F 2'
    faulty=adder.v fault='s/\^changed\[0:7\]/^changed[1:7]/'
    ;;
byte_counter)
    faulty=byte_counter.v fault="s/!= 2'b01/!= 2'b11/"
    ;;
ibm2870_multiplex | ibm2870_selector)
    rtl=rtl/ibm2870 units=tags long_ns=400
    faulty=tags.v fault='/TAGS_STACKED: /s/ && !in_tag//'
    ;;
amdahl470 | amdahl470_chaining)
    rtl=rtl/amdahl470 units='ril cicl_* ocl_jobs ocl_verdicts ocl_post' long_ns=400
    stand_ins=testbench/formal/amdahl470_any_ocl.v method='scorr; dc2; pdr -nc'
    if [ "$name" = amdahl470 ]; then
        faulty=cicl_port.v fault='/GTS_SHORT_BUSY: /s/if (tag == TAG_NONE) //'
    else
        faulty=ocl_post.v fault='/SCS_UNIT. *= unit_i/s/unit_i/unit_i + chains/'
    fi
    ;;
ibm2040)
    rtl=rtl/ibm2040 units='tags receiver connection' long_ns=400 method='scorr; dc2; pdr -nc'
    faulty=tags.v fault='/wire is_given_up/s/ && !any_tag_i//'
    ;;
*)
    echo "there is no proof '$name'" >&2
    exit 2
    ;;
esac

fail() {
    echo "$name: $1; see $folder"
    exit 1
}

# sources RTL: the files of the proof's units, on one line.
sources() {
    echo "$units" | xargs -n 1 | xargs -I UNIT find "$1/" -name UNIT.v | sort | xargs
}

# elaborate STEP RTL TOP TICK FLAGS BEFORE_FLATTEN AFTER_FLATTEN: writes STEP.aig. Inputs that are
# left open are low. A name such as ch.setup is a signal of another module.
elaborate() {
    timer="read_verilog rtl/common/timer.v"
    if [ -n "$long_ns" ]; then
        timer="$timer; rename chan360_timer exact_timer
               read_verilog -formal -DLONG_NS=$long_ns testbench/formal/any_timer.v"
    fi
    yosys -q -w 'implicitly declared' -l "$folder/$1.yosys.log" -p "$timer
        read_verilog -I$2 -Irtl/common $(sources "$2")
        read_verilog -I$2 -Irtl/board rtl/board/test_unit.v rtl/board/test_device.v
        read_verilog -formal -DTICK_NS=$4 $5 -I$2 -Irtl/board -Irtl/rules -Itestbench/formal \
            $(echo rtl/rules/*.v) $stand_ins testbench/formal/$3.v
        hierarchy -top $3; setattr -set hierconn 1 $3/w:*.*; proc; memory_collect; memory_map; $6
        flatten; async2sync; setundef -undriven -zero; $7
        delete -output; opt -keepdc -fast; techmap; opt -keepdc -fast; dffunmap
        setundef -zero; aigmap; opt_clean; write_aiger -I -B -zinit $folder/$1.aig" ||
        fail 'Yosys failed'
}

# solve STEP COMMANDS
solve() {
    yosys-abc -c "read $folder/$1.aig; fold; strash; $2" >"$folder/$1.log"
}

cut=${free:+cutpoint $(echo "$free" | tr '\n' ' ')}
rm -rf "$folder"
mkdir -p "$folder"

elaborate proof "$rtl" "$top" "$tick" '' "$cut" 'chformal -cover -remove'
solve proof "$method"
! grep -q 'was asserted' "$folder/proof.log" || fail 'REFUTED'
if [ "${method#*pdr}" != "$method" ]; then
    grep -q 'Property proved' "$folder/proof.log" || fail 'NOT PROVED'
else
    grep -q 'No output asserted' "$folder/proof.log" || fail 'NOT PROVED'
    grep -q 'Networks are equivalent' "$folder/proof.log" || fail 'NOT PROVED: it is not inductive'
fi

# A witness drives most of what is free, and the rest is high, so nothing is left to search for.
choices=
if [ "$witness" = witness ]; then
    choices="delete t:\$anyseq t:\$anyconst; setundef -undriven -one; setundef -zero -init"
fi
elaborate covers "$rtl" "$witness" "$SEARCH_TICK" '' '' \
    "$choices; chformal -assert -remove; techmap -map scripts/formal/covers.v"
solve covers "bmc3 -a -x -F $SEARCH_TICKS"
covers=$(sed -n 's/.*(solved *\([0-9]*\) out of \1 outputs).*/\1/p' "$folder/covers.log")
[ -n "$covers" ] || fail 'VACUOUS: a cover cannot be reached'

cp -RL "$rtl" "$folder/faulty"
sed "$fault" "$rtl/$faulty" >"$folder/faulty/$faulty"
[ "$(diff "$rtl/$faulty" "$folder/faulty/$faulty" | grep -c '^>')" -eq 1 ] ||
    fail "the seeded fault no longer fits $faulty"
elaborate fault "$folder/faulty" "$top" "$SEARCH_TICK" -DWITHOUT_LEMMAS "$cut" \
    'chformal -cover -remove'
solve fault "lcorr; bmc3 -g -F $SEARCH_TICKS -T 300"
grep -q 'was asserted' "$folder/fault.log" || fail 'BLIND: the seeded fault was not found'

echo "$name: proved"
echo "    at a tick of $tick ns; $covers covers reached; a fault seeded in $faulty was found"
