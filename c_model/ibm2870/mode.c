/* The eleven mode triggers, which say which of its sequences the main channel is in ("Mode
 * Triggers"). All are reset at its end. */
#include "ibm2870/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(mode.trg_1, 1, "data service"),
    REGISTER(mode.trg_2, 1, "data chaining: the new CCW is fetched"),
    REGISTER(mode.trg_3, 1, "data chaining: it is made into UCW 0"),
    REGISTER(mode.trg_4, 1, "data chaining: a multiplex write fetches its data"),
    REGISTER(mode.trg_5, 1, "a selector subchannel's status is gathered"),
    REGISTER(mode.trg_6, 1, "its CSW goes to UCW 2"),
    REGISTER(mode.trg_7, 1, "a CSW goes straight to main storage"),
    REGISTER(mode.trg_8, 1, "status modifier steps a selector subchannel's command address"),
    REGISTER(mode.trg_9, 1, "a multiplex subchannel's status is gathered, stacked or chained from"),
    REGISTER(mode.trg_10, 1, "its CSW goes to UCW 2"),
    REGISTER(mode.trg_11, 1, "the CSW in UCW 2 goes to main storage"),
};
const chan360_unit_t ibm2870_mode_signals = SIGNAL_ROWS(signals);

void ibm2870_mode_tick(ibm2870_mode_t *d, const ibm2870_t *ch)
{
    const ibm2870_mode_t *q = &ch->mode;
    const uint8_t next = ch->sequencer.next_step;
    const bool multiplex = ch->priority.port == MULTIPLEX;
    const bool end = ends(ch, STEP_END);
    const bool gathers = next == STEP_DISPATCH && is_job(ch, JOB_STATUS);
    const bool chains_data = q->trg_1 && next == STEP_FETCH_UCW_2;
    const bool has_ccw = q->trg_2 && next == STEP_STORE_UCW_2;
    const bool posts = decides(ch, VERDICT_POST);
    const bool reports =
        decides(ch, VERDICT_REPORT) || (is_job(ch, JOB_PCI) && next == STEP_FETCH_CSW);

    d->trg_1 = latch(q->trg_1, next == STEP_DISPATCH && is_job(ch, JOB_DATA), end || chains_data);
    d->trg_2 = latch(q->trg_2, chains_data, has_ccw);
    d->trg_3 = latch(q->trg_3, has_ccw, end);
    d->trg_4 = latch(q->trg_4, q->trg_3 && next == STEP_FETCH_DATA, end);
    d->trg_5 = latch(q->trg_5, gathers && !multiplex, end || posts || reports);
    d->trg_6 = latch(q->trg_6, posts && !multiplex, end);
    d->trg_7 = latch(q->trg_7, reports, end);
    d->trg_8 = latch(q->trg_8, next == STEP_SKIP_CCW && !multiplex, ends(ch, STEP_FETCH_CCW));
    d->trg_9 = latch(q->trg_9, gathers && multiplex, end || posts || reports);
    d->trg_10 = latch(q->trg_10, posts && multiplex, end);
    d->trg_11 = latch(q->trg_11, decides(ch, VERDICT_TAKE), end);
}
