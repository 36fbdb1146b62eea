/* Byte-multiplex mode, further interfaces and disconnect in. The expected sequences are those of
 * FIPS 60-2, under the headings named. */
#include "control_unit_fixture.h"

#define UNIT_TEST(test) cmocka_unit_test_setup(test, attach_multiplexing_units)

enum {
    SLOW_BYTE_NS = 5000,
    TWO_BYTES_NS = 2 * SLOW_BYTE_NS,
};

static int attach_multiplexing_units(void **state)
{
    (void)state;
    attach((chan360_device_t){.byte_ns = SLOW_BYTE_NS, .multiplexes = true, .suppressible = true});
    return 0;
}

/* A multiplexer drops select out as soon as address in has come. Leaves status in up. */
static uint8_t issue_and_let_go(uint8_t address, uint8_t command)
{
    select_unit(address);
    set_select_out(false);
    set_bus_out(command);
    answer(&in->address_in, &out->command_out);
    return await_byte(&in->status_in);
}

static void start_and_disconnect(uint8_t address, uint8_t command)
{
    assert_int_equal(issue_and_let_go(address, command), 0);
    accept_status();
    assert_false(in->operational_in);
}

/* "Control-Unit-Initiated Sequence" */
static void reconnect(uint8_t address, bool forces_burst)
{
    AWAIT(in->request_in);
    set_select_out(true);
    assert_int_equal(await_byte(&in->address_in), address);
    set_select_out(forces_burst);
    set_bus_out(0);
    answer(&in->address_in, &out->command_out);
}

static void read_one_byte(uint8_t address, unsigned index)
{
    reconnect(address, false);
    read_bytes(index, 1);
    assert_false(in->operational_in);
}

static void end_by_a_poll(uint8_t address, uint8_t status)
{
    reconnect(address, false);
    assert_int_equal(await_byte(&in->status_in), status);
    accept_status();
    ASSERT_FOR(TWO_BYTES_NS, !in->operational_in && !in->request_in);
    assert_false(chan360_system_units_owe_status(sys));
}

static void each_byte_and_the_ending_take_a_connection(void **state)
{
    (void)state;
    start_and_disconnect(FIRST_UNIT, READ);
    ASSERT_FOR(DEVICE_DELAY_NS / 2, !in->request_in);
    for (unsigned i = 0; i < RECORD_LENGTH; i++) {
        read_one_byte(FIRST_UNIT, i);
        assert_false(in->request_in);
    }
    end_by_a_poll(FIRST_UNIT, 0x0C);
}

static void two_units_interleave_their_bytes(void **state)
{
    (void)state;
    start_and_disconnect(FIRST_UNIT, READ);
    start_and_disconnect(SECOND_UNIT, READ);
    for (unsigned i = 0; i < RECORD_LENGTH - 1; i++) {
        read_one_byte(FIRST_UNIT, i);
        read_one_byte(SECOND_UNIT, i);
    }
}

/* "Stop" */
static void a_stopped_write_disconnects_and_ends_by_a_poll(void **state)
{
    (void)state;
    start_and_disconnect(FIRST_UNIT, WRITE);
    reconnect(FIRST_UNIT, false);
    AWAIT(in->service_in);
    set_bus_out('a');
    answer(&in->service_in, &out->service_out);
    reconnect(FIRST_UNIT, false);
    stop_transfer();
    assert_false(in->operational_in);
    end_by_a_poll(FIRST_UNIT, 0x0C);
    assert_int_equal(fakes[0].count, 1);
    assert_int_equal(fakes[0].written[0], 'a');
}

/* "Burst Mode" */
static void select_out_forces_a_burst_for_as_long_as_it_is_up(void **state)
{
    (void)state;
    start_transfer(READ);
    read_bytes(0, 3);
    set_select_out(false);
    read_bytes(3, 1);
    assert_false(in->operational_in);
    reconnect(FIRST_UNIT, true);
    read_bytes(4, RECORD_LENGTH - 4);
    assert_ending(0x0C);
}

/* "Suppress Data", rules 1 and 3 */
static void suppress_out_holds_back_data_only_within_a_burst(void **state)
{
    (void)state;
    start_and_disconnect(FIRST_UNIT, READ);
    out->suppress_out = true;
    read_one_byte(FIRST_UNIT, 0);
    reconnect(FIRST_UNIT, true);
    read_bytes(1, 1);
    ASSERT_FOR(TWO_BYTES_NS, in->operational_in && !in->service_in);
    out->suppress_out = false;
    read_bytes(2, 1);
}

/* "Interface Disconnect" */
static void a_disconnect_during_a_selection_halts_a_working_unit(void **state)
{
    (void)state;
    start_and_disconnect(FIRST_UNIT, READ);
    read_one_byte(FIRST_UNIT, 0);
    AWAIT(in->request_in);
    select_unit(FIRST_UNIT);
    set_select_out(false);
    out->address_out = true;
    ASSERT_AFTER(100, !in->operational_in);
    out->address_out = false;
    end_by_a_poll(FIRST_UNIT, 0x0C);
    assert_int_equal(chan360_system_bytes_moved(sys), 1);
}

/* "Busy" and "Stack Status" */
static void a_working_unit_is_busy_and_goes_on_even_if_that_is_stacked(void **state)
{
    (void)state;
    start_and_disconnect(FIRST_UNIT, READ);
    assert_int_equal(issue(FIRST_UNIT, WRITE), 0x10);
    stack_status();
    assert_int_equal(poll_unit(FIRST_UNIT), 0x10);
    finish();
    read_one_byte(FIRST_UNIT, 0);
    assert_int_equal(fakes[0].commands, 1);
}

static void serve_a_late_poll(bool waits)
{
    attach((chan360_device_t){.byte_ns = SLOW_BYTE_NS,
                              .multiplexes = true,
                              .overruns = true,
                              .waits_in_byte_mode = waits});
    start_and_disconnect(FIRST_UNIT, READ);
    read_one_byte(FIRST_UNIT, 0);
    run(TWO_BYTES_NS);
    read_one_byte(FIRST_UNIT, 1);
}

static void a_late_poll_overruns_only_a_unit_that_cannot_wait(void **state)
{
    (void)state;
    serve_a_late_poll(false);
    end_by_a_poll(FIRST_UNIT, 0x0E);
    assert_int_equal(fakes[0].sense, 0x04);

    serve_a_late_poll(true);
    read_one_byte(FIRST_UNIT, 2);
}

static void reset_selectively(void)
{
    out->suppress_out = true;
    run(250);
    out->operational_out = false;
    tick();
    ASSERT_FOR(6000, !in->operational_in && !in->disconnect_in);
    out->operational_out = true;
    run(250);
    out->suppress_out = false;
}

/* "I/O-Error-Alert Feature": only while connected, in a poll after command out, and until the
 * reset. */
static void disconnect_in_waits_for_a_connection_and_holds_it_until_the_reset(void **state)
{
    const chan360_fault_plan_t plan = {.kind = CHAN360_FAULT_DISCONNECT_IN, .occurrence = 1};
    chan360_fault_t fault;

    (void)state;
    start_and_disconnect(SECOND_UNIT, READ);
    start_and_disconnect(FIRST_UNIT, READ);
    assert_true(chan360_system_add_fault(sys, 1, &fault, &plan));
    ASSERT_FOR(SLOW_BYTE_NS, !in->disconnect_in);
    set_select_out(true);
    assert_int_equal(await_byte(&in->address_in), FIRST_UNIT);
    set_select_out(false);
    ASSERT_FOR(250, !in->disconnect_in);
    set_bus_out(0);
    answer(&in->address_in, &out->command_out);
    for (unsigned i = 0; i < CHAN360_TICKS(SLOW_BYTE_NS); i++) {
        assert_true(in->disconnect_in && in->operational_in);
        out->service_out = in->service_in; /* a sound unit would leave after its byte */
        tick();
    }
    reset_selectively();
    assert_int_equal(fakes[0].resets, 1);
    read_one_byte(SECOND_UNIT, 0);
}

static uint8_t first_unit_is_on_bus2(uint8_t unit)
{
    return unit == FIRST_UNIT ? 2 : 0;
}

static void a_unit_and_a_fault_are_on_their_own_interface(void **state)
{
    const chan360_channel_kind_t kind = {.interface_count = 3,
                                         .interface_of = first_unit_is_on_bus2};
    const chan360_device_t device = machine.units[0].operation.device;
    chan360_fault_plan_t plan = {.kind = CHAN360_FAULT_STUCK,
                                 .line = CHAN360_REQUEST_IN,
                                 .interface = 3,
                                 .moment = CHAN360_AT_SELECTION,
                                 .occurrence = 1};
    chan360_bus_out_t *out2 = CHAN360_BUS(&outputs[1], 2);
    const chan360_bus_in_t *in2 = CHAN360_BUS(inputs(1), 2);
    chan360_fault_t fault;

    (void)state;
    build(DEFAULT_CYCLE_NS);
    assert_true(chan360_system_set_interfaces(sys, 1, &kind));
    assert_true(chan360_system_add_unit(sys, 1, &machine.units[0], &device));
    assert_false(chan360_system_add_fault(sys, 1, &fault, &plan));
    plan.interface = 2;
    assert_true(chan360_system_add_fault(sys, 1, &fault, &plan));
    out->operational_out = true;
    out2->operational_out = true;
    call_unit(FIRST_UNIT);
    AWAIT(in->select_in);
    assert_false(in2->request_in);

    *out2 = *out;
    AWAIT(in2->operational_in);
    assert_true(in2->request_in);
    assert_false(in->operational_in || in->request_in);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        UNIT_TEST(each_byte_and_the_ending_take_a_connection),
        UNIT_TEST(two_units_interleave_their_bytes),
        UNIT_TEST(a_stopped_write_disconnects_and_ends_by_a_poll),
        UNIT_TEST(select_out_forces_a_burst_for_as_long_as_it_is_up),
        UNIT_TEST(suppress_out_holds_back_data_only_within_a_burst),
        UNIT_TEST(a_disconnect_during_a_selection_halts_a_working_unit),
        UNIT_TEST(a_working_unit_is_busy_and_goes_on_even_if_that_is_stacked),
        UNIT_TEST(a_late_poll_overruns_only_a_unit_that_cannot_wait),
        UNIT_TEST(disconnect_in_waits_for_a_connection_and_holds_it_until_the_reset),
        UNIT_TEST(a_unit_and_a_fault_are_on_their_own_interface),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
