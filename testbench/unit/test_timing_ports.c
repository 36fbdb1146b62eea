/* What the ports must show on every tick of a run, as docs/ports.md and docs/maintenance.md
 * promise. */
#include "trace_fixture.h"

/* A write and a read, each with data chaining and a PCI, and then a CCW that is bad. */
#define VARIED_PROGRAM                                                                             \
    "caw 5 400\nkey 1000 5\n"                                                                      \
    "ccw 400 01 2003 CD 13\nccw 408 01 4055 CC,SLI 9\nccw 410 27 0 CC,SLI 1\n"                     \
    "ccw 418 02 1006 CD,PCI B\nccw 420 02 1100 CC,SLI 20\nccw 428 02 1000 - 0\n" START "drain\n"

#define SIMULATED_READ                                                                             \
    "set 1 panel.test on\nset 1 panel.simulate_storage on\nset 1 panel.unit_address 80\n"          \
    "set 1 panel.data 02FFFF00 20000018\npress 1 panel.start_io\nrun 200us\n"                      \
    "press 1 panel.clear_interrupt\nrun 10us\n"

static const char *const ADDRESS_LINES[] = {
    "bcu.sab",   "bcu.sab_parity",   "bcu.key",   "bcu.key_parity",
    "bcu.marks", "bcu.marks_parity", "bcu.store", "bcu.address_valid",
};

/* The line is zero whenever the gate is. */
static void assert_gated_by(const char *line, const char *gate)
{
    for (ns_t from = TICK; from != NEVER;) {
        const ns_t opens = search(gate, RISES, from);

        assert_holds(line, from, opens != NEVER ? opens : trace.end + TICK, 0);
        from = opens != NEVER ? search(gate, FALLS, opens) : NEVER;
    }
}

static void between_its_cycles_the_channel_drives_zeros(void **state)
{
    (void)state;
    run((trial_t){.channel_options = "prefix", .tape_options = FAST}, VARIED_PROGRAM);
    for (size_t i = 0; i < COUNT_OF(ADDRESS_LINES); i++) {
        assert_gated_by(ADDRESS_LINES[i], "bcu.bcu_response");
    }
    assert_gated_by("bcu.sbi", "bcu.data_request");
    assert_gated_by("bcu.sbi_parity", "bcu.data_request");
    assert_gated_by("prefix.data_id_parity", "storage.requesting");
}

static void every_address_is_valid_150_ns_after_its_response(void **state)
{
    (void)state;
    run((trial_t){.tape_options = FAST}, VARIED_PROGRAM);
    for (ns_t at = rise("bcu.bcu_response", BEGINNING); at != NEVER;
         at = search("bcu.bcu_response", RISES, at + TICK)) {
        assert_delay_within(at, rise("bcu.address_valid", at), 150, 150 + TICK - 1);
    }
}

static void simulated_storage_leaves_the_buses_alone(void **state)
{
    (void)state;
    run((trial_t){.block = 24, .channel_options = "prefix"}, SIMULATED_READ);
    assert_int_equal(count_rises("sequences.s3", BEGINNING, trace.end), 3);
    for (size_t i = 0; i < COUNT_OF(ADDRESS_LINES); i++) {
        assert_holds(ADDRESS_LINES[i], TICK, trace.end, 0);
    }
    assert_holds("bcu.sbi", TICK, trace.end, 0);
    assert_holds("bcu.sbi_parity", TICK, trace.end, 0);
    assert_holds("prefix.data_id_parity", TICK, trace.end, 0);
}

/* The first of the latches is the lamps' most significant bit. */
static void assert_lamps_show(const char *lamps, const char *const *latches, size_t count)
{
    for (ns_t at = TICK; at <= trace.end; at += TICK) {
        uint64_t lit = 0;

        for (size_t i = 0; i < count; i++) {
            lit = lit << 1 | value(latches[i], at);
        }
        assert_value(lamps, at, lit);
    }
}

#define NAMES(...)                                                                                 \
    (const char *const[]){__VA_ARGS__}, COUNT_OF(((const char *const[]){__VA_ARGS__}))

static void the_lamps_follow_their_latches(void **state)
{
    (void)state;
    run((trial_t){.tape_options = FAST}, VARIED_PROGRAM);
    assert_lamps_show("lamps.clock", NAMES("clock.t0", "clock.t1", "clock.t2", "clock.t3",
                                           "clock.t4", "clock.t5", "clock.t6", "clock.t7"));
    assert_lamps_show("lamps.sequences", NAMES("sequences.s1", "sequences.s2", "sequences.s3",
                                               "sequences.s4", "sequences.s5"));
    assert_lamps_show("lamps.channel_status", NAMES("checks.channel_status"));
    assert_lamps_show("lamps.flags", NAMES("flags.value"));
    assert_lamps_show("lamps.count", NAMES("count.value"));
    assert_lamps_show("lamps.mark_b", NAMES("mark_b.value"));
    assert_lamps_show("lamps.data_address", NAMES("data_address.value"));
    assert_lamps_show("lamps.command_address", NAMES("command_address.value"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_IN_FOLDER(between_its_cycles_the_channel_drives_zeros),
        TEST_IN_FOLDER(every_address_is_valid_150_ns_after_its_response),
        TEST_IN_FOLDER(simulated_storage_leaves_the_buses_alone),
        TEST_IN_FOLDER(the_lamps_follow_their_latches),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
