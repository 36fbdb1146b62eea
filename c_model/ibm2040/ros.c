/* The read-only storage's output: the fields of the microinstruction in force. */
#include "ibm2040/logic.h"

#define STEP_NAME(name) #name,

const char *const ibm2040_step_names[] = {IBM2040_STEPS(STEP_NAME) NULL};

#define BRANCH_WIRE(member, name, width, meaning)                                                  \
    ROW(ros.member, "ros." name, CHAN360_WIRE, width, NULL, meaning)

static const chan360_signal_t rows[] = {
    WIRE(ros.from, SOURCE_BITS, "what enters the adder"),
    WIRE(ros.function, FUNCTION_BITS, "what the adder does with it"),
    WIRE(ros.emit, HALFWORD_BITS, "a constant, or the number of a UCW's halfword"),
    WIRE(ros.to, DESTINATION_BITS, "the register that takes the result"),
    WIRE(ros.local, LOCAL_BITS, "the word of local storage that is read"),
    WIRE(ros.writes, 1, "the result replaces that word"),
    WIRE(ros.clears_b, 1, "B is cleared for a time-out"),
    WIRE(ros.access, ACCESS_BITS, "the storage cycle"),
    WIRE(ros.signal, SIGNAL_BITS, "what the interface is told"),
    WIRE(ros.order, ORDER_BITS, "what the other units are told"),
    BRANCH_WIRE(first.condition, "first_condition", CONDITION_BITS, "the first branch's test"),
    BRANCH_WIRE(first.target, "first_target", STEP_BITS, "where it leads"),
    BRANCH_WIRE(second.condition, "second_condition", CONDITION_BITS, "the second branch's test"),
    BRANCH_WIRE(second.target, "second_target", STEP_BITS, "where it leads"),
    WIRE(ros.next, STEP_BITS, "the next step otherwise; zero for the following one"),
    WIRE(ros.calls, 1, "that is a subroutine"),
};
const chan360_unit_t ibm2040_ros_signals = SIGNAL_ROWS(rows);

/* A spare location holds zeros. */
void ibm2040_ros_settle(ibm2040_t *ch)
{
    const uint8_t step = ch->sequencer.step;

    ch->ros = step < STEP_COUNT ? ibm2040_microprogram[step] : (ibm2040_microinstruction_t){0};
    ch->sequencer.robar = ibm2040_label(ch);
    ch->sequencer.stopped =
        ch->in.panel.stop_on_ros && ch->sequencer.robar == ch->in.panel.ros_address;
}
