#!/bin/sh
# Adds the command chan360-unit to an installed tree that has the program already.
# Usage: stage.sh KIT TREE
set -eu

kit=$2/lib/chan360/unit
cp -RL "$1" "$kit"
chmod -R u+w,go=rX "$kit"
strip --strip-debug --enable-deterministic-archives "$kit"/objects/*

# Those beside the program name no folder of the machine that built them.
for file in "$kit"/icarus/*; do
    ln -sf "../../${file##*/}" "$file"
done
ln -s ../lib/chan360/unit/chan360-unit "$2/bin/chan360-unit"
