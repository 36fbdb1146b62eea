#!/bin/sh
# Tries one mutant in one way, and writes the verdict to FOLDER/verdicts/WAY.NUMBER if there is one.
#
#     try.sh FOLDER outside TESTS NUMBER           on the Verilog alone
#     try.sh FOLDER lock-step TESTS NUMBER         against the C model
#     try.sh FOLDER equivalent alike NUMBER        a miter of the ports and every flip-flop's input
#     try.sh FOLDER equivalent sequential NUMBER   a miter of the ports alone, for all time
#
# TESTS is `timing`, `noise` or a file of scenarios. If the scout has been through that file, only
# those are run from outside in which it saw the mutant.
set -eu

folder=$1
way=$2
tests=$3
number=$4
verdict=$folder/verdicts/$way.$number

# A run that never ends fails too. These are several times what the original needs.
SCENARIO_SECONDS=4
PROGRAM_SECONDS=60
MITER_SECONDS=10

# A mutant that shows in so many random scenarios, and fails none, is given up.
MOST_RANDOM=40
NOISE_RUNS=400

CHAN360_MUTANT=$number
export CHAN360_MUTANT

# passes SECONDS COMMAND...
passes() {
    # shellcheck disable=SC3045
    (ulimit -t "$1" && shift && exec "$@") >/dev/null 2>&1 </dev/null
}

scenarios() {
    if [ "$way" = outside ] && [ "$number" -ne 0 ] && [ -e "$tests.sightings" ]; then
        awk -v number="$number" -v most="$MOST_RANDOM" \
            '$1 == number && !($2 ~ /random-/ && ++random > most) { print $2 }' "$tests.sightings"
    else
        cat "$tests"
    fi
}

# first_failure OPTION...: prints it.
first_failure() {
    scenarios | while IFS= read -r scenario; do
        if ! passes "$SCENARIO_SECONDS" "$folder/tick25/chan360" run --out "$folder/out" "$@" \
            "$scenario" 2>/dev/null; then
            echo "$scenario"
            return
        fi
    done
}

# first_failing_program ENGINE PROGRAM...
first_failing_program() {
    engine=$1
    shift
    for program in "$@"; do
        if ! passes "$PROGRAM_SECONDS" env CHAN360_ENGINE="$engine" CHAN360_NOISE_RUNS="$NOISE_RUNS" \
            "$program" 2>/dev/null; then
            basename "$program"
            return
        fi
    done
}

# gates_of NUMBER FILE: with the input `mutant` tied to that number.
gates_of() {
    awk -v number="$1" '
        /^\.inputs/ { in_inputs = 1 }
        /^\.outputs/ { in_inputs = 0 }
        in_inputs { gsub(/mutant\[/, "unused[") }
        /^\.end/ {
            for (bit = 0; bit < 16; bit++) {
                print ".names mutant[" bit "]" (int(number / 2 ^ bit) % 2 ? "\n1" : "")
            }
        }
        { print }' "$folder/gates.blif" >"$2"
}

# prove ABC_COMMANDS WORDS_OF_SUCCESS. In the commands, PAIR stands for the two designs.
prove() {
    gates_of 0 "$verdict.original.blif"
    gates_of "$number" "$verdict.mutant.blif"
    steps="${1%%PAIR*}$verdict.original.blif $verdict.mutant.blif${1#*PAIR}"
    # shellcheck disable=SC3045
    { (ulimit -t "$MITER_SECONDS" && exec yosys-abc -q "$steps") || true; } 2>/dev/null | grep -o -m 1 "$2" || true
    rm "$verdict.original.blif" "$verdict.mutant.blif"
}

case $way:$tests in
outside:timing) result=$(first_failing_program verilator "$folder"/tick25/test_timing_*) ;;
outside:*/first) result=$(first_failure --engine verilator --oracle --stall 1) ;;
outside:*/real-timers)
    SCENARIO_SECONDS=$PROGRAM_SECONDS
    result=$(first_failure --engine verilator)
    ;;
outside:*) result=$(first_failure --engine verilator --oracle) ;;
lock-step:timing) result=$(first_failing_program cosim "$folder"/tick25/test_timing_*) ;;
lock-step:noise) result=$(first_failing_program cosim "$folder/tick25/test_noise") ;;
lock-step:*) result=$(first_failure --engine cosim --stall 1) ;;
equivalent:alike) result=$(prove 'cec PAIR' 'Networks are equivalent') ;;
equivalent:sequential)
    result=$(prove 'miter PAIR; scleanup; lcorr; scorr; dc2; pdr' 'Property proved')
    touch "$folder/verdicts/mitered.$number"
    ;;
esac
[ -z "$result" ] || echo "$result" >"$verdict"
