/* The path to the I-Unit: which channel the CPU is calling and for what, the condition code, and
 * release. The CPU is released only once the channel has answered any status that is up. */
#include "amdahl470/logic.h"
#include "common/answer.h"

static const chan360_signal_t signals[] = {
    REGISTER(instruction.passed_over, 1, "the OCL has done a job of the called channel first"),
    REGISTER(instruction.taken, 1, "the OCL has taken up what the CPU asks"),
    REGISTER(instruction.answered, 1, "the condition code is set"),
    REGISTER(instruction.condition_code, 2, "drives the condition code"),
    REGISTER(instruction.uabi, 8, "the unit whose CSW was stored last"),
    REGISTER(instruction.release, 1, "drives release"),
    WIRE(instruction.calling, 1, "a channel is selected, or its interruption is being taken"),
    WIRE(instruction.selecting, 1, "it is selected"),
    WIRE(instruction.channel, CHANNEL_BITS, "which one"),
    CODE_WIRE(instruction.job, JOB_BITS, amdahl470_jobs, "what the CPU asks of the OCL"),
    WIRE(instruction.waiting, 1, "the CPU is held up, other than by an IPL"),
};
const chan360_unit_t amdahl470_instruction_signals = SIGNAL_ROWS(signals);

static amdahl470_job_t job(const amdahl470_t *ch)
{
    const chan360_cpu_in_t *cpu = &ch->in.cpu;

    if (!ch->instruction.selecting) {
        return ch->instruction.calling ? JOB_INTERRUPT : JOB_NONE;
    }
    if (ch->ipl.loading) {
        return ch->ipl.due ? JOB_LOAD : JOB_NONE;
    }
    if (cpu->start_io) {
        return JOB_START;
    }
    if (cpu->test_io) {
        return JOB_TEST;
    }
    if (cpu->halt_io) {
        return JOB_HALT;
    }
    if (cpu->test_channel) {
        return JOB_TEST_CHANNEL;
    }
    return cpu->store_channel_id ? JOB_STORE_ID : JOB_NONE;
}

void amdahl470_instruction_settle(amdahl470_t *ch)
{
    amdahl470_instruction_t *q = &ch->instruction;

    q->calling = false;
    q->channel = 0;
    for (uint8_t channel = 0; channel < PLACE_COUNT && !q->calling; channel++) {
        const chan360_cpu_in_t *cpu = &ch->places[channel].in.cpu;

        q->calling = cpu->select_channel || cpu->interrupt_response;
        q->channel = q->calling ? channel : 0;
    }
    q->selecting = ch->places[q->channel].in.cpu.select_channel;
    q->job = (uint8_t)job(ch);
    q->waiting = q->job != JOB_NONE && !q->release && !ch->ipl.loading;
    ch->out.cpu = (chan360_cpu_out_t){
        .release = q->release,
        .condition_code = q->condition_code,
        .uabi = q->uabi,
        .uabi_parity = parity_of(q->uabi),
        .channel_available = true,
    };
}

static answer_t answer(const amdahl470_t *ch)
{
    switch (ch->ocl.verdict) {
    case VERDICT_AVAILABLE:
    case VERDICT_STORE_ID:
    case VERDICT_LOADED:
        return CC_AVAILABLE;
    case VERDICT_PENDING:
        return CC_CSW_STORED;
    case VERDICT_BUSY:
    case VERDICT_HALT:
        return CC_BUSY;
    case VERDICT_NOT_OPERATIONAL:
        return CC_NOT_OPERATIONAL;
    case VERDICT_PCI:
    case VERDICT_TAKE:
    case VERDICT_REPORT_TEST:
        return ch->instruction.selecting ? CC_CSW_STORED : CC_AVAILABLE;
    case VERDICT_STARTED:
    case VERDICT_AWAIT:
    case VERDICT_CHAIN:
        return ch->seen.for_cpu ? CC_AVAILABLE : NO_ANSWER;
    default:
        return NO_ANSWER;
    }
}

/* Halt I/O on a busy channel lasts until the interface is free. */
static bool may_release(const amdahl470_t *ch)
{
    const amdahl470_instruction_t *q = &ch->instruction;
    const amdahl470_entry_t *passing = entry_at(ch, OCL_PLACE);
    const bool is_halting = q->job == JOB_HALT && q->condition_code == CC_BUSY;
    const bool owes_answer = passing->gts == GTS_ACCEPT || passing->gts == GTS_STACK;

    return ch->clock.cycle && passing->channel == q->channel && !passing->held && !owes_answer &&
           (is_free(passing) || !is_halting);
}

void amdahl470_instruction_tick(amdahl470_instruction_t *d, const amdahl470_t *ch)
{
    const amdahl470_instruction_t *q = &ch->instruction;
    const answer_t code = answer(ch);
    const bool answering = ends(ch, OLS_POST) && code != NO_ANSWER && q->taken && !q->answered;
    const bool is_own_job = ch->ocl.next_job != JOB_NONE && ch->ocl.next_job < JOB_START;
    const bool is_passed_over = is_own_job && entry_at(ch, OCL_PLACE)->channel == q->channel;

    d->passed_over = latch(q->passed_over, is_passed_over && !q->taken, !q->calling);
    d->taken = latch(q->taken, ch->ocl.next_job >= JOB_START, !q->calling);
    d->answered = latch(q->answered, answering, !q->calling);
    if (!q->calling) {
        d->condition_code = CC_AVAILABLE;
    } else if (answering) {
        d->condition_code = (uint8_t)code;
    }
    if (ends(ch, OLS_STORE_CSW)) {
        d->uabi = is_verdict(ch, VERDICT_REPORT_TEST) ? ch->ocl.unit : ch->subchannel.unit;
    }
    d->release = latch(q->release, q->answered && may_release(ch), !q->calling);
}
