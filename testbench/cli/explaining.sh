# shellcheck shell=bash
# What the tests of `explain` share.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

# Usage: program DEVICE_OPTIONS STATEMENT... The statements come before the Start I/O.
program() {
    local options=$1
    shift
    printf '%s\n' 'channel 1 2860' "device 180 test $options" 'caw 0 400' "$@" 'sio 180' 'drain' > a.chan
}

# Usage: counts NUMBER TEXT, the lines of out that have it.
counts() {
    [ "$(grep -cF -- "$2" out)" -eq "$1" ] || fail "out has not $1 lines with: $2"
}

# Usage: spent ACTIVITY, in nanoseconds.
spent() {
    awk -v name="$1:" '/%  / && index($0, "%  " name) { printf "%.0f", $1 * 1000 }' out
}

# Usage: program_on MODEL DEVICE_OPTIONS STATEMENT... MODEL may be followed by its options.
program_on() {
    local model=$1
    shift
    program "$@"
    sed -i "s/^channel 1 2860/channel 1 $model/" a.chan
}

# Usage: gives_the_reason_on MODEL TEXT STATEMENT...
gives_the_reason_on() {
    local model=$1 reason=$2
    shift 2
    program_on "$model" 'length=8' 'ccw 400 02 1000 - 8' 'waive faults' 'waive IF-33 IF-34' "$@"
    exits 0 explain a.chan --level ccws
    has out "$reason"
}

# Usage: folding_loses_no_byte_on MODEL LEVEL DEVICE_OPTIONS
folding_loses_no_byte_on() {
    program_on "$1" "length=C8 $3" 'ccw 400 02 1003 - C8'
    exits 0 explain a.chan --level "$2"
    [ "$(wc -l < out)" -lt 130 ]
    awk '/ Byte [0-9]+[,:]/ { bytes++ } /the same for [0-9]+ bytes?[ ,]/ { bytes += $5 }
         END { exit bytes != 200 }' out
    has out 'It moved 200 bytes'
}

# Usage: twins_tell_the_same SCENARIO
twins_tell_the_same() {
    needs_engine verilator
    exits 0 explain "$1" --unfold --html c.html
    mv out c
    exits 0 explain "$1" --unfold --html verilog.html --engine verilator
    diff c out
    cmp c.html verilog.html
}
