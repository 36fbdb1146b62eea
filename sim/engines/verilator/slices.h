/* The ports of a machine that have a slice for each place, as Verilator keeps them. They are packed
 * and unpacked only when they change. */
#ifndef SIM_ENGINES_VERILATOR_SLICES_H
#define SIM_ENGINES_VERILATOR_SLICES_H

#include "chan360/machine.h"
#include "engines/verilator/shim.h"

typedef struct {
    const chan360_signal_t *signal;
    shim_variable_t variable;
    uint8_t unpacked[CHAN360_PLACES * sizeof(uint64_t)]; /* an output's value when that was done */
} sliced_port_t;

/* It begins as all zero, but for the machine. */
typedef struct {
    const chan360_machine_t *machine;
    sliced_port_t *ports;
    size_t count;
    size_t capacity;
    chan360_inputs_t packed[CHAN360_PLACES];
} slices_t;

/* An input is made zero in every place. */
void slices_add(slices_t *slices, const chan360_signal_t *signal, shim_variable_t variable);
void slices_free(slices_t *slices);

/* Into the model, from the inputs of the channels that are present. */
void slices_pack(slices_t *slices, const chan360_inputs_t *const inputs[CHAN360_PLACES]);

/* Out of the model, into a state that began as zero and is always the same one. */
void slices_unpack(slices_t *slices, void *state);

#endif
