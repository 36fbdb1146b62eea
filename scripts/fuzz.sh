#!/bin/bash
# `make fuzz`: builds libFuzzer's harnesses for the parsers, and runs each for a time.
#
#     fuzz.sh PLAIN FOLDER SECONDS [PARSER...]
#
# PLAIN holds the ordinary libraries, which supply whatever is not a parser. FOLDER keeps the
# corpus from run to run, and each input that failed.
set -euo pipefail

plain=$1
folder=$2
seconds=$3
shift 3

readonly SANITIZERS=(-fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
readonly LANGUAGE=(-std=c11 -D_XOPEN_SOURCE=700 -DCHAN360_TICK_NS=25 -Isim -Ic_model/include)
readonly LIBRARIES=("$plain/libsim.a" "$plain/libchan360.a" -lz -lbz2)
readonly LONGEST_INPUT=8192 SECONDS_FOR_AN_INPUT=20 MOST_MEGABYTES=2048

parsers=("$@")
if [ $# -eq 0 ]; then
    mapfile -t parsers < <(basename -s .c testbench/fuzz/fuzz_*.c | sed 's/^fuzz_//')
fi

objects=()
for source in sim/{support,media,wave,scenario}/*.c sim/protocol/{map,lines}.c \
    sim/board/{board,frame,link,trace,wires}.c testbench/fuzz/harness.c; do
    objects+=("$folder/tick25/${source%.c}.o")
done

compile() {
    make --no-print-directory -s -j "${JOBS:-1}" BUILD="$folder" TICK=25 SANITIZE=no CC=clang \
        CFLAGS="-O1 -g -fsanitize=fuzzer-no-link ${SANITIZERS[*]}" "$@" > /dev/null
}

# From an archive the linker takes only what a harness uses.
build_parsers() {
    compile "${objects[@]}"
    rm -f "$folder/parsers.a"
    ar qcs "$folder/parsers.a" "${objects[@]}"
}

build_fuzzer() {
    local object=$folder/tick25/testbench/fuzz/fuzz_$1.o

    compile "$object"
    clang -fsanitize=fuzzer "${SANITIZERS[@]}" \
        -Wl,--wrap=input_file_read_up_to,--wrap=process_start \
        -o "$folder/fuzz_$1" "$object" "$folder/tick25/testbench/fuzz/harness.o" \
        "$folder/parsers.a" "${LIBRARIES[@]}"
}

gather_seeds() {
    local seeds=$folder/seeds examples=$PWD/examples

    mkdir -p "$seeds"/{aws,ckd,csv,deck,het,link,map,scenario,tap,vcd}
    cp -r --parents examples/*.chan examples/*/*.chan testbench/scenarios/*/*.chan "$seeds/scenario"
    cp testbench/captures/*.vcd testbench/fuzz/seeds/*.vcd "$seeds/vcd"
    cp testbench/captures/*.csv testbench/fuzz/seeds/*.csv "$seeds/csv"
    cp examples/cards.txt examples/ipl-demo.ebc "$seeds/deck"
    cp examples/maps/*.map "$seeds/map"
    cc "${LANGUAGE[@]}" -o "$folder/make_seeds" testbench/fuzz/make_seeds.c "${LIBRARIES[@]}"
    (cd "$seeds" && ../make_seeds "$examples/cards.txt" "$examples/work01.ckd")
}

run_fuzzer() {
    local parser=$1 options=()

    if [ -f "testbench/fuzz/dictionaries/$parser.dict" ]; then
        options+=("-dict=testbench/fuzz/dictionaries/$parser.dict")
    fi
    mkdir -p "$folder/corpus/$parser" "$folder/failures" "$folder/scratch/$parser"
    FUZZ_SCRATCH=$folder/scratch/$parser "$folder/fuzz_$parser" "${options[@]}" \
        -max_total_time="$seconds" -max_len="$LONGEST_INPUT" -timeout="$SECONDS_FOR_AN_INPUT" \
        -rss_limit_mb="$MOST_MEGABYTES" -artifact_prefix="$folder/failures/$parser-" \
        "$folder/corpus/$parser" "$folder/seeds/$parser" > "$folder/$parser.log" 2>&1
}

build_parsers
gather_seeds
for parser in "${parsers[@]}"; do
    build_fuzzer "$parser"
done
failed=0
for parser in "${parsers[@]}"; do
    if run_fuzzer "$parser"; then
        sed -nE "s/^#([0-9]+).DONE +cov: ([0-9]+).*/ok $parser: \1 inputs, \2 edges reached/p" \
            "$folder/$parser.log"
    else
        echo "not ok $parser: see $folder/$parser.log"
        grep -aE 'runtime error|Assertion|^SUMMARY|^artifact_prefix' "$folder/$parser.log" || true
        failed=$((failed + 1))
    fi
done
echo "$((${#parsers[@]} - failed)) passed, $failed failed"
[ "$failed" -eq 0 ]
