/* The steps of the main channel's sequences. The manual names the sequences and says what each
 * achieves ("Mode Triggers"), but its flow charts are lost: the steps are our own.
 *
 * Every sequence begins by fetching UCW 0 to the control register, and ends by storing it again.
 * The data register holds whichever other word is needed. */
#include "ibm2870/logic.h"

static const char *const steps[] = {
    "idle",        "fetch UCW 0",  "dispatch",       "fetch UCW 1", "move byte",   "store data",
    "advance",     "prime",        "fetch data",     "deliver",     "store UCW 1", "fetch CAW",
    "fetch UCW 2", "skip CCW",     "fetch CCW",      "store UCW 2", "fetch UCW 3", "fetch IDAW",
    "store UCW 3", "finish",       "gather",         "judge",       "fetch CSW",   "assemble",
    "keep CSW",    "store CSW",    "store IPL unit", "release",     "store UCW 0", "end",
    "log in 3",    "log in fetch", "log in 2",       "log 1",       "fetch log 2", "log 2",
    "fetch log 3", "log 3",        "test fetch",     "test store",  "test on",     NULL,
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
    case STEP_RELEASE:
    case STEP_TEST_ON:
        return true;
    case STEP_END:
        return chan360_timer_elapsed(ch->sequencer.data_service);
    default:
        return ch->local_storage.done || ch->storage.done;
    }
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
    q->next_step = (uint8_t)(done ? ibm2870_next_step(ch) : STEP_IDLE);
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
