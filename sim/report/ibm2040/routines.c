#include "report/ibm2040/narrators.h"

static const voice_t FLOW_VOICE = {.levels = FROM_SEQUENCES};
static const voice_t ROUTINE_FLOW_VOICE = {FROM_SEQUENCES, .times_shown = 1};

/* The steps at which a reader may want to know where the microprogram is. */
static const char *const LANDMARKS[STEP_COUNT] = {
    [STEP_INSTRUCTION] = "the instruction's routine looks at the subchannel",
    [STEP_INTERRUPTION] = "the interruption's routine takes the unit from the interrupt buffer",
    [STEP_LOAD] = "the load routine begins",
    [STEP_PROBE] = "the unit is to be selected with no CCW",
    [STEP_SELECT] = "initial selection waits for a free interface, and B counts the time",
    [STEP_ADDRESS_OUT] = "the unit's address is on bus out",
    [STEP_COMPARE] = "the address on bus in is compared with it",
    [STEP_COMMAND_BYTE] = "the command goes from C0 to bus out",
    [STEP_KEEP_UCW] = "the count, the key and the next CCW's address go to the UCW",
    [STEP_INITIAL_STATUS] = "the initial status goes from bus in to C1",
    [STEP_BEGIN_DATA] = "it is zero, so the transfer may begin",
    [STEP_TAKE_STATUS] = "the status goes from bus in to C1",
    [STEP_CHAIN_COMMAND] = "the unit has left, and command chaining begins",
    [STEP_SKIP_CCW] = "status modifier adds 8 to the next CCW's address",
    [STEP_RESET_LEAD] = "a selective reset begins",
};

static void narrate_landmark(const moment_t *at)
{
    const ibm2040_step_t step = entered(at);
    const uint16_t label = at->is->sequencer.robar;
    const bool has_unit =
        step != STEP_INSTRUCTION && step != STEP_INTERRUPTION && step != STEP_LOAD;

    if (step < STEP_COUNT && LANDMARKS[step] != NULL) {
        tell(at->teller, has_unit ? served(at, STEP_VOICE) : STEP_VOICE, "%s%s: %s",
             ibm2040_step_names[step], label != 0 ? words(" (ROS %03X)", label).text : "",
             LANDMARKS[step]);
    }
}

static bool is_buffer_service(uint8_t step)
{
    return step == STEP_EMPTY_BUFFER || step == STEP_SKIP_BUFFER || step == STEP_FILL_BUFFER;
}

static phrase_t time_since(const moment_t *at, uint64_t then_ns)
{
    return meaning_of_time(at->teller->time_ns - then_ns);
}

static void narrate_request(const moment_t *at)
{
    const uint8_t step = at->is->sequencer.step;

    at->memory->request_ns = at->teller->time_ns;
    if (is_buffer_service(step)) {
        tell(at->teller, ROUTINE_FLOW_VOICE,
             "The channel breaks in on the CPU for buffer service, which needs no dump");
    } else if (step == STEP_DUMP && is_selector(at->is)) {
        tell(at->teller, FLOW_VOICE, "The channel breaks in on the CPU, and needs its registers");
    } else if (step == STEP_DUMP) {
        tell(at->teller, ROUTINE_FLOW_VOICE,
             "A microprogram interrupt stops the CPU: the channel needs its data flow");
    }
}

/* A wait of less than a cycle is only the time that the data flow takes to change hands. */
static void narrate_waiting(const moment_t *at)
{
    recollection_t *memory = at->memory;
    const bool is_held_off = at->was->out.data_flow.request && !at->was->clock.running;

    if (!is_held_off) {
        memory->held_off_ns = at->teller->time_ns;
    } else if (at->is->clock.running && at->teller->time_ns - memory->held_off_ns >= CYCLE_NS) {
        tell(at->teller, ROUTINE_FLOW_VOICE,
             "The channel has waited %s, while another had the data flow",
             time_since(at, memory->held_off_ns).text);
    }
}

static void narrate_borrowing(const moment_t *at)
{
    const ibm2040_t *is = at->is;

    if (TURNS_ON(at, out.data_flow.request) && at->was->sequencer.step == STEP_IDLE) {
        narrate_request(at);
    }
    if (TURNS_ON(at, sequencer.stopped)) {
        tell(at->teller, PROGRAM_VOICE, "The panel stops the clock at ROS %03X",
             is->sequencer.robar);
    } else if (TURNS_OFF(at, out.data_flow.request)) {
        tell(at->teller, ROUTINE_FLOW_VOICE, "The channel gives the data flow back, after %s",
             time_since(at, at->memory->request_ns).text);
    }
}

static void narrate_dump(const moment_t *at)
{
    const bool selects = is_selector(at->is);
    const voice_t voice = selects ? STEP_VOICE : ROUTINE_STEP_VOICE;
    const char *saved = selects ? "A and D" : "A, B, C, D, stats and ROAR";

    if (finished(at) == (selects ? STEP_DUMP_D : STEP_DUMP_ROAR)) {
        tell(at->teller, voice, "The dump has put the CPU's %s in local storage, in %s", saved,
             time_since(at, at->memory->dispatch_ns).text);
    } else if (finished(at) == STEP_UNDUMP) {
        tell(at->teller, voice, "The undump has brought back the CPU's %s, in %s", saved,
             time_since(at, at->memory->dispatch_ns).text);
    }
}

static void follow_dispatch(const moment_t *at)
{
    const ibm2040_step_t step = entered(at);

    if (step != STEP_IDLE && at->was->sequencer.dispatches) {
        at->memory->dispatch_ns = at->teller->time_ns;
    }
    if (step == STEP_POLLED || step == STEP_RESUME) {
        at->memory->is_polled = true;
    } else if (step == STEP_TAKE_STATUS || orders(at->was, ORDER_TAKE_CPU)) {
        at->memory->is_polled = false;
    }
}

void ibm2040_narrate_routines(const moment_t *at)
{
    if (at->was->access.done) {
        teller_mark(at->teller, MARK_STEP);
    }
    if (TURNS_OFF(at, machine_reset.clearing)) {
        tell(at->teller, STEP_VOICE, "%s clear",
             is_selector(at->is) ? "Local storage is" : "Local storage and every UCW are");
    }
    narrate_dump(at);
    narrate_waiting(at);
    narrate_borrowing(at);
    follow_dispatch(at);
    narrate_landmark(at);
}
