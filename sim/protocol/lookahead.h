/* Levels that have been observed and not yet followed. Bus in is read 100 ns after its tag rises,
 * so an answer that comes sooner has to wait here until that time has been seen. */
#ifndef SIM_PROTOCOL_LOOKAHEAD_H
#define SIM_PROTOCOL_LOOKAHEAD_H

#include <stddef.h>

#include "protocol/lines.h"

enum {
    LOOKAHEAD_SIZE = 64,
};

typedef struct {
    wave_time_t time;
    levels_t levels;
    extension_t extension;
} observation_t;

/* All zero is empty. */
typedef struct {
    observation_t waiting[LOOKAHEAD_SIZE]; /* the oldest first */
    size_t count;
    wave_time_t seen_until;
} lookahead_t;

/* There must be room. */
void lookahead_add(lookahead_t *ahead, observation_t observation);
void lookahead_drop_oldest(lookahead_t *ahead);

/* The byte on bus in at `time`, under a tag that the oldest levels answer. A unit that has its
 * answer may drop the tag or free the bus before then. In that case this is the last byte that it
 * drove, which may have been unsettled, and so is unknown if its parity is bad. */
bus_t lookahead_byte(const lookahead_t *ahead, line_t tag, bus_t before, wave_time_t time);

#endif
