/* The rules on what a unit puts on bus in (FIPS 60-2, 2.4 and 2.6). */
#include "chan360/architecture.h"
#include "protocol/judge.h"

#define SUPPRESS_LEAD_TIME (250 * WAVE_NS)

enum {
    MAX_SENSE_BYTES = 32,
    MAX_SENSE_ID_BYTES = 7,
    FIRST_SENSE_ID_BYTE = 0xFF,
    CONTROL_UNIT_BUSY = CHAN360_BUSY | CHAN360_STATUS_MODIFIER,
    ENDS = CHAN360_CHANNEL_END | CHAN360_DEVICE_END,
};

/* A status byte that is wholly known, and all that surrounds it. */
typedef struct {
    judge_t *judge;
    wave_time_t time;
    const operation_t *operation;
    bus_text_t device;
    uint8_t status;
    uint8_t fresh; /* the bits that were not presented before */
} presented_t;

static bool passes(const operation_t *operation, const offer_t *offer, unsigned most)
{
    const unsigned width = marks_are_wide(offer->marks) ? WIDTH_WIDE : WIDTH_NARROW;

    return operation->offered <= most && operation->offered + width > most;
}

static void judge_data(judge_t *judge, const offer_t *offer, wave_time_t offered, wave_time_t time)
{
    const operation_t *operation = interface_operation(judge->at);
    const bus_t byte = offer->byte;
    const bool identifies =
        bus_is_byte(operation->command, CHAN360_COMMAND_SENSE_ID) && !judge->options->old_units;

    if (bus_is_byte(operation->command, CHAN360_COMMAND_SENSE) &&
        passes(operation, offer, MAX_SENSE_BYTES)) {
        judge_fault_at(judge, IF(52), offered, "basic sense offers byte %d; it has at most %d",
                       MAX_SENSE_BYTES + 1, MAX_SENSE_BYTES);
    } else if (identifies && passes(operation, offer, MAX_SENSE_ID_BYTES)) {
        judge_fault_at(judge, IF(52), offered, "Sense ID offers byte %d; it has at most %d",
                       MAX_SENSE_ID_BYTES + 1, MAX_SENSE_ID_BYTES);
    } else if (identifies && operation->offered == 0 &&
               bus_differs(byte, (bus_t){.bits = FIRST_SENSE_ID_BYTE, .known = BUS_BYTE},
                           BUS_BYTE)) {
        judge_fault_at(judge, IF(52), time, "Sense ID begins with %s; it must with %02X",
                       bus_text(byte).text, FIRST_SENSE_ID_BYTE);
    }
}

/* Busy belongs to the selection that met it, and need not come again. */
static void judge_stacked_bits(const presented_t *it)
{
    const uint8_t held = it->operation->held;
    const uint8_t owed = operation_status_is_excuse(held) ? held & (uint8_t)~CONTROL_UNIT_BUSY
                                                          : held & (uint8_t)~CHAN360_BUSY;

    if (it->operation->stacked && (owed & ~it->status) != 0) {
        judge_fault_at(it->judge, IF(48), it->time,
                       "device %s presents %02X, but had %02X stacked; those bits must come again",
                       it->device.text, it->status, held);
    }
}

static void judge_ends(const presented_t *it)
{
    const stage_t stage = it->operation->stage;
    const bool repeats_device_end = stage == STAGE_IDLE && it->operation->settled &&
                                    it->fresh == CHAN360_DEVICE_END &&
                                    !it->judge->options->old_units;

    if (stage == STAGE_CHANNEL_END_DUE && (it->status & CHAN360_CHANNEL_END) == 0 &&
        (it->status & (CHAN360_BUSY | CHAN360_DEVICE_END)) != CHAN360_BUSY && it->fresh != 0) {
        judge_fault_at(it->judge, IF(51), it->time,
                       "device %s presents %02X after accepting a command; it must have channel "
                       "end (08)",
                       it->device.text, it->status);
    } else if ((stage == STAGE_IDLE || stage == STAGE_DEVICE_END_DUE) &&
               (it->fresh & CHAN360_CHANNEL_END) != 0) {
        judge_fault_at(
            it->judge, IF(51), it->time,
            "device %s presents %02X, but owes no channel end; an operation has only one",
            it->device.text, it->status);
    } else if (repeats_device_end) {
        judge_fault_at(it->judge, IF(51), it->time,
                       "device %s presents a second device end; an operation has only one",
                       it->device.text);
    }
}

static void judge_answer_to_command(const presented_t *it)
{
    const bus_t command = it->judge->at->command;
    const stage_t stage = it->operation->stage;
    const bool accepts = operation_status_accepts(it->status);

    if (accepts && bus_has_bad_parity(command)) {
        judge_fault_at(it->judge, IF(41), it->time,
                       "device %s accepted the command %s, which has bad parity; it must refuse",
                       it->device.text, bus_text(command).text);
    }
    if (bus_is_byte(command, CHAN360_COMMAND_TEST_IO) || (it->status & CHAN360_BUSY) != 0) {
        judge_ends(it);
    } else if (!operation_command_starts(command)) {
        return;
    } else if (accepts && (stage == STAGE_CHANNEL_END_DUE || stage == STAGE_DEVICE_END_DUE)) {
        judge_fault_at(it->judge, IF(51), it->time,
                       "device %s accepted a command while it owed %s end; it must answer busy",
                       it->device.text, stage == STAGE_CHANNEL_END_DUE ? "channel" : "device");
    } else if ((it->fresh & ENDS) == CHAN360_DEVICE_END) {
        judge_fault_at(it->judge, IF(51), it->time,
                       "device %s answers a command with %02X; device end must not come before "
                       "channel end",
                       it->device.text, it->status);
    }
}

static void judge_later_status(const presented_t *it)
{
    judge_t *judge = it->judge;
    const interface_t *at = judge->at;
    const wave_time_t lead = SUPPRESS_LEAD_TIME + judge_round_trip(judge);

    if ((it->fresh & CHAN360_BUSY) != 0) {
        judge_fault_at(judge, IF(49), it->time,
                       "device %s presents %02X with busy; only initial status may have that",
                       it->device.text, it->status);
    }
    if (it->operation->stage == STAGE_CHANNEL_END_DUE && it->status == 0 &&
        !it->operation->stacked) {
        judge_fault_at(judge, IF(51), it->time,
                       "device %s presents 00 after accepting a command; it must have channel end "
                       "(08)",
                       it->device.text);
    }
    judge_ends(it);
    if (at->tag.phase == PHASE_RECONNECTED && it->operation->stacked &&
        at->suppressed_for - judge_slack(judge) >= lead) {
        judge_fault_at(judge, IF(32), at->tag.rose,
                       "device %s took a poll for stacked status, though suppress out had been up "
                       "for %s; from %s it must let the poll pass",
                       it->device.text, wave_time_text(at->suppressed_for).text,
                       wave_time_text(lead).text);
    }
}

static void judge_status(judge_t *judge, uint8_t status, wave_time_t time)
{
    const operation_t *operation = interface_operation(judge->at);
    const status_place_t place = interface_status_place(judge->at);
    const presented_t it = {
        judge,     time,
        operation, bus_text(judge->at->device),
        status,    status & (uint8_t)~operation->held,
    };

    if (place == STATUS_SHORT_BUSY) {
        if ((status & CONTROL_UNIT_BUSY) != CONTROL_UNIT_BUSY) {
            judge_fault_at(judge, IF(50), time,
                           "the status of a short busy is %02X; it must have busy and status "
                           "modifier (%02X)",
                           status, CONTROL_UNIT_BUSY);
        }
    } else if (place == STATUS_LATER) {
        judge_stacked_bits(&it);
        judge_later_status(&it);
    } else if (place == STATUS_INITIAL && !operation_status_is_excuse(status)) {
        judge_stacked_bits(&it);
        judge_answer_to_command(&it);
    }
}

static void judge_parity(judge_t *judge, bus_t byte, line_t bus, line_t tag, wave_time_t time)
{
    if (bus_has_bad_parity(byte)) {
        judge_fault_at(judge, IF(34), time,
                       "the byte %s on %s under %s has even parity; it must be odd",
                       bus_text(byte).text, line_words(bus), line_words(tag));
    }
}

static void judge_parities(judge_t *judge, const offer_t *offer, bool has_byte, wave_time_t time)
{
    if (has_byte) {
        judge_parity(judge, offer->byte, BUS_IN, offer->line, time);
    }
    if (has_byte && marks_are_wide(offer->marks)) {
        judge_parity(judge, offer->second, BUS_1_IN, offer->line, time);
    }
    if (offer->marks.known != 0) {
        judge_marks_in(judge, offer, time);
    }
}

void judge_request(judge_t *judge, const offer_t *offer, wave_time_t offered, wave_time_t time)
{
    const bool is_input = operation_direction(interface_operation(judge->at)) == DIRECTION_IN;

    judge_parities(judge, offer, is_input, time);
    judge_data(judge, offer, offered, time);
    if (offer->marks.bits != 0) {
        judge_wide_request(judge, offer, time);
    }
}

void judge_byte_in(judge_t *judge, bus_t byte, wave_time_t time)
{
    const interface_t *at = judge->at;
    const offer_t offer = {at->tag.line, byte, at->tag.second, at->tag.marks};

    if ((LINE(offer.line) & DATA_REQUESTS) != 0) {
        judge_request(judge, &offer, at->tag.rose, time);
        return;
    }
    judge_parities(judge, &offer, true, time);
    if (at->tag.line == STATUS_IN && bus_has_byte(byte)) {
        judge_status(judge, (uint8_t)byte.bits, time);
        judge_retry_status(judge, (uint8_t)byte.bits, time);
        judge_status_after_stream(judge, (uint8_t)byte.bits, time);
    } else if (at->tag.line == ADDRESS_IN && at->phase == PHASE_ADDRESS &&
               at->origin == ORIGIN_SELECTION && bus_differs(byte, at->address, BUS_BYTE)) {
        judge_fault_at(judge, IF(40), time, "device %s answered, but %s was selected",
                       bus_text(byte).text, bus_text(at->address).text);
    }
}
