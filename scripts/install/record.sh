# shellcheck shell=sh
# Sourced by install.sh and uninstall.sh: where PREFIX and DESTDIR lead, and the record of what was
# installed there. It has a line for each file, and one that ends with / for each folder that was
# created, before those of its contents. The paths begin at the prefix.

case ${PREFIX:=/usr/local} in
/*) ;;
*)
    echo "PREFIX must begin with /, and is '$PREFIX'" >&2
    exit 2
    ;;
esac

root=${DESTDIR:-}$PREFIX
record=$root/lib/chan360/installed-files

# A folder stays if anything else has been put in it.
remove_recorded() {
    paths=$(tac "$record")
    rm "$record"
    printf '%s\n' "$paths" | while IFS= read -r path; do
        case $path in
        */) [ ! -d "$root/$path" ] || rmdir --ignore-fail-on-non-empty "$root/$path" ;;
        ?*) rm -f "$root/$path" ;;
        esac
    done
}
