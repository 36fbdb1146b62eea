/* The guide to the 2870. */
#include "report/guide.h"

#include "report/ibm2870/narrators.h"

static void narrate(teller_t *teller, void *memory, const void *before, const void *now)
{
    const moment_t at = {teller, memory, before, now};

    if (at.was->machine_reset.clear) {
        return;
    }
    ibm2870_narrate_program(&at);
    ibm2870_narrate_data(&at);
    ibm2870_narrate_checks(&at);
    ibm2870_narrate_logout(&at);
    ibm2870_narrate_status(&at);
    ibm2870_narrate_sequence(&at);
    ibm2870_narrate_priority(&at);
}

/* A selector subchannel's buffers keep its unit going through a cycle for data. */
static bool waits_for_storage(const ibm2870_t *ch)
{
    switch (ch->sequencer.step) {
    case STEP_FETCH_CAW:
    case STEP_FETCH_CCW:
    case STEP_FETCH_IDAW:
    case STEP_STORE_CSW:
    case STEP_STORE_IPL_UNIT:
    case STEP_LOG_1:
    case STEP_LOG_2:
    case STEP_LOG_3:
        return true;
    case STEP_FETCH_DATA:
    case STEP_STORE_DATA:
        return ch->priority.port == MULTIPLEX;
    default:
        return false;
    }
}

static activity_t main_channels_activity(const ibm2870_t *ch)
{
    if (waits_for_storage(ch)) {
        return ACTIVITY_STORAGE;
    }
    switch (ch->priority.job) {
    case JOB_DATA:
        return ch->mode.trg_2 || ch->mode.trg_3 ? ACTIVITY_CHAINING : ACTIVITY_DATA;
    case JOB_STATUS:
        return ch->report.initial ? ACTIVITY_SELECTION : ACTIVITY_ENDING;
    case JOB_LOCAL_TEST:
        return ACTIVITY_DATA;
    case JOB_CHAIN:
        return ACTIVITY_CHAINING;
    case JOB_ENDING:
    case JOB_PCI:
    case JOB_PSEUDO_TEST:
    case JOB_PSEUDO_LOG:
    case JOB_SEARCH:
        return ACTIVITY_INTERRUPTION;
    default:
        return ACTIVITY_SELECTION;
    }
}

/* A poll on the multiplex interface counts as data until the unit shows status. */
static activity_t ports_activity(const ibm2870_t *ch, unsigned port)
{
    const ibm2870_subchannel_t *subchannel = &ch->subchannels[port];
    const ibm2870_tags_t *tags = &ch->tags[port];

    if (tags->step >= TAGS_BEFORE_RESET) {
        return ACTIVITY_RESET;
    }
    if (subchannel->sel || tags->initial) {
        return ACTIVITY_SELECTION;
    }
    if (subchannel->cc_sync) {
        return ACTIVITY_CHAINING;
    }
    if (tags->step >= TAGS_STATUS || tags->leaving) {
        return ACTIVITY_ENDING;
    }
    if (port == MULTIPLEX) {
        return tags->step != TAGS_IDLE ? ACTIVITY_DATA : ACTIVITY_IDLE;
    }
    if (subchannel->data_cyc) {
        return ACTIVITY_DATA;
    }
    return subchannel->working ? ACTIVITY_ENDING : ACTIVITY_IDLE;
}

/* The main channel counts first, since all wait for it, and then the interfaces in their order. */
static activity_t activity(const void *state)
{
    const ibm2870_t *ch = state;
    const bool awaits_ipl = ch->ipl.loading && (chan360_timer_running(ch->ipl.real_wait) ||
                                                chan360_timer_running(ch->ipl.short_wait));

    if (ch->machine_reset.resetting || awaits_ipl) {
        return ACTIVITY_RESET;
    }
    if (!is_job(ch, JOB_NONE)) {
        return main_channels_activity(ch);
    }
    for (unsigned port = 0; port < PORT_COUNT; port++) {
        if (ports_activity(ch, port) != ACTIVITY_IDLE) {
            return ports_activity(ch, port);
        }
    }
    return ch->out.cpu.interrupt_request ? ACTIVITY_INTERRUPTION : ACTIVITY_IDLE;
}

/* clang-format off */
#define SELECTOR_ROWS(number)                                                                      \
    GUIDE_INTERFACE_ROWS("bus" number, "SSC " number " "),                                         \
    {"ssc" number "_buffers.byte_counter", "SSC " number " byte counter", AT_STEPS, IN_DECIMAL},   \
    {"ssc" number "_buffers.a", "SSC " number " A", .levels = 0},                                  \
    {"ssc" number "_buffers.b", "SSC " number " B", .levels = 0}
/* clang-format on */

static const guide_row_t ROWS[] = {
    {"priority.job", "main channel does", .levels = AT_ALL_LEVELS},
    {"priority.unit", "for unit", .levels = AT_ALL_LEVELS},
    {"sequencer.step", "step", .levels = AT_STEPS},
    {"local_storage.address", "local address", .levels = AT_STEPS},
    {"control.address", "data address", .levels = AT_STEPS},
    {"control.count", "count (decimal)", AT_STEPS, IN_DECIMAL},
    {"bus.operational_out", "operational out", .levels = AT_ALL_LEVELS},
    GUIDE_INTERFACE_ROWS("bus", ""),
    {"mpx.burst", "burst mode", .levels = AT_ALL_LEVELS},
    SELECTOR_ROWS("1"),
    SELECTOR_ROWS("2"),
    SELECTOR_ROWS("3"),
    SELECTOR_ROWS("4"),
    {"report.status", "unit status", .levels = AT_CCWS},
    {"control.channel_status", "channel status", .levels = AT_ALL_LEVELS},
    {"queue.holds", "interrupt queue", .levels = AT_ALL_LEVELS},
    {"cpu.interrupt_request", "interrupt request", .levels = AT_CCWS},

    /* Names for rows that must be asked for. */
    {"control.operation", "operation", .levels = 0},
    {"control.byte_counter", "byte counter", 0, IN_DECIMAL},
    {"data.value", "data register", .levels = 0},
    {"logout.frze", "frozen for logout", .levels = 0},
    {"queue.unit", "queued unit", .levels = 0},
    {0},
};

const guide_t IBM2870_GUIDE = {
    .kind = &chan360_ibm2870,
    .memory_size = sizeof(recollection_t),
    .narrate = narrate,
    .activity = activity,
    .rows = ROWS,
    .picture = "2870",
    .step_name = "step",
    .idle_words = "free, though units in byte mode may be at work",
    .timer_note = "Timers are shortened: mechanical delays take microseconds; the IPL wait "
                  "and 16 ms time-out take 1 ms.",
};
