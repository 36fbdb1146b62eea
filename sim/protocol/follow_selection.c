/* How selection, connection and disconnection move the interface on. */
#include "protocol/follow.h"

static void begin_selection(interface_t *at, const step_sink_t *sink)
{
    at->address_use = ADDRESS_SELECTS;
    at->address = at->levels.out;
    at->device = at->address;
    at->phase = PHASE_NONE;
    at->selections++;
    follow_announce(at, sink, STEP_SELECTION);
}

static void begin_disconnect_if_signalled(interface_t *at, const step_sink_t *sink)
{
    if (!interface_is_up(at, OPERATIONAL_IN) || !interface_is_up(at, ADDRESS_OUT) ||
        interface_is_up(at, SELECT_OUT) || at->disconnected) {
        return;
    }
    at->address_use = ADDRESS_DISCONNECTS;
    at->disconnected = true;
    at->disconnect_time = at->now;
    at->chaining = false;
    follow_operation(at)->retry = RETRY_NONE;
    follow_announce(at, sink, STEP_DISCONNECT);

    /* Whether a command that is cut off here is executed is unpredictable. */
    if (at->phase == PHASE_STATUS_DUE || at->phase == PHASE_INITIAL) {
        *follow_operation(at) = (operation_t){0};
        at->command = UNKNOWN_BYTE;
    }
}

void follow_address_out_rise(interface_t *at, bool selects, const step_sink_t *sink)
{
    if (selects) {
        at->chaining =
            interface_is_chaining(at) && !bus_differs(at->chained_device, at->levels.out, BUS_BYTE);
        begin_selection(at, sink);
        return;
    }
    at->address_use = ADDRESS_DISCONNECTS;
    at->tag.byte_held = false;
    at->tag.byte_due = false;
    begin_disconnect_if_signalled(at, sink);
}

void follow_address_out_fall(interface_t *at, const step_sink_t *sink)
{
    const bool sees_answers = interface_probes(at, SELECT_OUT);

    if (at->address_use == ADDRESS_SELECTS && sees_answers &&
        at->changed[SELECT_OUT] < at->changed[ADDRESS_OUT]) {
        follow_announce(at, sink, STEP_CANCELLATION);
    }
    if (at->changed[OPERATIONAL_IN] == at->now) {
        at->early_width = WIDTH_UNKNOWN; /* it came and went between two samples */
    }
    at->address_use = ADDRESS_DOWN;
    at->was_short_busy = false;
}

void follow_select_out_rise(interface_t *at, const step_sink_t *sink)
{
    const bool unseen = at->changed[ADDRESS_OUT] == LONG_AGO;

    if (interface_is_up(at, OPERATIONAL_IN)) {
        return;
    }
    at->selecting = interface_is_up(at, ADDRESS_OUT);
    if (at->selecting && (at->address_use != ADDRESS_SELECTS || unseen)) {
        begin_selection(at, sink);
    }
    at->chaining = at->selecting && interface_is_chaining(at);
    at->select_answered = false;
    at->select_may_fall = false;
    at->select_overlaps = at->lingering;
    at->phase = PHASE_NONE;
}

void follow_select_out_fall(interface_t *at, const step_sink_t *sink)
{
    at->selecting = false;
    if (at->tag.line != NO_LINE && at->tag.short_busy) {
        at->tag.answered = true;
        at->tag.byte_held = false;
    }
    begin_disconnect_if_signalled(at, sink);
}

/* Returns whether select out was up for a selection. */
bool follow_answer_to_select_out(interface_t *at)
{
    const bool selecting = at->selecting || at->address_use == ADDRESS_SELECTS;

    at->selecting = false;
    at->select_answered = true;
    at->chaining = false;
    return selecting;
}

void follow_spend_address(interface_t *at)
{
    if (at->address_use == ADDRESS_SELECTS) {
        at->address_use = ADDRESS_SPENT;
    }
}

void follow_select_in_rise(interface_t *at, const step_sink_t *sink)
{
    if (at->phase == PHASE_NONE && follow_answer_to_select_out(at)) {
        follow_announce(at, sink, STEP_NO_DEVICE);
    }
    at->select_may_fall = true;
    follow_spend_address(at);
}

void follow_connection(interface_t *at)
{
    const bool suppressing = interface_is_up(at, SUPPRESS_OUT);

    at->was_chained = interface_is_chaining(at);
    at->origin = interface_probes(at, ADDRESS_OUT) ? ORIGIN_POLL : ORIGIN_UNSEEN;
    if (follow_answer_to_select_out(at)) {
        at->origin = ORIGIN_SELECTION;
    }
    follow_spend_address(at);
    at->phase = interface_probes(at, ADDRESS_IN) ? PHASE_ADDRESS_DUE : PHASE_UNSEEN;
    at->device = at->origin == ORIGIN_SELECTION ? at->address : UNKNOWN_BYTE;
    at->operations[UNKNOWN_DEVICE] = (operation_t){0};
    at->suppressed_for = suppressing ? at->changed[SELECT_OUT] - at->changed[SUPPRESS_OUT] : 0;
    at->disconnected = false;
    at->lingering = false;
    follow_early_width(at);
}

void follow_release(interface_t *at)
{
    at->phase = PHASE_NONE;
    at->released = at->now;
    at->lingering = true;
    at->bus_out_held = false;
    at->tag.forsaken = true;
    at->tag.byte_due = false;
    at->tag.byte_held = false;
}
