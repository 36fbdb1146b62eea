/* What a port of the CICL takes for an interface control check. It looks at the lines only when the
 * channel passes, so a shorter fault can go unnoticed, as does any on an idle interface. */
#include "amdahl470/logic.h"

static bool is_connected(uint8_t gts)
{
    return gts >= GTS_AWAIT_UNIT && gts <= GTS_HALT;
}

static bool is_at_status(uint8_t gts)
{
    return gts == GTS_STATUS || gts == GTS_ACCEPT || gts == GTS_STACK;
}

static bool has_wrong_connection(const amdahl470_entry_t *entry, const amdahl470_place_t *own)
{
    const chan360_bus_in_t *in = &own->in.bus;
    const bool must_stay = own->ril.select_out || is_at_status(entry->gts) ||
                           (entry->initial && entry->gts != GTS_HALT);

    if (in->operational_in) {
        return in->select_in && entry->gts != GTS_IDLE;
    }
    return is_connected(entry->gts) && must_stay;
}

static bool has_wrong_tag(const amdahl470_entry_t *entry, uint8_t tag)
{
    if (is_at_status(entry->gts)) {
        return tag != TAG_STATUS;
    }
    if (entry->gts == GTS_AWAIT_UNIT) {
        return tag != TAG_NONE && tag != TAG_ADDRESS;
    }
    if (entry->gts != GTS_CONNECTED || tag == TAG_NONE) {
        return false;
    }
    return entry->select || !(tag == TAG_STATUS || (tag == TAG_SERVICE && !entry->initial));
}

static bool has_wrong_byte(const amdahl470_entry_t *entry, const amdahl470_place_t *own)
{
    const chan360_bus_in_t *in = &own->in.bus;
    const bool bad_parity = in->bus_in_parity != parity_of(in->bus_in);

    if (chan360_timer_running(own->ril.deskew)) {
        return false;
    }
    if (entry->gts == GTS_AWAIT_UNIT && own->ril.tag == TAG_ADDRESS) {
        return bad_parity || (entry->initial && in->bus_in != entry->unit);
    }
    return (entry->gts == GTS_CONNECTED || entry->gts == GTS_SELECT) &&
           own->ril.tag == TAG_STATUS && bad_parity;
}

uint16_t amdahl470_cicl_fault(const amdahl470_t *ch, const amdahl470_entry_t *entry)
{
    const amdahl470_place_t *own = &ch->places[entry->channel];
    const chan360_bus_in_t *in = &own->in.bus;
    const bool timed_out = ch->time_out.expired && ch->instruction.channel == entry->channel;

    if (entry->gts >= GTS_OUTCOME) {
        return 0;
    }
    if (is_connected(entry->gts) && in->operational_in && in->disconnect_in) {
        return IFCC_DISCONNECT_IN;
    }
    if (timed_out || has_wrong_connection(entry, own) || has_wrong_tag(entry, own->ril.tag)) {
        return IFCC_SEQUENCE;
    }
    return has_wrong_byte(entry, own) ? IFCC_BUS_IN : 0;
}
