/* Chooses what a port sees of its interface: the cables, or a stand-in for a control unit, for the
 * panel or the diagnose instruction ("Simulate I/O").
 *
 * The stand-in answers to any address, and takes one operation at a time. Its register keeps the
 * last byte written and gives every byte read, and it ends when it is stopped. It multiplexes
 * unless select out holds it. */
#include "common/simulated_unit.h"
#include "ibm2870/logic.h"

#define UNIT_ROWS(q, name, pace_ns)                                                                \
    PORT_REGISTER(q, name, on, 1, "the interface is simulated"),                                   \
        PORT_CODE_REGISTER(q, name, step, 4, chan360_simulated_unit_steps,                         \
                           "where the simulated unit is"),                                         \
        PORT_REGISTER(q, name, unit, 8, "the address that it answers to"),                         \
        PORT_REGISTER(q, name, value, 8, "simulate I/O register: the last byte written"),          \
        PORT_REGISTER(q, name, commanded, 1, "the channel began this connection"),                 \
        PORT_REGISTER(q, name, working, 1, "it has an operation"),                                 \
        PORT_REGISTER(q, name, write, 1, "whose data goes out"),                                   \
        PORT_REGISTER(q, name, stopped, 1, "and which has been stopped"),                          \
        PORT_TIMER(q, name, pace, pace_ns, "its next byte is not due")

static const chan360_signal_t signals[] = {
    UNIT_ROWS(simulated_units[0], "mpx_simulated", SIMULATED_REQUEST_NS),
    UNIT_ROWS(simulated_units[1], "ssc1_simulated", BYTE_NS),
    UNIT_ROWS(simulated_units[2], "ssc2_simulated", BYTE_NS),
    UNIT_ROWS(simulated_units[3], "ssc3_simulated", BYTE_NS),
    UNIT_ROWS(simulated_units[4], "ssc4_simulated", SLOW_BYTE_NS),
};
const chan360_unit_t ibm2870_simulated_unit_signals = SIGNAL_ROWS(signals);

static bool is_due(const ibm2870_simulated_unit_t *q)
{
    return q->working && !chan360_timer_running(q->pace);
}

static uint8_t bus_in(const ibm2870_simulated_unit_t *q)
{
    switch (q->step) {
    case UNIT_ADDRESS:
        return q->unit;
    case UNIT_SERVICE:
        return q->write ? 0 : q->value;
    case UNIT_ENDING_STATUS:
        return CHAN360_CHANNEL_END | CHAN360_DEVICE_END;
    default:
        return 0;
    }
}

void ibm2870_simulated_unit_settle(ibm2870_t *ch, unsigned port)
{
    const ibm2870_simulated_unit_t *q = &ch->simulated_units[port];
    const chan360_diagnose_in_t *diagnose = &ch->in.diagnose;
    const bool reverses = q->step == UNIT_SERVICE && !diagnose->block_storage_data_check &&
                          is_diagnosed(ch, diagnose->reverse_data_parity);
    const chan360_bus_in_t simulated = {
        .operational_in = q->step >= UNIT_SELECTED,
        .select_in = q->step == UNIT_PASSING,
        .address_in = q->step == UNIT_ADDRESS,
        .status_in = q->step == UNIT_INITIAL_STATUS || q->step == UNIT_ENDING_STATUS,
        .service_in = q->step == UNIT_SERVICE,
        .request_in = q->step == UNIT_IDLE && is_due(q) && !(q->stopped && ch->tags[port].hushing),
        .bus_in = bus_in(q),
        .bus_in_parity = parity_of(bus_in(q)) != reverses,
    };

    ch->seen.buses[port] = q->on ? simulated : *CHAN360_BUS(&ch->in, port);
}

static unit_step_t next_step(const ibm2870_simulated_unit_t *q, const ibm2870_tags_t *tags)
{
    const unit_step_t step = q->step;
    const unit_step_t offer = q->stopped ? UNIT_ENDING_STATUS : UNIT_SERVICE;
    const bool is_answered = tags->service_out || tags->command_out;

    switch (step) {
    case UNIT_IDLE:
        return !tags->select_out                ? step
               : tags->address_out || is_due(q) ? UNIT_SELECTED
                                                : UNIT_PASSING;
    case UNIT_SELECTED:
        return tags->address_out ? step : UNIT_ADDRESS;
    case UNIT_ADDRESS:
        return tags->command_out ? UNIT_COMMANDED : step;
    case UNIT_COMMANDED:
        return tags->command_out ? step : q->commanded ? UNIT_INITIAL_STATUS : offer;
    case UNIT_INITIAL_STATUS:
    case UNIT_SERVICE:
        return is_answered ? UNIT_PAUSE : step;
    case UNIT_PAUSE:
        return !tags->select_out ? UNIT_IDLE : !is_answered && is_due(q) ? offer : step;
    case UNIT_ENDING_STATUS:
        return is_answered ? UNIT_FINISHED : step;
    default:
        return tags->select_out ? step : UNIT_IDLE;
    }
}

static void tick_operation(ibm2870_simulated_unit_t *d, const ibm2870_simulated_unit_t *q,
                           const ibm2870_tags_t *tags)
{
    const bool is_selected = q->step == UNIT_IDLE && d->step == UNIT_SELECTED;

    if (is_selected) {
        d->commanded = tags->address_out;
        d->unit = tags->address_out ? tags->bus_out : q->unit;
    } else if (d->step == UNIT_COMMANDED && q->step == UNIT_ADDRESS && q->commanded &&
               tags->bus_out != CHAN360_COMMAND_TEST_IO) {
        d->working = true;
        d->stopped = false;
        d->write = (tags->bus_out & CHAN360_COMMAND_WRITE) != 0;
    } else if (q->step == UNIT_SERVICE) {
        d->stopped = tags->command_out;
        d->value = q->write && tags->service_out ? tags->bus_out : q->value;
    } else if (q->step == UNIT_ENDING_STATUS && tags->service_out) {
        d->working = false;
    }
}

void ibm2870_simulated_unit_tick(ibm2870_simulated_unit_t *d, const ibm2870_t *ch, unsigned port)
{
    const ibm2870_simulated_unit_t *q = &ch->simulated_units[port];
    const ibm2870_tags_t *tags = &ch->tags[port];
    const chan360_panel_in_t *panel = &ch->in.panel;
    const uint32_t pace_ns = port == MULTIPLEX        ? SIMULATED_REQUEST_NS
                             : port == SELECTOR_COUNT ? SLOW_BYTE_NS
                                                      : BYTE_NS;

    if (tags->step == TAGS_IDLE) {
        d->on = panel->test ? panel->simulate_interface : ch->in.diagnose.select_channel;
    }
    if (!q->on || !tags->operational_out) {
        d->step = UNIT_IDLE;
        d->working = false;
    } else if (tags->step == TAGS_HALT && !tags->select_out) {
        d->step = UNIT_IDLE;
        d->stopped = true;
    } else {
        d->step = (uint8_t)next_step(q, tags);
        tick_operation(d, q, tags);
    }

    const unit_step_t paced = port == MULTIPLEX ? UNIT_SELECTED : UNIT_SERVICE;
    d->pace = chan360_timer_next(q->pace, d->step == paced && q->step != paced, pace_ns);
}
