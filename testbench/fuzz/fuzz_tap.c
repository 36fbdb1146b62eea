/* SIMH tapes. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    harness_read_tape(harness_file("input.tap", data, size));
    return 0;
}
