#!/bin/sh
# `make uninstall`, from $DESTDIR$PREFIX.
set -eu
. scripts/install/record.sh

if [ ! -f "$record" ]; then
    echo "\`make install\` has put nothing in $root; give the same PREFIX and DESTDIR" >&2
    exit 2
fi
remove_recorded
echo "removed chan360 from $root"
