/* The oracle's referee, told of a correct run and then of the same run with one thing wrong. */
#include "fixture.h"

#include "oracle/architecture.h"
#include "oracle/referee.h"

enum {
    STORAGE_BYTES = 0x2000,
    CHANNEL = 1,
    UNIT = 0x80,
    OTHER_UNIT = 0x81,
    CCWS_AT = 0x400,
    SOURCE_AT = 0x1001,
    TARGET_AT = 0x1803,
    FIRST_BYTE = 0xC1,
    SECOND_BYTE = 0xC2,
};

/* Write two bytes; then read four, of which the unit has one. */
static const uint8_t CAW[] = {0x00, 0x00, 0x04, 0x00};
static const uint8_t CCWS[] = {0x01, 0x00, 0x10, 0x01, 0x60, 0x00, 0x00, 0x02,
                               0x02, 0x00, 0x18, 0x03, 0x00, 0x00, 0x00, 0x04};
static const uint8_t SOURCE[] = {FIRST_BYTE, SECOND_BYTE};
static const uint8_t CSW[] = {0x00, 0x00, 0x04, 0x10, 0x0C, 0x40, 0x00, 0x03};

typedef enum {
    NOTHING,
    WRONG_UNIT,
    WRONG_COMMAND,
    WRONG_CODE,
    WRONG_WRITTEN_BYTE,
    EARLY_STOP,
    LATE_STOP,
    NO_CHAINING,
    FALSE_CHAINING,
    FREE_WHILE_WORKING,
    SWALLOWED_STATUS,
    FORGOTTEN_STATUS,
    UNREPORTED_PARITY,
    WRONG_STORED_BYTE,
    STRAY_BYTE,
    WRONG_INTERRUPTER,
    NO_INTERRUPTION,
    SECOND_INTERRUPTION,
    BASELESS_RESET,
    UNREPORTED_RESET,
    RESET_FORGOTTEN_AFTER_CSW,
} mistake_t;

typedef struct {
    mistake_t mistake;
    uint8_t csw_errors[DOUBLEWORD_BYTES]; /* bits that are inverted */
    bool has_fault;                       /* on the interface, during the read */
} trial_t;

typedef struct {
    trial_t trial;
    referee_t *referee;
    uint8_t storage[STORAGE_BYTES];
} play_t;

static bool errs(const play_t *play, mistake_t mistake)
{
    return play->trial.mistake == mistake;
}

static void put(play_t *play, uint32_t address, const uint8_t *bytes, uint32_t length)
{
    memcpy(play->storage + address, bytes, length);
    referee_store(play->referee, address, length);
}

static void step(const play_t *play, oracle_step_kind_t kind, uint8_t byte)
{
    referee_step(play->referee, CHANNEL,
                 (oracle_step_t){.kind = kind, .byte = byte, .byte_out = byte});
}

static void end_command(const play_t *play, bool chaining)
{
    referee_step(
        play->referee, CHANNEL,
        (oracle_step_t){.kind = ORACLE_ACCEPTANCE, .byte = UNIT_BOTH_ENDS, .chaining = chaining});
}

static void play_write(const play_t *play)
{
    referee_begin(play->referee, ORACLE_START_IO, CHANNEL, UNIT, false);
    step(play, ORACLE_SELECTION, errs(play, WRONG_UNIT) ? OTHER_UNIT : UNIT);
    step(play, ORACLE_COMMAND, CODE_WRITE);
    step(play, ORACLE_ACCEPTANCE, 0);
    referee_end(play->referee, errs(play, WRONG_CODE) ? CC_BUSY : CC_AVAILABLE, UNIT);

    step(play, ORACLE_DATA, FIRST_BYTE);
    if (!errs(play, EARLY_STOP)) {
        step(play, ORACLE_DATA, errs(play, WRONG_WRITTEN_BYTE) ? FIRST_BYTE : SECOND_BYTE);
    }
    step(play, errs(play, LATE_STOP) ? ORACLE_DATA : ORACLE_STOP, 0);
    end_command(play, !errs(play, NO_CHAINING));

    referee_begin(play->referee, ORACLE_TEST_CHANNEL, CHANNEL, 0, false);
    referee_end(play->referee, errs(play, FREE_WHILE_WORKING) ? CC_AVAILABLE : CC_BUSY, 0);
}

static void play_read(play_t *play)
{
    step(play, ORACLE_SELECTION, UNIT);
    step(play, ORACLE_COMMAND, errs(play, WRONG_COMMAND) ? CODE_WRITE : CODE_READ);
    step(play, ORACLE_ACCEPTANCE, 0);
    if (play->trial.has_fault) {
        referee_fault(play->referee, CHANNEL, 0, ORACLE_FAULT_ON_INTERFACE);
    }
    referee_step(play->referee, CHANNEL,
                 (oracle_step_t){.kind = ORACLE_DATA,
                                 .byte = FIRST_BYTE,
                                 .bad_parity = errs(play, UNREPORTED_PARITY)});
    play->storage[TARGET_AT] = errs(play, WRONG_STORED_BYTE) ? SECOND_BYTE : FIRST_BYTE;
    if (errs(play, STRAY_BYTE)) {
        play->storage[TARGET_AT - 1] = FIRST_BYTE;
    }
    if (errs(play, BASELESS_RESET) || errs(play, UNREPORTED_RESET)) {
        step(play, ORACLE_SELECTIVE_RESET, 0);
        step(play, ORACLE_END_OF_RESET, 0);
    }
    if (errs(play, RESET_FORGOTTEN_AFTER_CSW)) {
        step(play, ORACLE_SELECTIVE_RESET, 0);
    }
    end_command(play, errs(play, FALSE_CHAINING));
    if (errs(play, SWALLOWED_STATUS) || errs(play, FORGOTTEN_STATUS)) {
        step(play, ORACLE_RECONNECTION, OTHER_UNIT);
        step(play, errs(play, SWALLOWED_STATUS) ? ORACLE_ACCEPTANCE : ORACLE_STACKING,
             UNIT_ATTENTION);
    }
}

static void play_interruption(play_t *play)
{
    referee_begin(play->referee, ORACLE_INTERRUPTION, CHANNEL, 0, true);
    for (size_t i = 0; i < sizeof CSW; i++) {
        play->storage[CSW_AT + i] = CSW[i] ^ play->trial.csw_errors[i];
    }
    referee_end(play->referee, 0, errs(play, WRONG_INTERRUPTER) ? OTHER_UNIT : UNIT);
}

/* The verdict is empty if the referee agrees. */
static sim_error_t verdict_on(trial_t trial, oracle_cells_t *cells)
{
    char model[] = "2860";
    const scenario_t scenario = {.storage_size = STORAGE_BYTES,
                                 .channels[CHANNEL] = {.line = 1, .model = model}};
    play_t play = {.trial = trial};
    sim_error_t verdict = {""};

    play.referee = referee_open(&scenario, play.storage, cells);
    put(&play, CAW_AT, CAW, sizeof CAW);
    put(&play, CCWS_AT, CCWS, sizeof CCWS);
    put(&play, SOURCE_AT, SOURCE, sizeof SOURCE);
    play_write(&play);
    play_read(&play);
    if (!errs(&play, NO_INTERRUPTION)) {
        play_interruption(&play);
    }
    if (errs(&play, SECOND_INTERRUPTION)) {
        play_interruption(&play);
    }
    referee_drained(play.referee);
    referee_conclude(play.referee);
    if (referee_disagreement(play.referee) != NULL) {
        error_set(&verdict, "%s", referee_disagreement(play.referee));
    }
    referee_close(play.referee);
    return verdict;
}

static void assert_objection(trial_t trial, const char *part)
{
    const sim_error_t verdict = verdict_on(trial, NULL);

    assert_error_has(&verdict, part);
}

static void a_correct_run_is_accepted_and_counted(void **state)
{
    oracle_cells_t cells = {0};
    oracle_cells_t expected = {.csws_judged = 1};

    (void)state;
    assert_string_equal(verdict_on((trial_t){0}, &cells).text, "");
    expected.hits[CELL_WRITE][1][CELL_COUNT_FIRST][CELL_COMMAND_CHAINING] = 1;
    expected.hits[CELL_READ][3][CELL_UNIT_FIRST][CELL_UNCHAINED] = 1;
    assert_memory_equal(&cells, &expected, sizeof cells);
}

static void each_mistake_is_named(void **state)
{
    static const char *const OBJECTIONS[] = {
        [WRONG_UNIT] = "device 180 to be selected, but it is 181",
        [WRONG_COMMAND] = "command 02 for device 180, but it gets 01",
        [WRONG_CODE] = "cc 0, but the channel gives cc 2",
        [WRONG_WRITTEN_BYTE] = "the byte C2 from 001002 to be written, but it is C1",
        [EARLY_STOP] = "the CCW at 000400 to move 1 more bytes",
        [LATE_STOP] = "the CCW at 000400 to stop the data",
        [NO_CHAINING] = "the CCW at 000400 to chain",
        [FALSE_CHAINING] = "the CCW at 000408 to end the chain",
        [FREE_WHILE_WORKING] = "cc 2, but the channel gives cc 0",
        [SWALLOWED_STATUS] = "the status 80 of device 181 to be stacked",
        [FORGOTTEN_STATUS] = "the stacked status from 181",
        [UNREPORTED_PARITY] = "CSW 00000410 0C480003, but it is 00000410 0C400003",
        [WRONG_STORED_BYTE] = "C1 at 001803, but storage has C2",
        [STRAY_BYTE] = "00 at 001802, but storage has C1",
        [WRONG_INTERRUPTER] = "an interruption from 180, but it comes from 181",
        [NO_INTERRUPTION] = "an interruption from 180, but none came",
        [SECOND_INTERRUPTION] = "no interruption, but one comes from 180",
        [BASELESS_RESET] = "no selective reset",
    };

    (void)state;
    for (mistake_t mistake = WRONG_UNIT; mistake < COUNT_OF(OBJECTIONS); mistake++) {
        assert_objection((trial_t){.mistake = mistake}, OBJECTIONS[mistake]);
    }
}

static void every_bit_of_the_csw_counts(void **state)
{
    (void)state;
    for (unsigned bit = 0; bit < DOUBLEWORD_BYTES * BYTE_BITS; bit++) {
        trial_t trial = {0};

        trial.csw_errors[bit / BYTE_BITS] = (uint8_t)(1U << bit % BYTE_BITS);
        assert_objection(trial, "CSW 00000410 0C400003, but");
    }
}

static void a_fault_excuses_only_what_it_can_cause(void **state)
{
    const trial_t excused = {
        .mistake = WRONG_STORED_BYTE,
        .has_fault = true,
        .csw_errors = {[FIELD_CHANNEL_STATUS] = CSW_INTERFACE_CHECK, [FIELD_COUNT] = ALL_BITS},
    };

    (void)state;
    assert_string_equal(verdict_on(excused, NULL).text, "");
    assert_objection(
        (trial_t){.has_fault = true, .csw_errors[FIELD_CHANNEL_STATUS] = CSW_CONTROL_CHECK},
        "no check 04");
    assert_objection((trial_t){.has_fault = true, .mistake = STRAY_BYTE}, "00 at 001802");
    assert_objection((trial_t){.has_fault = true, .mistake = UNREPORTED_RESET}, "a control check");
    assert_objection((trial_t){.has_fault = true, .mistake = RESET_FORGOTTEN_AFTER_CSW},
                     "but none came");
    assert_objection((trial_t){.has_fault = true, .mistake = SECOND_INTERRUPTION},
                     "no interruption");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_correct_run_is_accepted_and_counted),
        cmocka_unit_test(each_mistake_is_named),
        cmocka_unit_test(every_bit_of_the_csw_counts),
        cmocka_unit_test(a_fault_excuses_only_what_it_can_cause),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
