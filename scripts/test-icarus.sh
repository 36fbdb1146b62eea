#!/bin/sh
# `make test-icarus`: the long scenarios, which `make test-full` does not run under Icarus.
# Usage: test-icarus.sh FOLDER, the one that holds chan360.
set -eu
. scripts/suite.sh

out=$1
cases=${SHARED:-../shared}/cases

directed_scenarios | of_length "$out" long | scenario_jobs "$out" --engine icarus |
    group 'The long scenarios under Icarus'

# The IPLs of real systems are too long even for this.
if [ -d "$cases" ]; then
    printf '%s\n' "$cases"/*.chan | grep -v /ipl- | of_length "$out" long |
        scenario_jobs "$out" --engine icarus
else
    job skip "$cases is absent"
fi | group 'The long outside cases under Icarus'
finish
