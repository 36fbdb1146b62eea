#!/bin/sh
# `make deb`: writes a Debian package into FOLDER. Usage: deb.sh FOLDER BUILT [ICARUS_FILE...]
set -eu
umask 022

folder=$1
shift
version=$(scripts/install/version.sh)
architecture=$(dpkg --print-architecture)
package=$folder/chan360_${version}_$architecture.deb
address=${DEBEMAIL:-$(git config user.email 2>/dev/null || echo "$(id -un)@$(uname -n)")}
maintainer="${DEBFULLNAME:-The chan360 authors} <$address>"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' INT TERM
tree=$scratch/debian/chan360
private=$tree/usr/lib/chan360
documents=$tree/usr/share/doc/chan360

# with_binaries COMMAND...
with_binaries() {
    find "$private" -type f \( -name chan360 -o -name chan360.vpi \) -exec "$@" {} +
}

# dpkg-shlibdeps wants to be in a source package.
library_dependencies() (
    cd "$scratch"
    : >debian/control
    with_binaries dpkg-shlibdeps -O --warnings=0 | sed -n 's/^shlibs:Depends=//p'
)

# vvp runs only what an iverilog of its own release has compiled.
icarus_dependencies() {
    release=$(find "$private" -name '*.vvp' -exec sed -n 's/^:ivl_version "\([0-9]*\).*/\1/p' {} + |
        sort -u)
    [ -z "$release" ] || echo ", iverilog (>= $release), iverilog (<< $((release + 1)))"
}

write_control() {
    libraries=$(library_dependencies)
    if [ -z "$libraries" ]; then
        echo "dpkg-shlibdeps cannot tell which packages the program needs" >&2
        exit 2
    fi
    cat <<CONTROL
Package: chan360
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f 1)
Depends: $libraries$(icarus_dependencies)
Recommends: gtkwave
Suggests: g++, libbz2-dev, libjansson-dev, zlib1g-dev, pkgconf, sigrok-cli, unzip, verilator, yosys
Section: electronics
Priority: optional
Description: IBM System/360 I/O channels in C and Verilog, run in lock step
 Runs channel programs on a C reference model and on synthesizable Verilog,
 and compares every register and wire on every tick. It also explains a run,
 and compares, checks and decodes waveforms of the bus-and-tag interface.
 .
 The package has the program, the C library with its headers, the Verilog,
 examples and lessons.
CONTROL
}

# Debian keeps each architecture's libraries in a folder of their own.
move_library() {
    multiarch=$(dpkg-architecture --query DEB_HOST_MULTIARCH)
    sed -i "s|^libdir=.*|&/$multiarch|" "$tree/usr/lib/pkgconfig/chan360.pc"
    mkdir "$tree/usr/lib/$multiarch"
    mv "$tree/usr/lib/libchan360.a" "$tree/usr/lib/pkgconfig" "$tree/usr/lib/$multiarch"
}

write_changelog() {
    cat <<CHANGELOG
chan360 ($version) unstable; urgency=medium

  * Built from the source with \`make deb\`.

 -- $maintainer  $(date -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
CHANGELOG
}

scripts/install/stage.sh "$tree/usr" "$@"
with_binaries strip --strip-unneeded --remove-section=.comment --remove-section=.note
strip --strip-debug --remove-section=.comment --enable-deterministic-archives "$tree"/usr/lib/*.a
move_library
gzip -9n "$tree"/usr/share/man/man1/*
mv "$documents/LICENSE" "$documents/copyright"
sed -i 's/](LICENSE)/](copyright)/' "$documents/README.md"
write_changelog | gzip -9n >"$documents/changelog.gz"

mkdir "$tree/DEBIAN"
write_control >"$tree/DEBIAN/control"
(cd "$tree" && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build "$tree" "$scratch/whole.deb" >/dev/null
mv "$scratch/whole.deb" "$package"
echo "wrote $package"
