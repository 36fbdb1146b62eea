#!/bin/sh
# `make coverage`: runs the directed and some random scenarios on a counting build, and prints what
# they do not reach. Of the Verilog, only the 2860's is counted.
# Usage: coverage.sh BUILD, after `make` has built it and BUILD/coverage.
set -eu
. scripts/suite.sh

build=$1
folder=$build/coverage
counting=$folder/tick25

RANDOM_FOR_LINES=300
RANDOM_FOR_CELLS=20000

run_all() {
    set -- --out "$folder/out" --jobs 1
    scenarios_of_the_2860 | xargs -n 100 -P "${JOBS:-1}" "$counting/chan360" run "$@"
    directed_scenarios | xargs "$counting/chan360" run --engine c "$@"
    "$counting/chan360" run --stall 1 "$@" testbench/scenarios/read/whole-card.chan
    "$counting/chan360" random --count "$RANDOM_FOR_LINES" "$@"
    "$counting/chan360" random --count "$RANDOM_FOR_LINES" --channel 2870 --engine c "$@"
}

run_counted() {
    find "$folder" \( -name '*.gcda' -o -name '*.dat' \) -exec rm {} +
    CHAN360_COVERAGE=$folder
    export CHAN360_COVERAGE
    run_all >"$folder/log"
    verilator_coverage --write "$folder/all.cov" "$folder"/*.dat >/dev/null
}

# verilog KIND TITLE. A point is a list of fields, each \001 KEY \002 VALUE, and then its count.
verilog() {
    tr '\001\002' '|=' <"$folder/all.cov" | awk -v kinds="$1" -v title="$2" '
        function field(key) {
            match($0, "[|]" key "=[^|'\'']*")
            return substr($0, RSTART + length(key) + 2, RLENGTH - length(key) - 2)
        }
        /^C / && field("page") ~ "^v_(" kinds ")/" && field("f") ~ /^rtl/ {
            hits[field("f") ":" field("l") ": " field("o")] += $NF
        }
        END {
            for (point in hits) {
                points++
                if (hits[point] == 0) { missed++; print "  " point | "sort -V" }
            }
            close("sort -V")
            printf "%s: %d of %d (%.1f%%)\n", title, points - missed, points,
                100 * (points - missed) / points
        }'
}

# c_lines FOLDER
c_lines() {
    find "$counting/$1" -name '*.gcda' -exec gcov --stdout {} + | awk -F : -v folder="$1" '
        $3 == "Source" { file = $4 }
        index(file, folder) == 1 && $1 !~ /-$/ && $2 + 0 > 0 {
            hits[file ":" $2 + 0] += $1 !~ /#|=/
        }
        END {
            for (line in hits) {
                lines++
                if (hits[line] == 0) { missed++; print "  " line | "sort -V" }
            }
            close("sort -V")
            printf "C lines in %s: %d of %d (%.1f%%)\n", folder, lines - missed, lines,
                100 * (lines - missed) / lines
        }'
}

run_counted
echo 'Each total follows the list of what it misses.'
verilog toggle 'Verilog bits toggled'
verilog 'line|branch' 'Verilog lines and branches'
for part in c_model/ibm* c_model/amdahl* c_model/system; do
    c_lines "$part"
done
"$build/tick25/chan360" random --engine c --count "$RANDOM_FOR_CELLS" --cells --out "$folder/out" \
    >"$folder/cells"
grep -E 'unreached$|cells were hit' "$folder/cells"
echo "The functional table is in $folder/cells."
