/* A design as AND gates, inverters and flip-flops, of which many copies are simulated at once: each
 * node has one bit, a lane, for each copy. */
#ifndef TESTBENCH_MUTATION_GATES_H
#define TESTBENCH_MUTATION_GATES_H

#include <stddef.h>
#include <stdint.h>

#include "support/error.h"

enum {
    LANES_IN_WORD = 64,
    LANE_WORDS = 4,
    MUTANT_LANES = LANE_WORDS * LANES_IN_WORD,
};

typedef struct {
    uint64_t words[LANE_WORDS];
} lanes_t;

/* Twice a node's number, plus one if it is inverted. Node 0 is false; the inputs, the flip-flops
 * and the gates follow. */
typedef uint32_t literal_t;

typedef struct {
    char *name;
    literal_t literal;
} gates_port_t;

typedef struct {
    gates_port_t *inputs;
    size_t input_count;
    gates_port_t *outputs;
    size_t output_count;
    literal_t *flip_flops; /* what each takes at a clock edge */
    size_t flip_flop_count;
    literal_t (*gates)[2];
    size_t gate_count;
} gates_t;

typedef struct {
    const gates_t *design;
    lanes_t *nodes;
    lanes_t *next;
} copies_t;

/* Reads binary AIGER with the names of its ports, as ABC's `write_aiger -s` leaves it. */
bool gates_read(gates_t *design, const char *path, sim_error_t *error);

/* The literal of bit `bit` of a port, from its least significant. 0 if there is none. */
literal_t gates_find(const gates_port_t *ports, size_t count, const char *name, unsigned bit);

/* Every flip-flop starts at zero. */
copies_t copies_new(const gates_t *design);
void copies_free(copies_t *copies);

void copies_set(copies_t *copies, literal_t input, lanes_t value);
lanes_t copies_get(const copies_t *copies, literal_t literal);
void copies_settle(copies_t *copies);
void copies_clock(copies_t *copies);

#endif
