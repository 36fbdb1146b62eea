#include "protocol/lookahead.h"

#include <string.h>

void lookahead_add(lookahead_t *ahead, observation_t observation)
{
    ahead->waiting[ahead->count++] = observation;
    ahead->seen_until = observation.time;
}

void lookahead_drop_oldest(lookahead_t *ahead)
{
    ahead->count--;
    if (ahead->count != 0) {
        memmove(ahead->waiting, ahead->waiting + 1, ahead->count * sizeof ahead->waiting[0]);
    }
}

bus_t lookahead_byte(const lookahead_t *ahead, line_t tag, bus_t before, wave_time_t time)
{
    bus_t byte = before;
    bool has_tag = true;
    bool is_freed = false;

    for (size_t i = 0; has_tag && i < ahead->count && ahead->waiting[i].time <= time; i++) {
        const levels_t *levels = &ahead->waiting[i].levels;

        has_tag = (levels->up & LINE(tag)) != 0;
        is_freed = levels->in.bits == 0 && byte.bits != 0;
        if (has_tag && !is_freed) {
            byte = levels->in;
        }
    }

    const bool is_settled = has_tag && !is_freed && ahead->seen_until >= time;
    return is_settled || bus_looks_driven(byte) ? byte : UNKNOWN_BYTE;
}
