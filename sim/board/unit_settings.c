#include "board/unit_settings.h"

#include "devices/test_script.h"
#include "support/quantity.h"

/* The places of the fields. */
enum {
    ADDRESS = 0,
    SWITCHES = 1,
    PATTERN_LAST = 1, /* nine bits, of which the first is the switches' last */
    FIRST_STATUS = 3,
    AFTER_FIRST = 4,
    ENDING_STATUS = 5,
    DEVICE_END_STATUS = 6,
    CHECK_SENSE = 7,
    OWN_STATUS = 8,
    RESPONSE_TICKS = 9,
    BYTE_EXCESS_NS = 10,
    BYTE_TICKS = 12,
    LENGTH = 14,
    DATA_TICKS = 16,
    ENDING_TICKS = 18,
    DEVICE_END_TICKS = 20,
    OWN_STATUS_TICKS = 22,
};

enum {
    INITIAL_FOR_ALL = 0x80,
    IS_SHORT_BUSY = 0x40,
    OVERRUNS = 0x20,
    HAS_PATTERN = 0x10,
    ECHOES = 0x08,

    BLOCK_SIZE = 512,
    RESPONSE_NS = 100,
};

typedef struct {
    uint8_t *bytes;
    uint32_t tick_ns;
    sim_error_t *error;
} maker_t;

static bool put_time(const maker_t *maker, size_t place, size_t size, uint64_t ns,
                     const char *option)
{
    const uint64_t most = size == 1 ? UINT8_MAX : UINT16_MAX;
    const uint64_t ticks = (ns + maker->tick_ns - 1) / maker->tick_ns;
    char longest[QUANTITY_TIME_TEXT_SIZE];

    number_store(maker->bytes + place, size, ticks);
    quantity_format_time(longest, sizeof longest, most * maker->tick_ns);
    return ticks <= most ||
           error_set(maker->error, "%s= asks the built-in unit for a time above its limit of %s",
                     option, longest);
}

static bool put_times(const maker_t *maker, const chan360_device_t *device,
                      const test_script_t *script)
{
    const test_step_t *step = script->steps;
    const uint64_t own_ns = script->event_count != 0 ? script->events[0].time_ns : 0;

    maker->bytes[BYTE_EXCESS_NS] =
        (uint8_t)((maker->tick_ns - device->byte_ns % maker->tick_ns) % maker->tick_ns);
    return put_time(maker, RESPONSE_TICKS, 1, RESPONSE_NS - maker->tick_ns + device->lag_ns,
                    "response") &&
           put_time(maker, BYTE_TICKS, 2, device->byte_ns, "rate") &&
           put_time(maker, DATA_TICKS, 2, step->data_delay_ns, "delay") &&
           put_time(maker, ENDING_TICKS, 2, step->ending_delay_ns, "end_delay") &&
           put_time(maker, DEVICE_END_TICKS, 2, step->device_end_delay_ns, "device_end") &&
           put_time(maker, OWN_STATUS_TICKS, 2, own_ns, "attention");
}

static bool fits(const test_script_t *script, sim_error_t *error)
{
    const test_step_t *step = script->steps;

    if (script->step_count > 1 || script->event_count > 1) {
        return error_set(error, "the built-in unit takes one value for each option, and presents "
                                "one status unasked");
    }
    if (step->asks_retry) {
        return error_set(error, "the built-in unit has no command retry");
    }
    if (step->data.length > BLOCK_SIZE || (step->echoes && step->length > BLOCK_SIZE)) {
        return error_set(error, "the built-in unit holds at most %X (%d) bytes of data", BLOCK_SIZE,
                         BLOCK_SIZE);
    }
    return step->length <= UINT16_MAX ||
           error_set(error, "the built-in unit's length is at most %X", UINT16_MAX);
}

static uint8_t switches_of(const chan360_device_t *device, const test_step_t *step)
{
    return (uint8_t)((step->has_initial ? INITIAL_FOR_ALL : 0) |
                     (device->short_busy ? IS_SHORT_BUSY : 0) | (device->overruns ? OVERRUNS : 0) |
                     (step->data.length != 0 ? HAS_PATTERN : 0) | (step->echoes ? ECHOES : 0));
}

bool unit_settings_make(unit_settings_t *settings, const device_t *device, uint32_t tick_ns,
                        sim_error_t *error)
{
    const chan360_device_t *attachment = device_attachment(device);
    const test_script_t *script = test_unit_script(attachment->state);
    const test_step_t *step = script->steps;
    const maker_t maker = {settings->bytes, tick_ns, error};
    uint8_t *bytes = settings->bytes;

    *settings = (unit_settings_t){.pattern = step->data.bytes, .pattern_length = step->data.length};
    if (!fits(script, error)) {
        return false;
    }
    number_store(bytes + PATTERN_LAST, 2, step->data.length != 0 ? step->data.length - 1 : 0);
    number_store(bytes + LENGTH, 2, step->length);
    bytes[ADDRESS] = attachment->address;
    bytes[SWITCHES] |= switches_of(attachment, step);
    bytes[FIRST_STATUS] = step->has_initial ? step->initial : step->ending;
    bytes[AFTER_FIRST] = test_step_status_after(step, bytes[FIRST_STATUS]);
    bytes[ENDING_STATUS] = step->ending;
    bytes[DEVICE_END_STATUS] = step->device_end;
    bytes[CHECK_SENSE] = step->sense;
    bytes[OWN_STATUS] = script->event_count != 0 ? script->events[0].status : 0;
    return put_times(&maker, attachment, script);
}
