#!/usr/bin/env bash
# What `make install` and `make uninstall` do, in folders of the test's own, and the manual page.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/../cli/harness.sh"

TOP=$PWD
BUILT=$WORK/built
export DESTDIR="$WORK/stage area" PREFIX="/opt/Bob's tools"
ROOT=$DESTDIR$PREFIX

# make is left out, so that nothing is built anew while other tests run.
gather_what_was_built() {
    mkdir "$BUILT"
    find "$(dirname "$CHAN360")" -maxdepth 1 \( -name chan360 -o -name libchan360.a -o -name '*.vpi' \
        -o -name '*.vvp' \) -exec cp -t "$BUILT" {} +
    find "$(dirname "$CHAN360")" -maxdepth 1 -name unit-kit -exec cp -RL -t "$BUILT" {} +
    scripts/pkg-config.sh "$PREFIX" 25 "$(scripts/install/version.sh)" > "$BUILT/chan360.pc"
}

make_install() (
    cd "$TOP" && shopt -s nullglob && scripts/install/install.sh "$BUILT" "$BUILT"/*.{vpi,vvp}
)

make_uninstall() (
    cd "$TOP" && scripts/install/uninstall.sh
)

list_files() {
    find "$DESTDIR" | sort
}

# Another package's file, and an empty folder, are there first.
installs() {
    mkdir -p "$ROOT/bin" "$ROOT/include"
    touch "$ROOT/bin/other"
    list_files > "$WORK/before"
    make_install
    touch "$ROOT/share/chan360/examples/mine.chan"
    make_install
    rm -r "$BUILT"
    ls "$ROOT"/{lib/libchan360.a,lib/pkgconfig/chan360.pc,include/chan360/channel.h} \
        "$ROOT"/share/doc/chan360/{README.md,docs/commands.md,examples/ipl-demo.chan}
}

installed_program_runs() {
    needs_engine "$1"
    CHAN360=$ROOT/bin/chan360
    write_card_read a.chan "expect mem 1000 C'HELLO'"
    exits 0 run a.chan --engine "$1"
    has out '1 of 1 expectations held'
}

installed_command_builds_a_unit_in() {
    needs_engine icarus
    "$ROOT/bin/chan360-unit" --top scratchpad "$ROOT/share/chan360/examples/your-unit/scratchpad.v"
    CHAN360=chan360-scratchpad/chan360
    exits 0 run "$ROOT/share/chan360/examples/your-unit/scratchpad.chan" --engine icarus
}

no_file_names_a_folder_of_this_machine() {
    ! grep -rE --include='*.vvp' --include='*.pc' --include='*.f' --include='*.1' \
        "^:vpi_module \"/|$TOP/|$DESTDIR" "$ROOT"
}

example_fetches_the_examples() {
    "$ROOT/bin/chan360" run --help | sed '1,/^Example:$/d' > example
    PATH=$ROOT/bin:$PATH sh -e example > out
    has out 'PASS examples/'
}

file_lists_are_whole() {
    local file
    cd "$ROOT/share/chan360"
    sed '\|^//|d; s/^+incdir+//' rtl/*.f | while read -r file; do
        [ -e "$file" ] || fail "there is no $file"
    done
}

manual_page_has_all_the_help() {
    local command line
    groff -man -Tascii -P -cbou -ww "$ROOT/share/man/man1/chan360.1" 2> err | tr -s ' \n' ' ' > page
    [ ! -s err ] || fail "groff warns"
    has page "$("$CHAN360" --version | head -n 1)"
    for command in $(commands); do
        "$CHAN360" "$command" --help | sed '/^Options:$/d; s/^Usage://; s/`//g' | tr -s ' ' > help
        while read -r line; do
            has page "$line"
        done < help
    done
}

uninstall_removes_just_what_was_installed() {
    make_uninstall
    rm "$ROOT/share/chan360/examples/mine.chan"
    rmdir "$ROOT"/share{/chan360/examples,/chan360,}
    list_files | diff "$WORK/before" -
}

# Usage: refuses TEXT COMMAND...
refuses() {
    ! "${@:2}" 2> err || fail "it was not refused"
    has err "$1"
}

gather_what_was_built
check installs
check installed_program_runs c
check installed_program_runs cosim
check installed_program_runs icarus
check installed_command_builds_a_unit_in
check no_file_names_a_folder_of_this_machine
check example_fetches_the_examples
check file_lists_are_whole
check manual_page_has_all_the_help
check uninstall_removes_just_what_was_installed
check refuses 'has put nothing in' make_uninstall
PREFIX=relative check refuses 'must begin with /' make_install
finish
