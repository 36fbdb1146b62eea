/* The changes of some signals of one channel, kept in memory for a drawing. */
#ifndef SIM_REPORT_TRACE_H
#define SIM_REPORT_TRACE_H

#include "chan360/channel.h"
#include "runner/meanings.h"

/* What the tags say that a byte on bus out or bus in is. */
typedef enum {
    USE_NONE,
    USE_ADDRESS,
    USE_COMMAND,
    USE_STATUS,
    USE_DATA,
} bus_use_t;

typedef struct {
    bus_use_t out;
    bus_use_t in;
} bus_uses_t;

/* On a bus, the same value comes again if it has a new use. */
typedef struct {
    uint64_t time_ns;
    uint64_t value;
    bus_use_t use;
} change_t;

typedef struct {
    const chan360_signal_t *signal;
    const void *source; /* where the signal lies, if not in the channel's state */
    chan360_format_t format;
    change_t *changes; /* the first is the value at the beginning */
    size_t count;
    size_t capacity;
    bool is_bus_out;
    bool is_bus_in;
    bool is_bus_1;     /* of the bus extension */
    uint8_t interface; /* of a bus */
    bus_use_t present_use;
} track_t;

typedef struct {
    const chan360_channel_kind_t *kind;
    track_t *tracks;
    size_t count;
    size_t capacity;
    size_t changes; /* in all */
} trace_t;

/* Before the first observation. A signal that is there already is not added again. `source` is NULL
 * for one of the channel's own. */
void trace_add(trace_t *trace, const chan360_signal_t *signal, const void *source);

void trace_observe(trace_t *trace, uint64_t time_ns, const void *state,
                   const bus_uses_t uses[CHAN360_MAX_INTERFACES]);

/* NULL if the signal is not traced. */
const track_t *trace_find(const trace_t *trace, const char *name);

void trace_free(trace_t *trace);

/* The index of the change that holds at this time; before the first, 0. */
size_t track_index_at(const track_t *track, uint64_t time_ns);

/* In hexadecimal digits, as many as the signal's width needs. */
phrase_t track_digits(const track_t *track, size_t index);

/* What the value means, such as "read" or "sequence 3". Empty if there is nothing to say. */
phrase_t track_words(const track_t *track, size_t index);

#endif
