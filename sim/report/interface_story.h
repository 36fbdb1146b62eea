/* Tells what passes on a bus-and-tag interface, from its lines alone (FIPS 60-2, 2.3 and 2.5). */
#ifndef SIM_REPORT_INTERFACE_STORY_H
#define SIM_REPORT_INTERFACE_STORY_H

#include "chan360/ports.h"
#include "report/guide.h"
#include "report/interface_lines.h"
#include "report/teller.h"
#include "report/trace.h"

/* A unit's latest command. In byte mode it outlasts the connection. */
typedef struct {
    bool is_writing;
    uint64_t bytes;
    uint64_t byte_ns;
} unit_transfer_t;

/* Fill in the first two members, and leave the rest zero. */
typedef struct {
    const guide_t *guide;
    uint8_t number; /* of the interface */

    bus_uses_t uses;
    uint8_t bytes_passed; /* at the latest edge */
    uint64_t gap_ns;      /* since the command's byte before; 0 for its first */

    bool is_selecting; /* the channel began this connection, and has no initial status yet */
    bool has_unit;     /* the connection has named one */
    uint8_t unit;
    uint64_t connection_bytes;
    bool is_data_poll;       /* the connection began with a poll, and has had no status */
    interface_line_t answer; /* the latest out tag that answered an in tag */
    uint8_t status;
    uint64_t address_out_ns;
    uint64_t status_ns;
    unit_transfer_t transfers[UINT8_MAX + 1];
} interface_story_t;

void interface_story_follow(interface_story_t *story, teller_t *teller,
                            const chan360_ports_t *before, const chan360_ports_t *now);

#endif
