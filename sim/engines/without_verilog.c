/* Takes the place of both simulators in a build with ENGINES=c, which needs neither of them. */
#include "engines/twin.h"
#include "external/model.h"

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

external_model_t *external_model_open(uint8_t address, sim_error_t *error)
{
    (void)address;
    error_set(error, "this chan360 was built without Verilator, so an external device can only be "
                     "gear on a board's cable, and needs --engine board");
    return NULL;
}
