#!/bin/sh
# `make soak`: random scenarios in lock step, on every core.
# Usage: soak.sh CHAN360 FOLDER SEED COUNT MODEL
set -eu

chan360=$1
folder=$2
seed=$3
count=$4
model=$5
BATCH=1000

rm -rf "$folder"
mkdir -p "$folder"

# Each batch leaves a line of JSON, whether or not it passes.
for first in $(seq "$seed" "$BATCH" "$((seed + count - 1))"); do
    left=$((seed + count - first))
    echo "$first $((left < BATCH ? left : BATCH))"
done | {
    # shellcheck disable=SC2016
    xargs -L 1 -P "${JOBS:-1}" sh -c '
        "$0" random --channel "$2" --seed "$3" --count "$4" --out "$1" --json >"$1/$3.json" || true
        printf . >&2' "$chan360" "$folder" "$model"
}
echo >&2

cat "$folder"/*.json | jq --slurp --raw-output --argjson wanted "$count" '
    def total(field): map(field) | add;
    (.[].failures[] | "\(.message)\n  saved as \(.file)"),
    "\(total(.programs)) programs, \(total(.ticks)) ticks in lock step, " +
        "\(total(.csws_judged)) CSWs judged in full and \(total(.csws_excused)) in part",
    if total(.programs) == $wanted and all(.passed) then "clean" else "FAILED" end
' | tee "$folder/summary"
[ "$(tail -n 1 "$folder/summary")" = clean ]
