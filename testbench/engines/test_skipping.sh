#!/bin/sh
# The C engine's skipping of idle ticks leaves no trace, in any directed scenario. The 470 is never
# idle.
set -eu
. testbench/engines/common.sh

# run_c NAME OPTION...
run_c() {
    result=$scratch/$1.json
    shift
    "$chan360" run "$scenario" --engine c --json --out "$scratch/out" "$@" >"$result"
}

# for_every_scenario COMMAND: also demands that ticks were skipped, and only when allowed.
for_every_scenario() {
    : >"$scratch/all-skipping.json"
    : >"$scratch/all-single.json"
    find testbench/scenarios -name '*.chan' -exec grep -LiE '^channel . 470-' {} + |
        sort >"$scratch/scenarios"
    while IFS= read -r scenario; do
        if ! "$1"; then
            echo "in $scenario"
            return 1
        fi
        cat "$scratch/skipping.json" >>"$scratch/all-skipping.json"
        cat "$scratch/single.json" >>"$scratch/all-single.json"
    done <"$scratch/scenarios"
    jq -es 'map(.skipped_ticks) | add > 0' "$scratch/all-skipping.json" >/dev/null &&
        jq -es 'all(.skipped_ticks == 0)' "$scratch/all-single.json" >/dev/null
}

waveforms_match() {
    run_c skipping --wave "$scratch/skipping.vcd" &&
        run_c single --wave "$scratch/single.vcd" --no-skip &&
        cmp "$scratch/skipping.vcd" "$scratch/single.vcd"
}

# Without a waveform the engine crosses idle time in one stride, which is another path.
results_match() {
    run_c skipping && run_c single --no-skip &&
        sed -E 's/"skipped_ticks": ?[0-9]+//' "$scratch/skipping.json" >"$scratch/skipping.rest" &&
        sed -E 's/"skipped_ticks": ?[0-9]+//' "$scratch/single.json" | cmp - "$scratch/skipping.rest"
}

check skipping_gives_the_waveform_of_single_ticks for_every_scenario waveforms_match
check skipping_gives_the_results_and_times_of_single_ticks for_every_scenario results_match
