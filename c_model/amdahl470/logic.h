/* The few words in which the 470's units are written. Section names in their comments are those of
 * Amdahl's 470V/5-I Machine Reference Manual. */
#ifndef CHAN360_AMDAHL470_LOGIC_H
#define CHAN360_AMDAHL470_LOGIC_H

#include "amdahl470/delays.h"
#include "amdahl470/units.h"
#include "common/fields.h"
#include "common/logic.h"
#include "common/parity.h"
#include "common/unit_rows.h"

#define CHANNEL_STATE amdahl470_t

extern const char *const amdahl470_operations[];
extern const char *const amdahl470_refusals[];
extern const char *const amdahl470_jobs[];

enum {
    WORD_BITS = 32,
    CLASS_MASK = 0x0F, /* of a command */
};

/* A channel's address word in the CBS is laid out like a CAW, with the IDA flag in bit 7. */
enum {
    CBS_KEY_SHIFT = 28,
    CBS_IDA_SHIFT = 24,
};

static inline uint32_t address_word(uint8_t key, bool ida, uint32_t address)
{
    return (uint32_t)key << CBS_KEY_SHIFT | (uint32_t)ida << CBS_IDA_SHIFT | address;
}

/* The word of the CBS to which a channel's pointer points. */
static inline uint8_t buffer_word(uint8_t channel, unsigned pointer)
{
    return (uint8_t)((unsigned)channel * CBS_CHANNEL_WORDS + pointer % BUFFER_BYTES / WORD_BYTES);
}

static inline uint8_t address_word_of(uint8_t channel)
{
    return (uint8_t)(channel * CBS_CHANNEL_WORDS + CBS_ADDRESS_WORD);
}

/* An entry of the shifting channel state */

static inline const amdahl470_entry_t *entry_at(const amdahl470_t *ch, unsigned place)
{
    return &ch->places[place].scs;
}

/* Where the same entry is after this cycle. */
static inline amdahl470_entry_t *entry_after(amdahl470_t *d, unsigned place)
{
    return &d->places[(place + 1) % PLACE_COUNT].scs;
}

static inline const chan360_host_in_t *jumpers_of(const amdahl470_t *ch, uint8_t channel)
{
    return &ch->places[channel].in.host;
}

/* The bytes in its buffer. */
static inline uint8_t fill_of(const amdahl470_entry_t *entry)
{
    const int lead = entry->daclp - entry->ciclp;

    return (uint8_t)((entry->top == OPERATION_WRITE ? lead : -lead) & POINTER_MASK);
}

static inline bool has_input(const amdahl470_entry_t *entry)
{
    return entry->top != OPERATION_WRITE && fill_of(entry) != 0;
}

/* Its interface is free, and no selection is to come. */
static inline bool is_free(const amdahl470_entry_t *entry)
{
    return entry->gts == GTS_IDLE && !entry->select;
}

/* Any check but a data check ends the transfer. */
static inline bool is_stopped(const amdahl470_entry_t *entry)
{
    return entry->overflow || entry->program_check || entry->protection_check ||
           (entry->causes & (ANY_IFCC | ANY_CCC)) != 0;
}

/* Adds causes of checks, and marks the kinds that have now come more than once. */
static inline uint16_t with_causes(uint16_t causes, unsigned more)
{
    const bool second_cdc = (causes & ANY_CDC) != 0 && (more & ANY_CDC) != 0;
    const bool second_ifcc = (causes & ANY_IFCC) != 0 && (more & ANY_IFCC) != 0;
    const bool second_ccc = (causes & ANY_CCC) != 0 && (more & ANY_CCC) != 0;
    const bool multiples[] = {second_cdc, second_ifcc, second_ccc};

    return (uint16_t)(causes | more | bits_of(multiples, sizeof multiples / sizeof multiples[0]));
}

static inline uint8_t machine_checks(uint16_t causes)
{
    const bool checks[] = {(causes & ANY_CDC) != 0, (causes & ANY_CCC) != 0,
                           (causes & ANY_IFCC) != 0, false};

    return (uint8_t)bits_of(checks, sizeof checks / sizeof checks[0]);
}

/* The OCL */

/* It is in the last tick of this step. */
static inline bool ends(const amdahl470_t *ch, amdahl470_ols_t ols)
{
    return ch->ocl.ending_ols == ols;
}

static inline bool is_job(const amdahl470_t *ch, amdahl470_job_t job)
{
    return ch->ocl.job == job;
}

static inline bool is_verdict(const amdahl470_t *ch, amdahl470_verdict_t verdict)
{
    return ch->ocl.verdict == verdict;
}

/* It works for a channel that is doing an IPL. */
static inline bool serves_ipl(const amdahl470_t *ch)
{
    return ch->ipl.loading && ch->instruction.channel == ch->seen.channel;
}

static inline bool has_flag(const amdahl470_t *ch, chan360_flag_t flag)
{
    return (ch->subchannel.flags & flag) != 0;
}

/* It has been brought a status byte. */
static inline bool has_status(const amdahl470_t *ch)
{
    return is_job(ch, JOB_STATUS) && ch->seen.outcome <= OUTCOME_SHORT_BUSY;
}

/* The subchannel has an operation, and it is that of the OCL's unit. */
static inline bool is_own_unit(const amdahl470_t *ch)
{
    const amdahl470_subchannel_t *subchannel = &ch->subchannel;

    return (subchannel->state == SUBCHANNEL_WORKING || subchannel->state == SUBCHANNEL_AWAITING) &&
           subchannel->unit == ch->ocl.unit;
}

#endif
