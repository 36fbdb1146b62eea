#include "runner/history.h"

#include <string.h>

/* One interface at one time. */
typedef struct {
    history_t *history;
    interface_history_t *lines;
    uint8_t interface;
    uint64_t time_ns;
} sight_t;

static tag_edge_t *add_edge(const sight_t *sight, const char *tag, bool rose)
{
    history_t *history = sight->history;
    tag_edge_t *edge = &history->edges[history->edge_count++ % HISTORY_LENGTH];

    *edge = (tag_edge_t){
        .time_ns = sight->time_ns, .interface = sight->interface, .tag = tag, .rose = rose};
    return edge;
}

/* A tag that marks no byte: both its edges count. */
static void note_level(const sight_t *sight, const char *tag, bool was, bool is)
{
    if (was != is) {
        add_edge(sight, tag, is);
    }
}

/* A tag that marks a byte: its fall tells nothing new. */
static bool note_byte(const sight_t *sight, const char *tag, bool was, bool is, uint8_t byte)
{
    if (was || !is) {
        return false;
    }

    tag_edge_t *edge = add_edge(sight, tag, true);
    edge->has_byte = true;
    edge->byte = byte;
    return true;
}

static selection_t *selection_of(const sight_t *sight)
{
    return &sight->history->units[sight->lines->unit];
}

void history_forget(history_t *history, uint8_t unit)
{
    history->command_bytes -= history->units[unit].bytes;
    history->units[unit] = (selection_t){.unit = unit};
}

static void begin_selection(const sight_t *sight, uint8_t unit)
{
    history_forget(sight->history, unit);
    sight->lines->unit = unit;
    selection_of(sight)->number = ++sight->history->selections;
}

static void count_byte(const sight_t *sight, uint8_t byte_in)
{
    selection_t *selection = selection_of(sight);

    if (selection->bytes < HISTORY_FIRST_BYTES) {
        selection->first_bytes[selection->bytes] = byte_in;
    }
    selection->bytes++;
    sight->history->command_bytes++;
    sight->history->bytes++;
}

/* Service out has answered service in, and is the latest edge. */
static void note_transfer(const sight_t *sight, const chan360_bus_out_t *out)
{
    const chan360_bus_in_t *in = &sight->lines->in;
    tag_edge_t *edge = &sight->history->edges[(sight->history->edge_count - 1) % HISTORY_LENGTH];

    count_byte(sight, in->bus_in);
    if (in->mark_1_in && out->mark_1_out) {
        count_byte(sight, in->bus_1_in);
        edge->has_second = true;
        edge->second = out->bus_1_out;
    }
}

static void note_outbound(const sight_t *sight, const chan360_bus_out_t *out)
{
    const chan360_bus_out_t *was = &sight->lines->out;
    const chan360_bus_in_t *in = &sight->lines->in;
    const uint8_t byte = out->bus_out;

    note_level(sight, "operational out", was->operational_out, out->operational_out);
    note_level(sight, "select out", was->select_out, out->select_out);
    note_level(sight, "suppress out", was->suppress_out, out->suppress_out);
    if (note_byte(sight, "address out", was->address_out, out->address_out, byte) &&
        !in->operational_in) {
        begin_selection(sight, byte);
    }
    if (note_byte(sight, "command out", was->command_out, out->command_out, byte) &&
        in->address_in && !sight->lines->polled) {
        selection_of(sight)->has_command = true;
        selection_of(sight)->command = byte;
    }
    if (note_byte(sight, "service out", was->service_out, out->service_out, byte) &&
        in->service_in) {
        note_transfer(sight, out);
    }
    if (out->select_out && !was->select_out) {
        sight->lines->polled = !out->address_out;
    }
}

static void note_inbound(const sight_t *sight, const chan360_bus_in_t *in)
{
    const chan360_bus_in_t *was = &sight->lines->in;
    const uint8_t byte = in->bus_in;

    note_level(sight, "operational in", was->operational_in, in->operational_in);
    note_level(sight, "select in", was->select_in, in->select_in);
    note_level(sight, "request in", was->request_in, in->request_in);
    note_level(sight, "disconnect in", was->disconnect_in, in->disconnect_in);
    if (note_byte(sight, "address in", was->address_in, in->address_in, byte) ||
        note_byte(sight, "status in", was->status_in, in->status_in, byte) ||
        note_byte(sight, "service in", was->service_in, in->service_in, byte)) {
        sight->lines->inbound_edge = sight->history->edge_count - 1;
    }
    if (in->select_in && sight->lines->out.address_out) {
        selection_of(sight)->unanswered = true;
    }
}

/* Bus in may settle after its tag, so its byte is the one that stands when the channel answers. */
static void follow_bus_in(const sight_t *sight)
{
    history_t *history = sight->history;
    interface_history_t *lines = sight->lines;
    const chan360_bus_in_t *in = &lines->in;
    const bool tagged = in->address_in || in->status_in || in->service_in;

    if (!tagged || lines->out.command_out || lines->out.service_out) {
        return;
    }
    if (history->edge_count - lines->inbound_edge <= HISTORY_LENGTH) {
        tag_edge_t *edge = &history->edges[lines->inbound_edge % HISTORY_LENGTH];

        edge->byte = in->bus_in;
        edge->has_second = in->mark_1_in;
        edge->second = in->bus_1_in;
    }
    if (in->address_in && lines->polled) {
        lines->unit = in->bus_in;
    }
    if (in->status_in) {
        selection_of(sight)->has_status = true;
        selection_of(sight)->status = in->bus_in;
    }
}

history_t history_start(const chan360_channel_kind_t *kind)
{
    history_t history = {.interface_count = kind->interface_count};

    for (const chan360_trace_t *trace = kind->view; trace->group != NULL; trace++) {
        if (trace->format == CHAN360_AS_CHANNEL_STATUS) {
            history.status_signal = chan360_find_signal(kind, trace->signal);
        }
    }
    return history;
}

static void note_channel_status(history_t *history, const void *state)
{
    const chan360_signal_t *signal = history->status_signal;
    const uint64_t status = signal != NULL ? chan360_signal_get(signal, state) : 0;

    if (status != 0) {
        history->channel_status = (uint8_t)status;
    }
}

static void observe_interface(const sight_t *sight, const chan360_ports_t *ports)
{
    interface_history_t *lines = sight->lines;
    const chan360_bus_out_t *out = CHAN360_BUS(&ports->out, sight->interface);
    const chan360_bus_in_t *in = CHAN360_BUS(&ports->in, sight->interface);

    if (memcmp(&lines->out, out, sizeof *out) == 0 && memcmp(&lines->in, in, sizeof *in) == 0) {
        return;
    }
    note_outbound(sight, out);
    lines->out = *out;
    note_inbound(sight, in);
    lines->in = *in;
    follow_bus_in(sight);
}

void history_observe(history_t *history, const void *state, uint64_t time_ns)
{
    note_channel_status(history, state);
    for (uint8_t interface = 0; interface < history->interface_count; interface++) {
        const sight_t sight = {history, &history->interfaces[interface], interface, time_ns};

        observe_interface(&sight, state);
    }
}

const tag_edge_t *history_edge(const history_t *history, size_t index)
{
    const uint64_t count = history->edge_count;
    const uint64_t number = (count > HISTORY_LENGTH ? count - HISTORY_LENGTH : 0) + index;

    return number < count ? &history->edges[number % HISTORY_LENGTH] : NULL;
}
