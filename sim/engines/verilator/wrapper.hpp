// What shim.cpp needs of a model. Each model's object adds itself before main() begins.
#ifndef SIM_ENGINES_VERILATOR_WRAPPER_HPP
#define SIM_ENGINES_VERILATOR_WRAPPER_HPP

#include <cstdint>
#include <string>

#include <verilated.h>

inline constexpr char shim_instance_name[] = "TOP";

struct shim {
    std::string module;
    VerilatedContext context;

    virtual ~shim() = default;
    virtual void eval() = 0;
};

using shim_maker = shim *(*)(uint64_t seed);

struct shim_registration {
    shim_registration(const char *module, shim_maker make);
};

#endif
