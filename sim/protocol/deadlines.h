/* The rules that give a unit a time in which to act. Each is a stopwatch that runs while the unit
 * owes something, and is read when it stops. */
#ifndef SIM_PROTOCOL_DEADLINES_H
#define SIM_PROTOCOL_DEADLINES_H

#include "protocol/judge.h"

typedef enum {
    DUTY_FREE_BUS_IN,
    DUTY_DROP_IN_LINES,
    DUTY_ANSWER_SELECTION,
    DUTY_GO_ON_IN_BURST,
    DUTY_DISCONNECT,
    DUTY_OBEY_RESET,
    DUTY_DROP_ALERT,   /* these two are watched only once disconnect in has been up */
    DUTY_ANSWER_ALERT, /* the channel's */
    DUTY_COUNT
} duty_t;

typedef struct {
    unsigned debt; /* which of its kinds; 0: the watch stands */
    wave_time_t started;
    wave_time_t origin; /* from which the time is measured; it may be before the start */
    wave_time_t limit;
    line_t first_line; /* of those that are up and should not be: at the start, and of late */
    line_t last_line;
} stopwatch_t;

/* All zero is the start. */
typedef struct {
    stopwatch_t watches[DUTY_COUNT];

    /* The unit's delays in one selection add up. */
    uint64_t selection;
    wave_time_t selection_delay;
    wave_time_t selection_allowance;
    bool selection_reported;

    bool has_seen_alert;
} deadlines_t;

/* Before the edges of a time: whether a deadline has passed that makes the interlocks lapse. */
bool deadlines_are_missed(const deadlines_t *deadlines, const judge_t *judge);

/* After the edges of a time. */
void deadlines_follow(deadlines_t *deadlines, judge_t *judge);

/* At the end of the capture. */
void deadlines_finish(deadlines_t *deadlines, judge_t *judge);

#endif
