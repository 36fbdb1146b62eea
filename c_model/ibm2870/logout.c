/* What follows a channel or interface control check ("Logout").
 *
 * After a type I error the sequencer logs three words into the subchannel's UCWs, and stores them
 * with its CSW. A type II error freezes the channel: as soon as the CPU attends to it, a pseudo log
 * tells what little is known, and the channel resets itself and every unit. In test mode the log
 * switch makes any check stop the channel instead. */
#include "ibm2870/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(logout.unit, 8, "logout register: the unit that the log is about"),
    REGISTER(logout.in_proc, 1, "its log words wait in local storage"),
    REGISTER(logout.logged, 1, "this sequence has stored the log words"),
    REGISTER(logout.frze, 1, "freeze: a type II error has stopped the channel"),
    CODE_REGISTER(logout.cause, OUTCOME_BITS, ibm2870_outcomes,
                  "that error, if an interface had it"),
    REGISTER(logout.unit_address_check, 1, "the CPU's unit address had even parity"),
    REGISTER(logout.second_check, 1, "a check came before the last was logged out"),
    REGISTER(logout.storage_check, 1, "main storage found bad parity"),
    REGISTER(logout.idaw_check, 1, "in an IDAW"),
    REGISTER(logout.ucw_0_check, 1, "UCW 0 had bad parity"),
    REGISTER(logout.ucw_2_check, 1, "another UCW had"),
    REGISTER(logout.reset_due, 1, "the pseudo log is over"),
    REGISTER(logout.stop, 1, "in test mode, a check has stopped the channel"),
    WIRE(logout.word_3, 64, "log word 3"),
    WIRE(logout.frozen_status, 8, "the channel status of a pseudo log"),
    WIRE(logout.machine_check, 1, "the subchannel being served has either control check"),
    WIRE(logout.stores, 1, "log words go to main storage"),
};
const chan360_unit_t ibm2870_logout_signals = SIGNAL_ROWS(signals);

void ibm2870_logout_settle(ibm2870_t *ch)
{
    ibm2870_logout_t *q = &ch->logout;

    q->word_3 = ibm2870_log_word_3(ch);
    q->frozen_status =
        q->cause != OUTCOME_NONE ? CHAN360_INTERFACE_CONTROL_CHECK : CHAN360_CHANNEL_CONTROL_CHECK;
    q->machine_check =
        ch->report.interface_check || (ch->control.control_check && !ch->report.testing);
    q->stores = ch->in.panel.log_on_machine_check && !ch->in.panel.test;
}

static void freeze(ibm2870_logout_t *d, uint8_t unit, uint8_t cause)
{
    if (!d->frze) {
        d->frze = true;
        d->unit = unit;
        d->cause = cause;
    }
}

static void tick_freeze(ibm2870_logout_t *d, const ibm2870_t *ch, bool logs_in)
{
    const ibm2870_report_t *report = &ch->report;

    for (unsigned port = 0; port < PORT_COUNT; port++) {
        if (ch->tags[port].outcome >= OUTCOME_BAD_ADDRESS) {
            freeze(d, unit_of(ch, port), ch->tags[port].outcome);
        }
    }
    if (ends(ch, STEP_DISPATCH) && report->bad_address) {
        d->unit_address_check = true;
        freeze(d, ch->priority.unit, OUTCOME_NONE);
    } else if (logs_in && ch->logout.in_proc) {
        d->second_check = true;
        freeze(d, ch->priority.unit,
               report->interface_check ? report->outcome : (uint8_t)OUTCOME_NONE);
    } else if (logs_in && !d->frze) {
        d->unit = ch->priority.unit;
    }
}

void ibm2870_logout_tick(ibm2870_logout_t *d, const ibm2870_t *ch)
{
    const ibm2870_logout_t *q = &ch->logout;
    const chan360_panel_in_t *panel = &ch->in.panel;
    const uint8_t step = ch->sequencer.step;
    const bool logs_in = ch->sequencer.next_step == STEP_LOG_IN_3;
    const bool is_logged_in = ends(ch, STEP_LOG_IN_3) && !q->frze;
    const bool is_told =
        ends(ch, STEP_RELEASE) && !is_job(ch, JOB_PCI) && q->unit == ch->priority.unit;
    const bool bad_storage = ch->storage.done && ch->storage.bad_control_word;
    const bool has_check =
        q->frze || (ends(ch, STEP_END) && (q->machine_check || ch->control.data_check));

    tick_freeze(d, ch, logs_in);
    d->in_proc = latch(q->in_proc, logs_in,
                       is_told && (ch->mode.trg_7 ? q->machine_check : ch->mode.trg_11));
    d->logged = latch(q->logged, ends(ch, is_job(ch, JOB_PSEUDO_LOG) ? STEP_LOG_1 : STEP_LOG_3),
                      ends(ch, STEP_END));
    d->storage_check = latch(q->storage_check, bad_storage, is_logged_in);
    d->idaw_check = latch(q->idaw_check, bad_storage && step == STEP_FETCH_IDAW, is_logged_in);
    d->ucw_0_check =
        latch(q->ucw_0_check, ch->local_storage.check && step == STEP_FETCH_UCW_0, is_logged_in);
    d->ucw_2_check =
        latch(q->ucw_2_check, ch->local_storage.check && step != STEP_FETCH_UCW_0, is_logged_in);
    d->reset_due = q->reset_due || (ends(ch, STEP_RELEASE) && is_job(ch, JOB_PSEUDO_LOG));
    d->stop = q->stop || (panel->test && panel->log_on_machine_check && has_check);
}
