#!/bin/sh
# `make test`. Usage: test.sh FOLDER, the one that holds chan360 and the unit tests.
set -eu
. scripts/suite.sh
. scripts/on-model.sh

out=$1

icarus_sample() {
    for name in ipl/from-cards read/whole-card write/skip-is-ignored data-chain/backward-with-skip \
        command-chain/motion-commands instructions/hio-ends-read interruptions/two-channels-overlap; do
        echo "testbench/scenarios/$name.chan"
    done
}

# hercules_jobs MODEL: all on the C engine, and a few in lock step.
hercules_jobs() {
    copy=$suite_scratch/$1
    copy_for_model "$1" testbench/scenarios/hercules "$copy"
    printf '%s\n' "$copy"/*.chan | scenario_jobs "$out" --engine c --oracle
    printf '%s\n' "$copy/cd-odd.chan" "$copy/write-read.chan" | scenario_jobs "$out" --engine cosim
}

unit_jobs "$out" | group 'Unit tests'
shell_jobs "$out" testbench/cli/test_*.sh | group 'Commands'
directed_scenarios | with_only "$(models "$out")" |
    scenario_jobs "$out" --engine cosim --oracle |
    group 'Scenarios in lock step, and against the oracle'
for model in $(later_models "$out"); do
    hercules_jobs "$model" | group "The results of Hercules on the $model"
done
shell_jobs "$out" testbench/install/test_install.sh | group 'Installing'
shell_jobs "$out" testbench/golden/test_golden.sh | group 'Golden waveforms'
icarus_sample | scenario_jobs "$out" --engine icarus | group 'A few scenarios under Icarus'
shell_jobs "$out" testbench/engines/test_*.sh | group 'Engines and synthesis'
{
    shell_jobs "$out" testbench/board/test_*.sh
    job unit "$out/test_board_twins"
} | group 'The board design'
proof_jobs "$out" | group 'Proofs'
finish
