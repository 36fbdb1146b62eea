#include "protocol/monitor.h"

#include <stdlib.h>
#include <string.h>

#include "protocol/deadlines.h"
#include "protocol/lookahead.h"
#include "support/memory.h"

enum {
    MAX_EDGES = BUS_IN + 1,
    MAX_TRIALS = 2000, /* of an edge, in the search for the best order at one time */
};

struct monitor {
    monitor_options_t options;
    interface_t at;
    deadlines_t deadlines;
    monitor_listener_t listener;
    probes_t wired;
    line_set_t defined; /* those of its control lines that are not X */
    probes_t probes;    /* those that are followed */
    levels_t observed;
    extension_t extension; /* as last set */
    bool has_extension;    /* any of its lines is probed */
    lookahead_t ahead;
    rule_set_t judged;
    bool begun;
    bool lapsed;

    /* The present time */
    bus_t bus_in_before;
    bus_t bus_in_after;
    extension_t extension_before;
    edge_t edges[MAX_EDGES];
    size_t edge_count;
};

typedef struct {
    edge_t order[MAX_EDGES];
    edge_t best[MAX_EDGES];
    unsigned best_faults;
    unsigned trials;
} search_t;

/* The order in which edges with one time are tried first: resets, then what ends an exchange, then
 * what begins the next. The buses go in between. */
static const line_t FALLS[] = {
    OPERATIONAL_OUT, ADDRESS_IN,  STATUS_IN,      SERVICE_IN, DATA_IN,       SELECT_OUT,
    HOLD_OUT,        SELECT_IN,   OPERATIONAL_IN, REQUEST_IN, COMMAND_OUT,   SERVICE_OUT,
    DATA_OUT,        ADDRESS_OUT, SUPPRESS_OUT,   CLOCK_OUT,  DISCONNECT_IN,
};
static const line_t RISES[] = {
    SUPPRESS_OUT, OPERATIONAL_OUT, REQUEST_IN, ADDRESS_OUT, HOLD_OUT,      SELECT_OUT,
    SELECT_IN,    OPERATIONAL_IN,  ADDRESS_IN, STATUS_IN,   SERVICE_IN,    DATA_IN,
    COMMAND_OUT,  SERVICE_OUT,     DATA_OUT,   CLOCK_OUT,   DISCONNECT_IN,
};

/* One of data in and data out is of no use without the other, nor is half of a stream. */
static void use_probes(monitor_t *monitor, probes_t probes)
{
    const bool has_pair = (probes.control & HIGH_SPEED_LINES) == HIGH_SPEED_LINES;

    monitor->defined = probes.control;
    if (!has_pair && monitor->options.streamers.count != 0) {
        probes.control &= ~LINE(SERVICE_IN);
    }
    monitor->judged = rules_judged(probes);
    if (!has_pair) {
        probes.control &= ~HIGH_SPEED_LINES;
    }
    monitor->probes = probes;
}

monitor_t *monitor_open(probes_t probes, const monitor_options_t *options,
                        monitor_listener_t listener)
{
    monitor_t *monitor = memory_new(1, sizeof *monitor);

    monitor->wired = probes;
    monitor->has_extension = (probes_lines(probes) & EXTENSION_LINES) != 0;
    monitor->options = *options;
    monitor->listener = listener;
    use_probes(monitor, probes);
    return monitor;
}

static judge_t judge_for(const monitor_t *monitor, const interface_t *at, bool is_trial)
{
    return (judge_t){
        .at = at,
        .options = &monitor->options,
        .judged = &monitor->judged,
        .listener = is_trial ? NULL : &monitor->listener,
        .lapsed = monitor->lapsed,
    };
}

/* Reading bus in */

static wave_time_t time_to_read(const interface_t *at)
{
    const wave_time_t settled = (at->tag.rose != LONG_AGO ? at->tag.rose : at->begun) + DESKEW_TIME;

    return settled > at->tag.counts ? settled : at->tag.counts;
}

/* No sample need have fallen between the settling of a byte and its answer. The one before the
 * answer may be too early and the one after too late, and both may show a free bus. */
static bus_t byte_between(const interface_t *at, bus_t before, bus_t after)
{
    const bool has_before = at->tag.rose < at->now;

    if (!bus_differs(before, after, BUS_ALL)) {
        const bool is_steady = has_before && after.bits != 0;

        return is_steady || after.undefined != 0 || bus_looks_driven(after) ? after : UNKNOWN_BYTE;
    }

    const bool may_be_before = has_before && !bus_has_bad_parity(before);
    const bool may_be_after = !bus_has_bad_parity(after);
    const bus_t byte = may_be_before ? before : after;
    return may_be_before != may_be_after && bus_looks_driven(byte) ? byte : UNKNOWN_BYTE;
}

static bus_t sampled_byte(const monitor_t *monitor, const interface_t *at)
{
    return byte_between(at, monitor->bus_in_before, monitor->bus_in_after);
}

/* A lane that has been steady for long enough needs no guess, even if it is all low. */
static bus_t lane_at_answer(const monitor_t *monitor, const judge_t *judge, lane_t lane)
{
    const interface_t *at = judge->at;
    const bus_t before = monitor->extension_before.lanes[lane];
    const bus_t after = at->extension.lanes[lane];

    if (!bus_differs(before, after, BUS_ALL) && at->now - judge_slack(judge) >= time_to_read(at)) {
        return after;
    }
    return byte_between(at, before, after);
}

static step_sink_t sink_of(const judge_t *judge)
{
    const monitor_listener_t *listener = judge->listener;

    return listener != NULL ? (step_sink_t){listener->step, listener->context} : (step_sink_t){0};
}

static void read_bus_in(judge_t *judge, interface_t *at, bus_t byte, wave_time_t time)
{
    const step_sink_t sink = sink_of(judge);

    judge_byte_in(judge, byte, time);
    interface_read_bus_in(at, byte, &sink);
}

static void read_bus_in_at_answer(const monitor_t *monitor, judge_t *judge, interface_t *at)
{
    const wave_time_t due = time_to_read(at);
    const wave_time_t slack = judge_slack(judge);

    if (monitor->has_extension) {
        at->tag.second = lane_at_answer(monitor, judge, LANE_BUS_1_IN);
        at->tag.marks = lane_at_answer(monitor, judge, LANE_MARKS_IN);
    }
    if (at->tag.rose != LONG_AGO && at->now + slack < due) {
        const bus_t before = at->tag.rose < at->now ? monitor->bus_in_before : UNKNOWN_BYTE;

        read_bus_in(judge, at, lookahead_byte(&monitor->ahead, at->tag.line, before, due + slack),
                    due);
    } else if (slack != 0) {
        read_bus_in(judge, at, sampled_byte(monitor, at), at->now);
    } else {
        const bool is_unsettled = at->now < due && bus_has_bad_parity(at->levels.in);

        read_bus_in(judge, at, is_unsettled ? UNKNOWN_BYTE : at->levels.in, at->now);
    }
}

/* Edges */

/* An answer to a tag that does not count yet is a fault, but still that tag's answer. */
static void take_hasty_answer(judge_t *judge, interface_t *at, edge_t edge)
{
    const bool answers = edge.line == COMMAND_OUT || edge.line == line_partner(at->waiting);

    if (edge.rises && answers && at->tag.answered) {
        judge_fault(judge, IF(76), "%s answered %s while %s was still up; that must fall first",
                    line_words(edge.line), line_words(at->waiting), line_words(at->tag.line));
        interface_take_waiting_tag(at);
    }
}

static void judge_features(const monitor_t *monitor, judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;

    if (monitor->has_extension) {
        judge_extension(judge, edge);
    }
    if (at->alerted || edge.line == DISCONNECT_IN) {
        judge_alert(judge, edge);
    }
    if (at->streamers.count != 0) {
        judge_beside_stream(judge, edge);
    }
}

/* Returns the number of rules that it breaks. */
static unsigned take_edge(const monitor_t *monitor, interface_t *at, edge_t edge, bool is_trial)
{
    judge_t judge = judge_for(monitor, at, is_trial);
    const step_sink_t sink = sink_of(&judge);

    if (at->streamers.count != 0 && interface_is_streamed(at, edge)) {
        judge_stream_pulse(&judge, edge);
        interface_apply(at, edge, &sink);
        return judge.faults;
    }
    if (at->waiting != NO_LINE) {
        take_hasty_answer(&judge, at, edge);
    }
    if (at->tag.byte_due && interface_is_answer(at, edge)) {
        read_bus_in_at_answer(monitor, &judge, at);
    }
    if (at->reset == RESET_NONE) {
        judge_selection(&judge, edge);
        judge_handshake(&judge, edge);
        judge_features(monitor, &judge, edge);
    }
    judge_reset(&judge, edge);
    interface_apply(at, edge, &sink);
    return judge.faults;
}

/* Depth first, and only as long as an order can still beat the best so far. */
static void search_orders(const monitor_t *monitor, search_t *search, const interface_t *at,
                          size_t placed, uint32_t used, unsigned faults)
{
    if (placed == monitor->edge_count) {
        memcpy(search->best, search->order, sizeof search->best);
        search->best_faults = faults;
        return;
    }
    for (size_t i = 0; i < monitor->edge_count && faults < search->best_faults; i++) {
        if ((used >> i & 1U) == 0 && search->trials++ < MAX_TRIALS) {
            interface_t next;

            interface_copy(&next, at);

            const unsigned more = take_edge(monitor, &next, monitor->edges[i], true);

            search->order[placed] = monitor->edges[i];
            if (faults + more < search->best_faults) {
                search_orders(monitor, search, &next, placed + 1, used | 1U << i, faults + more);
            }
        }
    }
}

/* Edges that break no rule as they are listed need no search, and need not be taken again if nobody
 * listens for their steps. Otherwise the interface is left as it was. */
static bool take_faultless_edges(monitor_t *monitor)
{
    interface_t before;
    unsigned faults = 0;

    interface_copy(&before, &monitor->at);
    for (size_t i = 0; i < monitor->edge_count; i++) {
        faults += take_edge(monitor, &monitor->at, monitor->edges[i], true);
    }
    if (faults != 0) {
        interface_copy(&monitor->at, &before);
    }
    return faults == 0;
}

static void take_edges(monitor_t *monitor)
{
    if (monitor->edge_count > 1 && monitor->listener.step == NULL &&
        take_faultless_edges(monitor)) {
        return;
    }
    if (monitor->edge_count > 1) {
        search_t search = {.best_faults = UINT32_MAX};

        search_orders(monitor, &search, &monitor->at, 0, 0, 0);
        memcpy(monitor->edges, search.best, sizeof monitor->edges);
    }
    for (size_t i = 0; i < monitor->edge_count; i++) {
        take_edge(monitor, &monitor->at, monitor->edges[i], false);
    }
}

static void list_control_edges(monitor_t *monitor, const line_t order[BUS_OUT], line_set_t lines,
                               bool rises)
{
    for (size_t i = 0; lines != 0 && i < BUS_OUT; i++) {
        if ((lines & LINE(order[i])) != 0) {
            monitor->edges[monitor->edge_count++] = (edge_t){.line = order[i], .rises = rises};
            lines &= ~LINE(order[i]);
        }
    }
}

/* A bus whose bits only become known or unknown has no edge. */
static void list_bus_edge(monitor_t *monitor, line_t line, bus_t *was, bus_t is)
{
    if (bus_differs(*was, is, BUS_ALL)) {
        monitor->edges[monitor->edge_count++] = (edge_t){.line = line, .bus = is};
    } else {
        *was = is;
    }
}

static void list_edges(monitor_t *monitor, levels_t levels)
{
    levels_t *was = &monitor->at.levels;
    const bool frees_bus_in = levels.in.bits == 0;

    monitor->bus_in_before = was->in;
    monitor->bus_in_after = levels.in;
    monitor->edge_count = 0;
    list_control_edges(monitor, FALLS, was->up & ~levels.up, false);
    list_bus_edge(monitor, BUS_OUT, &was->out, levels.out);
    if (!frees_bus_in) {
        list_bus_edge(monitor, BUS_IN, &was->in, levels.in);
    }
    list_control_edges(monitor, RISES, levels.up & ~was->up, true);
    if (frees_bus_in) {
        list_bus_edge(monitor, BUS_IN, &was->in, levels.in);
    }
}

/* Supplies a pulse of select in that has fallen between two samples. */
static void restore_select_in(monitor_t *monitor, levels_t levels)
{
    const line_set_t answers = LINE(SELECT_IN) | LINE(STATUS_IN) | LINE(OPERATIONAL_IN);
    interface_t *at = &monitor->at;

    if (monitor->options.resolution > SHORTEST_POLL && interface_probes(at, SELECT_IN) &&
        interface_is_up(at, SELECT_OUT) && !at->select_answered &&
        (levels.up & (answers | LINE(SELECT_OUT) | LINE(OPERATIONAL_OUT))) ==
            LINE(OPERATIONAL_OUT)) {
        take_edge(monitor, at, (edge_t){.line = SELECT_IN, .rises = true}, false);
    }
}

/* Suppress out that changes as operational out falls tells the kind of reset by its new level. */
static void choose_kind_of_reset(monitor_t *monitor, levels_t levels)
{
    const line_set_t was = monitor->at.levels.up;
    const bool resets = (was & ~levels.up & LINE(OPERATIONAL_OUT)) != 0;
    const bool suppresses = (levels.up & LINE(SUPPRESS_OUT)) != 0;

    if (resets && suppresses != interface_is_up(&monitor->at, SUPPRESS_OUT)) {
        interface_apply(&monitor->at, (edge_t){.line = SUPPRESS_OUT, .rises = suppresses}, NULL);
    }
}

/* Samples may leave it open whether a tag had lasted long enough to be read when a reset cut it
 * off. If it seems to have, its byte is decoded, but not judged. */
static void read_bus_in_before_reset(monitor_t *monitor, levels_t levels)
{
    interface_t *at = &monitor->at;
    const bool resets = (at->levels.up & ~levels.up & LINE(OPERATIONAL_OUT)) != 0;
    const step_sink_t sink = {monitor->listener.step, monitor->listener.context};

    if (resets && at->tag.byte_due && monitor->options.resolution != 0 &&
        at->now >= time_to_read(at)) {
        interface_read_bus_in(at, sampled_byte(monitor, at), &sink);
    }
}

/* Time */

/* The longer time suits a transfer that may be either streamed or interlocked. */
static void read_stream_if_due(judge_t *judge, interface_t *at)
{
    const wave_time_t due =
        at->stream.latest.rose + (at->stream.is_unsure ? DESKEW_TIME : STREAM_SKEW_TIME);
    const step_sink_t sink = sink_of(judge);

    if (at->now > due + judge_slack(judge)) {
        judge_streamed_byte(judge, due);
        interface_read_stream(at, &sink);
    }
}

static void pass_time(monitor_t *monitor, wave_time_t time)
{
    interface_t *at = &monitor->at;
    judge_t judge = judge_for(monitor, at, false);

    at->now = time;
    if (at->tag.byte_due && time > time_to_read(at) + judge_slack(&judge)) {
        at->tag.second = at->extension.lanes[LANE_BUS_1_IN];
        at->tag.marks = at->extension.lanes[LANE_MARKS_IN];
        read_bus_in(&judge, at, at->levels.in, time_to_read(at));
    }
    if (at->stream.byte_due) {
        read_stream_if_due(&judge, at);
    }
    monitor->lapsed = monitor->lapsed || deadlines_are_missed(&monitor->deadlines, &judge);
}

/* Operational out is taken to be up if it is not probed, and so is one of select out and hold out.
 */
static levels_t as_units_see(const monitor_t *monitor, levels_t levels)
{
    const line_set_t pair = (LINE(SELECT_OUT) | LINE(HOLD_OUT)) & monitor->probes.control;
    const bool selects = pair != 0 && (levels.up & pair) == pair;

    levels = levels_through(levels, monitor->probes);
    levels.up |= LINE(OPERATIONAL_OUT) & ~monitor->probes.control;
    levels.up = selects ? levels.up | LINE(SELECT_OUT) : levels.up & ~LINE(SELECT_OUT);
    return levels;
}

static void follow(monitor_t *monitor, const observation_t *observation)
{
    const levels_t levels = observation->levels;

    if (monitor->begun) {
        pass_time(monitor, observation->time);
        if (monitor->has_extension) {
            monitor->extension_before = monitor->at.extension;
            interface_take_extension(&monitor->at, &observation->extension);
        }
        restore_select_in(monitor, levels);
        choose_kind_of_reset(monitor, levels);
        list_edges(monitor, levels);
        read_bus_in_before_reset(monitor, levels);
        take_edges(monitor);
    } else {
        monitor->begun = true;
        monitor->extension_before = observation->extension;
        interface_begin(&monitor->at, monitor->probes, &monitor->options.streamers, observation);
    }

    judge_t judge = judge_for(monitor, &monitor->at, false);
    if (monitor->has_extension && monitor->at.reset == RESET_NONE) {
        judge_extension_change(&judge, &monitor->extension_before);
    }
    deadlines_follow(&monitor->deadlines, &judge);
    if (interface_is_idle(&monitor->at) || monitor->at.reset != RESET_NONE) {
        monitor->lapsed = false;
    }
}

/* Whether the oldest levels may answer a tag whose byte is yet to be seen. */
static bool must_look_ahead(const monitor_t *monitor)
{
    const interface_t *at = &monitor->at;
    const judge_t judge = judge_for(monitor, at, true);
    const observation_t *oldest = &monitor->ahead.waiting[0];
    const line_set_t rises = oldest->levels.up & ~at->levels.up;
    const line_set_t falls = at->levels.up & ~oldest->levels.up;
    const bool may_answer = (rises & ANSWER_TAGS) != 0 || (falls & LINE(SELECT_OUT)) != 0;
    const bool has_new_tag = (rises & IN_TAGS) != 0 || at->waiting != NO_LINE;

    if (!monitor->begun || !may_answer || !(has_new_tag || at->tag.byte_due)) {
        return false;
    }

    const wave_time_t due = has_new_tag ? oldest->time + DESKEW_TIME : time_to_read(at);
    return monitor->ahead.seen_until < due + judge_slack(&judge);
}

static void follow_oldest(monitor_t *monitor)
{
    follow(monitor, &monitor->ahead.waiting[0]);
    lookahead_drop_oldest(&monitor->ahead);
}

/* Out of line, so that a tick in which nothing changes costs only the comparison. */
__attribute__((noinline)) static void take_levels(monitor_t *monitor, wave_time_t time,
                                                  levels_t levels)
{
    lookahead_t *ahead = &monitor->ahead;

    monitor->observed = levels;
    lookahead_add(ahead, (observation_t){time, as_units_see(monitor, levels), monitor->extension});
    while (ahead->count == LOOKAHEAD_SIZE || (ahead->count != 0 && !must_look_ahead(monitor))) {
        follow_oldest(monitor);
    }
}

void monitor_observe(monitor_t *monitor, wave_time_t time, levels_t levels)
{
    if (!monitor->begun || memcmp(&levels, &monitor->observed, sizeof levels) != 0) {
        take_levels(monitor, time, levels);
    }
}

void monitor_set_extension(monitor_t *monitor, const extension_t *extension)
{
    const extension_t seen = extension_through(extension, monitor->wired);

    if (memcmp(&seen, &monitor->extension, sizeof seen) != 0) {
        monitor->extension = seen;
        monitor->observed.up = ~CONTROL_LINES; /* no levels are like these, so the next are news */
    }
}

void monitor_break_off(monitor_t *monitor, wave_time_t time)
{
    monitor->ahead.seen_until = time;
    while (monitor->ahead.count != 0) {
        follow_oldest(monitor);
    }
    if (monitor->begun) {
        judge_t judge = judge_for(monitor, &monitor->at, false);

        pass_time(monitor, time);
        deadlines_finish(&monitor->deadlines, &judge);
        monitor->begun = false;
        monitor->lapsed = false;
    }
}

/* Request in can pass for low, since nothing follows from that and no rule forbids it. */
void monitor_do_without(monitor_t *monitor, wave_time_t time, line_set_t lines)
{
    const probes_t lost = {.control = lines & ~LINE(REQUEST_IN)};
    const probes_t probes = probes_without(monitor->wired, lost);

    if (probes.control != monitor->defined) {
        monitor_break_off(monitor, time);
        use_probes(monitor, probes);
    }
}

const char *monitor_awaited(const monitor_t *monitor, wave_time_t time)
{
    const bool has_levels = monitor->at.probes.control != 0;

    return has_levels ? interface_awaited(&monitor->at, time) : NULL;
}

void monitor_close(monitor_t *monitor)
{
    free(monitor);
}
