/* Where streamed data stands (FIPS 60-2, 2.9.5). Its tags are pulses that do not wait for one
 * another, so they bypass the handshake's state and rules. */
#ifndef SIM_PROTOCOL_STREAM_H
#define SIM_PROTOCOL_STREAM_H

#include <stddef.h>

#include "protocol/offer.h"

/* Bus in may settle this long after a streamed request. */
#define STREAM_SKEW_TIME (22500 * WAVE_PS)

enum {
    MAX_REQUESTS = 128, /* over 34 us at the highest rate; a unit may give up after 8 */
};

typedef enum {
    STREAM_UNDECIDED, /* no data has moved since the connection began, or its last status */
    STREAM_INTERLOCKED,
    STREAM_FLOWING,
    STREAM_ENDING, /* status in is up */
} stream_mode_t;

typedef struct {
    wave_time_t rose;
    wave_time_t period; /* since the last on its line; 0: there was none */
    offer_t offer;
    bool is_late; /* it came after a disconnect or a selective reset */
} request_t;

/* Of service in and service out, or of data in and data out. LONG_AGO: there is none to go by. */
typedef struct {
    wave_time_t requested;
    wave_time_t answered;
} rhythm_t;

typedef struct {
    stream_mode_t mode;
    bool is_unsure; /* it may be interlocked, or have begun unseen: it is decoded, but not judged */
    bool is_overrun; /* more requests have gone unanswered than are kept */
    line_set_t owns; /* the tags that are up as its pulses */
    rhythm_t service;
    rhythm_t data;

    request_t latest;
    bool byte_due;           /* the latest request's has yet to be read */
    bool step_due;           /* and it has been answered already */
    wave_time_t answer_time; /* of the latest answer that moved data */
    bool answer_was_wide;

    size_t count;
    request_t unanswered[MAX_REQUESTS]; /* the oldest first */
} stream_t;

#endif
