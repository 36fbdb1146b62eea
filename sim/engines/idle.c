#include "engines/idle.h"

#include <stdlib.h>
#include <string.h>

#include "chan360/timer.h"
#include "support/memory.h"

static chan360_timer_t *timer_at(void *state, size_t offset)
{
    return (chan360_timer_t *)((char *)state + offset);
}

void idle_init(idle_t *idle, const chan360_channel_kind_t *kind)
{
    const size_t signal_count = chan360_signal_count(kind);

    *idle = (idle_t){
        .state_size = kind->state_size,
        .timers.offsets = memory_new(signal_count, sizeof(size_t)),
        .counting.offsets = memory_new(signal_count, sizeof(size_t)),
    };
    for (size_t i = 0; i < signal_count; i++) {
        const chan360_signal_t *signal = chan360_signal_at(kind, i);

        if (signal->kind == CHAN360_TIMER) {
            idle->timers.offsets[idle->timers.count++] = signal->offset;
        }
    }
}

void idle_free(idle_t *idle)
{
    free(idle->timers.offsets);
    free(idle->counting.offsets);
}

/* With the timers made alike, one comparison of memory does for all the rest. */
uint32_t idle_slack(idle_t *idle, void *before, const void *after)
{
    const size_t *const end = idle->timers.offsets + idle->timers.count;
    size_t counting = 0;
    uint32_t slack = UINT32_MAX;

    for (const size_t *offset = idle->timers.offsets; offset != end; offset++) {
        chan360_timer_t *was = timer_at(before, *offset);
        const chan360_timer_t now = *(const chan360_timer_t *)((const char *)after + *offset);

        if (now.count == was->count) {
            continue;
        }
        if (now.count + 1 != was->count || chan360_timer_elapsed(now)) {
            return 0;
        }
        *was = now;
        idle->counting.offsets[counting++] = *offset;
        slack = chan360_timer_slack(now, slack);
    }
    idle->counting.count = counting;
    return memcmp(before, after, idle->state_size) == 0 ? slack : 0;
}

void idle_skip(const idle_t *idle, void *state, uint32_t ticks)
{
    for (size_t i = 0; i < idle->counting.count; i++) {
        chan360_timer_t *timer = timer_at(state, idle->counting.offsets[i]);

        *timer = chan360_timer_advance(*timer, ticks);
    }
}
