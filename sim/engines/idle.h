/* Recognises a C model in which nothing but timers changes, and runs those timers ahead.
 *
 * Logic sees of a timer only whether its count is zero, one or more. If a tick changed no other
 * register and took no timer from one of those classes to another, the wires are as they were. So
 * the next tick has the same cause and the same effect, until a timer reaches one or an input
 * changes. */
#ifndef SIM_ENGINES_IDLE_H
#define SIM_ENGINES_IDLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "chan360/channel.h"

/* Timers by their offsets in the state. */
typedef struct {
    size_t *offsets;
    size_t count;
} idle_timers_t;

typedef struct {
    size_t state_size;
    idle_timers_t timers;
    idle_timers_t counting; /* the others are stopped, or a level holds them full */
} idle_t;

void idle_init(idle_t *idle, const chan360_channel_kind_t *kind);
void idle_free(idle_t *idle);

/* Takes the states on either side of one clock edge, the second still with the inputs and wires of
 * the first, and spoils the first. Returns how many more such ticks may follow if the inputs stay
 * as they are, which is zero unless the channel is idle. */
uint32_t idle_slack(idle_t *idle, void *before, const void *after);

/* Counts down the timers that idle_slack() found counting. Once the slack is used up, the wires
 * must settle again. */
void idle_skip(const idle_t *idle, void *state, uint32_t ticks);

#endif
