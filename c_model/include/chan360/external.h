/* A control unit that works the lines of the interface itself, where a chan360_device_t leaves them
 * to the library. chan360_system_add_external() puts one on a cable.
 *
 * Its state is hidden from the system, which therefore has no slack while there is such a unit. */
#ifndef CHAN360_EXTERNAL_H
#define CHAN360_EXTERNAL_H

#include <stdbool.h>
#include <stdint.h>

#include "chan360/ports.h"

/* What one unit drives. The lines are ORed with those of the other units, so it keeps them all low
 * while it has nothing to say. Only `bus.select_in` is not: that is select out as the unit passes
 * it on, which goes to the next unit, and from the last one back to the channel. */
typedef struct {
    chan360_bus_in_t bus;
    bool metering_in;
} chan360_unit_lines_t;

typedef struct {
    /* The clock edge. `out` is the lines as they reach the unit, whose select out comes from the
     * unit before it. The result stands until the next edge. */
    chan360_unit_lines_t (*tick)(void *state, const chan360_bus_out_t *out);
    void *state;
    uint8_t address; /* chooses the interface; the unit may answer to others too */

    /* For this long after each initial selection and each byte, the unit counts as timing a delay.
     * See chan360_system_units_timing(). */
    uint64_t patience_ns;
} chan360_external_t;

#endif
