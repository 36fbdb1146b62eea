/* The CPU interface: what the CPU wants of the main channel, its condition code and release, and
 * the interrupt request ("Instructions", "Test Channel"). Test Channel alone needs no priority. */
#include "common/answer.h"
#include "ibm2870/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(instruction.taken, 1, "the main channel has been granted to the CPU"),
    REGISTER(instruction.halt_busy, 1, "Halt I/O waits for a busy port to be free"),
    REGISTER(instruction.answered, 1, "the condition code is set"),
    REGISTER(instruction.condition_code, 2, "drives the condition code"),
    REGISTER(instruction.uabi, 8,
             "initial unit address register: the unit that it was granted for"),
    REGISTER(instruction.release, 1, "drives release"),
    TIMER(instruction.release_delay, RELEASE_NS, "the condition code is settling"),
    CODE_WIRE(instruction.job, JOB_BITS, ibm2870_jobs, "what the CPU asks of the main channel"),
    WIRE(instruction.unit, 8, "for which unit"),
    WIRE(instruction.port, PORT_BITS, "that unit's port"),
    WIRE(instruction.waiting, 1, "the CPU is held up, other than by an IPL"),
};
const chan360_unit_t ibm2870_instruction_signals = SIGNAL_ROWS(signals);

typedef struct {
    uint8_t job;
    uint8_t unit;
} source_t;

/* A unit's status cannot be fetched while another has the interface in burst mode. */
static source_t first_interruption(const ibm2870_t *ch)
{
    static const uint8_t JOBS[] = {
        [QUEUE_EMPTY] = JOB_NONE,
        [QUEUE_ENDING] = JOB_ENDING,
        [QUEUE_PCI] = JOB_PCI,
        [QUEUE_UNIT] = JOB_PSEUDO_TEST,
    };
    const uint8_t holds = ch->queue.holds;

    if (holds != QUEUE_EMPTY && !(holds == QUEUE_UNIT && ch->subchannels[MULTIPLEX].burst)) {
        return (source_t){JOBS[holds], ch->queue.unit};
    }
    for (unsigned port = 1; port < PORT_COUNT; port++) {
        const ibm2870_subchannel_t *selector = &ch->subchannels[port];

        if (selector->irpt_pend || selector->cu_irpt) {
            return (source_t){selector->irpt_pend ? JOB_ENDING : JOB_PSEUDO_TEST,
                              unit_of(ch, port)};
        }
    }
    return (source_t){JOB_NONE, 0};
}

static uint8_t instruction_job(const ibm2870_t *ch)
{
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;

    if (ch->ipl.loading) {
        return ch->ipl.due ? JOB_LOAD : JOB_NONE;
    }
    if (cpu->start_io && is_diagnosed(ch, ch->in.diagnose.reverse_byte_counter_parity)) {
        return JOB_LOCAL_TEST;
    }
    return cpu->start_io ? JOB_START : cpu->test_io ? JOB_TEST : cpu->halt_io ? JOB_HALT : JOB_NONE;
}

void ibm2870_instruction_settle(ibm2870_t *ch)
{
    ibm2870_instruction_t *q = &ch->instruction;
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;
    const source_t interruption = first_interruption(ch);
    source_t wanted = {JOB_NONE, 0};

    if (q->taken) {
        wanted.unit = q->uabi;
    } else if (cpu->select_channel) {
        wanted = (source_t){instruction_job(ch), cpu->uabo};
    } else if (cpu->interrupt_response) {
        wanted = interruption;
    }
    q->job = wanted.job;
    q->unit = wanted.unit;
    q->port = port_of(wanted.unit);
    q->waiting = (q->taken || q->job != JOB_NONE) && !q->answered && !ch->ipl.loading;
    ch->sent.cpu = (chan360_cpu_out_t){
        .release = q->release,
        .condition_code = q->condition_code,
        .interrupt_request = (interruption.job != JOB_NONE || ch->logout.frze) &&
                             !ch->ipl.loading && !ch->logout.reset_due,
        .uabi = q->uabi,
        .uabi_parity = parity_of(q->uabi),
        .channel_available = true,
    };
    ch->out.cpu = ch->in.panel.test ? (chan360_cpu_out_t){0} : ch->sent.cpu;
}

static answer_t test_channel(const ibm2870_t *ch)
{
    bool is_all_busy = true;

    for (unsigned port = 0; port < PORT_COUNT; port++) {
        is_all_busy = is_all_busy && (ch->subchannels[port].busy || !is_installed(ch, port));
    }
    if (is_all_busy) {
        return CC_BUSY;
    }
    return ch->sent.cpu.interrupt_request ? CC_CSW_STORED : CC_AVAILABLE;
}

static answer_t answer(const ibm2870_t *ch)
{
    const ibm2870_instruction_t *q = &ch->instruction;
    const ibm2870_subchannel_t *port = &ch->subchannels[q->port];
    const bool is_tested = ends(ch, STEP_TEST_ON) && ch->sequencer.next_step == STEP_END;
    const bool is_halted =
        q->halt_busy && !port->busy && ch->tags[q->port].step == TAGS_IDLE && !ch->logout.frze;
    const bool goes_on = decides(ch, VERDICT_CHAIN) || decides(ch, VERDICT_AWAIT);

    if (ends(ch, STEP_RELEASE)) {
        return ch->seen.cpu.select_channel ? CC_CSW_STORED : CC_AVAILABLE;
    }
    if (decides(ch, VERDICT_AVAILABLE) || is_tested || (ch->flt.feeding && ch->ipl.loading) ||
        ends(ch, STEP_STORE_IPL_UNIT) || (goes_on && ch->report.for_cpu) ||
        (port->started && port->for_cpu)) {
        return CC_AVAILABLE;
    }
    if (decides(ch, VERDICT_NOT_OPERATIONAL)) {
        return CC_NOT_OPERATIONAL;
    }
    if (decides(ch, VERDICT_BUSY) || is_halted) {
        return CC_BUSY;
    }
    return ch->seen.cpu.select_channel && ch->seen.cpu.test_channel && !ch->machine_reset.resetting
               ? test_channel(ch)
               : NO_ANSWER;
}

void ibm2870_instruction_tick(ibm2870_instruction_t *d, const ibm2870_t *ch)
{
    const ibm2870_instruction_t *q = &ch->instruction;
    const bool cpu_gone = !ch->seen.cpu.select_channel && !ch->seen.cpu.interrupt_response;
    const bool is_granted = q->job != JOB_NONE && ch->priority.next_job == q->job;
    const answer_t code = answer(ch);
    const bool answering = code != NO_ANSWER && !q->answered && !cpu_gone;

    d->taken = latch(q->taken, is_granted, cpu_gone);
    if (is_granted) {
        d->uabi = q->unit;
    } else if (ch->priority.next_job == JOB_PSEUDO_LOG) {
        d->uabi = ch->priority.next_unit;
    }
    d->halt_busy = latch(q->halt_busy, decides(ch, VERDICT_HALT), cpu_gone);
    d->answered = latch(q->answered, answering, cpu_gone);
    if (cpu_gone) {
        d->condition_code = CC_AVAILABLE;
    } else if (answering) {
        d->condition_code = (uint8_t)code;
    }
    d->release = latch(q->release, chan360_timer_ending(q->release_delay), cpu_gone);
    d->release_delay = chan360_timer_next(q->release_delay, answering, RELEASE_NS);
}
