/* Holds a run to the architecture. The referee is told, in order but without times, what the CPU
 * and the units did and what each channel made of it. docs/oracle.md says what it accepts.
 *
 * It judges nothing more after its first disagreement. */
#ifndef SIM_ORACLE_REFEREE_H
#define SIM_ORACLE_REFEREE_H

#include <stdbool.h>

#include "oracle/cells.h"
#include "scenario/scenario.h"

typedef struct referee referee_t;

typedef enum {
    ORACLE_NO_OPERATION,
    ORACLE_START_IO,
    ORACLE_TEST_IO,
    ORACLE_HALT_IO,
    ORACLE_TEST_CHANNEL,
    ORACLE_STORE_CHANNEL_ID,
    ORACLE_INTERRUPTION,
    ORACLE_IPL,
    ORACLE_RESET,
} oracle_operation_t;

typedef enum {
    ORACLE_SELECTION,    /* `byte` is the address */
    ORACLE_NO_UNIT,      /* answers it */
    ORACLE_SHORT_BUSY,   /* `byte` is the status */
    ORACLE_COMMAND,      /* `byte` */
    ORACLE_RECONNECTION, /* `byte` is the address of a unit that took a poll */
    ORACLE_DATA,         /* `byte` on bus in, and `byte_out` on bus out */
    ORACLE_STOP,
    ORACLE_PRESENTATION, /* the status `byte` is still unanswered as the CPU is released */
    ORACLE_ACCEPTANCE,   /* of the status `byte`, with `chaining` */
    ORACLE_STACKING,     /* of the status `byte` */
    ORACLE_DISCONNECT,
    ORACLE_DEPARTURE, /* operational in falls */
    ORACLE_SELECTIVE_RESET,
    ORACLE_SYSTEM_RESET,
    ORACLE_END_OF_RESET,
} oracle_step_kind_t;

/* The second byte of a service sequence, on bus 1. */
typedef struct {
    bool is_wanted; /* mark 1 in is up */
    bool is_moved;  /* mark 1 out is up */
    uint8_t byte;
    uint8_t byte_out;
    bool bad_parity;
    bool bad_parity_out;
} oracle_second_byte_t;

/* What happened on an interface. */
typedef struct {
    oracle_step_kind_t kind;
    uint8_t interface;
    uint8_t byte;
    uint8_t byte_out;
    bool bad_parity; /* of each of the two */
    bool bad_parity_out;
    bool chaining;      /* suppress out is up */
    bool asks_for_data; /* service in is up */
    bool is_marked;     /* mark 0 in is up */
    oracle_second_byte_t second;
} oracle_step_t;

typedef enum {
    ORACLE_FAULT_IN_DATA,
    ORACLE_FAULT_OF_UNIT, /* that is connected, and whose address is known */
    ORACLE_FAULT_FROM_CPU,
    ORACLE_FAULT_ON_INTERFACE,
} oracle_fault_t;

/* Whether the referee can follow a scenario. The error is "file:line: cause". */
bool referee_covers(const scenario_t *scenario, sim_error_t *error);

/* `storage` is that of the run, all zero so far. `cells` may be NULL, and is added to. */
referee_t *referee_open(const scenario_t *scenario, const uint8_t *storage, oracle_cells_t *cells);
void referee_close(referee_t *referee);

/* "the oracle expects ..., but ...", or NULL as long as it agrees. */
const char *referee_disagreement(const referee_t *referee);

/* The scenario has stored these bytes, set a key, or given a byte bad parity. */
void referee_store(referee_t *referee, uint32_t address, uint32_t length);
void referee_key(referee_t *referee, uint32_t address, uint8_t key, bool fetch_protected);
void referee_spoil(referee_t *referee, uint32_t address);

/* The scenario has set the switch that allows a logout. */
void referee_log_switch(referee_t *referee, uint8_t number, bool is_on);

/* To be called for as long as the fault lasts. */
void referee_fault(referee_t *referee, uint8_t number, uint8_t interface, oracle_fault_t fault);

/* `requesting`: the channel is asking for an interruption. */
void referee_begin(referee_t *referee, oracle_operation_t operation, uint8_t number, uint8_t unit,
                   bool requesting);

/* `unit` is that of an interruption. */
void referee_end(referee_t *referee, uint8_t condition_code, uint8_t unit);

void referee_step(referee_t *referee, uint8_t number, oracle_step_t step);

/* No channel should be working now, and no status be owed. */
void referee_drained(referee_t *referee);

/* The run is over, perhaps with channels still working. */
void referee_conclude(referee_t *referee);

#endif
