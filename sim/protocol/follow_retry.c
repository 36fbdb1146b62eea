/* How a request for command retry and its answer move an operation on (FIPS 60-2, 2.9.3). */
#include "chan360/architecture.h"
#include "protocol/follow.h"

bool interface_is_retry_status(const interface_t *at, bus_t status)
{
    if ((at->tag.marks.bits & MARK_0) == 0 || at->tag.short_busy) {
        return false;
    }
    return bus_is_byte(status, CHAN360_RETRY_STATUS) ||
           bus_is_byte(status, CHAN360_RETRY_STATUS | CHAN360_DEVICE_END);
}

/* As initial status it accepts the command, in spite of its unit check (2.3.1). */
void follow_retry_request(interface_t *at, const step_sink_t *sink)
{
    const bool has_device_end = (at->tag.byte.bits & CHAN360_DEVICE_END) != 0;
    const wave_time_t time = at->tag.rose != LONG_AGO ? at->tag.rose : at->begun;
    operation_t *operation = follow_operation(at);

    if (interface_status_place(at) == STATUS_INITIAL && operation_command_starts(at->command)) {
        operation->command = at->command;
        operation->stage = has_device_end ? STAGE_IDLE : STAGE_DEVICE_END_DUE;
    }
    follow_emit(at, sink, (step_t){.kind = STEP_RETRY_REQUEST, .time = time});
}

/* For any status that is accepted or stacked. */
void follow_retry_answer(interface_t *at, bool chains, const step_sink_t *sink)
{
    const bool has_device_end = (at->tag.byte.bits & CHAN360_DEVICE_END) != 0;
    const bool is_modified = (at->tag.byte.bits & CHAN360_STATUS_MODIFIER) != 0;
    operation_t *operation = follow_operation(at);

    if (at->tag.asks_retry && chains) {
        operation->retry = has_device_end ? RETRY_DUE : RETRY_PUT_OFF;
    } else if (operation->retry != RETRY_PUT_OFF) {
        operation->retry = RETRY_NONE;
    } else if (has_device_end) {
        operation->retry = chains && !is_modified ? RETRY_DUE : RETRY_NONE;
    }
    if (at->tag.asks_retry && !chains &&
        (interface_probes(at, SUPPRESS_OUT) || interface_is_up(at, COMMAND_OUT))) {
        follow_announce(at, sink, STEP_RETRY_REFUSAL);
    }
}
