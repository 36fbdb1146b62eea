/* The few words in which the 2870's units are written. Section names in their comments are those of
 * IBM's 2870 Multiplexer Channel Theory of Operation, and many signals have the names of its lamps.
 */
#ifndef CHAN360_IBM2870_LOGIC_H
#define CHAN360_IBM2870_LOGIC_H

#include "chan360/architecture.h"
#include "common/fields.h"
#include "common/logic.h"
#include "common/parity.h"
#include "common/unit_rows.h"
#include "ibm2870/delays.h"
#include "ibm2870/units.h"

#define CHANNEL_STATE ibm2870_t

/* The same for a unit that each port has: `unit` is its state, and `name` its name as a string. */
// NOLINTBEGIN(bugprone-macro-parentheses): these are designators
#define PORT_CODE_REGISTER(unit, name, member, width, words, meaning)                              \
    ROW(unit.member, name "." #member, CHAN360_REGISTER, width, words, meaning)
#define PORT_CODE_WIRE(unit, name, member, width, words, meaning)                                  \
    ROW(unit.member, name "." #member, CHAN360_WIRE, width, words, meaning)
#define PORT_TIMER(unit, name, member, ns, meaning)                                                \
    ROW(unit.member, name "." #member, CHAN360_TIMER, BITS_IN(CHAN360_TICKS(ns)), NULL, meaning)
// NOLINTEND(bugprone-macro-parentheses)
#define PORT_REGISTER(unit, name, member, width, meaning)                                          \
    PORT_CODE_REGISTER(unit, name, member, width, NULL, meaning)
#define PORT_WIRE(unit, name, member, width, meaning)                                              \
    PORT_CODE_WIRE(unit, name, member, width, NULL, meaning)

extern const char *const ibm2870_outcomes[];
extern const char *const ibm2870_operations[];
extern const char *const ibm2870_jobs[];

static inline uint8_t port_of(uint8_t unit)
{
    if (unit < FIRST_SELECTOR_UNIT) {
        return MULTIPLEX;
    }
    return (uint8_t)(1 + (unit - FIRST_SELECTOR_UNIT) / UNITS_OF_A_SELECTOR);
}

static inline bool is_installed(const ibm2870_t *ch, unsigned port)
{
    return port <= ch->in.host.selector_subchannels;
}

/* A selector subchannel's high four bits are wired. */
static inline uint8_t unit_of(const ibm2870_t *ch, unsigned port)
{
    const unsigned unit = ch->tags[port].unit;

    if (port == MULTIPLEX) {
        return (uint8_t)unit;
    }
    return (uint8_t)(FIRST_SELECTOR_UNIT + (port - 1) * UNITS_OF_A_SELECTOR +
                     unit % UNITS_OF_A_SELECTOR);
}

static inline bool is_in_reset(const ibm2870_tags_t *q)
{
    return q->step >= TAGS_BEFORE_RESET;
}

/* A byte counter only counts up. For read backward its lane is inverted. */
static inline unsigned lane_of(unsigned count, unsigned operation)
{
    return operation == OPERATION_READ_BACKWARD ? count ^ BYTE_MASK : count;
}

static inline uint8_t byte_in_lane(uint64_t word, unsigned lane)
{
    return (uint8_t)(word >> (BYTE_MASK - lane) * CHAR_BIT);
}

static inline uint64_t with_byte_in_lane(uint64_t word, unsigned lane, uint8_t byte)
{
    const unsigned shift = (BYTE_MASK - lane) * CHAR_BIT;

    return (word & ~((uint64_t)UINT8_MAX << shift)) | (uint64_t)byte << shift;
}

/* The main channel is in the last tick of this step. */
static inline bool ends(const ibm2870_t *ch, ibm2870_step_t step)
{
    return ch->sequencer.ending_step == step;
}

static inline bool decides(const ibm2870_t *ch, ibm2870_verdict_t verdict)
{
    return ch->sequencer.verdict == verdict;
}

static inline bool is_job(const ibm2870_t *ch, ibm2870_job_t job)
{
    return ch->priority.job == job;
}

static inline bool begins_command(const ibm2870_t *ch)
{
    return is_job(ch, JOB_START) || is_job(ch, JOB_CHAIN) || is_job(ch, JOB_LOAD);
}

/* One of the diagnose instruction's lines, which count only with its select line. */
static inline bool is_diagnosed(const ibm2870_t *ch, bool line)
{
    return ch->in.diagnose.select_channel && line;
}

/* The sequence in progress is for this port. */
static inline bool serves(const ibm2870_t *ch, unsigned port)
{
    return ch->priority.job != JOB_NONE && ch->priority.port == port;
}

#endif
