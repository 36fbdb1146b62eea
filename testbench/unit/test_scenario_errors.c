#include "fixture.h"
#include "scenario/scenario.h"

/* The lines follow a first line that declares channel 1. */
static void write_scenario(const char *lines)
{
    char *text = memory_printf("channel 1 2860\n%s\n", lines);

    write_text("bad.chan", text);
    free(text);
}

static void assert_refused(const char *lines, const char *cause)
{
    scenario_t scenario;
    sim_error_t error;

    write_scenario(lines);
    assert_false(scenario_read(&scenario, "bad.chan", &error));
    assert_error_has(&error, cause);
}

static bool check_outputs(const char *lines, sim_error_t *error)
{
    scenario_t scenario;

    write_scenario(lines);
    assert_true(scenario_read(&scenario, "bad.chan", error));

    bool valid = scenario_check_outputs(&scenario, ".", error);
    scenario_free(&scenario);
    return valid;
}

static void assert_output_refused(const char *lines, const char *cause)
{
    sim_error_t error;

    assert_false(check_outputs(lines, &error));
    assert_error_has(&error, cause);
}

static void a_scenario_needs_a_channel(void **state)
{
    scenario_t scenario;
    sim_error_t error;

    (void)state;
    write_text("empty.chan", "");
    assert_false(scenario_read(&scenario, "empty.chan", &error));
    assert_error_has(&error, "empty.chan:1: no channel is declared");
}

static void malformed_lines_are_refused(void **state)
{
    (void)state;
    assert_refused("\n# note\nstart 180", "bad.chan:4: unknown statement 'start'");
    assert_refused("ccw 400 02 1000 CC", ":2: COUNT is missing; write: ccw ADDR CMD DATA FLAGS");
    assert_refused("sio 180 181", ":2: unexpected '181'");
    assert_refused("mem 0", ":2: BYTES is missing");
    assert_refused("mem 0 C'OPEN", ":2: the closing quote is missing");
    assert_refused("mem 0 C'IT'S'", ":2: a blank must follow the closing quote");
    assert_refused("load 0 \"open", ":2: the closing quote is missing");
    assert_refused("expect status 0C", ":2: expect must be followed by");
    assert_refused("device 180 tape my reel.aws", ":2: unexpected 'reel.aws'");
}

static void malformed_operands_are_refused(void **state)
{
    (void)state;
    assert_refused("sio 18O", ":2: ADDR is '18O'");
    assert_refused("sio 0x", ":2: ADDR is '0x'");
    assert_refused("sio F'1A'", ":2: ADDR is 'F'1A''");
    assert_refused("mem 0 123", ":2: '123' has an odd number of digits");
    assert_refused("mem 0 1x", ":2: '1x' is neither");
    assert_refused("mem 0 C''", "holds no bytes");
    assert_refused("ccw 0 02 0 CC,SIL 1", ":2: unknown flag 'SIL'");
    assert_refused("run 30", ":2: '30' is not a time");
    assert_refused("expect csw 408 0C000000", ":2: '408' is not a word of the CSW");
}

static void numbers_too_large_for_their_field_are_refused(void **state)
{
    (void)state;
    assert_refused("channel 10 2860", "at most F ");
    assert_refused("sio 1000", "at most FFF ");
    assert_refused("ccw 0 100 0 - 1", "CMD is 100");
    assert_refused("ccw 0 02 1000000 - 1", "DATA is 1000000");
    assert_refused("ccw 0 02 0 - F'65536'", "COUNT is F'65536'");
    assert_refused("caw 10 400", "KEY is 10");
    assert_refused("mem 10000000000000000 00", "at most FFFFFFFF");
    assert_refused("mem 0 F'4294967296'", "from 0 to 4294967295");
    assert_refused("storage 1000008", "at most 1000000");
    assert_refused("tch 1\nexpect cc 4", ":3: N is 4");
}

static void addresses_outside_storage_are_refused(void **state)
{
    (void)state;
    write_text("core", "xy");
    assert_refused("key 10000 1", ":2: address 10000 is outside storage, which ends at FFFF");
    assert_refused("mem FFFF 0000", "outside storage");
    assert_refused("fill 8 FFFFFFFF 00", "outside storage");
    assert_refused("load FFFF core", "outside storage");
    assert_refused("dump FFF0 11", "outside storage");
    assert_refused("ccw FFFC 02 0 - 1", "outside storage");
    assert_refused("expect mem 800 00\nstorage 800", ":2: address 800 is outside storage");
}

static void bad_declarations_are_refused(void **state)
{
    (void)state;
    assert_refused("channel 2 2860 flt storage=85", ":2: a channel for the Model 85 cannot have");
    assert_refused("channel 2 2860 cable=501ns", "at most 500 ns");
    assert_refused("waive IF-99", "IF-99");
    assert_refused("channel 2 2860 storage=40", "storage=65|85|91");
    assert_refused("channel 2 2860 timers=long", "timers=real|short");
    assert_refused("storage 48", "at least 50");
    assert_refused("storage FFFF", "a multiple of 8");
    assert_refused("storage 800 cycle=0ns", "from 1 ns");
    assert_refused("device 180 tape save=", "needs a value");
}

static void bad_signals_and_values_are_refused(void **state)
{
    (void)state;
    assert_refused("set 2 panel.test on", ":2: channel 2 is not declared");
    assert_refused("set 1 panel.tets on", "the 2860 has no signal 'panel.tets'");
    assert_refused("set 1 bus.select_in on", "bus.select_in cannot be set");
    assert_refused("set 1 lamps.stop on", "lamps.stop cannot be set");
    assert_refused("set 1 panel.test 2", "can be at most 1");
    assert_refused("set 1 panel.unit_address on", "VALUE is 'on'");
    assert_refused("set 1 panel.data 0102", "takes eight bytes");
    assert_refused("press 1 panel.data", "cannot be pressed");
    assert_refused("press 1 panel.reset 0ns", "must take some time");
    assert_refused("expect pulses 1 lamps.count 1", "only a single line has pulses");
    assert_refused("expect sense 80", "no sense comes before");
    assert_refused("cpu 4", "can be at most 3");
    assert_refused("cpu 1 1000", "give one the option prefix");
    assert_refused("channel 2 2860 prefix\ncpu 1 800", "a multiple of 1000");
    assert_refused("channel 2 2860 prefix\nstorage 1800\ncpu 1 1000", "reach outside storage");
}

static void an_option_that_the_kind_lacks_is_refused(void **state)
{
    (void)state;
    assert_refused("channel 2 2860 subchannels=0", ":2: the 2860 has no option subchannels=");
}

static void bad_faults_are_refused(void **state)
{
    (void)state;
    assert_refused("fault 1 smoke", ":2: KIND is 'smoke', but must be one of bus_in_parity");
    assert_refused("fault 1 stuck select_out", "LINE is 'select_out'");
    assert_refused("fault 1 address", "UNIT is missing");
    assert_refused("fault 1 bus_in_parity at noon", "MOMENT is 'noon'");
    assert_refused("fault 1 bus_in_parity at byte 0", "the first is 1");
    assert_refused("fault 1 bus_in_parity for 41s", "from 1 ns to 40 s");
    assert_refused("fault 1 bus_in_parity for 1us after 1us", "unexpected 'after'");
    assert_refused("fault 1 address 81 at selection", "write: at address, or add: for TIME");
    assert_refused("fault 1 uabo_parity at byte", "nothing to spoil at byte");
    assert_refused("fault 1 bus_in_parity at byte after 5us", "may be before it begins");
    assert_refused("fault 1 bus1 bus_in_parity", ":2: the 2860 has no interface bus1");
    assert_refused("fault 1 disconnect_in", ":2: the 2860 has no line disconnect in");
    assert_refused("fault 1 disconnect_in for 1us", "stays up until the reset");
    assert_refused("fault storage 10000", "outside storage");
}

static void nothing_is_declared_twice(void **state)
{
    (void)state;
    assert_refused("channel 1 2870", ":2: channel 1 is already declared on line 1");
    assert_refused("storage 800\nstorage 800", ":3: storage is already declared on line 2");
    assert_refused("device 10C reader\ndevice 10c tape", ":3: device 10C is already declared");
    assert_refused("device 180 tape rate=1B/s RATE=2B/s", "RATE= is given twice");
}

static void statements_need_what_they_refer_to(void **state)
{
    (void)state;
    assert_refused("device 280 tape", ":2: channel 2 is not declared");
    assert_refused("ipl 00C", ":2: channel 0 is not declared");
    assert_refused("expect cc 0\nsio 180", ":2: there is no condition code");
    assert_refused("sio 180\nexpect device 180", ":3: there is no interruption");
    assert_refused("load 0 absent", ":2: cannot read absent");
}

static void outputs_may_replace_nothing_that_is_read(void **state)
{
    sim_error_t error;

    (void)state;
    write_text("data", "");
    assert_output_refused("dump 0 8 bad.chan", "bad.chan:2: bad.chan is an input");
    assert_output_refused("load 0 data\ndump 0 8 ./data", ":3: ./data is an input");
    assert_output_refused("device 180 tape save=data\ndevice 181 tape data",
                          ":2: data is an input");
    assert_output_refused("device 180 tape save=x\ndevice 181 tape save=x", ":3: the device on");
    assert_output_refused("dump 0 8 ../data", "inside the output folder");
    assert_true(check_outputs("dump 0 8 data\ndevice 180 tape save=new.aws", &error));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_IN_FOLDER(a_scenario_needs_a_channel),
        TEST_IN_FOLDER(malformed_lines_are_refused),
        TEST_IN_FOLDER(malformed_operands_are_refused),
        TEST_IN_FOLDER(numbers_too_large_for_their_field_are_refused),
        TEST_IN_FOLDER(addresses_outside_storage_are_refused),
        TEST_IN_FOLDER(bad_declarations_are_refused),
        TEST_IN_FOLDER(bad_signals_and_values_are_refused),
        TEST_IN_FOLDER(an_option_that_the_kind_lacks_is_refused),
        TEST_IN_FOLDER(bad_faults_are_refused),
        TEST_IN_FOLDER(nothing_is_declared_twice),
        TEST_IN_FOLDER(statements_need_what_they_refer_to),
        TEST_IN_FOLDER(outputs_may_replace_nothing_that_is_read),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
