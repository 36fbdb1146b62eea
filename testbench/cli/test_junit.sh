#!/usr/bin/env bash
# `run --junit`, as xmllint reads it.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

# Usage: report_holds XPATH...
report_holds() {
    local claim
    for claim in "$@"; do
        [ "$(xmllint --xpath "boolean($claim)" report.xml)" = true ] || fail "not true: $claim"
    done
}

# Usage: tells_failures_from_errors OPTION...
tells_failures_from_errors() {
    write_card_read good.chan 'expect cc 0'
    write_card_read wrong.chan 'expect cc 3'
    write_card_read bad.chan 'wiat'
    exits 2 run good.chan wrong.chan bad.chan absent.chan --engine c --junit report.xml "$@"
    report_holds '/testsuites[@tests=4]/testsuite[@tests=4 and @failures=1 and @errors=2]' \
        'count(//testcase[@classname="chan360.c" and @time>=0]) = 4' \
        '//testcase[1][@name="good.chan" and not(*)]' \
        '//testcase[2][not(error)]/failure[starts-with(@message, "wrong.chan:7: expected")]' \
        '//testcase[3][not(failure)]/error[starts-with(., "bad.chan:7: unknown statement")]' \
        '//testcase[4]/error[contains(@message, "absent.chan")]'
}

leaves_the_output_and_the_status_alone() {
    write_card_read a.chan 'expect cc 3'
    exits 1 run a.chan --engine c
    mv out plain
    exits 1 run a.chan --engine c --junit report.xml
    cmp plain out
}

# Usage: names_the_values_that_fail [OPTION]
names_the_values_that_fail() {
    exits 1 run "$EXAMPLES/data-rate.chan" --engine c --set 180.rate=90KB/s,3MB/s \
        --junit report.xml "$@"
    report_holds '//testsuite[@tests=1]//failure[starts-with(@message, "with 180.rate=3MB/s: ")]'
}

scenarios_that_are_not_reached_are_errors() {
    write_card_read a.chan
    exits 2 run a.chan a.chan --engine c --set 180.rate=1KB/s --junit report.xml
    report_holds 'count(//error[contains(@message, "--set 180.rate")]) = 2'
}

# Usage: name_is_read_as NAME READ, both as printf's formats.
name_is_read_as() {
    exits 2 run "$(printf '%b' "$1")" --engine c --junit report.xml
    [ "$(xmllint --xpath 'string(//testcase/@name)' report.xml)" = "$(printf '%b' "$2")" ]
}

# Usage: refused_before_any_run TEXT REPORT
refused_before_any_run() {
    write_card_read a.xml
    cp a.xml b.chan
    exits 2 run a.xml --engine c --junit "$2"
    has err "$1"
    [ ! -s out ] && cmp a.xml b.chan
}

# The limit is in blocks of 1024 bytes.
failed_write_keeps_the_old_report() {
    local status=0 scenarios=()
    write_card_read a.chan
    mapfile -t scenarios < <(printf 'a.chan\n%.0s' {1..30})
    mkdir reports
    echo old > reports/report.xml
    (
        trap '' XFSZ
        ulimit -f 1
        "$CHAN360" run "${scenarios[@]}" --engine c --jobs 1 --junit reports/report.xml > /dev/null
    ) 2> err || status=$?
    has err 'cannot write reports/report.xml'
    [ "$status" -eq 2 ] && [ "$(cat reports/*)" = old ] && [ "$(ls -A reports)" = report.xml ]
}

check tells_failures_from_errors --jobs 1
check tells_failures_from_errors --jobs 3
check tells_failures_from_errors --json
check tells_failures_from_errors --repeat 2
check leaves_the_output_and_the_status_alone
check names_the_values_that_fail
check names_the_values_that_fail --json
check scenarios_that_are_not_reached_are_errors
check name_is_read_as '<a>&"b"]]>' '<a>&"b"]]>'
check name_is_read_as 'a\tb\nc\rd' 'a\tb\nc\rd'
check name_is_read_as 'a\x01\x1B' 'a\\x01\\x1B'
check name_is_read_as 'caf\xC3\xA9\xEF\xBF\xBF' 'caf\xC3\xA9\\xEF\\xBF\\xBF'
check name_is_read_as 'caf\xE9' 'caf\xC3\xA9'
check refused_before_any_run 'must end in .xml' b.chan
check refused_before_any_run 'one of the scenarios' ./a.xml
check refused_before_any_run 'cannot write' absent/report.xml
check failed_write_keeps_the_old_report
finish
