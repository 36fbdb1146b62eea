/* The operations control logic, which interprets every channel's program ("Operations Control
 * Logic"). It does one job at a time. It takes a channel as its entry passes, fetches a subchannel
 * into its registers, reaches a verdict, does what that calls for, stores the subchannel, and posts
 * the result when the entry next comes by. A step takes an odd and an even cycle, or a storage
 * cycle.
 *
 * ocl_jobs.c says when a job begins, ocl_verdicts.c what comes of it, ocl_steps.c in which steps,
 * and ocl_post.c what the channel is told. */
#include "amdahl470/logic.h"

enum {
    SWAP_STEPS = SWAP_NS / TWO_CYCLES_NS,
    TWO_CCWS = 2 * CHAN360_DOUBLEWORD,
};

const char *const amdahl470_jobs[] = {
    "none", "next block",   "chain data", "reconnect", "status", "start", "test",
    "halt", "test channel", "store ID",   "interrupt", "load",   NULL,
};

static const char *const steps[] = {
    "idle",      "locate",       "fetch subchannel", "gather",         "decide",
    "swap",      "load channel", "report",           "gather log",     "store subchannel",
    "post",      "fetch CAW",    "fetch CCW",        "fetch IDAW",     "fetch log pointer",
    "store log", "store CSW",    "store ID",         "store IPL unit", NULL,
};

static const char *const verdicts[] = {
    "none",       "available", "pending",     "busy",   "not operational", "store ID", "halt",
    "test",       "start",     "load",        "loaded", "abandon",         "started",  "next block",
    "chain data", "park",      "resume",      "await",  "chain",           "end",      "stack",
    "PCI",        "take",      "report test", NULL,
};

static const chan360_signal_t signals[] = {
    CODE_REGISTER(ocl.job, JOB_BITS, amdahl470_jobs, "why the OCL has taken a channel"),
    CODE_REGISTER(ocl.ols, OLS_BITS, steps, "OCL local state: the step of that job"),
    CODE_REGISTER(ocl.verdict, VERDICT_BITS, verdicts, "what it has decided"),
    REGISTER(ocl.unit, 8, "the unit that the job is for"),
    REGISTER(ocl.subchannel, 8, "its subchannel, counted within the channel"),
    REGISTER(ocl.interrupted, 1, "that wanted an interruption when it was fetched"),
    REGISTER(ocl.address, 24, "of the CCW or IDAW to fetch, or in the logout"),
    REGISTER(ocl.tic, 1, "a TIC or the CAW named the next CCW, so that may not be a TIC"),
    REGISTER(ocl.counter, COUNTER_BITS, "steps of a swap, or half bytes of the logout"),
    REGISTER(ocl.loads, 1, "the channel is to get the subchannel's transfer"),
    CODE_WIRE(ocl.next_job, JOB_BITS, amdahl470_jobs, "the job that begins after this tick"),
    CODE_WIRE(ocl.ending_ols, OLS_BITS, steps, "the step that ends with this tick"),
    CODE_WIRE(ocl.next_verdict, VERDICT_BITS, verdicts, "the verdict after it"),
    CODE_WIRE(ocl.next_ols, OLS_BITS, steps, "and the step"),
};
const chan360_unit_t amdahl470_ocl_signals = SIGNAL_ROWS(signals);

static bool step_ends(const amdahl470_t *ch)
{
    const amdahl470_ocl_t *q = &ch->ocl;

    if (q->ols == OLS_POST) {
        return ch->clock.cycle && entry_at(ch, OCL_PLACE)->channel == ch->seen.channel;
    }
    if (q->ols >= OLS_FETCH_CAW) {
        return ch->clock.even && ch->storage.done && ch->storage_gates.for_ocl;
    }
    return ch->clock.even;
}

/* Start I/O stores the CSW for a bad CAW or first CCW itself. */
static amdahl470_verdict_t next_verdict(const amdahl470_t *ch)
{
    const bool has_fetched = ends(ch, OLS_FETCH_CAW) || ends(ch, OLS_FETCH_CCW);

    if (ends(ch, OLS_DECIDE)) {
        return amdahl470_ocl_verdict(ch);
    }
    if (has_fetched && is_verdict(ch, VERDICT_START) && !ch->control_word.good) {
        return VERDICT_TAKE;
    }
    return ends(ch, OLS_POST) ? VERDICT_NONE : ch->ocl.verdict;
}

void amdahl470_ocl_settle(amdahl470_t *ch)
{
    amdahl470_ocl_t *q = &ch->ocl;

    q->next_job = (uint8_t)amdahl470_ocl_job(ch);
    q->ending_ols = step_ends(ch) ? q->ols : OLS_IDLE;
    q->next_verdict = (uint8_t)next_verdict(ch);
    if (q->next_job != JOB_NONE) {
        q->next_ols = OLS_LOCATE;
    } else if (ends(ch, OLS_SWAP) && q->counter != SWAP_STEPS - 1) {
        q->next_ols = OLS_SWAP;
    } else {
        q->next_ols = ends(ch, OLS_IDLE) ? q->ols : (uint8_t)amdahl470_ocl_next_step(ch);
    }
}

amdahl470_cbs_access_t amdahl470_ocl_access(const amdahl470_t *ch)
{
    const amdahl470_subchannel_t *subchannel = &ch->subchannel;
    amdahl470_cbs_access_t access = {.address = address_word_of(ch->seen.channel)};

    access.read = ch->ocl.ols == OLS_GATHER;
    if (ch->ocl.ols == OLS_LOAD_CHANNEL) {
        access.lanes = ALL_WORD_LANES;
        access.data =
            address_word(subchannel->key, has_flag(ch, CHAN360_FLAG_IDA), subchannel->data_address);
    }
    return access;
}

static void locate(amdahl470_ocl_t *d, const amdahl470_t *ch)
{
    const amdahl470_entry_t *seen = &ch->seen;
    const chan360_host_in_t *jumpers = jumpers_of(ch, seen->channel);

    if (is_job(ch, JOB_INTERRUPT)) {
        d->unit = seen->attention_unit;
        d->subchannel = amdahl470_pool_wrap(jumpers, seen->earliest);
    } else {
        d->unit = ch->ocl.job >= JOB_START ? ch->in.cpu.uabo : seen->unit;
        d->subchannel = amdahl470_pool_subchannel(jumpers, d->unit);
    }
    d->tic = false;
    d->counter = 0;
    d->loads = false;
}

/* Status modifier skips a CCW, but not that with which a unit asks for a retry. */
static uint32_t chained_address(const amdahl470_t *ch)
{
    const amdahl470_subchannel_t *subchannel = &ch->subchannel;
    const bool modified = (ch->seen.byte & CHAN360_STATUS_MODIFIER) != 0;

    if (amdahl470_ocl_is_retry(ch)) {
        return subchannel->retry_address;
    }
    if (subchannel->retrying) {
        return subchannel->retry_address + (modified ? TWO_CCWS : 0);
    }
    return subchannel->command_address + (modified ? CHAN360_DOUBLEWORD : 0);
}

static uint32_t next_address(const amdahl470_t *ch)
{
    const amdahl470_ocl_t *q = &ch->ocl;

    switch (q->ending_ols) {
    case OLS_DECIDE:
        if (q->next_verdict == VERDICT_CHAIN) {
            return chained_address(ch);
        }
        return is_job(ch, JOB_NEXT_BLOCK) ? ch->subchannel.list_address
                                          : ch->subchannel.command_address;
    case OLS_FETCH_CAW:
    case OLS_FETCH_CCW:
        return address_in(ch->storage.word);
    case OLS_FETCH_LOG_POINTER:
        return (uint32_t)ch->storage.word;
    case OLS_STORE_LOG:
        return q->address + CHAN360_DOUBLEWORD;
    default:
        return q->address;
    }
}

void amdahl470_ocl_tick(amdahl470_ocl_t *d, const amdahl470_t *ch)
{
    const amdahl470_ocl_t *q = &ch->ocl;

    d->ols = q->next_ols;
    d->verdict = q->next_verdict;
    d->address = next_address(ch) & ADDRESS_MASK;
    if (q->next_job != JOB_NONE || ends(ch, OLS_POST)) {
        d->job = q->next_job;
    }
    if (ends(ch, OLS_LOCATE)) {
        locate(d, ch);
    } else if (ends(ch, OLS_FETCH_SUBCHANNEL) && q->next_ols == OLS_FETCH_SUBCHANNEL) {
        d->subchannel = amdahl470_pool_wrap(jumpers_of(ch, ch->seen.channel), q->subchannel + 1U);
    } else if (ends(ch, OLS_FETCH_SUBCHANNEL)) {
        d->interrupted = amdahl470_sbs_interrupts(ch->sbs.status);
    } else if (ends(ch, OLS_FETCH_CAW) || ends(ch, OLS_FETCH_CCW)) {
        d->tic = ends(ch, OLS_FETCH_CAW) || ch->control_word.is_tic;
    } else if (ends(ch, OLS_LOAD_CHANNEL)) {
        d->loads = true;
    } else if (ends(ch, OLS_SWAP) || ends(ch, OLS_GATHER_LOG)) {
        d->counter = (uint16_t)((q->counter + 1) % (1 << COUNTER_BITS));
    } else if (ends(ch, OLS_STORE_LOG) && q->counter < LOG_FIRST_STATUS) {
        d->counter = (uint16_t)(q->counter + LOG_DOUBLEWORD);
    }
}
