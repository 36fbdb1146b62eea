/* The steps of the main channel's sequences. The manual names the sequences and says what each
 * achieves ("Mode Triggers"), but its flow charts are lost: the steps are our own.
 *
 * Every sequence begins by fetching UCW 0 to the control register, and ends by storing it again.
 * The data register holds whichever other word is needed. */
#include "ibm2870/logic.h"

enum {
    BLOCK_MASK = CHAN360_KEY_BLOCK - 1,
    LAST_DOUBLEWORD = BLOCK_MASK & ~BYTE_MASK,
};

static const char *const steps[] = {
    "idle",        "fetch UCW 0", "dispatch",       "fetch UCW 1", "move byte",   "store data",
    "advance",     "prime",       "fetch data",     "deliver",     "store UCW 1", "fetch CAW",
    "fetch UCW 2", "skip CCW",    "fetch CCW",      "store UCW 2", "fetch UCW 3", "fetch IDAW",
    "store UCW 3", "finish",      "gather",         "judge",       "fetch CSW",   "assemble",
    "keep CSW",    "store CSW",   "store IPL unit", "store UCW 0", "end",         NULL,
};

static const char *const verdicts[] = {
    "none",  "proceed", "stop",   "available", "busy",  "not operational",
    "take",  "select",  "halt",   "report",    "chain", "await",
    "stack", "post",    "loaded", "abandon",   NULL,
};

static const char *const replies[] = {
    "none", "byte", "stop", "stack", "chain", "await chain", "await", "end", "hold", NULL,
};

static const chan360_signal_t signals[] = {
    CODE_REGISTER(sequencer.step, STEP_BITS, steps, "the step of the sequence"),
    REGISTER(sequencer.fresh, 1, "this is its first tick"),
    REGISTER(sequencer.tic, 1, "the CAW or a TIC has named this CCW, so it may not be a TIC"),
    REGISTER(sequencer.init_ida, 1, "the IDAW is the first of its list"),
    TIMER(sequencer.data_service, DATA_SERVICE_NS, "a data service may not end yet"),
    CODE_WIRE(sequencer.ending_step, STEP_BITS, steps, "the step, in its last tick"),
    CODE_WIRE(sequencer.next_step, STEP_BITS, steps, "the one that follows it then"),
    CODE_WIRE(sequencer.verdict, VERDICT_BITS, verdicts, "what is being decided"),
    CODE_WIRE(sequencer.reply, REPLY_BITS, replies, "what the port is told"),
    WIRE(sequencer.select, 1, "the port is to select the unit"),
    WIRE(sequencer.gate_ccw, 1, "a new CCW is in force"),
};
const chan360_unit_t ibm2870_sequencer_signals = SIGNAL_ROWS(signals);

static bool is_multiplex(const ibm2870_t *ch)
{
    return ch->priority.port == MULTIPLEX;
}

static bool begins_command(const ibm2870_t *ch)
{
    return is_job(ch, JOB_START) || is_job(ch, JOB_CHAIN) || is_job(ch, JOB_LOAD);
}

static bool is_done(const ibm2870_t *ch)
{
    switch (ch->sequencer.step) {
    case STEP_IDLE:
        return false;
    case STEP_DISPATCH:
    case STEP_MOVE_BYTE:
    case STEP_ADVANCE:
    case STEP_PRIME:
    case STEP_DELIVER:
    case STEP_SKIP_CCW:
    case STEP_FINISH:
    case STEP_GATHER:
    case STEP_JUDGE:
    case STEP_ASSEMBLE:
        return true;
    case STEP_END:
        return chan360_timer_elapsed(ch->sequencer.data_service);
    default:
        return ch->local_storage.done || ch->storage.done;
    }
}

/* What follows what */

static ibm2870_step_t first_step_for_data(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool is_blocked = control->stop || control->deferred;

    if (is_multiplex(ch)) {
        return STEP_FETCH_UCW_1;
    }
    if (!control->write) {
        return control->stores && !is_blocked ? STEP_STORE_DATA : STEP_ADVANCE;
    }
    if (control->count == 0 && !control->stop) {
        return STEP_FETCH_UCW_2;
    }
    return is_blocked ? STEP_FINISH : STEP_FETCH_DATA;
}

/* Input that waits in UCW 1 is stored before status is looked at. */
static ibm2870_step_t first_step_for_status(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool has_input = is_multiplex(ch) && control->stores && !control->stop &&
                           control->byte_counter != control->dab;

    return has_input && !ch->report.testing ? STEP_FETCH_UCW_1 : STEP_GATHER;
}

static ibm2870_step_t first_step(const ibm2870_t *ch)
{
    switch (ch->priority.job) {
    case JOB_DATA:
        return first_step_for_data(ch);
    case JOB_STATUS:
        return first_step_for_status(ch);
    case JOB_CHAIN:
        return STEP_FETCH_UCW_2;
    case JOB_START:
        return STEP_FETCH_CAW;
    case JOB_LOAD:
        return STEP_STORE_UCW_2;
    case JOB_PCI:
        return STEP_FETCH_CSW;
    default:
        return STEP_END;
    }
}

static ibm2870_step_t after_verdict(const ibm2870_t *ch)
{
    switch (ch->sequencer.verdict) {
    case VERDICT_PROCEED:
        return first_step(ch);
    case VERDICT_TAKE:
    case VERDICT_POST:
        return STEP_FETCH_CSW;
    case VERDICT_REPORT:
        return STEP_STORE_CSW;
    case VERDICT_LOADED:
        return STEP_STORE_IPL_UNIT;
    default:
        return STEP_STORE_UCW_0;
    }
}

static ibm2870_step_t after_byte(const ibm2870_control_t *control)
{
    const bool ends_word = control->byte_counter == BYTE_MASK || control->count == 1;

    if (ends_word) {
        return control->stores ? STEP_STORE_DATA : STEP_ADVANCE;
    }
    return control->stores ? STEP_STORE_UCW_1 : STEP_FINISH;
}

static bool uses_idaws(const ibm2870_control_t *control)
{
    return control->ida && (control->write || control->stores);
}

/* A selector subchannel asks for a write's next CCW only when the last byte has gone. */
static ibm2870_step_t after_advance(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const uint32_t edge = control->operation == OPERATION_READ_BACKWARD ? 0 : LAST_DOUBLEWORD;
    const bool leaves_block =
        control->byte_counter == 0 && (control->address & LAST_DOUBLEWORD) == edge;

    if (is_job(ch, JOB_STATUS)) {
        return STEP_GATHER;
    }
    if (control->stop) {
        return STEP_FINISH;
    }
    if (control->count == 0) {
        return control->cd && (is_multiplex(ch) || !control->write) ? STEP_FETCH_UCW_2
                                                                    : STEP_FINISH;
    }
    return leaves_block && uses_idaws(control) ? STEP_FETCH_UCW_3 : STEP_PRIME;
}

static ibm2870_step_t after_data_step(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool needs_output = is_multiplex(ch) && control->write;

    switch (ch->sequencer.step) {
    case STEP_FETCH_UCW_1:
        return is_job(ch, JOB_DATA) ? STEP_MOVE_BYTE : STEP_STORE_DATA;
    case STEP_MOVE_BYTE:
        return after_byte(control);
    case STEP_STORE_DATA:
        return STEP_ADVANCE;
    case STEP_ADVANCE:
        return after_advance(ch);
    case STEP_PRIME:
        return needs_output && !control->deferred && !control->stop ? STEP_FETCH_DATA : STEP_FINISH;
    case STEP_FETCH_DATA:
        return is_multiplex(ch) ? STEP_STORE_UCW_1 : STEP_DELIVER;
    case STEP_DELIVER:
        return control->deferred ? STEP_FINISH : STEP_ADVANCE;
    default:
        return STEP_FINISH;
    }
}

static ibm2870_step_t after_ccw_step(const ibm2870_t *ch)
{
    const ibm2870_storage_t *storage = &ch->storage;
    const bool is_good = !storage->refused && !storage->bad_control_word && !storage->malformed;
    const bool skips = is_job(ch, JOB_CHAIN) && ch->subchannels[ch->priority.port].modifier;

    switch (ch->sequencer.step) {
    case STEP_FETCH_CAW:
        return is_good ? STEP_FETCH_CCW : STEP_FINISH;
    case STEP_FETCH_UCW_2:
        return skips ? STEP_SKIP_CCW : STEP_FETCH_CCW;
    case STEP_SKIP_CCW:
        return STEP_FETCH_CCW;
    case STEP_FETCH_CCW:
        return is_good && storage->is_tic ? STEP_FETCH_CCW : STEP_STORE_UCW_2;
    case STEP_STORE_UCW_2:
        return uses_idaws(&ch->control) && !ch->control.stop ? STEP_FETCH_IDAW : STEP_PRIME;
    case STEP_FETCH_UCW_3:
        return STEP_FETCH_IDAW;
    case STEP_FETCH_IDAW:
        return STEP_STORE_UCW_3;
    default:
        return STEP_PRIME;
    }
}

static ibm2870_step_t after_ending_step(const ibm2870_t *ch)
{
    const bool takes_csw = is_job(ch, JOB_ENDING) || is_job(ch, JOB_TEST);

    switch (ch->sequencer.step) {
    case STEP_FINISH:
        return begins_command(ch) && ch->control.stop ? STEP_JUDGE : STEP_STORE_UCW_0;
    case STEP_GATHER:
        return STEP_JUDGE;
    case STEP_FETCH_CSW:
        return takes_csw ? STEP_STORE_CSW : STEP_ASSEMBLE;
    case STEP_ASSEMBLE:
        return is_job(ch, JOB_PCI) ? STEP_STORE_CSW : STEP_KEEP_CSW;
    case STEP_STORE_UCW_0:
        return STEP_END;
    case STEP_END:
        return STEP_IDLE;
    default:
        return STEP_STORE_UCW_0;
    }
}

static ibm2870_step_t next_step(const ibm2870_t *ch)
{
    const uint8_t step = ch->sequencer.step;

    if (step == STEP_FETCH_UCW_0) {
        return STEP_DISPATCH;
    }
    if (step == STEP_DISPATCH || step == STEP_JUDGE) {
        return after_verdict(ch);
    }
    if (step < STEP_FETCH_CAW) {
        return after_data_step(ch);
    }
    return step < STEP_FINISH ? after_ccw_step(ch) : after_ending_step(ch);
}

static ibm2870_reply_t reply(const ibm2870_t *ch)
{
    if (ends(ch, STEP_MOVE_BYTE)) {
        return REPLY_BYTE;
    }
    if (!ends(ch, STEP_JUDGE)) {
        return decides(ch, VERDICT_STOP) ? REPLY_STOP : REPLY_NONE;
    }
    switch (ch->sequencer.verdict) {
    case VERDICT_CHAIN:
        return REPLY_CHAIN;
    case VERDICT_AWAIT:
        return ch->control.cc && !ch->control.cd ? REPLY_AWAIT_CHAIN : REPLY_AWAIT;
    case VERDICT_STACK:
        return REPLY_STACK;
    case VERDICT_POST:
        return REPLY_HOLD;
    default:
        return REPLY_END;
    }
}

void ibm2870_sequencer_settle(ibm2870_t *ch)
{
    ibm2870_sequencer_t *q = &ch->sequencer;
    const bool done = is_done(ch);
    const bool has_new_ccw = begins_command(ch) || ch->mode.trg_3;

    q->ending_step = done ? q->step : (uint8_t)STEP_IDLE;
    q->verdict = (uint8_t)(ends(ch, STEP_DISPATCH) ? ibm2870_dispatch(ch)
                           : ends(ch, STEP_JUDGE)  ? ibm2870_judge(ch)
                                                   : VERDICT_NONE);
    q->next_step = (uint8_t)(done ? next_step(ch) : STEP_IDLE);
    q->reply = (uint8_t)reply(ch);
    q->gate_ccw = ends(ch, STEP_FINISH) && has_new_ccw && !ch->control.stop;
    q->select = decides(ch, VERDICT_SELECT) || (q->gate_ccw && begins_command(ch));
}

void ibm2870_sequencer_tick(ibm2870_sequencer_t *d, const ibm2870_t *ch)
{
    const ibm2870_sequencer_t *q = &ch->sequencer;
    const bool is_granted = ch->priority.next_job != JOB_NONE;
    const bool done = q->ending_step != STEP_IDLE;

    if (is_granted || done) {
        d->step = is_granted ? (uint8_t)STEP_FETCH_UCW_0 : q->next_step;
    }
    d->fresh = is_granted || done;
    if (done) {
        d->tic = q->step == STEP_FETCH_CAW || q->step == STEP_FETCH_CCW;
        d->init_ida = q->step == STEP_STORE_UCW_2;
    }
    d->data_service =
        chan360_timer_next(q->data_service, ch->priority.next_job == JOB_DATA, DATA_SERVICE_NS);
}
