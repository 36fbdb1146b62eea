#!/bin/sh
# `make lint`. Runs every linter, and fails if any objects. Usage: lint.sh C_FLAG...
set -eu

failed=

# check NAME COMMAND...
check() {
    name=$1
    shift
    echo "== $name"
    "$@" || failed="$failed $name,"
}

check_format() {
    find c_model sim testbench \( -name '*.[ch]' -o -name '*.[ch]pp' \) \
        -exec clang-format --dry-run -Werror {} +
}

# One file at a time: given several, clang-tidy 14 reports va_lists that are not wrong.
check_tidy() {
    find c_model sim testbench -name '*.c' | sort |
        xargs -I '{}' -P "${JOBS:-1}" clang-tidy --quiet '{}' -- -fno-caret-diagnostics "$@"
}

check_shell() {
    find scripts testbench -name node_modules -prune -o -name '*.sh' \
        -exec shellcheck --external-sources .ci/run {} +
}

check_eslint() {
    testbench/page/node_modules/.bin/eslint --config testbench/page/eslint.config.js \
        --max-warnings 0 sim/report/page testbench/page
}

check_types() {
    testbench/page/node_modules/.bin/tsc --project testbench/page/tsconfig.json
}

# lint_top MODULE OPTION...
lint_top() {
    verilator --lint-only -Wall --default-language 1364-2005 scripts/lint.vlt --top-module "$@"
}

check_verilog() {
    for tick in 10 20 25 50; do
        for list in rtl/ibm*.f rtl/amdahl*.f; do
            case $tick:$list in
            50:rtl/amdahl*) ;; # its cycle is shorter than that
            *) lint_top "$(basename "$list" .f)" -GTICK_NS="$tick" -f "$list" || return ;;
            esac
        done
        lint_top chan360_tester -GTICK_NS="$tick" -f rtl/tester.f || return
    done
    lint_top scratchpad examples/your-unit/scratchpad.v || return
    lint_top slow_scratchpad --default-language 1800-2005 examples/your-unit/*.*v || return
    lint_top between_registers -f rtl/ibm2860.f scripts/fpga/between_registers.v || return
    for bench in plain_bench pins_bench; do
        lint_top "$bench" -Wno-UNUSEDPARAM --timing --timescale 1ns/1ps -f rtl/ibm2860.f \
            -f testbench/verilog/benches.f || return
    done
}

# The proofs have assertions, and leave wires open for the prover to drive.
check_proofs() {
    for proof in testbench/formal/*_proof.v; do
        case $proof in
        */ibm2870_*) channel=rtl/ibm2870.f ;;
        */ibm2040_*) channel=rtl/ibm2040.f ;;
        */amdahl470_*) channel=rtl/amdahl470.f ;;
        *) channel=rtl/ibm2860.f ;;
        esac
        lint_top "$(basename "$proof" .v)" --default-language 1800-2005 --assert -DTICK_NS=25 \
            -Wno-UNDRIVEN -Wno-UNUSED -Irtl/rules -y testbench/formal -f "$channel" rtl/rules/*.v \
            testbench/formal/any_cpu.v testbench/formal/any_storage.v "$proof" || return
    done
}

check clang-format check_format
check clang-tidy check_tidy "$@"
check shellcheck check_shell
check eslint check_eslint
check tsc check_types
check verilator check_verilog
check 'verilator on the proofs' check_proofs

if [ -n "$failed" ]; then
    echo "lint failed:${failed%,}"
    exit 1
fi
echo 'lint passed'
