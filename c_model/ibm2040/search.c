/* The interrupt buffer has room for one ending. While it is full a unit's status is stacked, but an
 * ending that no unit can hold, such as a program check in a chain, must wait in its UCW. This unit
 * finds those, with a bit for each UCW. The manual is silent on the case, so it is our own. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(search.searching, 1, "an ending may be waiting in a UCW"),
    REGISTER(search.unit, 8, "no lower unit's is"),
    REGISTER(search.has_bit, 1, "this unit's bit has been read"),
    REGISTER(search.ended, 1, "that bit"),
    WIRE(search.found, 1, "its ending is waiting"),
};
const chan360_unit_t ibm2040_search_signals = SIGNAL_ROWS(rows);

void ibm2040_search_settle(ibm2040_t *ch)
{
    ibm2040_search_t *q = &ch->search;

    q->found = q->has_bit && q->ended;
}

/* Each ending that is stored sends the search back to the first unit. It rests at a find until that
 * ending has been taken. */
void ibm2040_search_tick(ibm2040_t *d, const ibm2040_t *ch)
{
    const ibm2040_search_t *q = &ch->search;
    const ibm2040_mpx_storage_t *mpx = &ch->mpx_storage;
    const bool has_ended = (byte_0(mpx->data) & OP_MASK) == OP_ENDED;

    if (mpx->write && byte_0(mpx->address) == UCW_FLAGS) {
        d->core.ended[byte_1(mpx->address)] = has_ended;
        d->search.searching = q->searching || has_ended;
        d->search.unit = has_ended ? 0 : q->unit;
        d->search.has_bit = false;
    } else if (q->searching && !q->has_bit) {
        d->search.ended = ch->core.ended[q->unit];
        d->search.has_bit = true;
    } else if (q->has_bit && !q->ended) {
        d->search.searching = q->unit != UNIT_COUNT - 1;
        d->search.unit = (uint8_t)(q->unit + 1);
        d->search.has_bit = false;
    }
}
