#!/bin/sh
# Finds the packages that some groups of work lack.
#
#     packages.sh check GROUP...      lists them, and fails if there are any
#     packages.sh install GROUP...    installs them on Debian and Ubuntu; elsewhere the same as check
set -eu

# group, Debian's package, and the program or header that shows it is there
needs() {
    cat <<'TABLE'
c        make            make
c        gcc             cc
c        libc6-dev       stdio.h
c        libjansson-dev  jansson.h
c        zlib1g-dev      zlib.h
c        libbz2-dev      bzlib.h
verilog  g++             g++
verilog  verilator       verilator
verilog  iverilog        iverilog
wave     gtkwave         vcd2fst
test     libcmocka-dev   cmocka.h
test     pkgconf         pkg-config
test     jq              jq
test     yosys           yosys
test     sigrok-cli      sigrok-cli
test     unzip           unzip
test     time            /usr/bin/time
test     procps          pgrep
bench    valgrind        valgrind
test     groff-base      groff
test     libxml2-utils   xmllint
deb      dpkg-dev        dpkg-shlibdeps
fpga     yosys           yosys
fpga     nextpnr-ice40   nextpnr-ice40
fpga     fpga-icestorm   icepack
site     cmark-gfm       cmark-gfm
outside  hercules        dasdinit
fuzz     clang           clang
fuzz     libclang-rt-dev libclang_rt.fuzzer
lint     clang-format    clang-format
lint     clang-tidy      clang-tidy
lint     shellcheck      shellcheck
node     nodejs          node
node     npm             npm
browser  chromium        chromium
TABLE
}

is_present() {
    case $1 in
    # CC and CPPFLAGS may each hold several words.
    *.h) echo "#include <$1>" | eval "${CC:-cc} ${CPPFLAGS:-} -E -x c -" >/dev/null 2>&1 ;;
    libclang_rt.*) [ -f "$(clang -print-file-name="$1-$(uname -m).a" 2>/dev/null)" ] ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

list_missing() {
    needs | while read -r group package proof; do
        case " $groups " in
        *" $group "*) is_present "$proof" || printf '%s ' "$package" ;;
        esac
    done
}

is_debian_or_ubuntu() {
    grep -Eqs '^ID(_LIKE)?=.*(debian|ubuntu)' /etc/os-release && command -v apt-get >/dev/null
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    else
        sudo "$@"
    fi
}

can_install() {
    is_debian_or_ubuntu && { [ "$(id -u)" -eq 0 ] || command -v sudo >/dev/null; }
}

install_packages() {
    echo "Installing with apt-get: $*"
    as_root apt-get -q update || echo "apt-get update failed; trying the lists it has" >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -q -y -o DPkg::Lock::Timeout=120 install --no-install-recommends "$@"
}

check_verilator_version() {
    version=$(verilator --version | cut -d ' ' -f 2)
    if [ "${version%%.*}" -lt 5 ]; then
        echo "chan360 needs Verilator 5, as in Debian 12 and Ubuntu 24.04; this is $version." >&2
        echo "\`make ENGINES=c\` builds the C engine alone." >&2
        exit 2
    fi
}

action=$1
shift
groups=$*

missing=$(list_missing)
if [ -n "$missing" ] && [ "$action" = install ] && can_install; then
    # shellcheck disable=SC2086 # one word for each package
    install_packages $missing
    missing=$(list_missing)
fi
if [ -n "$missing" ]; then
    echo "Missing packages, by their Debian names: ${missing% }" >&2
    if is_debian_or_ubuntu; then
        echo "As root: apt-get install ${missing% }" >&2
    fi
    exit 2
fi
case " $groups " in
*" verilog "*) check_verilator_version ;;
esac
