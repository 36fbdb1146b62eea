/* The `expect` statements. Each check returns whether it holds, and otherwise says how it fails. */
#include <inttypes.h>
#include <string.h>

#include "runner/interval_watch.h"
#include "runner/meanings.h"
#include "runner/run.h"
#include "runner/signal_watch.h"

enum {
    SHOWN_BYTES = 16, /* of storage that differs */
};

static bool check_condition_code(const run_t *run, sim_error_t *text)
{
    const statement_t *instruction = run->instruction;
    const uint8_t expected = run->statement->value;

    if (instruction == NULL) {
        return error_set(text, "expected cc %u, but no instruction has run", expected);
    }
    return run->condition_code == expected ||
           error_set(text, "expected cc %u, but %s on line %u gave cc %u (%s)", expected,
                     meaning_of_statement(instruction).text, instruction->line, run->condition_code,
                     meaning_of_condition_code(instruction->kind, run->condition_code));
}

static bool check_device(const run_t *run, sim_error_t *text)
{
    const statement_t *expected = run->statement;
    const chan360_cpu_result_t *found = &run->interruption;

    if (!run->interrupted) {
        return error_set(text, "expected device %X%02X, but no interruption has been taken",
                         expected->channel, expected->unit);
    }
    return (found->channel == expected->channel && found->unit == expected->unit) ||
           error_set(text, "expected device %X%02X, but the interruption came from %X%02X",
                     expected->channel, expected->unit, found->channel, found->unit);
}

/* Returns how many bytes differ, and sets the offset of the first. */
static uint32_t count_differences(const statement_t *expected, const uint8_t *found,
                                  uint32_t *first)
{
    uint32_t count = 0;

    for (uint32_t i = 0; i < expected->length; i++) {
        if (((found[i] ^ expected->bytes[i]) & expected->mask[i]) != 0 && count++ == 0) {
            *first = i;
        }
    }
    return count;
}

static bool check_storage(const run_t *run, sim_error_t *text)
{
    const statement_t *expected = run->statement;
    const uint8_t *found = run->machine->system.storage.bytes + expected->address;
    uint32_t first = 0;
    const uint32_t differences = count_differences(expected, found, &first);

    if (differences == 0) {
        return true;
    }
    if (expected->kind == STATEMENT_EXPECT_CSW) {
        return error_set(text, "expected CSW %s, but found %s",
                         meaning_in_hex(expected->bytes, expected->mask, expected->length).text,
                         meaning_of_csw(found).text);
    }

    const uint32_t rest = expected->length - first;
    const uint32_t shown = rest < SHOWN_BYTES ? rest : SHOWN_BYTES;
    return error_set(text, "expected %s at %06X, but found %s (wrong bytes: %u of %u)",
                     meaning_in_hex(expected->bytes + first, expected->mask + first, shown).text,
                     expected->address + first, meaning_in_hex(found + first, NULL, shown).text,
                     differences, expected->length);
}

static bool check_sense(const run_t *run, sim_error_t *text)
{
    const statement_t *expected = run->statement;
    uint32_t first = 0;

    if (expected->length <= run->sense_length &&
        count_differences(expected, run->sense, &first) == 0) {
        return true;
    }
    return error_set(text, "expected sense %s, but found %s",
                     meaning_in_hex(expected->bytes, expected->mask, expected->length).text,
                     run->sense_length != 0
                         ? meaning_in_hex(run->sense, NULL, run->sense_length).text
                         : "no bytes");
}

static bool check_units(const run_t *run, sim_error_t *text)
{
    const statement_t *expected = run->statement;

    return (expected->length == run->unit_count &&
            memcmp(expected->bytes, run->units, run->unit_count) == 0) ||
           error_set(text, "expected the units %s, but found %s",
                     meaning_of_units(expected->channel, expected->bytes, expected->length).text,
                     meaning_of_units(expected->channel, run->units, run->unit_count).text);
}

static bool check_signal(const run_t *run, sim_error_t *text)
{
    const statement_t *expected = run->statement;
    const uint64_t found =
        chan360_signal_get(expected->signal, bench_leading_state(run->bench, expected->channel));

    return found == expected->level ||
           error_set(text, "expected ch%X.%s to be %" PRIX64 ", but it is %" PRIX64,
                     expected->channel, expected->signal->name, expected->level, found);
}

static bool check_pulses(const run_t *run, sim_error_t *text)
{
    const statement_t *expected = run->statement;
    const uint64_t found = signal_watch_pulses(run->signals, expected);

    return found == expected->level ||
           error_set(text,
                     "expected %" PRIX64 " (%" PRIu64 ") pulses on ch%X.%s, but it had %" PRIX64
                     " (%" PRIu64 ")",
                     expected->level, expected->level, expected->channel, expected->signal->name,
                     found, found);
}

static bool check_violation(const run_t *run, sim_error_t *text)
{
    const rule_t rule = run->statement->value;

    return run->result.rule_counts[rule] != 0 ||
           error_set(text, "expected a violation of %s, but %s", rule_id(rule).text,
                     run->options->waived.has[rule] ? "it is waived" : "the run had none");
}

static bool check(const run_t *run, sim_error_t *text)
{
    switch (run->statement->kind) {
    case STATEMENT_EXPECT_CC:
        return check_condition_code(run, text);
    case STATEMENT_EXPECT_DEVICE:
        return check_device(run, text);
    case STATEMENT_EXPECT_SENSE:
        return check_sense(run, text);
    case STATEMENT_EXPECT_UNITS:
        return check_units(run, text);
    case STATEMENT_EXPECT_SIGNAL:
        return check_signal(run, text);
    case STATEMENT_EXPECT_PULSES:
        return check_pulses(run, text);
    case STATEMENT_EXPECT_INTERVAL:
        return interval_watch_check(run->intervals, text);
    case STATEMENT_EXPECT_VIOLATION:
        return check_violation(run, text);
    default:
        return check_storage(run, text);
    }
}

bool run_expectation(run_t *run)
{
    sim_error_t text;

    run->result.expectations++;
    if (check(run, &text)) {
        run->result.expectations_held++;
    } else {
        run_fail(run, EVENT_FAILURE, text.text);
    }
    return true;
}
