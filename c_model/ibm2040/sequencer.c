/* Chooses the next microinstruction. `step` is the multiplexer's ROAR, or a selector's ROSCAR. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    CODE_REGISTER(sequencer.step, STEP_BITS, ibm2040_step_names, "the microinstruction in force"),
    CODE_REGISTER(sequencer.link, STEP_BITS, ibm2040_step_names, "where a subroutine returns to"),
    WIRE(sequencer.robar, ROBAR_BITS, "the step's address in IBM's manual, or zero"),
    WIRE(sequencer.stopped, 1, "the panel stops the clock at that address"),
    CODE_WIRE(sequencer.next_step, STEP_BITS, ibm2040_step_names, "the step after this tick"),
    WIRE(sequencer.dispatches, 1, "`priority` chooses it"),
    WIRE(sequencer.enters_loop, 1, "it is a loop that waits for a unit, whose count begins"),
};
const chan360_unit_t ibm2040_sequencer_signals = SIGNAL_ROWS(rows);

static uint8_t target_of(const ibm2040_t *ch)
{
    const ibm2040_microinstruction_t *ros = &ch->ros;

    if (ibm2040_holds(ch, ros->first.condition)) {
        return ros->first.target;
    }
    return ibm2040_holds(ch, ros->second.condition) ? ros->second.target : ros->next;
}

static uint8_t step_at(const ibm2040_t *ch, uint8_t target)
{
    switch (target) {
    case FOLLOWING:
        return (uint8_t)(ch->sequencer.step + 1);
    case RETURN:
        return ch->sequencer.link;
    case DISPATCH:
        return ch->priority.entry;
    default:
        return target;
    }
}

void ibm2040_sequencer_settle(ibm2040_t *ch)
{
    ibm2040_sequencer_t *q = &ch->sequencer;

    q->next_step = q->step;
    q->dispatches = false;
    if (ch->access.done || q->step == STEP_IDLE) {
        const uint8_t target = target_of(ch);

        q->next_step = step_at(ch, target);
        q->dispatches = target == DISPATCH;
    }
    q->enters_loop = q->next_step != q->step && q->next_step >= STEP_WAIT_POLL &&
                     q->next_step <= STEP_WAIT_CHAIN;
}

void ibm2040_sequencer_tick(ibm2040_sequencer_t *d, const ibm2040_t *ch)
{
    const ibm2040_sequencer_t *q = &ch->sequencer;

    d->step = q->next_step;
    if (q->dispatches) {
        d->link = STEP_ATTEND;
    } else if (ch->access.done && ch->ros.calls) {
        d->link = (uint8_t)(q->step + 1);
    }
}
