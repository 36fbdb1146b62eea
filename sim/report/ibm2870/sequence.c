#include "report/ibm2870/narrators.h"

/* Each trigger has a line of its own, so that one is not folded as a repetition of another. */
#define NARRATE_TRIGGER(at, number, meaning)                                                       \
    do {                                                                                           \
        if (TURNS_ON(at, mode.trg_##number)) {                                                     \
            tell((at)->teller, step_voice(at), "Mode trigger " #number " comes on: " meaning);     \
        }                                                                                          \
    } while (false)

static void narrate_data_triggers(const moment_t *at)
{
    NARRATE_TRIGGER(at, 1, "data service");
    NARRATE_TRIGGER(at, 2, "the count is used up, and data chaining fetches the next CCW");
    NARRATE_TRIGGER(at, 3, "the new CCW is made into UCW 0");
    NARRATE_TRIGGER(at, 4, "the write fetches the new area's first doubleword");
}

static void narrate_ending_triggers(const moment_t *at)
{
    NARRATE_TRIGGER(at, 5, "a selector subchannel's status is gathered");
    NARRATE_TRIGGER(at, 6, "the selector subchannel's CSW is to go to UCW 2");
    NARRATE_TRIGGER(at, 7, "a CSW is to go straight to main storage");
    NARRATE_TRIGGER(at, 8, "status modifier steps the command address");
    NARRATE_TRIGGER(at, 9, "a multiplex subchannel's status is gathered");
    NARRATE_TRIGGER(at, 10, "the multiplex subchannel's CSW is to go to UCW 2");
    NARRATE_TRIGGER(at, 11, "the CSW in UCW 2 is to go to main storage");
}

/* "read, address 001000, count 13, byte counter 3" */
static phrase_t subchannel_words(const ibm2870_control_t *control)
{
    if (!control->working) {
        return words(control->ended ? "ended, with a CSW waiting" : "idle");
    }
    return words("%s, address %06X, count %u, byte counter %u",
                 ibm2870_operations[control->operation], control->address, control->count,
                 control->byte_counter);
}

static void narrate_fetch(const moment_t *at)
{
    teller_t *teller = at->teller;
    const voice_t voice = step_voice(at);
    const unsigned address = at->was->local_storage.address;
    const uint64_t word = at->was->local_storage.word;

    switch (at->was->sequencer.ending_step) {
    case STEP_FETCH_UCW_0:
        tell(teller, voice, "UCW 0 comes from local storage %03X to the control register: %s",
             address, subchannel_words(&at->is->control).text);
        break;
    case STEP_FETCH_UCW_1:
        tell(teller, voice, "UCW 1 comes from local storage %03X to the data register: %s", address,
             words_doubleword(word).text);
        break;
    case STEP_FETCH_UCW_2:
    case STEP_FETCH_CSW:
        tell(teller, voice, "UCW 2 comes from local storage %03X: %s %06X", address,
             at->was->mode.trg_11 ? "the CSW, with command address" : "the next CCW's address,",
             address_in(word));
        break;
    case STEP_TEST_FETCH:
        tell(teller, served(at, ROUTINE_STEP_VOICE), "The test fetches %s from local storage %03X",
             words_doubleword(word).text, address);
        break;
    case STEP_FETCH_UCW_3:
        tell(teller, voice, "UCW 3 comes from local storage %03X: the next IDAW's address, %06X",
             address, address_in(word));
        break;
    default:
        break;
    }
}

static void narrate_store(const moment_t *at)
{
    teller_t *teller = at->teller;
    const voice_t voice = step_voice(at);
    const unsigned address = at->was->local_storage.address;
    const uint64_t word = at->was->local_storage.data;

    switch (at->was->sequencer.ending_step) {
    case STEP_STORE_UCW_0:
        tell(teller, voice, "UCW 0 goes back to local storage %03X: %s", address,
             subchannel_words(&at->was->control).text);
        break;
    case STEP_STORE_UCW_1:
        tell(teller, voice, "UCW 1 goes to local storage %03X: %s", address,
             words_doubleword(word).text);
        break;
    case STEP_STORE_UCW_2:
        tell(teller, voice, "UCW 2 goes to local storage %03X: the next CCW's address, %06X",
             address, address_in(word));
        break;
    case STEP_KEEP_CSW:
        tell(teller, voice, "The CSW, %s, goes to UCW 2, at local storage %03X",
             words_doubleword(word).text, address);
        break;
    case STEP_TEST_STORE:
        tell(teller, served(at, ROUTINE_STEP_VOICE), "The test stores %s at local storage %03X",
             words_doubleword(word).text, address);
        break;
    case STEP_STORE_UCW_3:
        tell(teller, voice, "UCW 3 goes to local storage %03X: the next IDAW's address, %06X",
             address, address_in(word));
        break;
    default:
        break;
    }
}

void ibm2870_narrate_sequence(const moment_t *at)
{
    if (at->is->sequencer.fresh) {
        teller_mark(at->teller, MARK_STEP);
    }
    if (TURNS_OFF(at, machine_reset.resetting)) {
        tell(at->teller, STEP_VOICE, "Local storage is clear, so every subchannel is idle");
    }
    narrate_fetch(at);
    narrate_store(at);
    narrate_data_triggers(at);
    narrate_ending_triggers(at);
    if (ends(at->was, STEP_END)) {
        tell(at->teller, step_voice(at), "The main channel is free again, after %s",
             meaning_of_time(at->teller->time_ns - at->memory->grant_ns).text);
    }
}
