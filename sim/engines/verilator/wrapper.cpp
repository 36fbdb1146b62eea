// Compiled once for each model: SHIM_MODULE is its name, SHIM_CLASS and SHIM_HEADER are
// Verilator's.
#include "engines/verilator/wrapper.hpp"

#include <climits>
#include <memory>

#include SHIM_HEADER

namespace
{

const int random_initial_values = 2;

struct wrapper final : shim {
    std::unique_ptr<SHIM_CLASS> model;

    explicit wrapper(uint64_t seed)
    {
        // Verilator takes a seed of zero to mean a different one on each run.
        context.randSeed(static_cast<int>(seed % INT_MAX) + 1);
        context.randReset(random_initial_values);
        context.threads(1);
        model = std::make_unique<SHIM_CLASS>(&context, shim_instance_name);
    }

    // A model takes its scopes out of whichever context is the thread's current one.
    ~wrapper() override
    {
        Verilated::threadContextp(&context);
        model->final();
    }

    void eval() override
    {
        model->eval();
    }
};

shim *make(uint64_t seed)
{
    return new wrapper(seed);
}

const shim_registration registration(SHIM_MODULE, make);

} // namespace
