/* How each edge moves the interface on. */
#include <string.h>

#include "protocol/follow.h"

operation_t *follow_operation(interface_t *at)
{
    return &at->operations[interface_operation(at) - at->operations];
}

void follow_emit(const interface_t *at, const step_sink_t *sink, step_t step)
{
    if (sink != NULL && sink->function != NULL) {
        step.device = step.kind >= STEP_SYSTEM_RESET ? UNKNOWN_BYTE : at->device;
        sink->function(sink->context, &step);
    }
}

void follow_announce(const interface_t *at, const step_sink_t *sink, step_kind_t kind)
{
    follow_emit(at, sink, (step_t){.kind = kind, .time = at->now});
}

void follow_forget_operations(interface_t *at)
{
    memset(at->operations, 0, sizeof at->operations);
}

/* Beginning */

void follow_new_tag(interface_t *at, line_t line, wave_time_t time)
{
    at->tag = (in_tag_t){
        .line = line,
        .rose = time,
        .counts = time,
        .phase = at->phase,
        .short_busy = interface_is_short_busy(at, line),
        .byte_due = true,
    };
}

static address_use_t settled_address_use(const interface_t *at)
{
    const line_set_t answers = LINE(OPERATIONAL_IN) | LINE(SELECT_IN);

    if (!interface_is_up(at, ADDRESS_OUT)) {
        return ADDRESS_DOWN;
    }
    return (at->levels.up & answers) != 0 ? ADDRESS_UNSEEN : ADDRESS_SELECTS;
}

/* Of service in and data in together, the one that has its answer came first. */
static line_t settled_tag(const interface_t *at)
{
    const line_set_t tags = at->levels.up & IN_TAGS;

    return tags == DATA_REQUESTS && interface_is_up(at, DATA_OUT) ? DATA_IN : line_first(tags);
}

/* Service out and data out may be left over from the tag before. */
static void settle_answers(interface_t *at, line_t tag)
{
    const line_set_t own = LINE(COMMAND_OUT) | LINE(tag == DATA_IN ? DATA_OUT : SERVICE_OUT);
    const line_set_t answers = at->levels.up & own;
    const bool overlaps = (at->levels.up & IN_TAGS) == DATA_REQUESTS;

    for (line_t line = 0; line < BUS_OUT; line++) {
        at->answers[line] = (answers & LINE(line)) != 0 ? tag : NO_LINE;
    }
    at->tag.answered = at->tag.short_busy ? !interface_is_up(at, SELECT_OUT) : answers != 0;
    at->waiting = overlaps ? line_first(DATA_REQUESTS & ~LINE(tag)) : NO_LINE;
}

/* Infers what it can from the levels alone. */
static void settle(interface_t *at)
{
    const line_t tag = settled_tag(at);
    const bool connected = interface_is_up(at, OPERATIONAL_IN);
    const bool select_out = interface_is_up(at, SELECT_OUT);

    at->address_use = settled_address_use(at);
    at->address = at->address_use == ADDRESS_SELECTS ? at->levels.out : UNKNOWN_BYTE;
    at->select_answered = connected || tag != NO_LINE || interface_is_up(at, SELECT_IN);
    at->select_may_fall = at->select_answered;
    at->selecting = at->address_use == ADDRESS_SELECTS && select_out && !at->select_answered;
    at->select_overlaps = false;
    at->was_short_busy = false;

    at->phase = connected ? PHASE_UNSEEN : PHASE_NONE;
    at->origin = ORIGIN_UNSEEN;
    at->device = at->address;
    at->disconnected = connected && interface_is_up(at, ADDRESS_OUT) && !select_out;
    at->lingering = !connected && interface_in_lines_are_up(at);

    follow_new_tag(at, tag, LONG_AGO);
    settle_answers(at, tag);
    at->tag.forsaken = !connected && !at->tag.short_busy && interface_probes(at, OPERATIONAL_IN);
    at->tag.byte_due = tag != NO_LINE && !at->tag.answered && !at->tag.forsaken;
    at->bus_out_held = false;
    at->chaining = false;
    at->was_chained = false;
    at->unit_kind = UNIT_UNSEEN;
    at->early_width = WIDTH_UNKNOWN;
    if (at->streamers.count != 0) {
        follow_stream_settle(at);
    }
}

void interface_begin(interface_t *at, probes_t probes, const device_set_t *streamers,
                     const observation_t *first)
{
    *at = (interface_t){
        .probes = probes,
        .streamers = *streamers,
        .begun = first->time,
        .now = first->time,
        .levels = first->levels,
        .extension = first->extension,
        .channel_is_wide = first->extension.lanes[LANE_MARKS_OUT].bits != 0,
        .disconnect_time = LONG_AGO,
        .released = LONG_AGO,
        .busy_released = LONG_AGO,
    };
    for (line_t line = 0; line <= BUS_IN; line++) {
        at->changed[line] = LONG_AGO;
    }
    for (lane_t lane = 0; lane < LANE_COUNT; lane++) {
        at->lane_changed[lane] = LONG_AGO;
    }
    at->reset = interface_is_up(at, OPERATIONAL_OUT) ? RESET_NONE : RESET_UNSEEN;
    at->alerted = at->reset == RESET_NONE && interface_is_up(at, DISCONNECT_IN);
    settle(at);
    if (at->reset != RESET_NONE) {
        at->tag = (in_tag_t){.line = NO_LINE};
        at->waiting = NO_LINE;
    }
}

void interface_copy(interface_t *to, const interface_t *from)
{
    const size_t requests = from->stream.count * sizeof from->stream.unanswered[0];

    memcpy(to, from, offsetof(interface_t, stream.unanswered) + requests);
}

/* Resets */

static void begin_reset(interface_t *at, const step_sink_t *sink)
{
    if (!interface_probes(at, SUPPRESS_OUT)) {
        at->reset = RESET_UNSEEN;
        follow_announce(at, sink, STEP_RESET);
        follow_forget_operations(at);
    } else if (interface_is_up(at, SUPPRESS_OUT)) {
        at->reset = RESET_SELECTIVE;
        follow_announce(at, sink, STEP_SELECTIVE_RESET);
        *follow_operation(at) = (operation_t){.stage = at->phase != PHASE_NONE ? STAGE_IDLE : 0};
        if (!bus_has_byte(at->device)) {
            follow_forget_operations(at);
        }
    } else {
        at->reset = RESET_SYSTEM;
        follow_announce(at, sink, STEP_SYSTEM_RESET);
        for (size_t i = 0; i < DEVICE_COUNT; i++) {
            at->operations[i] = (operation_t){.stage = STAGE_IDLE};
        }
    }
    at->begun_as = at->reset;
    at->tag = (in_tag_t){.line = NO_LINE};
    at->waiting = NO_LINE;
    at->phase = PHASE_NONE;
    at->alerted = false;
}

/* Only suppress out means anything in a reset, so the other lines count as long settled. */
static void end_reset(interface_t *at)
{
    at->last_reset = at->reset;
    at->reset = RESET_NONE;
    at->changed[HOLD_OUT] = LONG_AGO;
    at->changed[ADDRESS_OUT] = LONG_AGO;
    settle(at);
    at->lingering = false;
}

static void follow_rise(interface_t *at, edge_t edge, const step_sink_t *sink)
{
    switch (edge.line) {
    case ADDRESS_OUT:
        follow_address_out_rise(at, interface_would_select(at), sink);
        break;
    case SELECT_OUT:
        follow_select_out_rise(at, sink);
        break;
    case SELECT_IN:
        follow_select_in_rise(at, sink);
        break;
    case OPERATIONAL_IN:
        follow_connection(at);
        break;
    case ADDRESS_IN:
    case STATUS_IN:
    case SERVICE_IN:
    case DATA_IN:
        follow_in_tag_rise(at, edge.line);
        break;
    case COMMAND_OUT:
    case SERVICE_OUT:
    case DATA_OUT:
        follow_answer_rise(at, edge, sink);
        break;
    case DISCONNECT_IN:
        at->alerted = true;
        follow_announce(at, sink, STEP_ERROR_ALERT);
        break;
    case SUPPRESS_OUT:
        at->chaining = false; /* it has been down, and that is the end of chaining or a fault */
        break;
    default:
        break;
    }
}

static void follow_fall(interface_t *at, line_t line, const step_sink_t *sink)
{
    switch (line) {
    case OPERATIONAL_OUT:
        begin_reset(at, sink);
        break;
    case ADDRESS_OUT:
        follow_address_out_fall(at, sink);
        break;
    case SELECT_OUT:
        follow_select_out_fall(at, sink);
        break;
    case OPERATIONAL_IN:
        follow_release(at);
        break;
    case ADDRESS_IN:
    case STATUS_IN:
    case SERVICE_IN:
    case DATA_IN:
        follow_in_tag_fall(at, line);
        break;
    case DISCONNECT_IN:
        at->alerted = false;
        break;
    default:
        break;
    }
}

/* While the edge is followed, `changed` still has the one before it. */
void interface_apply(interface_t *at, edge_t edge, const step_sink_t *sink)
{
    const bool may_stream = at->streamers.count != 0;
    const bool is_streamed = may_stream && interface_is_streamed(at, edge);

    if (may_stream && !is_streamed) {
        follow_beside_stream(at, edge, sink);
    }
    if (edge.line == BUS_OUT) {
        at->levels.out = edge.bus;
    } else if (edge.line == BUS_IN) {
        at->levels.in = edge.bus;
    } else {
        at->levels.up ^= LINE(edge.line);
    }

    if (is_streamed) {
        follow_stream_pulse(at, edge, sink);
    } else if (at->reset != RESET_NONE) {
        if (edge.line == OPERATIONAL_OUT) {
            end_reset(at);
        } else if (edge.line == SUPPRESS_OUT) {
            at->reset = RESET_UNSEEN; /* it has changed its kind */
        }
    } else if (edge.line < BUS_OUT && edge.rises) {
        follow_rise(at, edge, sink);
    } else if (edge.line < BUS_OUT) {
        follow_fall(at, edge.line, sink);
    }
    at->lingering = at->lingering && interface_in_lines_are_up(at);
    at->changed[edge.line] = at->now;
    if (at->changed[SELECT_OUT] == at->now && !at->lingering) {
        at->select_overlaps = false; /* the lines fell just as it rose */
    }
}
