/* The CPU port. A Model 40 has none, since CPU and channel are one microprogram, and none of its
 * instructions can begin during a burst. Here a channel that is busy says so without the
 * microprogram, and Test Channel never needs it. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(instruction.taken, 1, "the microprogram has taken up what the CPU asks"),
    REGISTER(instruction.serving, 1, "and is still working for it"),
    REGISTER(instruction.probing, 1, "by a selection that has no CCW"),
    REGISTER(instruction.bad_unit, 1, "the CPU's unit address had even parity"),
    REGISTER(instruction.halting, 1, "Halt I/O waits for a busy channel to be free"),
    REGISTER(instruction.condition_code, 2, "drives the condition code"),
    REGISTER(instruction.uabi, 8, "the unit that was taken up"),
    REGISTER(instruction.release, 1, "drives release"),
    WIRE(instruction.calls, 1, "the CPU waits for the microprogram"),
};
const chan360_unit_t ibm2040_instruction_signals = SIGNAL_ROWS(rows);

static bool is_unanswered(const ibm2040_t *ch)
{
    const ibm2040_instruction_t *q = &ch->instruction;

    return !q->taken && !q->halting && !q->release && !ch->machine_reset.resetting;
}

void ibm2040_instruction_settle(ibm2040_t *ch)
{
    ibm2040_instruction_t *q = &ch->instruction;
    const chan360_cpu_in_t *cpu = &ch->in.cpu;
    const bool has_work =
        cpu->start_io || cpu->test_io || cpu->halt_io || ch->machine_reset.load_due;

    q->calls = is_unanswered(ch) && (cpu->select_channel ? has_work : cpu->interrupt_response);
    ch->out.cpu = (chan360_cpu_out_t){
        .release = q->release,
        .condition_code = q->condition_code,
        .interrupt_request = ch->interruption.request,
        .uabi = q->uabi,
        .uabi_parity = parity_of(q->uabi),
        .channel_available = true,
    };
}

/* Until the multiplexer's unit has left or shown itself to be in burst mode, there is no answer. */
static void tick_answer(ibm2040_instruction_t *d, const ibm2040_t *ch, bool cpu_gone)
{
    const ibm2040_instruction_t *q = &ch->instruction;
    const chan360_cpu_in_t *cpu = &ch->in.cpu;
    const ibm2040_connection_t *connection = &ch->connection;
    const bool is_asked = cpu->select_channel && is_unanswered(ch);
    const bool is_busy =
        (is_asked && connection->busy && (cpu->start_io || cpu->test_io || cpu->test_channel)) ||
        (q->halting && !connection->halt);
    const bool is_tested = is_asked && cpu->test_channel && (is_selector(ch) || !connection->open);
    const bool has_started = orders(ch, ORDER_GO_ON) && q->serving && !ch->machine_reset.loading;

    if (cpu_gone) {
        d->condition_code = CC_AVAILABLE;
    } else if (is_busy) {
        d->condition_code = CC_BUSY;
    } else if (is_tested) {
        d->condition_code = ch->interruption.request ? CC_CSW_STORED : CC_AVAILABLE;
    } else if (sets(ch, TO_CODE) && cpu->select_channel) {
        d->condition_code = (uint8_t)(ch->adder.result & CC_NOT_OPERATIONAL);
    }
    d->release = latch(q->release, is_busy || is_tested || has_started || orders(ch, ORDER_RELEASE),
                       cpu_gone);
}

void ibm2040_instruction_tick(ibm2040_instruction_t *d, const ibm2040_t *ch)
{
    const ibm2040_instruction_t *q = &ch->instruction;
    const chan360_cpu_in_t *cpu = &ch->in.cpu;
    const bool cpu_gone = !cpu->select_channel && !cpu->interrupt_response;
    const bool takes = orders(ch, ORDER_TAKE_CPU);
    const bool is_over = orders(ch, ORDER_GO_ON) || orders(ch, ORDER_RELEASE);
    const bool bad_parity = cpu->select_channel && cpu->uabo_parity != parity_of(cpu->uabo);

    tick_answer(d, ch, cpu_gone);
    d->taken = latch(q->taken, takes, cpu_gone);
    d->serving = latch(q->serving, takes, is_over);
    d->probing = latch(q->probing, orders(ch, ORDER_PROBE), is_over);
    d->bad_unit = latch(q->bad_unit, takes && bad_parity, is_over);
    d->halting = latch(q->halting, ch->connection.halts, cpu_gone);
    if (takes) {
        d->uabi = byte_1(ch->adder.result);
    }
}
