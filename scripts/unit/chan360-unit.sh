#!/usr/bin/env bash
# Links a chan360 that has a user's control unit. It runs from the folder that kit.sh fills, and
# needs nothing else of the source.
set -euo pipefail

KIT=$(dirname "$(realpath "$0")")
readonly KIT

usage() {
    cat <<'TEXT'
Usage: chan360-unit --top MODULE [--out FOLDER] [-DNAME[=VALUE]] [-IFOLDER] FILE...

Builds FOLDER/chan360, in which `device ADDR external` is the Verilog module MODULE.
FOLDER is by default chan360-MODULE. docs/your-unit.md lists the module's ports.

Example: chan360-unit --top scratchpad scratchpad.v && chan360-scratchpad/chan360 run my.chan
TEXT
}

refuse() {
    echo "chan360-unit: $*" >&2
    exit 2
}

top=
out=
design=()
file_count=0

read_arguments() {
    while [ $# -gt 0 ]; do
        case $1 in
        --help) usage && exit ;;
        --top) top=${2-} && shift ;;
        --out) out=${2-} && shift ;;
        -D?* | -I?*) design+=("$1") ;;
        -*) refuse "there is no option $1; try --help" ;;
        *)
            [ -f "$1" ] || refuse "there is no file $1"
            design+=("-I$(dirname "$1")" "$1")
            file_count=$((file_count + 1))
            ;;
        esac
        [ $# -eq 0 ] || shift
    done
    [ "$file_count" -gt 0 ] || refuse 'name the Verilog files; try --help'
    [[ $top =~ ^[A-Za-z_][A-Za-z0-9_]*$ ]] || refuse "name the top module; '$top' is none"
    out=${out:-chan360-$top}
}

setting() {
    cat "$KIT/settings/$1"
}

# The kit has Verilator's library ready compiled, which fits no other version's models.
check_tools() {
    local tool
    for tool in verilator "${CXX:-g++}"; do
        command -v "${tool%% *}" > /dev/null || refuse "$tool is not installed, or not on the PATH"
    done
    [ "$(verilator --version)" = "$(setting verilator)" ] ||
        refuse "chan360 was built with $(setting verilator), and this is $(verilator --version)"
}

# verilate FOLDER OPTION...
verilate() {
    verilator --cc -O3 --x-assign unique --x-initial unique --assert --no-timing \
        --timescale-override 1ns/1ns -Wno-fatal -Wno-LITENDIAN --prefix Vexternal --Mdir "$@" \
        "${design[@]}"
}

# Verilator reads the unit alone, so that its messages are of the user's files only.
write_adapter() {
    local has_tick=1 alone=("$work/alone" --top-module "$top") status=0

    verilate "${alone[@]}" "-GTICK_NS=$(setting tick)" 2> "$work/messages" || status=$?
    if grep -q 'not found in the design: TICK_NS' "$work/messages"; then
        has_tick=0 status=0
        verilate "${alone[@]}" 2> "$work/messages" || status=$?
    fi
    cat "$work/messages" >&2
    [ "$status" -eq 0 ] || refuse "Verilator cannot build $top, for the reasons above"
    awk -v top="$top" -v has_tick="$has_tick" -f "$KIT/adapter.awk" "$work/alone/Vexternal.h" \
        > "$work/adapter.v" || refuse 'docs/your-unit.md lists the ports that a unit may have'
}

write_model() {
    awk -v module=chan360_external -f "$KIT/bench-top.awk" "$work/adapter.v" > "$work/bench.v"
    if ! verilate "$work/parts" --top-module chan360_external_bench "-GTICK_NS=$(setting tick)" \
        "$KIT/public.vlt" "$work/adapter.v" "$work/bench.v" 2> "$work/messages"; then
        cat "$work/messages" >&2
        refuse "Verilator cannot put $top on the bench, for the reasons above"
    fi
    (cd "$work" && printf '#include "%s"\n' parts/*.cpp engines/verilator/wrapper.cpp) \
        > "$work/model.cpp"
}

# CXX and the kit's flags may each hold several words.
link_program() {
    local include compiler flags
    include=$(verilator --getenv VERILATOR_ROOT)/include
    read -ra compiler <<< "${CXX:-g++}"
    read -ra flags <<< "$(setting link-flags)"

    "${compiler[@]}" -std=c++17 -O1 -isystem "$include" -isystem "$include/vltstd" -I"$KIT" \
        -I"$work/parts" -DSHIM_MODULE='"chan360_external"' -DSHIM_CLASS=Vexternal \
        -DSHIM_HEADER='"Vexternal.h"' -c -o "$work/model.o" "$work/model.cpp"
    "${compiler[@]}" -o "$work/chan360" "$work/model.o" "$KIT"/objects/* "${flags[@]}"
}

# The engine icarus looks for its files beside the program.
deliver() {
    mkdir -p "$out"
    cp -fL "$KIT"/icarus/* "$out"
    mv -f "$work/chan360" "$out/chan360"
    echo "built $out/chan360, in which \`device ADDR external\` is $top"
}

read_arguments "$@"
check_tools
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
write_adapter
write_model
link_program
deliver
