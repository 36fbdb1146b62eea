#!/bin/sh
# Lays out everything that is installed, in a new folder that stands for the prefix. Only the
# pkg-config file names that prefix.
# Usage: stage.sh TREE BUILT [ICARUS_FILE...], where BUILT holds chan360, the library and that file.
set -eu
umask 022

tree=$1
built=$2
shift 2

# copy FOLDER PATH...: files and folders of the checkout, by the same paths in FOLDER.
copy() {
    folder=$1
    shift
    find "$@" -type f ! -name '.*' ! -name '*.in' | while IFS= read -r file; do
        install -D -m 644 "$file" "$folder/$file"
    done
}

# The program looks for Icarus's files in its own folder, and from there for the examples.
private=$tree/lib/chan360
install -D "$built/chan360" "$private/chan360"
mkdir "$tree/bin"
ln -s ../lib/chan360/chan360 "$tree/bin/chan360"
for file in "$@"; do
    case $file in
    # iverilog writes down where vvp and its modules are on this machine; vvp finds them without.
    *.vvp) sed '/^#!/d; s|^\(:vpi_module "\).*/\(.*\)\.vpi"|\1\2"|' "$file" ;;
    *) cat "$file" ;;
    esac >"$private/$(basename "$file")"
done

if [ $# -gt 0 ] && [ -d "$built/unit-kit" ]; then
    scripts/unit/stage.sh "$built/unit-kit" "$tree"
fi

install -m 644 "$built/libchan360.a" "$tree/lib"
install -D -m 644 "$built/chan360.pc" "$tree/lib/pkgconfig/chan360.pc"
install -d "$tree/include/chan360"
install -m 644 c_model/include/chan360/*.h "$tree/include/chan360"

copy "$tree/share/chan360" rtl constraints chan360.core examples
copy "$tree/share/doc/chan360" README.md LICENSE docs
ln -s ../../chan360/examples ../../chan360/rtl "$tree/share/doc/chan360"

install -d "$tree/share/man/man1"
scripts/install/manual.sh "$built/chan360" >"$tree/share/man/man1/chan360.1"
if [ -e "$tree/bin/chan360-unit" ]; then
    echo '.so man1/chan360.1' >"$tree/share/man/man1/chan360-unit.1"
fi
