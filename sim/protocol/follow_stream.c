/* How streamed data moves the interface on (FIPS 60-2, 2.9.5). */
#include <string.h>

#include "protocol/follow.h"

#define STREAM_TAGS (DATA_REQUESTS | ANSWER_TAGS)

static bool may_be_streamer(const interface_t *at)
{
    return !bus_has_byte(at->device) || device_set_has(&at->streamers, (uint8_t)at->device.bits);
}

/* A unit that has the feature streams if it begins with data in. */
static bool begins_stream(const interface_t *at, line_t line)
{
    const bool is_open =
        at->phase == PHASE_OPEN || at->phase == PHASE_RECONNECTED || at->phase == PHASE_UNSEEN;

    return line == DATA_IN && is_open && at->tag.line == NO_LINE && may_be_streamer(at);
}

const request_t *interface_streamed_request(const interface_t *at, line_t answer)
{
    for (size_t i = 0; i < at->stream.count; i++) {
        const request_t *request = &at->stream.unanswered[i];

        if (answer == COMMAND_OUT || answer == line_partner(request->offer.line)) {
            return request;
        }
    }
    return NULL;
}

/* An answer from before the capture that falls under status in was the last of a stream. */
static bool is_left_over(const interface_t *at, line_t line)
{
    return line < BUS_OUT && at->answers[line] == STATUS_IN && at->changed[line] == LONG_AGO;
}

bool interface_is_streamed(const interface_t *at, edge_t edge)
{
    if (!edge.rises) {
        return (at->stream.owns & LINE(edge.line)) != 0 || is_left_over(at, edge.line);
    }
    switch (at->stream.mode) {
    case STREAM_UNDECIDED:
        return begins_stream(at, edge.line);
    case STREAM_FLOWING:
        return (STREAM_TAGS & LINE(edge.line)) != 0;
    case STREAM_ENDING:
        return edge.line == DATA_OUT && interface_streamed_request(at, DATA_OUT) != NULL;
    default:
        return false;
    }
}

static void begin_stream(stream_t *stream, bool is_unsure)
{
    stream->mode = STREAM_FLOWING;
    stream->is_unsure = is_unsure;
    stream->is_overrun = false;
    stream->service = (rhythm_t){LONG_AGO, LONG_AGO};
    stream->data = stream->service;
    stream->latest = (request_t){.rose = LONG_AGO, .offer.line = NO_LINE};
    stream->answer_time = LONG_AGO;
}

static void forget_stream(stream_t *stream)
{
    stream->mode = STREAM_UNDECIDED;
    stream->byte_due = false;
    stream->step_due = false;
    stream->count = 0;
}

/* A capture that begins in a connection may begin in a stream. */
void follow_stream_settle(interface_t *at)
{
    const bool may_be_connected =
        interface_is_up(at, OPERATIONAL_IN) || !interface_probes(at, OPERATIONAL_IN);
    const bool has_other_tag = (at->levels.up & IN_TAGS & ~DATA_REQUESTS) != 0;

    forget_stream(&at->stream);
    at->stream.owns = 0;
    at->stream.is_unsure = true;
    if (may_be_connected && !has_other_tag && at->reset == RESET_NONE) {
        begin_stream(&at->stream, true);
        at->stream.owns = at->levels.up & STREAM_TAGS;
        at->tag = (in_tag_t){.line = NO_LINE};
        at->waiting = NO_LINE;
        for (line_t line = 0; line < BUS_OUT; line++) {
            at->answers[line] = NO_LINE;
        }
    }
}

static void tell_transfer(interface_t *at, const offer_t *offer, const step_sink_t *sink)
{
    const bool is_sure = !at->stream.is_unsure;
    const step_t step = {
        .time = at->stream.answer_time,
        .manner = {.streamed = is_sure, .high_speed = !is_sure && offer->line == DATA_IN},
    };

    follow_transfer(at, offer, step, sink);
}

static void tell_transfer_if_due(interface_t *at, const step_sink_t *sink)
{
    if (at->stream.step_due) {
        at->stream.step_due = false;
        tell_transfer(at, &at->stream.latest.offer, sink);
    }
}

void interface_read_stream(interface_t *at, const step_sink_t *sink)
{
    stream_t *stream = &at->stream;
    request_t *newest = stream->count != 0 ? &stream->unanswered[stream->count - 1] : NULL;

    stream->byte_due = false;
    stream->latest.offer = interface_present_offer(at, stream->latest.offer.line);
    if (newest != NULL && newest->rose == stream->latest.rose) {
        newest->offer = stream->latest.offer;
    }
    follow_request(at, &stream->latest.offer);
    tell_transfer_if_due(at, sink);
}

static rhythm_t *rhythm_of(stream_t *stream, line_t request)
{
    return request == DATA_IN ? &stream->data : &stream->service;
}

static bool was_cut_off_before_now(const interface_t *at)
{
    return (at->disconnected && at->disconnect_time < at->now) ||
           (at->reset != RESET_NONE && at->changed[OPERATIONAL_OUT] < at->now);
}

static void take_request(interface_t *at, line_t line, const step_sink_t *sink)
{
    stream_t *stream = &at->stream;
    rhythm_t *rhythm = rhythm_of(stream, line);

    if (stream->mode == STREAM_UNDECIDED) {
        begin_stream(stream, !bus_has_byte(at->device) && at->streamers.count != DEVICE_COUNT);
        at->phase = PHASE_OPEN;
    }
    tell_transfer_if_due(at, sink);
    stream->latest = (request_t){
        .rose = at->now,
        .period = rhythm->requested != LONG_AGO ? at->now - rhythm->requested : 0,
        .offer = {.line = line, .marks = at->extension.lanes[LANE_MARKS_IN]},
        .is_late = was_cut_off_before_now(at),
    };
    stream->byte_due = !stream->latest.is_late;
    rhythm->requested = at->now;
    if (stream->count < MAX_REQUESTS) {
        stream->unanswered[stream->count++] = stream->latest;
    } else {
        stream->is_overrun = true;
    }
}

static request_t remove_request(stream_t *stream, const request_t *request)
{
    const request_t removed = *request;
    const size_t index = (size_t)(request - stream->unanswered);

    stream->count--;
    memmove(&stream->unanswered[index], request + 1, (stream->count - index) * sizeof *request);
    return removed;
}

/* What is asked for after a stop is answered, but is not data. */
static void take_answer(interface_t *at, line_t answer, const step_sink_t *sink)
{
    stream_t *stream = &at->stream;
    const operation_t *operation = interface_operation(at);
    const request_t *found = interface_streamed_request(at, answer);
    request_t request = {.rose = LONG_AGO, .offer.line = line_partner(answer)};

    at->answers[answer] = NO_LINE;
    if (found != NULL) {
        request = remove_request(stream, found);
        rhythm_of(stream, request.offer.line)->answered =
            answer != COMMAND_OUT ? at->now : LONG_AGO;
        if (interface_is_up(at, request.offer.line) &&
            at->changed[request.offer.line] == request.rose) {
            at->answers[answer] = request.offer.line;
        }
    } else if (!stream->is_unsure && !stream->is_overrun) {
        return;
    }
    if (request.is_late || operation->stopped || at->reset != RESET_NONE) {
        return;
    }
    tell_transfer_if_due(at, sink);
    if (answer == COMMAND_OUT) {
        follow_stop(at, sink);
        return;
    }
    stream->answer_time = at->now;
    stream->answer_was_wide =
        marks_agree_on_two(request.offer.marks, at->extension.lanes[LANE_MARKS_OUT]);
    stream->step_due = stream->byte_due && request.rose == stream->latest.rose &&
                       operation_direction(operation) != DIRECTION_OUT;
    if (!stream->step_due) {
        tell_transfer(at, &request.offer, sink);
    }
}

void follow_stream_pulse(interface_t *at, edge_t edge, const step_sink_t *sink)
{
    const bool is_request = (LINE(edge.line) & DATA_REQUESTS) != 0;

    at->stream.owns = (at->stream.owns | LINE(edge.line)) & at->levels.up;
    if (edge.rises && is_request) {
        take_request(at, edge.line, sink);
    } else if (edge.rises) {
        take_answer(at, edge.line, sink);
    } else if (is_request) {
        follow_in_tag_fall(at, edge.line);
    } else if (is_left_over(at, edge.line)) {
        at->answers[edge.line] = NO_LINE;
        at->tag.answered = false;
    }
}

/* Before the edge is followed. A stream outlasts the start of a selective reset, since requests
 * may still be on their way. */
void follow_beside_stream(interface_t *at, edge_t edge, const step_sink_t *sink)
{
    const line_set_t boundaries = LINE(OPERATIONAL_IN) | LINE(ADDRESS_IN) | LINE(STATUS_IN);
    const bool is_system_reset = edge.line == OPERATIONAL_OUT && !interface_is_up(at, SUPPRESS_OUT);
    stream_t *stream = &at->stream;

    if (edge.line == STATUS_IN && edge.rises && stream->mode == STREAM_FLOWING) {
        tell_transfer_if_due(at, sink);
        stream->mode = STREAM_ENDING;
        stream->byte_due = false;
    } else if ((LINE(edge.line) & boundaries) != 0 || is_system_reset) {
        tell_transfer_if_due(at, sink);
        forget_stream(stream);
    } else if ((LINE(edge.line) & DATA_REQUESTS) != 0 && edge.rises &&
               stream->mode == STREAM_UNDECIDED) {
        stream->mode = STREAM_INTERLOCKED;
    }
}
