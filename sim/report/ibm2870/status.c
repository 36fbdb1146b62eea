#include "report/ibm2870/narrators.h"

static const char *sequel_words(const ibm2870_t *ch)
{
    const bool skips = (ch->report.status & CHAN360_STATUS_MODIFIER) != 0;

    switch (ch->sequencer.verdict) {
    case VERDICT_CHAIN:
        return skips ? "; status modifier makes the chain skip a CCW"
                     : "; the next command follows";
    case VERDICT_AWAIT:
        return "; the subchannel waits for device end";
    case VERDICT_REPORT:
        return "; the CPU is waiting, so that goes straight to the CSW";
    case VERDICT_ABANDON:
        return "; the load has failed";
    default:
        return "";
    }
}

static void narrate_stacking(const moment_t *at)
{
    const ibm2870_t *was = at->was;
    const voice_t voice = served(at, PROGRAM_VOICE);
    const phrase_t status = words_status(was->report.status);

    if (was->control.working) {
        tell(at->teller, voice,
             "Status %s is stacked in the unit: the interrupt queue is taken by %X%02X",
             status.text, was->in.host.channel_address, was->queue.unit);
    } else {
        tell(at->teller, voice, "Status %s belongs to no operation, so it is stacked in the unit",
             status.text);
    }
}

static void narrate_judgement(const moment_t *at)
{
    const ibm2870_t *was = at->was;
    const ibm2870_report_t *report = &was->report;
    const voice_t voice = served(at, PROGRAM_VOICE);
    const phrase_t status = words_status(report->status);

    if (decides(was, VERDICT_STACK)) {
        narrate_stacking(at);
    } else if (report->has_status && report->in_data) {
        tell(at->teller, voice, "The %s ends after %s, with status %s%s",
             ibm2870_operations[was->control.operation],
             words_count(at->memory->bytes[was->priority.unit], "byte").text, status.text,
             sequel_words(was));
    } else if (report->has_status || report->outcome == OUTCOME_SHORT_BUSY) {
        tell(at->teller, voice, "The unit has given status %s%s", status.text, sequel_words(was));
    } else if (report->outcome == OUTCOME_HALTED) {
        tell(at->teller, voice, "The unit has been disconnected, and has given no status");
    }
}

static const char *entry_words(uint8_t holds)
{
    if (holds == QUEUE_ENDING) {
        return "the operation is over, and its CSW waits in UCW 2";
    }
    return holds == QUEUE_PCI ? "its CCW has the PCI flag, and it works on"
                              : "it has status stacked";
}

static void narrate_queue(const moment_t *at)
{
    const ibm2870_t *was = at->was;
    const ibm2870_queue_t *queue = &at->is->queue;

    if (queue->holds != was->queue.holds && queue->holds != QUEUE_EMPTY) {
        tell(at->teller, voice_about(PROGRAM_VOICE, queue->unit),
             "The interrupt queue takes this unit: %s", entry_words(queue->holds));
    } else if (queue->holds != was->queue.holds) {
        tell(at->teller, voice_about(STEP_VOICE, queue->unit),
             "The interrupt queue is empty again");
    }
    if (decides(was, VERDICT_POST) && was->priority.port == MULTIPLEX && !was->queue.takes_ending) {
        tell(at->teller, served(at, PROGRAM_VOICE),
             "The interrupt queue is full, so the CSW will wait in UCW 2 until a search finds it");
    }
    if (TURNS_ON(at, tags[MULTIPLEX].hushing)) {
        tell(at->teller, ROUTINE_STEP_VOICE,
             "While the queue is full, suppress out keeps stacked status back");
    }
}

static void narrate_selector(const moment_t *at, unsigned port)
{
    const voice_t voice = connected(at, port, PROGRAM_VOICE);

    if (TURNS_ON(at, subchannels[port].irpt_pend)) {
        tell(at->teller, voice, "SSC %u holds an interruption in a latch of its own", port);
    }
    if (TURNS_ON(at, subchannels[port].cu_irpt)) {
        tell(at->teller, voice, "SSC %u has no operation, so it stacks status %s in the unit", port,
             words_status(at->was->tags[port].bus_in).text);
    }
}

void ibm2870_narrate_status(const moment_t *at)
{
    const uint8_t asked = at->memory->cpu_job;

    if (ends(at->was, STEP_JUDGE)) {
        narrate_judgement(at);
    }
    narrate_queue(at);
    for (unsigned port = 1; port < PORT_COUNT; port++) {
        narrate_selector(at, port);
    }
    if (TURNS_ON(at, out.cpu.interrupt_request)) {
        tell(at->teller, PROGRAM_VOICE, "The channel requests an interruption");
    }
    if (ends(at->was, STEP_STORE_CSW)) {
        tell(at->teller, step_voice(at), "Main storage takes %s, at 000040",
             asked == JOB_START || asked == JOB_HALT
                 ? "the two status bytes of the CSW"
                 : "the CSW: key, command address, status and count");
    }
}
