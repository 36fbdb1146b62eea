#include "report/ibm2870/narrators.h"

static void narrate_stored_word(const moment_t *at, unsigned number, const char *contents)
{
    tell(at->teller, served(at, STEP_VOICE), "Main storage takes log word %u, at %06X: %s", number,
         LOG_ADDRESS + (number - 1) * CHAN360_DOUBLEWORD, contents);
}

static void narrate_log_words(const moment_t *at)
{
    const voice_t voice = served(at, STEP_VOICE);
    const unsigned address = at->was->local_storage.address;
    const phrase_t word = words_doubleword(at->was->data.value);

    switch (at->was->sequencer.ending_step) {
    case STEP_LOG_IN_3:
        tell(at->teller, voice, "Log word 3, %s, goes to UCW 1, at local storage %03X", word.text,
             address);
        break;
    case STEP_LOG_IN_2:
        tell(at->teller, voice, "UCW 2 is copied as log word 2 to UCW 3, at local storage %03X",
             address);
        break;
    case STEP_LOG_1:
        narrate_stored_word(at, 1, word.text);
        break;
    case STEP_LOG_2:
        narrate_stored_word(at, 2, word.text);
        break;
    case STEP_LOG_3:
        narrate_stored_word(at, 3, word.text);
        break;
    default:
        break;
    }
}

void ibm2870_narrate_logout(const moment_t *at)
{
    const ibm2870_logout_t *logout = &at->is->logout;
    const voice_t voice = voice_about(PROGRAM_VOICE, logout->unit);

    if (TURNS_ON(at, logout.frze)) {
        tell(at->teller, voice, "%s freezes the channel until the CPU takes the log",
             logout->second_check ? "A second check, before the first is logged out,"
                                  : "That is a type II error, which");
    } else if (TURNS_ON(at, logout.in_proc) && !logout->frze) {
        tell(at->teller, voice,
             "That is a type I error: it is logged in this unit's UCWs, and the others work on");
    }
    narrate_log_words(at);
    if (TURNS_ON(at, logout.reset_due)) {
        tell(at->teller, voice, "The log is over, and the channel resets itself and every unit");
    }
    if (TURNS_ON(at, logout.stop)) {
        tell(at->teller, TROUBLE_VOICE,
             "In test mode the log switch makes a check stop the channel");
    }
}
