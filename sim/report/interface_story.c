#include "report/interface_story.h"

#include <inttypes.h>

#include "report/words.h"

/* At the finest level a guide tells why the channel raises its own tags. */
static const voice_t SHARED_VOICE = {.levels = FROM_SEQUENCES};
static const voice_t CHANNELS_VOICE = {.levels = AT_SEQUENCES};
static const voice_t POLL_VOICE = {FROM_SEQUENCES, .times_shown = 1, .tally = TALLY_POLL};
static const voice_t BYTE_VOICE = {AT_SEQUENCES, .times_shown = 2, .tally = TALLY_BYTE};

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

static void follow_selection(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;

    if (OUT_RISES(address_out) && edge->was_in->operational_in) {
        tell(teller, CHANNELS_VOICE, "Address out to a connected unit tells it to disconnect");
    } else if (OUT_RISES(address_out)) {
        story->is_selecting = true;
        story->address_out_ns = teller->time_ns;
        story->uses.out = USE_ADDRESS;
        tell(teller, CHANNELS_VOICE, "Selection: address out offers unit address %02X on bus out",
             edge->out->bus_out);
    } else if (OUT_FALLS(address_out)) {
        story->uses.out = USE_NONE;
        if (edge->in->operational_in) {
            teller_link(teller, "bus.operational_in", "bus.address_out");
        }
    }
    if (OUT_RISES(select_out) && edge->out->address_out) {
        teller_measure(teller, "address out to select out", story->address_out_ns);
        tell(teller, CHANNELS_VOICE, "Select out passes from unit to unit, to find that address");
    } else if (OUT_RISES(select_out)) {
        story->is_selecting = false;
    }
}

static void follow_connection(const edge_t *edge)
{
    teller_t *teller = edge->teller;
    const bool is_selecting = edge->story->is_selecting;

    if (IN_RISES(select_in)) {
        teller_link(teller, "bus.select_out", "bus.select_in");
        if (is_selecting) {
            tell(teller, SHARED_VOICE,
                 "Select out comes back as select in: no unit has the address");
        } else {
            tell(teller, POLL_VOICE, "A poll comes back as select in: no unit has status to give");
        }
    }
    if (IN_RISES(operational_in)) {
        teller_link(teller, "bus.select_out", "bus.operational_in");
        tell(teller, SHARED_VOICE, "%s, keeps select out and raises operational in",
             is_selecting ? "The unit knows its address" : "A unit that has status takes a poll");
    } else if (IN_FALLS(operational_in)) {
        if (!edge->out->select_out && edge->out->operational_out) {
            teller_link(teller, "bus.select_out", "bus.operational_in");
        }
        tell(teller, SHARED_VOICE, "The unit drops operational in, and the interface is free");
    }
}

static void follow_status(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;
    const phrase_t status = words_status(edge->in->bus_in);

    story->status = edge->in->bus_in;
    story->status_ns = teller->time_ns;
    if (!edge->in->operational_in) {
        tell(teller, SHARED_VOICE, "The control unit is busy, and answers with status %s alone",
             status.text);
    } else if (story->is_selecting) {
        teller_link(teller, "bus.command_out", "bus.status_in");
        tell(teller, SHARED_VOICE, "Status in: the unit's initial status is %s%s", status.text,
             story->status == 0 ? ", so it has no objection" : "");
    } else {
        tell(teller, SHARED_VOICE, "Status in: the unit offers %s", status.text);
    }
}

static void follow_in_tags(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;
    const chan360_bus_in_t *in = edge->in;
    const bus_use_t data = in->service_in && !story->is_writing ? USE_DATA : USE_NONE;
    const bus_use_t use = in->address_in ? USE_ADDRESS : in->status_in ? USE_STATUS : data;

    if (IN_RISES(address_in)) {
        teller_link(teller, story->is_selecting ? "bus.address_out" : "bus.operational_in",
                    "bus.address_in");
        tell(teller, SHARED_VOICE, "Address in: the unit answers with its address, %02X",
             in->bus_in);
    } else if (IN_RISES(status_in)) {
        follow_status(edge);
    } else if (use != USE_NONE && use == story->uses.in && in->bus_in != edge->was_in->bus_in) {
        tell(teller, SHARED_VOICE, "Bus in changes to %02X while its tag is up", in->bus_in);
    }
    story->uses.in = use;
}

static const char *in_tag_name(const chan360_bus_in_t *in)
{
    if (in->address_in) {
        return "bus.address_in";
    }
    return in->status_in ? "bus.status_in" : "bus.service_in";
}

static void follow_command_out(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;
    const uint8_t command = edge->out->bus_out;

    if (edge->was_in->address_in && story->is_selecting) {
        story->uses.out = USE_COMMAND;
        story->is_writing = (command & CHAN360_COMMAND_WRITE) != 0;
        story->bytes = 0;
        tell(teller, CHANNELS_VOICE, "Command out: the channel gives command %s",
             words_command(command).text);
    } else if (edge->was_in->address_in) {
        tell(teller, CHANNELS_VOICE, "Command out in answer to a polled unit means: proceed");
    } else if (edge->was_in->status_in) {
        tell(teller, CHANNELS_VOICE, "Command out in answer to status means: stack it for later");
    } else {
        tell(teller, CHANNELS_VOICE, "Command out in answer to service in means: stop");
    }
}

static void follow_byte(const edge_t *edge)
{
    interface_story_t *story = edge->story;
    teller_t *teller = edge->teller;

    story->byte_passed = true;
    story->gap_ns = story->bytes != 0 ? teller->time_ns - story->byte_ns : 0;
    if (++story->bytes == 2) {
        teller_measure(teller, "byte to byte", story->byte_ns);
    }
    story->byte_ns = teller->time_ns;
    if (story->is_writing) {
        story->uses.out = USE_DATA;
        tell(teller, BYTE_VOICE, "Byte %" PRIu64 ": service in asks, and service out gives %s",
             story->bytes, words_data(edge->out->bus_out).text);
    } else {
        tell(teller, BYTE_VOICE, "Byte %" PRIu64 ": service in offers %s, and service out takes it",
             story->bytes, words_data(edge->was_in->bus_in).text);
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
    tell(teller, CHANNELS_VOICE, "Service out accepts the status%s",
         edge->out->suppress_out ? ", and suppress out with it means that a command follows" : "");
}

/* Each tag of a handshake rises and falls in answer to the other side's. */
static void follow_answers(const edge_t *edge)
{
    teller_t *teller = edge->teller;
    const char *asking = in_tag_name(edge->was_in);
    const bool in_tag_falls = IN_FALLS(address_in) || IN_FALLS(status_in) || IN_FALLS(service_in);

    if (OUT_RISES(command_out)) {
        teller_link(teller, asking, "bus.command_out");
        follow_command_out(edge);
    } else if (OUT_RISES(service_out)) {
        teller_link(teller, asking, "bus.service_out");
        if (edge->was_in->status_in) {
            follow_accepted_status(edge);
        } else {
            follow_byte(edge);
        }
    } else if (OUT_FALLS(command_out) || OUT_FALLS(service_out)) {
        edge->story->uses.out = USE_NONE;
    }
    if (in_tag_falls && (edge->was_out->command_out || edge->was_out->service_out)) {
        teller_link(teller, edge->was_out->command_out ? "bus.command_out" : "bus.service_out",
                    asking);
    }
}

static void follow_reset(const edge_t *edge)
{
    if (OUT_FALLS(operational_out)) {
        edge->story->is_selecting = false;
        tell(edge->teller, SHARED_VOICE, "Operational out drops: %s",
             edge->out->suppress_out ? "with suppress out up, that resets only the connected unit"
                                     : "that resets every unit");
    } else if (OUT_RISES(operational_out)) {
        tell(edge->teller, SHARED_VOICE, "Operational out rises: the reset is over");
    }
}

void interface_story_follow(interface_story_t *story, teller_t *teller,
                            const chan360_ports_t *before, const chan360_ports_t *now)
{
    const edge_t edge = {
        story, teller, &now->out.bus, &now->in.bus, &before->out.bus, &before->in.bus,
    };

    story->byte_passed = false;
    follow_reset(&edge);
    follow_selection(&edge);
    follow_answers(&edge);
    follow_connection(&edge);
    follow_in_tags(&edge);
}
