/* What the OCL does to the entry that passes it: it holds that of a job that begins, and posts the
 * result in that of a job that ends. In between no other engine has changed the entry. */
#include "amdahl470/logic.h"

enum {
    PENDING_MASK = (1 << PENDING_BITS) - 1,
};

static uint8_t type_of(const amdahl470_t *ch)
{
    return jumpers_of(ch, ch->seen.channel)->channel_type;
}

static void unload(amdahl470_entry_t *d)
{
    d->loaded = false;
    d->half = false;
    d->ciclp = 0;
    d->daclp = 0;
    d->causes = 0;
}

/* A byte has the same place in the buffer's doubleword as in storage's. A new IDAW begins at the
 * edge of a block, so input that was waiting for it is in place already. */
static void load(amdahl470_entry_t *d, const amdahl470_t *ch)
{
    const amdahl470_subchannel_t *subchannel = &ch->subchannel;
    const amdahl470_operation_t top =
        amdahl470_subchannel_operation(subchannel->command, subchannel->flags);
    const uint32_t address =
        top == OPERATION_READ_BACKWARD ? ~subchannel->data_address : subchannel->data_address;
    const bool keeps_input =
        is_job(ch, JOB_NEXT_BLOCK) && has_input(&ch->seen) && !subchannel->crossed;

    d->loaded = true;
    d->top = (uint8_t)top;
    d->count = subchannel->count;
    d->chain_data = has_flag(ch, CHAN360_FLAG_CHAIN_DATA);
    d->crossed = subchannel->crossed;
    d->refusal = REFUSAL_NONE;
    d->overflow = subchannel->overflow;
    d->program_check = subchannel->program_check;
    d->protection_check = subchannel->protection_check;
    d->causes = subchannel->causes;
    if (!keeps_input) {
        d->ciclp = address & BYTE_MASK;
        d->daclp = address & BYTE_MASK;
    }
}

/* A selector holds on to its unit between channel end and device end, and so does a block
 * multiplexer on a shared subchannel ("Shared Subchannels"). */
static bool keeps_unit(const amdahl470_t *ch)
{
    const chan360_host_in_t *jumpers = jumpers_of(ch, ch->seen.channel);
    const bool is_shared = amdahl470_pool_is_shared(jumpers, ch->ocl.subchannel);
    const bool stays =
        type_of(ch) == CHAN360_SELECTOR || (type_of(ch) == CHAN360_BLOCK_MULTIPLEXER && is_shared);

    return is_verdict(ch, VERDICT_STARTED) || (is_verdict(ch, VERDICT_AWAIT) && stays);
}

static void answer_status(amdahl470_entry_t *d, const amdahl470_t *ch)
{
    const amdahl470_entry_t *seen = &ch->seen;
    const bool has_started = is_verdict(ch, VERDICT_STARTED);
    const bool awaits = is_verdict(ch, VERDICT_AWAIT);
    const bool chains = is_verdict(ch, VERDICT_CHAIN);

    if (seen->gts != GTS_STATUS) {
        d->gts = GTS_IDLE;
    } else {
        d->gts = is_verdict(ch, VERDICT_STACK) ? GTS_STACK : GTS_ACCEPT;
    }
    d->initial = false;
    d->for_cpu = false;
    d->testing = false;
    d->halt = seen->halt && has_started;
    d->chaining = chains || awaits;
    d->leaving = !keeps_unit(ch);
    d->burst = seen->burst && (has_started || awaits || (chains && ch->ocl.loads));
    if (!has_started) {
        unload(d);
    }
    if (is_verdict(ch, VERDICT_STACK) && !seen->attention) {
        d->attention = true;
        d->attention_unit = seen->unit;
    } else if (seen->outcome == OUTCOME_FAULT && seen->attention_unit == seen->unit) {
        d->attention = false; /* the selective reset has cleared its status */
    }
}

/* A byte multiplexer is in a burst from the second command that moves no data, or else a loop of
 * them would never let the CPU in. */
static void order_selection(amdahl470_entry_t *d, const amdahl470_t *ch)
{
    const amdahl470_entry_t *seen = &ch->seen;
    const bool tests = is_verdict(ch, VERDICT_TEST);
    const bool chains = is_verdict(ch, VERDICT_CHAIN);
    const bool goes_on = chains && (seen->burst || (seen->initial && !seen->for_cpu));

    d->select = true;
    d->unit = ch->ocl.unit;
    d->byte = tests ? CHAN360_COMMAND_TEST_IO : ch->subchannel.command;
    d->for_cpu = tests || is_verdict(ch, VERDICT_START);
    d->testing = tests;
    d->halt = is_job(ch, JOB_HALT);
    d->burst = goes_on || (!tests && type_of(ch) != CHAN360_BYTE_MULTIPLEXER);
    d->attention = seen->attention && seen->attention_unit != ch->ocl.unit;
}

static void count_interruptions(amdahl470_entry_t *d, const amdahl470_t *ch)
{
    const amdahl470_ocl_t *ocl = &ch->ocl;
    const bool interrupts = amdahl470_sbs_interrupts(ch->sbs.new_status);

    d->pending = (uint16_t)((ch->seen.pending + interrupts - ocl->interrupted) & PENDING_MASK);
    if (interrupts && ch->seen.pending == 0) {
        d->earliest = ocl->subchannel;
    } else if (is_job(ch, JOB_INTERRUPT)) {
        d->earliest = (uint8_t)(ocl->subchannel + 1);
    }
}

static void post(amdahl470_entry_t *d, const amdahl470_t *ch)
{
    const bool begins_command = is_verdict(ch, VERDICT_START) || is_verdict(ch, VERDICT_LOAD) ||
                                is_verdict(ch, VERDICT_CHAIN);

    d->held = false;
    d->logged = ch->logout.logged;
    count_interruptions(d, ch);
    if (is_job(ch, JOB_STATUS)) {
        answer_status(d, ch);
    } else if (is_job(ch, JOB_RECONNECT)) {
        d->gts = GTS_CONNECTED;
    } else if (is_verdict(ch, VERDICT_HALT)) {
        d->halt = true;
    }
    if (ch->ocl.loads) {
        load(d, ch);
    }
    if (is_verdict(ch, VERDICT_TEST) || (begins_command && ch->ocl.loads)) {
        order_selection(d, ch);
    }
}

void amdahl470_ocl_post_update(amdahl470_t *d, const amdahl470_t *ch)
{
    if (ch->ocl.next_job != JOB_NONE) {
        d->seen = *entry_at(ch, OCL_PLACE);
        entry_after(d, OCL_PLACE)->held = true;
        entry_after(d, OCL_PLACE)->logged = false;
    } else if (ends(ch, OLS_POST)) {
        post(entry_after(d, OCL_PLACE), ch);
    }
}
