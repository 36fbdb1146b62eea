/* A set of device addresses. */
#ifndef SIM_PROTOCOL_DEVICE_SET_H
#define SIM_PROTOCOL_DEVICE_SET_H

#include <limits.h>
#include <stdbool.h>
#include <stdint.h>

#include "support/error.h"

enum {
    DEVICE_COUNT = 256,
};

/* All zero is empty. */
typedef struct {
    uint8_t bits[DEVICE_COUNT / CHAR_BIT];
    uint16_t count;
} device_set_t;

bool device_set_has(const device_set_t *set, uint8_t device);

/* Adds "all", or addresses and ranges in hexadecimal: "1A,80-8F". */
bool device_set_parse(device_set_t *set, const char *text, sim_error_t *error);

#endif
