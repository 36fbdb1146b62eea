/* A stand-in for the CPU. It runs no program: it works the lines to the channels for one operation
 * at a time, which chan360_system_begin() gives it.
 *
 * - An instruction raises its line and the unit address, and select channel 100 ns later. All stay
 *   up until release, and the operation is over when release has fallen again.
 * - An interruption holds interrupt response up in the same way.
 * - An IPL selects its channel with no instruction line, and 100 ns later sends every channel a
 *   200 ns pulse on initial program load.
 * - A system reset is a 2.2 us pulse to every channel. */
#ifndef CHAN360_CPU_H
#define CHAN360_CPU_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/timer.h"

typedef enum {
    CHAN360_START_IO,
    CHAN360_TEST_IO,
    CHAN360_HALT_IO,
    CHAN360_TEST_CHANNEL,
    CHAN360_IPL,
    CHAN360_SYSTEM_RESET,
    CHAN360_TAKE_INTERRUPTION,
    CHAN360_STORE_CHANNEL_ID, /* System/370 */
} chan360_cpu_operation_t;

enum {
    CHAN360_NOT_OPERATIONAL = 3, /* the condition code for a channel that is absent or off line */
};

/* What the channel said with release. */
typedef struct {
    uint8_t condition_code;
    uint8_t channel;
    uint8_t unit; /* after an interruption, the one on UABI; otherwise the one addressed */
} chan360_cpu_result_t;

typedef enum {
    CHAN360_CPU_IDLE,
    CHAN360_CPU_BEGUN,       /* no line is up until the next tick */
    CHAN360_CPU_ADDRESSING,  /* the lines that lead select channel are up */
    CHAN360_CPU_BEFORE_LOAD, /* an IPL has selected its channel */
    CHAN360_CPU_LOAD_PULSE,
    CHAN360_CPU_WAITING,  /* for release to rise */
    CHAN360_CPU_RELEASED, /* for release to fall */
    CHAN360_CPU_RESET_PULSE,
} chan360_cpu_step_t;

typedef struct {
    chan360_cpu_step_t step;
    chan360_timer_t timer;
    chan360_cpu_operation_t operation;
    uint8_t channel;
    uint8_t unit;
    chan360_cpu_result_t result;
} chan360_cpu_t;

#endif
