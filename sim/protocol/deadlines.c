#include "protocol/deadlines.h"

#define CLEAR_TIME      (100 * WAVE_NS)
#define OLD_CLEAR_TIME  (1500 * WAVE_NS)
#define UPSTREAM_TIME   (7 * (1800 * WAVE_NS)) /* for the other units to pass select out on */
#define BURST_GAP_TIME  (WAVE_S / 2)
#define DISCONNECT_TIME (6000 * WAVE_NS)
#define RESET_TIME      (1500 * WAVE_NS)

/* The unit's turns in an initial selection or a short busy. */
typedef enum {
    TURN_NONE,
    TURN_TO_ANSWER_SELECT_OUT,
    TURN_TO_RAISE_TAG,
    TURN_TO_DROP_TAG,
} turn_t;

static const struct {
    rule_t rule;
    const char *subject; /* of "... for 7 us after ..."; NULL: a line that stayed up */
    const char *origin;
} DUTIES[DUTY_COUNT] = {
    [DUTY_FREE_BUS_IN] = {IF(8), "bus in was driven", "with no unit connected"},
    [DUTY_DROP_IN_LINES] = {IF(23), NULL, "after operational in fell"},
    [DUTY_ANSWER_SELECTION] = {IF(28), "the unit kept the channel waiting",
                               "in all in one selection"},
    [DUTY_GO_ON_IN_BURST] = {IF(29), "the unit was silent", "in burst mode"},
    [DUTY_DISCONNECT] = {IF(57), "operational in stayed up", "after a disconnect began"},
    [DUTY_OBEY_RESET] = {IF(59), NULL, "after operational out fell"},
    [DUTY_DROP_ALERT] = {IF(71), "disconnect in stayed up", "after operational in fell"},
    [DUTY_ANSWER_ALERT] = {IF(72), "the channel held its reset back", "after disconnect in rose"},
};

/* Once one of these is overdue, the interlocks lapse. */
static const duty_t LAPSING_DUTIES[] = {DUTY_DROP_IN_LINES, DUTY_ANSWER_SELECTION, DUTY_DISCONNECT};

static turn_t turn_in_selection(const interface_t *at)
{
    const in_tag_t *tag = &at->tag;

    if (at->selecting) {
        return TURN_TO_ANSWER_SELECT_OUT;
    }
    if (tag->line != NO_LINE && tag->short_busy) {
        return tag->answered ? TURN_TO_DROP_TAG : TURN_NONE;
    }
    if (at->origin != ORIGIN_SELECTION || at->phase == PHASE_NONE ||
        interface_is_up(at, ADDRESS_OUT)) {
        return TURN_NONE;
    }
    if (tag->line != NO_LINE) {
        const bool is_initial = tag->line == ADDRESS_IN || tag->phase == PHASE_STATUS_DUE;

        return is_initial && tag->answered ? TURN_TO_DROP_TAG : TURN_NONE;
    }

    const bool is_due = at->phase == PHASE_ADDRESS_DUE || at->phase == PHASE_STATUS_DUE;
    return is_due && !interface_is_up(at, COMMAND_OUT) ? TURN_TO_RAISE_TAG : TURN_NONE;
}

static bool drives_bus_in_unasked(const interface_t *at)
{
    const bool is_asked = (at->levels.up & (LINE(OPERATIONAL_IN) | LINE(SELECT_OUT))) != 0 ||
                          (at->tag.line != NO_LINE && at->tag.short_busy);
    const bool is_driven = at->levels.in.bits != 0 || at->extension.lanes[LANE_BUS_1_IN].bits != 0;

    return is_driven && !is_asked && !(at->lingering && at->released != LONG_AGO);
}

static bool pauses_in_burst(const interface_t *at)
{
    const stage_t stage = interface_operation(at)->stage;
    const line_set_t activity = IN_TAGS | OUT_TAGS | LINE(SUPPRESS_OUT);

    return (at->phase == PHASE_OPEN || at->phase == PHASE_RECONNECTED) &&
           (at->levels.up & activity) == 0 &&
           (stage == STAGE_CHANNEL_END_DUE || stage == STAGE_UNKNOWN);
}

/* The first that is up of the in lines that a reset, or else a unit that leaves, must drop. */
static line_t line_to_drop(const interface_t *at)
{
    const line_set_t others =
        LINE(OPERATIONAL_IN) | LINE(SELECT_IN) | LINE(REQUEST_IN) | LINE(DISCONNECT_IN);
    const line_t line =
        line_first(at->levels.up & (at->reset != RESET_NONE ? IN_TAGS | others : IN_TAGS));

    if (line != NO_LINE || !interface_in_lines_are_up(at)) {
        return line;
    }
    if (at->levels.in.bits == 0) {
        return interface_extension_in_line(at);
    }
    return (at->levels.in.bits & BUS_BYTE) != 0 ? BUS_IN : BUS_IN_PARITY;
}

static bool alert_outlasts_connection(const interface_t *at)
{
    const wave_time_t left = at->changed[OPERATIONAL_IN];

    return interface_is_up(at, DISCONNECT_IN) && !interface_is_up(at, OPERATIONAL_IN) &&
           left != LONG_AGO && left >= at->changed[DISCONNECT_IN];
}

/* A unit that has raised the alert owes no more of its sequence. */
static unsigned debt_of(const judge_t *judge, duty_t duty)
{
    const interface_t *at = judge->at;

    if (duty == DUTY_DROP_ALERT) {
        return alert_outlasts_connection(at);
    }
    if (at->reset != RESET_NONE) {
        return duty == DUTY_OBEY_RESET && line_to_drop(at) != NO_LINE;
    }
    switch (duty) {
    case DUTY_FREE_BUS_IN:
        return drives_bus_in_unasked(at);
    case DUTY_DROP_IN_LINES:
        return at->lingering && at->released != LONG_AGO;
    case DUTY_ANSWER_SELECTION:
        return at->alerted ? TURN_NONE : turn_in_selection(at);
    case DUTY_GO_ON_IN_BURST:
        return !at->alerted && pauses_in_burst(at);
    case DUTY_DISCONNECT:
        return !at->alerted && at->disconnected && interface_is_up(at, OPERATIONAL_IN);
    case DUTY_ANSWER_ALERT:
        return at->alerted && judge->options->alert_limit != 0;
    default:
        return 0;
    }
}

static wave_time_t later_of(wave_time_t a, wave_time_t b)
{
    return a > b ? a : b;
}

/* Bus in may stay for a moment after whatever allowed it. If it rises later, it has no time. */
static void start_bus_in_watch(stopwatch_t *watch, const interface_t *at, wave_time_t grace)
{
    const wave_time_t allowed_until = later_of(later_of(at->released, at->busy_released),
                                               later_of(at->changed[SELECT_OUT], at->begun));

    if (at->now <= allowed_until + grace) {
        watch->origin = allowed_until;
        watch->limit = grace;
    }
}

static void start_selection_watch(deadlines_t *deadlines, stopwatch_t *watch, const judge_t *judge)
{
    if (deadlines->selection != judge->at->selections) {
        deadlines->selection = judge->at->selections;
        deadlines->selection_delay = 0;
        deadlines->selection_allowance = 0;
        deadlines->selection_reported = false;
    }
    watch->origin -= deadlines->selection_delay;
    watch->limit = SELECTION_TIME + deadlines->selection_allowance + judge_round_trip(judge);
}

static void start(deadlines_t *deadlines, duty_t duty, unsigned debt, const judge_t *judge)
{
    const interface_t *at = judge->at;
    const wave_time_t cable = judge_round_trip(judge);
    const wave_time_t clear = (judge->options->old_units ? OLD_CLEAR_TIME : CLEAR_TIME) + cable;
    stopwatch_t *watch = &deadlines->watches[duty];

    *watch = (stopwatch_t){.debt = debt, .started = at->now, .origin = at->now};
    watch->first_line = line_to_drop(at);
    watch->last_line = watch->first_line;
    switch (duty) {
    case DUTY_FREE_BUS_IN:
        start_bus_in_watch(watch, at, clear);
        break;
    case DUTY_DROP_IN_LINES:
        watch->limit = clear;
        break;
    case DUTY_ANSWER_SELECTION:
        start_selection_watch(deadlines, watch, judge);
        break;
    case DUTY_GO_ON_IN_BURST:
        watch->limit = BURST_GAP_TIME;
        break;
    case DUTY_DISCONNECT:
        watch->limit = DISCONNECT_TIME + cable;
        break;
    case DUTY_DROP_ALERT:
        watch->limit = CLEAR_TIME + cable;
        break;
    case DUTY_ANSWER_ALERT:
        watch->limit = judge->options->alert_limit;
        break;
    default:
        watch->origin = later_of(at->changed[OPERATIONAL_OUT], at->begun);
        watch->limit = RESET_TIME + cable;
        break;
    }
}

static bool is_overdue(const stopwatch_t *watch, const judge_t *judge)
{
    return watch->debt != 0 && judge->at->now - watch->origin - judge_slack(judge) > watch->limit;
}

static void report(const stopwatch_t *watch, duty_t duty, judge_t *judge, bool still_owed)
{
    const rule_t rule = DUTIES[duty].rule;
    const char *subject = DUTIES[duty].subject;
    const char *origin = DUTIES[duty].origin;
    const char *at_least = still_owed ? "at least " : "";
    const wave_time_t time = later_of(watch->origin + watch->limit, watch->started);
    const wave_time_text_t measured = wave_time_text(judge->at->now - watch->origin);
    const wave_time_text_t limit = wave_time_text(watch->limit);

    if (subject != NULL) {
        judge_fault_at(judge, rule, time, "%s for %s%s %s; the limit is %s", subject, at_least,
                       measured.text, origin, limit.text);
    } else if (watch->started > watch->origin + watch->limit) {
        judge_fault_at(judge, rule, time, "%s rose %s %s; it must be down from %s on",
                       line_words(watch->first_line),
                       wave_time_text(watch->started - watch->origin).text, origin, limit.text);
    } else {
        judge_fault_at(judge, rule, time, "%s was up until %s%s %s; the limit is %s",
                       line_words(watch->last_line), at_least, measured.text, origin, limit.text);
    }
}

/* A select out that comes back was nobody's, and how long that may take is not known here. */
static bool stop_selection_watch(deadlines_t *deadlines, const judge_t *judge)
{
    const stopwatch_t *watch = &deadlines->watches[DUTY_ANSWER_SELECTION];
    const bool sees_return = interface_probes(judge->at, SELECT_IN);
    const bool came_back =
        watch->debt == TURN_TO_ANSWER_SELECT_OUT &&
        (sees_return ? interface_is_up(judge->at, SELECT_IN) : !judge->at->select_answered);
    const bool missed = is_overdue(watch, judge) && !came_back && !deadlines->selection_reported;

    deadlines->selection_delay = judge->at->now - watch->origin;
    deadlines->selection_allowance += judge_round_trip(judge) + judge_slack(judge);
    deadlines->selection_reported = deadlines->selection_reported || missed;
    return missed;
}

bool deadlines_are_missed(const deadlines_t *deadlines, const judge_t *judge)
{
    for (size_t i = 0; i < sizeof LAPSING_DUTIES / sizeof LAPSING_DUTIES[0]; i++) {
        const duty_t duty = LAPSING_DUTIES[i];

        if (is_overdue(&deadlines->watches[duty], judge) && judge->judged->has[DUTIES[duty].rule]) {
            return true;
        }
    }
    return false;
}

void deadlines_follow(deadlines_t *deadlines, judge_t *judge)
{
    deadlines->has_seen_alert =
        deadlines->has_seen_alert || interface_is_up(judge->at, DISCONNECT_IN);

    const duty_t end = deadlines->has_seen_alert ? DUTY_COUNT : DUTY_DROP_ALERT;
    for (duty_t duty = 0; duty < end; duty++) {
        stopwatch_t *watch = &deadlines->watches[duty];
        const unsigned debt = debt_of(judge, duty);

        if (debt == watch->debt) {
            watch->last_line = debt != 0 ? line_to_drop(judge->at) : NO_LINE;
            continue;
        }

        const bool adds_up = duty == DUTY_ANSWER_SELECTION && watch->debt != 0;
        if (adds_up ? stop_selection_watch(deadlines, judge) : is_overdue(watch, judge)) {
            report(watch, duty, judge, false);
        }
        watch->debt = 0;
        if (debt != 0) {
            start(deadlines, duty, debt, judge);
        }
    }
}

void deadlines_finish(deadlines_t *deadlines, judge_t *judge)
{
    for (duty_t duty = 0; duty < DUTY_COUNT; duty++) {
        const stopwatch_t *watch = &deadlines->watches[duty];
        const bool is_selection = duty == DUTY_ANSWER_SELECTION;
        stopwatch_t lenient = *watch;

        if (is_selection && watch->debt == TURN_TO_ANSWER_SELECT_OUT) {
            lenient.limit += UPSTREAM_TIME; /* select out may yet come back */
        }
        if (is_overdue(&lenient, judge) && !(is_selection && deadlines->selection_reported)) {
            report(watch, duty, judge, true);
        }
    }
    *deadlines = (deadlines_t){0};
}
