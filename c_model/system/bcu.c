/* The bus control unit. chan360/bcu.h has the timing chart. */
#include <stddef.h>

#include "common/parity.h"
#include "system/parts.h"

enum {
    /* From the grant */
    DATA_REQUEST_NS = 150,
    ACCEPT_NS = 350,
    RESPONSE_END_NS = 500,
    ADDRESS_PHASE_END_NS = 550,

    /* From the rise of advance */
    DATA_NS = 200,
    ADVANCE_END_NS = 250,
    LATE_CHECKS_NS = 350,
    DATA_END_NS = 500,
    MODEL_85_DATA_END_NS = 585,
    MODEL_85_SHORTEST_CYCLE_NS = 650,

    ADDRESS_BYTES = 3,
};

/* Each edge of a phase is rounded from the phase's start, so that roundings do not add up. */
static chan360_timer_t between(uint32_t from_ns, uint32_t to_ns)
{
    return (chan360_timer_t){CHAN360_TICKS(to_ns) - CHAN360_TICKS(from_ns)};
}

static bool address_lines_good(const chan360_bcu_out_t *lines, uint64_t address)
{
    return lines->address_valid && lines->sab_parity == parity_of_bytes(address, ADDRESS_BYTES) &&
           lines->key_parity == parity_of(lines->key) &&
           lines->marks_parity == parity_of(lines->marks);
}

static void move_data(chan360_storage_cycle_t *cycle, chan360_storage_t *storage, uint32_t address,
                      const chan360_bcu_out_t *lines)
{
    if (lines->store) {
        const uint8_t good = parity_of_bytes(lines->sbi, CHAN360_DOUBLEWORD);

        cycle->bad_lanes = (lines->sbi_parity ^ good) & lines->marks;
        chan360_storage_store(storage, address, lines->sbi, lines->marks, cycle->bad_lanes);
    } else {
        cycle->data = chan360_storage_fetch(storage, address);
        cycle->bad_lanes = chan360_storage_bad_lanes(storage, address);
    }
}

static void access_storage(chan360_storage_cycle_t *cycle, chan360_storage_t *storage,
                           const chan360_bcu_out_t *lines)
{
    const uint64_t sent = (uint64_t)lines->sab * CHAN360_DOUBLEWORD;
    const uint64_t address = sent < CHAN360_PREFIXED_SIZE ? sent + cycle->prefix : sent;

    cycle->store = lines->store;
    if (cycle->address_check || !address_lines_good(lines, sent)) {
        cycle->address_check = true;
    } else if (address >= storage->size) {
        cycle->invalid_address = true;
    } else if (!chan360_storage_permits(storage, (uint32_t)address, lines->key, lines->store)) {
        cycle->protection_check = true;
    } else {
        move_data(cycle, storage, (uint32_t)address, lines);
    }
}

static bool step_address_phase(chan360_bcu_t *bcu, chan360_storage_t *storage,
                               const chan360_outputs_t *const outputs[])
{
    if (chan360_timer_running(bcu->address_timer)) {
        return false;
    }
    switch (bcu->address_phase) {
    case CHAN360_BCU_FREE:
        return false;
    case CHAN360_BCU_RESPONSE:
        bcu->address_phase = CHAN360_BCU_DATA_REQUEST;
        bcu->address_timer = between(DATA_REQUEST_NS, ACCEPT_NS);
        break;
    case CHAN360_BCU_DATA_REQUEST:
        access_storage(&bcu->granted, storage, &outputs[bcu->granted.channel]->bcu);
        bcu->address_phase = CHAN360_BCU_ACCEPT;
        bcu->address_timer = between(ACCEPT_NS, RESPONSE_END_NS);
        break;
    case CHAN360_BCU_ACCEPT:
        bcu->address_phase = CHAN360_BCU_RESPONSE_DROPPED;
        bcu->address_timer = between(RESPONSE_END_NS, ADDRESS_PHASE_END_NS);
        break;
    case CHAN360_BCU_RESPONSE_DROPPED:
        bcu->address_phase = CHAN360_BCU_FREE;
        break;
    }
    return true;
}

static bool step_data_phase(chan360_bcu_t *bcu)
{
    const bool model_85 = bcu->delivered.model == CHAN360_MODEL_85;

    if (chan360_timer_running(bcu->data_timer)) {
        return false;
    }
    switch (bcu->data_phase) {
    case CHAN360_BCU_NO_DATA:
        return false;
    case CHAN360_BCU_ADVANCE:
        bcu->data_phase = CHAN360_BCU_ADVANCE_AND_DATA;
        bcu->data_timer = between(DATA_NS, ADVANCE_END_NS);
        break;
    case CHAN360_BCU_ADVANCE_AND_DATA:
        bcu->data_phase = CHAN360_BCU_DATA;
        bcu->data_timer = between(ADVANCE_END_NS, LATE_CHECKS_NS);
        break;
    case CHAN360_BCU_DATA:
        bcu->data_phase = CHAN360_BCU_LATE_CHECKS;
        bcu->data_timer = between(LATE_CHECKS_NS, model_85 ? MODEL_85_DATA_END_NS : DATA_END_NS);
        break;
    case CHAN360_BCU_LATE_CHECKS:
        bcu->data_phase = CHAN360_BCU_NO_DATA;
        break;
    }
    return true;
}

static bool raise_advance(chan360_bcu_t *bcu)
{
    if (!bcu->advance_owed || chan360_timer_running(bcu->advance_timer)) {
        return false;
    }
    bcu->advance_owed = false;
    bcu->delivered = bcu->granted;
    bcu->data_phase = CHAN360_BCU_ADVANCE;
    bcu->data_timer = chan360_timer_start(DATA_NS);
    return true;
}

static uint32_t at_least(uint32_t value, uint32_t minimum)
{
    return value > minimum ? value : minimum;
}

/* The CPU's identity comes with the request, and not with the address. */
static chan360_storage_cycle_t new_cycle(const chan360_bcu_t *bcu,
                                         const chan360_host_in_t *requester,
                                         const chan360_prefix_out_t *identity)
{
    chan360_storage_cycle_t cycle = {
        .channel = requester->channel_address,
        .model = requester->storage_model,
    };

    if (requester->prefixing) {
        cycle.prefix = bcu->prefixes[identity->data_id % CHAN360_MAX_CPUS];
        cycle.address_check = identity->data_id_parity != parity_of(identity->data_id);
    }
    return cycle;
}

static bool grant(chan360_bcu_t *bcu, const chan360_host_in_t *requester,
                  const chan360_outputs_t *const outputs[])
{
    if (requester == NULL || chan360_timer_running(bcu->cycle_timer)) {
        return false;
    }
    const bool model_85 = requester->storage_model == CHAN360_MODEL_85;
    const uint32_t shortest_ns = model_85 ? MODEL_85_SHORTEST_CYCLE_NS : ADDRESS_PHASE_END_NS;
    const uint32_t to_data_ns = at_least(bcu->cycle_ns, ADDRESS_PHASE_END_NS + DATA_NS);

    bcu->cycles++;
    bcu->granted = new_cycle(bcu, requester, &outputs[requester->channel_address]->prefix);
    bcu->address_phase = CHAN360_BCU_RESPONSE;
    bcu->address_timer = chan360_timer_start(DATA_REQUEST_NS);
    bcu->advance_owed = true;
    bcu->advance_timer = chan360_timer_start(to_data_ns - DATA_NS);
    bcu->cycle_timer = chan360_timer_start(at_least(bcu->cycle_ns, shortest_ns));
    return true;
}

/* The other timers run only within a phase, or until the advance that is owed. */
static bool is_at_rest(const chan360_bcu_t *bcu)
{
    return bcu->address_phase == CHAN360_BCU_FREE && bcu->data_phase == CHAN360_BCU_NO_DATA &&
           !bcu->advance_owed && !chan360_timer_running(bcu->cycle_timer);
}

bool chan360_bcu_tick(chan360_bcu_t *bcu, chan360_storage_t *storage,
                      const chan360_outputs_t *const outputs[], const chan360_host_in_t *requester)
{
    bool changed = false;

    if (requester == NULL && is_at_rest(bcu)) {
        return false;
    }
    chan360_bcu_skip(bcu, 1);
    /* The grant comes last: the cycle before may end its address phase in this very tick. */
    changed |= step_address_phase(bcu, storage, outputs);
    changed |= step_data_phase(bcu);
    changed |= raise_advance(bcu);
    changed |= grant(bcu, requester, outputs);
    return changed;
}

static void drive_address_phase(chan360_address_phase_t phase, chan360_bcu_in_t *lines)
{
    lines->bcu_response = phase != CHAN360_BCU_FREE && phase != CHAN360_BCU_RESPONSE_DROPPED;
    lines->data_request = phase != CHAN360_BCU_FREE && phase != CHAN360_BCU_RESPONSE;
    lines->accept = phase == CHAN360_BCU_ACCEPT || phase == CHAN360_BCU_RESPONSE_DROPPED;
}

static void drive_data_phase(chan360_data_phase_t phase, const chan360_storage_cycle_t *cycle,
                             chan360_bcu_in_t *lines)
{
    const bool throughout = cycle->model == CHAN360_MODEL_85 && phase != CHAN360_BCU_NO_DATA;
    const bool late = phase == CHAN360_BCU_LATE_CHECKS;
    const bool sampled = cycle->model == CHAN360_MODEL_91 && cycle->store;

    lines->advance = phase == CHAN360_BCU_ADVANCE || phase == CHAN360_BCU_ADVANCE_AND_DATA;
    lines->error_sample = sampled && late;
    lines->invalid_address = cycle->invalid_address && (throughout || lines->advance);
    lines->data_check = cycle->bad_lanes != 0 && (throughout || late);
    if (throughout || (sampled ? late : lines->advance)) {
        lines->address_check = cycle->address_check;
        lines->protection_check = cycle->protection_check;
    }
    if (throughout || phase >= CHAN360_BCU_ADVANCE_AND_DATA) {
        lines->sbo = cycle->data;
        lines->sbo_parity = parity_of_bytes(cycle->data, CHAN360_DOUBLEWORD);
        lines->sbo_parity ^= cycle->store ? 0 : cycle->bad_lanes;
    }
}

chan360_bcu_in_t chan360_bcu_lines(const chan360_bcu_t *bcu, uint8_t channel)
{
    chan360_bcu_in_t lines = {0};

    if (channel == bcu->granted.channel) {
        drive_address_phase(bcu->address_phase, &lines);
        lines.data_request = lines.data_request && bcu->granted.model != CHAN360_MODEL_91;
    }
    if (channel == bcu->delivered.channel) {
        drive_data_phase(bcu->data_phase, &bcu->delivered, &lines);
    }
    return lines;
}

uint32_t chan360_bcu_slack(const chan360_bcu_t *bcu, uint32_t max)
{
    max = chan360_timer_slack(bcu->address_timer, max);
    max = chan360_timer_slack(bcu->advance_timer, max);
    max = chan360_timer_slack(bcu->cycle_timer, max);
    return chan360_timer_slack(bcu->data_timer, max);
}

void chan360_bcu_skip(chan360_bcu_t *bcu, uint32_t ticks)
{
    bcu->address_timer = chan360_timer_advance(bcu->address_timer, ticks);
    bcu->advance_timer = chan360_timer_advance(bcu->advance_timer, ticks);
    bcu->cycle_timer = chan360_timer_advance(bcu->cycle_timer, ticks);
    bcu->data_timer = chan360_timer_advance(bcu->data_timer, ticks);
}
