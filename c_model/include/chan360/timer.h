/* The one kind of delay: a counter of ticks that stands in for a delay line or a singleshot.
 *
 * Logic may ask only whether a timer is running and whether it is in its last tick. Every count
 * above one therefore behaves alike, which is what lets an engine skip idle time. */
#ifndef CHAN360_TIMER_H
#define CHAN360_TIMER_H

#include <stdbool.h>
#include <stdint.h>

/* The length of a tick, fixed when the library is built. Its pkg-config file passes that on. */
#ifndef CHAN360_TICK_NS
#define CHAN360_TICK_NS 25
#endif

#if CHAN360_TICK_NS != 10 && CHAN360_TICK_NS != 20 && CHAN360_TICK_NS != 25 && CHAN360_TICK_NS != 50
#error "a tick is 10, 20, 25 or 50 ns"
#endif

/* Structures differ with the tick, so the functions that begin them have it in their names, as in
 * chan360_system_init_tick25. A program that was compiled for another tick then does not link. */
#define CHAN360_WITH_TICK(name)        CHAN360_WITH_NUMBER(name, CHAN360_TICK_NS)
#define CHAN360_WITH_NUMBER(name, ns)  CHAN360_PASTE_NUMBER(name, ns)
#define CHAN360_PASTE_NUMBER(name, ns) name##_tick##ns

/* Delays are minimums, so they round up. */
#define CHAN360_TICKS(ns) (((ns) + CHAN360_TICK_NS - 1) / CHAN360_TICK_NS)

typedef struct {
    uint32_t count; /* ticks to go */
} chan360_timer_t;

static inline bool chan360_timer_running(chan360_timer_t timer)
{
    return timer.count != 0;
}

/* True in the last tick, so that whatever it sets changes just as the delay is over. */
static inline bool chan360_timer_ending(chan360_timer_t timer)
{
    return timer.count == 1;
}

/* True from the last tick on. */
static inline bool chan360_timer_elapsed(chan360_timer_t timer)
{
    return timer.count <= 1;
}

static inline chan360_timer_t chan360_timer_start(uint64_t ns)
{
    const uint64_t ticks = CHAN360_TICKS(ns);
    const chan360_timer_t timer = {ticks < UINT32_MAX ? (uint32_t)ticks : UINT32_MAX};

    return timer;
}

static inline chan360_timer_t chan360_timer_advance(chan360_timer_t timer, uint32_t ticks)
{
    timer.count = timer.count > ticks ? timer.count - ticks : 0;
    return timer;
}

/* One tick. While `start` stays true the timer stays full, so it can time a level too. */
static inline chan360_timer_t chan360_timer_next(chan360_timer_t timer, bool start, uint64_t ns)
{
    return start ? chan360_timer_start(ns) : chan360_timer_advance(timer, 1);
}

/* The lesser of `ticks` and the ticks that may pass before the timer is in its last one. */
static inline uint32_t chan360_timer_slack(chan360_timer_t timer, uint32_t ticks)
{
    return timer.count != 0 && timer.count - 1 < ticks ? timer.count - 1 : ticks;
}

#endif
