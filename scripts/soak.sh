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
    "$chan360" random --channel "$model" --seed "$first" --count "$((left < BATCH ? left : BATCH))" \
        --jobs "${JOBS:-1}" --out "$folder" --json >"$folder/$first.json" || true
    printf . >&2
done
echo >&2

cat "$folder"/*.json | jq --slurp --raw-output --argjson wanted "$count" '
    def total(field): map(field) | add;
    (.[].failures[] | "\(.message)\n  saved as \(.file)"),
    "\(total(.programs)) programs, \(total(.ticks)) ticks in lock step, " +
        "\(total(.csws_judged)) CSWs judged in full and \(total(.csws_excused)) in part",
    if total(.programs) == $wanted and all(.passed) then "clean" else "FAILED" end
' | tee "$folder/summary"
[ "$(tail -n 1 "$folder/summary")" = clean ]
