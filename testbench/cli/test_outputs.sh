#!/usr/bin/env bash
# A full disk, a closed pipe or a signal leaves the old outputs as they were, no temporary file and
# no child process, and never status 0. A limit on the size of files stands in for the full disk.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

READ=$CAPTURES/legal-read.vcd

# Usage: keep_good FILE..., which puts them in the folder o.
keep_good() {
    mkdir o
    for file in "$@"; do
        echo good > "o/$file"
    done
    cp -r o before
}

nothing_changed() {
    diff -r before o
}

# Usage: fails_with_room KIBIBYTES ARGUMENT...
# What is printed goes through a pipe, to which the limit does not apply.
fails_with_room() {
    local room=$1
    shift
    (ulimit -f "$room" && exec "$CHAN360" "$@") 2>&1 | cat > out
    [ "${PIPESTATUS[0]}" -eq 2 ] || fail "chan360 $*: the status is not 2"
    lacks out PASS
    lacks out '"passed": true'
}

# Usage: a_full_disk_spares FILE STATEMENT
a_full_disk_spares() {
    keep_good "$1"
    write_card_read a.chan "$2" 'ccw 400 09 1000 SLI 5' 'sio 10E' 'drain' \
        'ccw 400 01 1000 SLI 5' 'sio 180' 'drain'
    fails_with_room 0 run a.chan --engine c --out o
    has out "cannot write o/$1"
    fails_with_room 0 run a.chan --engine c --out o --json
    nothing_changed
}

# Usage: a_full_disk_spares_what COMMAND OPTION FILE KIBIBYTES
a_full_disk_spares_what() {
    keep_good "$3" w.gtkw
    write_card_read a.chan
    fails_with_room "$4" "$1" a.chan --engine c "$2" "o/$3"
    has out "cannot write o/$3"
    nothing_changed
}

a_full_disk_spares_a_report() {
    keep_good r.xml
    write_card_read a.chan
    (ulimit -f 0 && exec "$CHAN360" run a.chan --engine c --junit o/r.xml) 2>&1 | cat > out
    [ "${PIPESTATUS[0]}" -eq 2 ]
    has out 'cannot write o/r.xml'
    nothing_changed
}

# vcd2fst ends with status 0 whatever became of its writes.
a_cut_fst_file_is_not_kept() {
    keep_good w.fst
    write_card_read a.chan
    mkdir bin
    # shellcheck disable=SC2016 # for the script that is written
    printf '#!/bin/sh\n"%s" "$@" && truncate -s -1 "${2#*=}"\n' "$(command -v vcd2fst)" > bin/vcd2fst
    chmod +x bin/vcd2fst
    PATH=$PWD/bin:$PATH exits 2 run a.chan --engine c --wave o/w.fst
    has err 'cannot write o/w.fst: vcd2fst left it incomplete'
    nothing_changed
}

# On a real disk of each size, where this user may mount one. When vcd2fst's working file is cut
# short, it still writes a well-formed file.
a_small_disk_never_gets_a_wrong_fst_file() {
    local size
    mkdir o
    unshare --map-root-user --mount mount -t tmpfs none o || exit "$SKIPPED"
    write_card_read a.chan
    for size in 8k 24k 48k 80k; do
        # shellcheck disable=SC2016 # for the inner shell
        unshare --map-root-user --mount sh -c '
            mount -t tmpfs -o "size=$1" none o && echo good > o/w.fst
            "$2" run a.chan --engine c --wave o/w.fst > /dev/null
            echo $? o/* "$(head -c 4 o/w.fst)"' - "$size" "$CHAN360" > out
        has out '2 o/w.fst good'
    done
}

# The waveform of one tick is smaller than the layout, whose paths are long.
a_full_disk_spares_a_layout() {
    local folder
    folder=o$(printf '/%0250d' {1..12})
    mkdir -p "$folder"
    echo good > "$folder/w.gtkw"
    write_card_read a.chan
    exits 0 run a.chan --engine c --wave w.vcd --to 25ns
    fails_with_room $(($(wc -c < w.vcd) / 1024 + 1)) run a.chan --engine c --to 25ns \
        --wave "$folder/w.vcd"
    has "$folder/w.gtkw" good
    cmp w.vcd "$folder/w.vcd"
    [ -z "$(find o -name '*.tmp')" ]
}

a_full_disk_spares_random_scenarios() {
    keep_good random-1.chan random-2.chan
    fails_with_room 0 random --seed 1 --count 2 --write --out o
    has out 'cannot write o/random-1.chan'
    nothing_changed
}

# Service out answers a byte after 50 ns.
lost_warnings_are_an_error() {
    sed 's/^#9010/#8760/' "$READ" > hasty.vcd
    exits 0 check hasty.vcd --json
    json_holds '.[0].warnings[0].rule == "IF-39"'
    fails_with_room 0 check hasty.vcd --json
    has out 'cannot keep the warnings'
}

# Usage: unwritten_results_are_an_error ARGUMENT...
unwritten_results_are_an_error() {
    local status=0
    write_card_read a.chan
    cp "$READ" a.vcd
    exits 0 "$@"
    (ulimit -f 0 && exec "$CHAN360" "$@" > out) 2>&1 | cat > err
    [ "${PIPESTATUS[0]}" -eq 2 ]
    has err 'cannot write the results'
    mkfifo pipe
    # shellcheck disable=SC2094 # the one reader lets the pipe be opened, and is then closed
    "$CHAN360" "$@" 3<> pipe > pipe 3<&- || status=$?
    [ "$status" -ne 0 ]
}

results_do_not_go_into_a_file_in_place_of_a_closed_stream() {
    local status=0
    write_card_read a.chan 'dump 0 8000'
    exits 0 run a.chan --engine c --wave whole.vcd
    "$CHAN360" run a.chan --engine c --wave w.vcd >&- 2> err || status=$?
    [ "$status" -eq 2 ]
    cmp whole.vcd w.vcd
}

a_closed_pipe_spares() {
    keep_good "$1"
    write_card_read a.chan 'dump 0 10000' 'dump 0 10000'
    "$CHAN360" run a.chan --engine c --wave "o/$1" | head -c 1 > out
    [ "${PIPESTATUS[0]}" -ne 0 ]
    nothing_changed
}

# Usage: start ARGUMENT..., which sets `program`, the leader of a group of processes.
start() {
    set -m
    # As a worker exits, the leak checker starts a process of its own, which a signal would orphan.
    ASAN_OPTIONS=detect_leaks=0 "$CHAN360" "$@" > out 2> err &
    program=$!
    trap 'kill -KILL -- "-$program" 2> /dev/null || true' EXIT
}

# Usage: write_long_run DEVICE_OPTION
write_long_run() {
    printf '%s\n' 'channel 1 2860' "device 180 tape scratch $1" 'ccw 400 03 0 CC,SLI 1' \
        'ccw 408 08 400 - 1' 'caw 0 400' 'sio 180' 'run 3600s' > long.chan
}

start_long_run() {
    write_long_run save=t.aws
    start run long.chan --out o "$@"
}

# Usage: await_processes COUNT, in the group.
await_processes() {
    until [ "$(cat /proc/[0-9]*/stat 2> /dev/null | cut -d ' ' -f 5 | grep -cx "$program")" -ge "$1" ]; do
        kill -0 "$program"
        sleep 0.05
    done
}

# Usage: ends_cleanly SIGNAL TARGET
ends_cleanly() {
    local status=0
    kill -s "$1" -- "$2"
    wait "$program" || status=$?
    [ "$status" -eq $((128 + $(kill -l "$1"))) ] || fail "the status is $status"
    ! kill -0 -- "-$program" 2> /dev/null || fail 'a child is left'
    nothing_changed
}

await_temporary_file() {
    until [ -n "$(find o -name "$1")" ]; do
        kill -0 "$program"
        sleep 0.05
    done
}

# Usage: a_signal_spares FILE SIGNAL ENGINE
a_signal_spares() {
    needs_engine "$3"
    keep_good "$1" t.aws
    start_long_run --engine "$3" --wave "o/$1"
    await_temporary_file "$([ "$1" = w.fst ] && echo '*.hier' || echo '*.tmp')"
    ends_cleanly "$2" "$program"
}

# A terminal sends it to the children too.
ctrl_c_spares_an_fst_file() {
    keep_good w.fst t.aws
    start_long_run --engine c --wave o/w.fst
    await_temporary_file '*.hier'
    ends_cleanly INT "-$program"
}

# Usage: a_signal_ends_the_workers SIGNAL ENGINE PROCESSES
a_signal_ends_the_workers() {
    needs_engine "$2"
    keep_good r.xml
    write_long_run ''
    start run long.chan long.chan long.chan --jobs 2 --engine "$2" --junit o/r.xml
    await_processes "$3"
    ends_cleanly "$1" "$program"
}

ctrl_c_ends_random_programs() {
    keep_good random-1.chan
    start random --count 1000000 --jobs 2 --engine c --out o
    await_processes 2
    ends_cleanly INT "-$program"
}

the_second_ctrl_c_ends_a_repeated_run() {
    keep_good w.vcd t.aws
    start_long_run --engine c --wave o/w.vcd --repeat 2
    await_temporary_file '*.tmp'
    kill -s INT "$program"
    sleep 0.2
    kill -0 "$program"
    ends_cleanly INT "$program"
}

check a_full_disk_spares d.bin 'dump 0 8 d.bin'
check a_full_disk_spares t.aws 'device 180 tape scratch save=t.aws'
check a_full_disk_spares d.ckd 'device 190 disk scratch save=d.ckd'
check a_full_disk_spares p.txt 'device 10E printer save=p.txt'
check a_full_disk_spares c.txt 'device 10E console save=c.txt'
check a_full_disk_spares u.bin 'device 180 test save=u.bin'
check a_full_disk_spares_what run --wave w.vcd 4
check a_full_disk_spares_what run --wave w.fst 1
check a_full_disk_spares_what explain --html e.html 4
check a_full_disk_spares_what explain --svg e.svg 1
check a_full_disk_spares_what explain --wavedrom e.json 0
check a_full_disk_spares_a_report
check a_cut_fst_file_is_not_kept
check a_small_disk_never_gets_a_wrong_fst_file
check a_full_disk_spares_a_layout
check a_full_disk_spares_random_scenarios
check lost_warnings_are_an_error
for json in '' --json; do
    check unwritten_results_are_an_error run a.chan --engine c $json
    check unwritten_results_are_an_error random --count 2 --engine c $json
    check unwritten_results_are_an_error check a.vcd $json
    check unwritten_results_are_an_error decode a.vcd $json
    check unwritten_results_are_an_error diff a.vcd a.vcd $json
done
check unwritten_results_are_an_error run a.chan a.chan --engine c --jobs 2
check unwritten_results_are_an_error explain a.chan --engine c
check unwritten_results_are_an_error oracle a.chan
check unwritten_results_are_an_error signals 2860
check unwritten_results_are_an_error --help
check results_do_not_go_into_a_file_in_place_of_a_closed_stream
check a_closed_pipe_spares w.vcd
check a_closed_pipe_spares w.fst
check a_signal_spares w.vcd INT c
check a_signal_spares w.vcd HUP c
check a_signal_spares w.fst TERM c
check a_signal_spares w.fst TERM icarus
check ctrl_c_spares_an_fst_file
check a_signal_ends_the_workers INT c 3
check a_signal_ends_the_workers TERM icarus 5
check ctrl_c_ends_random_programs
check the_second_ctrl_c_ends_a_repeated_run
finish
