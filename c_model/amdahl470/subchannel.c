/* The OCL's registers for the subchannel that it is serving, and what each step does to them. A
 * subchannel that is available is all zeros.
 *
 * While a transfer is loaded into a channel, the count, the data address and the checks there are
 * the true ones, and each job for the channel gathers them first. */
#include "amdahl470/logic.h"

enum {
    IPL_COUNT = 24,
    IDAW_BYTES = 4,
};

static const char *const states[] = {"available", "working", "awaiting", "ended", NULL};

static const chan360_signal_t signals[] = {
    CODE_REGISTER(subchannel.state, 2, states, "awaiting is between channel end and device end"),
    REGISTER(subchannel.pci, 1, "a program-controlled interruption is pending"),
    REGISTER(subchannel.retrying, 1, "device end will repeat the command"),
    REGISTER(subchannel.unit, 8, "the unit whose operation it has"),
    REGISTER(subchannel.key, 4, "the protection key"),
    REGISTER(subchannel.command, 8, "the command"),
    REGISTER(subchannel.flags, 8, "the flags of the CCW in force"),
    REGISTER(subchannel.command_address, 24, "the address after that CCW"),
    REGISTER(subchannel.retry_address, 24, "that of the CCW that gave the command"),
    REGISTER(subchannel.data_address, 24, "of the next byte"),
    REGISTER(subchannel.list_address, 24, "of the next IDAW"),
    REGISTER(subchannel.count, 16, "bytes that have yet to cross the interface"),
    REGISTER(subchannel.crossed, 1, "the next byte needs an IDAW"),
    REGISTER(subchannel.first_block, 1, "the first of its list"),
    REGISTER(subchannel.halted, 1, "Halt I/O has ended the transfer"),
    REGISTER(subchannel.unit_status, 8, "the ending status"),
    REGISTER(subchannel.overflow, 1, "the unit wanted more; after its status: incorrect length"),
    REGISTER(subchannel.program_check, 1, "a program check"),
    REGISTER(subchannel.protection_check, 1, "a protection check"),
    REGISTER(subchannel.causes, CAUSE_BITS, "of its machine checks"),
    WIRE(subchannel.channel_status, 8, "CSW bits 40-47"),
    WIRE(subchannel.stop, 1, "a check has ended the transfer"),
    WIRE(subchannel.csw, 64, "the registers as they are stored: the CSW"),
    WIRE(subchannel.transfer_word, 64, "the second word"),
    WIRE(subchannel.address_word, 64, "and the third"),
};
const chan360_unit_t amdahl470_subchannel_signals = SIGNAL_ROWS(signals);

void amdahl470_subchannel_settle(amdahl470_t *ch)
{
    amdahl470_subchannel_t *q = &ch->subchannel;

    q->channel_status =
        (uint8_t)((q->pci ? CHAN360_PCI : 0) | (q->overflow ? CHAN360_INCORRECT_LENGTH : 0) |
                  (q->program_check ? CHAN360_PROGRAM_CHECK : 0) |
                  (q->protection_check ? CHAN360_PROTECTION_CHECK : 0) | machine_checks(q->causes));
    q->stop = q->program_check || q->protection_check || (q->causes & (ANY_IFCC | ANY_CCC)) != 0;
    amdahl470_sbs_pack(q);
}

amdahl470_operation_t amdahl470_subchannel_operation(uint8_t command, uint8_t flags)
{
    if ((command & CHAN360_COMMAND_WRITE) != 0) {
        return OPERATION_WRITE;
    }
    if ((flags & CHAN360_FLAG_SKIP) != 0) {
        return OPERATION_SKIP;
    }
    return (command & CLASS_MASK) == CHAN360_COMMAND_READ_BACKWARD ? OPERATION_READ_BACKWARD
                                                                   : OPERATION_READ;
}

static void free_subchannel(amdahl470_subchannel_t *d)
{
    *d = (amdahl470_subchannel_t){0};
}

/* Output that was fetched ahead is given up, and never lies beyond the edge of a block. */
static void gather(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    const amdahl470_entry_t *seen = &ch->seen;
    const unsigned unsent = seen->top == OPERATION_WRITE ? fill_of(seen) : 0;

    d->halted = ch->subchannel.halted || (seen->halt && is_own_unit(ch));
    if (!seen->loaded) {
        d->causes = with_causes(ch->subchannel.causes, seen->causes);
        return;
    }
    d->data_address = (ch->cbs.word - unsent) & ADDRESS_MASK;
    d->crossed = seen->crossed && unsent == 0;
    d->count = seen->count;
    d->overflow = seen->overflow;
    d->program_check = seen->program_check;
    d->protection_check = seen->protection_check;
    d->causes = seen->causes;
}

/* Verdicts */

static void begin_program(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    *d = (amdahl470_subchannel_t){.state = SUBCHANNEL_WORKING, .unit = ch->ocl.unit};
    if (is_job(ch, JOB_LOAD)) {
        d->command = CHAN360_COMMAND_READ;
        d->flags = CHAN360_FLAG_CHAIN_COMMAND | CHAN360_FLAG_SLI;
        d->count = IPL_COUNT;
        d->command_address = CHAN360_DOUBLEWORD;
    }
}

/* A fault after the ending joins the CSW that waits. */
static void end_operation(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    const amdahl470_subchannel_t *q = &ch->subchannel;
    const bool is_missing = ch->seen.outcome == OUTCOME_NO_SELECTION;

    d->state = SUBCHANNEL_ENDED;
    if (q->state != SUBCHANNEL_ENDED) {
        d->unit = q->state == SUBCHANNEL_AVAILABLE ? ch->ocl.unit : q->unit;
        d->unit_status = has_status(ch) ? ch->seen.byte : 0;
        d->overflow = amdahl470_ocl_wrong_length(ch);
        d->causes = with_causes(q->causes, is_missing ? IFCC_SEQUENCE : 0);
    }
}

/* A test leaves the subchannel as it is, unless the unit has been reset and so will never end. */
static bool forgets_operation(const amdahl470_t *ch)
{
    const uint8_t verdict = ch->ocl.next_verdict;

    if (!is_job(ch, JOB_STATUS)) {
        return false;
    }
    if (ch->seen.testing) {
        return ch->seen.outcome == OUTCOME_FAULT && is_own_unit(ch);
    }
    return verdict == VERDICT_NOT_OPERATIONAL || verdict == VERDICT_LOADED ||
           verdict == VERDICT_ABANDON;
}

static void take_verdict(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    const uint8_t verdict = ch->ocl.next_verdict;

    if (forgets_operation(ch)) {
        free_subchannel(d);
    } else if (verdict == VERDICT_START || verdict == VERDICT_LOAD) {
        begin_program(d, ch);
    } else if (verdict == VERDICT_END || (verdict == VERDICT_TAKE && is_job(ch, JOB_STATUS))) {
        end_operation(d, ch);
    } else if (verdict == VERDICT_AWAIT || verdict == VERDICT_CHAIN) {
        d->state = SUBCHANNEL_AWAITING;
        d->overflow = false;
        d->retrying = ch->subchannel.retrying || amdahl470_ocl_is_retry(ch);
    } else if (verdict == VERDICT_TEST && is_job(ch, JOB_HALT) && is_own_unit(ch)) {
        d->halted = true;
    }
}

/* Control words */

static void note_bad_word(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    const chan360_storage_port_t *storage = &ch->storage;
    const unsigned causes = (storage->address_check ? CCC_STORAGE_ADDRESS : 0U) |
                            (storage->data_check ? CCC_CONTROL_WORD : 0U);

    d->program_check = storage->invalid_address || ch->control_word.malformed;
    d->protection_check = storage->protection_check;
    d->causes = with_causes(ch->subchannel.causes, causes);
    if (is_verdict(ch, VERDICT_CHAIN) && serves_ipl(ch)) {
        free_subchannel(d);
    } else if (is_verdict(ch, VERDICT_CHAIN)) {
        d->state = SUBCHANNEL_ENDED;
    }
}

static void take_ccw(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    const uint64_t ccw = ch->storage.word;

    if (!is_job(ch, JOB_CHAIN_DATA)) {
        d->state = SUBCHANNEL_WORKING;
        d->retrying = false;
        d->command = (uint8_t)(ccw >> COMMAND_SHIFT);
        d->retry_address = ch->ocl.address;
    }
    d->flags = (uint8_t)(ccw >> FLAGS_SHIFT);
    d->data_address = address_in(ccw);
    d->list_address = address_in(ccw);
    d->count = (uint16_t)ccw;
    d->crossed = (d->flags & CHAN360_FLAG_IDA) != 0 &&
                 amdahl470_subchannel_operation(d->command, d->flags) != OPERATION_SKIP;
    d->first_block = true;
    d->pci = ch->subchannel.pci || ((d->flags & CHAN360_FLAG_PCI) != 0 && !serves_ipl(ch));
}

static void take_idaw(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    d->data_address = amdahl470_control_word_idaw(ch);
    d->list_address = (ch->subchannel.list_address + IDAW_BYTES) & ADDRESS_MASK;
    d->crossed = false;
    d->first_block = false;
}

/* The CSW names the CCW that was bad, or else the TIC that led outside storage. */
static void take_control_word(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    if (ends(ch, OLS_FETCH_CAW)) {
        d->key = (uint8_t)(ch->storage.word >> KEY_SHIFT);
    } else if (ends(ch, OLS_FETCH_CCW) && !(ch->ocl.tic && ch->storage.invalid_address)) {
        d->command_address = (ch->ocl.address + CHAN360_DOUBLEWORD) & ADDRESS_MASK;
    }
    if (!ch->control_word.good) {
        note_bad_word(d, ch);
    } else if (ends(ch, OLS_FETCH_CCW) && !ch->control_word.is_tic) {
        take_ccw(d, ch);
    } else if (ends(ch, OLS_FETCH_IDAW)) {
        take_idaw(d, ch);
    }
}

void amdahl470_subchannel_tick(amdahl470_subchannel_t *d, const amdahl470_t *ch)
{
    switch (ch->ocl.ending_ols) {
    case OLS_FETCH_SUBCHANNEL:
        amdahl470_sbs_unpack(d, &ch->sbs);
        break;
    case OLS_GATHER:
        gather(d, ch);
        break;
    case OLS_DECIDE:
        take_verdict(d, ch);
        break;
    case OLS_FETCH_CAW:
    case OLS_FETCH_CCW:
    case OLS_FETCH_IDAW:
        take_control_word(d, ch);
        break;
    case OLS_STORE_CSW:
        if (is_verdict(ch, VERDICT_TAKE)) {
            free_subchannel(d);
        } else if (is_verdict(ch, VERDICT_PCI)) {
            d->pci = false;
        }
        break;
    default:
        break;
    }
}
