/* The link between the bench and its VPI module inside Icarus Verilog's vvp.
 *
 * vvp gets the paths of the signals as arguments, and after them the path of the clock; a signal's
 * index is its place in that list. vvp's standard input is a socket that carries messages both
 * ways. The module begins with the width of every path, zero if there is no such thing. From then
 * on the bench sends the inputs that change, and the module answers with the signals that did.
 *
 * PATH@N is the Nth of 16 equal slices of a vector, from the most significant on. All 16 follow one
 * another in the list, and the width given for each is that of the whole vector. */
#ifndef SIM_ENGINES_ICARUS_LINK_H
#define SIM_ENGINES_ICARUS_LINK_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum {
    LINK_SLICE_MARK = '@',
    LINK_SLICES = 16,
};

typedef struct {
    uint64_t index;
    uint64_t value;
    uint64_t unknown; /* the bits that are X or Z; those are zero in the value */
} link_entry_t;

typedef struct {
    uint32_t edge; /* from the bench: a clock edge comes before the inputs change */
    uint32_t count;
    link_entry_t entries[];
} link_message_t;

typedef struct {
    FILE *stream;
    uint32_t path_count;
    link_message_t *incoming;
    link_message_t *outgoing;
} link_t;

/* Takes over the socket. Needs link_close() even if it fails. */
bool link_open(link_t *link, int socket, uint32_t path_count);
void link_close(link_t *link);

/* Adds to the outgoing message, which has room for one entry for each path. */
void link_add(link_t *link, link_entry_t entry);

/* These two return false if the other end has gone. Sending empties the outgoing message. */
bool link_send(link_t *link);
bool link_receive(link_t *link);

#endif
