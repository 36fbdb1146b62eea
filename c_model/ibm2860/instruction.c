/* Takes the CPU's instructions and answers with a condition code and, 100 ns later, release
 * ("Initial Selection Routine", "Halt I/O Instruction", "Test I/O Instruction", "Test Channel
 * Instruction"). One that needs the interface waits for the poll in progress to come back. */
#include "common/answer.h"
#include "ibm2860/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(instruction.start_io, 1, "Start I/O found the channel free"),
    REGISTER(instruction.test_io, 1, "Test I/O found the channel free"),
    REGISTER(instruction.halt_io, 1, "Halt I/O found the channel free"),
    REGISTER(instruction.halt_busy, 1, "Halt I/O found the channel working"),
    REGISTER(instruction.test_interrupt, 1, "Test I/O found an interruption pending"),
    REGISTER(instruction.answered, 1, "the condition code is set"),
    REGISTER(instruction.condition_code, 2, "drives the condition code"),
    REGISTER(instruction.release, 1, "drives release"),
    TIMER(instruction.release_delay, RELEASE_NS, "the condition code is settling"),
    WIRE(instruction.asked, 1, "the CPU is waiting, and nothing has been done about it"),
    WIRE(instruction.channel_free, 1, "neither working nor holding status"),
    WIRE(instruction.accepted, 1, "the instruction gets the interface"),
    WIRE(instruction.executing, 1, "it has the interface, and no condition code yet"),
    WIRE(instruction.started, 1, "Start I/O has condition code 0"),
    WIRE(instruction.cpu_gone, 1, "the CPU is not waiting for this channel"),
};
const chan360_unit_t ibm2860_instruction_signals = SIGNAL_ROWS(signals);

void ibm2860_instruction_settle(ibm2860_t *ch)
{
    ibm2860_instruction_t *q = &ch->instruction;
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;
    const bool has_interface = q->start_io || q->test_io || q->halt_io;
    const bool needs_interface = cpu->start_io || cpu->test_io || cpu->halt_io;
    const bool between_polls = ch->polling.poll ? ch->seen.bus.select_in : ch->polling.interrupt;

    q->asked = cpu->select_channel && !q->answered && !has_interface && !q->halt_busy &&
               !q->test_interrupt;
    q->channel_free = !ch->selection.working && !ch->interruption.pending &&
                      !ch->interruption.storing && !ch->ipl.loading && !ch->logout.stop;
    q->accepted = q->asked && needs_interface && q->channel_free && between_polls;
    q->executing = has_interface && !q->answered;
    q->started = q->start_io && q->answered && q->condition_code == CC_AVAILABLE;
    q->cpu_gone = !cpu->select_channel && !cpu->interrupt_response;

    ch->sent.cpu.release = q->release;
    ch->sent.cpu.condition_code = q->condition_code;
}

/* What the state of the channel decides alone. One that is stopped has an interruption pending. */
static answer_t immediate_answer(const ibm2860_t *ch)
{
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;
    const bool working = ch->selection.working && !ch->logout.stop;
    const bool pending = ch->interruption.pending || ch->logout.stop;

    if (cpu->test_channel && ch->interruption.request) {
        return CC_CSW_STORED;
    }
    if (cpu->test_channel) {
        return working ? CC_BUSY : CC_AVAILABLE;
    }
    if ((cpu->start_io && (working || pending)) || (cpu->test_io && working)) {
        return CC_BUSY;
    }
    return cpu->halt_io && pending ? CC_AVAILABLE : NO_ANSWER;
}

static answer_t answer(const ibm2860_t *ch)
{
    const ibm2860_instruction_t *q = &ch->instruction;
    const ibm2860_ending_t *ending = &ch->ending;
    const bool started =
        (rises(ch, ROUTINE_S1, T2) && ch->bus_in_latches.unit_status == 0) ||
        (rises(ch, ROUTINE_ENDING, T3) && (ending->chain_command || ending->awaiting_device_end));

    if (ch->storage.complete == CYCLE_CSW) {
        return ch->interruption.pseudo_accept ? CC_CSW_STORED : CC_AVAILABLE;
    }
    if ((q->start_io && started) || ending->available || ch->storage.complete == CYCLE_IPL_END ||
        (ch->flt.feeding && ch->ipl.loading)) {
        return CC_AVAILABLE;
    }
    if (ending->not_operational) {
        return CC_NOT_OPERATIONAL;
    }
    if ((q->halt_busy && !ch->selection.working) ||
        (rises(ch, ROUTINE_TEST, T3) && !ch->unit_address.matches_uabo)) {
        return CC_BUSY;
    }
    return q->asked ? immediate_answer(ch) : NO_ANSWER;
}

void ibm2860_instruction_tick(ibm2860_instruction_t *d, const ibm2860_t *ch)
{
    const ibm2860_instruction_t *q = &ch->instruction;
    const chan360_cpu_in_t *cpu = &ch->seen.cpu;
    const answer_t code = answer(ch);
    const bool answering = code != NO_ANSWER && !q->answered && !q->cpu_gone;
    /* An instruction that times out, and a Test I/O that starts a logout, get the check's CSW. */
    const bool gets_csw = q->asked && (ch->time_out.expired || (cpu->test_io && ch->logout.stop));
    const bool takes = q->accepted || gets_csw;
    const bool finds_running = q->asked && !ch->logout.stop;

    d->start_io = latch(q->start_io, takes && cpu->start_io, q->cpu_gone);
    d->test_io = latch(q->test_io, takes && cpu->test_io, q->cpu_gone);
    d->halt_io = latch(q->halt_io, takes && cpu->halt_io, q->cpu_gone);
    d->halt_busy =
        latch(q->halt_busy, finds_running && cpu->halt_io && ch->selection.working, q->cpu_gone);
    d->test_interrupt = latch(
        q->test_interrupt, finds_running && cpu->test_io && ch->interruption.pending, q->cpu_gone);
    d->answered = latch(q->answered, answering, q->cpu_gone);
    if (q->cpu_gone) {
        d->condition_code = CC_AVAILABLE;
    } else if (answering) {
        d->condition_code = (uint8_t)code;
    }
    d->release = latch(q->release, chan360_timer_ending(q->release_delay), q->cpu_gone);
    d->release_delay = chan360_timer_next(q->release_delay, answering, RELEASE_NS);
}
