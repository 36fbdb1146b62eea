/* The few words in which the Model 40's units are written. Section names in their comments are
 * those of IBM's 2040 Processing Unit Maintenance Manual. As there, byte 0 of a register is its
 * high one: C0 and C1. */
#ifndef CHAN360_IBM2040_LOGIC_H
#define CHAN360_IBM2040_LOGIC_H

#include "chan360/architecture.h"
#include "common/logic.h"
#include "common/parity.h"
#include "common/unit_rows.h"
#include "ibm2040/delays.h"
#include "ibm2040/units.h"

#define CHANNEL_STATE ibm2040_t

static inline uint8_t byte_0(uint32_t halfword)
{
    return (uint8_t)(halfword >> CHAR_BIT);
}

static inline uint8_t byte_1(uint32_t halfword)
{
    return (uint8_t)halfword;
}

static inline uint8_t extension(uint32_t word)
{
    return (uint8_t)(word >> HALFWORD_BITS);
}

static inline uint16_t halfword_of(uint8_t high, uint8_t low)
{
    return (uint16_t)((unsigned)high << CHAR_BIT | low);
}

static inline bool is_selector(const ibm2040_t *ch)
{
    return ch->machine_reset.selector;
}

/* The CCW that is being fetched is not chained by data. */
static inline bool begins_command(const ibm2040_t *ch)
{
    return ch->connection.chaining || ch->instruction.serving;
}

/* The microinstruction is in its last tick, and has this in the field of that name. */

static inline bool orders(const ibm2040_t *ch, ibm2040_order_t order)
{
    return ch->access.done && ch->ros.order == order;
}

static inline bool signals(const ibm2040_t *ch, ibm2040_signal_t signal)
{
    return ch->access.done && ch->ros.signal == signal;
}

static inline bool sets(const ibm2040_t *ch, ibm2040_destination_t destination)
{
    return ch->access.done && ch->ros.to == destination;
}

static inline bool accesses(const ibm2040_t *ch, ibm2040_access_t access)
{
    return ch->access.done && ch->ros.access == access;
}

static inline bool accesses_ucw(const ibm2040_t *ch, ibm2040_access_t access,
                                ibm2040_ucw_t halfword)
{
    return accesses(ch, access) && ch->ros.emit == halfword;
}

#endif
