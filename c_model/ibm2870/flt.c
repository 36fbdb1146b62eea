/* Feeds fault-locating tests to the CPU, through a selector subchannel ("FLT").
 *
 * It begins as an IPL, whose first TIC releases the CPU. The program then fills two buffers in turn
 * by data chaining. The end of a block is no ending: the channel chains to the read at 88, or after
 * an error or a stop to the backspace at 80. Any other ending is the end of the feed. */
#include "ibm2870/logic.h"

enum {
    FATAL_STATUS =
        CHAN360_ATTENTION | CHAN360_CONTROL_UNIT_END | CHAN360_BUSY | CHAN360_UNIT_EXCEPTION,
};

static const chan360_signal_t signals[] = {
    REGISTER(flt.feeding, 1, "the IPL has become a feed"),
    REGISTER(flt.stopped, 1, "no more data or CCWs until start"),
    REGISTER(flt.retry, 1, "the block must be read again"),
    REGISTER(flt.redirecting, 1, "the next command comes from 80 or 88"),
    REGISTER(flt.bad_block, 1, "drives data check"),
    REGISTER(flt.ended, 1, "drives control check"),
    TIMER(flt.tic, TIC_PULSE_NS, "drives the TIC pulse"),
    TIMER(flt.gap, GAP_PULSE_NS, "drives the gap pulse"),
    WIRE(flt.enabled, 1, "FLT mode, on a channel that has it"),
    WIRE(flt.restarts, 1, "the status being judged chains, whatever the flags say"),
};
const chan360_unit_t ibm2870_flt_signals = SIGNAL_ROWS(signals);

static bool has_data_error(const ibm2870_t *ch)
{
    return (ch->report.status & CHAN360_UNIT_CHECK) != 0 || ch->control.data_check;
}

void ibm2870_flt_settle(ibm2870_t *ch)
{
    ibm2870_flt_t *q = &ch->flt;
    const ibm2870_control_t *control = &ch->control;
    const ibm2870_report_t *report = &ch->report;
    const bool ends_read =
        q->feeding && report->has_status && !report->initial && control->working && !control->write;
    const bool is_fatal = (report->status & FATAL_STATUS) != 0 || control->stop;

    q->enabled = ch->in.host.fault_locating && ch->in.flt.mode && !ch->in.panel.test;
    q->restarts = ends_read && !is_fatal &&
                  (control->incorrect_length || q->retry || q->redirecting || has_data_error(ch));
    ch->out.flt = (chan360_flt_out_t){
        .tic_pulse = chan360_timer_running(q->tic),
        .gap_pulse = chan360_timer_running(q->gap),
        .data_check = q->bad_block,
        .control_check = q->ended,
    };
}

void ibm2870_flt_tick(ibm2870_flt_t *d, const ibm2870_t *ch)
{
    const ibm2870_flt_t *q = &ch->flt;
    const chan360_flt_in_t *in = &ch->in.flt;
    const bool off = !q->enabled;
    const bool follows_tic = ends(ch, STEP_FETCH_CCW) && ch->sequencer.next_step == STEP_FETCH_CCW;
    const bool restarts = ends(ch, STEP_JUDGE) && q->restarts;
    const bool error = restarts && has_data_error(ch);
    const bool redirects = ends(ch, STEP_FETCH_UCW_2) && q->redirecting;
    const bool is_over = decides(ch, VERDICT_ABANDON);
    const bool cuts_off = q->stopped && ch->subchannels[port_of(ch->instruction.uabi)].data_cyc;

    d->feeding = latch(q->feeding, ch->ipl.loading && follows_tic && ch->priority.port != MULTIPLEX,
                       off || is_over);
    d->stopped = latch(q->stopped, in->stop, in->start || !q->feeding);
    d->retry = latch(q->retry, error || cuts_off, redirects || !q->feeding);
    d->redirecting = latch(q->redirecting, restarts, redirects || !q->feeding);
    d->bad_block = latch(q->bad_block, error, off || in->start);
    d->ended = latch(q->ended, is_over, off);
    d->tic = chan360_timer_next(q->tic, q->feeding && follows_tic && ch->mode.trg_2, TIC_PULSE_NS);
    d->gap = chan360_timer_next(q->gap, redirects && !q->retry, GAP_PULSE_NS);
}
