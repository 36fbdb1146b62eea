#include "common/simulated_unit.h"

#include <stddef.h>

const char *const chan360_simulated_unit_steps[] = {
    "idle",  "passing", "selected",      "address",  "commanded", "initial status",
    "pause", "service", "ending status", "finished", NULL,
};
