/* The rules on selecting a unit, holding it and letting it go (FIPS 60-2, 2.2.2.3 to 2.2.2.5, 2.3.1
 * to 2.3.3, 2.5.9 and 2.5.10). */
#include "protocol/judge.h"

#define ADDRESS_SETUP_TIME (250 * WAVE_NS)
#define ADDRESS_LEAD_TIME  (400 * WAVE_NS)
#define HOLD_OUT_GAP_TIME  (4000 * WAVE_NS)

static bool is_held_for_chaining(const interface_t *at)
{
    return at->chaining && interface_is_up(at, SUPPRESS_OUT);
}

static void judge_new_address(judge_t *judge)
{
    const interface_t *at = judge->at;
    const bus_t address = at->levels.out;
    const line_set_t in_the_way = LINE(SELECT_OUT) | LINE(SELECT_IN) | LINE(STATUS_IN);
    const line_t up = line_first(at->levels.up & in_the_way);

    if (up != NO_LINE) {
        judge_fault(judge, IF(9),
                    "address out rose for a selection while %s was up; that must be down",
                    line_words(up));
    }
    if (at->changed[BUS_OUT] >= at->changed[OPERATIONAL_OUT]) {
        judge_wait(judge, IF(10), "address out rose", "bus out changed",
                   interface_since(at, BUS_OUT), ADDRESS_SETUP_TIME);
    } else {
        judge_wait(judge, IF(10), "address out rose", "operational out",
                   interface_since(at, OPERATIONAL_OUT), ADDRESS_SETUP_TIME);
    }
    judge_wait(judge, IF(11), "address out rose again", "it fell", interface_since(at, ADDRESS_OUT),
               ADDRESS_SETUP_TIME);
    if (bus_has_bad_parity(address)) {
        judge_fault(judge, IF(33), "the address %s on bus out has even parity; it must be odd",
                    bus_text(address).text);
    }
    if (is_held_for_chaining(at) && bus_differs(address, at->chained_device, BUS_BYTE)) {
        judge_fault(judge, IF(54), "device %s is selected, but chaining was signalled to device %s",
                    bus_text(address).text, bus_text(at->chained_device).text);
    }
}

static void judge_address_out_fall(judge_t *judge)
{
    const interface_t *at = judge->at;
    const bool in_short_busy = at->tag.line != NO_LINE && at->tag.short_busy;

    if (at->address_use == ADDRESS_SELECTS && in_short_busy) {
        judge_fault(judge, IF(13),
                    "address out fell in a short busy; it must stay until status in falls");
    } else if (at->address_use == ADDRESS_SELECTS && at->selecting) {
        judge_fault(judge, IF(13),
                    "address out fell while select out was unanswered; it must stay until "
                    "operational in or select in rises");
    } else if (at->address_use == ADDRESS_DISCONNECTS && interface_is_up(at, OPERATIONAL_IN)) {
        judge_fault(judge, IF(56),
                    "address out fell in a disconnect; it must stay until operational in falls");
    }
}

static void judge_select_out_rise(judge_t *judge)
{
    const interface_t *at = judge->at;
    const line_t up = line_first(at->levels.up & (LINE(OPERATIONAL_IN) | LINE(SELECT_IN)));

    if (up != NO_LINE) {
        judge_fault(judge, IF(15), "select out rose while %s was up; that must be down",
                    line_words(up));
    }
    if (at->was_short_busy) {
        judge_fault(judge, IF(18),
                    "select out rose again after a short busy; address out must fall first");
    } else if (at->address_use == ADDRESS_SELECTS) {
        judge_wait(judge, IF(12), "select out rose", "address out",
                   interface_since(at, ADDRESS_OUT), ADDRESS_LEAD_TIME);
    } else if (at->address_use == ADDRESS_DISCONNECTS && up == NO_LINE) {
        judge_fault(judge, IF(11),
                    "select out rose with address out still up from a disconnect; that must be "
                    "down for at least %s",
                    wave_time_text(ADDRESS_SETUP_TIME).text);
    } else if (at->address_use == ADDRESS_DOWN && is_held_for_chaining(at) && up == NO_LINE) {
        judge_fault(judge, IF(54), "a poll begins, but device %s must be reselected for chaining",
                    bus_text(at->chained_device).text);
    }
}

static void judge_start_of_disconnect(judge_t *judge)
{
    const phase_t phase = judge->at->phase;

    if (interface_is_up(judge->at, OPERATIONAL_IN) && !judge->at->disconnected &&
        (phase == PHASE_STATUS_DUE || phase == PHASE_INITIAL)) {
        judge_fault(judge, IF(58),
                    "a disconnect began between a command and the acceptance of its initial "
                    "status; whether the command runs is unpredictable");
    }
}

static void judge_select_out_fall(judge_t *judge)
{
    if (!judge->at->select_may_fall) {
        judge_fault(judge, IF(16),
                    "select out fell unanswered; it must stay until select in, status in, or "
                    "operational in with address in");
    } else if (interface_is_up(judge->at, ADDRESS_OUT)) {
        judge_start_of_disconnect(judge);
    }
}

/* Operational in, select in, or the status in of a short busy. */
static void judge_answer_to_select_out(judge_t *judge, line_t line)
{
    const interface_t *at = judge->at;

    if (!interface_is_up(at, SELECT_OUT)) {
        judge_fault(judge, IF(20), "%s rose while select out was down; that must be up",
                    line_words(line));
    } else if (at->select_answered) {
        judge_fault(judge, IF(20), "%s is a second answer to select out; there must be only one",
                    line_words(line));
    }
    if (line != SELECT_IN && at->address_use == ADDRESS_SELECTS &&
        bus_has_bad_parity(at->address)) {
        judge_fault(judge, IF(41),
                    "a unit answered to the address %s, which has bad parity; none may",
                    bus_text(at->address).text);
    }
}

/* Suppress out that falls so late neither ensures chaining nor cancels it. */
static void judge_reselection(judge_t *judge)
{
    const interface_t *at = judge->at;
    const wave_time_t down = interface_since(at, SUPPRESS_OUT);

    if (at->chaining && !interface_is_up(at, SUPPRESS_OUT) &&
        judge_is_short(judge, down, CANCEL_TIME)) {
        judge_fault_at(judge, IF(54), at->changed[SUPPRESS_OUT],
                       "suppress out fell %s before the chained reselection was answered; it must "
                       "stay, or be down for %s to cancel",
                       wave_time_text(down).text, wave_time_text(CANCEL_TIME).text);
    }
}

static void judge_short_busy(judge_t *judge)
{
    const interface_t *at = judge->at;

    judge_answer_to_select_out(judge, STATUS_IN);
    if (!interface_is_up(at, ADDRESS_OUT)) {
        judge_fault(judge, IF(25),
                    "status in answered a poll without operational in; a short busy needs address "
                    "out");
    } else if (is_held_for_chaining(at) && bus_has_byte(at->chained_device)) {
        judge_fault(judge, IF(26),
                    "device %s answered its chained reselection with a short busy; it must be "
                    "available",
                    bus_text(at->address).text);
    }
}

static void judge_operational_in_fall(judge_t *judge)
{
    const interface_t *at = judge->at;
    const bool excused = at->disconnected || interface_is_up(at, ADDRESS_OUT);
    const bool before_status = at->phase == PHASE_STATUS_DUE ||
                               (at->phase == PHASE_ADDRESS_DUE && at->origin == ORIGIN_SELECTION);

    if (interface_is_up(at, SELECT_OUT)) {
        judge_fault(judge, IF(21),
                    "operational in fell while select out was up; that must fall first");
    } else if (!excused && at->tag.line != NO_LINE && !at->tag.answered) {
        judge_fault(judge, IF(22), "operational in fell before %s was answered",
                    line_words(at->tag.line));
    } else if (!excused && at->waiting != NO_LINE) {
        judge_fault(judge, IF(22), "operational in fell before %s was answered",
                    line_words(at->waiting));
    } else if (!excused && before_status) {
        judge_fault(judge, IF(22), "operational in fell in initial selection, before any status");
    }
}

/* A selection from before the capture may be the end of a disconnect instead. */
static void judge_bus_out_change(judge_t *judge, bus_t bus)
{
    const interface_t *at = judge->at;
    const bool is_selection = at->changed[ADDRESS_OUT] != LONG_AGO || at->selecting;

    if (at->address_use == ADDRESS_SELECTS && is_selection &&
        !bus_differs(at->levels.out, at->address, BUS_ALL)) {
        judge_fault(judge, IF(14),
                    "bus out changed %s; the address must stay until the selection is answered",
                    bus_change_text(at->levels.out, bus).text);
    }
}

static bool may_follow_unseen_poll(const judge_t *judge)
{
    return judge->options->resolution > SHORTEST_POLL && !interface_is_up(judge->at, SELECT_OUT) &&
           !interface_is_up(judge->at, OPERATIONAL_IN);
}

static void judge_rise(judge_t *judge, line_t line)
{
    const interface_t *at = judge->at;
    const wave_time_t gap = judge->options->hold_out_gap;

    if (line == ADDRESS_OUT && interface_would_select(at)) {
        judge_new_address(judge);
    } else if (line == ADDRESS_OUT && !interface_is_up(at, SELECT_OUT)) {
        judge_start_of_disconnect(judge);
    } else if (line == SELECT_OUT) {
        judge_select_out_rise(judge);
    } else if (line == HOLD_OUT) {
        judge_wait(judge, IF(17), "hold out rose again", "it fell", interface_since(at, HOLD_OUT),
                   gap != 0 ? gap : HOLD_OUT_GAP_TIME);
    } else if (line == OPERATIONAL_IN) {
        judge_answer_to_select_out(judge, line);
        judge_reselection(judge);
    } else if (line == SELECT_IN && !may_follow_unseen_poll(judge)) {
        judge_answer_to_select_out(judge, line);
    } else if (interface_is_short_busy(at, line)) {
        judge_short_busy(judge);
    } else if (line == SUPPRESS_OUT && at->chaining) {
        judge_wait(judge, IF(54), "suppress out rose again", "it fell to cancel chaining",
                   interface_since(at, SUPPRESS_OUT), CANCEL_TIME);
    }
}

void judge_selection(judge_t *judge, edge_t edge)
{
    if (edge.line == BUS_OUT) {
        judge_bus_out_change(judge, edge.bus);
    } else if (edge.rises) {
        judge_rise(judge, edge.line);
    } else if (edge.line == ADDRESS_OUT) {
        judge_address_out_fall(judge);
    } else if (edge.line == SELECT_OUT) {
        judge_select_out_fall(judge);
    } else if (edge.line == OPERATIONAL_IN) {
        judge_operational_in_fall(judge);
    }
}
