/* Takes the place of both simulators in a build with ENGINES=c, which needs neither of them. */
#include "engines/twin.h"

const bool VERILOG_IS_BUILT_IN = false;

static twin_t *refuse(sim_error_t *error)
{
    error_set(error, "this chan360 was built with ENGINES=c, and has only --engine c");
    return NULL;
}

twin_t *verilator_twin_open(const chan360_channel_kind_t *kind, uint64_t seed, sim_error_t *error)
{
    (void)kind;
    (void)seed;
    return refuse(error);
}

twin_t *icarus_twin_open(const chan360_channel_kind_t *kind, sim_error_t *error)
{
    (void)kind;
    return refuse(error);
}
