#!/bin/sh
# `make install`, into $DESTDIR$PREFIX. Usage: install.sh BUILT [ICARUS_FILE...]
set -eu
umask 022
. scripts/install/record.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' INT TERM
tree=$scratch/tree
scripts/install/stage.sh "$tree" "$@"

list_what_is_new() {
    find "$tree" -mindepth 1 -type d -printf '%P/\n' | while IFS= read -r folder; do
        [ -d "$root/$folder" ] || printf '%s\n' "$folder"
    done
    find "$tree" ! -type d -printf '%P\n'
}

# An earlier version may have had other files.
if [ -f "$record" ]; then
    remove_recorded
fi

# The record comes first, so that `make uninstall` can clear up after a failure.
list_what_is_new >"$scratch/record"
install -D -m 644 "$scratch/record" "$record"
while IFS= read -r path; do
    case $path in
    */) mkdir -p "$root/$path" ;;
    *) cp --no-dereference --no-target-directory --remove-destination "$tree/$path" "$root/$path" ;;
    esac
done <"$scratch/record"
echo "installed $root/bin/chan360"
