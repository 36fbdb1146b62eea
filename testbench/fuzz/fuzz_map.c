/* Probe maps. */
#include "harness.h"
#include "protocol/map.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = harness_file("input.map", data, size);
    map_t map = {0};
    sim_error_t error;

    if (!map_read(&map, path, &error)) {
        harness_check_refusal(&error, path);
    }
    map_free(&map);
    return 0;
}
