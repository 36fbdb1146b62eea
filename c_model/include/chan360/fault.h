/* A fault on the lines of one channel, between it and its units or the CPU.
 *
 * The caller provides the memory and fills in the plan; chan360_system_add_fault() arms it. The
 * fault begins one tick after its moment, plus the delay. Without a duration, a spoilt byte lasts
 * as long as its moment, and any other fault until operational out next falls. */
#ifndef CHAN360_FAULT_H
#define CHAN360_FAULT_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/timer.h"

typedef enum {
    CHAN360_FAULT_BUS_IN_PARITY,
    CHAN360_FAULT_BUS_OUT_PARITY, /* on its way to the units */
    CHAN360_FAULT_UABO_PARITY,
    CHAN360_FAULT_ADDRESS, /* address in comes with another address */
    CHAN360_FAULT_STUCK,   /* a line is held up */
    CHAN360_FAULT_WITHDRAWN,
    CHAN360_FAULT_DISCONNECT_IN, /* waits for a unit that is connected, and past command out */
} chan360_fault_kind_t;

typedef enum {
    CHAN360_OPERATIONAL_IN,
    CHAN360_SELECT_IN,
    CHAN360_ADDRESS_IN,
    CHAN360_STATUS_IN,
    CHAN360_SERVICE_IN,
    CHAN360_REQUEST_IN,
} chan360_in_line_t;

/* Moments are judged from the lines as they would be without any fault. */
typedef enum {
    CHAN360_AT_ONCE,
    CHAN360_AT_INSTRUCTION, /* the line of Start, Test or Halt I/O is up */
    CHAN360_AT_SELECTION,   /* address out is up */
    CHAN360_AT_ADDRESS,     /* address in is up */
    CHAN360_AT_COMMAND,     /* and command out has answered it */
    CHAN360_AT_STATUS,      /* status in is up */
    CHAN360_AT_BYTE,        /* service in is up */
} chan360_moment_t;

typedef struct {
    chan360_fault_kind_t kind;
    uint8_t interface;      /* whose lines give the moment and suffer the fault */
    chan360_in_line_t line; /* that is stuck or withdrawn */
    uint8_t address;        /* the wrong one */
    chan360_moment_t moment;
    uint32_t occurrence; /* of the moment, from 1 */
    uint64_t delay_ns;
    uint64_t duration_ns; /* 0: none */
} chan360_fault_plan_t;

typedef enum {
    CHAN360_FAULT_ARMED,
    CHAN360_FAULT_DELAYED,
    CHAN360_FAULT_ACTIVE,
    CHAN360_FAULT_OVER,
} chan360_fault_step_t;

typedef struct chan360_fault {
    chan360_fault_plan_t plan; /* its occurrence counts down */
    chan360_fault_step_t step;
    chan360_timer_t timer;
    bool in_moment; /* as of the last tick */
    bool operational;
    struct chan360_fault *next; /* on the same channel */
} chan360_fault_t;

#endif
