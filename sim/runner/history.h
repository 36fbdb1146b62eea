/* What has lately happened in one channel and on its bus-and-tag interfaces. */
#ifndef SIM_RUNNER_HISTORY_H
#define SIM_RUNNER_HISTORY_H

#include <stddef.h>
#include <stdint.h>

#include "chan360/channel.h"

enum {
    HISTORY_LENGTH = 12,
    HISTORY_FIRST_BYTES = 32, /* as many as a unit may have sense bytes */
};

/* The rise or fall of a tag. */
typedef struct {
    uint64_t time_ns;
    uint8_t interface;
    const char *tag;
    bool rose;
    bool has_byte; /* the tag marks a byte on its bus */
    uint8_t byte;
    bool has_second; /* and one on bus 1 */
    uint8_t second;
} tag_edge_t;

/* The latest selection of a unit that the channel began, and all that the unit has done since. */
typedef struct {
    uint64_t number; /* among the channel's selections, from 1 */
    uint8_t unit;
    bool unanswered; /* select out came back */
    bool has_command;
    uint8_t command;
    bool has_status;
    uint8_t status; /* the latest */
    uint64_t bytes;
    uint8_t first_bytes[HISTORY_FIRST_BYTES]; /* on bus in */
} selection_t;

typedef struct {
    chan360_bus_out_t out; /* the lines as last seen */
    chan360_bus_in_t in;
    uint8_t unit; /* the latest that was called, or answered a poll */
    bool polled;
    uint64_t inbound_edge; /* the number of the latest edge that marks a byte on bus in */
} interface_history_t;

typedef struct {
    const chan360_signal_t *status_signal; /* NULL: the channel shows none */
    uint8_t channel_status;                /* the latest other than zero */
    uint8_t interface_count;
    interface_history_t interfaces[CHAN360_MAX_INTERFACES];
    tag_edge_t edges[HISTORY_LENGTH]; /* a ring, for all the interfaces */
    uint64_t edge_count;
    selection_t units[UINT8_MAX + 1]; /* by address */
    uint64_t selections;
    uint64_t bytes;
    uint64_t command_bytes; /* the sum of the units' `bytes` */
} history_t;

history_t history_start(const chan360_channel_kind_t *kind);

/* Must see the channel's state in every tick in which more than a timer changes. */
void history_observe(history_t *history, const void *state, uint64_t time_ns);

/* Makes it as if the unit had never been selected. */
void history_forget(history_t *history, uint8_t unit);

/* The edges that are still kept, from the oldest at index 0, then NULL. */
const tag_edge_t *history_edge(const history_t *history, size_t index);

#endif
