#!/bin/sh
# `make test-conda`: builds with conda-forge's Verilator, Icarus and Yosys, and runs a sample of the
# tests with them. Usage: test-conda.sh FOLDER TOOLS. The build goes into FOLDER. TOOLS is a conda
# environment, which micromamba creates if it is not there.
set -eu
. scripts/suite.sh
. scripts/on-model.sh

folder=$1
tools=$2
out=$folder/tick25

# One in so many scenarios is run.
LOCK_STEP_SAMPLE=4
ICARUS_SAMPLE=24

if [ ! -d "$tools" ]; then
    if ! command -v micromamba >/dev/null; then
        echo "Install micromamba, or name an environment with the tools: CONDA_TOOLS=FOLDER" >&2
        exit 2
    fi
    micromamba create --yes --prefix "$tools" --override-channels --channel conda-forge \
        verilator iverilog yosys
fi
for tool in verilator iverilog yosys; do
    if [ ! -x "$tools/bin/$tool" ]; then
        echo "There is no $tool in $tools/bin" >&2
        exit 2
    fi
done

# The environment is not activated: its compiler would not find the system's libraries.
PATH=$(realpath "$tools/bin"):$PATH
verilator --version
iverilog -V 2>/dev/null | head -n 1
yosys -V

make --no-print-directory -j "${JOBS:-1}" program BUILD="$folder" TICK=25 SANITIZE=no ENGINES=all

one_in() {
    awk -v interval="$1" 'NR % interval == 1'
}

# hercules_jobs MODEL
hercules_jobs() {
    copy=$suite_scratch/$1
    copy_for_model "$1" testbench/scenarios/hercules "$copy"
    printf '%s\n' "$copy"/*.chan | one_in "$LOCK_STEP_SAMPLE" | scenario_jobs "$out" --engine cosim
    echo "$copy/write-read.chan" | scenario_jobs "$out" --engine icarus
}

for model in $(models "$out"); do
    hercules_jobs "$model" | group "The $model, under Verilator and Icarus"
done
directed_scenarios | one_in "$LOCK_STEP_SAMPLE" | scenario_jobs "$out" --engine cosim |
    group 'Scenarios in lock step'
scenarios_of_the_2860 | one_in "$ICARUS_SAMPLE" | of_length "$out" short |
    scenario_jobs "$out" --engine icarus | group 'Scenarios under Icarus'
shell_jobs "$out" testbench/engines/test_synthesis.sh | group 'Synthesis'
job proof "$out/formal" 25 clock | group 'A proof'
finish
