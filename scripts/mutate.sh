#!/bin/sh
# `make mutate`: what share of Yosys's mutants of the 2860 do the tests kill?
# Usage: mutate.sh BUILD COUNT [ROUND...]
#
# Mutants are tried on the Verilog alone, with ever longer lists of tests, and those that are left in
# lock step too. The program is built again as they get fewer, since each one slows it down. Verdicts
# are kept while the Verilog stays the same, so after a new test only the survivors are tried.
set -eu

build=$1
count=$2
shift 2
rounds=${*:-first alike short long real_timers timing lock_step miter}
folder=$build/mutate
chan360=$build/tick25/chan360
JOBS=${JOBS:-1}

. scripts/suite.sh
. scripts/mutate/netlists.sh
. scripts/mutate/report.sh

FIRST_RANDOM=8
ALL_RANDOM=500
SHORT_TICKS=6000
SCOUTED_AT_ONCE=255

start_folder() {
    design="$count $(cat rtl/common/*.v rtl/ibm2860/* | cksum)"
    if [ "$design" != "$(cat "$folder/design" 2>/dev/null)" ]; then
        rm -rf "$folder"
        mkdir -p "$folder/verdicts"
        choose_mutants "$count"
        echo "$design" >"$folder/design"
    fi
}

# random_between FIRST_SEED LAST_SEED
random_between() {
    seq "$1" "$2" | sed "s|.*|$folder/random/random-&.chan|"
}

list_tests() {
    "$chan360" random --write --count "$ALL_RANDOM" --out "$folder/random" >/dev/null
    scenarios_of_the_2860 | lengths "$build/tick25" | sort -n >"$folder/lengths"
    random_between 1 "$FIRST_RANDOM" >"$folder/first"
    divide_at "$SHORT_TICKS" short <"$folder/lengths" >"$folder/short"
    {
        divide_at "$SHORT_TICKS" long <"$folder/lengths"
        random_between "$((FIRST_RANDOM + 1))" "$ALL_RANDOM"
    } >"$folder/long"
}

# without WAY...: the mutants that have no verdict of these kinds.
without() {
    for number in $(seq "$count"); do
        for way in "$@"; do
            [ ! -e "$folder/verdicts/$way.$number" ] || continue 2
        done
        echo "$number"
    done
}

# The mutants that outside behaviour has yet to kill, as a file.
list_open() {
    without outside equivalent >"$folder/open"
    [ -s "$folder/open" ] || echo 1 >"$folder/open"
    echo "$folder/open"
}

# try WAY TESTS: on the mutants of standard input. The original must survive, or a kill means nothing,
# and it must be proved equivalent to itself, or a miter's silence means nothing.
try() {
    cat >"$folder/trying"
    echo "== $1, $(basename "$2"): $(wc -l <"$folder/trying") mutants" >&2
    original=$folder/verdicts/$1.0
    rm -f "$original"
    scripts/mutate/try.sh "$folder" "$1" "$2" 0
    if [ "$1" = equivalent ] && [ ! -e "$original" ]; then
        echo 'the miter does not prove the original equivalent to itself' >&2
        return 1
    elif [ "$1" != equivalent ] && [ -e "$original" ]; then
        echo "the original fails $(cat "$original")" >&2
        return 1
    fi
    xargs -r -n 1 -P "$JOBS" scripts/mutate/try.sh "$folder" "$1" "$2" <"$folder/trying"
}

# scout TESTS: TESTS.sightings says in which of them each open mutant shows at a port.
scout() {
    write_gates "$(list_open)"
    rm -f "$1".part*
    split -n "r/$JOBS" "$1" "$1.part"
    # shellcheck disable=SC2016
    printf '%s\n' "$1".part* | xargs -n 1 -P "$JOBS" sh -c '
        xargs -n "$2" sh -c "\"\$0\" \"\$@\" <\"$3\"" "$0" "$1/gates.aig" "$1/out" \
            <"$1/open" >"$3.seen"' "$build/tick25/scout" "$folder" "$SCOUTED_AT_ONCE"
    cat "$1".part*.seen >"$1.sightings"
}

round_first() {
    build_mutants "$(list_open)"
    try outside "$folder/first" <"$folder/open"
}

round_alike() {
    write_gates "$(list_open)"
    try equivalent alike <"$folder/open"
}

# scouted_round TESTS
scouted_round() {
    scout "$1"
    build_mutants "$folder/open"
    try outside "$1" <"$folder/open"
}

round_short() {
    scouted_round "$folder/short"
}

round_long() {
    scouted_round "$folder/long"
}

# These take 100 ms each, so only the mutants of those timers are tried.
round_real_timers() {
    printf '%s\n' testbench/real-timers/*.chan >"$folder/real-timers"
    awk '/real_wait|u_time_out/ { print NR }' "$folder/list" | grep -Fxf "$(list_open)" \
        >"$folder/timers" || return 0
    build_mutants "$folder/timers"
    try outside "$folder/real-timers" <"$folder/timers"
}

round_timing() {
    build_mutants "$(list_open)"
    try outside timing <"$folder/open"
}

# What is killed from outside has changed a signal that lock step compares, and is not tried again.
round_lock_step() {
    build_mutants "$(list_open)"
    for tests in "$folder/first" noise timing "$folder/short" "$folder/long"; do
        without outside lock-step equivalent | try lock-step "$tests"
    done
}

round_miter() {
    write_gates "$(list_open)"
    without outside equivalent mitered | try equivalent sequential
}

start_folder
list_tests
for round in $rounds; do
    "round_$round"
done
report
