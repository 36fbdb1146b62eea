/* The sequencer's two decisions: what to do once UCW 0 is in, and what to make of status ("Selector
 * Subchannel Halt I/O", "Selector Subchannel Test I/O", "Mode Triggers"). The manual's account of
 * the multiplex subchannels is lost; those follow the architecture. */
#include "ibm2870/logic.h"

enum {
    UNUSUAL_STATUS = CHAN360_ATTENTION | CHAN360_CONTROL_UNIT_END | CHAN360_BUSY |
                     CHAN360_UNIT_CHECK | CHAN360_UNIT_EXCEPTION,
};

/* A selector subchannel has taken its bytes already. */
static ibm2870_verdict_t dispatch_data(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool is_over = !control->working || control->count == 0 || control->halted;

    if (ch->priority.port == MULTIPLEX && (is_over || control->stop || control->deferred)) {
        return VERDICT_STOP;
    }
    return VERDICT_PROCEED;
}

static ibm2870_verdict_t dispatch_instruction(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool is_pending = control->ended || ch->subchannels[ch->priority.port].irpt_pend;

    if (ch->report.port_busy) {
        return is_job(ch, JOB_HALT) ? VERDICT_HALT : VERDICT_BUSY;
    }
    if (is_job(ch, JOB_HALT)) {
        return is_pending ? VERDICT_AVAILABLE : VERDICT_SELECT;
    }
    if (is_job(ch, JOB_TEST) && control->ended) {
        return VERDICT_TAKE;
    }
    if (is_pending || control->working) {
        return VERDICT_BUSY;
    }
    return is_job(ch, JOB_TEST) ? VERDICT_SELECT : VERDICT_PROCEED;
}

ibm2870_verdict_t ibm2870_dispatch(const ibm2870_t *ch)
{
    if (ch->report.bad_address) {
        return VERDICT_ABANDON;
    }
    if (is_job(ch, JOB_PSEUDO_LOG) || is_job(ch, JOB_LOCAL_TEST)) {
        return VERDICT_PROCEED;
    }
    if (!is_installed(ch, ch->priority.port)) {
        return is_job(ch, JOB_LOAD) ? VERDICT_ABANDON : VERDICT_NOT_OPERATIONAL;
    }
    switch (ch->priority.job) {
    case JOB_DATA:
        return dispatch_data(ch);
    case JOB_START:
    case JOB_TEST:
    case JOB_HALT:
        return dispatch_instruction(ch);
    case JOB_ENDING:
        return VERDICT_TAKE;
    case JOB_PSEUDO_TEST:
        return VERDICT_SELECT;
    default:
        return VERDICT_PROCEED;
    }
}

static ibm2870_verdict_t judge_test(const ibm2870_t *ch)
{
    const ibm2870_report_t *report = &ch->report;

    if (report->outcome == OUTCOME_NO_SELECTION && ch->seen.cpu.select_channel) {
        return VERDICT_NOT_OPERATIONAL;
    }
    return report->has_status && report->status == 0 && ch->seen.cpu.test_io ? VERDICT_AVAILABLE
                                                                             : VERDICT_REPORT;
}

/* For a subchannel that has no operation, or has ended it already. */
static ibm2870_verdict_t judge_unasked(const ibm2870_t *ch)
{
    return ch->report.has_status ? VERDICT_STACK : VERDICT_POST;
}

static ibm2870_verdict_t judge_ending(const ibm2870_t *ch, bool is_normal)
{
    const ibm2870_report_t *report = &ch->report;
    const bool can_stack = report->has_status && !report->initial && ch->priority.port == MULTIPLEX;

    if (report->for_cpu) {
        return report->outcome == OUTCOME_NO_SELECTION ? VERDICT_NOT_OPERATIONAL : VERDICT_REPORT;
    }
    if (ch->flt.feeding) {
        return VERDICT_ABANDON;
    }
    if (ch->ipl.loading) {
        return is_normal ? VERDICT_LOADED : VERDICT_ABANDON;
    }
    return can_stack && !ch->queue.takes_ending ? VERDICT_STACK : VERDICT_POST;
}

ibm2870_verdict_t ibm2870_judge(const ibm2870_t *ch)
{
    const ibm2870_report_t *report = &ch->report;
    const ibm2870_control_t *control = &ch->control;
    const bool device_end = (report->status & CHAN360_DEVICE_END) != 0;
    const bool channel_end = (report->status & CHAN360_CHANNEL_END) != 0;
    const bool is_normal = report->has_status && (report->status & UNUSUAL_STATUS) == 0 &&
                           (control->channel_status & ~CHAN360_PCI) == 0 && !control->halted &&
                           (channel_end || (device_end && !report->initial));
    const bool chains = control->cc && !control->cd;

    if (report->testing) {
        return judge_test(ch);
    }
    if (is_job(ch, JOB_STATUS) && !control->working) {
        return judge_unasked(ch);
    }
    if (ch->flt.restarts) {
        return device_end ? VERDICT_CHAIN : VERDICT_AWAIT;
    }
    if (is_normal && device_end && chains) {
        return VERDICT_CHAIN;
    }
    if (is_normal && !device_end && (chains || ch->ipl.loading)) {
        return VERDICT_AWAIT;
    }
    return judge_ending(ch, is_normal);
}
