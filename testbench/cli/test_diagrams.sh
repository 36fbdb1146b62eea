#!/usr/bin/env bash
# The diagrams of `explain` show what the run did. `make page-test` measures their labels in a browser.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

# Usage: draw_read FILE COUNT OPTION...
draw_read() {
    local file=$1 count=$2
    shift 2
    printf '%s\n' 'channel 1 2860' "device 180 test data=C'A<b>&' length=$count" \
        "ccw 400 02 1000 - $count" 'caw 0 400' 'sio 180' 'wait' > "$file"
    exits 0 explain "$file" --svg a.svg --wavedrom a.json "$@"
}

# Usage: wave_holds JQ_EXPRESSION, in which row(NAME) is a signal.
wave_holds() {
    jq --exit-status "def row(\$name): .signal[] | select(.name | endswith(\$name)); $1" a.json \
        > /dev/null || fail "not true of the WaveJSON: $1"
}

the_buses_are_in_words() {
    draw_read a.chan 2 --level sequences
    wave_holds 'row("bus out").data == ["80 address", "02 read"]'
    wave_holds "row(\"bus in\").data == [\"80 address\", \"00 zero status\", \"C1 'A'\",
                \"4C '<\u2060'\", \"0C channel end, device end\"]"
    has a.svg '>02 read<'
    has a.svg 'channel end, device end<'
}

every_row_is_as_long_as_the_rest() {
    draw_read a.chan 50
    wave_holds '[.signal[] | (.wave // .node), .node | length] | unique | length == 1'
    wave_holds 'all(.signal[] | select(.wave); (.wave | gsub("[^3]"; "") | length) == (.data | length))'
}

# The same byte twice is two bytes, and so are two pulses two.
every_byte_is_drawn_unless_folded() {
    printf '%s\n' 'channel 1 2860' 'device 180 test data=F1 length=20' 'ccw 400 02 1000 - 20' 'caw 0 400' \
        'sio 180' 'wait' > a.chan
    exits 0 explain a.chan --level sequences --wavedrom a.json --unfold
    wave_holds "[row(\"bus in\").data[] | select(. == \"F1 '1'\")] | length == 32"
    wave_holds 'row("service in").wave | gsub("[^1]"; "") | length == 32'
    exits 0 explain a.chan --level sequences --wavedrom a.json --svg a.svg
    drawn=$(jq '.signal[] | select(.name == "service in").wave | gsub("[^1]"; "") | length' a.json)
    [ "$drawn" -lt 8 ]
    has a.svg ": $((32 - drawn)) bytes<"
}

# Usage: has_arrow CAUSE EFFECT
has_arrow() {
    wave_holds "(row(\"$1\").node) as \$from | (row(\"$2\").node) as \$to |
                any(.edge[]; .[1:3] == \"~>\" and (.[0:1] | inside(\$from)) and (.[3:] | inside(\$to)))"
}

# FIPS 60-2's initial selection, and the manual's steps for it.
arrows_lead_from_cause_to_effect() {
    draw_read a.chan 1 --level sequences
    has_arrow 'select out' 'operational in'
    has_arrow 'address in' 'command out'
    has_arrow 'command out' 'status in'
    has_arrow 'status in' 'service out'
    draw_read a.chan 1
    has_arrow T3 'address out'
    has_arrow T7 'command out'
    has_arrow 'address in' T0
    has a.svg 'class="cause"'
}

intervals_are_measured() {
    draw_read a.chan 2
    has a.svg '>address out to select out: 400 ns<'
    echo 'expect interval 1 clock.t1 rises to clock.t6 rises is 500ns' >> a.chan
    exits 0 explain a.chan --svg a.svg --wavedrom a.json --to 20us
    has a.svg '>T1 rises to T6 rises: 500 ns<'
    lacks a.svg 'address out to select out'
    wave_holds 'row("T1 rises to T6 rises: 500 ns").node | gsub("[.]"; "") | length == 2'
}

rows_can_be_chosen() {
    draw_read a.chan 2 --signals 'COUNT.value, cpu.re*' --signals clock.step
    wave_holds '[.signal[] | select(.wave).name | ltrimstr("\u00a0")] ==
                ["count (decimal)", "cpu.release", "clock.step"]'
    wave_holds 'row("count (decimal)").data == ["0", "2", "0"]'
}

a_long_run_is_cut_short_and_says_so() {
    draw_read a.chan 400 --unfold
    has err 'a.svg: The diagram has no room for what follows'
    has a.svg 'The diagram has no room for what follows'
    has a.json 'The diagram has no room for what follows'
}

a_name_stays_text() {
    draw_read $'<b>"caf\xE9"&\x01<script>.chan' 5 --unfold
    has a.svg '&#60;b&#62;&#34;café&#34;&#38; &#60;script&#62;.chan'
    lacks a.svg '<script'
    lacks a.json '<b>'
    wave_holds '.head.text | contains("café")'
}

a_run_in_which_nothing_happens_is_drawn() {
    echo 'channel 1 2860' > a.chan
    exits 0 explain a.chan --svg a.svg --wavedrom a.json --from 1us --to 2us
    has a.svg '>select out<'
    lacks a.svg 'nan'
}

a_closed_pipe_loses_no_drawing() {
    draw_read a.chan 2000
    rm a.svg
    "$CHAN360" explain a.chan --svg a.svg --unfold 2> err | head -n 1 > out
    has a.svg '</svg>'
    has err 'cannot write the results'
}

check a_closed_pipe_loses_no_drawing
check the_buses_are_in_words
check every_row_is_as_long_as_the_rest
check every_byte_is_drawn_unless_folded
check arrows_lead_from_cause_to_effect
check intervals_are_measured
check rows_can_be_chosen
check a_long_run_is_cut_short_and_says_so
check a_name_stays_text
check a_run_in_which_nothing_happens_is_drawn
finish
