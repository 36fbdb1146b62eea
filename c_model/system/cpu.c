/* The stand-in for the CPU. chan360/cpu.h describes its sequences. */
#include "common/parity.h"
#include "system/parts.h"

enum {
    ADDRESSING_NS = 100,
    BEFORE_LOAD_NS = 100,
    LOAD_PULSE_NS = 200,
    RESET_PULSE_NS = 2200,
};

void chan360_cpu_begin(chan360_cpu_t *cpu, chan360_cpu_operation_t operation, uint8_t channel,
                       uint8_t unit, bool channel_present)
{
    *cpu = (chan360_cpu_t){
        .step = CHAN360_CPU_BEGUN,
        .operation = operation,
        .channel = channel,
        .unit = unit,
        .result = {.channel = channel, .unit = unit},
    };
    if (!channel_present && operation != CHAN360_SYSTEM_RESET) {
        cpu->step = CHAN360_CPU_IDLE;
        cpu->result.condition_code = CHAN360_NOT_OPERATIONAL;
    }
}

static void enter(chan360_cpu_t *cpu, chan360_cpu_step_t step, uint32_t ns)
{
    cpu->step = step;
    cpu->timer = chan360_timer_start(ns);
}

void chan360_cpu_abandon(chan360_cpu_t *cpu)
{
    enter(cpu, CHAN360_CPU_IDLE, 0);
}

static void raise_first_lines(chan360_cpu_t *cpu, const chan360_outputs_t *const outputs[])
{
    if (cpu->operation == CHAN360_SYSTEM_RESET) {
        enter(cpu, CHAN360_CPU_RESET_PULSE, RESET_PULSE_NS);
        return;
    }
    if (outputs[cpu->channel]->cpu.release) {
        return; /* it answers an operation that was abandoned */
    }
    if (cpu->operation == CHAN360_TAKE_INTERRUPTION) {
        cpu->step = CHAN360_CPU_WAITING;
    } else if (!outputs[cpu->channel]->cpu.channel_available) {
        cpu->step = CHAN360_CPU_IDLE;
        cpu->result.condition_code = CHAN360_NOT_OPERATIONAL;
    } else {
        enter(cpu, CHAN360_CPU_ADDRESSING, ADDRESSING_NS);
    }
}

static void select_channel(chan360_cpu_t *cpu)
{
    if (cpu->operation == CHAN360_IPL) {
        enter(cpu, CHAN360_CPU_BEFORE_LOAD, BEFORE_LOAD_NS);
    } else {
        cpu->step = CHAN360_CPU_WAITING;
    }
}

static void await_release(chan360_cpu_t *cpu, const chan360_cpu_out_t *lines)
{
    if (!lines->release) {
        return;
    }
    cpu->step = CHAN360_CPU_RELEASED;
    cpu->result.condition_code = lines->condition_code;
    if (cpu->operation == CHAN360_TAKE_INTERRUPTION) {
        cpu->result.unit = lines->uabi;
    }
}

bool chan360_cpu_tick(chan360_cpu_t *cpu, const chan360_outputs_t *const outputs[])
{
    const chan360_cpu_step_t before = cpu->step;

    chan360_cpu_skip(cpu, 1);
    if (chan360_timer_running(cpu->timer)) {
        return false;
    }
    switch (cpu->step) {
    case CHAN360_CPU_IDLE:
        break;
    case CHAN360_CPU_BEGUN:
        raise_first_lines(cpu, outputs);
        break;
    case CHAN360_CPU_ADDRESSING:
        select_channel(cpu);
        break;
    case CHAN360_CPU_BEFORE_LOAD:
        enter(cpu, CHAN360_CPU_LOAD_PULSE, LOAD_PULSE_NS);
        break;
    case CHAN360_CPU_LOAD_PULSE:
        cpu->step = CHAN360_CPU_WAITING;
        break;
    case CHAN360_CPU_WAITING:
        await_release(cpu, &outputs[cpu->channel]->cpu);
        break;
    case CHAN360_CPU_RELEASED:
        if (!outputs[cpu->channel]->cpu.release) {
            cpu->step = CHAN360_CPU_IDLE;
        }
        break;
    case CHAN360_CPU_RESET_PULSE:
        cpu->step = CHAN360_CPU_IDLE;
        break;
    }
    return cpu->step != before;
}

static bool calling_channel(chan360_cpu_step_t step)
{
    return step == CHAN360_CPU_ADDRESSING || step == CHAN360_CPU_BEFORE_LOAD ||
           step == CHAN360_CPU_LOAD_PULSE || step == CHAN360_CPU_WAITING;
}

chan360_cpu_in_t chan360_cpu_lines(const chan360_cpu_t *cpu, uint8_t channel)
{
    chan360_cpu_in_t lines = {
        .initial_program_load = cpu->step == CHAN360_CPU_LOAD_PULSE,
        .system_reset = cpu->step == CHAN360_CPU_RESET_PULSE,
    };

    if (channel != cpu->channel || !calling_channel(cpu->step)) {
        return lines;
    }
    if (cpu->operation == CHAN360_TAKE_INTERRUPTION) {
        lines.interrupt_response = true;
        return lines;
    }
    lines.select_channel = cpu->step != CHAN360_CPU_ADDRESSING;
    lines.start_io = cpu->operation == CHAN360_START_IO;
    lines.test_io = cpu->operation == CHAN360_TEST_IO;
    lines.halt_io = cpu->operation == CHAN360_HALT_IO;
    lines.test_channel = cpu->operation == CHAN360_TEST_CHANNEL;
    lines.store_channel_id = cpu->operation == CHAN360_STORE_CHANNEL_ID;
    lines.uabo = cpu->unit;
    lines.uabo_parity = parity_of(cpu->unit);
    return lines;
}

uint32_t chan360_cpu_slack(const chan360_cpu_t *cpu, uint32_t max)
{
    return chan360_timer_slack(cpu->timer, max);
}

void chan360_cpu_skip(chan360_cpu_t *cpu, uint32_t ticks)
{
    cpu->timer = chan360_timer_advance(cpu->timer, ticks);
}
