/* VCD files. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    harness_read_waveform(harness_file("input.vcd", data, size), 0);
    return 0;
}
