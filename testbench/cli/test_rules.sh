#!/usr/bin/env bash
# `chan360 check` reports each broken rule of the interface at the right time, and nothing else.
# The cases are in testbench/rules, and cases_to_vcd.awk there explains their language.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

RULES=$(realpath "$(dirname "$0")/../rules")
readonly LAST_RULE=86
readonly NOT_JUDGED='IF-27 IF-30 IF-31 IF-44 IF-63 IF-65 IF-86'
readonly ONLY_WARNINGS='IF-29 IF-39 IF-48 IF-50 IF-58 IF-85'

declare -A reports_of

cases_convert() {
    awk -v folder="$WORK" -f "$RULES/cases_to_vcd.awk" "$RULES"/*.cases > "$WORK/index"
}

every_rule_has_a_breaking_case_and_a_limit_case() {
    local number rule kind
    for ((number = 1; number <= LAST_RULE; number++)); do
        printf -v rule 'IF-%02d' "$number"
        [[ $NOT_JUDGED != *$rule* ]] || continue
        for kind in breaks limit; do
            grep -q "^$kind|$rule|" "$WORK/index" || fail "there is no case '$kind $rule'"
        done
    done
}

# jq is slow to start, so every case runs here and one jq lists the reports of them all.
every_capture_gives_json() {
    local name given options status
    cd "$WORK"
    while IFS='|' read -r _ _ name given _; do
        read -ra options <<< "$given"
        status=0
        "$CHAN360" check "$name.vcd" --json "${options[@]}" > "$name.json" 2> "$name.err" ||
            status=$?
        echo "$status" > "$name.status"
    done < index
    jq --raw-output '
        def listed: map(" \(.rule)@\(.time_ns)" + if .message > "" then "" else "?" end) | join("");
        "\(input_filename) violations:\(.violations | listed) warnings:\(.warnings | listed)"
    ' -- *.json > found
}

# Usage: gives_its_reports NAME
gives_its_reports() {
    local report violations='' warnings='' status=0
    for report in ${reports_of[$1]}; do
        if [[ $ONLY_WARNINGS == *${report%@*}* ]]; then
            warnings+=" $report"
        else
            violations+=" $report"
            status=1
        fi
    done
    local expected="$1.json violations:$violations warnings:$warnings"
    if ! grep -qxF "$expected" "$WORK/found" || [ "$(< "$WORK/$1.status")" -ne "$status" ]; then
        cat "$WORK/$1.json" "$WORK/$1.err"
        fail "status $(< "$WORK/$1.status"); expected status $status and ${expected#* }"
    fi
}

breaks() { gives_its_reports "$2"; }
limit() { gives_its_reports "$2"; }
legal() { gives_its_reports "$1"; }

check cases_convert
check every_rule_has_a_breaking_case_and_a_limit_case
check every_capture_gives_json
while IFS='|' read -r -u 3 kind rule name _ reports; do
    reports_of[$name]=$reports
    check "$kind" ${rule:+"$rule"} "$name"
done 3< "$WORK/index"
finish
