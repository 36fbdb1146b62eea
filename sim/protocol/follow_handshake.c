/* How in tags, their bytes and their answers move the interface on. */
#include "chan360/architecture.h"
#include "protocol/follow.h"

/* In tags */

static void take_tag(interface_t *at, line_t line)
{
    const bool infers_connection = !interface_probes(at, OPERATIONAL_IN);

    if (infers_connection && line == ADDRESS_IN) {
        at->selecting = at->selecting || at->changed[ADDRESS_OUT] > at->changed[SELECT_OUT];
        follow_connection(at);
    } else if (infers_connection && at->phase == PHASE_NONE && !interface_is_short_busy(at, line)) {
        at->phase = PHASE_UNSEEN;
    }
    follow_new_tag(at, line, at->now);
    at->select_may_fall = at->select_may_fall || (LINE(line) & DATA_REQUESTS) == 0;
    if (at->tag.short_busy) {
        at->was_short_busy = follow_answer_to_select_out(at) && interface_is_up(at, SELECT_OUT);
        at->tag.answered = interface_probes(at, SELECT_OUT) && !interface_is_up(at, SELECT_OUT);
    } else if (at->phase == PHASE_NONE) {
        at->tag.byte_due = false;
    } else if (line == ADDRESS_IN) {
        const bool expected = at->phase == PHASE_ADDRESS_DUE || at->phase == PHASE_UNSEEN;

        at->phase = expected ? PHASE_ADDRESS : at->phase;
    } else if (at->phase != PHASE_STACKED) {
        at->phase = at->phase == PHASE_STATUS_DUE && line == STATUS_IN ? PHASE_INITIAL : PHASE_OPEN;
    }
    if (at->address_use == ADDRESS_DISCONNECTS || at->address_use == ADDRESS_UNSEEN) {
        at->tag.byte_due = false;
    }
}

void follow_in_tag_rise(interface_t *at, line_t line)
{
    const bool overlaps = (LINE(line) | LINE(at->tag.line)) == DATA_REQUESTS;

    at->waiting = overlaps ? line : NO_LINE;
    if (!overlaps) {
        take_tag(at, line);
    }
}

void interface_take_waiting_tag(interface_t *at)
{
    const bool forsaken = at->tag.forsaken;

    take_tag(at, at->waiting);
    at->tag.rose = at->changed[at->waiting];
    at->tag.forsaken = forsaken;
    at->waiting = NO_LINE;
}

void follow_in_tag_fall(interface_t *at, line_t line)
{
    for (line_set_t rest = ANSWER_TAGS; rest != 0; rest &= rest - 1) {
        const line_t answer = line_first(rest);

        if (at->answers[answer] == line) {
            at->answers[answer] = NO_LINE;
            at->bus_out_held = false;
        }
    }
    if (at->waiting == line) {
        at->waiting = NO_LINE;
    }
    if (at->tag.line != line) {
        return;
    }
    if (at->tag.short_busy) {
        at->busy_released = at->now;
        follow_spend_address(at);
    }
    at->tag.line = NO_LINE;
    at->tag.byte_due = false;
    at->tag.byte_held = false;
    if (at->waiting != NO_LINE) {
        interface_take_waiting_tag(at);
    }
}

static void read_address(interface_t *at, bus_t byte, const step_sink_t *sink)
{
    if (at->phase != PHASE_ADDRESS) {
        return;
    }
    if (bus_has_byte(byte) || (byte.undefined & BUS_BYTE) != 0 || at->origin != ORIGIN_SELECTION) {
        at->device = byte;
    }
    follow_marks_under_address(at);
    if (at->origin == ORIGIN_POLL) {
        follow_emit(at, sink, (step_t){.kind = STEP_RECONNECTION, .time = at->tag.rose});
    }
}

static void read_status(interface_t *at, bus_t byte, const step_sink_t *sink)
{
    const status_place_t place = interface_status_place(at);
    operation_t *operation = follow_operation(at);

    if (!bus_has_byte(at->device) && place != STATUS_SHORT_BUSY) {
        const operation_t kept = *operation;

        follow_forget_operations(at); /* it may be any device's */
        *operation = kept;
    }
    at->tag.asks_retry = interface_is_retry_status(at, byte) && !operation->stacked;
    operation_present(operation, place, at->command, byte);
    if (place == STATUS_INITIAL && bus_is_byte(byte, 0) && operation_command_starts(at->command)) {
        operation->width = at->early_width;
    }
    at->tag.was_stacked = operation->stacked && operation->held == (uint8_t)byte.bits;
    follow_emit(at, sink,
                (step_t){.kind = place == STATUS_SHORT_BUSY ? STEP_SHORT_BUSY : STEP_STATUS,
                         .time = at->tag.rose != LONG_AGO ? at->tag.rose : at->begun,
                         .byte = byte,
                         .initial = place == STATUS_INITIAL});
    if (at->tag.asks_retry) {
        follow_retry_request(at, sink);
    }
}

/* For a byte of data, or for two. */
void follow_request(interface_t *at, const offer_t *offer)
{
    operation_t *operation = follow_operation(at);
    const unsigned width = marks_are_wide(offer->marks) ? WIDTH_WIDE : WIDTH_NARROW;
    const unsigned offered = operation->offered + width;

    operation->offered = offered < UINT8_MAX ? (uint8_t)offered : UINT8_MAX;
    operation->unit_fell_short =
        operation->width == WIDTH_WIDE && marks_width(offer->marks) == WIDTH_NARROW;
}

void interface_read_bus_in(interface_t *at, bus_t byte, const step_sink_t *sink)
{
    at->tag.byte = byte;
    at->tag.byte_due = false;
    at->tag.byte_held = interface_tag_has_byte(at);
    if (at->tag.line == ADDRESS_IN) {
        read_address(at, byte, sink);
    } else if (at->tag.line == STATUS_IN) {
        read_status(at, byte, sink);
    } else {
        const offer_t offer = interface_offer(at);

        follow_request(at, &offer);
    }
}

/* Answers */

static void answer_address(interface_t *at, const step_sink_t *sink)
{
    if (interface_would_command(at)) {
        at->phase = PHASE_STATUS_DUE;
        at->command = at->levels.out;
        at->bus_out_held = true;
        follow_emit(at, sink, (step_t){.kind = STEP_COMMAND, .time = at->now, .byte = at->command});
    } else if (at->phase == PHASE_ADDRESS) {
        at->phase = at->origin == ORIGIN_POLL ? PHASE_RECONNECTED : PHASE_UNSEEN;
    }
}

/* Without the command, the byte is on the bus that is being driven, if that can be told. */
static direction_t driven_bus(const offer_t *offer)
{
    if (((offer->byte.bits | offer->second.bits) & BUS_BYTE) != 0) {
        return DIRECTION_IN;
    }
    return bus_has_byte(offer->byte) ? DIRECTION_OUT : DIRECTION_UNKNOWN;
}

static bus_t byte_from(direction_t source, bus_t in, bus_t out)
{
    if (source == DIRECTION_UNKNOWN) {
        return UNKNOWN_BYTE;
    }
    return source == DIRECTION_IN ? in : out;
}

void follow_stop(interface_t *at, const step_sink_t *sink)
{
    follow_operation(at)->stopped = true;
    follow_announce(at, sink, STEP_STOP);
}

/* The step must have its time and its manner, but for the width. */
void follow_transfer(interface_t *at, const offer_t *offer, step_t step, const step_sink_t *sink)
{
    const bus_t *lanes = at->extension.lanes;
    operation_t *operation = follow_operation(at);
    const direction_t direction = operation_direction(operation);
    const direction_t source = direction != DIRECTION_UNKNOWN ? direction : driven_bus(offer);

    step.kind = STEP_DATA;
    step.direction = direction;
    step.manner.wide = marks_agree_on_two(offer->marks, lanes[LANE_MARKS_OUT]);
    step.byte = byte_from(source, offer->byte, at->levels.out);
    follow_emit(at, sink, step);
    if (step.manner.wide) {
        step.byte = byte_from(source, offer->second, lanes[LANE_BUS_1_OUT]);
        follow_emit(at, sink, step);
    }
    operation->channel_fell_short = marks_width(offer->marks) == WIDTH_WIDE &&
                                    marks_width(lanes[LANE_MARKS_OUT]) == WIDTH_NARROW;
}

static void answer_service(interface_t *at, line_t answer, const step_sink_t *sink)
{
    const offer_t offer = interface_offer(at);
    const step_t step = {.time = at->now, .manner.high_speed = offer.line == DATA_IN};

    if (answer == COMMAND_OUT) {
        follow_stop(at, sink);
        return;
    }
    at->bus_out_held = operation_direction(interface_operation(at)) == DIRECTION_OUT;
    follow_transfer(at, &offer, step, sink);
}

/* Suppress out is not chaining with zero initial status, nor with status that ends a chain. */
static void accept_status(interface_t *at, const step_sink_t *sink)
{
    const uint8_t status = (uint8_t)at->tag.byte.bits;
    const bool may_be_zero = status == 0 && interface_status_place(at) != STATUS_LATER;
    const bool chains = interface_is_up(at, SUPPRESS_OUT) && !may_be_zero &&
                        (operation_status_allows_chaining(status) || at->tag.asks_retry);

    if (chains) {
        follow_announce(at, sink, at->tag.asks_retry ? STEP_RETRY : STEP_CHAINING);
        at->chained_device = at->device;
        at->chaining = bus_has_byte(at->tag.byte) && (status & CHAN360_DEVICE_END) != 0 &&
                       !at->tag.was_stacked && !at->disconnected;
    }
    follow_retry_answer(at, chains, sink);
}

static void answer_status(interface_t *at, line_t answer, const step_sink_t *sink)
{
    operation_t *operation = follow_operation(at);
    const bus_t status = at->tag.byte;
    const bool is_devices = bus_is_byte(status, operation->held);

    if (answer != COMMAND_OUT) {
        accept_status(at, sink);
        at->phase = at->phase == PHASE_INITIAL ? PHASE_OPEN : at->phase;
    } else {
        follow_announce(at, sink, STEP_STACK);
        follow_retry_answer(at, false, sink);
        at->phase = PHASE_STACKED;
    }
    if (is_devices || (answer == COMMAND_OUT && bus_has_byte(status))) {
        operation->stacked = answer == COMMAND_OUT;
        operation->held = answer == COMMAND_OUT ? operation->held | (uint8_t)status.bits : 0;
    }
}

void follow_answer_rise(interface_t *at, edge_t edge, const step_sink_t *sink)
{
    in_tag_t *tag = &at->tag;

    at->answers[edge.line] = NO_LINE;
    if (!interface_is_answer(at, edge)) {
        return;
    }
    at->answers[edge.line] = tag->line;
    tag->answered = true;
    tag->byte_held = false;
    if (at->phase == PHASE_NONE) {
        return;
    }
    if (tag->line == ADDRESS_IN) {
        answer_address(at, sink);
    } else if (tag->line == STATUS_IN) {
        answer_status(at, edge.line, sink);
    } else {
        answer_service(at, edge.line, sink);
    }
}
