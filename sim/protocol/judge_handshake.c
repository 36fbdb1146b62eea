/* The rules on in tags, their answers, and the buses under them (FIPS 60-2, 2.2.1, 2.2.2.6 to
 * 2.2.2.11, 2.2.5 and 2.5). Data in and data out (2.9.4) are tags like the others, but their
 * interlocks have numbers of their own. */
#include "protocol/judge.h"

#define SUPPRESS_LEAD_TIME   (250 * WAVE_NS)
#define DISCONNECT_LEAD_TIME (250 * WAVE_NS)
#define OVERLAP_TIME         (1500 * WAVE_NS)

static bool is_disconnecting(const interface_t *at)
{
    return at->address_use == ADDRESS_DISCONNECTS || at->address_use == ADDRESS_UNSEEN;
}

/* The number of an interlock between these lines. */
static rule_t interlock(rule_t basic, rule_t high_speed, line_t one, line_t other)
{
    return ((LINE(one) | LINE(other)) & HIGH_SPEED_LINES) != 0 ? high_speed : basic;
}

/* The answers that may still be up as this tag rises: the last of a stream, and whichever of
 * service out and data out has nothing to do with it. */
static line_set_t may_overlap(const interface_t *at, line_t line)
{
    const bool is_high_speed = (LINE(line) & HIGH_SPEED_LINES) != 0;
    const bool is_exclusive = line == COMMAND_OUT || line == ADDRESS_OUT;

    if (is_exclusive) {
        return at->stream.owns;
    }
    return at->stream.owns | LINE(is_high_speed ? SERVICE_OUT : DATA_OUT);
}

/* An address out that disconnects may overlap the other tags. */
static line_t out_tag_in_the_way(const interface_t *at, line_t line)
{
    const line_set_t tags = is_disconnecting(at) ? ANSWER_TAGS : OUT_TAGS;

    return line_first(at->levels.up & tags & ~may_overlap(at, line));
}

static void judge_one_out_tag(judge_t *judge, line_t line)
{
    const line_t other = out_tag_in_the_way(judge->at, line);

    if (other != NO_LINE) {
        judge_fault(judge, interlock(IF(1), IF(76), line, other),
                    "%s rose while %s was up; only one out tag may be", line_words(line),
                    line_words(other));
    }
}

/* In tags */

void judge_service_request(judge_t *judge, line_t line)
{
    const operation_t *operation = interface_operation(judge->at);
    const bus_text_t device = bus_text(judge->at->device);

    if (operation->stage == STAGE_IDLE || operation->stage == STAGE_DEVICE_END_DUE) {
        judge_fault(judge, IF(42),
                    "device %s raised %s outside an operation; it may only between zero "
                    "initial status and channel end",
                    device.text, line_words(line));
    } else if (operation->stopped) {
        judge_fault(judge, IF(43), "device %s raised %s after a stop; only status may follow",
                    device.text, line_words(line));
    }
}

static void judge_tag_in_connection(judge_t *judge, line_t line)
{
    const phase_t phase = judge->at->phase;

    if (phase == PHASE_ADDRESS_DUE && line != ADDRESS_IN) {
        judge_fault(judge, IF(24), "%s is the connection's first in tag; address in must be",
                    line_words(line));
    } else if (phase == PHASE_STATUS_DUE && line != STATUS_IN) {
        judge_fault(judge, IF(24), "%s followed a command; status in must", line_words(line));
    } else if (line == ADDRESS_IN && phase != PHASE_ADDRESS_DUE && phase != PHASE_UNSEEN) {
        judge_fault(judge, IF(24),
                    "address in rose again in one connection; it may come only once");
    } else if ((LINE(line) & DATA_REQUESTS) != 0) {
        judge_service_request(judge, line);
    }
}

static void judge_in_tag_rise(judge_t *judge, line_t line)
{
    const interface_t *at = judge->at;
    const line_t in_tag = line_first(at->levels.up & IN_TAGS);
    const line_t out_tag = out_tag_in_the_way(at, line);
    const bool alternates = (LINE(line) | LINE(in_tag)) == DATA_REQUESTS && at->tag.line == in_tag;

    if (alternates && !at->tag.answered) {
        judge_fault(judge, IF(75), "%s rose while %s was unanswered; %s must rise first",
                    line_words(line), line_words(in_tag), line_words(line_partner(in_tag)));
    } else if (in_tag != NO_LINE && !alternates) {
        judge_fault(judge, interlock(IF(2), IF(75), line, in_tag),
                    "%s rose while %s was up; only one in tag may be", line_words(line),
                    line_words(in_tag));
    } else if (interface_is_short_busy(at, line)) {
        return;
    } else if (!interface_is_up(at, OPERATIONAL_IN)) {
        judge_fault(judge, IF(7), "%s rose while operational in was down; that must be up",
                    line_words(line));
    } else if (at->phase == PHASE_STACKED) {
        judge_fault(judge, IF(46), "%s rose after status was stacked; the unit must leave",
                    line_words(line));
    } else {
        if (out_tag != NO_LINE) {
            judge_fault(judge, interlock(IF(3), IF(75), line, out_tag),
                        "%s rose while %s was up; that must fall first", line_words(line),
                        line_words(out_tag));
        }
        judge_tag_in_connection(judge, line);
    }
}

static void judge_in_tag_fall(judge_t *judge, line_t line)
{
    const interface_t *at = judge->at;
    const in_tag_t *tag = &at->tag;
    const bool is_unanswered = at->waiting == line || (tag->line == line && !tag->answered);

    if (!is_unanswered || tag->forsaken) {
        return;
    }
    if (tag->short_busy) {
        judge_fault(judge, IF(25), "status in fell in a short busy; select out must fall first");
    } else if (!is_disconnecting(at) && !(at->disconnected && at->phase != PHASE_NONE)) {
        judge_fault(judge, interlock(IF(4), IF(75), line, NO_LINE),
                    "%s fell unanswered; it must stay until an out tag rises", line_words(line));
    }
}

/* Answers */

void judge_parity_out(judge_t *judge, const char *noun)
{
    const bus_t byte = judge->at->levels.out;

    if (bus_has_bad_parity(byte)) {
        judge_fault(judge, IF(33), "the %s %s on bus out has even parity; it must be odd", noun,
                    bus_text(byte).text);
    }
}

static void judge_byte_out(judge_t *judge, const char *event, const char *noun)
{
    judge_wait(judge, IF(35), event, "bus out changed", interface_since(judge->at, BUS_OUT),
               BUS_OUT_LEAD_TIME);
    judge_parity_out(judge, noun);
}

void judge_zero_byte(judge_t *judge, const char *meaning)
{
    const bus_t byte = judge->at->levels.out;

    if ((byte.bits & BUS_BYTE) != 0) {
        judge_fault(judge, IF(38), "bus out is %s as command out signals %s; it must be 00",
                    bus_text(byte).text, meaning);
    }
}

static void judge_command_out(judge_t *judge)
{
    const interface_t *at = judge->at;

    if ((LINE(at->tag.line) & DATA_REQUESTS) != 0) {
        judge_zero_byte(judge, "stop");
    } else if (at->tag.line == STATUS_IN) {
        judge_zero_byte(judge, "stack");
    } else if (interface_would_command(at)) {
        judge_byte_out(judge, "command out rose", "command");
        judge_retried_command(judge);
    } else if (at->phase == PHASE_ADDRESS) {
        judge_zero_byte(judge, "proceed");
    }
    if (at->tag.line == STATUS_IN && at->phase == PHASE_INITIAL && bus_is_byte(at->tag.byte, 0) &&
        operation_command_starts(at->command)) {
        judge_fault(judge, IF(47),
                    "zero initial status for the command %s was stacked; only Test I/O's may be",
                    bus_text(at->command).text);
    }
}

static void judge_service_out(judge_t *judge)
{
    const interface_t *at = judge->at;

    if (at->tag.line == DATA_IN) {
        judge_fault(judge, IF(76),
                    "service out answered data in; only data out or command out may");
    } else if (at->tag.line == ADDRESS_IN) {
        judge_fault(judge, IF(5), "service out answered address in; only command out may");
    } else if (at->tag.line == STATUS_IN) {
        judge_wait(judge, IF(53), "service out accepted status", "suppress out changed",
                   interface_since(at, SUPPRESS_OUT), SUPPRESS_LEAD_TIME);
        if (at->tag.was_stacked && interface_is_up(at, SUPPRESS_OUT) &&
            !bus_is_byte(at->tag.byte, 0)) {
            judge_fault(judge, IF(55),
                        "chaining was signalled for the status %s, which had been stacked; "
                        "suppress out must be down",
                        bus_text(at->tag.byte).text);
        }
    } else if (operation_direction(interface_operation(at)) == DIRECTION_OUT) {
        judge_byte_out(judge, "service out rose", "data byte");
    }
}

static void judge_data_out(judge_t *judge)
{
    const interface_t *at = judge->at;

    if (at->tag.line != DATA_IN) {
        judge_fault(judge, IF(76), "data out answered %s; it may answer only data in",
                    line_words(at->tag.line));
    } else if (operation_direction(interface_operation(at)) == DIRECTION_OUT) {
        judge_byte_out(judge, "data out rose", "data byte");
    }
}

static void judge_moment_of_answer(judge_t *judge)
{
    const interface_t *at = judge->at;

    if (interface_tag_has_byte(at)) {
        judge_wait(judge, IF(39), "the channel answered", line_words(at->tag.line),
                   at->now - at->tag.rose, DESKEW_TIME);
    }
    if (at->select_overlaps) {
        judge_wait(judge, IF(19), "select out rose with in lines still up, and a tag was answered",
                   "operational in fell", at->now - at->released, OVERLAP_TIME);
    }
    if (at->disconnected && at->phase != PHASE_NONE) {
        judge_wait(judge, IF(58), "an out tag ended a sequence", "a disconnect began",
                   at->now - at->disconnect_time, DISCONNECT_LEAD_TIME);
    }
}

static void judge_answer_rise(judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;

    if (at->tag.line != NO_LINE && at->tag.short_busy) {
        judge_fault(judge, IF(5), "%s answered a short busy; select out must fall instead",
                    line_words(edge.line));
        return;
    }
    judge_one_out_tag(judge, edge.line);
    if (!interface_is_answer(at, edge)) {
        if ((at->levels.up & ANSWER_TAGS & ~may_overlap(at, edge.line)) == 0) {
            judge_fault(judge, interlock(IF(5), IF(76), edge.line, NO_LINE),
                        "%s rose with no in tag to answer", line_words(edge.line));
        }
        return;
    }
    judge_moment_of_answer(judge);
    if (edge.line == COMMAND_OUT) {
        judge_command_out(judge);
    } else if (edge.line == DATA_OUT) {
        judge_data_out(judge);
    } else {
        judge_service_out(judge);
    }
}

static void judge_answer_fall(judge_t *judge, line_t line)
{
    const interface_t *at = judge->at;

    if (at->answers[line] != NO_LINE) {
        judge_fault(judge, interlock(IF(6), IF(76), line, at->answers[line]),
                    "%s fell while %s was up; that must fall first", line_words(line),
                    line_words(at->answers[line]));
    } else if (line == COMMAND_OUT && at->phase == PHASE_STACKED) {
        judge_fault(judge, IF(45),
                    "command out fell after a stack; it must stay until operational in falls");
    }
}

/* What must stay steady */

static void judge_bus_change(judge_t *judge, edge_t edge)
{
    const interface_t *at = judge->at;

    if (edge.line == BUS_OUT && at->bus_out_held) {
        judge_fault(judge, IF(36), "bus out changed %s; it must stay until the in tag falls",
                    bus_change_text(at->levels.out, edge.bus).text);
    } else if (edge.line == BUS_IN && at->tag.byte_held && at->tag.rose != LONG_AGO) {
        judge_fault(judge, IF(37),
                    "bus in changed %s, %s after %s rose; it must be steady from %s "
                    "until the answer",
                    bus_change_text(at->levels.in, edge.bus).text,
                    wave_time_text(at->now - at->tag.rose).text, line_words(at->tag.line),
                    wave_time_text(DESKEW_TIME).text);
    }
}

void judge_handshake(judge_t *judge, edge_t edge)
{
    const line_set_t line = LINE(edge.line);

    if (edge.line == BUS_OUT || edge.line == BUS_IN) {
        judge_bus_change(judge, edge);
    } else if ((line & IN_TAGS) != 0 && edge.rises) {
        judge_in_tag_rise(judge, edge.line);
    } else if ((line & IN_TAGS) != 0) {
        judge_in_tag_fall(judge, edge.line);
    } else if ((line & ANSWER_TAGS) != 0 && edge.rises) {
        judge_answer_rise(judge, edge);
    } else if ((line & ANSWER_TAGS) != 0) {
        judge_answer_fall(judge, edge.line);
    } else if (edge.line == ADDRESS_OUT && edge.rises && interface_would_select(judge->at)) {
        judge_one_out_tag(judge, ADDRESS_OUT);
    } else if (edge.line == SUPPRESS_OUT && judge->at->answers[SERVICE_OUT] == STATUS_IN &&
               !judge->at->alerted) {
        judge_fault(judge, IF(53),
                    "suppress out changed while status was being accepted; it must stay until "
                    "status in falls");
    }
}
