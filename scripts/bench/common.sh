# shellcheck shell=sh disable=SC2034
# Sourced by the benchmarks, whose first argument is the program. They work in a scratch folder beside
# it, and fail at the end if a target was missed.

RUNS=${RUNS:-3}

chan360=$(realpath "$1")
workloads=$(realpath testbench/bench)
scratch=$(mktemp -d "$(dirname "$chan360")/bench.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' INT TERM
cd "$scratch" || exit
missed=0

# measure COMMAND...: sets `seconds` to the least wall time of several runs, and `megabytes` to the
# most memory. What the command prints is left in the file `printed`.
measure() {
    : >figures
    for _ in $(seq "$RUNS"); do
        begun=$(date +%s.%N)
        /usr/bin/time --output kib --format %M "$@" >printed
        echo "$begun $(date +%s.%N) $(cat kib)" >>figures
    done
    seconds=$(awk '{ t = $2 - $1 } NR == 1 || t < least { least = t } END { print least }' figures)
    megabytes=$(awk '$3 > most { most = $3 } END { print most * 1024 / 1e6 }' figures)
}

# calculate EXPRESSION
calculate() {
    awk "BEGIN { print $1 }"
}

# judge WORDS FIGURE '<='|'>=' TARGET
judge() {
    verdict=met
    if [ "$(calculate "($2 $3 $4)")" -eq 0 ]; then
        verdict=MISSED
        missed=$((missed + 1))
    fi
    printf '%-62s %9.2f   target %s %-6s %s\n' "$1" "$2" "$3" "$4" "$verdict"
}

finish() {
    [ "$missed" -eq 0 ]
}
