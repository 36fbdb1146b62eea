#!/usr/bin/env bash
# --help and its examples, --version, and suggestions for mistyped words.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

has_example() {
    exits 0 "$1" --help
    sed '1,/^Example:$/d' out > example
    matches example "^  chan360 $1 "
}

example_works() {
    has_example "$1"
    cp -R "$EXAMPLES" examples
    PATH=$(dirname "$CHAN360"):$PATH sh -e example > out 2> err
    [ -s out ] || fail "the example printed nothing"
}

tells_its_version() {
    exits 0 --version
    matches out '^chan360 [0-9]+\.[0-9]+\.[0-9]+$'
    matches out '^Built with a tick of [0-9]+ ns'
}

# Usage: suggests WORD ARGUMENT...
suggests() {
    write_card_read a.chan
    exits 2 "${@:2}"
    has err "; did you mean '$1'?"
}

# Usage: suggests_in_scenario WORD STATEMENT
suggests_in_scenario() {
    write_card_read b.chan "$2"
    suggests "$1" run b.chan --engine c
    has err 'b.chan:7: '
}

suggests_nothing() {
    exits 2 "$@"
    lacks err 'did you mean'
}

for command in $(commands); do
    if [ "$command" = wrap ]; then
        check has_example "$command" # which needs a board
    else
        check example_works "$command"
    fi
done
check tells_its_version

check suggests run rnu a.chan
check suggests signals signal 2860
check suggests --version --verison
check suggests --engine run a.chan --egnine=c
check suggests --wave run a.chan -wave a.vcd
check suggests icarus run a.chan --engine ikarus
check suggests cosim random --engine co-sim
check suggests 2860 signals 2680
check suggests 470-selector random --channel 470
check suggests sequences explain a.chan --level seqences
check suggests count.value run a.chan --engine c --flip ch1.count.vaule@1us
check suggests bus.select_out explain a.chan --svg a.svg --signals clock.t0,select_out

check suggests_in_scenario wait 'wiat'
check suggests_in_scenario csw 'expect cws 0 0'
check suggests_in_scenario 470-block 'channel 2 470-blok'
check suggests_in_scenario timers=real 'channel 2 2860 timer=real'
check suggests_in_scenario cable= 'channel 2 2860 cabel=100ns'
check suggests_in_scenario printer 'device 10E printr'
check suggests_in_scenario rate 'device 180 tape scratch rat=90KB/s'
check suggests_in_scenario SLI 'ccw 408 02 1000 CC,SIL 5'
check suggests_in_scenario panel.test 'set 1 panel.tets on'
check suggests_in_scenario stuck 'fault 1 stuk status_in'

check suggests_nothing frobnicate
check suggests_nothing random --engine x
check suggests_nothing random --colour
check suggests_nothing "$(printf 'run%.0s' {1..100})"
finish
