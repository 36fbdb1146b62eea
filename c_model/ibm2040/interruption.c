/* The interrupt request, and the code of what it is for. The interrupt buffer, which is a word of
 * local storage, has that code and the unit, and means nothing without the request ("Interrupt
 * Buffer"). */
#include "ibm2040/logic.h"

static const char *const contents[] = {"nothing", "unit", "ending", "PCI", NULL};

static const chan360_signal_t rows[] = {
    CODE_REGISTER(interruption.holds, HOLDS_BITS, contents, "what the interrupt buffer holds"),
    WIRE(interruption.is_ours, 1, "the word read from local storage names the unit being served"),
    WIRE(interruption.has_room, 1, "so that unit's ending could go to the buffer"),
    WIRE(interruption.request, 1, "the CPU could take an interruption"),
};
const chan360_unit_t ibm2040_interruption_signals = SIGNAL_ROWS(rows);

/* An ending takes the place of anything else of its own subchannel's. A unit's status cannot be
 * fetched while another is in burst mode. */
void ibm2040_interruption_settle(ibm2040_t *ch)
{
    ibm2040_interruption_t *q = &ch->interruption;
    const bool is_blocked = q->holds == HOLDS_UNIT && ch->connection.burst;

    q->is_ours = byte_1(ch->local_storage.word) == ch->subchannel.unit;
    q->has_room = q->holds == HOLDS_NOTHING || q->is_ours || is_selector(ch);
    q->request = q->holds != HOLDS_NOTHING && !is_blocked && !ch->machine_reset.loading;
}

/* Any selection of a unit makes it offer its stacked status anew. */
void ibm2040_interruption_tick(ibm2040_interruption_t *d, const ibm2040_t *ch)
{
    const ibm2040_interruption_t *q = &ch->interruption;
    const bool withdraws =
        orders(ch, ORDER_WITHDRAW) || (orders(ch, ORDER_WITHDRAW_UNIT) && q->holds == HOLDS_UNIT);
    const bool is_taken = orders(ch, ORDER_TAKE_CPU) && ch->in.cpu.interrupt_response;

    if (orders(ch, ORDER_POST)) {
        d->holds = byte_0(ch->ros.emit);
    } else if (is_taken || (withdraws && q->has_room)) {
        d->holds = HOLDS_NOTHING;
    }
}
