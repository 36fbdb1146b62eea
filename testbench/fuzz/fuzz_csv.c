/* A logic analyser's CSV files, without a sample rate and with one. */
#include "harness.h"

enum {
    SAMPLE_RATE = 24000000,
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = harness_file("input.csv", data, size);

    harness_read_waveform(path, 0);
    harness_read_waveform(path, SAMPLE_RATE);
    return 0;
}
