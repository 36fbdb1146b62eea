/* What the OCL makes of a job, once it has the subchannel. The manual leaves all this to the
 * System/370 Principles of Operation, and command retry to the interface standard. */
#include "amdahl470/logic.h"

enum {
    UNUSUAL_STATUS = CHAN360_ATTENTION | CHAN360_CONTROL_UNIT_END | CHAN360_BUSY |
                     CHAN360_UNIT_CHECK | CHAN360_UNIT_EXCEPTION,
    RETRY_STATUS = CHAN360_STATUS_MODIFIER | CHAN360_CHANNEL_END | CHAN360_UNIT_CHECK,
    CHECKS_BUT_LENGTH = UINT8_MAX & ~(CHAN360_PCI | CHAN360_INCORRECT_LENGTH),
};

/* For the CPU */

/* A channel that has just become free may still be marked as in a burst. */
static bool is_in_burst(const amdahl470_entry_t *seen)
{
    return seen->burst && !is_free(seen);
}

static amdahl470_verdict_t judge_instruction(const amdahl470_t *ch)
{
    const amdahl470_subchannel_t *subchannel = &ch->subchannel;
    const bool has_ended = subchannel->state == SUBCHANNEL_ENDED;

    if (ch->in.cpu.uabo_parity != parity_of(ch->in.cpu.uabo)) {
        return VERDICT_REPORT_TEST;
    }
    if (is_in_burst(&ch->seen)) {
        return is_job(ch, JOB_HALT) ? VERDICT_HALT : VERDICT_BUSY;
    }
    if (is_job(ch, JOB_HALT)) {
        return has_ended ? VERDICT_AVAILABLE : VERDICT_TEST;
    }
    if (is_job(ch, JOB_TEST) && has_ended && subchannel->unit == ch->ocl.unit) {
        return VERDICT_TAKE;
    }
    if (subchannel->state != SUBCHANNEL_AVAILABLE) {
        return VERDICT_BUSY;
    }
    return is_job(ch, JOB_TEST) ? VERDICT_TEST : VERDICT_START;
}

static amdahl470_verdict_t judge_channel(const amdahl470_entry_t *seen)
{
    if (is_in_burst(seen)) {
        return VERDICT_BUSY;
    }
    return seen->pending != 0 || seen->attention ? VERDICT_PENDING : VERDICT_AVAILABLE;
}

/* Status that was stacked is fetched as Test I/O would. */
static amdahl470_verdict_t judge_interruption(const amdahl470_t *ch)
{
    if (ch->seen.pending == 0) {
        return VERDICT_TEST;
    }
    return ch->subchannel.state == SUBCHANNEL_ENDED ? VERDICT_TAKE : VERDICT_PCI;
}

/* For status */

bool amdahl470_ocl_wrong_length(const amdahl470_t *ch)
{
    const amdahl470_subchannel_t *subchannel = &ch->subchannel;
    const bool had_data = subchannel->state == SUBCHANNEL_WORKING && !ch->seen.initial;
    const bool is_suppressed =
        has_flag(ch, CHAN360_FLAG_SLI) && !has_flag(ch, CHAN360_FLAG_CHAIN_DATA);

    return had_data && (subchannel->overflow || subchannel->count != 0) && !is_suppressed &&
           !subchannel->stop;
}

static bool may_go_on(const amdahl470_t *ch)
{
    return ch->seen.outcome == OUTCOME_STATUS && !ch->subchannel.halted &&
           (ch->subchannel.channel_status & CHECKS_BUT_LENGTH) == 0;
}

/* The first command of an IPL has no CCW to fetch again. */
bool amdahl470_ocl_is_retry(const amdahl470_t *ch)
{
    const bool is_asked = ch->seen.marked && (ch->seen.byte & ~CHAN360_DEVICE_END) == RETRY_STATUS;

    return is_asked && may_go_on(ch) && ch->subchannel.state == SUBCHANNEL_WORKING &&
           !serves_ipl(ch);
}

static bool chains(const amdahl470_t *ch)
{
    return ch->subchannel.retrying ||
           (has_flag(ch, CHAN360_FLAG_CHAIN_COMMAND) && !has_flag(ch, CHAN360_FLAG_CHAIN_DATA));
}

static bool is_normal(const amdahl470_t *ch)
{
    const uint8_t status = ch->seen.byte;
    const bool has_ended = (status & CHAN360_CHANNEL_END) != 0 ||
                           ((status & CHAN360_DEVICE_END) != 0 && !ch->seen.initial);

    return may_go_on(ch) && has_ended && (status & UNUSUAL_STATUS) == 0 &&
           !amdahl470_ocl_wrong_length(ch);
}

static amdahl470_verdict_t judge_test(const amdahl470_t *ch)
{
    const amdahl470_entry_t *seen = &ch->seen;
    const bool is_zero = seen->outcome == OUTCOME_STATUS && seen->byte == 0;

    if (seen->outcome == OUTCOME_NO_SELECTION && ch->instruction.selecting) {
        return VERDICT_NOT_OPERATIONAL;
    }
    return is_zero && ch->instruction.job == JOB_TEST ? VERDICT_AVAILABLE : VERDICT_REPORT_TEST;
}

/* An IPL is over at its last channel end, as any other program is. */
static amdahl470_verdict_t judge_operation(const amdahl470_t *ch)
{
    const amdahl470_entry_t *seen = &ch->seen;
    const bool device_end = (seen->byte & CHAN360_DEVICE_END) != 0;
    const bool normal = is_normal(ch);

    if (seen->outcome == OUTCOME_STATUS && seen->initial && seen->byte == 0) {
        return VERDICT_STARTED;
    }
    if (amdahl470_ocl_is_retry(ch) || (normal && chains(ch))) {
        return device_end ? VERDICT_CHAIN : VERDICT_AWAIT;
    }
    if (seen->for_cpu) {
        return seen->outcome == OUTCOME_NO_SELECTION ? VERDICT_NOT_OPERATIONAL : VERDICT_TAKE;
    }
    if (!serves_ipl(ch)) {
        return VERDICT_END;
    }
    return normal ? VERDICT_LOADED : VERDICT_ABANDON;
}

/* A multiplexer's subchannel that is halted works on, until its unit has status. A fault with no
 * operation ends the subchannel of the latest unit, so that it shows. */
static amdahl470_verdict_t judge_status(const amdahl470_t *ch)
{
    const amdahl470_entry_t *seen = &ch->seen;
    const bool is_selector = jumpers_of(ch, seen->channel)->channel_type == CHAN360_SELECTOR;

    if (seen->testing) {
        return judge_test(ch);
    }
    if (seen->outcome == OUTCOME_LEFT || (seen->outcome == OUTCOME_HALTED && !is_selector)) {
        return VERDICT_PARK;
    }
    if (is_own_unit(ch)) {
        return judge_operation(ch);
    }
    if (seen->outcome == OUTCOME_FAULT) {
        return VERDICT_END;
    }
    return seen->outcome == OUTCOME_STATUS ? VERDICT_STACK : VERDICT_NONE;
}

amdahl470_verdict_t amdahl470_ocl_verdict(const amdahl470_t *ch)
{
    const amdahl470_subchannel_t *subchannel = &ch->subchannel;
    const bool has_transfer = subchannel->state == SUBCHANNEL_WORKING && !subchannel->halted;

    switch (ch->ocl.job) {
    case JOB_NEXT_BLOCK:
        return VERDICT_NEXT_BLOCK;
    case JOB_CHAIN_DATA:
        return VERDICT_CHAIN_DATA;
    case JOB_RECONNECT:
        return is_own_unit(ch) && has_transfer ? VERDICT_RESUME : VERDICT_NONE;
    case JOB_STATUS:
        return judge_status(ch);
    case JOB_TEST_CHANNEL:
        return judge_channel(&ch->seen);
    case JOB_STORE_ID:
        return VERDICT_STORE_ID;
    case JOB_INTERRUPT:
        return judge_interruption(ch);
    case JOB_LOAD:
        return VERDICT_LOAD;
    default:
        return judge_instruction(ch);
    }
}
