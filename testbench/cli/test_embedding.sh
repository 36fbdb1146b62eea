#!/usr/bin/env bash
# libchan360 as an outsider gets it: headers, archive and pkg-config file under a prefix.
# shellcheck source=testbench/cli/harness.sh
. "$(dirname "$0")/harness.sh"

ROOT=$(dirname "$EXAMPLES")
BUILT=$(dirname "$CHAN360")
TICK=$(basename "$BUILT" | tr -cd 0-9)
PREFIX="$WORK/a prefix"
HELLO=$EXAMPLES/embedding/hello.c
STRICT=(-Wall -Wextra -Wconversion -pedantic -Werror)
export PKG_CONFIG_PATH=$PREFIX/lib/pkgconfig

mkdir -p "$PKG_CONFIG_PATH"
cp -R "$ROOT/c_model/include" "$PREFIX"
cp "$BUILT/libchan360.a" "$PREFIX/lib"
"$ROOT/scripts/pkg-config.sh" "$PREFIX" "$TICK" 0 > "$PKG_CONFIG_PATH/chan360.pc"
case $BUILT in
*-sanitize) STRICT+=('-fsanitize=address,undefined') ;;
esac

# Usage: with_flags --cflags|--libs COMMAND...
with_flags() {
    pkg-config --cflags "$1" chan360 > flags
    shift
    xargs "$@" "${STRICT[@]}" < flags
}

# The record has 15 bytes with its zero, so 65 of the 80 are left, and SLI hides the short length.
the_example_reads_its_record_on_every_channel() {
    local model count=0
    with_flags --libs cc -std=c11 "$HELLO" -o hello
    for model in $("$CHAN360" signals --models | cut -d ' ' -f 1); do
        ./hello "$model" > out
        has out 'device 10C read "HELLO, CHANNEL", CSW 000004080C000041'
        count=$((count + 1))
    done
    [ "$count" -ge 2 ] || fail 'there are no models to try'
    ! ./hello 2880 2> err || fail 'there is no 2880'
    has err 'no such channel'
}

the_example_is_short() {
    [ "$(wc -l < "$HELLO")" -lt 80 ]
}

write_a_source_for_each_header() {
    local header
    for header in "$PREFIX"/include/chan360/*.h; do
        printf '#include <chan360/%s>\nint something;\n' "${header##*/}" > "${header##*/}.c"
    done
}

each_header_compiles_alone() {
    write_a_source_for_each_header
    with_flags --cflags cc -std=c11 -fsyntax-only ./*.c
}

a_program_in_cpp_links() {
    command -v c++ > /dev/null || exit "$SKIPPED"
    write_a_source_for_each_header
    with_flags --cflags c++ -std=c++11 -fsyntax-only -x c++ ./*.c
    cat > main.cpp <<'PROGRAM'
#include <chan360/computer.h>
static chan360_computer_t computer;
static uint8_t bytes[CHAN360_KEY_BLOCK];
static chan360_key_t key;
int main()
{
    chan360_computer_init(&computer, bytes, &key, sizeof bytes);
    chan360_storage_set_key(&computer.system.storage, 0, key);
    chan360_signal_copies(&chan360_ibm2860, chan360_signal_at(&chan360_ibm2860, 0));
    return chan360_system_has_channel(&computer.system, 0);
}
PROGRAM
    with_flags --libs c++ main.cpp -o main
    ./main
}

another_tick_does_not_link() {
    local other=$((TICK == 20 ? 25 : 20))
    ! cc -DCHAN360_TICK_NS=$other -I"$PREFIX/include" "$HELLO" "$PREFIX/lib/libchan360.a" 2> err ||
        fail 'it linked'
    has err "chan360_computer_init_tick$other"
}

the_library_has_no_io_allocation_or_globals() {
    case $BUILT in
    *-sanitize | */coverage/*) exit "$SKIPPED" ;;
    esac
    ld -r --whole-archive "$PREFIX/lib/libchan360.a" -o whole.o
    nm --undefined-only whole.o > needs
    has needs strcmp
    ! grep -vE ' (_.*|mem(cpy|set|cmp|move)|strcmp)$' needs || fail 'it calls those'
    objdump -t whole.o > symbols
    ! grep -E ' O \.(bss|data|data\.rel|data\.rel\.local)\s' symbols || fail 'those can be written'
}

check the_example_reads_its_record_on_every_channel
check the_example_is_short
check each_header_compiles_alone
check a_program_in_cpp_links
check another_tick_does_not_link
check the_library_has_no_io_allocation_or_globals
finish
