#!/bin/sh
# `make unit`. Usage: make.sh KIT FOLDER, with make's RTL in UNIT_RTL, and its TOP.
#
# RTL is one file, or else a list in which quotes or backslashes keep a name with blanks together.
set -eu

command=$1/chan360-unit
if [ -f "$UNIT_RTL" ]; then
    exec "$command" --top "$TOP" --out "$2" "$UNIT_RTL"
fi
printf '%s\n' "$UNIT_RTL" | xargs "$command" --top "$TOP" --out "$2" || exit 2
