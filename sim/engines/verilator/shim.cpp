#include "engines/verilator/shim.h"

#include <cstdlib>
#include <map>
#include <string>
#include <vector>

#include <unistd.h>

#include <verilated_cov.h>
#include <verilated_syms.h>

#include "engines/verilator/wrapper.hpp"

namespace
{

// In a function, so that it exists before the first registration.
std::map<std::string, shim_maker> &makers()
{
    static std::map<std::string, shim_maker> by_module;

    return by_module;
}

#if VM_COVERAGE
// For `make coverage` a model is used again, so that its counters add up. They are written at exit.
struct model_pool {
    std::vector<shim *> idle;

    ~model_pool()
    {
        const char *folder = std::getenv("CHAN360_COVERAGE");

        for (size_t i = 0; folder != nullptr && i < idle.size(); i++) {
            const std::string name = std::to_string(getpid()) + "-" + std::to_string(i) + ".dat";

            Verilated::threadContextp(&idle[i]->context);
            idle[i]->context.coveragep()->write((std::string(folder) + "/" + name).c_str());
        }
    }
} pool;
#endif

} // namespace

shim_registration::shim_registration(const char *module, shim_maker make)
{
    makers()[module] = make;
}

shim_t *shim_open(const char *module, uint64_t seed)
{
    const auto maker = makers().find(module);

    if (maker == makers().end()) {
        return nullptr;
    }
#if VM_COVERAGE
    for (auto place = pool.idle.begin(); place != pool.idle.end(); ++place) {
        shim_t *used = *place;

        if (used->module == module) {
            pool.idle.erase(place);
            return used;
        }
    }
#endif
    shim_t *made = maker->second(seed);

    made->module = module;
    return made;
}

void shim_close(shim_t *shim)
{
#if VM_COVERAGE
    pool.idle.push_back(shim);
#else
    delete shim;
#endif
}

shim_variable_t shim_find(const shim_t *shim, const char *path)
{
    const std::string whole(path);
    const size_t last_dot = whole.rfind('.');

    // The channel lies in MODULE_bench, whose inputs in turn lie in a wrapper of Verilator's.
    const std::string module = whole.substr(0, whole.find('.'));
    const bool is_input = whole.compare(whole.size() - 2, 2, "_i") == 0;
    const std::string place = is_input ? "TOP" : module + "_bench." + whole.substr(0, last_dot);
    const std::string scope_name = std::string(shim_instance_name) + "." + place;
    const VerilatedScope *scope = shim->context.scopeFind(scope_name.c_str());
    const VerilatedVar *variable = scope ? scope->varFind(&path[last_dot + 1]) : nullptr;

    if (variable == nullptr) {
        return {nullptr, 0, 0};
    }

    const int packed_dimension = 0;
    return {variable->datap(), variable->entSize(),
            static_cast<unsigned>(variable->elements(packed_dimension))};
}

void shim_eval(shim_t *shim)
{
    shim->eval();
}

bool shim_eval_at(shim_t *shim, uint64_t time)
{
    // System tasks work on the thread's current context.
    Verilated::threadContextp(&shim->context);
    shim->context.fatalOnError(false);
    shim->context.time(time);
    shim->eval();
    return !shim->context.gotFinish();
}
