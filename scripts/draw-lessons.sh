#!/bin/sh
# `make lessons`: draws each lesson's diagram again. Usage: draw-lessons.sh CHAN360
set -eu
. scripts/lessons.sh

for name in $(lesson_names); do
    draw "$name" "$1" docs/lessons >/dev/null
done
echo 'Look at the diagrams in docs/lessons that have changed, and at the narration that is quoted.'
