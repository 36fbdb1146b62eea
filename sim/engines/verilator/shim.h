/* Verilator's C++ models, for C. A program has those whose wrappers it was linked with. */
#ifndef SIM_ENGINES_VERILATOR_SHIM_H
#define SIM_ENGINES_VERILATOR_SHIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct shim shim_t;

typedef struct {
    void *value;    /* an unsigned integer inside the model */
    size_t size;    /* in bytes */
    unsigned width; /* in bits; zero if there is no such variable */
} shim_variable_t;

/* A model with random values in its registers. NULL if no such module was built in. */
shim_t *shim_open(const char *module, uint64_t seed);
void shim_close(shim_t *shim);

/* Finds what public.vlt makes visible, by its path from the top module's name on. */
shim_variable_t shim_find(const shim_t *shim, const char *path);

void shim_eval(shim_t *shim);

/* The same for Verilog that may ask for $time, or stop itself. Returns false once it has. */
bool shim_eval_at(shim_t *shim, uint64_t time);

#ifdef __cplusplus
}
#endif

#endif
