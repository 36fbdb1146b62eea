/* Ticks a system and the C models of its channels together. */
#include "chan360/computer.h"

#include <string.h>

enum {
    POWER_ON_LIMIT_NS = 1000000000,
    MOST_POOL_GROUPS = 4, /* of one channel */
    POOL_GROUPS = CHAN360_POOL_SIZE / CHAN360_POOL_GROUP,
};

/* Building */

void chan360_computer_init(chan360_computer_t *computer, uint8_t *bytes, chan360_key_t *keys,
                           uint32_t size)
{
    memset(computer, 0, sizeof *computer);
    chan360_system_init(&computer->system, bytes, keys, size, CHAN360_STORAGE_CYCLE_NS);
}

/* Of one state, rounded up so that another can follow it. */
static size_t hardware_size(const chan360_channel_kind_t *kind)
{
    const size_t size = kind->machine != NULL ? kind->machine->state_size : kind->state_size;
    const size_t alignment = _Alignof(max_align_t);

    return (size + alignment - 1) / alignment * alignment;
}

/* The state, the next state, and perhaps a view. */
size_t chan360_channel_memory(const chan360_channel_kind_t *kind)
{
    return 2 * hardware_size(kind) + (kind->machine != NULL ? kind->state_size : 0);
}

chan360_jumpers_t chan360_usual_jumpers(const chan360_channel_kind_t *kind)
{
    const bool has_selectors = (kind->features & CHAN360_HAS_SELECTOR_SUBCHANNELS) != 0;
    const bool has_pool = (kind->features & CHAN360_HAS_SUBCHANNEL_POOL) != 0;

    return (chan360_jumpers_t){
        .indirect_addressing = (kind->features & CHAN360_HAS_STANDARD_INDIRECT_ADDRESSING) != 0,
        .selector_subchannels = has_selectors ? CHAN360_MAX_INTERFACES - 1 : 0,
        .pool_groups = has_pool && kind->type != CHAN360_SELECTOR ? MOST_POOL_GROUPS : 0,
    };
}

static bool is_in_machine(const chan360_computer_channel_t *channel,
                          const chan360_machine_t *machine)
{
    return machine != NULL && channel->kind != NULL && channel->kind->machine == machine;
}

static bool has_machine(const chan360_computer_t *computer, const chan360_machine_t *machine)
{
    for (unsigned number = 0; number < CHAN360_MAX_CHANNELS; number++) {
        if (is_in_machine(&computer->channels[number], machine)) {
            return true;
        }
    }
    return false;
}

static void give_memory(const chan360_computer_t *computer, chan360_computer_channel_t *channel,
                        char *memory)
{
    const chan360_channel_kind_t *kind = channel->kind;
    const size_t size = hardware_size(kind);

    memset(memory, 0, chan360_channel_memory(kind));
    if (!has_machine(computer, kind->machine)) {
        channel->state = memory;
        channel->next = memory + size;
    }
    if (kind->machine != NULL) {
        channel->view = memory + 2 * size;
    }
}

bool chan360_computer_add_channel(chan360_computer_t *computer, uint8_t number,
                                  const chan360_channel_kind_t *kind,
                                  const chan360_jumpers_t *jumpers, void *memory)
{
    if (kind == NULL || memory == NULL || computer->time_ns != 0 || !chan360_kind_can_run(kind)) {
        return false;
    }

    chan360_computer_channel_t channel = {.kind = kind};
    chan360_jumpers_t fitted = jumpers != NULL ? *jumpers : chan360_usual_jumpers(kind);

    fitted.channel_type = kind->type;
    fitted.pool_origin = fitted.pool_groups != 0 ? computer->pool_groups_dealt : 0;
    if (fitted.pool_origin + fitted.pool_groups > POOL_GROUPS ||
        (kind->machine != NULL && !chan360_viewer_init(&channel.viewer, kind)) ||
        !chan360_system_add_channel(&computer->system, number, fitted)) {
        return false;
    }
    chan360_system_set_interfaces(&computer->system, number, kind);
    give_memory(computer, &channel, memory);
    computer->channels[number] = channel;
    computer->pool_groups_dealt = (uint8_t)(computer->pool_groups_dealt + fitted.pool_groups);
    return true;
}

/* A tick */

static void settle_machine(chan360_computer_t *computer, const chan360_computer_channel_t *owner)
{
    const chan360_machine_t *machine = owner->kind->machine;
    const chan360_inputs_t *inputs[CHAN360_PLACES] = {NULL};

    for (uint8_t place = 0; place < (uint8_t)CHAN360_PLACES; place++) {
        if (is_in_machine(&computer->channels[place], machine)) {
            inputs[place] = chan360_system_inputs(&computer->system, place);
        }
    }
    chan360_machine_connect(machine, owner->state, inputs);
    owner->kind->settle(owner->state);
    for (uint8_t place = 0; place < (uint8_t)CHAN360_PLACES; place++) {
        if (inputs[place] != NULL) {
            chan360_machine_view(&owner->viewer, owner->state, place,
                                 computer->channels[place].view);
        }
    }
}

static void settle(chan360_computer_t *computer)
{
    for (unsigned i = 0; i < computer->system.channel_count; i++) {
        const uint8_t number = computer->system.numbers[i];
        const chan360_computer_channel_t *channel = &computer->channels[number];

        if (channel->state == NULL) {
            continue;
        }
        if (channel->kind->machine == NULL) {
            chan360_ports_t *ports = channel->state;

            ports->in = *chan360_system_inputs(&computer->system, number);
            channel->kind->settle(channel->state);
        } else {
            settle_machine(computer, channel);
        }
    }
}

static void clock_hardware(chan360_computer_channel_t *channel)
{
    void *next = channel->next;

    channel->kind->tick(next, channel->state);
    channel->next = channel->state;
    channel->state = next;
}

const void *chan360_computer_state(const chan360_computer_t *computer, uint8_t channel)
{
    if (channel >= CHAN360_MAX_CHANNELS) {
        return NULL;
    }

    const chan360_computer_channel_t *found = &computer->channels[channel];
    return found->view != NULL ? found->view : found->state;
}

static const chan360_outputs_t *outputs_of(const chan360_computer_t *computer, uint8_t channel)
{
    const chan360_ports_t *ports = chan360_computer_state(computer, channel);

    return &ports->out;
}

void chan360_computer_tick(chan360_computer_t *computer)
{
    chan360_system_t *system = &computer->system;
    const chan360_outputs_t *outputs[CHAN360_MAX_CHANNELS] = {NULL};

    if (computer->time_ns == 0) {
        settle(computer); /* the first edge needs the reset line up before it */
    }
    for (unsigned i = 0; i < system->channel_count; i++) {
        outputs[system->numbers[i]] = outputs_of(computer, system->numbers[i]);
    }
    chan360_system_tick(system, outputs);
    for (unsigned i = 0; i < system->channel_count; i++) {
        chan360_computer_channel_t *channel = &computer->channels[system->numbers[i]];

        if (channel->state != NULL) {
            clock_hardware(channel);
        }
    }
    settle(computer);
    computer->time_ns += CHAN360_TICK_NS;
}

/* Operations */

typedef bool condition_t(const chan360_computer_t *computer);

static bool run_until(chan360_computer_t *computer, condition_t *holds, uint64_t limit_ns)
{
    const uint64_t begun_ns = computer->time_ns;

    while (!holds(computer)) {
        if (computer->time_ns - begun_ns >= limit_ns) {
            return false;
        }
        chan360_computer_tick(computer);
    }
    return true;
}

static bool channels_are_operational(const chan360_computer_t *computer)
{
    for (unsigned i = 0; i < computer->system.channel_count; i++) {
        if (!outputs_of(computer, computer->system.numbers[i])->bus.operational_out) {
            return false;
        }
    }
    return true;
}

static bool cpu_is_free(const chan360_computer_t *computer)
{
    return !chan360_system_cpu_busy(&computer->system);
}

static bool interruption_is_requested(const chan360_computer_t *computer)
{
    uint8_t channel = 0;

    return chan360_system_interruption(&computer->system, &channel);
}

bool chan360_computer_power_on(chan360_computer_t *computer)
{
    chan360_computer_tick(computer);
    return run_until(computer, channels_are_operational, POWER_ON_LIMIT_NS);
}

bool chan360_computer_execute(chan360_computer_t *computer, chan360_cpu_operation_t operation,
                              uint8_t channel, uint8_t unit, uint64_t limit_ns,
                              chan360_cpu_result_t *result)
{
    chan360_system_begin(&computer->system, operation, channel, unit);
    if (!run_until(computer, cpu_is_free, limit_ns)) {
        chan360_system_abandon(&computer->system);
        return false;
    }
    *result = chan360_system_cpu_result(&computer->system);
    return operation != CHAN360_SYSTEM_RESET ||
           run_until(computer, channels_are_operational, limit_ns);
}

bool chan360_computer_wait(chan360_computer_t *computer, uint64_t limit_ns,
                           chan360_cpu_result_t *result)
{
    uint8_t channel = 0;

    return run_until(computer, interruption_is_requested, limit_ns) &&
           chan360_system_interruption(&computer->system, &channel) &&
           chan360_computer_execute(computer, CHAN360_TAKE_INTERRUPTION, channel, 0, limit_ns,
                                    result);
}
