# shellcheck shell=bash
# What the command tests share. Each is run as `test_NAME.sh path/to/chan360`, and prints
# `ok NAME`, `not ok NAME` or `skip NAME` for each of its cases.
#
# A case is a function. It runs in an empty folder, and fails at its first failing command.

CHAN360=$(realpath "${1:?usage: $0 path/to/chan360}")
EXAMPLES=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../examples")
CAPTURES=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../captures")
export CAPTURES
WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT

readonly SKIPPED=77
failures=0

# Usage: check FUNCTION [ARGUMENT...]
check() {
    local folder status
    folder=$(mktemp -d "$WORK/case.XXXXXX")
    (
        set -e
        cd "$folder"
        "$@"
    ) > "$WORK/log" 2>&1
    status=$?
    case $status in
    0) echo "ok $*" ;;
    "$SKIPPED") echo "skip $*" ;;
    *)
        echo "not ok $*"
        tail -n 30 "$WORK/log" "$folder/out" "$folder/err" 2> /dev/null | sed 's/^/# /'
        failures=$((failures + 1))
        ;;
    esac
}

# Usage: check_on_every_engine FUNCTION, which gets the engine as its argument.
check_on_every_engine() {
    local engine
    for engine in c cosim verilator icarus; do
        check "$1" "$engine"
    done
}

finish() {
    [ "$failures" -eq 0 ]
}

fail() {
    echo "$*"
    return 1
}

# Skips the case only if the program was built without Verilog. A missing simulator is a failure.
needs_engine() {
    if "$CHAN360" run "$EXAMPLES/ipl-demo-deck.chan" --out "$WORK" --engine "$1" 2>&1 |
        grep -q 'built with ENGINES=c'; then
        exit "$SKIPPED"
    fi
}

# Usage: exits STATUS ARGUMENT...
# Runs chan360, with its output in the files out and err.
exits() {
    local expected=$1 status=0
    shift
    "$CHAN360" "$@" > out 2> err || status=$?
    [ "$status" -eq "$expected" ] || fail "chan360 $*: status $status, not $expected"
}

# The names of all the commands.
commands() {
    "$CHAN360" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p'
}

# Usage: has FILE TEXT
has() {
    grep -qF -- "$2" "$1" || fail "$1 lacks: $2"
}

lacks() {
    [ -f "$1" ] || fail "there is no $1"
    ! grep -qF -- "$2" "$1" || fail "$1 has: $2"
}

# Usage: matches FILE EXTENDED_REGULAR_EXPRESSION
matches() {
    grep -qE -- "$2" "$1" || fail "nothing in $1 matches: $2"
}

# Usage: json_holds JQ_EXPRESSION, of the array of all the objects in out.
json_holds() {
    jq --exit-status --slurp "$1" out > /dev/null || fail "not true of the JSON: $1"
}

# Usage: write_card_read FILE [STATEMENT...]
# A scenario that reads the first five columns of a card. The statements begin on line 7.
write_card_read() {
    local file=$1
    shift
    echo HELLO > deck.txt
    printf '%s\n' 'channel 1 2860' 'device 10C reader deck.txt' 'ccw 400 02 1000 SLI 5' \
        'caw 0 400' 'sio 10C' 'wait' "$@" > "$file"
}
