/* The rules of data streaming (FIPS 60-2, 2.9.5). */
#include "chan360/architecture.h"
#include "protocol/judge.h"

#define REQUEST_TIME      (270 * WAVE_NS) /* up, and down */
#define ANSWER_TIME       (180 * WAVE_NS)
#define OVERLAP_TIME      (22500 * WAVE_PS)
#define BUS_IN_HOLD_TIME  (247500 * WAVE_PS)
#define BUS_OUT_HOLD_TIME (100 * WAVE_NS)
#define PATIENCE_TIME     (8000 * WAVE_NS)

enum {
    PERCENT = 100,
    PERIOD_TOLERANCE = 15, /* percent */
    CONTROL_BITS = 0x03,   /* of a command: both are on in a control command */
    SENSE_BITS = 0x0F,     /* those that tell a sense command */
};

static bool is_judged(const interface_t *at)
{
    return at->stream.mode == STREAM_FLOWING && !at->stream.is_unsure;
}

static direction_t direction_of(const interface_t *at)
{
    return operation_direction(interface_operation(at));
}

/* Of the level that the edge ends. */
static void judge_length(judge_t *judge, rule_t rule, edge_t edge, wave_time_t minimum)
{
    const wave_time_t length = interface_since(judge->at, edge.line);

    if (judge_is_short(judge, length, minimum)) {
        judge_fault(judge, rule, "%s was %s for %s in a stream; it must be for at least %s",
                    line_words(edge.line), edge.rises ? "down" : "up", wave_time_text(length).text,
                    wave_time_text(minimum).text);
    }
}

/* Requests */

static void judge_first_request(judge_t *judge)
{
    const interface_t *at = judge->at;
    const bus_t command = interface_operation(at)->command;
    const bool is_control = (command.bits & CONTROL_BITS) == CONTROL_BITS;
    const bool is_sense = (command.bits & SENSE_BITS) == CHAN360_COMMAND_SENSE;
    const line_t answer = line_first(at->levels.up & ANSWER_TAGS);

    judge_service_request(judge, DATA_IN);
    if (!bus_has_byte(at->device) && at->streamers.count != DEVICE_COUNT) {
        return;
    }
    if (bus_has_byte(command) && (is_control || is_sense)) {
        judge_fault(judge, IF(77),
                    "device %s begins a stream, by data in, for the %s command %s; only a read or "
                    "a write may stream",
                    bus_text(at->device).text, is_control ? "control" : "sense",
                    bus_text(command).text);
    }
    if (answer != NO_LINE) {
        judge_fault(
            judge, IF(77),
            "a stream began while %s was up; the channel is ready only when that has fallen",
            line_words(answer));
    }
}

static void judge_request_rise(judge_t *judge, edge_t edge)
{
    if (judge->at->stream.latest.offer.line == edge.line) {
        judge_fault(judge, IF(77),
                    "%s rose twice in a row in a stream; service in and data in must alternate",
                    line_words(edge.line));
    }
    judge_length(judge, IF(78), edge, REQUEST_TIME);
}

static void judge_request_fall(judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;
    const request_t *next = &at->stream.latest;
    const wave_time_t overlap = at->now - next->rose;

    judge_length(judge, IF(78), edge, REQUEST_TIME);
    if (next->offer.line != edge.line && overlap - judge_slack(judge) > OVERLAP_TIME) {
        judge_fault_at(judge, IF(78), next->rose + OVERLAP_TIME,
                       "%s stayed up for %s after %s rose in a stream; the limit is %s",
                       line_words(edge.line), wave_time_text(overlap).text,
                       line_words(next->offer.line), wave_time_text(OVERLAP_TIME).text);
    }
}

/* The channel checks nothing that comes after a stop, a disconnect or a reset. */
static bool is_wanted(const interface_t *at)
{
    return is_judged(at) && !interface_operation(at)->stopped && !interface_is_cut_off(at);
}

void judge_streamed_byte(judge_t *judge, wave_time_t time)
{
    const request_t *latest = &judge->at->stream.latest;
    const offer_t offer = interface_present_offer(judge->at, latest->offer.line);

    if (is_wanted(judge->at)) {
        judge_request(judge, &offer, latest->rose, time);
    }
}

void judge_streamed_input(judge_t *judge, const char *bus, const char *change)
{
    const interface_t *at = judge->at;
    const request_t *latest = &at->stream.latest;

    if (is_wanted(at) && direction_of(at) == DIRECTION_IN && !at->stream.byte_due &&
        judge_is_short(judge, at->now - latest->rose, BUS_IN_HOLD_TIME)) {
        judge_fault(judge, IF(79),
                    "%s changed %s, %s after %s rose; a stream allows no change from %s until %s",
                    bus, change, wave_time_text(at->now - latest->rose).text,
                    line_words(latest->offer.line), wave_time_text(STREAM_SKEW_TIME).text,
                    wave_time_text(BUS_IN_HOLD_TIME).text);
    }
}

/* Answers */

/* Each of the two periods may be wrong by the slack. */
static void judge_period(judge_t *judge, line_t answer, const request_t *request)
{
    const interface_t *at = judge->at;
    const wave_time_t last = (answer == DATA_OUT ? at->stream.data : at->stream.service).answered;
    const wave_time_t slack = judge_slack(judge);

    if (last == LONG_AGO || request->period == 0) {
        return;
    }

    const wave_time_t period = at->now - last;
    const bool is_slow =
        (period - slack) * PERCENT > (request->period + slack) * (PERCENT + PERIOD_TOLERANCE);
    const bool is_fast =
        (period + slack) * PERCENT < (request->period - slack) * (PERCENT - PERIOD_TOLERANCE);
    if (is_slow || is_fast) {
        judge_fault(
            judge, IF(82), "%s rose again after %s, and %s after %s; they must agree within %d%%",
            line_words(answer), wave_time_text(period).text, line_words(request->offer.line),
            wave_time_text(request->period).text, PERIOD_TOLERANCE);
    }
}

static void judge_output(judge_t *judge, line_t answer, const request_t *request)
{
    const interface_t *at = judge->at;
    const char *event =
        answer == DATA_OUT ? "data out rose in a stream" : "service out rose in a stream";

    if (interface_operation(at)->stopped) {
        if ((at->levels.out.bits & BUS_BYTE) != 0) {
            judge_fault(judge, IF(83), "bus out is %s as %s answers after a stop; it must be 00",
                        bus_text(at->levels.out).text, line_words(answer));
        }
        return;
    }
    judge_wait(judge, IF(81), event, "bus out changed", interface_since(at, BUS_OUT),
               BUS_OUT_LEAD_TIME);
    judge_parity_out(judge, "data byte");
    if (at->unit_kind == UNIT_WIDE) {
        judge_wait(judge, IF(81), event, "the marks out changed",
                   at->now - at->lane_changed[LANE_MARKS_OUT], BUS_OUT_LEAD_TIME);
    }
    if (marks_agree_on_two(request->offer.marks, at->extension.lanes[LANE_MARKS_OUT])) {
        judge_wait(judge, IF(81), event, "bus 1 out changed",
                   at->now - at->lane_changed[LANE_BUS_1_OUT], BUS_OUT_LEAD_TIME);
    }
}

static void judge_answer_rise(judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;
    const request_t *request = interface_streamed_request(at, edge.line);
    const bool is_reset = at->reset != RESET_NONE;

    if (request != NULL && request->is_late && edge.line != COMMAND_OUT) {
        judge_fault(judge, IF(84), "%s answered a request that came after %s; none may be",
                    line_words(edge.line), is_reset ? "a selective reset" : "a disconnect");
    } else if (is_reset || at->stream.is_overrun) {
        return;
    } else if (request == NULL) {
        judge_fault(judge, IF(83),
                    "%s rose with no request to answer; a stream has one answer for each",
                    line_words(edge.line));
    } else if (edge.line == COMMAND_OUT && interface_operation(at)->stopped) {
        judge_fault(
            judge, IF(83),
            "command out stopped a stream a second time; %s must answer what follows a stop",
            line_words(line_partner(request->offer.line)));
    } else if (edge.line == COMMAND_OUT) {
        judge_zero_byte(judge, "stop");
        judge_marks_of_answer(judge, edge.line, &request->offer);
    } else {
        judge_length(judge, IF(80), edge, ANSWER_TIME);
        judge_period(judge, edge.line, request);
        judge_marks_of_answer(judge, edge.line, &request->offer);
        if (direction_of(at) == DIRECTION_OUT) {
            judge_output(judge, edge.line, request);
        }
    }
}

static void judge_answer_fall(judge_t *judge, edge_t edge)
{
    const line_t request = judge->at->answers[edge.line];

    judge_length(judge, IF(80), edge, ANSWER_TIME);
    if (request != NO_LINE) {
        judge_fault(judge, IF(80),
                    "%s fell while the %s that it answers was up; that must fall first",
                    line_words(edge.line), line_words(request));
    }
}

void judge_streamed_output(judge_t *judge, const char *bus, const char *change)
{
    const interface_t *at = judge->at;
    const wave_time_t answered = at->stream.answer_time;

    if (is_judged(at) && direction_of(at) == DIRECTION_OUT && answered < at->now &&
        judge_is_short(judge, at->now - answered, BUS_OUT_HOLD_TIME)) {
        judge_fault(judge, IF(81),
                    "%s changed %s, %s after a streamed answer; no change may come for %s", bus,
                    change, wave_time_text(at->now - answered).text,
                    wave_time_text(BUS_OUT_HOLD_TIME).text);
    }
}

/* A unit that is told to leave may cut its pulses short. */
void judge_stream_pulse(judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;
    const bool is_request = (LINE(edge.line) & DATA_REQUESTS) != 0;

    if (at->stream.mode == STREAM_UNDECIDED && edge.rises) {
        judge_first_request(judge);
    } else if (at->stream.is_unsure ||
               (is_request && (interface_is_cut_off(at) || !is_judged(at)))) {
        return;
    } else if (is_request && edge.rises) {
        judge_request_rise(judge, edge);
    } else if (is_request) {
        judge_request_fall(judge, edge);
    } else if (edge.rises) {
        judge_answer_rise(judge, edge);
    } else if (at->reset == RESET_NONE) {
        judge_answer_fall(judge, edge);
    }
}

/* The end of a stream */

void judge_beside_stream(judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;

    if (!is_judged(at)) {
        return;
    }
    if (edge.line == BUS_IN) {
        judge_streamed_input(judge, line_words(BUS_IN),
                             bus_change_text(at->levels.in, edge.bus).text);
    } else if (edge.line == BUS_OUT) {
        judge_streamed_output(judge, line_words(BUS_OUT),
                              bus_change_text(at->levels.out, edge.bus).text);
    } else if (edge.line == OPERATIONAL_IN && at->stream.count != 0 && !interface_is_cut_off(at)) {
        judge_fault(judge, IF(22), "operational in fell before %s was answered",
                    line_words(at->stream.unanswered[0].offer.line));
    }
}

/* Unit check shows that the unit has missed an answer, unless it has another cause. */
void judge_status_after_stream(judge_t *judge, uint8_t status, wave_time_t time)
{
    const interface_t *at = judge->at;
    const stream_t *stream = &at->stream;

    if (stream->mode != STREAM_ENDING || stream->is_unsure || stream->count == 0 ||
        interface_is_cut_off(at)) {
        return;
    }

    const request_t *oldest = &stream->unanswered[0];
    const wave_time_t waited = at->tag.rose - oldest->rose;
    if ((status & CHAN360_UNIT_CHECK) == 0) {
        judge_fault_at(judge, IF(83), time,
                       "the %s of %s has no answer, and the status %02X no unit check; a stream "
                       "has one answer for each request",
                       line_words(oldest->offer.line), wave_time_text(oldest->rose).text, status);
    } else if (judge_is_short(judge, waited, PATIENCE_TIME)) {
        judge_fault_at(
            judge, IF(85), at->tag.rose,
            "unit check came %s after an unanswered %s; the channel has at least %s to answer",
            wave_time_text(waited).text, line_words(oldest->offer.line),
            wave_time_text(PATIENCE_TIME).text);
    }
}
