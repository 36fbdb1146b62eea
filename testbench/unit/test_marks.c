/* A test unit's side of the bus extension and of command retry. The expected sequences are those of
 * FIPS 60-2, 2.9.1 and 2.9.3. */
#include "control_unit_fixture.h"

#include "device_fixture.h"

enum {
    READ_BACKWARD = 0x0C,
    BOTH_ENDS = 0x0C,
    RETRY_NOW = 0x4E,
    RETRY_LATER = 0x4A,
    TRANSFER_NS = 1000, /* for two bytes at 2 MB/s */
};

static device_t *device;

static void attach_test_unit(const char *operands)
{
    device_close(device);
    device = open_device(operands);
    build(DEFAULT_CYCLE_NS);
    assert_true(chan360_system_add_unit(sys, 1, &machine.units[0], device_attachment(device)));
    out->operational_out = true;
    out->mark_0_out = true;
    tick();
}

/* With its parity line, a count of one or two is odd. */
static void assert_marks(unsigned count)
{
    assert_int_equal(in->mark_0_in, count >= 1);
    assert_int_equal(in->mark_1_in, count == 2);
    assert_int_equal(in->mark_in_parity, count == 2);
}

static void answer_for(unsigned count)
{
    out->mark_1_out = count == 2;
    out->mark_out_parity = count == 2;
    answer(&in->service_in, &out->service_out);
    out->mark_1_out = false;
    out->mark_out_parity = false;
}

static void await_two(uint8_t first, uint8_t second)
{
    assert_int_equal(await_byte(&in->service_in), first);
    assert_marks(2);
    assert_int_equal(in->bus_1_in, second);
    assert_int_equal(in->bus_1_in_parity, parity_of(second));
}

static void give_two(uint8_t first, uint8_t second, bool good_parity)
{
    AWAIT(in->mark_1_in);
    assert_false(in->service_in);
    AWAIT(in->service_in);
    assert_marks(2);
    set_bus_out(first);
    out->bus_1_out = second;
    out->bus_1_out_parity = parity_of(second) == good_parity;
    answer_for(2);
}

static void a_wide_unit_announces_two_bytes_and_marks_its_address_and_status(void **state)
{
    (void)state;
    attach_test_unit("test width=2");
    call_unit(FIRST_UNIT);
    AWAIT(in->operational_in);
    ASSERT_FOR(ANSWER_NS, in->mark_0_in && in->mark_1_in && in->mark_in_parity);
    out->address_out = false;
    await_byte(&in->address_in);
    assert_marks(1);
    set_bus_out(TEST_IO);
    answer(&in->address_in, &out->command_out);
    await_byte(&in->status_in);
    assert_marks(1);
    finish();
    assert_marks(0);
}

static void the_earlier_byte_is_on_bus_0_and_an_odd_last_one_goes_alone(void **state)
{
    static const uint8_t commands[] = {READ, READ_BACKWARD};

    (void)state;
    attach_test_unit("test width=2 length=3 data=C1C2C3");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        start_transfer(commands[i]);
        await_two(0xC1, 0xC2);
        answer_for(2);
        assert_int_equal(await_byte(&in->service_in), 0xC3);
        assert_marks(1);
        answer_for(1);
        assert_ending(BOTH_ENDS);
    }
    assert_int_equal(chan360_system_bytes_moved(sys), 6);
}

static void an_answer_for_one_byte_of_two_moves_it_and_stops(void **state)
{
    (void)state;
    attach_test_unit("test width=2 data=echo");
    start_transfer(WRITE);
    give_two(0xC1, 0xC2, true);
    AWAIT(in->service_in);
    set_bus_out(0xC3);
    answer_for(1);
    assert_ending(BOTH_ENDS);

    start_transfer(READ);
    await_two(0xC1, 0xC2);
    answer_for(1);
    assert_ending(BOTH_ENDS);
    assert_int_equal(chan360_system_bytes_moved(sys), 4);
    assert_input(device, READ, "\xC1\xC2\xC3", 3, BOTH_ENDS);
}

static void bad_parity_on_bus_1_is_a_bus_out_check(void **state)
{
    (void)state;
    attach_test_unit("test width=2 length=2");
    start_transfer(WRITE);
    give_two(0xC1, 0xC2, false);
    assert_ending(BOTH_ENDS | CHAN360_UNIT_CHECK);
    assert_input(device, CHAN360_COMMAND_SENSE, "\x20", 1, BOTH_ENDS);
}

static void the_rate_counts_bytes(void **state)
{
    (void)state;
    attach_test_unit("test width=2 rate=2MB/s");
    start_transfer(READ);
    AWAIT(in->service_in);
    out->mark_1_out = true;
    out->mark_out_parity = true;
    out->service_out = true;
    ASSERT_AFTER(100, !in->service_in);
    out->service_out = false;
    ASSERT_AFTER(TRANSFER_NS - 100, in->service_in);
}

static void accept_and_chain(void)
{
    out->suppress_out = true;
    finish();
}

static void only_a_request_for_retry_has_mark_0(void **state)
{
    (void)state;
    attach_test_unit("test retry=4E,4E@2,- length=3 ending=4E data=C1C2C3");
    assert_int_equal(issue(FIRST_UNIT, READ), RETRY_NOW);
    assert_marks(1);
    accept_and_chain();
    assert_marks(0);
    out->suppress_out = false;

    start_transfer(READ);
    read_bytes(0, 2);
    assert_int_equal(await_byte(&in->status_in), RETRY_NOW);
    assert_marks(1);
    accept_and_chain();
    out->suppress_out = false;

    start_transfer(READ);
    read_bytes(0, 3);
    assert_int_equal(await_byte(&in->status_in), RETRY_NOW);
    assert_marks(0);
}

static void device_end_follows_a_request_that_is_put_off(void **state)
{
    (void)state;
    attach_test_unit("test retry=4A+44,- device_end=5us");
    assert_int_equal(issue(FIRST_UNIT, READ), RETRY_LATER);
    assert_marks(1);
    accept_and_chain();
    out->suppress_out = false;
    assert_int_equal(poll_unit(FIRST_UNIT), CHAN360_STATUS_MODIFIER | CHAN360_DEVICE_END);
    assert_marks(0);
}

static void a_stacked_request_is_an_ending_with_unit_check(void **state)
{
    (void)state;
    attach_test_unit("test retry=4E sense=08");
    assert_int_equal(issue(FIRST_UNIT, READ), RETRY_NOW);
    stack_status();
    assert_int_equal(poll_unit(FIRST_UNIT), RETRY_NOW);
    assert_marks(0);
    finish();
    assert_input(device, CHAN360_COMMAND_SENSE, "\x08", 1, BOTH_ENDS);
}

static void other_status_cannot_ask_for_retry(void **state)
{
    sim_error_t error;

    (void)state;
    assert_null(try_device("test retry=0E", false, &error));
    assert_error_has(&error, "retry=: a request for command retry is 4A or 4E, not 0E");
    assert_null(try_device("test retry=4E@many", false, &error));
    assert_error_has(&error, "'many' is not a hexadecimal number");
    assert_null(try_device("test width=4", false, &error));
    assert_error_has(&error, "width= takes 2 or 1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_IN_FOLDER(a_wide_unit_announces_two_bytes_and_marks_its_address_and_status),
        TEST_IN_FOLDER(the_earlier_byte_is_on_bus_0_and_an_odd_last_one_goes_alone),
        TEST_IN_FOLDER(an_answer_for_one_byte_of_two_moves_it_and_stops),
        TEST_IN_FOLDER(bad_parity_on_bus_1_is_a_bus_out_check),
        TEST_IN_FOLDER(the_rate_counts_bytes),
        TEST_IN_FOLDER(only_a_request_for_retry_has_mark_0),
        TEST_IN_FOLDER(device_end_follows_a_request_that_is_put_off),
        TEST_IN_FOLDER(a_stacked_request_is_an_ending_with_unit_check),
        TEST_IN_FOLDER(other_status_cannot_ask_for_retry),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);

    device_close(device);
    return failures;
}
