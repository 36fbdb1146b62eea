#!/bin/sh
# Fills a folder with the command chan360-unit and all that it needs. What was built is there as
# symbolic links, so `cp -RL` installs the folder.
#
# Usage: kit.sh FOLDER TICK LINK_FLAGS FILE...
# The files are the program's objects and archives, in the order of linking, and those of Icarus.
set -eu

kit=$1
tick=$2
link_flags=$3
shift 3

rm -rf "$kit"
mkdir -p "$kit/settings" "$kit/objects" "$kit/icarus" "$kit/engines/verilator"

echo "$tick" > "$kit/settings/tick"
echo "$link_flags" > "$kit/settings/link-flags"
verilator --version > "$kit/settings/verilator"

cp scripts/unit/chan360-unit.sh "$kit/chan360-unit"
cp scripts/unit/adapter.awk scripts/bench-top.awk sim/engines/verilator/public.vlt "$kit"
cp sim/engines/verilator/wrapper.[ch]pp "$kit/engines/verilator"

place=100 # keeps the order, and tells objects of one name apart
for file in "$@"; do
    place=$((place + 1))
    case $file in
    *.o | *.a) ln -sr "$file" "$kit/objects/$place-${file##*/}" ;;
    *) ln -sr "$file" "$kit/icarus" ;;
    esac
done
