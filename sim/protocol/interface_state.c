/* What can be asked of an interface's state. */
#include "protocol/interface.h"

bool interface_is_answer(const interface_t *at, edge_t edge)
{
    const in_tag_t *tag = &at->tag;

    if (tag->line == NO_LINE || tag->answered) {
        return false;
    }
    if (tag->short_busy) {
        return edge.line == SELECT_OUT && !edge.rises;
    }
    return (LINE(edge.line) & ANSWER_TAGS) != 0 && edge.rises;
}

bool interface_is_short_busy(const interface_t *at, line_t tag)
{
    const line_set_t selection = LINE(ADDRESS_OUT) | LINE(SELECT_OUT);

    if (tag != STATUS_IN || interface_is_up(at, OPERATIONAL_IN)) {
        return false;
    }
    if (!interface_probes(at, OPERATIONAL_IN)) {
        return at->address_use == ADDRESS_SELECTS && at->selecting;
    }
    return (at->levels.up & selection) != 0;
}

/* Without operational in, only the other lines can show that a unit is connected. */
bool interface_would_select(const interface_t *at)
{
    const line_set_t signs = interface_probes(at, OPERATIONAL_IN)
                                 ? LINE(OPERATIONAL_IN)
                                 : IN_TAGS | ANSWER_TAGS | LINE(SELECT_OUT);

    return (at->levels.up & signs) == 0;
}

/* Proceed has a zero byte, so any other is a command. */
bool interface_would_command(const interface_t *at)
{
    return at->phase == PHASE_ADDRESS &&
           (at->origin == ORIGIN_SELECTION ||
            (at->origin == ORIGIN_UNSEEN && operation_command_starts(at->levels.out)));
}

bool interface_is_chaining(const interface_t *at)
{
    return at->chaining &&
           (interface_is_up(at, SUPPRESS_OUT) || interface_since(at, SUPPRESS_OUT) < CANCEL_TIME);
}

bool interface_is_idle(const interface_t *at)
{
    const line_set_t busy =
        IN_TAGS | OUT_TAGS | LINE(SELECT_OUT) | LINE(SELECT_IN) | LINE(OPERATIONAL_IN);

    return (at->levels.up & busy) == 0;
}

bool interface_in_lines_are_up(const interface_t *at)
{
    const bus_t *lanes = at->extension.lanes;

    return (at->levels.up & IN_TAGS) != 0 || at->levels.in.bits != 0 ||
           lanes[LANE_BUS_1_IN].bits != 0 || lanes[LANE_MARKS_IN].bits != 0;
}

bool interface_is_cut_off(const interface_t *at)
{
    return at->disconnected || at->reset != RESET_NONE;
}

offer_t interface_offer(const interface_t *at)
{
    return (offer_t){at->tag.line, at->tag.byte, at->tag.second, at->tag.marks};
}

offer_t interface_present_offer(const interface_t *at, line_t line)
{
    const bus_t *lanes = at->extension.lanes;

    return (offer_t){line, at->levels.in, lanes[LANE_BUS_1_IN], lanes[LANE_MARKS_IN]};
}

const operation_t *interface_operation(const interface_t *at)
{
    return &at->operations[bus_has_byte(at->device) ? at->device.bits & BUS_BYTE : UNKNOWN_DEVICE];
}

status_place_t interface_status_place(const interface_t *at)
{
    if (at->tag.short_busy) {
        return STATUS_SHORT_BUSY;
    }
    if (at->tag.phase == PHASE_STATUS_DUE) {
        return STATUS_INITIAL;
    }
    return at->tag.phase == PHASE_OPEN || at->tag.phase == PHASE_RECONNECTED ? STATUS_LATER
                                                                             : STATUS_UNSEEN;
}

bool interface_tag_has_byte(const interface_t *at)
{
    return (LINE(at->tag.line) & DATA_REQUESTS) == 0 ||
           operation_direction(interface_operation(at)) == DIRECTION_IN;
}

static const char *awaited_in_handshake(const interface_t *at)
{
    if (at->tag.answered) {
        return "the channel is waiting for the unit to drop its tag";
    }
    switch (at->tag.line) {
    case ADDRESS_IN:
        return "the unit is waiting for an answer to address in";
    case STATUS_IN:
        return "the unit is waiting for an answer to status in";
    case DATA_IN:
        return "the unit is waiting for an answer to data in";
    default:
        return "the unit is waiting for an answer to service in";
    }
}

/* An idle channel polls all the time, so it is chance whether a capture ends in a poll. One that
 * has outlasted the longest sequence of FIPS 60-2 is hung. */
static bool is_polling(const interface_t *at, wave_time_t time)
{
    return !at->selecting && at->phase == PHASE_NONE &&
           (at->levels.up & (IN_TAGS | OUT_TAGS | LINE(OPERATIONAL_IN))) == 0 &&
           time - at->changed[SELECT_OUT] <= SELECTION_TIME;
}

const char *interface_awaited(const interface_t *at, wave_time_t time)
{
    if (at->reset != RESET_NONE) {
        return "the interface is being reset";
    }
    if (at->alerted) {
        return "the unit is waiting for a selective reset";
    }
    if (at->disconnected && at->phase != PHASE_NONE) {
        return "the channel is waiting for operational in to fall";
    }
    if (at->tag.line != NO_LINE) {
        return awaited_in_handshake(at);
    }
    if (is_polling(at, time)) {
        return NULL;
    }
    if (at->selecting || (interface_is_up(at, SELECT_OUT) && !at->select_answered)) {
        return "the channel is waiting for operational in, status in or select in";
    }
    if (at->phase == PHASE_ADDRESS_DUE) {
        return "the channel is waiting for address in";
    }
    if (at->phase == PHASE_STATUS_DUE) {
        return "the channel is waiting for initial status";
    }
    if (interface_is_up(at, OPERATIONAL_IN)) {
        return "the unit is still connected";
    }
    return interface_is_idle(at) ? NULL : "a tag, select out or select in is still up";
}
