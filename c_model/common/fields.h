/* The fields of a CCW, a CAW and a CSW, for a channel that holds them as doublewords. */
#ifndef CHAN360_COMMON_FIELDS_H
#define CHAN360_COMMON_FIELDS_H

#include <stdint.h>

#include "chan360/architecture.h"

/* By how far from the right they end. */
enum {
    KEY_SHIFT = 60,
    COMMAND_SHIFT = 56,
    ADDRESS_SHIFT = 32,
    FLAGS_SHIFT = 24,
    UNIT_STATUS_SHIFT = 24,
    CHANNEL_STATUS_SHIFT = 16,
};

static inline uint32_t address_in(uint64_t word)
{
    return (uint32_t)(word >> ADDRESS_SHIFT) % CHAN360_MAX_STORAGE;
}

#endif
