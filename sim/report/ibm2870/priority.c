#include "report/ibm2870/narrators.h"

static const voice_t GRANT_VOICE = {.levels = FROM_SEQUENCES};
static const voice_t ROUTINE_GRANT_VOICE = {FROM_SEQUENCES, .times_shown = 1};

static bool is_asking(const ibm2870_subchannel_t *port)
{
    return port->data_req || port->csw_req || port->ccw_req;
}

static phrase_t port_words(unsigned port)
{
    return port == MULTIPLEX ? words("the multiplex interface") : words("SSC %u", port);
}

static bool is_for_port(uint8_t job)
{
    return job == JOB_DATA || job == JOB_STATUS || job == JOB_CHAIN;
}

static const char *purpose_words(uint8_t job)
{
    switch (job) {
    case JOB_DATA:
        return "data";
    case JOB_STATUS:
        return "status";
    case JOB_CHAIN:
        return "the next command's CCW";
    case JOB_ENDING:
        return "the ending's CSW";
    case JOB_PCI:
        return "a PCI's CSW";
    case JOB_PSEUDO_TEST:
        return "a pseudo Test I/O, to fetch the stacked status";
    case JOB_PSEUDO_LOG:
        return "the log of a type II error";
    case JOB_LOCAL_TEST:
        return "the local storage test";
    case JOB_SEARCH:
        return "a search: has this unit a CSW waiting?";
    default:
        return ibm2870_jobs[job];
    }
}

/* ", ahead of SSC 2 and the CPU" */
static phrase_t loser_words(const ibm2870_t *ch)
{
    const ibm2870_priority_t *grant = &ch->priority;
    phrase_t phrase = {""};
    const char *joint = ", ahead of";

    for (unsigned port = 0; port < PORT_COUNT; port++) {
        const bool wins = is_for_port(grant->next_job) && grant->next_port == port;

        if (is_asking(&ch->subchannels[port]) && !wins) {
            words_append(&phrase, "%s %s", joint, port_words(port).text);
            joint = " and";
        }
    }
    if (ch->instruction.job != JOB_NONE && is_for_port(grant->next_job)) {
        words_append(&phrase, "%s the CPU", joint);
    }
    return phrase;
}

static void narrate_grant(const moment_t *at)
{
    const uint8_t job = at->is->priority.job;
    const phrase_t winner = is_for_port(job) ? port_words(at->is->priority.port)
                                             : words(job == JOB_SEARCH ? "the queue" : "the CPU");
    const bool is_routine = job == JOB_DATA || job == JOB_SEARCH;

    at->memory->grant_ns = at->teller->time_ns;
    tell(at->teller, served(at, is_routine ? ROUTINE_GRANT_VOICE : GRANT_VOICE),
         "The main channel is granted to %s for %s%s", winner.text, purpose_words(job),
         loser_words(at->was).text);
}

static phrase_t holder_words(const ibm2870_t *ch, uint8_t waiting_unit)
{
    if (ch->priority.unit == waiting_unit) {
        return words("the main channel has yet to finish its last sequence for this unit");
    }
    return words("the main channel is busy for %X%02X", ch->in.host.channel_address,
                 ch->priority.unit);
}

static void narrate_waiting_port(const moment_t *at, unsigned port)
{
    const ibm2870_t *is = at->is;
    const ibm2870_subchannel_t *asking = &is->subchannels[port];

    if (is_asking(asking) && !is_asking(&at->was->subchannels[port]) && !is_job(is, JOB_NONE)) {
        tell(at->teller, connected(at, port, asking->data_req ? ROUTINE_GRANT_VOICE : GRANT_VOICE),
             "The request of %s waits: %s", port_words(port).text,
             holder_words(is, unit_of(is, port)).text);
    }
}

static void narrate_waiting_cpu(const moment_t *at)
{
    const ibm2870_t *is = at->is;
    const ibm2870_instruction_t *cpu = &is->instruction;
    const voice_t voice = voice_about(GRANT_VOICE, cpu->unit);
    const bool is_new = cpu->job != JOB_NONE && at->was->instruction.job == JOB_NONE;

    if (!is_new || is->priority.next_job == cpu->job) {
        return;
    }
    if (is->machine_reset.resetting) {
        tell(at->teller, voice, "The CPU waits until the reset has cleared local storage");
    } else if (is->logout.stop) {
        tell(at->teller, voice, "The CPU waits, but a check has stopped the channel");
    } else if (!is_job(is, JOB_NONE)) {
        tell(at->teller, voice, "The CPU waits: %s", holder_words(is, cpu->unit).text);
    } else if (is->priority.next_job == JOB_NONE) {
        tell(at->teller, voice, "The CPU waits until %s is free", port_words(cpu->port).text);
    }
}

static void narrate_burst(const moment_t *at)
{
    const voice_t voice = connected(at, MULTIPLEX, PROGRAM_VOICE);

    if (TURNS_ON(at, subchannels[MULTIPLEX].burst)) {
        tell(at->teller, voice, "Burst mode: the unit %s, so no other has the multiplex interface",
             at->was->sequencer.reply == REPLY_CHAIN ? "chains commands that move no data"
                                                     : "stays connected");
    } else if (TURNS_OFF(at, subchannels[MULTIPLEX].burst)) {
        tell(at->teller, voice, "Burst mode is over");
    }
}

void ibm2870_narrate_priority(const moment_t *at)
{
    if (at->is->instruction.job != JOB_NONE) {
        at->memory->cpu_job = at->is->instruction.job;
    }
    if (at->was->priority.next_job != JOB_NONE) {
        narrate_grant(at);
    }
    for (unsigned port = 0; port < PORT_COUNT; port++) {
        narrate_waiting_port(at, port);
    }
    narrate_waiting_cpu(at);
    narrate_burst(at);
}
