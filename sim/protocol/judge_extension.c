/* The rules of the bus extension (FIPS 60-2, 2.9.1), and those of bus 0 as they bind bus 1. */
#include <stdio.h>

#include "protocol/judge.h"

typedef struct {
    char text[sizeof "mark 0, mark 1 and parity"];
} marks_text_t;

typedef struct {
    char text[sizeof "from  to " + 2 * sizeof(marks_text_t)];
} marks_change_text_t;

/* The lines that are up. */
static marks_text_t marks_text(bus_t marks)
{
    const bool has_parity = (marks.bits & BUS_PARITY) != 0;

    switch (marks.bits & BUS_BYTE) {
    case MARK_0 | MARK_1:
        return has_parity ? (marks_text_t){"mark 0, mark 1 and parity"}
                          : (marks_text_t){"mark 0 and mark 1"};
    case MARK_0:
        return has_parity ? (marks_text_t){"mark 0 and parity"} : (marks_text_t){"mark 0"};
    case MARK_1:
        return has_parity ? (marks_text_t){"mark 1 and parity"} : (marks_text_t){"mark 1"};
    default:
        return has_parity ? (marks_text_t){"parity"} : (marks_text_t){"none"};
    }
}

static marks_change_text_t marks_change_text(bus_t before, bus_t after)
{
    marks_change_text_t change;

    (void)snprintf(change.text, sizeof change.text, "from %s to %s", marks_text(before).text,
                   marks_text(after).text);
    return change;
}

static bool skips_bus_0(bus_t marks)
{
    return (marks.bits & MARK_1) != 0 && (marks.known & ~marks.bits & MARK_0) != 0;
}

static void judge_parity_of_marks_out(judge_t *judge, line_t tag)
{
    const bus_t marks = judge->at->extension.lanes[LANE_MARKS_OUT];

    if (judge->at->channel_is_wide && bus_has_bad_parity(marks)) {
        judge_fault(judge, IF(66), "the marks out under %s (%s) have even parity; it must be odd",
                    line_words(tag), marks_text(marks).text);
    }
}

/* Under in tags */

void judge_marks_in(judge_t *judge, const offer_t *offer, wave_time_t time)
{
    const bool is_wide = offer->marks.bits != 0 ||
                         (judge->at->unit_kind == UNIT_WIDE && judge->at->phase != PHASE_NONE);

    if (is_wide && bus_has_bad_parity(offer->marks)) {
        judge_fault_at(judge, IF(67), time,
                       "the marks in under %s (%s) have even parity; it must be odd",
                       line_words(offer->line), marks_text(offer->marks).text);
    } else if (skips_bus_0(offer->marks)) {
        judge_fault_at(judge, IF(69), time,
                       "the unit marks bus 1 alone under %s; the first byte must be on bus 0",
                       line_words(offer->line));
    }
}

void judge_wide_request(judge_t *judge, const offer_t *offer, wave_time_t time)
{
    const operation_t *operation = interface_operation(judge->at);
    const bus_text_t device = bus_text(judge->at->device);

    if (operation->width == WIDTH_NARROW && marks_width(offer->marks) == WIDTH_WIDE) {
        judge_fault_at(judge, IF(68), time,
                       "device %s marks two bytes, but announced one in its selection; that must "
                       "be its greatest width",
                       device.text);
    } else if (operation->unit_fell_short) {
        judge_fault_at(judge, IF(69), time,
                       "device %s goes on after a transfer of one byte; only the last may be "
                       "narrower than it announced",
                       device.text);
    }
}

/* Under answers */

/* The answer may be streamed. */
void judge_marks_of_answer(judge_t *judge, line_t answer, const offer_t *offer)
{
    const interface_t *at = judge->at;
    const operation_t *operation = interface_operation(at);
    const bus_t marks = at->extension.lanes[LANE_MARKS_OUT];
    const bus_t second = at->extension.lanes[LANE_BUS_1_OUT];

    if (at->unit_kind == UNIT_WIDE) {
        judge_parity_of_marks_out(judge, answer);
    }
    if (answer == COMMAND_OUT || (LINE(offer->line) & DATA_REQUESTS) == 0 || operation->stopped) {
        return;
    }
    if (at->unit_kind == UNIT_WIDE && skips_bus_0(marks) && !bus_has_bad_parity(marks)) {
        judge_fault(judge, IF(69),
                    "the channel marks bus 1 alone under %s; the first byte must be on bus 0",
                    line_words(answer));
    } else if (operation->channel_fell_short) {
        judge_fault(judge, IF(69),
                    "the channel goes on after it moved one byte of two; only the last transfer "
                    "may be narrower");
    }
    if (operation_direction(operation) == DIRECTION_OUT &&
        marks_agree_on_two(offer->marks, marks) && marks_are_wide(marks) &&
        bus_has_bad_parity(second)) {
        judge_fault(judge, IF(33), "the data byte %s on bus 1 out has even parity; it must be odd",
                    bus_text(second).text);
    }
}

/* Whether the latest in tag's answer has a byte on bus 1 out. */
static bool gives_two(const interface_t *at)
{
    return (LINE(at->tag.line) & DATA_REQUESTS) != 0 && marks_are_wide(at->tag.marks) &&
           marks_are_wide(at->extension.lanes[LANE_MARKS_OUT]) &&
           operation_direction(interface_operation(at)) == DIRECTION_OUT;
}

static void judge_answer(judge_t *judge, line_t answer)
{
    const interface_t *at = judge->at;
    const offer_t offer = interface_offer(at);

    judge_marks_of_answer(judge, answer, &offer);
    if (answer != COMMAND_OUT && gives_two(at)) {
        judge_wait(judge, IF(35), answer == DATA_OUT ? "data out rose" : "service out rose",
                   "bus 1 out changed", at->now - at->lane_changed[LANE_BUS_1_OUT],
                   BUS_OUT_LEAD_TIME);
    }
}

void judge_extension(judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;
    const bus_t marks_in = at->extension.lanes[LANE_MARKS_IN];

    if (!edge.rises) {
        return;
    }
    if (edge.line == ADDRESS_OUT && interface_would_select(at)) {
        judge_parity_of_marks_out(judge, ADDRESS_OUT);
    } else if (edge.line == OPERATIONAL_IN && at->address_use == ADDRESS_SELECTS &&
               marks_in.bits != 0 && bus_has_bad_parity(marks_in)) {
        judge_fault(judge, IF(68),
                    "the marks in that announce the width (%s) have even parity; it must be odd",
                    marks_text(marks_in).text);
    } else if (interface_is_answer(at, edge) && at->phase != PHASE_NONE) {
        judge_answer(judge, edge.line);
    }
}

/* What must stay steady. The edges of this time have been followed, so whatever ended with the
 * change is over, and whatever began with it has no hold on it. */

/* The first of the answers that rose before now, or NO_LINE. */
static line_t earlier_answer(const interface_t *at, bool with_its_tag_up)
{
    for (line_t line = 0; line < BUS_OUT; line++) {
        const bool is_up = (at->levels.up & ANSWER_TAGS & ~at->stream.owns & LINE(line)) != 0;

        if (is_up && at->changed[line] < at->now &&
            (!with_its_tag_up || at->answers[line] != NO_LINE)) {
            return line;
        }
    }
    return NO_LINE;
}

static void judge_marks_out_change(judge_t *judge, const char *change)
{
    const interface_t *at = judge->at;
    const wave_time_t selected = at->changed[ADDRESS_OUT];
    const line_t holder = earlier_answer(at, true);
    const line_t answer = earlier_answer(at, false);

    if (at->address_use == ADDRESS_SELECTS && selected != LONG_AGO && selected < at->now &&
        interface_probes(at, SELECT_IN)) {
        judge_fault(judge, IF(66),
                    "the marks out changed %s; they must stay until the selection is answered",
                    change);
    } else if (at->unit_kind != UNIT_WIDE || at->phase == PHASE_NONE) {
        return;
    } else if (holder != NO_LINE) {
        judge_fault(judge, IF(66),
                    "the marks out changed %s under %s; they must stay until %s falls", change,
                    line_words(holder), line_words(at->answers[holder]));
    } else if (answer != NO_LINE) {
        judge_parity_of_marks_out(judge, answer);
    } else {
        judge_streamed_output(judge, "the marks out", change);
    }
}

static bool is_announcing_width(const interface_t *at)
{
    return at->address_use == ADDRESS_SPENT && at->phase == PHASE_ADDRESS_DUE &&
           at->changed[OPERATIONAL_IN] < at->now;
}

static void judge_marks_in_change(judge_t *judge, const char *change)
{
    const interface_t *at = judge->at;
    const in_tag_t *tag = &at->tag;
    const bool has_tag = tag->line != NO_LINE && tag->rose != LONG_AGO && !tag->forsaken &&
                         !interface_is_up(at, ADDRESS_OUT);
    const bool asks_for_output = (LINE(tag->line) & DATA_REQUESTS) != 0 &&
                                 operation_direction(interface_operation(at)) == DIRECTION_OUT;

    if (is_announcing_width(at)) {
        judge_fault(judge, IF(68),
                    "the marks in changed %s; they must give the width from the rise of "
                    "operational in until address out falls",
                    change);
    } else if (at->unit_kind == UNIT_NARROW && has_tag && tag->line == STATUS_IN &&
               tag->byte_held) {
        judge_fault(
            judge, IF(73),
            "mark 0 in changed %s after status in rose; it must be steady from %s until the answer",
            wave_time_text(at->now - tag->rose).text, wave_time_text(DESKEW_TIME).text);
    } else if (at->unit_kind != UNIT_WIDE) {
        return;
    } else if (!has_tag) {
        judge_streamed_input(judge, "the marks in", change);
    } else if (tag->byte_held) {
        judge_fault(judge, IF(67),
                    "the marks in changed %s, %s after %s rose; they must be steady from %s until "
                    "the answer",
                    change, wave_time_text(at->now - tag->rose).text, line_words(tag->line),
                    wave_time_text(DESKEW_TIME).text);
    } else if (asks_for_output && !tag->answered && tag->counts < at->now) {
        judge_fault(judge, IF(67),
                    "the marks in changed %s, %s after %s rose; for output they must be steady "
                    "from its rise until the answer",
                    change, wave_time_text(at->now - tag->rose).text, line_words(tag->line));
    } else if (tag->answered && at->waiting == NO_LINE) {
        const offer_t offer = interface_present_offer(at, tag->line);

        judge_marks_in(judge, &offer, at->now);
    }
}

static void judge_bus_1_out_change(judge_t *judge, const char *change)
{
    const interface_t *at = judge->at;

    if (at->bus_out_held && gives_two(at) && earlier_answer(at, true) != NO_LINE) {
        judge_fault(judge, IF(36), "bus 1 out changed %s; it must stay until the in tag falls",
                    change);
    } else if (at->stream.answer_was_wide) {
        judge_streamed_output(judge, line_words(BUS_1_OUT), change);
    }
}

static void judge_bus_1_in_change(judge_t *judge, const char *change)
{
    const interface_t *at = judge->at;
    const in_tag_t *tag = &at->tag;

    if (tag->byte_held && tag->rose != LONG_AGO && marks_are_wide(tag->marks)) {
        judge_fault(
            judge, IF(37),
            "bus 1 in changed %s, %s after %s rose; it must be steady from %s until the answer",
            change, wave_time_text(at->now - tag->rose).text, line_words(tag->line),
            wave_time_text(DESKEW_TIME).text);
    } else if (marks_are_wide(at->stream.latest.offer.marks)) {
        judge_streamed_input(judge, line_words(BUS_1_IN), change);
    }
}

void judge_extension_change(judge_t *judge, const extension_t *before)
{
    for (lane_t lane = 0; lane < LANE_COUNT; lane++) {
        const bus_t was = before->lanes[lane];
        const bus_t is = judge->at->extension.lanes[lane];

        if (!bus_differs(was, is, BUS_ALL)) {
            continue;
        }
        if (lane == LANE_BUS_1_OUT) {
            judge_bus_1_out_change(judge, bus_change_text(was, is).text);
        } else if (lane == LANE_BUS_1_IN) {
            judge_bus_1_in_change(judge, bus_change_text(was, is).text);
        } else if (lane == LANE_MARKS_OUT) {
            judge_marks_out_change(judge, marks_change_text(was, is).text);
        } else {
            judge_marks_in_change(judge, marks_change_text(was, is).text);
        }
    }
}
