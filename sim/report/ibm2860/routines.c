#include "report/ibm2860/narrators.h"

static const char *const STEP_SIGNALS[STEP_COUNT] = {
    "clock.t0", "clock.t1", "clock.t2", "clock.t3", "clock.t4", "clock.t5", "clock.t6", "clock.t7",
};

/* Tells a line that begins with the step's name. */
#define TELL_STEP(at, step, ...) tell_step(at, step, words(__VA_ARGS__))

static void tell_step(const moment_t *at, ibm2860_step_t step, phrase_t phrase)
{
    tell(at->teller, STEP_VOICE, "T%u: %s", step, phrase.text);
}

static void link_step(const moment_t *at, ibm2860_step_t step, const char *tag)
{
    teller_link(at->teller, STEP_SIGNALS[step], tag);
}

static void link_start(const moment_t *at, const char *tag)
{
    teller_link(at->teller, tag, STEP_SIGNALS[T0]);
}

static void narrate_setup(const moment_t *at, ibm2860_step_t step)
{
    const ibm2860_t *is = at->is;

    if (step == T0) {
        TELL_STEP(at, step, "the clock starts, to select unit %02X%s", is->unit_address.value,
                  at->was->ending.chain_command ? " again; storage is asked for the next CCW" : "");
    } else if (TURNS_ON(at, tags.address_out)) {
        link_step(at, step, "bus.address_out");
        TELL_STEP(at, step, "address out rises, with the unit address, %02X, on bus out",
                  is->bus_out_latches.value);
    } else if (TURNS_ON(at, tags.select_out)) {
        link_step(at, step, "bus.select_out");
        TELL_STEP(at, step,
                  "select out rises, now that every unit has had time to read the address");
    }
}

static void narrate_compare(const moment_t *at, ibm2860_step_t step)
{
    const ibm2860_t *was = at->was;

    if (step == T0) {
        link_start(at, "bus.address_in");
        TELL_STEP(at, step, "the clock starts, since address in has settled%s",
                  was->fetch.ccw_valid ? " and the CCW has come" : "");
    } else if (step == T1) {
        TELL_STEP(at, step, "bus in, %02X, %s the unit address register, %02X",
                  was->bus_in_latches.byte,
                  was->unit_address.matches_bus_in ? "matches" : "does not match",
                  was->unit_address.value);
    } else if (step == T4) {
        TELL_STEP(at, step, "setup is over, and %s",
                  was->instruction.halt_io ? "Halt I/O sends the unit away again"
                                           : "the command takes the address's place on bus out");
    }
}

static const char *why_no_command(const ibm2860_t *ch)
{
    if (ch->selection.issuing) {
        return "";
    }
    return ch->selection.testing ? ", which only asks for status"
                                 : ": after a check, the CCW's command is not given";
}

static void narrate_command(const moment_t *at, ibm2860_step_t step)
{
    if (step == T7) {
        at->memory->bytes = 0;
        link_step(at, step, "bus.command_out");
        TELL_STEP(at, step, "command out rises, with command %s on bus out%s",
                  words_command(at->is->bus_out_latches.value).text, why_no_command(at->was));
    }
}

static void narrate_initial_status(const moment_t *at, ibm2860_step_t step)
{
    if (step == T0) {
        link_start(at, "bus.status_in");
        TELL_STEP(at, step, "sequence 1 latches the initial status");
    } else if (step == T2 && at->was->bus_in_latches.unit_status != 0) {
        TELL_STEP(at, step,
                  "the status is not zero, so no data will move, and sequence 5 takes over");
    } else if (step == T2 && at->was->command.write) {
        TELL_STEP(at, step,
                  "the status is zero, but service out waits until there is data to send");
    } else if (step == T2) {
        link_step(at, step, "bus.service_out");
        TELL_STEP(at, step, "service out accepts the zero status, and sequence 2 lets bytes move");
    }
}

static const char *decision_words(const ibm2860_t *was, const ibm2860_t *is)
{
    if (is->ending.chain_command) {
        return "device end has come and the CCW chains commands, so suppress out will say so";
    }
    if (is->ending.awaiting_device_end) {
        return "this is channel end alone, and the channel must wait for device end";
    }
    if (was->selection.testing || !was->flags.chain_command) {
        return "no command is chained, so the operation ends";
    }
    if (was->flags.chain_data || was->sequences.cda) {
        return "a CCW that chains data cannot chain a command, so the operation ends";
    }
    return "the CCW chains commands, but this ending is not normal, so the chain is broken";
}

static void narrate_ending(const moment_t *at, ibm2860_step_t step)
{
    const ibm2860_t *is = at->is;

    if (step == T0) {
        link_start(at, "bus.status_in");
        TELL_STEP(at, step, "sequence 5 judges the status: %s", decision_words(at->was, is));
    } else if (step == T2) {
        TELL_STEP(at, step, "the bus-in latches keep the status, %02X, for the CSW",
                  is->bus_in_latches.unit_status);
    } else if (TURNS_ON(at, tags.service_out)) {
        link_step(at, step, "bus.service_out");
        TELL_STEP(at, step, "service out accepts the status");
    } else if (TURNS_OFF(at, tags.select_out)) {
        link_step(at, step, "bus.select_out");
        TELL_STEP(at, step, "select out drops, which lets the unit go");
    }
    if (step == T4 && at->was->adder.to_command_address) {
        TELL_STEP(at, step,
                  "status modifier skips a CCW: the command address takes %06X + 8 = %06X",
                  at->was->command_address.value, is->command_address.value);
    }
}

static void narrate_halt(const moment_t *at, ibm2860_step_t step)
{
    if (step == T0) {
        link_step(at, step, "bus.address_out");
        TELL_STEP(at, step, "address out rises while the unit is connected");
    } else if (step == T4) {
        link_step(at, step, "bus.select_out");
        TELL_STEP(at, step,
                  "select out drops; with address out up, that tells the unit to disconnect");
    }
}

static void narrate_test(const moment_t *at, ibm2860_step_t step)
{
    if (step == T3) {
        TELL_STEP(at, step, "the channel holds the status of unit %02X, which Test I/O %s",
                  at->was->unit_address.value,
                  at->was->unit_address.matches_uabo ? "names and will take" : "does not name");
    }
}

static void narrate_poll(const moment_t *at, ibm2860_step_t step)
{
    const bool has_status = at->was->bus_in_latches.status_ready;

    if (step == T0) {
        link_start(at, has_status ? "bus.status_in" : "bus.address_in");
    } else if (step == T2 && !has_status) {
        TELL_STEP(at, step, "the unit address register takes %02X from bus in",
                  at->is->unit_address.value);
    } else if (step == T3) {
        link_step(at, step, "bus.command_out");
        TELL_STEP(at, step, "command out tells the unit to %s",
                  has_status ? "stack its status until the CPU wants it" : "proceed");
    }
}

/* What the interface does between the runs of the clock, and why they wait. */
static void narrate_unclocked(const moment_t *at)
{
    const ibm2860_t *was = at->was;
    const ibm2860_t *is = at->is;

    if (TURNS_ON(at, selection.setup) && !is->selection.may_select &&
        chan360_timer_running(is->selection.hold_out_gap) && !is->in.host.manual_timing) {
        tell(at->teller, STEP_VOICE,
             "Setup waits: select out and hold out must stay down for 4 us between two uses");
    }
    if (TURNS_OFF(at, tags.address_out) && was->selection.setup && was->in.bus.operational_in) {
        tell(at->teller, STEP_VOICE, "Address out drops, since a unit has answered");
    }
    if (TURNS_ON(at, tags.service_out) && was->sequences.ready_to_write) {
        tell(at->teller, STEP_VOICE, "Service out accepts the initial status, and bytes can move");
    }
    if (TURNS_ON(at, tags.command_out) && was->ending.stop_data) {
        tell(at->teller, STEP_VOICE,
             "The unit wants to go on, but %s: command out tells it to stop",
             was->transfer.count_end ? "the count is used up" : "the transfer has been ended");
    }
    if (TURNS_ON(at, tags.command_out) && was->ending.late_status) {
        tell(at->teller, STEP_VOICE, "Command out stacks that status, since the unit was let go");
    }
}

void narrate_routines(const moment_t *at)
{
    static void (*const NARRATORS[ROUTINE_COUNT])(const moment_t *, ibm2860_step_t) = {
        [ROUTINE_SETUP] = narrate_setup,     [ROUTINE_COMPARE] = narrate_compare,
        [ROUTINE_COMMAND] = narrate_command, [ROUTINE_S1] = narrate_initial_status,
        [ROUTINE_ENDING] = narrate_ending,   [ROUTINE_HALT] = narrate_halt,
        [ROUTINE_TEST] = narrate_test,       [ROUTINE_POLL] = narrate_poll,
    };
    const unsigned routine = at->was->clock.strobe / STEP_COUNT;

    if (routine != ROUTINE_NONE) {
        teller_mark(at->teller, MARK_STEP);
    }
    if (routine < ROUTINE_COUNT && NARRATORS[routine] != NULL) {
        NARRATORS[routine](at, at->was->clock.strobe % STEP_COUNT);
    }
    narrate_unclocked(at);
}
