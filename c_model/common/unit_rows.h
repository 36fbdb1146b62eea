/* The rows of a channel's own units. The channel defines CHANNEL_STATE as the type of its state,
 * and each row is named as its member is. */
#ifndef CHAN360_COMMON_UNIT_ROWS_H
#define CHAN360_COMMON_UNIT_ROWS_H

#include "common/signal_table.h"

#define ROW(member, name, kind, width, words, meaning)                                             \
    SIGNAL_ROW(CHANNEL_STATE, member, name, kind, width, words, meaning)

#define REGISTER(member, width, meaning)                                                           \
    ROW(member, #member, CHAN360_REGISTER, width, NULL, meaning)
#define WIRE(member, width, meaning) ROW(member, #member, CHAN360_WIRE, width, NULL, meaning)
#define TIMER(member, ns, meaning)                                                                 \
    ROW(member, #member, CHAN360_TIMER, BITS_IN(CHAN360_TICKS(ns)), NULL, meaning)
#define CODE_REGISTER(member, width, words, meaning)                                               \
    ROW(member, #member, CHAN360_REGISTER, width, words, meaning)
#define CODE_WIRE(member, width, words, meaning)                                                   \
    ROW(member, #member, CHAN360_WIRE, width, words, meaning)

#endif
