/* The `sense` statement: a channel program of one CCW that leaves no trace in storage.
 *
 * The CCW skips its data, which is read off the interface instead. It lies in the CSW's place,
 * where it is not needed once the command has begun. The CSW and the CAW are put back afterwards.
 */
#include <string.h>

#include "runner/meanings.h"
#include "runner/oracle_watch.h"
#include "runner/run.h"

enum {
    BORROWED_DOUBLEWORDS = 2,
    BORROWED_BYTES = BORROWED_DOUBLEWORDS * CHAN360_DOUBLEWORD,
    CSW_STORED = 1, /* the condition code */
    BUSY = 2,
    MOST_TESTS = 100, /* for an ending that the unit has presented */
    PAUSE_NS = 2000,  /* between them, or a 2870 would serve the CPU and never the unit */
    NORMAL_STATUS = CHAN360_CHANNEL_END | CHAN360_DEVICE_END,
    FLAGS = CHAN360_FLAG_SLI | CHAN360_FLAG_SKIP,
};

static const uint8_t CCW[] = {CHAN360_COMMAND_SENSE, 0, 0, 0, FLAGS, 0, 0, SCENARIO_SENSE_BYTES};
static const uint8_t CAW[] = {0, 0, 0, CHAN360_CSW_ADDRESS};

static bool fail(run_t *run, const char *cause, const char *detail)
{
    sim_error_t text;

    error_set(&text, "%s %s%s", meaning_of_statement(run->statement).text, cause, detail);
    return run_fail(run, EVENT_FAILURE, text.text);
}

bool run_sense_started(run_t *run, uint8_t condition_code, const uint8_t *csw)
{
    if (condition_code == CSW_STORED) {
        const csw_fields_t fields = meaning_of_csw_fields(csw);
        const phrase_t status = fields.channel_status != 0
                                    ? meaning_of_channel_status(fields.channel_status)
                                    : meaning_of_unit_status(fields.unit_status);

        return fail(run, "did not start: ", status.text);
    }
    return condition_code == 0 ||
           fail(run, "did not start: ", meaning_of_condition_code(STATEMENT_SIO, condition_code));
}

static phrase_t meaning_of_bytes(const run_t *run)
{
    const statement_t *statement = run->statement;
    const device_t *device = machine_device(run->machine, statement->channel, statement->unit);

    return meaning_of_sense(run->sense, run->sense_length,
                            device != NULL ? device_sense_bits(device) : NULL);
}

bool run_sense_ended(run_t *run, const uint8_t *csw)
{
    const csw_fields_t fields = meaning_of_csw_fields(csw);

    if (fields.unit_status != NORMAL_STATUS || fields.channel_status != 0) {
        return fail(run, "ended with CSW ", meaning_of_csw(csw).text);
    }
    run->sense_length = SCENARIO_SENSE_BYTES - (uint32_t)fields.count;

    const phrase_t meaning = meaning_of_bytes(run);
    run_announce(run, (run_event_t){
                          .kind = EVENT_SENSE,
                          .cpu = {.channel = run->statement->channel, .unit = run->statement->unit},
                          .bytes = run->sense,
                          .data_bytes = run->sense_length,
                          .message = meaning.text,
                      });
    return true;
}

/* A multiplexer's next interruption may be another unit's, so Test I/O fetches the ending. */
static bool test_for_ending(run_t *run)
{
    chan360_cpu_result_t result = {.condition_code = BUSY};
    bool going = run_until_ended(run);

    for (unsigned i = 0; going && i < MOST_TESTS && result.condition_code == BUSY; i++) {
        going = run_operation(run, CHAN360_TEST_IO, run->statement->channel, &result) &&
                (result.condition_code != BUSY || run_pause(run, PAUSE_NS));
    }
    if (going && result.condition_code == BUSY) {
        return fail(run, "did not end: ",
                    "another unit's interruption is in the way; take it first, with wait or drain");
    }
    return going &&
           (result.condition_code == CSW_STORED ||
            fail(run,
                 "did not end: ", meaning_of_condition_code(STATEMENT_TIO, result.condition_code)));
}

static bool take_ending(run_t *run)
{
    const uint8_t channel = run->statement->channel;
    chan360_cpu_result_t result;

    if (run->machine->kinds[channel]->is_multiplexer) {
        return test_for_ending(run);
    }
    return run_until_requested(run) &&
           run_operation(run, CHAN360_TAKE_INTERRUPTION, channel, &result);
}

static bool read_sense(run_t *run, const uint8_t *csw)
{
    const uint8_t channel = run->statement->channel;
    const selection_t *selection = &run->histories[channel].units[run->statement->unit];
    chan360_cpu_result_t result;

    if (!run_operation(run, CHAN360_START_IO, channel, &result) ||
        !run_sense_started(run, result.condition_code, csw) || !take_ending(run)) {
        return false;
    }
    memcpy(run->sense, selection->first_bytes, sizeof run->sense);
    return run_sense_ended(run, csw);
}

bool run_sense(run_t *run)
{
    chan360_system_t *system = &run->machine->system;
    chan360_storage_t *storage = &system->storage;
    const uint32_t base = chan360_system_low_storage(system, run->statement->channel);
    const uint32_t csw = base + CHAN360_CSW_ADDRESS;
    uint8_t *bad_parity = &storage->bad_parity[csw / CHAN360_DOUBLEWORD];
    uint8_t kept[BORROWED_BYTES];
    uint8_t kept_parity[BORROWED_DOUBLEWORDS];

    memcpy(kept, storage->bytes + csw, sizeof kept);
    memcpy(kept_parity, bad_parity, sizeof kept_parity);
    memset(bad_parity, 0, sizeof kept_parity);
    chan360_storage_write(storage, csw, CCW, sizeof CCW);
    chan360_storage_write(storage, base + CHAN360_CAW_ADDRESS, CAW, sizeof CAW);
    oracle_watch_store(run->oracle, csw, sizeof kept);

    const bool going = read_sense(run, storage->bytes + csw);
    chan360_storage_write(storage, csw, kept, sizeof kept);
    memcpy(bad_parity, kept_parity, sizeof kept_parity);
    oracle_watch_store(run->oracle, csw, sizeof kept);
    return going;
}
