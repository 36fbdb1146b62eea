#!/bin/sh
# Prints the manual page: docs/chan360.1.in, with the version and each command's --help filled in.
# Usage: manual.sh CHAN360
set -eu

chan360=$1
template=docs/chan360.1.in
version=$(scripts/install/version.sh)

fill_in() {
    sed "s/@VERSION@/$version/"
}

sed '/^@COMMANDS@$/,$d' "$template" | fill_in
for command in $("$chan360" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p'); do
    "$chan360" "$command" --help | awk -f scripts/install/manual.awk
done
sed '1,/^@COMMANDS@$/d' "$template" | fill_in
