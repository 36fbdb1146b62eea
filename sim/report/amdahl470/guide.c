/* The guides to the 470's three kinds of channel. */
#include "report/guide.h"

#include "report/amdahl470/narrators.h"

static bool takes_step(const moment_t *at)
{
    return CHANGES(at, scs.gts) || CHANGES(at, scs.held) ||
           (ocl_serves(at->is) && CHANGES(at, ocl.ols)) ||
           (dacl_serves(at->is) && CHANGES(at, dacl.step));
}

static void narrate(teller_t *teller, void *memory, const void *before, const void *now)
{
    const moment_t at = {teller, memory, before, now};

    amdahl470_infer(&at);
    if (TURNS_OFF(&at, machine_reset.clearing)) {
        tell(teller, STEP_VOICE, "The CBS and the SBS are clear, and the ring begins to turn");
    }
    if (at.was->machine_reset.clear || !at.was->in.host.tick_enable) {
        return;
    }
    if (takes_step(&at)) {
        teller_mark(teller, MARK_STEP);
    }
    amdahl470_narrate_program(&at);
    amdahl470_narrate_data(&at);
    amdahl470_narrate_checks(&at);
    amdahl470_narrate_jobs(&at);
    amdahl470_narrate_verdicts(&at);
}

static activity_t selections_activity(const amdahl470_t *ch)
{
    const bool fetches_status = ch->scs.testing && ch->instruction.job == JOB_INTERRUPT;

    return fetches_status ? ACTIVITY_INTERRUPTION : ACTIVITY_SELECTION;
}

static activity_t ocls_activity(const amdahl470_t *ch)
{
    if (ch->ocl.ols >= OLS_FETCH_CAW) {
        return ACTIVITY_STORAGE;
    }
    switch (ch->ocl.job) {
    case JOB_NEXT_BLOCK:
    case JOB_CHAIN_DATA:
        return ACTIVITY_CHAINING;
    case JOB_INTERRUPT:
        return ACTIVITY_INTERRUPTION;
    default:
        return is_verdict(ch, VERDICT_CHAIN) ? ACTIVITY_CHAINING : ACTIVITY_SELECTION;
    }
}

/* The buffer keeps a unit going through a storage cycle, until it is empty or full. */
static activity_t transfers_activity(const amdahl470_entry_t *entry)
{
    const bool is_stuck =
        entry->top == OPERATION_WRITE ? fill_of(entry) == 0 : fill_of(entry) >= BUFFER_BYTES - 1;

    if (!entry->loaded || is_stopped(entry)) {
        return ACTIVITY_ENDING;
    }
    if (entry->count == 0) {
        return entry->chain_data ? ACTIVITY_CHAINING : ACTIVITY_ENDING;
    }
    return entry->asked && is_stuck ? ACTIVITY_STORAGE : ACTIVITY_DATA;
}

/* A byte multiplexer's poll counts as data until the unit shows status. */
static activity_t interfaces_activity(const amdahl470_t *ch)
{
    const amdahl470_entry_t *entry = &ch->scs;
    const bool multiplexes = ch->in.host.channel_type == CHAN360_BYTE_MULTIPLEXER;

    if (entry->chaining && entry->select) {
        return ACTIVITY_CHAINING;
    }
    if (entry->select || entry->initial) {
        return selections_activity(ch);
    }
    switch (entry->gts) {
    case GTS_IDLE:
        return ch->out.cpu.interrupt_request ? ACTIVITY_INTERRUPTION : ACTIVITY_IDLE;
    case GTS_POLL:
    case GTS_AWAIT_UNIT:
    case GTS_IDENTIFY:
        return multiplexes ? ACTIVITY_DATA : ACTIVITY_ENDING;
    case GTS_CONNECTED:
        return transfers_activity(entry);
    case GTS_ACCEPT:
        return entry->loaded ? ACTIVITY_SELECTION : ACTIVITY_ENDING;
    case GTS_OUTCOME:
        return entry->outcome == OUTCOME_LEFT ? ACTIVITY_DATA : ACTIVITY_ENDING;
    default:
        return ACTIVITY_ENDING;
    }
}

/* While the OCL looks up a unit or judges its status, the interface says what that is part of. */
static activity_t activity(const void *state)
{
    const amdahl470_t *ch = state;
    const bool follows_interface = (is_job(ch, JOB_RECONNECT) || is_job(ch, JOB_STATUS)) &&
                                   ch->ocl.ols < OLS_FETCH_CAW && !is_verdict(ch, VERDICT_CHAIN);

    if (ch->machine_reset.clearing || (ch->ipl.loading && !ch->ipl.due) ||
        ch->scs.gts >= GTS_BEFORE_RESET) {
        return ACTIVITY_RESET;
    }
    return ocl_serves(ch) && !follows_interface ? ocls_activity(ch) : interfaces_activity(ch);
}

/* The engines' rows would show their work for other channels too, and so must be asked for. */
static const guide_row_t ROWS[] = {
    {"scs.held", "held by the OCL", .levels = AT_ALL_LEVELS},
    {"scs.gts", "interface state", .levels = FROM_SEQUENCES},
    {"scs.unit", "unit", .levels = AT_CCWS},
    {"bus.operational_out", "operational out", .levels = AT_ALL_LEVELS},
    GUIDE_INTERFACE_ROWS("bus", ""),
    {"bus.mark_0_in", "mark 0 in", .levels = FROM_SEQUENCES},
    {"bus.mark_1_in", "mark 1 in", .levels = FROM_SEQUENCES},
    {"bus.bus_1_in", "bus 1 in", .levels = FROM_SEQUENCES},
    {"bus.mark_1_out", "mark 1 out", .levels = FROM_SEQUENCES},
    {"bus.bus_1_out", "bus 1 out", .levels = FROM_SEQUENCES},
    {"scs.count", "count (decimal)", AT_ALL_LEVELS, IN_DECIMAL},
    {"scs.ciclp", "CICL pointer", AT_STEPS, IN_DECIMAL},
    {"scs.daclp", "DACL pointer", AT_STEPS, IN_DECIMAL},
    {"scs.pending", "interruptions", AT_CCWS, IN_DECIMAL},
    {"cpu.interrupt_request", "interrupt request", .levels = AT_CCWS},

    {"seen.channel", "OCL's channel", .levels = 0},
    {"ocl.job", "OCL's job", .levels = 0},
    {"ocl.ols", "OCL's step", .levels = 0},
    {"ocl.verdict", "verdict", .levels = 0},
    {"dacl.channel", "DACL's channel", .levels = 0},
    {"dacl.step", "DACL's step", .levels = 0},
    {"scs.burst", "burst", .levels = 0},
    {"scs.top", "operation", .levels = 0},
    {0},
};

#define GUIDE(kind_, idle)                                                                         \
    {                                                                                              \
        .kind = &(kind_), .memory_size = sizeof(recollection_t), .narrate = narrate,               \
        .activity = activity, .rows = ROWS, .picture = "470", .inferred = AMDAHL470_INFERRED,      \
        .step_name = "step", .idle_words = (idle),                                                 \
        .timer_note = "Timers are shortened: mechanical delays take microseconds; the IPL wait "   \
                      "and 16 ms time-out take 1 ms.",                                             \
    }

const guide_t AMDAHL470_SELECTOR_GUIDE = GUIDE(chan360_amdahl470_selector, "free");
const guide_t AMDAHL470_BYTE_GUIDE =
    GUIDE(chan360_amdahl470_byte, "free, though units in byte mode may be at work");
const guide_t AMDAHL470_BLOCK_GUIDE =
    GUIDE(chan360_amdahl470_block, "free, though disconnected units may be at work");
