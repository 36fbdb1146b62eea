#include <sys/stat.h>

#include "device_fixture.h"

/* Of the result only the settings may be used: the device is closed. */
static chan360_device_t settings_of(const char *operands, bool real_timers)
{
    sim_error_t error;
    device_t *device = try_device(operands, real_timers, &error);

    assert_non_null(device);
    chan360_device_t settings = *device_attachment(device);
    device_close(device);
    return settings;
}

static void assert_refused(const char *operands, const char *cause)
{
    sim_error_t error;

    assert_null(try_device(operands, false, &error));
    assert_error_has(&error, cause);
}

static void by_default_a_device_moves_180_kilobytes_a_second_and_waits(void **state)
{
    chan360_device_t tape = settings_of("tape scratch", false);

    (void)state;
    assert_int_equal(tape.address, 0x80);
    assert_int_equal(tape.byte_ns, 5556);
    assert_false(tape.overruns);
    assert_false(tape.short_busy);
}

static void only_buffered_devices_are_suppressible(void **state)
{
    (void)state;
    assert_true(settings_of("printer", false).suppressible);
    assert_false(settings_of("disk", false).suppressible);
    assert_true(settings_of("reader", false).suppressible);
    assert_false(settings_of("tape", false).suppressible);
}

static void the_time_for_a_byte_is_rounded_up(void **state)
{
    (void)state;
    assert_int_equal(settings_of("tape rate=1MB/s", false).byte_ns, 1000);
    assert_int_equal(settings_of("tape rate=3MB/s", false).byte_ns, 334);
    assert_int_equal(settings_of("tape rate=1B/s", false).byte_ns, 1000000000);
}

static void overrun_follows_the_timers_unless_it_is_given(void **state)
{
    (void)state;
    assert_true(settings_of("tape", true).overruns);
    assert_false(settings_of("tape overrun=off", true).overruns);
    assert_true(settings_of("tape OVERRUN=ON", false).overruns);
}

static void busy_control_selects_the_short_busy_sequence(void **state)
{
    (void)state;
    assert_true(settings_of("tape busy=control", false).short_busy);
    assert_false(settings_of("tape busy=device", false).short_busy);
}

static void the_format_of_a_deck_can_be_given(void **state)
{
    (void)state;
    write_text("deck", "A\n");
    assert_refused("reader deck format=ebcdic", "card 1 is truncated");
}

static void unknown_kinds_options_and_values_list_what_is_accepted(void **state)
{
    (void)state;
    assert_refused("drum", "the kinds are tape, reader, disk, printer, console, test");
    assert_refused("test mode=block", "mode= takes byte or burst");
    assert_refused("tape mode=byte", "a tape has no option 'mode'");
    assert_refused("console pause=long", "pause=: ");
    assert_refused("tape speed=1",
                   "rate=RATE overrun=on|off busy=device|control response=TIME save=FILE");
    assert_refused("reader save=x", "response=TIME format=ebcdic|text");
    assert_refused("tape overrun=yes", "overrun= takes on or off");
    assert_refused("tape rate=180", "B/s, KB/s or MB/s");
}

/* 156 and 312 KB/s. */
static void real_timers_give_a_disk_its_own_rate_unless_one_is_given(void **state)
{
    (void)state;
    assert_int_equal(settings_of("disk", false).byte_ns, 5556);
    assert_int_equal(settings_of("disk", true).byte_ns, 6411);
    assert_int_equal(settings_of("disk type=2314", true).byte_ns, 3206);
    assert_int_equal(settings_of("disk rate=1MB/s", true).byte_ns, 1000);
}

static void a_test_unit_refuses_status_that_the_standard_forbids(void **state)
{
    (void)state;
    assert_refused("test initial=04", "initial=: 04 has device end (04) before channel end");
    assert_refused("test initial=1C", "has busy with the end of an operation");
    assert_refused("test ending=0C,04", "ending=: 04 lacks channel end");
    assert_refused("test ending=1C", "only an initial status may");
    assert_refused("test ending=0C+04", "neither has both");
    assert_refused("test unsolicited=08@1ms", "cannot be 00 or have channel end");
    assert_refused("test unsolicited=04@1ms", "a second device end");
}

static void a_test_unit_refuses_malformed_values(void **state)
{
    (void)state;
    assert_refused("test status=0C", "save=FILE mode=burst|byte width=1|2 initial=STATUS");
    assert_refused("test initial=100", "from 0 to FF");
    assert_refused("test length=1,,2", "length=: the list has an empty value");
    assert_refused("test data=C'", "the closing quote is missing");
    assert_refused("test unsolicited=80", "is not STATUS@TIME");
    assert_refused("test deck.txt", "reads no file");
}

static void a_printer_writes_one_file(void **state)
{
    (void)state;
    assert_refused("printer a.txt save=b.txt", "not both a.txt and b.txt");
}

static void a_missing_medium_is_named(void **state)
{
    (void)state;
    assert_refused("tape absent.aws", "cannot read absent.aws");
    assert_refused("reader absent.txt", "cannot read absent.txt");
}

static void a_bad_name_to_save_to_fails_when_the_device_is_opened(void **state)
{
    (void)state;
    assert_int_equal(mkdir("out", S_IRWXU), 0);
    write_text("out/in.aws", "");
    assert_refused("tape out/in.aws save=./in.aws", "would overwrite the device's input");
    assert_refused("tape scratch save=../new.aws", "inside the output folder");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_IN_FOLDER(by_default_a_device_moves_180_kilobytes_a_second_and_waits),
        TEST_IN_FOLDER(only_buffered_devices_are_suppressible),
        TEST_IN_FOLDER(the_time_for_a_byte_is_rounded_up),
        TEST_IN_FOLDER(overrun_follows_the_timers_unless_it_is_given),
        TEST_IN_FOLDER(busy_control_selects_the_short_busy_sequence),
        TEST_IN_FOLDER(the_format_of_a_deck_can_be_given),
        TEST_IN_FOLDER(unknown_kinds_options_and_values_list_what_is_accepted),
        TEST_IN_FOLDER(real_timers_give_a_disk_its_own_rate_unless_one_is_given),
        TEST_IN_FOLDER(a_test_unit_refuses_status_that_the_standard_forbids),
        TEST_IN_FOLDER(a_test_unit_refuses_malformed_values),
        TEST_IN_FOLDER(a_printer_writes_one_file),
        TEST_IN_FOLDER(a_missing_medium_is_named),
        TEST_IN_FOLDER(a_bad_name_to_save_to_fails_when_the_device_is_opened),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
