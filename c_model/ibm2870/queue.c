/* The interrupt queue, which has room for one unit's address: that of a multiplex subchannel's
 * ending, of a multiplex unit with status stacked, or of any subchannel's PCI ("Interrupt Queue
 * Register").
 *
 * While it is full, ending status is stacked in its unit. An ending that no unit can hold, such as
 * a program check in a chain, waits in UCW 2 until a search finds it; that search is our own. */
#include "ibm2870/logic.h"

static const char *const contents[] = {"empty", "ending", "PCI", "unit", NULL};

static const chan360_signal_t signals[] = {
    CODE_REGISTER(queue.holds, QUEUED_BITS, contents, "what is queued"),
    REGISTER(queue.unit, 8, "interrupt queue register: whose it is"),
    REGISTER(queue.searching, 1, "an ending may be waiting that the queue had no room for"),
    REGISTER(queue.search_unit, 8, "the lowest unit that may have one"),
    REGISTER(queue.last_unit, 8, "the highest"),
    WIRE(queue.takes_ending, 1, "there is room for the ending of the unit being served"),
};
const chan360_unit_t ibm2870_queue_signals = SIGNAL_ROWS(signals);

static bool is_for_unit(const ibm2870_t *ch)
{
    return ch->queue.unit == ch->priority.unit;
}

/* An ending takes the place of anything else of its own unit's. */
void ibm2870_queue_settle(ibm2870_t *ch)
{
    ch->queue.takes_ending = ch->queue.holds == QUEUE_EMPTY || is_for_unit(ch);
}

static bool posts_ending(const ibm2870_t *ch)
{
    return decides(ch, VERDICT_POST) && ch->priority.port == MULTIPLEX;
}

static ibm2870_queued_t entering(const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;
    const bool is_found = ends(ch, STEP_DISPATCH) && is_job(ch, JOB_SEARCH) && control->ended;

    if ((posts_ending(ch) || is_found) && ch->queue.takes_ending) {
        return QUEUE_ENDING;
    }
    if (ch->queue.holds != QUEUE_EMPTY) {
        return QUEUE_EMPTY;
    }
    if (decides(ch, VERDICT_STACK) && !control->working && !control->ended) {
        return QUEUE_UNIT;
    }
    return ends(ch, STEP_STORE_UCW_0) && control->working && control->pci ? QUEUE_PCI : QUEUE_EMPTY;
}

/* An entry leaves before the CPU is released, which could otherwise respond to it. A PCI is taken,
 * or goes with its operation; a unit's status is fetched by any selection. */
static bool is_leaving(const ibm2870_t *ch)
{
    const bool ends_operation = !ch->report.testing || ch->report.interface_check;

    switch (ch->queue.holds) {
    case QUEUE_PCI:
        return is_job(ch, JOB_PCI) || (ch->sequencer.reply >= REPLY_END && ends_operation);
    case QUEUE_ENDING:
        return decides(ch, VERDICT_TAKE);
    default:
        return ch->sequencer.select;
    }
}

static void tick_search(ibm2870_queue_t *d, const ibm2870_t *ch)
{
    const ibm2870_queue_t *q = &ch->queue;
    const uint8_t unit = ch->priority.unit;

    if (posts_ending(ch) && !q->takes_ending) {
        d->searching = true;
        d->search_unit = q->searching && q->search_unit < unit ? q->search_unit : unit;
        d->last_unit = q->searching && q->last_unit > unit ? q->last_unit : unit;
    } else if (ends(ch, STEP_DISPATCH) && is_job(ch, JOB_SEARCH)) {
        d->searching = unit != q->last_unit;
        d->search_unit = (uint8_t)(unit + 1);
    }
}

void ibm2870_queue_tick(ibm2870_queue_t *d, const ibm2870_t *ch)
{
    const ibm2870_queued_t entry = entering(ch);

    if (entry != QUEUE_EMPTY) {
        d->holds = (uint8_t)entry;
        d->unit = ch->priority.unit;
    } else if (is_for_unit(ch) && is_leaving(ch)) {
        d->holds = QUEUE_EMPTY;
    }
    tick_search(d, ch);
}
