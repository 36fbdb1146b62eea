/* Grants the main channel for one sequence at a time ("Main Channel Priority").
 *
 * The order is ours: the selector subchannels from 1 to 4, the CPU, the multiplex subchannels, and
 * last the search for a waiting CSW. A CPU that has waited long goes first, with the port it needs.
 */
#include "ibm2870/logic.h"

const char *const ibm2870_jobs[] = {
    "none", "data",   "status", "chain",           "Start I/O", "Test I/O",   "Halt I/O",
    "IPL",  "ending", "PCI",    "pseudo Test I/O", "search",    "pseudo log", "local storage test",
    NULL,
};

static const chan360_signal_t signals[] = {
    CODE_REGISTER(priority.job, JOB_BITS, ibm2870_jobs, "what the main channel is busy with"),
    REGISTER(priority.port, PORT_BITS, "for whom: 0 is the multiplex subchannels, 1 to 4 an SSC"),
    REGISTER(priority.unit, 8, "unit address OR: the unit whose UCWs are used"),
    REGISTER(priority.replied, 1, "the port has had its reply, and may go on"),
    TIMER(priority.force_delay, FORCE_NS, "the CPU has not waited long"),
    CODE_WIRE(priority.next_job, JOB_BITS, ibm2870_jobs, "the grant that is being made"),
    WIRE(priority.next_port, PORT_BITS, "its port"),
    WIRE(priority.next_unit, 8, "its unit"),
};
const chan360_unit_t ibm2870_priority_signals = SIGNAL_ROWS(signals);

/* Each of these makes its grant unless an earlier one has. */

static void grant(ibm2870_priority_t *q, uint8_t job, unsigned port, uint8_t unit)
{
    if (q->next_job == JOB_NONE && job != JOB_NONE) {
        q->next_job = job;
        q->next_port = (uint8_t)port;
        q->next_unit = unit;
    }
}

static void grant_port(ibm2870_t *ch, unsigned port)
{
    const ibm2870_subchannel_t *asking = &ch->subchannels[port];
    const uint8_t job = asking->data_req  ? JOB_DATA
                        : asking->csw_req ? JOB_STATUS
                        : asking->ccw_req ? JOB_CHAIN
                                          : JOB_NONE;

    grant(&ch->priority, job, port, unit_of(ch, port));
}

/* Whatever may need the interface waits until that is free, or known to stay busy. Halt I/O ends
 * what a busy port is doing, whichever unit it names. */
static void grant_cpu(ibm2870_t *ch)
{
    const ibm2870_instruction_t *cpu = &ch->instruction;
    const ibm2870_subchannel_t *port = &ch->subchannels[cpu->port];
    const bool is_ready = port->free || port->busy || cpu->job == JOB_ENDING ||
                          cpu->job == JOB_PCI || cpu->job == JOB_LOCAL_TEST;
    const bool halts_busy = cpu->job == JOB_HALT && port->busy;

    grant(&ch->priority, is_ready ? cpu->job : (uint8_t)JOB_NONE, cpu->port,
          halts_busy ? unit_of(ch, cpu->port) : cpu->unit);
}

static bool resets_a_unit(const ibm2870_t *ch)
{
    for (unsigned port = 0; port < PORT_COUNT; port++) {
        if (is_in_reset(&ch->tags[port])) {
            return true;
        }
    }
    return false;
}

/* The pseudo log ends in a system reset, which must not cut a selective reset short. */
static bool awaits_log(const ibm2870_t *ch)
{
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;
    const bool is_present = (cpu->select_channel && !cpu->test_channel) || cpu->interrupt_response;

    return is_present && !ch->instruction.answered && !ch->ipl.loading && !resets_a_unit(ch);
}

void ibm2870_priority_settle(ibm2870_t *ch)
{
    ibm2870_priority_t *q = &ch->priority;
    const ibm2870_queue_t *queue = &ch->queue;
    const bool searches = queue->searching && queue->holds == QUEUE_EMPTY;

    q->next_job = JOB_NONE;
    q->next_port = MULTIPLEX;
    q->next_unit = 0;
    if (q->job != JOB_NONE || ch->machine_reset.resetting || ch->logout.stop) {
        return;
    }
    if (ch->logout.frze) {
        grant(q, awaits_log(ch) ? JOB_PSEUDO_LOG : JOB_NONE, port_of(ch->logout.unit),
              ch->logout.unit);
        return;
    }
    if (!chan360_timer_running(q->force_delay)) {
        grant_cpu(ch);
        grant_port(ch, ch->instruction.port);
    }
    for (unsigned port = 1; port < PORT_COUNT; port++) {
        grant_port(ch, port);
    }
    grant_cpu(ch);
    grant_port(ch, MULTIPLEX);
    grant(q, searches ? JOB_SEARCH : JOB_NONE, MULTIPLEX, queue->search_unit);
}

void ibm2870_priority_tick(ibm2870_priority_t *d, const ibm2870_t *ch)
{
    const ibm2870_priority_t *q = &ch->priority;

    if (q->next_job != JOB_NONE) {
        d->job = q->next_job;
        d->port = q->next_port;
        d->unit = q->next_unit;
    } else if (ends(ch, STEP_END)) {
        d->job = JOB_NONE;
    }
    d->replied = latch(q->replied, ch->sequencer.reply != REPLY_NONE, q->job == JOB_NONE);
    d->force_delay = chan360_timer_next(q->force_delay, !ch->instruction.waiting, FORCE_NS);
}
