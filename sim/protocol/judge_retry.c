/* The rules of command retry (FIPS 60-2, 2.9.3). */
#include "chan360/architecture.h"
#include "protocol/judge.h"

enum {
    ENDS = CHAN360_CHANNEL_END | CHAN360_DEVICE_END,
};

/* A wide unit marks every status, so only a narrow one can misuse mark 0 in. Whether it marks the
 * status that follows a request, or a stacked copy, is left open. */
void judge_retry_status(judge_t *judge, uint8_t status, wave_time_t time)
{
    const interface_t *at = judge->at;
    const operation_t *operation = interface_operation(at);
    const bool is_marked =
        (at->tag.marks.bits & MARK_0) != 0 && at->unit_kind == UNIT_NARROW && !at->tag.short_busy;

    if (operation->retry == RETRY_PUT_OFF) {
        const uint8_t news = status & (uint8_t) ~(operation->held | CHAN360_CONTROL_UNIT_END);

        if (interface_status_place(at) == STATUS_LATER && news != 0 && (status & ENDS) == 0) {
            judge_fault_at(
                judge, IF(73), time,
                "device %s presents %02X while its retry waits; it must have device end (04)",
                bus_text(at->device).text, status);
        }
    } else if (is_marked && !operation->stacked && operation->stage != STAGE_DEVICE_END_DUE &&
               !interface_is_retry_status(at, (bus_t){.bits = status, .known = BUS_BYTE})) {
        judge_fault_at(judge, IF(73), time,
                       "mark 0 in asks for a retry with the status %02X; that must be 4A or 4E",
                       status);
    }
}

void judge_retried_command(judge_t *judge)
{
    const interface_t *at = judge->at;
    const operation_t *operation = interface_operation(at);
    const bus_t command = at->levels.out;

    if (operation->retry == RETRY_DUE && at->was_chained &&
        bus_differs(command, operation->command, BUS_BYTE)) {
        judge_fault(judge, IF(74), "the retry of device %s has the command %s; it must be %s again",
                    bus_text(at->device).text, bus_text(command).text,
                    bus_text(operation->command).text);
    } else if (operation->retry == RETRY_PUT_OFF && bus_has_byte(command) &&
               bus_is_byte(operation->command, (uint8_t)command.bits)) {
        judge_fault(
            judge, IF(74),
            "the command %s is retried before device %s is ready; device end must come first",
            bus_text(command).text, bus_text(at->device).text);
    }
}
