/* Scenarios, which are read and never run. */
#include "harness.h"
#include "scenario/scenario.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = harness_file("input.chan", data, size);
    scenario_t scenario;
    sim_error_t error;

    if (scenario_read(&scenario, path, &error)) {
        scenario_free(&scenario);
    } else {
        harness_check_refusal(&error, path);
    }
    return 0;
}
