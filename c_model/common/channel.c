/* Finding channels and their signals, and reading signals without knowing the channel's type. */
#include "chan360/channel.h"

#include <string.h>

#include "chan360/timer.h"

const chan360_channel_kind_t *const chan360_channel_kinds[] = {
    &chan360_ibm2860,
    &chan360_ibm2870,
    &chan360_ibm2040_mpx,
    &chan360_ibm2040_selector,
    &chan360_amdahl470_selector,
    &chan360_amdahl470_byte,
    &chan360_amdahl470_block,
    NULL,
};

const chan360_channel_kind_t *chan360_find_kind(const char *name)
{
    for (const chan360_channel_kind_t *const *kind = chan360_channel_kinds; *kind; kind++) {
        if (strcmp((*kind)->name, name) == 0) {
            return *kind;
        }
    }
    return NULL;
}

const chan360_signal_t *chan360_find_signal(const chan360_channel_kind_t *kind, const char *name)
{
    for (const chan360_unit_t *const *unit = kind->units; *unit; unit++) {
        for (size_t i = 0; i < (*unit)->count; i++) {
            if (strcmp((*unit)->signals[i].name, name) == 0) {
                return &(*unit)->signals[i];
            }
        }
    }
    return NULL;
}

bool chan360_kind_can_run(const chan360_channel_kind_t *kind)
{
    return kind->longest_tick_ns == 0 || CHAN360_TICK_NS <= kind->longest_tick_ns;
}

size_t chan360_signal_count(const chan360_channel_kind_t *kind)
{
    size_t count = 0;

    for (const chan360_unit_t *const *unit = kind->units; *unit; unit++) {
        count += (*unit)->count;
    }
    return count;
}

const chan360_signal_t *chan360_signal_at(const chan360_channel_kind_t *kind, size_t index)
{
    for (const chan360_unit_t *const *unit = kind->units; *unit; unit++) {
        if (index < (*unit)->count) {
            return &(*unit)->signals[index];
        }
        index -= (*unit)->count;
    }
    return NULL;
}

bool chan360_is_register(const chan360_signal_t *signal)
{
    return signal->kind == CHAN360_REGISTER || signal->kind == CHAN360_TIMER;
}

uint64_t chan360_signal_get(const chan360_signal_t *signal, const void *state)
{
    const void *field = (const char *)state + signal->offset;

    switch (signal->size) {
    case sizeof(uint8_t):
        return *(const uint8_t *)field;
    case sizeof(uint16_t):
        return *(const uint16_t *)field;
    case sizeof(uint32_t):
        return *(const uint32_t *)field;
    default:
        return *(const uint64_t *)field;
    }
}

void chan360_signal_set(const chan360_signal_t *signal, void *state, uint64_t value)
{
    void *field = (char *)state + signal->offset;

    switch (signal->size) {
    case sizeof(uint8_t):
        *(uint8_t *)field = (uint8_t)value;
        break;
    case sizeof(uint16_t):
        *(uint16_t *)field = (uint16_t)value;
        break;
    case sizeof(uint32_t):
        *(uint32_t *)field = (uint32_t)value;
        break;
    default:
        *(uint64_t *)field = value;
        break;
    }
}
