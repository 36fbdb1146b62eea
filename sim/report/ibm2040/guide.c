/* The guides to the Model 40's two kinds of channel. */
#include "report/guide.h"

#include "report/ibm2040/narrators.h"

static void narrate(teller_t *teller, void *memory, const void *before, const void *now)
{
    const moment_t at = {teller, memory, before, now};

    if (at.was->machine_reset.clear || !at.was->in.host.tick_enable) {
        return;
    }
    ibm2040_infer(&at);
    ibm2040_narrate_program(&at);
    ibm2040_narrate_data(&at);
    ibm2040_narrate_checks(&at);
    ibm2040_narrate_status(&at);
    ibm2040_narrate_routines(&at);
}

static bool is_within(const ibm2040_t *ch, ibm2040_step_t first, ibm2040_step_t last)
{
    return ch->sequencer.step >= first && ch->sequencer.step <= last;
}

/* A selector's buffer keeps its unit going through a cycle for data, unless a tag has to wait. */
static bool waits_for_storage(const ibm2040_t *ch)
{
    const uint8_t access = ch->ros.access;

    if (is_selector(ch) && (access == FETCH_DATA || access == STORE_DATA)) {
        return ch->receiver.service_in || ch->receiver.status_in;
    }
    return access != ACCESS_NONE && access != READ_MPX && access != WRITE_MPX;
}

static activity_t selectors_activity(const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;

    if (subchannel->transferring && !ch->receiver.status_in) {
        if (subchannel->t != 0 || ch->buffer.count != 0) {
            return ACTIVITY_DATA;
        }
        return subchannel->cda ? ACTIVITY_CHAINING : ACTIVITY_ENDING;
    }
    if (subchannel->working || ch->tags.polling || ch->sequencer.step != STEP_IDLE) {
        return ACTIVITY_ENDING;
    }
    return ACTIVITY_IDLE;
}

/* A poll counts as data until the unit shows status, and so do the dump and the UCW's journeys. */
static activity_t multiplexers_activity(const ibm2040_t *ch)
{
    if (ch->sequencer.step == STEP_IDLE && !ch->tags.polling) {
        return ACTIVITY_IDLE;
    }
    return ch->keys.status_in || (ch->priority.loaded && ch->subchannel.op == OP_ENDED)
               ? ACTIVITY_ENDING
               : ACTIVITY_DATA;
}

static activity_t activity(const void *state)
{
    const ibm2040_t *ch = state;
    const bool awaits_ipl = ch->machine_reset.loading && !ch->machine_reset.load_due;

    if (ch->machine_reset.resetting || awaits_ipl || ch->connection.resetting) {
        return ACTIVITY_RESET;
    }
    if (waits_for_storage(ch)) {
        return ACTIVITY_STORAGE;
    }
    if (ch->instruction.serving || is_within(ch, STEP_INSTRUCTION, STEP_INTERRUPTION)) {
        return ch->in.cpu.interrupt_response ? ACTIVITY_INTERRUPTION : ACTIVITY_SELECTION;
    }
    if (ch->connection.initial || is_within(ch, STEP_SELECT, STEP_HALT_UNIT)) {
        return ACTIVITY_SELECTION;
    }
    if (ch->connection.chaining || is_within(ch, STEP_FETCH_CCW, STEP_CHECK_CCW)) {
        return ACTIVITY_CHAINING;
    }
    if (ch->connection.leaving || is_within(ch, STEP_TAKE_STATUS, STEP_POST_FOUND)) {
        return ACTIVITY_ENDING;
    }

    const activity_t own = is_selector(ch) ? selectors_activity(ch) : multiplexers_activity(ch);
    return own == ACTIVITY_IDLE && ch->out.cpu.interrupt_request ? ACTIVITY_INTERRUPTION : own;
}

/* A row is drawn only if it changes, so each kind gets its own. */
static const guide_row_t ROWS[] = {
    {"data_flow.borrowed", "data flow borrowed", .levels = AT_ALL_LEVELS},
    {"priority.dumped", "CPU dumped", .levels = FROM_SEQUENCES},
    {"sequencer.step", "microinstruction", .levels = AT_STEPS},
    {"subchannel.unit", "unit", .levels = AT_CCWS},
    {"bus.operational_out", "operational out", .levels = AT_ALL_LEVELS},
    GUIDE_INTERFACE_ROWS("bus", ""),
    {"connection.burst", "burst mode", .levels = AT_ALL_LEVELS},
    {"buffer.count", "bytes in W", AT_STEPS, IN_DECIMAL},
    {"subchannel.s", "S, data address", .levels = AT_STEPS},
    {"subchannel.t", "T, count (decimal)", AT_ALL_LEVELS, IN_DECIMAL},
    {"checks.channel_status", "channel status", .levels = AT_ALL_LEVELS},
    {"interruption.holds", "interrupt buffer", .levels = AT_ALL_LEVELS},

    /* Names for rows that must be asked for. */
    {"sequencer.robar", "ROS address", .levels = 0},
    {"adder.a", "A", .levels = 0},
    {"adder.b", "B", .levels = 0},
    {"adder.c", "C", .levels = 0},
    {"adder.d", "D", .levels = 0},
    {0},
};

#define GUIDE(kind_, idle)                                                                         \
    {                                                                                              \
        .kind = &(kind_), .memory_size = sizeof(recollection_t), .narrate = narrate,               \
        .activity = activity, .rows = ROWS, .picture = "2040", .inferred = IBM2040_INFERRED,       \
        .step_name = "step", .idle_words = (idle),                                                 \
        .timer_note = "Timers are shortened: mechanical delays take microseconds, and the 82 ms "  \
                      "time-out takes 80 us.",                                                     \
    }

const guide_t IBM2040_MULTIPLEXER_GUIDE =
    GUIDE(chan360_ibm2040_mpx, "free, though units in byte mode may be at work");
const guide_t IBM2040_SELECTOR_GUIDE = GUIDE(chan360_ibm2040_selector, "free");
