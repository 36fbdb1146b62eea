/* Tells what passes on a bus-and-tag interface, from its lines alone (FIPS 60-2, 2.3 and 2.5). */
#ifndef SIM_REPORT_INTERFACE_STORY_H
#define SIM_REPORT_INTERFACE_STORY_H

#include "chan360/ports.h"
#include "report/teller.h"
#include "report/trace.h"

/* Starts zeroed. */
typedef struct {
    bus_uses_t uses;
    bool byte_passed; /* at the latest edge */
    uint64_t gap_ns;  /* since the command's byte before; 0 for its first */

    bool is_selecting; /* the channel began this connection, and has no initial status yet */
    bool is_writing;
    uint8_t status;
    uint64_t bytes; /* of this command */
    uint64_t address_out_ns;
    uint64_t byte_ns;
    uint64_t status_ns;
} interface_story_t;

void interface_story_follow(interface_story_t *story, teller_t *teller,
                            const chan360_ports_t *before, const chan360_ports_t *now);

#endif
