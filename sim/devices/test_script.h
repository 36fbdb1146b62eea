/* What a test unit is to do, as its options say. An option may list one value for each command in
 * turn, and its last value holds from then on. */
#ifndef SIM_DEVICES_TEST_SCRIPT_H
#define SIM_DEVICES_TEST_SCRIPT_H

#include "devices/kind.h"
#include "scenario/numbers.h"

typedef struct {
    bool has_initial;
    uint8_t initial;
    uint8_t ending;
    uint8_t device_end; /* follows a status that has channel end alone */
    uint8_t sense;      /* after a unit check */
    uint32_t length;
    byte_string_t data; /* repeated; if it is empty, the bytes count up from zero */
    bool echoes;        /* or else a read gives the last block that was written */
    bool asks_retry;
    uint32_t retry_after; /* so many bytes, unless the request is the initial status */
    uint64_t data_delay_ns;
    uint64_t ending_delay_ns;
    uint64_t device_end_delay_ns;
} test_step_t;

typedef struct {
    uint8_t status;
    uint64_t time_ns;
} test_event_t;

typedef struct {
    test_step_t *steps; /* at least one */
    size_t step_count;
    test_event_t *events; /* unsolicited status, in order of time */
    size_t event_count;
    size_t event_capacity;
} test_script_t;

extern const own_option_t TEST_SCRIPT_OPTIONS[];

/* Refuses status that the interface standard forbids. On failure nothing needs freeing. */
bool test_script_read(test_script_t *script, const medium_source_t *source, sim_error_t *error);

void test_script_free(test_script_t *script);

/* What follows an initial status that has busy, or channel end alone. */
uint8_t test_step_status_after(const test_step_t *step, uint8_t initial);

/* That of a device of the kind `test`, given its state. */
const test_script_t *test_unit_script(const void *state);

#endif
