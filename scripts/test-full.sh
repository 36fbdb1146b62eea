#!/bin/sh
# `make test-full`: what `make test` leaves out. Usage: test-full.sh BUILD
set -eu
. scripts/suite.sh
. scripts/on-model.sh

build=$1
default=$build/tick25
sanitized=$build/tick25-sanitize
shared=${SHARED:-../shared}

# Each scenario gets a seed of its own, the same on every run.
stall_jobs() {
    while IFS= read -r scenario; do
        seed=$(echo "$scenario" | cksum | cut -d ' ' -f 1)
        job scenario "$default/chan360" "$scenario" --engine cosim --stall "$seed"
    done
}

# outside_jobs FOLDER
outside_jobs() {
    if [ ! -d "$1" ]; then
        job skip "$1 is absent"
        return
    fi
    printf '%s\n' "$1"/*.chan | scenario_jobs "$default" --engine cosim
    printf '%s\n' "$1"/*.chan | of_length "$default" short | scenario_jobs "$default" --engine icarus
}

# copied_case_jobs COMMAND...: the command copies the outside cases into $copy. Their IPLs are too
# long for lock step.
copied_case_jobs() {
    if [ ! -d "$shared/cases" ]; then
        job skip "$shared/cases is absent"
        return
    fi
    "$@"
    ln -sfn "$(realpath "$shared/media")" "$suite_scratch/media"
    printf '%s\n' "$copy"/*.chan | grep -v /ipl- | scenario_jobs "$default" --engine cosim
    printf '%s\n' "$copy"/ipl-*.chan | scenario_jobs "$default" --engine c
}

# oracle_jobs FOLDER
oracle_jobs() {
    if [ ! -d "$1" ]; then
        job skip "$1 is absent"
        return
    fi
    for scenario in "$1"/*.chan; do
        job oracle "$default/chan360" "$scenario"
    done
}

for tick in 10 50; do
    out=$build/tick$tick
    {
        shell_jobs "$out" testbench/engines/test_skipping.sh testbench/engines/test_synthesis.sh
        unit_jobs "$out"
        directed_scenarios | with_only "$(models "$out")" | scenario_jobs "$out" --engine cosim
    } | group "A tick of $tick ns"
done

shell_jobs "$default" testbench/engines/as_yosys_reads_it.sh | group 'The Verilog as Yosys reads it'
printf '%s\n' testbench/real-timers/*.chan | scenario_jobs "$default" --engine cosim |
    group 'The waits of 100 ms in lock step'
directed_scenarios | stall_jobs | group 'Random stalls'
directed_scenarios | scenario_jobs "$default" --engine verilator | group 'Verilator alone'
directed_scenarios | of_length "$default" short | scenario_jobs "$default" --engine icarus |
    group 'The short scenarios under Icarus'

{
    shell_jobs "$sanitized" testbench/cli/test_*.sh
    unit_jobs "$sanitized"
    directed_scenarios | scenario_jobs "$sanitized" --engine c
} | group 'Sanitizers'

for folder in cases inputs; do
    outside_jobs "$shared/$folder"
done | group 'Outside cases'
for place in multiplex selector; do
    copy=$suite_scratch/$place
    copied_case_jobs copy_for_2870 "$shared/cases" "$copy" "$place" |
        group "Outside cases on a 2870's $place subchannels"
done
for model in $(later_models "$default"); do
    copy=$suite_scratch/$model
    copied_case_jobs copy_for_model "$model" "$shared/cases" "$copy" |
        group "Outside cases on the $model"
done
oracle_jobs "$shared/cases" | group 'Outside cases on the oracle alone'
SHARED=$shared
export SHARED
shell_jobs "$default" testbench/outside/test_*.sh | group 'Outside waveforms'
finish
