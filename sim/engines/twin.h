/* One running copy of a channel, or of a machine that several share: the C model, or the Verilog
 * under a simulator. Every twin shows its signals in the C model's layout, so whatever reads them
 * need not know which it has. */
#ifndef SIM_ENGINES_TWIN_H
#define SIM_ENGINES_TWIN_H

#include <stdint.h>

#include "chan360/channel.h"
#include "support/error.h"

typedef enum {
    TWIN_NO_EDGE,
    TWIN_EDGE,
} twin_clock_t;

typedef struct twin twin_t;

struct twin {
    void *state;    /* from state_new(); a step may move it */
    void *unknown;  /* the bits that are X or Z, in the same layout; NULL if there can be none */
    uint32_t slack; /* ticks that would only count timers down; zero unless it skips them */

    /* Gives a clock edge if asked, then changes the inputs as state_connect() does, and lets the
     * wires settle. */
    bool (*step)(twin_t *twin, twin_clock_t clock, const chan360_inputs_t *const inputs[],
                 sim_error_t *error);
    void (*close)(twin_t *twin);
};

twin_t *model_twin_open(const chan360_channel_kind_t *kind, bool skips);

/* The same as so many clock edges, for a number within the slack. */
void model_twin_skip(twin_t *twin, uint32_t ticks);

/* After a register has been changed from outside: lets the wires settle, and takes nothing that the
 * next tick does for idleness. */
void model_twin_upset(twin_t *twin);

/* False after `make ENGINES=c`. */
extern const bool VERILOG_IS_BUILT_IN;

/* These two return NULL if the simulator is missing or the Verilog does not fit the signal table.
 * The seed picks the values that the registers have before the reset. */
twin_t *verilator_twin_open(const chan360_channel_kind_t *kind, uint64_t seed, sim_error_t *error);
twin_t *icarus_twin_open(const chan360_channel_kind_t *kind, sim_error_t *error);

#endif
