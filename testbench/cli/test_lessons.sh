#!/usr/bin/env bash
# Each lesson says what is so: its scenario, its narration, its diagram and its answer.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"
ROOT=$(realpath "$EXAMPLES/..")
# shellcheck source=scripts/lessons.sh
. "$ROOT/scripts/lessons.sh"

at_root() {
    (cd "$ROOT" && "$@")
}

# The lessons show the times of the usual tick.
needs_usual_tick() {
    exits 0 run "$EXAMPLES/lessons/1-clock.chan" --engine c --json
    jq --exit-status '.simulated_ns == 25 * .ticks' out > /dev/null || exit "$SKIPPED"
}

shows_its_scenario() {
    at_root block "$1" chan > shown
    tail -n +2 "$EXAMPLES/lessons/$1.chan" | diff - shown
    exits 0 run "$EXAMPLES/lessons/$1.chan" --engine c
}

quotes_its_narration() {
    needs_usual_tick
    at_root draw "$1" "$CHAN360" "$PWD" > told
    at_root block "$1" console | grep -v -e '^\$ ' -e '^\.\.\.$' > quoted
    ! grep -vFxf told quoted || fail "those lines are not told"
}

has_a_fresh_diagram() {
    needs_usual_tick
    at_root draw "$1" "$CHAN360" "$PWD" > /dev/null
    cmp "$1.svg" "$ROOT/docs/lessons/$1.svg" || fail "docs/lessons/$1.svg is stale; run \`make lessons\`"
    has "$ROOT/docs/lessons/$1.md" "]($1.svg)"
}

# And without the change, the answer's expectations must fail.
answers_by_changing_one_line() {
    needs_engine cosim
    at_root copy_examples "$PWD"
    at_root answer "$1" > lessons/answer.chan
    at_root answer "$1" expect > lessons/unchanged.chan
    [ "$(diff lessons/unchanged.chan lessons/answer.chan | grep -c '^[<>]')" -eq 2 ]
    exits 0 run lessons/answer.chan --oracle
    exits 1 run lessons/unchanged.chan --engine c
}

# The last words of lesson 6.
faster_storage_avoids_the_chaining_check() {
    at_root answer 6-data-chaining | grep -v '^expect' > answer.chan
    printf '%s\n' 'expect csw 00000410 0C000000' "expect mem 2004 C'IJKLMNOP'" >> answer.chan
    exits 0 run answer.chan --engine c --set storage.cycle=750ns
}

the_table_of_kinds_is_fresh() {
    needs_usual_tick
    at_root kind_rows "$CHAN360" > measured
    [ "$(wc -l < measured)" -ge 7 ]
    grep '^| `' "$ROOT/docs/lessons/10-kinds.md" | diff - measured ||
        fail "the table of lesson 10 is stale; run \`make lessons\`"
}

every_scenario_has_a_lesson() {
    diff <(at_root lesson_names) <(basename -s .chan "$EXAMPLES"/lessons/*.chan | sort -n)
    for name in $(at_root lesson_names); do
        has "$ROOT/docs/lessons/README.md" "]($name.md)"
    done
}

for name in $(at_root lesson_names); do
    check shows_its_scenario "$name"
    check quotes_its_narration "$name"
    check has_a_fresh_diagram "$name"
    check answers_by_changing_one_line "$name"
done
check faster_storage_avoids_the_chaining_check
check the_table_of_kinds_is_fresh
check every_scenario_has_a_lesson
finish
