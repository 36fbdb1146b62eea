/* What the fuzzers share. Each works in a scratch folder of its own, and is linked so that the code
 * under test can read no other file and start no program: see scripts/fuzz.sh. */
#ifndef TESTBENCH_FUZZ_HARNESS_H
#define TESTBENCH_FUZZ_HARNESS_H

#include <stddef.h>
#include <stdint.h>

#include "support/error.h"

/* NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Saves the bytes in the scratch folder, and returns the path, which lasts until the next call. */
const char *harness_file(const char *name, const uint8_t *data, size_t size);

/* The path of a file that a harness may write. */
const char *harness_output(void);

/* Aborts unless a refusal names the file, and has nothing in it that would act on a terminal. */
void harness_check_refusal(const sim_error_t *error, const char *path);

/* Reads a tape. Only a mark or a damaged block may be without bytes. */
void harness_read_tape(const char *path);

/* Reads a waveform to its end. Times must rise, and values be as wide as their signals. */
void harness_read_waveform(const char *path, uint64_t sample_rate);

#endif
