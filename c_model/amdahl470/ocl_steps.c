/* Which of the OCL's steps follows which. */
#include "amdahl470/logic.h"

/* An interruption looks at one subchannel after another, until it has one that wants it. */
static amdahl470_ols_t after_fetch(const amdahl470_t *ch)
{
    const bool searches = is_job(ch, JOB_INTERRUPT) && ch->seen.pending != 0;

    if (searches && !amdahl470_sbs_interrupts(ch->sbs.status)) {
        return OLS_FETCH_SUBCHANNEL;
    }
    return ch->ocl.job < JOB_START && !ch->seen.testing ? OLS_GATHER : OLS_DECIDE;
}

static amdahl470_ols_t after_verdict(const amdahl470_t *ch)
{
    switch (ch->ocl.next_verdict) {
    case VERDICT_STORE_ID:
        return OLS_STORE_ID;
    case VERDICT_START:
        return OLS_FETCH_CAW;
    case VERDICT_LOAD:
        return OLS_LOAD_CHANNEL;
    case VERDICT_LOADED:
        return OLS_STORE_IPL_UNIT;
    case VERDICT_NEXT_BLOCK:
        return OLS_FETCH_IDAW;
    case VERDICT_CHAIN_DATA:
    case VERDICT_CHAIN:
        return OLS_FETCH_CCW;
    case VERDICT_PARK:
    case VERDICT_RESUME:
        return OLS_SWAP;
    case VERDICT_PCI:
    case VERDICT_TAKE:
    case VERDICT_REPORT_TEST:
        return OLS_REPORT;
    default:
        return OLS_STORE_SUBCHANNEL;
    }
}

/* After a bad CCW in a data chain the channel is loaded all the same, and so learns of the check.
 */
static amdahl470_ols_t after_control_word(const amdahl470_t *ch)
{
    const amdahl470_control_word_t *word = &ch->control_word;

    if (word->good) {
        return ch->ocl.ols == OLS_FETCH_CAW || word->is_tic ? OLS_FETCH_CCW : OLS_LOAD_CHANNEL;
    }
    if (is_verdict(ch, VERDICT_START)) {
        return OLS_REPORT;
    }
    return is_verdict(ch, VERDICT_CHAIN) ? OLS_STORE_SUBCHANNEL : OLS_LOAD_CHANNEL;
}

static amdahl470_ols_t after_log_doubleword(const amdahl470_t *ch)
{
    const unsigned counter = ch->ocl.counter;
    const unsigned stored = counter < LOG_FIRST_STATUS ? counter + LOG_DOUBLEWORD : counter;

    if (stored >= amdahl470_logout_length(ch)) {
        return OLS_STORE_CSW;
    }
    return stored < LOG_FIRST_STATUS ? OLS_STORE_LOG : OLS_GATHER_LOG;
}

amdahl470_ols_t amdahl470_ocl_next_step(const amdahl470_t *ch)
{
    const chan360_panel_in_t *panel = &ch->places[ch->seen.channel].in.panel;
    const bool logs = ch->logout.causes != 0 && panel->log_on_machine_check;

    switch (ch->ocl.ols) {
    case OLS_LOCATE:
        return OLS_FETCH_SUBCHANNEL;
    case OLS_FETCH_SUBCHANNEL:
        return after_fetch(ch);
    case OLS_GATHER:
        return OLS_DECIDE;
    case OLS_DECIDE:
        return after_verdict(ch);
    case OLS_SWAP:
        return is_verdict(ch, VERDICT_RESUME) ? OLS_LOAD_CHANNEL : OLS_STORE_SUBCHANNEL;
    case OLS_FETCH_CAW:
    case OLS_FETCH_CCW:
        return after_control_word(ch);
    case OLS_FETCH_IDAW:
        return OLS_LOAD_CHANNEL;
    case OLS_REPORT:
        return logs ? OLS_FETCH_LOG_POINTER : OLS_STORE_CSW;
    case OLS_FETCH_LOG_POINTER:
        return OLS_STORE_LOG;
    case OLS_STORE_LOG:
        return after_log_doubleword(ch);
    case OLS_GATHER_LOG:
        return (ch->ocl.counter + 1) % LOG_DOUBLEWORD == 0 ? OLS_STORE_LOG : OLS_GATHER_LOG;
    case OLS_STORE_SUBCHANNEL:
        return OLS_POST;
    case OLS_POST:
        return OLS_IDLE;
    default:
        return OLS_STORE_SUBCHANNEL;
    }
}
