#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "chan360/computer.h"

enum {
    STORAGE_SIZE = 0x2000,
    PROGRAM = 0x400,
    LIMIT_NS = 200000,
    UNIT = 0x0C,
    CSW_UNIT_STATUS = CHAN360_CSW_ADDRESS + CHAN360_WORD,
    ENDED = CHAN360_CHANNEL_END | CHAN360_DEVICE_END,
};

static chan360_computer_t computer;
static uint8_t bytes[STORAGE_SIZE];
static chan360_key_t keys[CHAN360_KEY_COUNT(STORAGE_SIZE)];
static void *memories[2 * CHAN360_MAX_CHANNELS];
static size_t memory_count;

static int begin(void **state)
{
    static const uint8_t CAW[] = {0, 0, PROGRAM >> 8, 0};
    static const uint8_t CCW[] = {CHAN360_COMMAND_WRITE, 0, 0, 0, CHAN360_FLAG_SLI, 0, 0, 1};

    (void)state;
    memcpy(&bytes[CHAN360_CAW_ADDRESS], CAW, sizeof CAW);
    memcpy(&bytes[PROGRAM], CCW, sizeof CCW);
    chan360_computer_init(&computer, bytes, keys, STORAGE_SIZE);
    return 0;
}

static int finish(void **state)
{
    (void)state;
    while (memory_count != 0) {
        free(memories[--memory_count]);
    }
    return 0;
}

static bool add(uint8_t number, const chan360_channel_kind_t *kind)
{
    void *memory = malloc(chan360_channel_memory(kind));

    memories[memory_count++] = memory;
    return chan360_computer_add_channel(&computer, number, kind, NULL, memory);
}

static chan360_device_start_t start(void *device, uint8_t command)
{
    (void)device;
    (void)command;
    return (chan360_device_start_t){.direction = CHAN360_DATA_OUT, .length = 1};
}

static void count_byte(void *device, uint8_t byte)
{
    (void)byte;
    ++*(unsigned *)device;
}

static chan360_device_end_t end(void *device)
{
    (void)device;
    return (chan360_device_end_t){.status = ENDED};
}

static void channels_of_all_kinds_work_side_by_side(void **state)
{
    static const chan360_device_ops_t OPS = {.start = start, .write = count_byte, .end = end};
    chan360_control_unit_t units[CHAN360_MAX_CHANNELS];
    unsigned written[CHAN360_MAX_CHANNELS] = {0};
    chan360_cpu_result_t result;
    uint8_t count = 0;

    (void)state;
    for (const chan360_channel_kind_t *const *kind = chan360_channel_kinds; *kind; kind++) {
        const chan360_device_t device = {.ops = &OPS, .state = &written[count], .address = UNIT};

        assert_int_equal(add(count, *kind), chan360_kind_can_run(*kind));
        if (chan360_system_add_unit(&computer.system, count, &units[count], &device)) {
            count++;
        }
    }
    assert_true(chan360_computer_power_on(&computer));
    for (uint8_t number = 0; number < count; number++) {
        assert_true(
            chan360_computer_execute(&computer, CHAN360_START_IO, number, UNIT, LIMIT_NS, &result));
        assert_int_equal(result.condition_code, 0);
        assert_true(chan360_computer_wait(&computer, LIMIT_NS, &result));
        assert_int_equal(result.channel, number);
        assert_int_equal(result.unit, UNIT);
        assert_int_equal(bytes[CSW_UNIT_STATUS], ENDED);
        assert_int_equal(written[number], 1);
    }
}

static void a_channel_that_cannot_be_had_is_refused(void **state)
{
    (void)state;
    assert_true(add(1, &chan360_ibm2860));
    assert_false(add(1, &chan360_ibm2870));
    assert_false(add(CHAN360_MAX_CHANNELS, &chan360_ibm2860));
    assert_true(chan360_computer_power_on(&computer));
    assert_false(add(2, &chan360_ibm2860));
    assert_null(chan360_computer_state(&computer, 2));
}

static void the_pool_has_256_subchannels_for_four_multiplexers(void **state)
{
    const uint8_t enough = 4;

    (void)state;
    for (uint8_t number = 0; number < enough; number++) {
        assert_int_equal(add(number, &chan360_amdahl470_byte),
                         chan360_kind_can_run(&chan360_amdahl470_byte));
    }
    assert_false(add(enough, &chan360_amdahl470_block));
}

static chan360_unit_lines_t swallow_select_out(void *state, const chan360_bus_out_t *out)
{
    *(bool *)state |= out->select_out;
    return (chan360_unit_lines_t){0};
}

static void waiting_ends_at_its_limit(void **state)
{
    bool was_called = false;
    const chan360_external_t external = {.tick = swallow_select_out, .state = &was_called};
    const uint64_t short_limit_ns = 10000;
    chan360_control_unit_t unit;
    chan360_cpu_result_t result;

    (void)state;
    assert_true(add(1, &chan360_ibm2860));
    assert_true(chan360_system_add_external(&computer.system, 1, &unit, &external));
    assert_true(chan360_computer_power_on(&computer));

    const uint64_t begun_ns = computer.time_ns;
    assert_false(chan360_computer_wait(&computer, short_limit_ns, &result));
    assert_int_equal(computer.time_ns - begun_ns, short_limit_ns);
    assert_int_equal(chan360_system_slack(&computer.system, 1), 0);
    assert_false(
        chan360_computer_execute(&computer, CHAN360_TEST_IO, 1, UNIT, short_limit_ns, &result));
    assert_true(was_called);
    assert_false(chan360_system_cpu_busy(&computer.system));
}

#define COMPUTER_TEST(test) cmocka_unit_test_setup_teardown(test, begin, finish)

int main(void)
{
    const struct CMUnitTest tests[] = {
        COMPUTER_TEST(channels_of_all_kinds_work_side_by_side),
        COMPUTER_TEST(a_channel_that_cannot_be_had_is_refused),
        COMPUTER_TEST(the_pool_has_256_subchannels_for_four_multiplexers),
        COMPUTER_TEST(waiting_ends_at_its_limit),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
