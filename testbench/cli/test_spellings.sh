#!/usr/bin/env bash
# Scenarios, text decks and probe maps mean the same however an editor saved them.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

NO_BREAK_SPACE=$'\xC2\xA0'

# Each of these is a filter.
as_typed() { cat; }
crlf() { sed 's/$/\r/'; }
cr() { tr '\n' '\r'; }
marked() { printf '\xEF\xBB\xBF' && cat; }
utf_16le() { marked | crlf | iconv -f UTF-8 -t UTF-16LE; }
utf_16be() { marked | iconv -f UTF-8 -t UTF-16BE; }
latin_1() { iconv -f UTF-8 -t ISO-8859-1; }
no_last_newline() { head -c -1; }
no_break_spaces() { LC_ALL=C sed "s/ /$NO_BREAK_SPACE/g"; }
latin_1_no_break_spaces() { no_break_spaces | latin_1; }
tabs() { tr ' ' '\t'; }
upper_case() { LC_ALL=C tr '[:lower:]' '[:upper:]'; }
lower_case() { LC_ALL=C tr '[:upper:]' '[:lower:]'; }
c_numbers() { sed -E 's/ (400|408|410|1000|10C|180|02)\b/ 0x\1/g'; }
assembler_numbers() { sed -E "s/ (400|408|410|1000|10C|180|02)\b/ X'\1'/g"; }
assembler_flags() { sed 's/SLI/SILI/; s/ CD / CDA /'; }

# In code page 037 the card is C1 40 51 C2. Without CD the second CCW would not be used, and
# without SLI the length would be incorrect.
print_scenario() {
    printf '%s\n' '# Café, 5 µs' 'channel 1 2860 timers=short cable=100ns' \
        'storage 10000 cycle=0.75us' 'device 10C reader 1 format=text' \
        'device 180 tape scratch rate=180KB/s' 'key 1000 0 fetch' 'ccw 400 02 1000 CD 2' \
        'ccw 408 02 1002 SLI 3' 'caw 0 400' 'sio 10C' 'expect cc 0' 'wait 100ms' \
        'expect csw 00000410 0C000000' 'expect device 10C' 'expect mem 1000 C14051C2 40'
}

# Usage: a_scenario_may_have FILTER. The deck's name has no letters, so that no filter changes it.
a_scenario_may_have() {
    echo 'A éB' > ./1
    print_scenario | "$1" > a.chan
    exits 0 run a.chan --engine c
    has out '4 of 4 expectations held'
}

a_deck_may_have() {
    printf '%s\n' 'A éB' 'C' | "$1" > ./1
    print_scenario | sed 's/ format=text//' > a.chan
    printf '%s\n' 'sio 10C' 'wait' 'expect mem 1000 C3404040 40' >> a.chan
    exits 0 run a.chan --engine c
    has out '5 of 5 expectations held'
}

a_map_may_have() {
    local map=$EXAMPLES/maps/bus-in.map

    awk -f "$ANALYSER" "$map" "$CAPTURES/legal-read.vcd" > probes.csv
    { echo '# Café' && cat "$map"; } | "$1" > my.map
    exits 0 check probes.csv --map my.map
    has out '0 violations and 0 warnings in 1 selection and 4 data bytes'
    [ ! -s err ]
}

# Usage: a_card_is_refused FILTER SECOND_CARD PART_OF_THE_CAUSE
a_card_is_refused() {
    printf '%s\n' FIRST "$2" | "$1" > ./1
    print_scenario > a.chan
    exits 2 run a.chan --engine c
    has err 'a.chan:4: 1:2: '
    has err "$3"
}

a_long_card_is_refused() {
    a_card_is_refused "$1" "$(printf '%081d' 0)" 'the line has 81 columns'
}

a_character_without_a_code_is_refused() {
    a_card_is_refused "$1" '5 €' EBCDIC
    { print_scenario && echo "mem 1000 C'5 €'"; } | "$1" > a.chan
    exits 2 run a.chan --engine c
    matches err '^a.chan:16: .*EBCDIC'
}

ANALYSER=$(realpath "$(dirname "$0")/analyser.awk")

for form in as_typed crlf cr marked utf_16le utf_16be latin_1 no_last_newline no_break_spaces \
    latin_1_no_break_spaces; do
    check a_scenario_may_have "$form"
    check a_deck_may_have "$form"
    check a_map_may_have "$form"
done
for form in tabs upper_case lower_case; do
    check a_scenario_may_have "$form"
    check a_map_may_have "$form"
done
for form in c_numbers assembler_numbers assembler_flags; do
    check a_scenario_may_have "$form"
done
for form in as_typed utf_16le; do
    check a_long_card_is_refused "$form"
    check a_character_without_a_code_is_refused "$form"
done
finish
