/* The guide to the 2860. */
#include "report/guide.h"

#include "report/ibm2860/narrators.h"

static void narrate(teller_t *teller, void *memory, const void *before, const void *now)
{
    const moment_t at = {teller, memory, before, now};

    if (at.was->machine_reset.clear) {
        return;
    }
    narrate_routines(&at);
    narrate_data(&at);
    narrate_checks(&at);
    narrate_program(&at);
}

/* The unit, or the CPU, is ready for something that a storage cycle has yet to bring. */
static bool waits_for_storage(const ibm2860_t *ch)
{
    const chan360_bus_in_t *bus = &ch->in.bus;
    const bool is_unanswered = !ch->tags.service_out && !ch->tags.command_out;
    const bool wants_byte = bus->service_in && is_unanswered && !ch->transfer.pulsing &&
                            ch->buffering.b_full == ch->command.read;
    const bool wants_ccw = bus->address_in && ch->fetch.ccw_fetch;
    const bool wants_caw = ch->fetch.ccw_fetch && !ch->selection.setup && !ch->sequences.s2;
    const bool offers_status = bus->status_in && is_unanswered;

    if (ch->storage.cycle == CYCLE_CSW || ch->interruption.storage_request ||
        ch->logout.word != 0 || ch->ipl.storing) {
        return !ch->sequences.s2 || ch->logout.word != 0;
    }
    return (ch->storage.busy || ch->indirect.request) &&
           (wants_byte || wants_ccw || wants_caw || offers_status);
}

/* Command chaining lasts from the decision until the unit is selected again. */
static bool is_chaining(const ibm2860_t *ch)
{
    const bool reselects = ch->selection.selecting || timing(ch, ROUTINE_SETUP) ||
                           ch->selection.gate_command || ch->sequences.s1;

    if (ch->sequences.cda && !ch->sequences.s5) {
        return ch->command.read || ch->transfer.bc_ctb || ch->write_chain.changeover;
    }
    return ch->ending.chain_command && !reselects;
}

static activity_t activity(const void *state)
{
    const ibm2860_t *ch = state;
    const bool awaits_ipl = ch->ipl.loading && !ch->selection.working && !ch->ipl.storing;

    if (ch->machine_reset.clear || ch->interface_reset.recovering || awaits_ipl) {
        return ACTIVITY_RESET;
    }
    if (waits_for_storage(ch)) {
        return ACTIVITY_STORAGE;
    }
    if (ch->logout.stop || !ch->selection.working) {
        const bool holds_status = ch->interruption.request || ch->interruption.pending ||
                                  ch->interruption.storing || ch->logout.stop;

        return holds_status ? ACTIVITY_INTERRUPTION : ACTIVITY_IDLE;
    }
    if (is_chaining(ch)) {
        return ACTIVITY_CHAINING;
    }
    if (ch->sequences.s5) {
        return ACTIVITY_ENDING;
    }
    return ch->sequences.s2 && !ch->sequences.s1 ? ACTIVITY_DATA : ACTIVITY_SELECTION;
}

static const guide_row_t ROWS[] = {
    {"clock.routine", "clock runs for", .levels = AT_STEPS},
    {"clock.t0", "T0", .levels = AT_STEPS},
    {"clock.t1", "T1", .levels = AT_STEPS},
    {"clock.t2", "T2", .levels = AT_STEPS},
    {"clock.t3", "T3", .levels = AT_STEPS},
    {"clock.t4", "T4", .levels = AT_STEPS},
    {"clock.t5", "T5", .levels = AT_STEPS},
    {"clock.t6", "T6", .levels = AT_STEPS},
    {"clock.t7", "T7", .levels = AT_STEPS},
    {"command_address.value", "command address", .levels = AT_CCWS},
    {"command.value", "command", .levels = AT_CCWS},
    {"flags.value", "flags", .levels = AT_CCWS},
    {"bus.operational_out", "operational out", .levels = AT_ALL_LEVELS},
    {"bus.bus_out", "bus out", .levels = FROM_SEQUENCES},
    {"bus.address_out", "address out", .levels = FROM_SEQUENCES},
    {"bus.select_out", "select out", .levels = FROM_SEQUENCES},
    {"bus.select_in", "select in", .levels = FROM_SEQUENCES},
    {"bus.operational_in", "operational in", .levels = AT_ALL_LEVELS},
    {"bus.address_in", "address in", .levels = FROM_SEQUENCES},
    {"bus.command_out", "command out", .levels = FROM_SEQUENCES},
    {"bus.status_in", "status in", .levels = FROM_SEQUENCES},
    {"bus.service_in", "service in", .levels = AT_ALL_LEVELS},
    {"bus.service_out", "service out", .levels = FROM_SEQUENCES},
    {"bus.suppress_out", "suppress out", .levels = FROM_SEQUENCES},
    {"bus.bus_in", "bus in", .levels = FROM_SEQUENCES},
    {"byte_counter.bcr", "byte counter", AT_STEPS, IN_DECIMAL},
    {"count.value", "count (decimal)", AT_STEPS, IN_DECIMAL},
    {"storage.cycle", "storage cycle", .levels = AT_STEPS},
    {"bus_in_latches.unit_status", "unit status", .levels = AT_CCWS},
    {"checks.channel_status", "channel status", .levels = AT_ALL_LEVELS},
    {"cpu.interrupt_request", "interrupt request", .levels = AT_CCWS},

    /* Names for rows that must be asked for. */
    {"a_register.value", "A register", .levels = 0},
    {"b_register.value", "B register", .levels = 0},
    {"mark_a.value", "mark-A", 0, IN_BITS},
    {"mark_b.value", "mark-B", 0, IN_BITS},
    {"adder.operation", "adder does", .levels = 0},
    {"adder.sum", "adder's sum", .levels = 0},
    {"data_address.value", "data address", .levels = 0},
    {"transfer.last_word", "last word", .levels = 0},
    {"bus.bus_in_parity", "bus in parity", .levels = 0},
    {"logout.stop", "frozen for logout", .levels = 0},
    {0},
};

const guide_t IBM2860_GUIDE = {
    .kind = &chan360_ibm2860,
    .memory_size = sizeof(recollection_t),
    .narrate = narrate,
    .activity = activity,
    .rows = ROWS,
    .picture = "2860",
    .polls_unasked = true,
    .tells_tags = true,
    .step_name = "T-step",
    .idle_words = "polling",
    .timer_note =
        "Timers are shortened: mechanical delays take microseconds, and 100 ms waits take 1 ms.",
};
