/* Units of a multiplex interface that have one subchannel between them.
 *
 * The referee keeps a subchannel_t for each unit all the same, since a unit may be polled, halted
 * or asked for its status while the subchannel works for another. At most one of them is occupied.
 */
#include "oracle/subchannel.h"

bool subchannel_is_shared_with(const subchannel_t *subchannel, const subchannel_t *other)
{
    return other != subchannel && other->interface == subchannel->interface &&
           layout_shares_subchannel(subchannel_layout(subchannel), subchannel->unit, other->unit);
}

const subchannel_t *sharing_occupant(const referee_t *referee, const subchannel_t *subchannel)
{
    const subchannel_t *doubtful = NULL;

    for (const subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (each->state == SUBCHANNEL_AVAILABLE || !subchannel_is_shared_with(subchannel, each)) {
            continue;
        }
        if (each->state != SUBCHANNEL_UNSETTLED) {
            return each;
        }
        doubtful = each;
    }
    return doubtful;
}

bool sharing_is_taken(const referee_t *referee, const subchannel_t *subchannel)
{
    const subchannel_t *occupant = sharing_occupant(referee, subchannel);

    return occupant != NULL && occupant->state != SUBCHANNEL_UNSETTLED;
}

bool sharing_holds_ending(const referee_t *referee, const subchannel_t *subchannel)
{
    return sharing_is_taken(referee, subchannel) &&
           !subchannel_may_have_worked(sharing_occupant(referee, subchannel));
}
