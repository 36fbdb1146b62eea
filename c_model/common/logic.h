/* The words in which every channel's units are written. */
#ifndef CHAN360_COMMON_LOGIC_H
#define CHAN360_COMMON_LOGIC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A set-reset latch. Reset wins. */
static inline bool latch(bool q, bool set, bool reset)
{
    return (q || set) && !reset;
}

/* The first is the most significant. */
static inline uint64_t bits_of(const bool *bits, size_t count)
{
    uint64_t value = 0;

    for (size_t i = 0; i < count; i++) {
        value = value << 1 | (bits[i] ? 1U : 0U);
    }
    return value;
}

#endif
