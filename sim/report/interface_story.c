#include "report/interface_story.h"

#include <inttypes.h>

#include "report/words.h"

static const voice_t SHARED_VOICE = {.levels = FROM_SEQUENCES};
static const voice_t POLL_VOICE = {FROM_SEQUENCES, .times_shown = 1, .tally = TALLY_POLL};
static const voice_t BYTE_VOICE = {AT_SEQUENCES, .times_shown = 2, .tally = TALLY_BYTE};

/* For the lines that a unit in byte mode brings about with every byte. */
static const voice_t ROUTINE_VOICE = {FROM_SEQUENCES, .times_shown = 1};

typedef struct {
    interface_story_t *story;
    teller_t *teller;
    const chan360_bus_out_t *out;
    const chan360_bus_in_t *in;
    const chan360_bus_out_t *was_out;
    const chan360_bus_in_t *was_in;
} edge_t;

#define OUT_RISES(line) (edge->out->line && !edge->was_out->line)
#define OUT_FALLS(line) (!edge->out->line && edge->was_out->line)
#define IN_RISES(line)  (edge->in->line && !edge->was_in->line)
#define IN_FALLS(line)  (!edge->in->line && edge->was_in->line)

static bool is_multiplexer(const edge_t *edge)
{
    return edge->story->guide->kind->is_multiplexer;
}

static bool allows_byte_mode(const edge_t *edge)
{
    return edge->story->guide->kind->type == CHAN360_BYTE_MULTIPLEXER && edge->story->number == 0;
}

static unit_transfer_t *transfer_of(const edge_t *edge)
{
    return &edge->story->transfers[edge->story->unit];
}

static voice_t named(const edge_t *edge, voice_t voice)
{
    const interface_story_t *story = edge->story;

    return is_multiplexer(edge) && story->has_unit ? voice_about(voice, story->unit) : voice;
}

/* At the finest level a guide may tell why the channel raises its own tags. */
static voice_t channels_voice(const edge_t *edge)
{
    const levels_told_t levels = edge->story->guide->tells_tags ? AT_SEQUENCES : FROM_SEQUENCES;

    return named(edge, (voice_t){.levels = levels});
}

static voice_t routine_if_polled(const edge_t *edge, voice_t voice)
{
    voice.times_shown = edge->story->is_data_poll ? ROUTINE_VOICE.times_shown : 0;
    return voice;
}

static void link_lines(const edge_t *edge, interface_line_t cause, interface_line_t effect)
{
    const uint8_t number = edge->story->number;

    teller_link(edge->teller, interface_line_name(number, cause),
                interface_line_name(number, effect));
}

static void follow_poll(const edge_t *edge)
{
    interface_story_t *story = edge->story;

    story->is_selecting = false;
    story->has_unit = false;
    story->is_data_poll = allows_byte_mode(edge);
    if (story->guide->polls_unasked || !edge->was_in->request_in) {
        return;
    }
    link_lines(edge, BUS_LINE_REQUEST_IN, BUS_LINE_SELECT_OUT);
    if (story->guide->kind->interface_count == 1) {
        tell(edge->teller, routine_if_polled(edge, SHARED_VOICE),
             "Request in is up, so select out polls the units");
    } else {
        tell(edge->teller, routine_if_polled(edge, SHARED_VOICE),
             "Request in is up on %s, so select out polls its units",
             allows_byte_mode(edge) ? "the multiplex interface" : interface_name(story->number));
    }
}

static void follow_selection(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;

    if (OUT_RISES(address_out) && edge->was_in->operational_in) {
        tell(teller, channels_voice(edge),
             "Address out to a connected unit tells it to disconnect");
    } else if (OUT_RISES(address_out)) {
        story->is_selecting = true;
        story->is_data_poll = false;
        story->has_unit = true;
        story->unit = edge->out->bus_out;
        story->address_out_ns = teller->time_ns;
        story->uses.out = USE_ADDRESS;
        tell(teller, channels_voice(edge),
             "Selection: address out offers unit address %02X on bus out", edge->out->bus_out);
    } else if (OUT_FALLS(address_out)) {
        story->uses.out = USE_NONE;
        if (edge->in->operational_in) {
            link_lines(edge, BUS_LINE_OPERATIONAL_IN, BUS_LINE_ADDRESS_OUT);
        }
    }
    if (OUT_RISES(select_out) && edge->out->address_out) {
        teller_measure(teller, "address out to select out", story->address_out_ns);
        tell(teller, channels_voice(edge),
             "Select out passes from unit to unit, to find that address");
    } else if (OUT_RISES(select_out)) {
        follow_poll(edge);
    }
}

static void follow_arrival(const edge_t *edge)
{
    interface_story_t *story = edge->story;

    story->connection_bytes = 0;
    link_lines(edge, BUS_LINE_SELECT_OUT, BUS_LINE_OPERATIONAL_IN);
    if (story->is_data_poll) {
        tell(edge->teller, ROUTINE_VOICE,
             "The first unit that has data or status keeps select out and raises operational in");
    } else {
        tell(edge->teller, named(edge, SHARED_VOICE),
             "%s, keeps select out and raises operational in",
             story->is_selecting ? "The unit knows its address"
                                 : "A unit that has status takes a poll");
    }
}

/* Where select out has long been down, it is the last answer that lets the unit go. */
static void follow_departure(const edge_t *edge)
{
    const interface_story_t *story = edge->story;
    const bool follows_answer = allows_byte_mode(edge) && !edge->was_out->address_out;

    if (!edge->out->select_out && edge->out->operational_out) {
        link_lines(edge, follows_answer ? story->answer : BUS_LINE_SELECT_OUT,
                   BUS_LINE_OPERATIONAL_IN);
    }
    if (story->is_data_poll && story->connection_bytes == 1) {
        tell(
            edge->teller, named(edge, ROUTINE_VOICE),
            "In byte mode the unit drops operational in after one byte, and the interface is free");
    } else {
        tell(edge->teller, named(edge, SHARED_VOICE),
             "The unit drops operational in, and the interface is free");
    }
}

static void follow_connection(const edge_t *edge)
{
    teller_t *teller = edge->teller;
    const bool is_selecting = edge->story->is_selecting;

    if (IN_RISES(select_in)) {
        link_lines(edge, BUS_LINE_SELECT_OUT, BUS_LINE_SELECT_IN);
        if (is_selecting) {
            tell(teller, named(edge, SHARED_VOICE),
                 "Select out comes back as select in: no unit has the address");
        } else {
            tell(teller, POLL_VOICE, "A poll comes back as select in: no unit has status to give");
        }
    }
    if (IN_RISES(operational_in)) {
        follow_arrival(edge);
    } else if (IN_FALLS(operational_in)) {
        follow_departure(edge);
    }
}

/* FIPS 60-2, "Command Retry" */
static bool asks_for_retry(const edge_t *edge)
{
    const uint8_t request = CHAN360_STATUS_MODIFIER | CHAN360_CHANNEL_END | CHAN360_UNIT_CHECK;

    return edge->in->mark_0_in && (edge->in->bus_in & ~CHAN360_DEVICE_END) == request;
}

static void follow_status(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;
    const phrase_t status = words_status(edge->in->bus_in);

    story->is_data_poll = false;
    story->status = edge->in->bus_in;
    story->status_ns = teller->time_ns;
    if (!edge->in->operational_in) {
        tell(teller, named(edge, SHARED_VOICE),
             "The control unit is busy, and answers with status %s alone", status.text);
    } else if (story->is_selecting) {
        link_lines(edge, BUS_LINE_COMMAND_OUT, BUS_LINE_STATUS_IN);
        tell(teller, named(edge, SHARED_VOICE), "Status in: the unit's initial status is %s%s",
             status.text, story->status == 0 ? ", so it has no objection" : "");
    } else {
        tell(teller, named(edge, SHARED_VOICE), "Status in: the unit offers %s", status.text);
    }
    if (asks_for_retry(edge)) {
        tell(teller, named(edge, SHARED_VOICE),
             "With mark 0 in, that status asks for the command to be given again");
    }
}

static void follow_in_tags(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;
    const chan360_bus_in_t *in = edge->in;
    const bus_use_t data = in->service_in && !transfer_of(edge)->is_writing ? USE_DATA : USE_NONE;
    const bus_use_t use = in->address_in ? USE_ADDRESS : in->status_in ? USE_STATUS : data;

    if (IN_RISES(address_in)) {
        link_lines(edge, story->is_selecting ? BUS_LINE_ADDRESS_OUT : BUS_LINE_OPERATIONAL_IN,
                   BUS_LINE_ADDRESS_IN);
        if (!story->is_selecting) {
            story->has_unit = true;
            story->unit = in->bus_in;
        }
        tell(teller, routine_if_polled(edge, named(edge, SHARED_VOICE)),
             "Address in: the unit answers with its address, %02X", in->bus_in);
    } else if (IN_RISES(status_in)) {
        follow_status(edge);
    } else if (use != USE_NONE && use == story->uses.in && in->bus_in != edge->was_in->bus_in) {
        tell(teller, named(edge, SHARED_VOICE), "Bus in changes to %02X while its tag is up",
             in->bus_in);
    }
    story->uses.in = use;
}

static interface_line_t in_tag(const chan360_bus_in_t *in)
{
    if (in->address_in) {
        return BUS_LINE_ADDRESS_IN;
    }
    return in->status_in ? BUS_LINE_STATUS_IN : BUS_LINE_SERVICE_IN;
}

static void follow_command_out(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;
    const uint8_t command = edge->out->bus_out;

    if (edge->was_in->address_in && story->is_selecting) {
        story->uses.out = USE_COMMAND;
        *transfer_of(edge) =
            (unit_transfer_t){.is_writing = (command & CHAN360_COMMAND_WRITE) != 0};
        tell(teller, channels_voice(edge), "Command out: the channel gives command %s",
             words_command(command).text);
    } else if (edge->was_in->address_in) {
        tell(teller, routine_if_polled(edge, channels_voice(edge)),
             "Command out in answer to a polled unit means: proceed");
    } else if (edge->was_in->status_in) {
        tell(teller, channels_voice(edge),
             "Command out in answer to status means: stack it for later");
    } else {
        tell(teller, channels_voice(edge), "Command out in answer to service in means: stop");
    }
}

static void tell_byte(const edge_t *edge, voice_t voice)
{
    const unit_transfer_t *transfer = transfer_of(edge);

    if (transfer->is_writing) {
        tell(edge->teller, voice, "Byte %" PRIu64 ": service in asks, and service out gives %s",
             transfer->bytes, words_data(edge->out->bus_out).text);
    } else {
        tell(edge->teller, voice,
             "Byte %" PRIu64 ": service in offers %s, and service out takes it", transfer->bytes,
             words_data(edge->was_in->bus_in).text);
    }
}

static void tell_pair(const edge_t *edge, voice_t voice)
{
    const unit_transfer_t *transfer = transfer_of(edge);
    const uint64_t last = transfer->bytes;

    voice.tally = TALLY_PAIR;
    if (transfer->is_writing) {
        tell(edge->teller, voice,
             "Bytes %" PRIu64 " and %" PRIu64 ": service in asks with both marks, and service out "
             "gives %s, and %s on bus 1",
             last - 1, last, words_data(edge->out->bus_out).text,
             words_data(edge->out->bus_1_out).text);
    } else {
        tell(edge->teller, voice,
             "Bytes %" PRIu64 " and %" PRIu64 ": service in offers %s, and %s on bus 1, and "
             "service out takes them with both marks",
             last - 1, last, words_data(edge->was_in->bus_in).text,
             words_data(edge->was_in->bus_1_in).text);
    }
}

static void follow_byte(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;
    unit_transfer_t *transfer = transfer_of(edge);
    voice_t voice = named(edge, BYTE_VOICE);

    if (story->is_data_poll) {
        voice.times_shown = ROUTINE_VOICE.times_shown;
    }
    story->connection_bytes++;
    story->bytes_passed = edge->out->mark_1_out ? 2 : 1;
    story->gap_ns = transfer->bytes != 0 ? teller->time_ns - transfer->byte_ns : 0;
    if (transfer->bytes == story->bytes_passed) {
        teller_measure(teller, story->bytes_passed == 1 ? "byte to byte" : "pair to pair",
                       transfer->byte_ns);
    }
    transfer->bytes += story->bytes_passed;
    transfer->byte_ns = teller->time_ns;
    if (transfer->is_writing) {
        story->uses.out = USE_DATA;
    }
    if (edge->out->mark_1_out) {
        tell_pair(edge, voice);
        return;
    }
    tell_byte(edge, voice);
    if (edge->was_in->mark_1_in && edge->out->mark_0_out) {
        tell(teller, named(edge, SHARED_VOICE),
             "The unit has marked bus 1 too, but mark 1 out stays down: only one byte passes");
    }
}

static void follow_accepted_status(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;

    if (story->is_selecting) {
        teller_measure(teller, "initial selection", story->address_out_ns);
    } else {
        teller_measure(teller, "status in to service out", story->status_ns);
    }
    story->is_selecting = false;
    tell(teller, channels_voice(edge), "Service out accepts the status%s",
         edge->out->suppress_out ? ", and suppress out with it means that a command follows" : "");
}

/* Each tag of a handshake rises and falls in answer to the other side's. */
static void follow_answers(const edge_t *edge)
{
    const interface_line_t asking = in_tag(edge->was_in);
    const bool in_tag_falls = IN_FALLS(address_in) || IN_FALLS(status_in) || IN_FALLS(service_in);

    if (OUT_RISES(command_out)) {
        edge->story->answer = BUS_LINE_COMMAND_OUT;
        link_lines(edge, asking, BUS_LINE_COMMAND_OUT);
        follow_command_out(edge);
    } else if (OUT_RISES(service_out)) {
        edge->story->answer = BUS_LINE_SERVICE_OUT;
        link_lines(edge, asking, BUS_LINE_SERVICE_OUT);
        if (edge->was_in->status_in) {
            follow_accepted_status(edge);
        } else {
            follow_byte(edge);
        }
    } else if (OUT_FALLS(command_out) || OUT_FALLS(service_out)) {
        edge->story->uses.out = USE_NONE;
    }
    if (in_tag_falls && (edge->was_out->command_out || edge->was_out->service_out)) {
        link_lines(edge, edge->was_out->command_out ? BUS_LINE_COMMAND_OUT : BUS_LINE_SERVICE_OUT,
                   asking);
    }
}

/* A reset of every unit is on all the interfaces at once, and is told for the first. */
static void follow_reset(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    const bool is_selective = edge->out->suppress_out;
    const bool is_told = is_selective || story->number == 0;
    const voice_t voice = is_selective ? named(edge, SHARED_VOICE) : SHARED_VOICE;

    if (OUT_FALLS(operational_out)) {
        story->is_selecting = false;
        story->is_data_poll = false;
    }
    if (is_told && OUT_FALLS(operational_out)) {
        tell(edge->teller, voice, "Operational out drops: %s",
             is_selective ? "with suppress out up, that resets only the connected unit"
                          : "that resets every unit");
    } else if (is_told && OUT_RISES(operational_out)) {
        tell(edge->teller, voice, "Operational out rises: the reset is over");
    }
}

void interface_story_follow(interface_story_t *story, teller_t *teller,
                            const chan360_ports_t *before, const chan360_ports_t *now)
{
    const uint8_t number = story->number;
    const edge_t edge = {
        story,
        teller,
        CHAN360_BUS(&now->out, number),
        CHAN360_BUS(&now->in, number),
        CHAN360_BUS(&before->out, number),
        CHAN360_BUS(&before->in, number),
    };

    story->bytes_passed = 0;
    follow_reset(&edge);
    follow_selection(&edge);
    follow_answers(&edge);
    follow_connection(&edge);
    follow_in_tags(&edge);
}
