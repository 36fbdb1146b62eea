#include "engines/verilator/slices.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

void slices_add(slices_t *slices, const chan360_signal_t *signal, shim_variable_t variable)
{
    slices->ports =
        memory_reserve(slices->ports, &slices->capacity, slices->count + 1, sizeof *slices->ports);
    slices->ports[slices->count++] = (sliced_port_t){.signal = signal, .variable = variable};
    if (signal->kind == CHAN360_INPUT) {
        memset(variable.value, 0, variable.size);
    }
}

void slices_free(slices_t *slices)
{
    free(slices->ports);
}

/* Bits count from the least significant. A variable is one integer, or if none would hold it, an
 * array of 32-bit words with the least significant first. */
static uint8_t *byte_with(const shim_variable_t *variable, unsigned bit)
{
    const bool big_endian = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;
    const size_t word = variable->size > sizeof(uint64_t) ? sizeof(uint32_t) : variable->size;
    const size_t reversal = (word - 1) * big_endian; /* of the bytes in a word */

    return (uint8_t *)variable->value + ((bit / CHAR_BIT) ^ reversal);
}

static unsigned lowest_bit(const sliced_port_t *port, unsigned place)
{
    return (CHAN360_PLACES - 1 - place) * port->signal->width;
}

static void put_slice(const sliced_port_t *port, unsigned place, uint64_t value)
{
    for (unsigned i = 0; i < port->signal->width; i++) {
        const unsigned bit = lowest_bit(port, place) + i;
        const unsigned mask = 1U << bit % CHAR_BIT;
        uint8_t *byte = byte_with(&port->variable, bit);

        *byte = (uint8_t)((value >> i & 1U) != 0 ? *byte | mask : *byte & ~mask);
    }
}

static uint64_t get_slice(const sliced_port_t *port, unsigned place)
{
    uint64_t value = 0;

    for (unsigned i = 0; i < port->signal->width; i++) {
        const unsigned bit = lowest_bit(port, place) + i;
        const uint64_t byte = *byte_with(&port->variable, bit);

        value |= (byte >> bit % CHAR_BIT & 1U) << i;
    }
    return value;
}

static void pack_place(slices_t *slices, unsigned place, const chan360_inputs_t *inputs)
{
    for (size_t i = 0; i < slices->count; i++) {
        const chan360_signal_t *signal = slices->ports[i].signal;

        if (signal->kind != CHAN360_INPUT) {
            continue;
        }

        const uint64_t value = chan360_signal_get(signal, inputs);
        if (value != chan360_signal_get(signal, &slices->packed[place])) {
            put_slice(&slices->ports[i], place, value);
        }
    }
    memcpy(&slices->packed[place], inputs, sizeof *inputs);
}

void slices_pack(slices_t *slices, const chan360_inputs_t *const inputs[CHAN360_PLACES])
{
    for (unsigned place = 0; place < CHAN360_PLACES; place++) {
        /* Padding that differs costs only time. */
        const void *now = inputs[place];

        if (now != NULL &&
            memcmp(now, (const void *)&slices->packed[place], sizeof **inputs) != 0) {
            pack_place(slices, place, inputs[place]);
        }
    }
}

void slices_unpack(slices_t *slices, void *state)
{
    for (size_t i = 0; i < slices->count; i++) {
        sliced_port_t *port = &slices->ports[i];

        if (port->signal->kind != CHAN360_OUTPUT ||
            memcmp(port->unpacked, port->variable.value, port->variable.size) == 0) {
            continue;
        }
        memcpy(port->unpacked, port->variable.value, port->variable.size);
        for (unsigned place = 0; place < CHAN360_PLACES; place++) {
            char *ports = (char *)state + chan360_place_offset(slices->machine, (uint8_t)place);

            chan360_signal_set(port->signal, ports, get_slice(port, place));
        }
    }
}
