#!/bin/sh
# `make lessons`: draws each lesson's diagram again, and measures the table of lesson 10.
# Usage: draw-lessons.sh CHAN360
set -eu
. scripts/lessons.sh

for name in $(lesson_names); do
    draw "$name" "$1" docs/lessons >/dev/null
done

rows=$(kind_rows "$1")
lesson=$(ROWS=$rows awk '/^[|] `/ { next } { print } /^[|]---/ { print ENVIRON["ROWS"] }' docs/lessons/10-kinds.md)
printf '%s\n' "$lesson" >docs/lessons/10-kinds.md
echo 'Look at the diagrams in docs/lessons that have changed, and at the narration that is quoted.'
