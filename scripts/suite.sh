# shellcheck shell=sh
# Sourced by the test scripts: lists jobs for run-test.sh, runs them in groups, and counts.

# Icarus takes some seconds for a scenario of this length.
ICARUS_TICKS=10000

suite_scratch=$(mktemp -d)
trap 'rm -rf "$suite_scratch"' EXIT
trap 'exit 1' INT TERM
: >"$suite_scratch/all"

# job WORD...: one line of arguments for run-test.sh, quoted for xargs.
job() {
    printf '%s\n' "$@" | sed 's/[^[:alnum:]]/\\&/g' | paste -s -d ' ' -
}

# unit_jobs FOLDER
unit_jobs() {
    for source in testbench/unit/test_*.c; do
        job unit "$1/$(basename "$source" .c)"
    done
}

# shell_jobs FOLDER SCRIPT...
shell_jobs() {
    folder=$1
    shift
    for script in "$@"; do
        job shell "$script" "$folder/chan360"
    done
}

# proof_jobs FOLDER, which is named for its tick. One long proof is left to `make formal`.
proof_jobs() {
    for proof in testbench/formal/*_proof.v; do
        [ "$proof" != testbench/formal/amdahl470_chaining_proof.v ] || continue
        job proof "$1/formal" "$(basename "$1" | tr -cd 0-9)" "$(basename "$proof" _proof.v)"
    done
}

directed_scenarios() {
    find testbench/scenarios examples -name your-unit -prune -o -name '*.chan' -print | sort
}

# models FOLDER: those that its chan360 can run.
models() {
    "$1/chan360" signals --models | cut -d ' ' -f 1
}

# later_models FOLDER: those that are neither the 2860 nor the 2870.
later_models() {
    models "$1" | grep -vxE '2860|2870' || true
}

# with_only MODELS: those of the paths on standard input that have no other channel. MODELS has one
# a line.
with_only() {
    xargs -r grep -LiP "^\\s*channel\\s+\\S+\\s+(?!($(echo "$1" | paste -s -d '|' -))(\\s|#|\$))\\S" || true
}

scenarios_of_the_2860() {
    directed_scenarios | with_only 2860
}

# lengths FOLDER: a line "TICKS PATH" for each path on standard input.
lengths() {
    xargs -r "$1/chan360" run --engine c --json --out "$suite_scratch/lengths" |
        jq -r '"\(.ticks) \(.scenario)"'
}

# divide_at TICKS short|long: the paths in the lines of `lengths` that have fewer ticks, or the others.
divide_at() {
    awk -v limit="$1" -v wanted="$2" '($1 < limit) == (wanted == "short")' | cut -d ' ' -f 2-
}

# of_length FOLDER short|long: those of the paths on standard input, as Icarus sees it.
of_length() {
    lengths "$1" | divide_at "$ICARUS_TICKS" "$2"
}

# scenario_jobs FOLDER OPTION...: a job for each path on standard input.
scenario_jobs() {
    folder=$1
    shift
    while IFS= read -r scenario; do
        job scenario "$folder/chan360" "$scenario" "$@"
    done
}

# totals FILE
totals() {
    passed=$(grep -ac '^ok ' "$1" || true)
    failed=$(grep -ac '^not ok ' "$1" || true)
    skipped=$(grep -ac '^skip ' "$1" || true)
    printf '%s passed, %s failed' "$passed" "$failed"
    [ "$skipped" -eq 0 ] || printf ', %s skipped' "$skipped"
    echo
}

# group TITLE: runs the jobs on standard input, and shows all but the tests that pass.
group() {
    echo "== $1"
    begun=$(date +%s)
    {
        xargs -r -L 1 -P "${JOBS:-1}" scripts/run-test.sh || echo "not ok a job of \"$1\" broke off"
    } | tee "$suite_scratch/group" | grep -av '^ok ' || true
    if [ ! -s "$suite_scratch/group" ]; then
        echo "not ok \"$1\" has no test" | tee "$suite_scratch/group"
    fi
    echo "   ($(totals "$suite_scratch/group"), $(($(date +%s) - begun)) s)"
    cat "$suite_scratch/group" >>"$suite_scratch/all"
}

# One fault tends to give one group.
group_divergences() {
    sed -n 's/^ *First signal: //p' "$suite_scratch/all" | sort | uniq -c | sort -rn |
        sed '1i\
Divergences by first signal:'
}

# Prints the totals, and fails if any test did.
finish() {
    group_divergences
    totals "$suite_scratch/all"
    ! grep -aq '^not ok ' "$suite_scratch/all"
}
