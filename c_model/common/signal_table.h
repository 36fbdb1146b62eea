/* Macros for writing rows of a signal table. */
#ifndef CHAN360_COMMON_SIGNAL_TABLE_H
#define CHAN360_COMMON_SIGNAL_TABLE_H

#include "chan360/channel.h"
#include "chan360/timer.h"

#define SIGNAL_ROW(type, member, name_, kind_, width_, words_, meaning_)                           \
    {                                                                                              \
        .name = (name_), .meaning = (meaning_), .words = (words_),                                 \
        .offset = offsetof(type, member), .size = sizeof(((type *)NULL)->member),                  \
        .width = (width_), .kind = (kind_)                                                         \
    }

#define INPUT(line, width, meaning)                                                                \
    SIGNAL_ROW(chan360_ports_t, in.line, #line, CHAN360_INPUT, width, NULL, meaning)
#define OUTPUT(line, width, meaning)                                                               \
    SIGNAL_ROW(chan360_ports_t, out.line, #line, CHAN360_OUTPUT, width, NULL, meaning)

#define COPIED_ROWS(rows, copies)                                                                  \
    {                                                                                              \
        (rows), sizeof(rows) / sizeof((rows)[0]), (copies)                                         \
    }
#define SIGNAL_ROWS(rows) COPIED_ROWS(rows, CHAN360_ONCE)

/* The number of bits that a constant below 2^32 needs. */
#define BITS_IN_NIBBLE(n) (((n) >= 1) + ((n) >= 2) + ((n) >= 4) + ((n) >= 8))
#define BITS_IN_BYTE(n)   (BITS_IN_NIBBLE(n) + BITS_IN_NIBBLE((n) >> 4))
#define BITS_IN_HALF(n)   (BITS_IN_BYTE(n) + BITS_IN_BYTE((n) >> 8))
#define BITS_IN(n)        (BITS_IN_HALF(n) + BITS_IN_HALF((n) >> 16))

/* The rows for chan360_ports_t. */
extern const chan360_unit_t chan360_host_signals;
extern const chan360_unit_t chan360_cpu_signals;
extern const chan360_unit_t chan360_bcu_signals;
extern const chan360_unit_t chan360_bus_signals;
extern const chan360_unit_t chan360_each_bus_signals; /* for a machine that channels share */
extern const chan360_unit_t chan360_extra_signals;

#endif
