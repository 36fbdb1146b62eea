/* HET tapes, whose blocks are compressed. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    harness_read_tape(harness_file("input.het", data, size));
    return 0;
}
